export type { Source } from '../parser/parser-options.js';
export { type ConfigFileOptions, config_file } from './config-file.js';
export { DEFAULT, define_source, PASSED } from './define.js';
export { type EnvOptions, env } from './env.js';
export { constant, values } from './fixed.js';
export { type Origin, source_of } from './origins.js';
export type { SourceKey, SourceReader, SourceScope } from './reader.js';
export { assign_args, type ResolveOptions, resolve_args, with_sources } from './resolve-args.js';

import * as api from './api.js';

export * from './api.js';
export type { HelpFormatterOptions } from './help/formatter.js';
export type { ActionOptions } from './model/action.js';
export type { ArgumentErrorCode } from './model/errors.js';
export type { RegisteredActions, RegisteredTypes } from './parser/argument-options.js';
export type { ArgumentOptions } from './parser/container.js';
export type { IO } from './parser/output.js';
export type { ParseResult } from './parser/parser.js';
export type { ParserOptions } from './parser/parser-options.js';
export type { Infer } from './schema/infer.js';
export type { ArgumentSchema, Arguments, CommandSchema, Schema } from './schema/schema.js';
export type { TypedParser } from './schema/typed-parser.js';
export type { OutputStream } from './text/stream.js';

export default api;

export { number } from '../seam/define.js';
export { add_commands } from './add-commands.js';
export { type Command, command, lazy } from './command.js';
export { type Commands, type Group, group } from './group.js';
export { type Handlers, handle } from './handle.js';
export { CommandError, type HandleOptions } from './perform.js';
export { parse_and_run, type RunOptions, run } from './run.js';
export type { CommandSpec } from './spec.js';

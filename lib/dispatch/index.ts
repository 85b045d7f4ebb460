export { add_commands, type Commands } from './add-commands.js';
export { type Command, type CommandSpec, command, lazy } from './command.js';
export { CommandError, parse_and_run, type RunOptions, run } from './run.js';

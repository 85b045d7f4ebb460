// What random programs are made of. A new kind of argument, or a new option, is one line here.
import fc from 'fast-check';

export const pick = (...values) => fc.constantFrom(...values);
/** Present in one of `times` draws, and absent once shrunk. */
export const onceIn = (times, ...values) => pick(...values.flatMap(() => Array(times - 1).fill(undefined)), ...values);

/** Every secret value holds this, and nothing else does. Its letters are no short option's. */
export const SECRET = 'ZWZ';

/**
 * A name means the same at every level, so a line knows the dest of each option that it types.
 * `takes` is what the dest holds: `text`, `list`, `number`, `count` or `flag`. `values` counts the strings that follow
 * the name. `type` and `action` may name one of the program's own, which hooks.ts has.
 */
const entry = (names, dest, takes, values, options = {}) => ({ names: names.split(' '), dest, takes, values, options });

const COMMON = [
  entry('-v --verbose', 'verbose', 'count', 0, { action: 'count' }),
  entry('-x', 'verbose', 'count', 0, { action: 'count' }),
  entry('-f --format', 'format', 'text', 1, { type: 'later' }),
  entry('--json', 'format', 'text', 0, { action: 'store_const', const: 'json' }),
  entry('--level', 'level', 'text', 1),
  entry('--debug', 'level', 'text', 0, { action: 'store_const', const: 'debug', env: 'DEBUG' }),
  entry('--tag', 'tag', 'list', 1, { action: 'append', type: 'later' }),
  entry('-k --key', 'key', 'text', 1, { secret: true, type: 'later' }),
];

export const ARGUMENTS = [
  // Twice, so that levels often share them.
  ...COMMON,
  ...COMMON,
  entry('-q --quiet', 'quiet', 'flag', 0, { action: 'store_true' }),
  entry('--color', 'color', 'flag', 0, { action: 'boolean_optional' }),
  entry('-j --jobs', 'jobs', 'number', 1, { type: 'int' }),
  entry('--mode', 'mode', 'text', 1, { choices: ['fast', 'slow', 'safe', 'calm'] }),
  entry('--size', 'size', 'list', 2, { nargs: 2, type: 'later' }),
  entry('--name', 'name', 'text', 1, { type: 'now' }),
  entry('--cflags', 'cflags', 'text', 1, { allow_dash_values: true }),
  entry('--ring', 'ring', 'count', 0, { action: 'Tallying', nargs: 0, type: 'later', sources: false }),
  entry('--auth', 'auth', 'text', 1, { secret: true, choices: [`${SECRET}a`, `${SECRET}b`, `${SECRET}c`] }),
  entry('--pin', 'pin', 'text', 1, { secret: true, action: 'Refusing' }),
  entry('-p --password', 'password', 'text', 1, { secret: true, action: 'Copying', type: 'now' }),
  entry('target', 'target', 'text', 1, { type: 'later' }),
  entry('rest', 'rest', 'list', 0, { passthrough: true, sources: false }),
  entry('files', 'files', 'list', 2, { nargs: '*', type: 'later' }),
];

export const isOption = ({ names }) => names[0].startsWith('-');

/** Drawn for every argument. */
export const ARGUMENT_OPTIONS = {
  deprecated: onceIn(15, true, 'use another'),
  sources: onceIn(15, false),
};

/** Drawn for every argument that is an option. */
export const OPTION_OPTIONS = {
  global: pick(undefined, undefined, undefined, true, true),
  required: onceIn(25, true),
};

/** Drawn for the program. Subcommands inherit them. */
export const PROGRAM_OPTIONS = {
  helpful_errors: onceIn(2, true),
  intermixed: onceIn(4, true),
  style: onceIn(3, 'node'),
};

/** Drawn for the program and for each subcommand. */
export const PARSER_OPTIONS = {
  allow_abbrev: onceIn(4, false),
  suggest_on_error: onceIn(2, true),
  exit_on_error: onceIn(6, false),
  formatter_class: onceIn(3, 'ArgumentDefaultsHelpFormatter'),
};

/** Drawn for each subcommand: the options that only `add_parser` takes. */
export const COMMAND_OPTIONS = {
  deprecated: onceIn(12, true, 'use another'),
  heading: onceIn(5, 'Daily'),
};

/** The methods that a program may override, to count their calls. */
export const PARSE_METHODS = ['parse_args', 'parse_known_args'];
export const HOOKS = ['_parse_optional', '_get_values', '_get_value', '_check_value', 'error'];

/** As `default`, leaves the key out of the result; as `help`, hides the argument; as `dest`, stores nothing. */
export const SUPPRESS = '==SUPPRESS==';
/** `nargs`: zero or one value. */
export const OPTIONAL = '?';
/** `nargs`: any number of values. */
export const ZERO_OR_MORE = '*';
/** `nargs`: at least one value. */
export const ONE_OR_MORE = '+';
/** `nargs`: one value and everything after it, as a subcommand takes. */
export const PARSER = 'A...';
/** `nargs`: everything that is left, options included. */
export const REMAINDER = '...';
/** The key under which a subcommand leaves the strings that it did not recognize, until the parse ends. */
export const _UNRECOGNIZED_ARGS_ATTR = '_unrecognized_args';

export type Nargs = number | '?' | '*' | '+' | 'A...' | '...' | typeof SUPPRESS;

/** The attributes that every action has. */
export const ACTION_ATTRIBUTES = [
  'option_strings',
  'dest',
  'nargs',
  'const',
  'default',
  'type',
  'choices',
  'required',
  'help',
  'metavar',
  'deprecated',
] as const;

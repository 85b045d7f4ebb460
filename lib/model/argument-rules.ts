// Which options `add_argument` takes, and what each may hold.
import { repr } from '../text/repr.js';
import {
  ANYTHING,
  BOOLEAN,
  isStringArray,
  type OptionRule,
  type OptionRules,
  STRING,
  STRINGS,
} from './check-options.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from './constants.js';
import { DefinitionError } from './errors.js';

export type GivenOptions = Readonly<Record<string, unknown>>;

export const MAY_BE_EMPTY: readonly unknown[] = [OPTIONAL, ZERO_OR_MORE, REMAINDER, SUPPRESS];
const NARGS_NAMES: readonly unknown[] = [...MAY_BE_EMPTY, ONE_OR_MORE, PARSER];

/** Options that only the add-ons read. */
export const ADD_ON_OPTIONS = ['env', 'sources', 'complete'] as const;

export const DEPRECATION: OptionRule = {
  expected: 'a boolean or a text',
  accepts: (value) => typeof value === 'boolean' || typeof value === 'string',
};

/** The options that every action takes. */
const COMMON_RULES: OptionRules = {
  action: ANYTHING,
  group: { expected: "one of the parser's groups", accepts: () => false },
  default: ANYTHING,
  dest: STRING,
  help: STRING,
  deprecated: DEPRECATION,
  env: { expected: "a variable's name or false", accepts: (value) => value === false || typeof value === 'string' },
  sources: BOOLEAN,
  global: BOOLEAN,
  requires: {
    expected: 'an array of strings, with inner arrays for alternatives',
    accepts: (value) =>
      Array.isArray(value) &&
      value.every((item) => typeof item === 'string' || (isStringArray(item) && item.length > 0)),
  },
  conflicts: STRINGS,
  allow_dash_values: BOOLEAN,
  passthrough: BOOLEAN,
  secret: BOOLEAN,
  show_default: {
    expected: 'false or a text',
    accepts: (value) => typeof value === 'boolean' || typeof value === 'string',
  },
  complete: {
    expected: "'file', 'directory' or a function",
    accepts: (value) => value === 'file' || value === 'directory' || typeof value === 'function',
  },
};

export const ARGUMENT_RULES: OptionRules = {
  ...COMMON_RULES,
  nargs: {
    expected: "a count, '?', '*', '+', REMAINDER, PARSER or SUPPRESS (invalid nargs value)",
    accepts: (value) => (Number.isInteger(value) && (value as number) >= 0) || NARGS_NAMES.includes(value),
  },
  const: ANYTHING,
  type: ANYTHING,
  choices: {
    expected: 'an iterable or an object',
    accepts: (value) => typeof value === 'object' || typeof value === 'string',
  },
  required: BOOLEAN,
  metavar: {
    expected: 'a string or an array of strings',
    accepts: (value) => typeof value === 'string' || isStringArray(value),
  },
  version: STRING,
};

export const ownerOf = (names: readonly string[], given: GivenOptions): string =>
  `argument ${names.join('/') || given.dest}`;

/** Refuses a known option that is neither a common one nor among those that the action `takes`. */
export function checkApplies(
  key: string,
  takes: readonly string[],
  names: readonly string[],
  given: GivenOptions,
): void {
  if (COMMON_RULES[key] || takes.includes(key)) return;
  throw new DefinitionError(`${ownerOf(names, given)}: action ${repr(given.action ?? 'store')} takes no '${key}'`, key);
}

import type { Parse } from '../engine/record.js';
import type { FormatterClass } from '../help/stock-formatters.js';
import type { Action } from '../model/action.js';
import {
  ANYTHING,
  BOOLEAN,
  FUNCTION,
  isObject,
  OBJECT,
  type OptionRule,
  type OptionRules,
  SOURCES,
  STRING,
} from '../model/check-options.js';
import { STYLE_NAMES, type StyleName } from '../model/styles.js';
import { PYTHON_VERSIONS, type PythonVersion } from '../model/versions.js';
import type { Eventual } from '../model/waiting.js';
import type { Translator } from '../text/translation.js';
import { type ConflictHandler, PREFIX_CHARS } from './container.js';
import type { IO } from './output.js';

/** Somewhere that values come from besides the command line. `argparse-typed/sources` makes them. */
export interface Source {
  readonly name: string;
  /** Brings the code that reads sources along with them, so that parsers without any never load it. */
  readonly _hook: SourceHook;
}

export interface SourceHook {
  /** @internal Gives the parse the values that the sources of all its levels hold, once every string has been read. */
  resolve(parse: Parse): Eventual<void>;
  /** The environment variables that are read for the argument. `inner` are subcommands' arguments with the same dest. */
  variables(sources: readonly Source[], action: Action, inner: readonly Action[]): string[];
  /** Whether an argument's `env` may have any effect. */
  readsVariables(sources: readonly Source[]): boolean;
}

/** Any parser, whatever its result. */
export interface AnyParser {
  readonly _actions: readonly Action[];
  parse_args(): unknown;
}

export interface ParserOptions {
  /** The program's name. Default: the script's. */
  prog?: string | null | undefined;
  /** Replaces the generated usage. May hold `%(prog)s`. */
  usage?: string | null | undefined;
  /** Text above the arguments in help. */
  description?: string | null | undefined;
  /** Text below the arguments in help. */
  epilog?: string | null | undefined;
  /** Parsers whose arguments this one takes over. */
  // The empty tuple makes `satisfies` keep a list as a tuple.
  parents?: readonly [] | readonly AnyParser[] | null | undefined;
  /** Lays out help: a formatter class, or a function that makes a formatter. */
  formatter_class?: FormatterClass | null | undefined;
  /** The characters that start options. Default `'-'`. */
  prefix_chars?: string | null | undefined;
  /** The characters that mark a file of further arguments, such as `'@'`. */
  fromfile_prefix_chars?: string | null | undefined;
  /** The default of every argument that gives none. */
  argument_default?: unknown;
  /** `'resolve'` lets a later argument take an option string from an earlier one. */
  conflict_handler?: ConflictHandler | null | undefined;
  /** Adds `-h, --help`. Default `true`. */
  add_help?: boolean | null | undefined;
  /** Accepts unambiguous prefixes of long options. Default `true`. */
  allow_abbrev?: boolean | null | undefined;
  /** With `false`, a bad command line throws an `ArgumentError`. Default `true`. */
  exit_on_error?: boolean | null | undefined;
  /** Suggests the closest choice or subcommand. Default `false`, and `true` as Python 3.15. */
  suggest_on_error?: boolean | null | undefined;
  /** Allows colour in a terminal. Default `true`. */
  color?: boolean | null | undefined;
  /** Stands in for the process's stdout, stderr and exit. Subparsers inherit it. */
  io?: IO | null | undefined;
  /** Where else values come from. Subparsers inherit them. */
  sources?: readonly Source[] | null | undefined;
  /** Which CPython to answer as. Default `'3.14'`. Subparsers inherit it. */
  python_version?: PythonVersion | null | undefined;
  /** Translates the parser's own words, by CPython's message ids. Subparsers inherit it. */
  translate?: Translator | null | undefined;
  /** Suggests the nearest option, reports an unknown one first, and shows its subcommand's usage. Subparsers inherit it. */
  helpful_errors?: boolean | null | undefined;
  /** Options may stand between a positional's values. Subparsers inherit it. */
  intermixed?: boolean | null | undefined;
  /** `'node'` gives the habits of a Node program: camelCase keys, a list of commands, brief errors. Subparsers inherit it. */
  style?: StyleName | null | undefined;
}

const oneOf = (names: readonly unknown[]): OptionRule => ({
  expected: names.map((name) => `'${name}'`).join(' or '),
  accepts: (value) => names.includes(value),
});

export const PARSER_RULES: OptionRules = {
  prog: STRING,
  usage: STRING,
  description: STRING,
  epilog: STRING,
  parents: ANYTHING,
  formatter_class: FUNCTION,
  prefix_chars: PREFIX_CHARS,
  fromfile_prefix_chars: STRING,
  argument_default: ANYTHING,
  conflict_handler: STRING,
  add_help: BOOLEAN,
  allow_abbrev: BOOLEAN,
  exit_on_error: BOOLEAN,
  suggest_on_error: BOOLEAN,
  color: BOOLEAN,
  io: OBJECT,
  sources: SOURCES,
  helpful_errors: BOOLEAN,
  intermixed: BOOLEAN,
  style: oneOf(STYLE_NAMES),
  python_version: oneOf(PYTHON_VERSIONS),
  translate: {
    expected: 'an object with gettext(id) and ngettext(one, many, n)',
    accepts: (value) =>
      typeof Object(value).gettext === 'function' && typeof (Object(value).ngettext ?? String) === 'function',
  },
};

export const SUBPARSER_RULES: OptionRules = { ...PARSER_RULES, heading: STRING };

const STREAM: OptionRule = {
  expected: 'an object with write(text)',
  accepts: (value) => isObject(value) && typeof value.write === 'function',
};

export const IO_RULES: OptionRules = { stdout: STREAM, stderr: STREAM, exit: FUNCTION };

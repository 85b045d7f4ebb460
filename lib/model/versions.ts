// What differs between the versions of CPython. A new version is a new column.
import { columnOf } from '../text/objects.js';

export const PYTHON_VERSIONS = ['3.14', '3.15'] as const;

export type PythonVersion = (typeof PYTHON_VERSIONS)[number];

// biome-ignore format: a table
const TRAITS = {
  //                        3.14   3.15
  /** The default of `suggest_on_error`. */
  suggestsByDefault:       [false, true],
  /** `BooleanOptionalAction` negates `-foo` and `++foo` too. */
  negatesAnyLongOption:    [false, true],
  /** `-f, -foo` has the dest `foo`. */
  ranksSingleDashNames:    [false, true],
  /** A subcommand's usage starts with its parent's required options. */
  showsRequiredInPrefix:   [false, true],
  /** An option with `REMAINDER` goes on past `--`. */
  remainderTakesSeparator: [false, true],
  /** Usage that fits on one line has no gap for an argument whose name is empty. */
  dropsEmptyTerms:         [false, true],
  /** Errors and warnings have colour. */
  colorsMessages:          [false, true],
  /** So have defaults, `%(name)s` values and text in backticks. */
  colorsHelpText:          [false, true],
  /** A new argument's help and metavar are tried on a `formatter_class`, and not through `_get_formatter`. */
  checksWithBareFormatter: [false, true],
  /** The `print_` methods hand a formatter to the `format_` ones, and a formatter has no colour until it is given it. */
  passesFormatter:         [false, true],
} as const;

export type Traits = { readonly version: PythonVersion } & { readonly [Trait in keyof typeof TRAITS]: boolean };

export const traitsOf = (version: PythonVersion): Traits => ({
  version,
  ...columnOf(TRAITS, PYTHON_VERSIONS.indexOf(version)),
});

export const DEFAULT_TRAITS: Traits = traitsOf('3.14');

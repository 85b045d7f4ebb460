// Adapts CPython's parsing hooks to the engine, which uses other shapes for their arguments and results.

import { Expander, namesFile } from '../engine/argument-files.js';
import { OptionFinder, type OptionSyntax, type Readings } from '../engine/options.js';
import type { Overrides } from '../engine/record.js';
import { NO_VALUE, stockValues } from '../engine/values.js';
import type { Action } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import { DefinitionError } from '../model/errors.js';
import { answer, isInWaitingHook, runHook } from '../model/hook-runs.js';
import { currentFrame, inFrame } from '../text/frame.js';
import { repr } from '../text/repr.js';
import { levelOf, type Parser, syntaxOf } from './state.js';

/**
 * One reading of a string: the action (`undefined` for an unknown option), the option string meant, what joins the
 * attached value (`'='` or `''`) and that value.
 */
export type OptionTuple = [
  action: Action | null | undefined,
  option_string: string,
  sep: string | null | undefined,
  explicit_arg: string | null | undefined,
];

const HOOKS = [
  '_parse_optional',
  '_get_option_tuples',
  '_match_argument',
  '_get_values',
  '_get_value',
  '_check_value',
  '_read_args_from_files',
  'convert_arg_line_to_args',
  '_get_formatter',
] as const;

/** The original hook methods, kept to detect an override on a subclass, an instance or the prototype. */
export const STOCK: Partial<Pick<Parser, (typeof HOOKS)[number]>> = {};

export function rememberStock(prototype: Parser): void {
  Object.assign(STOCK, Object.fromEntries(HOOKS.map((hook) => [hook, prototype[hook]])));
}

export const tuplesOf = (readings: Readings): OptionTuple[] =>
  readings.map(({ action, name, attached, hasEquals }) => [
    action,
    name,
    attached === undefined ? undefined : hasEquals ? '=' : '',
    attached,
  ]);

function readingsFrom(tuples: readonly Readonly<OptionTuple>[], hook: string): Readings {
  if (!Array.isArray(tuples) || !tuples.every(Array.isArray))
    throw new DefinitionError(
      `${hook} must return a list of [action, option_string, sep, explicit_arg], not ${repr(tuples)}`,
    );
  return tuples.flatMap(([action, name, sep, attached]) =>
    action ? { action, name, attached: attached ?? undefined, hasEquals: Boolean(sep) } : [],
  );
}

/** What `_parse_optional` answers when it is not overridden. */
export function optionTuples(parser: Parser, syntax: OptionSyntax, text: string): OptionTuple[] | undefined {
  const guess = (): Readings => readingsFrom(parser._get_option_tuples(text), '_get_option_tuples');
  const found = new OptionFinder(syntax).classify(text, guess);
  if (found === undefined) return undefined;
  if (Array.isArray(found) && found.length > 0) return tuplesOf(found);
  return [[Array.isArray(found) ? undefined : (found as Action), text, undefined, undefined]];
}

function classify(parser: Parser, text: string): Readings | undefined {
  const tuples = parser._parse_optional(text) ?? undefined;
  return tuples && readingsFrom(tuples, '_parse_optional');
}

function countValues(parser: Parser, action: Action, pattern: string): number {
  const count = parser._match_argument(action, pattern);
  if (Number.isInteger(count) && count >= 0) return count;
  throw new DefinitionError(`_match_argument must return a count, not ${repr(count)}`);
}

function values(parser: Parser, action: Action, texts: readonly string[]): unknown {
  const value = parser._get_values(action, [...texts]);
  return value === SUPPRESS && !texts.includes(SUPPRESS) ? NO_VALUE : value;
}

const NONE: Overrides = {};

export function overridesOf(parser: Parser): Overrides {
  const classifies =
    parser._parse_optional !== STOCK._parse_optional || parser._get_option_tuples !== STOCK._get_option_tuples;
  const counts = parser._match_argument !== STOCK._match_argument;
  const converts = parser._get_values !== STOCK._get_values;
  const convertsOne = parser._get_value !== STOCK._get_value;
  const checks = parser._check_value !== STOCK._check_value;
  if (!classifies && !counts && !converts && !convertsOne && !checks) return NONE;
  return {
    classifier: classifies ? { classify: (text) => classify(parser, text) } : undefined,
    countValues: counts ? (action, pattern) => countValues(parser, action, pattern) : undefined,
    values: converts ? (action, texts) => values(parser, action, texts) : undefined,
    value: convertsOne ? (action, text) => parser._get_value(action, text) : undefined,
    check: checks ? (action, value) => parser._check_value(action, value) : undefined,
  };
}

/** What `_get_values` answers when it is not overridden. */
export function actionValues(parser: Parser, action: Action, texts: readonly string[]): unknown {
  const waits = isInWaitingHook();
  const parse = { waits, callHook: <Result>(hook: () => Result) => (waits ? runHook(hook) : hook()) };
  const start = (): unknown => stockValues({ parser, overrides: overridesOf(parser), parse }, action, texts);
  const values = answer({ owner: action, key: waits && JSON.stringify(texts), start });
  return values === NO_VALUE ? SUPPRESS : values;
}

/** What `_read_args_from_files` does. An override of it is called again for the arguments in each file. */
export function readArgumentFiles(parser: Parser, texts: readonly string[]): string[] {
  const prefixes = parser.fromfile_prefix_chars ?? '';
  const outer = currentFrame().expansion;
  if (outer?.parser === parser) return outer.expander.expand(texts);
  if (!texts.some((text) => namesFile(text, prefixes))) return [...texts];
  const { convert_arg_line_to_args: convertLine, _read_args_from_files: expandNested } = parser;
  const expander = new Expander(syntaxOf(parser), prefixes, {
    convertLine: convertLine === STOCK.convert_arg_line_to_args ? undefined : convertLine.bind(parser),
    expandNested: expandNested === STOCK._read_args_from_files ? undefined : expandNested.bind(parser),
  });
  const level = levelOf(parser);
  if (level) level.linesUnderway = expander.lines;
  const expanded = inFrame({ ...currentFrame(), expansion: { parser, expander } }, () => expander.expand(texts));
  if (level) level.parse.fileHint ??= expander.hint;
  return expanded;
}

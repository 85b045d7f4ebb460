// A parser as its users see it, for the add-ons that describe it.

import { globalOptions } from '../engine/global-options.js';
import { OptionFinder } from '../engine/options.js';
import type { HelpFormatter } from '../help/formatter.js';
import type { Action } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import type { ExclusiveSet } from '../model/definitions.js';
import { SHARED } from '../model/definitions.js';
import { inDialect } from '../model/dialect.js';
import { oneLine, plainText } from '../text/escapes.js';
import { ancestorsOf, type Parser, sourcesOf } from './state.js';

/** The parser's own formatter, made independent of the terminal. */
export function plainFormatter(parser: Parser, width: number): HelpFormatter {
  const formatter = parser._get_formatter();
  formatter._set_color(false);
  formatter._width = width;
  // A subcommand's name may have been wrapped to the terminal when it was defined.
  formatter._prog = oneLine(parser.prog);
  return formatter;
}

export function helpOf(action: Action | undefined, formatter: HelpFormatter): string {
  return action?.help?.trim() && action.help !== SUPPRESS ? plainText(formatter._expand_help(action)) : '';
}

/** The environment variables that the parser's sources read for an argument. */
export function variablesOf(parser: Parser, action: Action): string[] {
  const sources = sourcesOf(parser);
  return sources?.[0]?._hook.variables(sources, action) ?? [];
}

/** The global options from above that the parser lacks itself. One that has lost a name to it is a copy without that. */
export function globalActionsOf(parser: Parser): Action[] {
  return globalOptions(parser, ancestorsOf(parser)).flatMap(({ action, names }) => {
    if (names.length === 0 || parser._actions.includes(action)) return [];
    if (names.length === action.option_strings.length) return action;
    return Object.assign(Object.create(Object.getPrototypeOf(action)), action, { option_strings: names });
  });
}

/** The arguments and exclusive groups that its usage shows. */
export function usageOf(parser: Parser): [readonly Action[], readonly ExclusiveSet[]] {
  const globals = globalActionsOf(parser);
  if (globals.length === 0) return [parser._actions, parser._mutually_exclusive_groups];
  const groups = [...ancestorsOf(parser), parser].flatMap((each) => each._mutually_exclusive_groups);
  return [[...parser._actions, ...globals], groups];
}

/** Gives a test of whether the parser would read a word as an option. */
export function optionTest(parser: Parser): (word: string) => boolean {
  const finder = new OptionFinder(parser);
  return (word) => finder.classify(word) !== undefined;
}

/** Runs `work` so that `say` speaks the parser's language. */
export const inLanguageOf = <Result>(parser: Parser, work: () => Result): Result =>
  inDialect(parser[SHARED].dialect, work);

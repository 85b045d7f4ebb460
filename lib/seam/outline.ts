// A parser as its users see it. Only add-ons ask these questions, so the main entry does not hold them.

import { globalOptions, withInheritedOptions } from '../engine/inherited-options.js';
import { OptionFinder } from '../engine/options.js';
import { relationsOf } from '../engine/relations.js';
import type { HelpFormatter } from '../help/formatter.js';
import { escapePercent } from '../help/placeholders.js';
import { type Action, LIST_COMMANDS } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import { SHARED } from '../model/definitions.js';
import { inDialect, sayIn } from '../model/dialect.js';
import type { Style } from '../model/styles.js';
import type { Traits } from '../model/versions.js';
import type { HeldArgument } from '../parser/outline.js';
import { ancestorsOf, type Parser } from '../parser/state.js';
import { oneLine, plainText } from '../text/escapes.js';

/** The parser's own formatter, made independent of the terminal. */
export function plainFormatter(parser: Parser, width: number): HelpFormatter {
  const formatter = parser._get_formatter();
  formatter._set_color(false);
  formatter._width = width;
  // A subcommand's name may have been wrapped to the terminal when it was defined.
  formatter._prog = oneLine(parser.prog);
  return formatter;
}

/** What a formatter keeps of a text's shape: every line, its lists and examples, or nothing. */
export type Layout = 'lines' | 'blocks' | 'prose';

/** Of descriptions, and of arguments' help. Trying the formatter works for custom ones too. */
export function layoutsOf(formatter: HelpFormatter): { readonly text: Layout; readonly help: Layout } {
  const sample = 'a\nb\n\n- c\n- d';
  const layout = (text: string): Layout =>
    text.includes('a\n') ? 'lines' : /c\n *- d/.test(text) ? 'blocks' : 'prose';
  return {
    text: layout(formatter._fill_text(sample, 80, '')),
    help: layout(formatter._split_lines(sample, 80).join('\n')),
  };
}

export function helpOf(action: Action | undefined, formatter: HelpFormatter): string {
  return action?.help?.trim() && action.help !== SUPPRESS ? plainText(formatter._expand_help(action)) : '';
}

/** One entry of an argument's `requires` or `conflicts`, and the arguments that it stands for. */
export interface NamedRelation {
  readonly action: Action;
  readonly kind: 'requires' | 'conflicts';
  /** `negation` is the name, if that is a switch's `--no-` form. */
  readonly others: readonly (HeldArgument & { readonly negation: string | undefined })[];
}

export function relationsIn(parser: Parser): NamedRelation[] {
  const parsers = [parser, ...ancestorsOf(parser)];
  return relationsOf(parsers).map(({ action, kind, targets }) => ({
    action,
    kind,
    others: targets.flatMap(({ name, actions, distance, isNegation }) =>
      actions.map((other) => ({
        holder: parsers[distance] as Parser,
        action: other,
        negation: isNegation ? name : undefined,
      })),
    ),
  }));
}

/** For each group that is required but not exclusive, its arguments. */
export const requiredGroupsOf = (parser: Parser): (readonly Action[])[] =>
  (parser[SHARED].requiredGroups ?? []).map((group) => group._group_actions);

/** The words to suggest for `type: 'bool'`, unless the program has given that name a meaning of its own. */
export const booleanWords = (parser: Parser, { type, choices }: Action): string[] =>
  type === 'bool' && !choices && !parser[SHARED].registeredTypes?.has(type) ? ['yes', 'no'] : [];

export const traitsIn = (parser: Parser): Traits => parser[SHARED].dialect.traits;

/** Gives a test of whether the parser would read a word as an option. */
export function optionTest(parser: Parser): (word: string) => boolean {
  const finder = new OptionFinder(withInheritedOptions(parser, globalOptions(parser, ancestorsOf(parser))));
  return (word) => finder.classify(word) !== undefined;
}

/** Runs `work` so that `say` speaks the parser's language. */
export const inLanguageOf = <Result>(parser: Parser, work: () => Result): Result =>
  inDialect(parser[SHARED].dialect, work);

/** A help text that shows `text` as it is, whatever percent signs it holds. */
export const literalHelp = (parser: Parser, text: string): string => escapePercent(text, parser[SHARED].dialect);

export const styleIn = (parser: Parser): Style => parser[SHARED].dialect.style;

/** Whether options may stand between a positional's values. */
export const isIntermixed = (parser: Parser): boolean => parser[SHARED].intermixed;

/** The message for a command line that names no command. */
export const lackOfCommand = (parser: Parser): string =>
  styleIn(parser).listsCommands ? parser[LIST_COMMANDS]() : sayIn(parser[SHARED].dialect, 'commandRequired');

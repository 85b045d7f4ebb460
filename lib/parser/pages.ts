// Makes a parser's formatter, and tells the formatter what it needs to know of the parser.
import { asksForHelp } from '../engine/help-command.js';
import { COLOR_CHOSEN, COMMISSION, HelpFormatter } from '../help/formatter.js';
import { stockFormatterName } from '../help/stock-formatters.js';
import type { Action } from '../model/action.js';
import { invoke } from '../model/callable.js';
import { SUPPRESS } from '../model/constants.js';
import { SHARED } from '../model/definitions.js';
import { inDialect, sayIn } from '../model/dialect.js';
import { DefinitionError } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { repr } from '../text/repr.js';
import { strip } from '../text/strings.js';
import { variablesOf } from './outline.js';
import { checkFormatterNames, checkParserNames } from './private-names.js';
import type { HelpSection } from './sections.js';
import { checkRelationNames, type Parser, sourcesOf } from './state.js';

export function newFormatter(parser: Parser): HelpFormatter {
  const { dialect } = parser[SHARED];
  const formatter = inDialect(dialect, () => invoke(parser.formatter_class, { prog: parser.prog, color: false }));
  formatter[COMMISSION] = { dialect };
  return formatter;
}

/** A formatter without colour, for text that is not going to be printed now. */
export function bareFormatter(parser: Parser): HelpFormatter {
  const formatter = newFormatter(parser);
  formatter._set_color(false);
  return formatter;
}

export const formatterToPass = (parser: Parser): [HelpFormatter?] =>
  parser[SHARED].dialect.traits.passesFormatter ? [parser._get_formatter()] : [];

export function startPage(parser: Parser, given: HelpFormatter | null | undefined): HelpFormatter {
  const { dialect } = parser[SHARED];
  // Before 3.15 the methods have no parameter, so callbacks such as `format_help.bind(parser)` may be given anything.
  if (given && !(given instanceof HelpFormatter) && dialect.traits.passesFormatter)
    throw new DefinitionError(`expected a HelpFormatter, not ${repr(given)}`);
  const formatter = given instanceof HelpFormatter ? given : parser._get_formatter();
  checkParserNames(parser, true);
  checkRelationNames(parser);
  checkFormatterNames(parser, formatter);
  if (dialect.traits.passesFormatter && !formatter[COLOR_CHOSEN]) formatter._set_color(false);
  function noteFor(action: Action): string {
    const variables = variablesOf(parser, action).join(', ');
    return variables && sayIn(dialect, 'environmentNote', variables);
  }
  formatter[COMMISSION] = { dialect, noteFor: sourcesOf(parser) && noteFor };
  return formatter;
}

/** The program and what must come before a subcommand's name, as that subcommand's usage starts. */
export function usagePrefix(parser: Parser): string {
  const { dialect } = parser[SHARED];
  const required = dialect.traits.showsRequiredInPrefix
    ? parser._get_optional_actions().filter((action) => action.required && !factsOf(action).global)
    : [];
  const actions = [...required, ...parser._get_positional_actions().filter((action) => !factsOf(action).passthrough)];
  if (actions.length === 0 && stockFormatterName(parser.formatter_class)) return parser.prog.trim();
  const formatter = bareFormatter(parser);
  formatter.add_usage(undefined, actions, parser._mutually_exclusive_groups, '');
  return strip(formatter.format_help());
}

export function addSections(page: HelpFormatter, sections: readonly HelpSection[]): void {
  for (const { title, description, actions } of sections) {
    page.start_section(title);
    page.add_text(description);
    page.add_arguments(actions);
    page.end_section();
  }
}

/** The line that tells of `help COMMAND`, if the parser takes that. */
export function commandHelpHint(parser: Parser): string | undefined {
  const { dialect } = parser[SHARED];
  if (!parser._actions.some((action) => action.help !== SUPPRESS && asksForHelp(parser, action, 'help')))
    return undefined;
  return sayIn(dialect, 'commandHelpHint', '%(prog)s help COMMAND');
}

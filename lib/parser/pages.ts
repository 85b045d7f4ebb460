// Which parts of a parser go to the formatter, for each kind of message.
import type { HelpFormatter } from '../help/formatter.js';
import type { Action } from '../model/action.js';
import { invoke } from '../model/callable.js';
import { callText } from '../text/repr.js';
import { strip } from '../text/strings.js';
import { variablesOf } from './outline.js';
import { streamOf } from './output.js';
import type { Parser } from './parser.js';
import type { PrintingParser } from './printing-parser.js';
import { refusal } from './refusals.js';

export function makeFormatter(parser: PrintingParser): HelpFormatter {
  const formatter = invoke(parser.formatter_class, { prog: parser.prog, color: false });
  formatter._set_color(parser.color, parser._target ?? streamOf(parser, 'stdout'));
  return formatter;
}

export function usagePage(parser: PrintingParser): string {
  const formatter = parser._get_formatter();
  formatter.add_usage(parser.usage, parser._actions, parser._mutually_exclusive_groups);
  return formatter.format_help();
}

export function helpPage(parser: PrintingParser): string {
  const formatter = parser._get_formatter();
  if (parser._active_sources())
    formatter._note_for = (action): string => {
      const variables = variablesOf(parser, action).join(', ');
      return variables && `[env: ${variables}]`;
    };
  formatter.add_usage(parser.usage, parser._actions, parser._mutually_exclusive_groups);
  formatter.add_text(parser.description);
  for (const group of parser._action_groups) {
    formatter.start_section(group.title);
    formatter.add_text(group.description);
    formatter.add_arguments(group._group_actions);
    formatter.end_section();
  }
  formatter.add_text(parser.epilog);
  return formatter.format_help();
}

export function printVersion(parser: PrintingParser, version: string | undefined): void {
  if (version === undefined) throw refusal('noVersion');
  parser._print_formatted(undefined, () => {
    const formatter = parser._get_formatter();
    formatter.add_text(version);
    return formatter.format_help();
  });
}

/** The program and these positionals, as they stand before a subcommand's name. */
export function usagePrefix(parser: PrintingParser, positionals: readonly Action[]): string {
  const formatter = invoke(parser.formatter_class, { prog: parser.prog, color: false });
  formatter._set_color(false);
  formatter.add_usage(undefined, positionals, parser._mutually_exclusive_groups, '');
  return strip(formatter.format_help());
}

export function describeParser(parser: Parser<unknown>): string {
  const shown = ['prog', 'usage', 'description', 'formatter_class', 'conflict_handler', 'add_help'] as const;
  return callText(
    parser.constructor.name,
    shown.map((key) => [key, parser[key]]),
  );
}

// A parser as its users see it, for the add-ons that describe it.
import type { HelpFormatter } from '../help/formatter.js';
import type { Action } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import { ESCAPE_SEQUENCE } from '../text/escapes.js';
import type { Parser } from './parser.js';
import type { _SubParsersAction } from './subparsers.js';

export interface Subcommand {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Its row in the parent's help, if it has one. */
  readonly row: Action | undefined;
  readonly hidden: boolean;
  readonly deprecated: boolean;
  readonly parser: Parser;
}

export const isSubcommands = (action: Action): action is _SubParsersAction => '_commands' in action;

export function subcommandsOf(action: Action): Subcommand[] {
  if (!isSubcommands(action)) return [];
  const namesByParser = new Map<Parser, string[]>();
  for (const name of action.choices) {
    const parser = action.choices[name] as Parser;
    namesByParser.set(parser, [...(namesByParser.get(parser) ?? []), name]);
  }
  return [...namesByParser].map(([parser, [name = '', ...aliases]]) => {
    const { row, deprecated = false } = action._commands.get(name) ?? {};
    return { name, aliases, row, hidden: row?.help === SUPPRESS, deprecated, parser };
  });
}

/** Without colours, links and control characters other than tab and newline. */
export const plainText = (text: string): string =>
  text
    .replace(ESCAPE_SEQUENCE, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '');

export const oneLine = (text: string): string =>
  plainText(text)
    .replace(/[ \t\n]+/g, ' ')
    .trim();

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

export const takesNumbers = ({ type }: Action): boolean =>
  ['int', 'float', 'bigint', 'number', 'Number', 'BigInt'].includes(
    typeof type === 'function' ? type.name : String(type),
  );

/** The environment variables that the parser's sources read for an argument. */
export function variablesOf(parser: Pick<Parser, '_active_sources'>, action: Action): string[] {
  const sources = parser._active_sources();
  return sources?.[0]?._hook.variables(sources, action) ?? [];
}

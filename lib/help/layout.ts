// The text of each part of a page: usage, paragraphs and the arguments' rows.
import type { Action } from '../model/action.js';
import type { ExclusiveSet } from '../model/definitions.js';
import { interpolate } from '../text/percent.js';
import { isBlank, spaces } from '../text/strings.js';
import { confineStyles } from '../text/styles.js';
import { displayWidth } from '../text/width.js';
import type { HelpFormatter } from './formatter.js';
import { indented } from './page.js';
import { valuesOf, withProg } from './placeholders.js';
import { isLongOption } from './terminal.js';
import { layOutUsage, usageTerms } from './usage.js';

/** Text is never squeezed into fewer columns than this. */
const NARROWEST_TEXT = 11;

export function usageParagraph(
  formatter: HelpFormatter,
  usage: string | undefined,
  actions: readonly Action[],
  groups: readonly ExclusiveSet[],
  prefix?: string,
): string {
  const theme = formatter._theme;
  const label = prefix ?? 'usage: ';
  const prog = theme.prog + formatter._prog + theme.reset;
  let body: string;
  if (typeof usage === 'string') {
    body = theme.prog_extra + interpolate(usage, new Map([['prog', prog + theme.prog_extra]])) + theme.reset;
  } else {
    const terms = usageTerms(actions, groups, { theme, values: (action) => valuesOf(formatter, action) });
    body =
      prog + layOutUsage(formatter._prog, terms, displayWidth(label), formatter._width - formatter._current_indent);
  }
  return `${theme.usage}${label}${theme.reset}${body}\n\n`;
}

export function textParagraph(formatter: HelpFormatter, text: string): string {
  const width = Math.max(formatter._width - formatter._current_indent, NARROWEST_TEXT);
  const filled = formatter._fill_text(withProg(text, formatter._prog), width, spaces(formatter._current_indent));
  return `${confineStyles(filled.split('\n')).join('\n')}\n\n`;
}

export function actionRows(formatter: HelpFormatter, action: Action): string {
  const column = Math.min(formatter._action_max_length + 2, formatter._max_help_position);
  const shown = formatter._format_action_invocation(action);
  const label = spaces(formatter._current_indent) + shown;
  let row = `${label}\n`;
  const note = formatter._note_for?.(action);
  if (action.help || note) {
    const gap = column - displayWidth(label);
    let head = gap >= 2 ? label + spaces(gap) : row;
    // CPython colours an empty name between every two spaces of its padding.
    if (gap >= 2 && shown === formatter._theme.action + formatter._theme.reset)
      head = spaces(column).replaceAll('', shown);
    let help = isBlank(action.help ?? '') ? undefined : formatter._expand_help(action);
    if (note) help = help ? `${help} ${note}` : note;
    const lines = help
      ? confineStyles(formatter._split_lines(help, Math.max(formatter._width - column, NARROWEST_TEXT)))
      : [];
    row = head;
    lines.forEach((line, index) => {
      row += index === 0 && gap >= 2 ? `${line}\n` : `${spaces(column)}${line}\n`;
    });
    // CPython leaves the line open when help expands to nothing at all.
    if (lines.length === 0 && gap >= 2 && help !== '') row += '\n';
  }
  const subactions = action._get_subactions?.();
  if (!subactions) return row;
  return row + indented(formatter, () => subactions.map((subaction) => formatter._format_action(subaction)).join(''));
}

export function invocation(formatter: HelpFormatter, action: Action): string {
  const theme = formatter._theme;
  if (action.option_strings.length === 0) {
    const names = formatter._metavar_formatter(action, formatter._get_default_metavar_for_positional(action))(1);
    return theme.action + names.join(' ') + theme.reset;
  }
  let names = '';
  for (const name of action.option_strings) {
    names += (names && ', ') + (isLongOption(name) ? theme.long_option : theme.short_option) + name + theme.reset;
  }
  return action.nargs === 0 ? names : `${names} ${theme.label}${valuesOf(formatter, action)}${theme.reset}`;
}

// A formatter's page: its measures, and the parts that are collected for it.
import type { Action } from '../model/action.js';
import { BOOLEAN, checkOptions, NUMBER, type OptionRules, STRING } from '../model/check-options.js';
import { SUPPRESS } from '../model/constants.js';
import type { ExclusiveSet } from '../model/definitions.js';
import { spaces, strip } from '../text/strings.js';
import { displayWidth } from '../text/width.js';
import type { HelpFormatter, HelpFormatterOptions } from './formatter.js';
import { terminalWidth } from './terminal.js';

const RULES: OptionRules = {
  prog: STRING,
  indent_increment: NUMBER,
  max_help_position: NUMBER,
  width: NUMBER,
  color: BOOLEAN,
};

export function configure(formatter: HelpFormatter, options: HelpFormatterOptions): void {
  checkOptions(options, RULES, 'HelpFormatter');
  formatter._prog = options.prog;
  formatter._width = options.width ?? terminalWidth() - 2;
  formatter._indent_increment = options.indent_increment ?? 2;
  const leavesRoomForHelp = Math.max(formatter._width - 20, formatter._indent_increment * 2);
  formatter._max_help_position = Math.min(options.max_help_position ?? 24, leavesRoomForHelp);
  formatter._set_color(options.color ?? true);
}

/** Blocks are rendered last, because the help column depends on the widest argument on the whole page. */
export type Block = () => string;

// Adding strings copies nothing, whereas `join` would copy a long page once for each level of sections.
const render = (blocks: readonly Block[]): string => blocks.reduce((text, block) => text + (block() ?? ''), '');

function addBlock(formatter: HelpFormatter, block: Block): void {
  (formatter._open_sections.at(-1) ?? formatter._page).push(block);
}

export function indented<Result>(formatter: HelpFormatter, work: () => Result): Result {
  formatter._indent();
  const result = work();
  formatter._dedent();
  return result;
}

export function startSection(formatter: HelpFormatter, heading: string | null | undefined): void {
  const blocks: Block[] = [];
  addBlock(formatter, () => {
    const body = indented(formatter, () => render(blocks));
    if (body === '') return '';
    if (heading === undefined || heading === null || heading === SUPPRESS) return `\n${body}\n`;
    return `\n${spaces(formatter._current_indent)}${formatter._theme.heading}${heading}:${formatter._theme.reset}\n${body}\n`;
  });
  formatter._open_sections.push(blocks);
  formatter._indent();
}

export function endSection(formatter: HelpFormatter): void {
  if (!formatter._open_sections.pop()) throw new Error('end_section() without start_section()');
  formatter._dedent();
}

export function addText(formatter: HelpFormatter, text: string | null | undefined): void {
  if (typeof text === 'string' && text !== SUPPRESS) addBlock(formatter, () => formatter._format_text(text));
}

export function addUsage(
  formatter: HelpFormatter,
  usage: string | undefined,
  actions: readonly Action[],
  groups: readonly ExclusiveSet[],
  prefix: string | undefined,
): void {
  if (usage !== SUPPRESS) addBlock(formatter, () => formatter._format_usage(usage, actions, groups, prefix));
}

function measure(formatter: HelpFormatter, row: Action): void {
  const end = formatter._current_indent + displayWidth(formatter._format_action_invocation(row));
  formatter._action_max_length = Math.max(formatter._action_max_length, end);
}

export function addArgument(formatter: HelpFormatter, action: Action): void {
  if (action.help === SUPPRESS) return;
  measure(formatter, action);
  const subactions = action._get_subactions?.();
  if (subactions) indented(formatter, () => subactions.forEach((row) => void measure(formatter, row)));
  addBlock(formatter, () => formatter._format_action(action));
}

/** With at most one blank line in a row, and none at either end. */
export function renderPage(formatter: HelpFormatter): string {
  const page = render(formatter._page);
  // Slicing and adding, unlike `replace`, leaves a long page uncopied.
  const paragraphs = strip(page, /\n/).split(/\n{3,}/);
  return page && `${paragraphs.reduce((text, paragraph) => `${text}\n\n${paragraph}`)}\n`;
}

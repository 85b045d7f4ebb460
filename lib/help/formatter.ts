import type { Action } from '../model/action.js';
import { BOOLEAN, checkOptions, NUMBER, type OptionRules, STRING } from '../model/check-options.js';
import { SUPPRESS } from '../model/constants.js';
import type { ExclusiveSet } from '../model/definitions.js';
import type { OutputStream } from '../text/stream.js';
import { displayWidth } from '../text/width.js';
import { wrap } from '../text/wrap.js';
import { actionRows, invocation, section, textParagraph, tidyPage, usageParagraph } from './layout.js';
import { expandHelp, metavarCount, metavars, valuePattern } from './placeholders.js';
import { type Theme, terminalWidth, themeFor } from './terminal.js';

export interface HelpFormatterOptions {
  prog: string;
  /** Columns per level of nesting. Default 2. */
  indent_increment?: number | undefined;
  /** The furthest column at which an argument's help may start. Default 24. */
  max_help_position?: number | undefined;
  /** Default: the terminal's width less 2. */
  width?: number | null | undefined;
  /** Allows colour. A parser overrides this with its own `color`. */
  color?: boolean | undefined;
}

const RULES: OptionRules = {
  prog: STRING,
  indent_increment: NUMBER,
  max_help_position: NUMBER,
  width: NUMBER,
  color: BOOLEAN,
};

/** Blocks are rendered last, because the help column depends on the widest argument on the whole page. */
type Block = () => string;

// Adding strings copies nothing, whereas `join` would copy a long page once for each level of sections.
const render = (blocks: readonly Block[]): string => blocks.reduce((text, block) => text + (block() ?? ''), '');

/** Lays out one page of help. The `add_` methods collect its parts and `format_help` renders them. */
export class HelpFormatter {
  _prog: string;
  _width: number;
  _indent_increment: number;
  _max_help_position: number;
  _current_indent = 0;
  /** The column at which the widest argument ends. */
  _action_max_length = 0;
  declare _theme: Theme;
  /** @internal What the parser's sources add to an argument's help. */
  _note_for: ((action: Action) => string) | undefined;
  /** @internal */
  readonly _page: Block[] = [];
  /** @internal The sections that have been started and not ended, innermost last. */
  readonly _open_sections: Block[][] = [];

  constructor(options: HelpFormatterOptions) {
    checkOptions(options, RULES, 'HelpFormatter');
    this._prog = options.prog;
    this._width = options.width ?? terminalWidth() - 2;
    this._indent_increment = options.indent_increment ?? 2;
    const leavesRoomForHelp = Math.max(this._width - 20, this._indent_increment * 2);
    this._max_help_position = Math.min(options.max_help_position ?? 24, leavesRoomForHelp);
    this._set_color(options.color ?? true);
  }

  /** Uses colour if `color` allows it and `stream` (by default stdout) can show it. */
  _set_color(color: boolean, stream?: OutputStream): void {
    this._theme = themeFor(color, stream);
  }

  _indent(): void {
    this._current_indent += this._indent_increment;
  }

  _dedent(): void {
    this._current_indent -= this._indent_increment;
  }

  /** @internal */
  _indented<Result>(work: () => Result): Result {
    this._indent();
    const result = work();
    this._dedent();
    return result;
  }

  /** @internal */
  _add_block(block: Block): void {
    (this._open_sections.at(-1) ?? this._page).push(block);
  }

  /** Starts an indented section. One that stays empty is not printed. */
  start_section(heading?: string | null): void {
    const blocks: Block[] = [];
    this._add_block(() =>
      section(
        this,
        heading,
        this._indented(() => render(blocks)),
      ),
    );
    this._open_sections.push(blocks);
    this._indent();
  }

  end_section(): void {
    if (!this._open_sections.pop()) throw new Error('end_section() without start_section()');
    this._dedent();
  }

  add_text(text: string | null | undefined): void {
    if (typeof text === 'string' && text !== SUPPRESS) this._add_block(() => this._format_text(text));
  }

  add_usage(
    usage: string | null | undefined,
    actions: readonly Action[],
    groups: readonly ExclusiveSet[],
    prefix?: string | null,
  ): void {
    if (usage !== SUPPRESS)
      this._add_block(() => this._format_usage(usage ?? undefined, actions, groups, prefix ?? undefined));
  }

  add_argument(action: Action): void {
    if (action.help === SUPPRESS) return;
    this._measure(action);
    const subactions = action._get_subactions?.();
    if (subactions) this._indented(() => subactions.forEach(this._measure, this));
    this._add_block(() => this._format_action(action));
  }

  /** @internal */
  _measure(row: Action): void {
    const end = this._current_indent + displayWidth(this._format_action_invocation(row));
    this._action_max_length = Math.max(this._action_max_length, end);
  }

  add_arguments(actions: Iterable<Action>): void {
    for (const action of actions) this.add_argument(action);
  }

  format_help(): string {
    return tidyPage(render(this._page));
  }

  /** The usage paragraph. `usage` is the parser's own text, if it has one. */
  _format_usage(
    usage: string | undefined,
    actions: readonly Action[],
    groups: readonly ExclusiveSet[],
    prefix?: string,
  ): string {
    return usageParagraph(this, usage, actions, groups, prefix);
  }

  /** A description or an epilog. */
  _format_text(text: string): string {
    return textParagraph(this, text);
  }

  /** An argument's row, with the rows of its subcommands. */
  _format_action(action: Action): string {
    return actionRows(this, action);
  }

  /** The left column of a row: `-o, --output FILE`. */
  _format_action_invocation(action: Action): string {
    return invocation(this, action);
  }

  /** @internal */
  _values_of(action: Action): string {
    const isOption = action.option_strings.length > 0;
    const name = isOption
      ? this._get_default_metavar_for_optional(action)
      : this._get_default_metavar_for_positional(action);
    return this._format_args(action, name);
  }

  /** Gives a function from a count to that many names for the action's values. */
  _metavar_formatter(action: Action, default_metavar: string): (count: number) => readonly string[] {
    return (count) => metavars(action, default_metavar, count);
  }

  /** The placeholders for an action's values: `FILE [FILE ...]`. */
  _format_args(action: Action, default_metavar: string): string {
    return valuePattern(action.nargs, this._metavar_formatter(action, default_metavar)(metavarCount(action.nargs)));
  }

  /** An argument's help with `%(name)s` filled in. */
  _expand_help(action: Action): string {
    return expandHelp(this._get_help_string(action), action, this._prog);
  }

  /** An argument's help before `%(name)s` is filled in. */
  _get_help_string(action: Action): string {
    return action.help ?? '';
  }

  /** Breaks an argument's help into lines. */
  _split_lines(text: string, width: number): string[] {
    return wrap(text, width);
  }

  /** Breaks a description or an epilog into indented lines. */
  _fill_text(text: string, width: number, indent: string): string {
    return wrap(text, width - displayWidth(indent))
      .map((line) => indent + line)
      .join('\n');
  }

  _get_default_metavar_for_optional(action: Action): string {
    return action.dest.toUpperCase();
  }

  _get_default_metavar_for_positional(action: Action): string {
    return action.dest;
  }
}

import type { Action } from '../model/action.js';
import type { ExclusiveSet } from '../model/definitions.js';
import type { OutputStream } from '../text/stream.js';
import { fill, wrap } from '../text/wrap.js';
import { actionRows, invocation, textParagraph, usageParagraph } from './layout.js';
import { addArgument, addText, addUsage, type Block, configure, endSection, renderPage, startSection } from './page.js';
import { expandHelp, metavarCount, metavars, valuePattern } from './placeholders.js';
import { type Theme, themeFor } from './terminal.js';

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

/** Lays out one page of help. The `add_` methods collect its parts and `format_help` renders them. */
export class HelpFormatter {
  declare _prog: string;
  declare _width: number;
  declare _indent_increment: number;
  declare _max_help_position: number;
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
    configure(this, options);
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

  /** Starts an indented section. One that stays empty is not printed. */
  start_section(heading?: string | null): void {
    startSection(this, heading);
  }

  end_section(): void {
    endSection(this);
  }

  add_text(text: string | null | undefined): void {
    addText(this, text);
  }

  add_usage(
    usage: string | null | undefined,
    actions: readonly Action[],
    groups: readonly ExclusiveSet[],
    prefix?: string | null,
  ): void {
    addUsage(this, usage ?? undefined, actions, groups, prefix ?? undefined);
  }

  add_argument(action: Action): void {
    addArgument(this, action);
  }

  add_arguments(actions: Iterable<Action>): void {
    for (const action of actions) this.add_argument(action);
  }

  format_help(): string {
    return renderPage(this);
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
    return fill(text, width, indent);
  }

  _get_default_metavar_for_optional(action: Action): string {
    return action.dest.toUpperCase();
  }

  _get_default_metavar_for_positional(action: Action): string {
    return action.dest;
  }
}

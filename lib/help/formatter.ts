import type { Action } from '../model/action.js';
import { BOOLEAN, checkOptions, NUMBER, type OptionRules, STRING } from '../model/check-options.js';
import { isSubcommands } from '../model/commands.js';
import { SUPPRESS } from '../model/constants.js';
import type { ExclusiveSet } from '../model/definitions.js';
import { currentDialect, type Dialect, inDialect, sayIn } from '../model/dialect.js';
import { factsOf } from '../model/facts.js';
import { snakeCase } from '../text/names.js';
import { interpolate } from '../text/percent.js';
import type { OutputStream } from '../text/stream.js';
import { isBlank, replaceEvery, spaces, strip } from '../text/strings.js';
import { confineStyles } from '../text/styles.js';
import { displayWidth } from '../text/width.js';
import { collapseSpace, onlySpaces, wrap } from '../text/wrap.js';
import { defaultNote, deprecationNote } from './notes.js';
import { expandHelp, metavarCount, metavars, templateOf, valuePattern, valuesOf, withProg } from './placeholders.js';
import { colorCode, isLongOption, type Theme, terminalWidth, themeFor, visibleWords } from './terminal.js';
import { foldedTerms, layOutUsage, type UsageTerms, usageTerms } from './usage.js';

export interface HelpFormatterOptions {
  prog: string;
  /** Columns per level of nesting. Default 2. */
  indent_increment?: number | undefined;
  /** The furthest column at which an argument's help may start. Default 24, or 32 under `style: 'node'`. */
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

/** Text is never squeezed into fewer columns than this. */
const NARROWEST_TEXT = 11;
const WHITESPACE = /[\t-\r ]+/g;
/** Matches help that ends in a list item or an example, which an added note must not become part of. */
const ENDS_IN_BLOCK = /\n(\s|[-*+•] |\d+[.)] ).*$/;
const LONG_BREAK = /\n{3,}/g;

/** Blocks are rendered last, because the help column depends on the widest argument on the whole page. */
type Block = () => string;

// Concatenate with `+`, which copies nothing. `join` would copy a long page once for each level of sections.
const render = (blocks: readonly Block[]): string => blocks.reduce((text, block) => text + (block() ?? ''), '');

/** What a formatter is told by the parser that it works for. */
export interface Commission {
  readonly dialect: Dialect;
  /** What the parser's sources add to an argument's help. */
  readonly noteFor?: ((action: Action) => string) | undefined;
}

/** @internal */
export const COMMISSION: unique symbol = Symbol('commission');
/** @internal Whether a program has said if it wants colour. */
export const COLOR_CHOSEN: unique symbol = Symbol('colour chosen');

export interface HelpFormatter {
  _prog: string;
  _width: number;
  _indent_increment: number;
  _max_help_position: number;
  _current_indent: number;
  /** The column at which the widest argument ends. */
  _action_max_length: number;
  _theme: Theme;
  /** What becomes one space before text is wrapped. */
  _whitespace_matcher: RegExp;
  /** What becomes one blank line in the finished page. */
  _long_break_matcher: RegExp;
  /** @internal */
  [COMMISSION]: Commission;
  /** @internal */
  [COLOR_CHOSEN]: boolean;
}

/** Lays out one page of help. The `add_` methods collect its parts and `format_help` renders them. */
export class HelpFormatter {
  readonly #page: Block[] = [];
  /** The sections that have been started and not ended, innermost last. */
  readonly #openSections: Block[][] = [];

  constructor(options: HelpFormatterOptions) {
    checkOptions(options, RULES, 'HelpFormatter');
    this[COMMISSION] = { dialect: currentDialect() };
    this._prog = options.prog;
    this._width = options.width ?? terminalWidth() - 2;
    this._indent_increment = options.indent_increment ?? 2;
    const leavesRoomForHelp = Math.max(this._width - 20, this._indent_increment * 2);
    const usual = this[COMMISSION].dialect.style.hasWideRows ? 32 : 24;
    this._max_help_position = Math.min(options.max_help_position ?? usual, leavesRoomForHelp);
    this._current_indent = 0;
    this._action_max_length = 0;
    this._whitespace_matcher = WHITESPACE;
    this._long_break_matcher = LONG_BREAK;
    this._set_color(options.color ?? true);
    this[COLOR_CHOSEN] = options.color !== undefined;
  }

  /** Uses colour if `color` allows it and `stream` (by default stdout) can show it. */
  _set_color(color: boolean, stream?: OutputStream): void {
    this._theme = themeFor(color, stream);
    this[COLOR_CHOSEN] = true;
  }

  _indent(): void {
    this._current_indent += this._indent_increment;
  }

  _dedent(): void {
    this._current_indent -= this._indent_increment;
  }

  #add(block: Block): void {
    (this.#openSections.at(-1) ?? this.#page).push(block);
  }

  /** Starts an indented section. One that stays empty is not printed. */
  start_section(heading?: string | null): void {
    const blocks: Block[] = [];
    this.#add(() => {
      this._indent();
      const body = render(blocks);
      this._dedent();
      if (body === '') return '';
      if (heading === undefined || heading === null || heading === SUPPRESS) return `\n${body}\n`;
      const title = sayIn(this[COMMISSION].dialect, 'heading', { heading });
      return `\n${spaces(this._current_indent)}${this._theme.heading}${title}${this._theme.reset}\n${body}\n`;
    });
    this.#openSections.push(blocks);
    this._indent();
  }

  end_section(): void {
    if (!this.#openSections.pop()) throw new Error('end_section() without start_section()');
    this._dedent();
  }

  add_text(text: string | null | undefined): void {
    if (typeof text === 'string' && text !== SUPPRESS) this.#add(() => this._format_text(text));
  }

  add_usage(
    usage: string | null | undefined,
    actions: readonly Action[],
    groups: readonly ExclusiveSet[],
    prefix?: string | null,
  ): void {
    if (usage !== SUPPRESS)
      this.#add(() => this._format_usage(usage ?? undefined, actions, groups, prefix ?? undefined));
  }

  add_argument(action: Action): void {
    if (action.help === SUPPRESS) return;
    this.#measure(action);
    for (const row of this._iter_indented_subactions(action)) if (row.help !== SUPPRESS) this.#measure(row);
    this.#add(() => this._format_action(action));
  }

  #measure(row: Action): void {
    const end = this._current_indent + displayWidth(this._format_action_invocation(row));
    this._action_max_length = Math.max(this._action_max_length, end);
  }

  add_arguments(actions: Iterable<Action>): void {
    for (const action of actions) this.add_argument(action);
  }

  format_help(): string {
    const page = render(this.#page);
    return page && `${strip(replaceEvery(page, this._long_break_matcher, '\n\n'), /\n/)}\n`;
  }

  /** The usage paragraph. `usage` is the parser's own text, if it has one. */
  _format_usage(
    usage: string | undefined,
    actions: readonly Action[],
    groups: readonly ExclusiveSet[],
    prefix?: string,
  ): string {
    const theme = this._theme;
    const label = prefix ?? sayIn(this[COMMISSION].dialect, 'usage');
    const prog = theme.prog + this._prog + theme.reset;
    let body: string;
    if (typeof usage === 'string') {
      body =
        theme.prog_extra +
        interpolate(templateOf(usage, this[COMMISSION].dialect), new Map([['prog', prog + theme.prog_extra]])) +
        theme.reset;
    } else {
      const { dialect } = this[COMMISSION];
      const style = { theme, traits: dialect.traits, values: (action: Action): string => valuesOf(this, action) };
      const layOut = (terms: UsageTerms): string =>
        layOutUsage(this._prog, terms, displayWidth(label), this._width - this._current_indent);
      let rest = layOut(usageTerms(actions, groups, style));
      if (dialect.style.foldsUsage && rest.includes('\n'))
        rest = layOut(foldedTerms(actions, groups, style, sayIn(dialect, 'foldedOptions')));
      body = prog + rest;
    }
    return `${theme.usage}${label}${theme.reset}${body}\n\n`;
  }

  /** A description or an epilog. */
  _format_text(text: string): string {
    const width = Math.max(this._width - this._current_indent, NARROWEST_TEXT);
    const filled = this._fill_text(
      withProg(text, this._prog, this[COMMISSION].dialect),
      width,
      spaces(this._current_indent),
    );
    const marked = this.#colorsText ? colorCode(filled, this._theme) : filled;
    return `${confineStyles(marked.split('\n')).join('\n')}\n\n`;
  }

  get #colorsText(): boolean {
    return this[COMMISSION].dialect.traits.colorsHelpText && this._theme.reset !== '';
  }

  /** An argument's row, with the rows of its subcommands. */
  _format_action(action: Action): string {
    let rows = this.#row(action);
    for (const row of this._iter_indented_subactions(action))
      if (row.help !== SUPPRESS) rows += this._format_action(row);
    return rows;
  }

  #row(action: Action): string {
    const column = Math.min(this._action_max_length + 2, this._max_help_position);
    const shown = this._format_action_invocation(action);
    const label = spaces(this._current_indent) + shown;
    const { dialect, noteFor } = this[COMMISSION];
    const note = [deprecationNote(action, dialect), defaultNote(action, dialect), noteFor?.(action)]
      .filter(Boolean)
      .join(' ');
    if (!action.help && !note) return `${label}\n`;

    const gap = column - displayWidth(label);
    const sharesLine = gap >= 2;
    let row = sharesLine ? label + spaces(gap) : `${label}\n`;
    // CPython colours an empty name between every two spaces of its padding.
    if (sharesLine && shown === this._theme.action + this._theme.reset) row = spaces(column).replaceAll('', shown);
    let help = isBlank(action.help ?? '') ? undefined : this._expand_help(action);
    if (note)
      help = help ? `${help}${dialect.style.keepsParagraphs && ENDS_IN_BLOCK.test(help) ? '\n' : ' '}${note}` : note;
    const lines = help ? confineStyles(this._split_lines(help, Math.max(this._width - column, NARROWEST_TEXT))) : [];
    lines.forEach((line, index) => {
      row += index === 0 && sharesLine ? `${line}\n` : `${spaces(column)}${line}\n`;
    });
    // CPython leaves the line open when help expands to nothing at all.
    return lines.length === 0 && sharesLine && help !== '' ? `${row}\n` : row;
  }

  /** The rows under an argument's own. While they are being taken, the indent is one level deeper. */
  *_iter_indented_subactions(action: Action): Iterable<Action> {
    if (!action._get_subactions) return;
    this._indent();
    // A subcommand with a `heading` is listed in that heading's section instead.
    for (const row of action._get_subactions()) if (factsOf(row).heading === undefined) yield row;
    this._dedent();
  }

  /** The left column of a row: `-o, --output FILE`. */
  _format_action_invocation(action: Action): string {
    const theme = this._theme;
    if (action.option_strings.length === 0) {
      const names = this._metavar_formatter(action, this._get_default_metavar_for_positional(action))(1);
      return theme.action + names.join(' ') + theme.reset;
    }
    let names = '';
    for (const name of action.option_strings) {
      names += (names && ', ') + (isLongOption(name) ? theme.long_option : theme.short_option) + name + theme.reset;
    }
    return action.nargs === 0 ? names : `${names} ${theme.label}${valuesOf(this, action)}${theme.reset}`;
  }

  /** Gives a function from a count to that many names for the action's values. */
  _metavar_formatter(action: Action, default_metavar: string): (count: number) => readonly string[] {
    if (isSubcommands(action) && this[COMMISSION].dialect.style.listsCommands)
      return () => [action.metavar ?? 'COMMAND'].flat();
    return (count) => metavars(action, default_metavar, count);
  }

  /** The placeholders for an action's values: `FILE [FILE ...]`. */
  _format_args(action: Action, default_metavar: string): string {
    const pattern = valuePattern(
      action.nargs,
      this._metavar_formatter(action, default_metavar)(metavarCount(action.nargs)),
    );
    return factsOf(action).passthrough ? pattern.replace('[', '[-- ') : pattern;
  }

  /** An argument's help with `%(name)s` filled in. */
  _expand_help(action: Action): string {
    const { dialect } = this[COMMISSION];
    const template = templateOf(this._get_help_string(action) ?? '', dialect);
    if (!template.includes('%') && !this.#colorsText) return template;
    const theme = this._theme;
    const decorate = this.#colorsText
      ? (value: string): string => theme.interpolated_value + value + theme.reset
      : undefined;
    const help = inDialect(dialect, () => expandHelp(template, action, this._prog, decorate));
    return decorate ? colorCode(help, theme) : help;
  }

  // Calls use the first signature. An override is checked against the second, so it may return `action.help` as it is.
  /** An argument's help before `%(name)s` is filled in. */
  _get_help_string<Help extends string | undefined = string>(action: Action): Help;
  _get_help_string(action: Action): string | undefined;
  _get_help_string(action: Action): string {
    return action.help ?? '';
  }

  #spaced(text: string): string {
    const matcher = this._whitespace_matcher;
    return matcher === WHITESPACE ? collapseSpace(text) : onlySpaces(strip(replaceEvery(text, matcher, ' ')));
  }

  /** Breaks an argument's help into lines. */
  _split_lines(text: string, width: number): string[] {
    return wrap(this.#spaced(this.#colorsText ? visibleWords(text) : text), width);
  }

  /** Breaks a description or an epilog into indented lines. */
  _fill_text(text: string, width: number, indent: string): string {
    return wrap(this.#spaced(text), width - displayWidth(indent))
      .map((line) => indent + line)
      .join('\n');
  }

  _get_default_metavar_for_optional(action: Action): string {
    return (this[COMMISSION].dialect.style.hasCamelKeys ? snakeCase(action.dest) : action.dest).toUpperCase();
  }

  _get_default_metavar_for_positional(action: Action): string {
    return factsOf(action).writtenName ?? action.dest;
  }
}

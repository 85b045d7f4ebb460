// The half of a parser that holds its settings and speaks: help, usage, errors and exit.

import { HelpFormatter } from '../help/formatter.js';
import { type FormatterClass, stockFormatterName } from '../help/stock-formatters.js';
import { programName } from '../host.js';
import type { Action } from '../model/action.js';
import { checkOptions } from '../model/check-options.js';
import { SUPPRESS } from '../model/constants.js';
import { Definitions } from '../model/definitions.js';
import type { OutputStream } from '../text/stream.js';
import { _ArgumentGroup, ActionContainer, type GroupOptions } from './container.js';
import { checkFormats } from './format-checks.js';
import { type IO, print, printFormatted, reportError, stop, streamOf } from './output.js';
import { helpPage, makeFormatter, printVersion, usagePage, usagePrefix } from './pages.js';
import { IO_RULES, PARSER_RULES, type ParserOptions, type Source } from './parser-options.js';

export const POSITIONALS_TITLE = 'positional arguments';
export const OPTIONALS_TITLE = 'options';

const USUAL_FORMATS = /%%|%\((?:prog|default|choices|type)\)[sr]/g;

/** Spares the usual uses of `%` a trial run of the formatting code, which would have to be loaded. */
export const hasDoubtfulHelp = ({ help, default: value }: Action): boolean =>
  Boolean(help?.includes('%') && (value === SUPPRESS || help.replace(USUAL_FORMATS, '').includes('%')));

export class PrintingParser extends ActionContainer {
  prog: string;
  usage: string | undefined;
  epilog: string | undefined;
  formatter_class: FormatterClass;
  color: boolean;
  io: IO | undefined;
  sources: readonly Source[] | undefined;
  /** What `action: 'version'` prints if it has no text of its own. */
  declare version?: string;
  /** The sections of help, in order. */
  _action_groups: _ArgumentGroup[];
  readonly _positionals: _ArgumentGroup;
  readonly _optionals: _ArgumentGroup;
  /** @internal The parser of which this one is a subcommand. */
  _parent: PrintingParser | undefined = undefined;
  /** @internal The stream that the text being formatted is for. */
  _target: OutputStream | undefined = undefined;

  constructor(options: ParserOptions = {}) {
    checkOptions(options, PARSER_RULES, 'ArgumentParser');
    if (options.io) checkOptions(options.io, IO_RULES, 'ArgumentParser: io');
    super(new Definitions(), options);
    this.prog = options.prog ?? programName();
    this.usage = options.usage ?? undefined;
    this.epilog = options.epilog ?? undefined;
    this.formatter_class = options.formatter_class ?? HelpFormatter;
    this.color = options.color ?? true;
    this.io = options.io ?? undefined;
    this.sources = options.sources ?? undefined;
    this._action_groups = [];
    this._positionals = this.add_argument_group(POSITIONALS_TITLE);
    this._optionals = this.add_argument_group(OPTIONALS_TITLE);
  }

  /** Starts a section of help. */
  add_argument_group(
    title?: string | null | GroupOptions,
    description?: string | null | GroupOptions,
    options?: GroupOptions,
  ): _ArgumentGroup {
    const leading = typeof title === 'object' && title ? title : { title };
    const following =
      typeof description === 'object' ? description : description === undefined ? undefined : { description };
    const group = new _ArgumentGroup(this, following || options ? { ...leading, ...following, ...options } : leading);
    this._action_groups.push(group);
    return group;
  }

  _add_action(action: Action): Action {
    return (action.option_strings.length > 0 ? this._optionals : this._positionals)._add_action(action);
  }

  /** @internal */
  override _check_action(action: Action): void {
    if (typeof action.metavar === 'object' || hasDoubtfulHelp(action)) checkFormats(this, action);
  }

  /** @internal Its own sources, or those that it inherits. */
  _active_sources(): readonly Source[] | undefined {
    return this.sources ?? this._parent?._active_sources();
  }

  /** Makes the formatter for one message. */
  _get_formatter(): HelpFormatter {
    return makeFormatter(this);
  }

  /** @internal The program and its positionals so far, as they stand before a subcommand's name. */
  _usage_prefix(): string {
    const positionals = this._actions.filter((action) => action.option_strings.length === 0);
    if (positionals.length === 0 && stockFormatterName(this.formatter_class)) return this.prog.trim();
    return usagePrefix(this, positionals);
  }

  format_usage(): string {
    return usagePage(this);
  }

  format_help(): string {
    return helpPage(this);
  }

  /** Prints to `file`, by default stdout. */
  print_usage(file?: OutputStream | null): void {
    this._print_formatted(file, () => this.format_usage());
  }

  /** Prints to `file`, by default stdout. */
  print_help(file?: OutputStream | null): void {
    this._print_formatted(file, () => this.format_help());
  }

  /** @internal */
  _print_version(version: string | undefined = this.version): void {
    printVersion(this, version);
  }

  /** @internal */
  _print_formatted(file: OutputStream | null | undefined, format: () => string): void {
    printFormatted(this, file, format);
  }

  /** Everything that a parser prints passes through here. `file` is stderr by default. */
  _print_message(message: string, file?: OutputStream | null): void {
    if (message) print(file ?? streamOf(this, 'stderr'), message);
  }

  /** @internal */
  _warning(message: string): void {
    this._print_message(`${this.prog}: warning: ${message}\n`, streamOf(this, 'stderr'));
  }

  /** Prints `message` to stderr and ends the program. */
  exit(status: number | string = 0, message?: string | null): never {
    return stop(this, status, message);
  }

  /** Prints usage and `message` to stderr, and exits with status 2. An override should not return. */
  error(message: string): never {
    return reportError(this, message);
  }
}

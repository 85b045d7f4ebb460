import { endOfOptionValues, swallowsOptions } from '../engine/nargs.js';
import { OptionFinder } from '../engine/options.js';
import { tokensOf } from '../engine/tokens.js';
import { checkChoice } from '../engine/values.js';
import type { HelpFormatter } from '../help/formatter.js';
import { checkHelp, checkMetavarCount } from '../help/placeholders.js';
import { type FormatterClass, stockFormatterName } from '../help/stock-formatters.js';
import { nameAfterBin } from '../host/bin-name.js';
import { programName } from '../host/process.js';
import type { ActionClass } from '../inference/argument-options.js';
import type { CheckSchema, OwnKeys } from '../inference/check-schema.js';
import type { CommandsOf } from '../inference/commands.js';
import type { AwaitedArgs, ResultOf } from '../inference/result.js';
import type { Returned, Stated } from '../inference/returned.js';
import { type Action, LIST_COMMANDS, PRINT_VERSION } from '../model/action.js';
import { checkOptions } from '../model/check-options.js';
import { SUPPRESS } from '../model/constants.js';
import { convert } from '../model/converters.js';
import { mainPrefix } from '../model/define.js';
import { SHARED } from '../model/definitions.js';
import { sayIn } from '../model/dialect.js';
import { ArgumentError, DefinitionError } from '../model/errors.js';
import { answer, isInWaitingHook } from '../model/hook-runs.js';
import type { Namespace } from '../model/namespace.js';
import { scrubbed, usageError } from '../model/usage-errors.js';
import { promiseOf } from '../model/waiting.js';
import { parserFromSchema } from '../schema/from-schema.js';
import type { Schema } from '../schema/schema.js';
import { settingsFor } from '../schema/settings.js';
import { schemaOf } from '../schema/to-schema.js';
import { currentFrame, inFrame } from '../text/frame.js';
import { printAs } from '../text/objects.js';
import { callText } from '../text/repr.js';
import type { OutputStream } from '../text/stream.js';
import { _ActionsContainer, type _ArgumentGroup, CHECK_ACTION, ownGroup } from './container.js';
import { parseAll, parseKnown, parseRecorded } from './entering.js';
import {
  actionValues,
  type OptionTuple,
  optionTuples,
  readArgumentFiles,
  rememberStock,
  STOCK,
  tuplesOf,
} from './hooks.js';
import { globalActionsOf, usageOf } from './outline.js';
import { helpHintOf, type IO, labelled, print, printFormatted, standInFor, stop, streamOf } from './output.js';
import {
  addSections,
  bareFormatter,
  commandHelpHint,
  formatterToPass,
  newFormatter,
  startPage,
  usagePrefix,
} from './pages.js';
import { inherit } from './parents.js';
import { IO_RULES, PARSER_RULES, type ParserOptions, type Source, SUBPARSER_RULES } from './parser-options.js';
import type { Argv } from './parsing.js';
import { checkFormatterNames } from './private-names.js';
import { attempt, noteError, type ParseResult } from './recording.js';
import { sectionsOf } from './sections.js';
import { ParserState, STATE, syntaxOf } from './state.js';
import {
  _SubParsersAction,
  defineSubparsers,
  type SubArgumentParserOptions,
  type SubparsersOptions,
} from './subparsers.js';

/**
 * Overloads in order: calls use the first that fits, so the typed methods lead. `Infer` reads the last `parse_args`.
 */
type Typed<Instance, Args, Commands> = keyof Instance extends keyof ArgumentParser
  ? ArgumentParser<Args, Commands>
  : ArgumentParser<Args, Commands> & Instance & { parse_args(): Args };

// Attributes are declared in an interface so that a subclass can make each a field or an accessor. `out` saves every
// user's compiler from computing the variance.
// biome-ignore lint/correctness/noUnusedVariables: the class uses it
export interface ArgumentParser<out Args = Namespace, out Commands = unknown> {
  /** Exists only for type inference. No attribute of a subclass is likely to have this name. */
  readonly '~commands'?: Commands;
  prog: string;
  usage: string | undefined;
  epilog: string | undefined;
  formatter_class: FormatterClass;
  fromfile_prefix_chars: string | undefined;
  add_help: boolean;
  allow_abbrev: boolean;
  exit_on_error: boolean;
  suggest_on_error: boolean;
  color: boolean;
  io: IO | undefined;
  sources: readonly Source[] | undefined;
  /** What `action: 'version'` prints if it has no text of its own. */
  version?: string;
  /** The sections that positionals and options go to unless they are given another. */
  _positionals: _ArgumentGroup;
  _optionals: _ArgumentGroup;
  /** The help section that holds the subcommands, once there are any. */
  _subparsers: _ArgumentGroup | undefined;
  /** @internal */
  [STATE]: ParserState;
}

/** Defines a command line, parses it and explains it. */
// biome-ignore lint/correctness/noUnusedVariables: the interface uses it
export class ArgumentParser<out Args = Namespace, out Commands = unknown> extends _ActionsContainer {
  constructor(options: ParserOptions = {}) {
    const parent = currentFrame().parentToBe;
    checkOptions(options, parent ? SUBPARSER_RULES : PARSER_RULES, 'ArgumentParser');
    if (options.io) checkOptions(options.io, IO_RULES, 'ArgumentParser: io');
    super(options);
    const settings = settingsFor(options, parent);
    const { dialect } = settings;
    this[SHARED].dialect = dialect;
    this[SHARED].helpfulErrors = settings.helpful_errors;
    this[SHARED].intermixed = settings.intermixed;
    this[STATE] = new ParserState();
    this[STATE].heading = (options as SubArgumentParserOptions).heading;
    this.prog = options.prog ?? programName();
    if (typeof options.prog !== 'string') nameAfterBin(this);
    this.usage = options.usage ?? undefined;
    this.epilog = options.epilog ?? undefined;
    this.formatter_class = settings.formatter_class;
    this.fromfile_prefix_chars = options.fromfile_prefix_chars ?? undefined;
    this.add_help = options.add_help ?? true;
    this.allow_abbrev = settings.allow_abbrev;
    this.exit_on_error = options.exit_on_error ?? true;
    this.suggest_on_error = settings.suggest_on_error;
    this.color = options.color ?? true;
    this.io = options.io ?? undefined;
    this.sources = options.sources ?? undefined;
    this._positionals = this.add_argument_group(sayIn(dialect, 'positionalsTitle'));
    this._optionals = this.add_argument_group(sayIn(dialect, 'optionsTitle'));
    this._subparsers = undefined;
    if (this.add_help) {
      const prefix = mainPrefix(this.prefix_chars);
      const help = sayIn(dialect, 'helpHelp');
      this.add_argument(`${prefix}h`, `${prefix}${prefix}help`, { action: 'help', default: SUPPRESS, help });
    }
    const parents: unknown = options.parents ?? [];
    if (!Array.isArray(parents) || !parents.every((each) => each instanceof ArgumentParser))
      throw new DefinitionError('parents must be a list of ArgumentParser', 'parents');
    for (const each of parents) inherit(this, each);
  }

  /** Builds a parser of this class from a schema, and infers its result. */
  static from_schema<
    const S extends Schema & object,
    Class extends new (
      options: never,
    ) => object = typeof ArgumentParser<Namespace>,
  >(this: Class, schema: S & CheckSchema<S, OwnKeys<Class>>): Typed<InstanceType<Class>, ResultOf<S>, CommandsOf<S>>;
  static from_schema(this: new (options: ParserOptions) => ArgumentParser, schema: unknown): unknown {
    return parserFromSchema(schema, (options) => new this(options), _SubParsersAction);
  }

  /** The parser as a schema, with every subcommand built. It is plain JSON if all its parts are stock ones. */
  to_schema(): Schema {
    return schemaOf(this as ArgumentParser, _SubParsersAction);
  }

  // Defining

  /** Starts the subcommands; add each with the result's `add_parser`. */
  add_subparsers<Subparser extends object, Options>(
    options: Omit<SubparsersOptions, 'parser_class'> & {
      parser_class: (new (options: Options) => Subparser) | ((options: Options) => Subparser);
    },
  ): _SubParsersAction<Subparser, NonNullable<Options>>;
  add_subparsers(options: SubparsersOptions & { action: ActionClass; [own: string]: unknown }): _SubParsersAction;
  add_subparsers(options?: SubparsersOptions): _SubParsersAction;
  add_subparsers(options: SubparsersOptions = {}): unknown {
    if (this._subparsers) throw new DefinitionError('cannot have multiple subparser arguments');
    const action = defineSubparsers(this, options, () => usagePrefix(this));
    this[CHECK_ACTION](action);
    const { title, description, group } = options;
    if ((title ?? description ?? undefined) !== undefined)
      this._subparsers = this.add_argument_group(title ?? sayIn(this[SHARED].dialect, 'subcommandsTitle'), description);
    else this._subparsers = group ? ownGroup(this, group) : this._positionals;
    this._subparsers._add_action(action);
    return action;
  }

  override _add_action(action: Action): Action {
    return (action.option_strings.length > 0 ? this._optionals : this._positionals)._add_action(action);
  }

  /** @internal As in CPython, help and metavars that could not be formatted are refused when they are defined. */
  override [CHECK_ACTION](action: Action): void {
    const { metavar, help } = action;
    if (typeof metavar !== 'object' && !help?.includes('%')) return;
    // Making a formatter asks the terminal for its width, which is slow, but a custom one may have rules of its own.
    const isBare = this[SHARED].dialect.traits.checksWithBareFormatter || this._get_formatter === STOCK._get_formatter;
    const isStock = isBare && stockFormatterName(this.formatter_class);
    const formatter = isStock ? undefined : isBare ? bareFormatter(this) : this._get_formatter();
    if (typeof metavar === 'object' && metavar) {
      if (formatter) formatter._format_args(action, '');
      else checkMetavarCount(action.nargs, metavar.length);
    }
    if (help?.includes('%')) checkHelp(action, this.prog, this[SHARED].dialect, formatter);
  }

  /** The positionals, in the order in which they are served. */
  _get_positional_actions(): Action[] {
    return this._actions.filter((action) => action.option_strings.length === 0);
  }

  _get_optional_actions(): Action[] {
    return this._actions.filter((action) => action.option_strings.length > 0);
  }

  // Parsing. Each method has a signature for calls such as `parse_args<MyArgs>()`, and a plain one for `ReturnType` and for overriding.

  /** Parses `args`, into `namespace` if one is given. A bad command line prints usage and exits. */
  parse_args<Result = Args, Wanted = unknown>(args?: Argv, namespace?: object | null): Returned<Result, Wanted>;
  parse_args(args?: Argv, namespace?: object | null): Args;
  parse_args(args?: Argv, namespace?: object | null): Args {
    return parseAll(this, args, namespace, (texts) => this.parse_known_args(texts, namespace));
  }

  /** Like `parse_args`, but returns the strings that it does not recognize instead of refusing them. */
  parse_known_args<Result = Args, Wanted = unknown>(
    args?: Argv,
    namespace?: object | null,
  ): [Returned<Result, Wanted>, string[]];
  parse_known_args(args?: Argv, namespace?: object | null): [Args, string[]];
  parse_known_args(args?: Argv, namespace?: object | null): [Args, string[]] {
    return parseKnown(this, args, namespace, false) as [Args, string[]];
  }

  /** Like `parse_args`, but a positional's values may have options between them. */
  parse_intermixed_args<Result = Args, Wanted = unknown>(
    args?: Argv,
    namespace?: object | null,
  ): Returned<Result, Wanted>;
  parse_intermixed_args(args?: Argv, namespace?: object | null): Args;
  parse_intermixed_args(args?: Argv, namespace?: object | null): Args {
    return parseAll(this, args, namespace, (texts) => this.parse_known_intermixed_args(texts, namespace));
  }

  parse_known_intermixed_args<Result = Args, Wanted = unknown>(
    args?: Argv,
    namespace?: object | null,
  ): [Returned<Result, Wanted>, string[]];
  parse_known_intermixed_args(args?: Argv, namespace?: object | null): [Args, string[]];
  parse_known_intermixed_args(args?: Argv, namespace?: object | null): [Args, string[]] {
    const greedy = this._get_positional_actions().find(swallowsOptions);
    if (greedy && !this[SHARED].intermixed)
      throw new TypeError(`parse_intermixed_args: positional arg with nargs=${greedy.nargs}`);
    return parseKnown(this, args, namespace, true) as [Args, string[]];
  }

  /** Like `parse_args`, but waits for async converters and Standard Schemas, one after another. */
  parse_args_async<Result = AwaitedArgs<Args>, Wanted = unknown>(
    args?: Argv,
    namespace?: object | null,
  ): Promise<Returned<Result, Wanted>>;
  parse_args_async(args?: Argv, namespace?: object | null): Promise<AwaitedArgs<Args>>;
  async parse_args_async(args?: Argv, namespace?: object | null): Promise<unknown> {
    return await promiseOf(parseRecorded(this, args, namespace, true));
  }

  /** Like `parse_args`, but neither prints nor exits. */
  try_parse_args<Result = Args>(args?: Argv, namespace?: object | null): ParseResult<Stated<Result>>;
  try_parse_args(args?: Argv, namespace?: object | null): ParseResult<Args>;
  try_parse_args(args?: Argv, namespace?: object | null): ParseResult<Args> {
    return attempt(
      () => this.parse_args(args, namespace),
      (message) => this.error(message),
    );
  }

  // The steps of a parse, for subclasses

  /** Replaces each `@file` with the arguments in the file. */
  _read_args_from_files(arg_strings: string[]): string[] {
    return readArgumentFiles(this, arg_strings);
  }

  /** Splits one line of an argument file. Override it to allow several arguments on a line. */
  convert_arg_line_to_args(arg_line: string): Iterable<string> {
    return [arg_line];
  }

  /** The options that a string could mean, or nothing if it is a value. */
  _parse_optional(arg_string: string): OptionTuple[] | null | undefined {
    return optionTuples(this, syntaxOf(this), arg_string);
  }

  /** The options that a string abbreviates, or starts with. It is asked only about a string that names none exactly. */
  _get_option_tuples(option_string: string): OptionTuple[] {
    const syntax = syntaxOf(this);
    if (option_string === '' || !syntax.prefix_chars.includes(option_string.charAt(0)))
      throw usageError({
        code: 'custom',
        message: { id: 'unexpectedOptionString', values: [{ input: option_string }] },
      });
    return tuplesOf(new OptionFinder(syntax).guess(option_string));
  }

  /** How many strings an option takes. The pattern has `A` for each value after it, `O` for each option and `-` for `--`. */
  _match_argument(action: Action, arg_strings_pattern: string): number {
    return endOfOptionValues(action, tokensOf(arg_strings_pattern), 0, this[SHARED].dialect.traits);
  }

  /** The value that an action is called with. With `SUPPRESS`, it is not called. */
  _get_values(action: Action, arg_strings: string[]): unknown {
    return actionValues(this, action, arg_strings);
  }

  /** Converts one string with the action's `type`. */
  _get_value(action: Action, arg_string: string): unknown {
    const waits = isInWaitingHook();
    const start = (): unknown => convert(action, arg_string, this[SHARED].registeredTypes, waits);
    return answer({ owner: action, key: arg_string, start });
  }

  /** Throws an `ArgumentError` unless the value is one of the action's choices. */
  _check_value(action: Action, value: unknown): void {
    checkChoice(action, value, this.suggest_on_error);
  }

  // Help

  /** Makes the formatter for one message, in colour if `file` can show it. */
  _get_formatter(file?: OutputStream | null): HelpFormatter {
    const formatter = newFormatter(this);
    formatter._set_color(this.color, file ?? currentFrame().target ?? standInFor(this, 'stdout'));
    checkFormatterNames(this, formatter);
    return formatter;
  }

  /** `formatter` is used in the place of a new one of the parser's `formatter_class`. */
  format_usage(formatter?: HelpFormatter | null): string {
    const page = startPage(this, formatter);
    page.add_usage(this.usage, ...usageOf(this));
    return page.format_help();
  }

  /** `formatter` is used in the place of a new one of the parser's `formatter_class`. */
  format_help(formatter?: HelpFormatter | null): string {
    const page = startPage(this, formatter);
    page.add_usage(this.usage, ...usageOf(this));
    const { row } = this[STATE];
    page.add_text(this.description ?? (row && page._expand_help(row)));
    addSections(page, sectionsOf(this));
    const actions = globalActionsOf(this);
    if (actions.length > 0)
      addSections(page, [
        { title: sayIn(this[SHARED].dialect, 'globalOptionsTitle'), description: undefined, actions },
      ]);
    const hint = commandHelpHint(this);
    if (hint) page.add_text(hint);
    page.add_text(this.epilog);
    return page.format_help();
  }

  /** @internal The message for a command that is missing, with the list of those that there are. */
  [LIST_COMMANDS](): string {
    const page = bareFormatter(this);
    addSections(
      page,
      sectionsOf(this).filter(({ listsCommands }) => listsCommands),
    );
    return `${sayIn(this[SHARED].dialect, 'commandRequired')}\n\n${page.format_help()}`.trimEnd();
  }

  // Printing and exiting

  /** Prints to `file`, by default stdout. */
  print_usage(file?: OutputStream | null): void {
    printFormatted(this, file, () => this.format_usage(...formatterToPass(this)));
  }

  /** Prints to `file`, by default stdout. */
  print_help(file?: OutputStream | null): void {
    printFormatted(this, file, () => this.format_help(...formatterToPass(this)));
  }

  /** @internal */
  [PRINT_VERSION](version: string | undefined = this.version): void {
    if (version === undefined) throw new DefinitionError("action 'version' was given no version");
    printFormatted(this, undefined, () => {
      const formatter = this._get_formatter();
      formatter.add_text(version);
      return formatter.format_help();
    });
  }

  /** Everything that a parser prints passes through here. `file` is stderr by default. */
  _print_message(message: string, file?: OutputStream | null): void {
    if (message) print(this, file ?? streamOf(this, 'stderr'), message);
  }

  /** Prints a warning, such as that an argument is deprecated, to stderr. */
  _warning(message: string): void {
    this._print_message(labelled(this, 'warning', message), streamOf(this, 'stderr'));
  }

  /** Prints `message` to stderr and ends the program. */
  exit(status: number | string = 0, message?: string | null): never {
    if (typeof status === 'object') throw new TypeError('exit takes a status and then a message');
    if (message) this._print_message(scrubbed(String(message)), streamOf(this, 'stderr'));
    // As Python's `sys.exit('text')`.
    if (typeof status !== 'number') this._print_message(scrubbed(`${status}\n`), streamOf(this, 'stderr'));
    return stop(this, typeof status === 'number' ? status : 1);
  }

  /** Prints usage and `message` to stderr, and exits with status 2. An override should not return. */
  error(message: string | Error): never;
  error(message: string): never {
    const shown = scrubbed(String(message));
    noteError(new ArgumentError(undefined, shown));
    const hint = helpHintOf(this, shown);
    if (!hint) this.print_usage(streamOf(this, 'stderr'));
    return inFrame({ ...currentFrame(), isMasked: true }, () => this.exit(2, labelled(this, 'error', shown) + hint));
  }
}

rememberStock(ArgumentParser.prototype);

printAs(ArgumentParser.prototype, (parser) => {
  const shown = ['prog', 'usage', 'description', 'formatter_class', 'conflict_handler', 'add_help'] as const;
  return callText(
    parser.constructor.name,
    shown.map((key) => [key, parser[key]]),
  );
});

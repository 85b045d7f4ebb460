// The half of a parser that reads command lines.

import { commandLine } from '../host.js';
import type { Action, ActionOptions } from '../model/action.js';
import { type ClassOrFunction, invoke } from '../model/callable.js';
import { checkOptions } from '../model/check-options.js';
import { isChoice } from '../model/choices.js';
import { SUPPRESS } from '../model/constants.js';
import { convert } from '../model/converters.js';
import { ArgumentError } from '../model/errors.js';
import { releaseLists } from '../model/growing-lists.js';
import { Namespace } from '../model/namespace.js';
import { walkCommandLine } from '../parse/engine.js';
import { swallowsOptions } from '../parse/nargs.js';
import { applyDefaults, clearDeclaredFields, Outcome } from '../parse/outcome.js';
import { invalidChoice, unrecognizedArguments } from '../parse/usage-errors.js';
import { printAs } from '../text/objects.js';
import type { _ArgumentGroup } from './container.js';
import { recipes, resolveAction } from './define.js';
import { expandFiles, fail } from './failure.js';
import { describeParser } from './pages.js';
import { inherit } from './parents.js';
import type { ParserOptions } from './parser-options.js';
import { mainPrefix } from './prefix.js';
import { PrintingParser } from './printing-parser.js';
import { attempt, type ParseResult } from './recording.js';
import { notAString, notStrings, refusal } from './refusals.js';
import { _SubParsersAction, SUBPARSERS_RULES, type SubparsersOptions } from './subparsers.js';

/** The strings to parse. Default: the process's own. */
export type Argv = Iterable<string> | null | undefined;

/** Keeps a type parameter from being inferred from where the result is put, which would pass any mistake. */
export type Stated<T> = [T][T extends unknown ? 0 : never];

export const HELP_TEXT = 'show this help message and exit';

function textsOf(args: Argv): readonly string[] {
  if (args === undefined || args === null) return commandLine();
  if (!Array.isArray(args) && !(Symbol.iterator in Object(args))) throw notStrings(args);
  const texts: readonly unknown[] = Array.isArray(args) ? args : [...args];
  for (let index = 0; index < texts.length; index++)
    if (typeof texts[index] !== 'string') throw notAString(texts, index);
  return texts as readonly string[];
}

const withFiles = (parser: Parser<unknown>, texts: readonly string[], prefixes: string): readonly string[] =>
  texts.some((text) => text !== '' && prefixes.includes(text.charAt(0))) ? expandFiles(parser, texts, prefixes) : texts;

export class Parser<Args = Namespace> extends PrintingParser {
  fromfile_prefix_chars: string | undefined;
  add_help: boolean;
  allow_abbrev: boolean;
  exit_on_error: boolean;
  suggest_on_error: boolean;
  /** The help section that holds the subcommands, once there are any. */
  _subparsers: _ArgumentGroup | undefined = undefined;
  /** @internal The parse in progress. */
  _outcome: Outcome | undefined = undefined;
  /** @internal While it runs as a subcommand: the parser above, and its own name there. */
  _called_by: { readonly parser: Parser<unknown>; readonly name: string } | undefined = undefined;
  /** @internal Advice about an argument file, for any error in the latest parse. Kept by the outermost parser. */
  _file_hint: string | undefined = undefined;

  constructor(options: ParserOptions = {}) {
    super(options);
    this.fromfile_prefix_chars = options.fromfile_prefix_chars ?? undefined;
    this.add_help = options.add_help ?? true;
    this.allow_abbrev = options.allow_abbrev ?? true;
    this.exit_on_error = options.exit_on_error ?? true;
    this.suggest_on_error = options.suggest_on_error ?? false;
    if (this.add_help) {
      const prefix = mainPrefix(this.prefix_chars);
      this.add_argument(`${prefix}h`, `${prefix}${prefix}help`, { action: 'help', default: SUPPRESS, help: HELP_TEXT });
    }
    if (options.parents !== undefined && options.parents !== null) this._adopt(options.parents);
  }

  /** @internal */
  _adopt(parents: unknown): void {
    if (!Array.isArray(parents) || !parents.every((parent) => parent instanceof Parser)) throw refusal('parents');
    for (const parent of parents) inherit(this, parent);
  }

  /** Starts the subcommands; add each with the result's `add_parser`. */
  add_subparsers(options: SubparsersOptions = {}): _SubParsersAction<unknown, never> {
    if (this._subparsers) throw refusal('secondSubparsers');
    const { title, description, group, action: kind, ...rest } = options;
    const stock = kind === undefined || kind === null || kind === 'parsers' ? _SubParsersAction : undefined;
    const actionClass = resolveAction(kind ?? 'parsers', this._definitions, stock);
    // A custom action may take keys of its own.
    const known = Object.entries(options).filter(
      ([key]) => actionClass === _SubParsersAction || key in SUBPARSERS_RULES,
    );
    checkOptions(Object.fromEntries(known), SUBPARSERS_RULES, 'add_subparsers');
    const titled = (title ?? description ?? undefined) !== undefined;
    if (titled && group) throw refusal('groupAndTitle');

    const actionOptions = {
      ...rest,
      option_strings: [],
      dest: rest.dest ?? SUPPRESS,
      prog: rest.prog ?? this._usage_prefix(),
      parser_class: rest.parser_class ?? this.constructor,
    };
    const action = invoke(
      actionClass as ClassOrFunction<ActionOptions, _SubParsersAction<unknown, never>>,
      actionOptions,
    );
    action._owner = this as Parser;
    if (actionClass !== _SubParsersAction) recipes.set(action, { names: [], options: rest, made: { ...action } });
    this._check_action(action);
    if (titled) this._subparsers = this.add_argument_group(title ?? 'subcommands', description);
    else this._subparsers = group ? this._own_group(group) : this._positionals;
    this._subparsers._add_action(action);
    return action;
  }

  // Each method has a signature for `parse_args<MyArgs>()`, and a plain one for `ReturnType` and for overriding.

  /** Parses `args`, into `namespace` if one is given. A bad command line prints usage and exits. */
  parse_args<Result = Args>(args?: Argv, namespace?: object | null): Stated<Result>;
  parse_args(args?: Argv, namespace?: object | null): Args;
  parse_args(args?: Argv, namespace?: object | null): Args {
    return this._refuse_extras(this.parse_known_args(args, namespace));
  }

  /** Like `parse_args`, but returns the strings that it does not recognize instead of refusing them. */
  parse_known_args<Result = Args>(args?: Argv, namespace?: object | null): [Stated<Result>, string[]];
  parse_known_args(args?: Argv, namespace?: object | null): [Args, string[]];
  parse_known_args(args?: Argv, namespace?: object | null): [Args, string[]] {
    return this._parse(args, namespace, false);
  }

  /** Like `parse_args`, but a positional's values may have options between them. */
  parse_intermixed_args<Result = Args>(args?: Argv, namespace?: object | null): Stated<Result>;
  parse_intermixed_args(args?: Argv, namespace?: object | null): Args;
  parse_intermixed_args(args?: Argv, namespace?: object | null): Args {
    return this._refuse_extras(this.parse_known_intermixed_args(args, namespace));
  }

  parse_known_intermixed_args<Result = Args>(args?: Argv, namespace?: object | null): [Stated<Result>, string[]];
  parse_known_intermixed_args(args?: Argv, namespace?: object | null): [Args, string[]];
  parse_known_intermixed_args(args?: Argv, namespace?: object | null): [Args, string[]] {
    const greedy = this._actions.find((action) => action.option_strings.length === 0 && swallowsOptions(action));
    if (greedy) throw new TypeError(`parse_intermixed_args: positional arg with nargs=${greedy.nargs}`);
    return this._parse(args, namespace, true);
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

  /** Splits one line of an argument file. Override it to allow several arguments on a line. */
  convert_arg_line_to_args(arg_line: string): Iterable<string> {
    return [arg_line];
  }

  /** Converts one string with the action's `type`. */
  _get_value(action: Action, arg_string: string): unknown {
    return convert(action, arg_string, this._definitions.registeredTypes);
  }

  /** Throws an `ArgumentError` unless the value is one of the action's choices. */
  _check_value(action: Action, value: unknown): void {
    const choices = action.choices ?? undefined;
    if (choices !== undefined && !isChoice(choices, value)) throw invalidChoice(action, value, this.suggest_on_error);
  }

  /** @internal */
  _parse(args: Argv, given: object | null | undefined, intermixed: boolean): [Args, string[]] {
    const texts = textsOf(args);
    const namespace: Namespace = given ?? new Namespace();
    if (given) clearDeclaredFields(this._definitions, given);
    applyDefaults(this._definitions, namespace);
    const interrupted = this._outcome;
    const outcome = (this._outcome = new Outcome(this, namespace, this._called_by?.parser._outcome));
    this._file_hint = undefined;
    releaseLists();
    try {
      const extras = walkCommandLine(
        outcome,
        this.fromfile_prefix_chars ? withFiles(this, texts, this.fromfile_prefix_chars) : texts,
        intermixed,
      );
      const sources = this._active_sources();
      sources?.[0]?._hook.fill(sources, outcome);
      outcome.finish();
      return [namespace as Args, outcome.passedUp ? extras.concat(outcome.passedUp) : extras];
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      fail(this, error);
      // Reached only if an override of `error` returns, and then CPython gives every string back.
      return [namespace as Args, [...texts]];
    } finally {
      releaseLists();
      this._outcome = interrupted;
    }
  }

  /** @internal Parses as the subcommand `name` of `parent`, which is left with what this one does not recognize. */
  _run_under(parent: Parser<unknown>, name: string, texts: readonly string[]): Namespace {
    // With `parents`, several parsers share one subcommand; it takes `io` and `sources` from the one that runs it.
    this._parent = parent;
    this._called_by = { parser: parent, name };
    try {
      const [result, extras] = this.parse_known_args<Namespace>(texts);
      if (parent._outcome && extras.length > 0) parent._outcome.passedUp = extras;
      return result;
    } finally {
      this._called_by = undefined;
    }
  }

  /** @internal */
  _refuse_extras(result: [Args, string[]]): Args {
    if (result[1].length > 0) fail(this, unrecognizedArguments(result[1]));
    return result[0];
  }
}

printAs(Parser.prototype, (parser) => describeParser(parser));

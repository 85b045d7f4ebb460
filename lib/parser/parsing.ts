// One parse from start to end: what is read, in which order, and how a failure is reported.
import { Expander, namesFile } from '../engine/argument-files.js';
import { clearDeclaredFields, Outcome } from '../engine/outcome.js';
import { brokenRelation } from '../engine/relations.js';
import { withoutMisplacedSecrets } from '../engine/secrets.js';
import { earlierUnknownOption, type Refusal, unrecognized } from '../engine/unrecognized.js';
import { type Taker, walkCommandLine } from '../engine/walk.js';
import { commandLine } from '../host/process.js';
import type { Action } from '../model/action.js';
import { awaited, canAwait, settle, withoutAwaiting } from '../model/awaiting.js';
import { isSubcommands } from '../model/commands.js';
import { _UNRECOGNIZED_ARGS_ATTR } from '../model/constants.js';
import { namesVariable } from '../model/define.js';
import { SHARED } from '../model/definitions.js';
import { inDialect } from '../model/dialect.js';
import { ArgumentError } from '../model/errors.js';
import { extrasOf } from '../model/extra-options.js';
import { releaseLists } from '../model/growing-lists.js';
import { Namespace } from '../model/namespace.js';
import { argumentName } from '../model/naming.js';
import { repr } from '../text/repr.js';
import { overridesOf, STOCK } from './hooks.js';
import { variablesOf } from './outline.js';
import type { FillStep } from './parser-options.js';
import { checkNamespaceNames, checkParserNames } from './private-names.js';
import { noteError } from './recording.js';
import { checkRelationNames, type Parser, STATE, type StrictParse, sourcesOf, syntaxOf } from './state.js';

/** The strings to parse. Default: the process's own. */
export type Argv = Iterable<string> | null | undefined;

/** A result, and the strings that no argument took. */
type Parsed<Args = Namespace> = [Args, string[]];

function textsOf(args: Argv): readonly string[] {
  if (args === undefined || args === null) return commandLine();
  if (!Array.isArray(args) && !(Symbol.iterator in Object(args)))
    throw new TypeError(`the arguments to parse must be an array of strings, not ${repr(args)}`);
  const texts: readonly unknown[] = Array.isArray(args) ? args : [...args];
  for (let index = 0; index < texts.length; index++) {
    if (typeof texts[index] !== 'string')
      throw new TypeError(`argument ${index} must be a string, not ${repr(texts[index])}`);
  }
  return texts as readonly string[];
}

/** What `_read_args_from_files` does. An override of it is called again for the arguments in each file. */
export function readArgumentFiles(parser: Parser, texts: readonly string[]): string[] {
  const state = parser[STATE];
  if (state.expander) return state.expander.expand(texts);
  const prefixes = parser.fromfile_prefix_chars ?? '';
  if (!texts.some((text) => namesFile(text, prefixes))) return [...texts];
  const { convert_arg_line_to_args: convertLine, _read_args_from_files: expandNested } = parser;
  const expander = new Expander(syntaxOf(parser), prefixes, {
    convertLine: convertLine === STOCK.convert_arg_line_to_args ? undefined : convertLine.bind(parser),
    expandNested: expandNested === STOCK._read_args_from_files ? undefined : expandNested.bind(parser),
  });
  state.expander = expander;
  try {
    return expander.expand(texts);
  } finally {
    state.expander = undefined;
    if (state.outcome) state.outcome.outermost.fileHint ??= expander.hint;
  }
}

/** `level` is the parse whose usage is shown, if not the parser's own. */
function fail(parser: Parser, outcome: Outcome | undefined, { error, level }: Refusal): void {
  const keeper = outcome?.outermost;
  if (keeper?.fileHint) {
    error.message += ` (${keeper.fileHint})`;
    keeper.fileHint = undefined;
  }
  if (!parser.exit_on_error) throw error;
  noteError(error);
  (level?.parser ?? parser).error(error.message);
}

const choices = new WeakMap<object, readonly string[]>();

/** The main names of the subcommands that led to a parse's result, outermost first. */
export const chosenCommands = (result: object): readonly string[] => choices.get(result) ?? [];

/** One parse, as steps that can be run at once or with waits between them. */
class Parse {
  readonly outcome: Outcome;
  /** The level that the error being thrown is about, if it is another than this one. */
  private culprit: Outcome | undefined = undefined;

  constructor(
    private readonly parser: Parser,
    private readonly texts: readonly string[],
    given: object | null | undefined,
    private readonly intermixed: boolean,
  ) {
    const { call, strict } = parser[STATE];
    checkParserNames(parser, false);
    checkRelationNames(parser);
    if (given) {
      choices.delete(given);
      checkNamespaceNames(parser, given);
      clearDeclaredFields(parser, given);
    }
    this.outcome = new Outcome(parser, given ?? new Namespace(), overridesOf(parser), call);
    this.outcome.isStrict = strict !== undefined;
    this.outcome.applyDefaults();
  }

  run(): Parsed {
    try {
      return this.step(() => {
        this.walk(this.outcome);
        for (const fill of this.fillings()) fill();
        return this.finish();
      });
    } catch (error) {
      return this.recover(error);
    }
  }

  /** The walk needs no values, so it runs ahead, and its error waits until the arguments before it have acted. */
  async runAwaiting(): Promise<Parsed> {
    const { parser, outcome } = this;
    const met: Parameters<Taker['take']>[] = [];
    const faults: unknown[] = [];
    try {
      this.step(() => this.walk({ take: (...occurrence) => void met.push(occurrence) }));
    } catch (error) {
      faults.push(error);
    }
    try {
      for (const [action, texts, name] of met) {
        const isPlainList = !outcome.overrides.values && !isSubcommands(action) && texts.length > 1;
        const conversions = isPlainList
          ? texts.map((text) => () => this.step(() => parser._get_value(action, text)))
          : [];
        await settle(() => this.step(() => outcome.take(action, texts, name)), conversions);
      }
      if (faults.length > 0) throw faults[0];
      for (const fill of await settle(() => this.step(() => this.fillings()))) {
        const conversions = fill.conversions?.map((convert) => () => this.step(convert));
        await settle(() => this.step(fill), conversions);
      }
      return await settle(() => this.step(() => this.finish()));
    } catch (error) {
      return this.recover(error);
    }
  }

  /** Runs `work` as the parser's present parse. Others may have run since the last step. */
  private step<Result>(work: () => Result): Result {
    const state = this.parser[STATE];
    const interrupted = state.outcome;
    state.outcome = this.outcome;
    try {
      return inDialect(this.parser[SHARED].dialect, work);
    } finally {
      state.outcome = interrupted;
    }
  }

  private walk(taker: Taker): void {
    releaseLists();
    walkCommandLine(this.outcome, this.expandedTexts(), this.intermixed, taker);
  }

  /** A copy, which the walk may use up. */
  private expandedTexts(): string[] {
    const { parser, texts } = this;
    if (parser.fromfile_prefix_chars === undefined) return texts.slice();
    return textsOf(parser._read_args_from_files(texts.slice())).slice();
  }

  private fillings(): readonly FillStep[] {
    const sources = sourcesOf(this.parser);
    if (sources?.[0]) return sources[0]._hook.fill(this.outcome);
    if (this.parser[SHARED].hasVariables) warnOfUnreadVariables(this.outcome);
    return NO_STEPS;
  }

  private finish(): Parsed {
    const { outcome } = this;
    releaseLists();
    outcome.finish();
    for (let level = outcome.caller ? undefined : outcome; level; level = level.callee) {
      const error = brokenRelation(level);
      this.culprit = error && level;
      if (error) throw error;
    }
    const { namespace, extras } = outcome;
    if (outcome.callee)
      choices.set(
        namespace,
        outcome.descendants.map(({ command }) => command as string),
      );
    const passedUp: readonly string[] | undefined = namespace[_UNRECOGNIZED_ARGS_ATTR];
    if (passedUp === undefined) return [namespace, extras];
    delete namespace[_UNRECOGNIZED_ARGS_ATTR];
    return [namespace, extras.concat(passedUp)];
  }

  private recover(error: unknown): Parsed {
    const { parser, outcome } = this;
    releaseLists();
    if (!(error instanceof ArgumentError)) throw error;
    error.message = withoutMisplacedSecrets(error.message, outcome);
    this.step(() => fail(parser, outcome, earlierUnknownOption(outcome) ?? { error, level: this.culprit }));
    // Reached only if an override of `error` returns, and then CPython gives every string back.
    return [outcome.namespace, [...this.texts]];
  }
}

/** Sources call this themselves, if none of them reads variables. */
export function warnOfUnreadVariables(outcome: Outcome): void {
  // A subcommand's own sources may read a global option.
  const isReadBelow = (action: Action): boolean =>
    extrasOf(action).global === true &&
    outcome.descendants.some(({ parser }) => variablesOf(parser as Parser, action).length > 0);
  for (const action of outcome.actions.filter((each) => namesVariable(each) && !isReadBelow(each))) {
    outcome.warnOnce(
      `argument ${argumentName(action)}: ${action.env} is never read, because the parser has no env() source`,
    );
  }
}

const NO_STEPS: readonly FillStep[] = [];

/** The parser whose `parse_args_async` is calling its `parse_args`. */
let waiter: Parser | undefined;

export function parse(parser: Parser, args: Argv, given: object | null | undefined, intermixed: boolean): Parsed {
  const { call, strict } = parser[STATE];
  const texts = textsOf(args);
  if (!canAwait()) {
    const own = new Parse(parser, texts, given, intermixed);
    if (strict) strict.outcome = own.outcome;
    return own.run();
  }
  // Some action or hook has a parse of its own to do.
  if (!call && waiter !== parser) return withoutAwaiting(() => parse(parser, texts, given, intermixed));
  const { outcome, parsed } = awaited(parser, call && JSON.stringify(texts), async () => {
    waiter = undefined;
    const own = new Parse(parser, texts, given, intermixed);
    return { outcome: own.outcome, parsed: await own.runAwaiting() };
  });
  if (strict) strict.outcome = outcome;
  return parsed;
}

/** Calls `parseArgs`, whose parses on this parser wait for their converters. */
export async function parseAwaiting<Args>(
  parser: Parser,
  args: Argv,
  parseArgs: (texts: string[]) => Args,
): Promise<Args> {
  const texts = textsOf(args);
  return await settle(() => {
    const outer = waiter;
    waiter = parser;
    try {
      return parseArgs([...texts]);
    } finally {
      waiter = outer;
    }
  });
}

/** Runs one of the `parse_known_` methods, and refuses the strings that it gives back. */
export function parseAll<Args>(parser: Parser, parseKnown: () => Parsed<Args>): Args {
  const state = parser[STATE];
  const outer = state.strict;
  const strict: StrictParse = { outcome: undefined };
  state.strict = strict;
  try {
    const [args, extras] = parseKnown();
    if (extras.length === 0) return args;
    fail(
      parser,
      strict.outcome,
      inDialect(parser[SHARED].dialect, () => unrecognized(extras, strict.outcome)),
    );
    return args;
  } finally {
    state.strict = outer;
  }
}

/** Parses as the subcommand `command` of `parent`. */
export function parseUnder(parent: Parser, command: string, parser: Parser, texts: readonly string[]): Parsed {
  const state = parser[STATE];
  // A `parser_class` may make anything that can parse.
  if (!state) return parser.parse_known_args<Namespace>(texts);
  // With `parents`, several parsers share one subcommand; it takes `io` and `sources` from the one that runs it.
  state.parent = parent;
  state.call = { caller: parent[STATE].outcome, command };
  try {
    return parser.parse_known_args<Namespace>(texts);
  } finally {
    state.call = undefined;
  }
}

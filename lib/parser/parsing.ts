// One parse from start to end: what is read, in which order, and how a failure is reported.
import { Expander, namesFile } from '../engine/argument-files.js';
import { clearDeclaredFields, Outcome } from '../engine/outcome.js';
import { walkCommandLine } from '../engine/walk.js';
import { commandLine } from '../host/process.js';
import { _UNRECOGNIZED_ARGS_ATTR } from '../model/constants.js';
import { SHARED } from '../model/definitions.js';
import { inDialect } from '../model/dialect.js';
import { ArgumentError } from '../model/errors.js';
import { releaseLists } from '../model/growing-lists.js';
import { Namespace } from '../model/namespace.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { overridesOf, STOCK } from './hooks.js';
import { checkNamespaceNames, checkParserNames } from './private-names.js';
import { noteError } from './recording.js';
import { type Parser, STATE, type StrictParse, sourcesOf } from './state.js';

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
  const expander = new Expander(parser, prefixes, {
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

function fail(parser: Parser, error: ArgumentError, outcome: Outcome | undefined): void {
  const keeper = outcome?.outermost;
  if (keeper?.fileHint) {
    error.message += ` (${keeper.fileHint})`;
    keeper.fileHint = undefined;
  }
  if (!parser.exit_on_error) throw error;
  noteError(error);
  parser.error(error.message);
}

function begin(parser: Parser, given: object | null | undefined): Outcome {
  const { call, strict } = parser[STATE];
  checkParserNames(parser, false);
  if (given) {
    checkNamespaceNames(parser, given);
    clearDeclaredFields(parser, given);
  }
  const outcome = new Outcome(parser, given ?? new Namespace(), overridesOf(parser), call);
  if (strict) strict.outcome = outcome;
  outcome.applyDefaults();
  return outcome;
}

/** Adds what a subcommand did not recognize to the parser's own. */
function resultOf({ namespace, extras }: Outcome): Parsed {
  const passedUp: readonly string[] | undefined = namespace[_UNRECOGNIZED_ARGS_ATTR];
  if (passedUp === undefined) return [namespace, extras];
  delete namespace[_UNRECOGNIZED_ARGS_ATTR];
  return [namespace, extras.concat(passedUp)];
}

export function parse(parser: Parser, args: Argv, given: object | null | undefined, intermixed: boolean): Parsed {
  const texts = textsOf(args);
  const state = parser[STATE];
  const interrupted = state.outcome;
  const outcome = (state.outcome = begin(parser, given));
  releaseLists();
  try {
    return inDialect(parser[SHARED].dialect, () => {
      const expanded =
        parser.fromfile_prefix_chars === undefined ? texts : textsOf(parser._read_args_from_files([...texts]));
      walkCommandLine(outcome, expanded, intermixed);
      const sources = sourcesOf(parser);
      sources?.[0]?._hook.fill(sources, outcome);
      outcome.finish();
      return resultOf(outcome);
    });
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    fail(parser, error, outcome);
    // Reached only if an override of `error` returns, and then CPython gives every string back.
    return [outcome.namespace, [...texts]];
  } finally {
    releaseLists();
    state.outcome = interrupted;
  }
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
    const message = inDialect(parser[SHARED].dialect, () => say('unrecognizedArguments', extras.join(' ')));
    fail(parser, new ArgumentError(undefined, message, 'unrecognized_arguments'), strict.outcome);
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

// One level of a parse from start to end: what is read, in which order, and how a failure is reported.
import { close } from '../engine/close.js';
import { applyDefaults, clearDeclaredFields } from '../engine/defaults.js';
import { earlierUnknownOption, mistypedCommand } from '../engine/likelier-faults.js';
import { type Entry, Level, records } from '../engine/record.js';
import { walkCommandLine } from '../engine/walk.js';
import { commandLine } from '../host/process.js';
import { _UNRECOGNIZED_ARGS_ATTR } from '../model/constants.js';
import { namesVariable } from '../model/define.js';
import { SHARED } from '../model/definitions.js';
import { ArgumentError, FAULT } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { Namespace } from '../model/namespace.js';
import { argumentName } from '../model/naming.js';
import { adopted, usageError } from '../model/usage-errors.js';
import { after, catching, type Eventual } from '../model/waiting.js';
import { currentFrame, inFrame } from '../text/frame.js';
import { repr } from '../text/repr.js';
import { overridesOf } from './hooks.js';
import { checkNamespaceNames, checkParserNames } from './private-names.js';
import { noteError } from './recording.js';
import { checkRelationNames, type Parser, sourcesOf } from './state.js';

/** The strings to parse. Default: the process's own. */
export type Argv = Iterable<string> | null | undefined;

/** A result, and the strings that no argument took. */
export type Parsed<Args = Namespace> = [Args, string[]];

export function textsOf(args: Argv): readonly string[] {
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

export const parserAt = (level: Level): Parser => level.parser as Parser;

/** Runs `work` with `level` as the current level, so that messages use that parser's language and style. */
export const inLevel = <Result>(level: Level, work: () => Result): Result =>
  inFrame(
    {
      ...currentFrame(),
      level,
      dialect: level.parser[SHARED].dialect,
      parentToBe: undefined,
      entry: undefined,
      supply: undefined,
      hook: undefined,
      isMasked: false,
    },
    work,
  );

/** The level's strings with argument files expanded. Always a copy, because the walk changes the array. */
function expandedTexts(level: Level): string[] {
  const parser = parserAt(level);
  const texts = level.rawTexts.slice();
  return parser.fromfile_prefix_chars === undefined ? texts : textsOf(parser._read_args_from_files(texts)).slice();
}

function readsVariables(level: Level): boolean {
  const sources = sourcesOf(parserAt(level));
  return sources?.[0]?._hook.readsVariables(sources) === true;
}

function warnOfUnreadVariables(level: Level): void {
  const { parser, parse, depth } = level;
  if (!parser[SHARED].hasVariables || readsVariables(level)) return;
  const isReadBelow = parse.levels.slice(depth + 1).some(readsVariables);
  for (const action of parser._actions.filter(
    (each) => namesVariable(each) && !(isReadBelow && factsOf(each).global),
  )) {
    const warning = `argument ${argumentName(action)}: ${action.env} is never read, because the parser has no env() source`;
    parse.warnOnce(parser, warning);
  }
}

/** Only the innermost level asks the sources, for all levels at once: only then are all competing values known. */
function askSources(level: Level): Eventual<void> {
  if (level.child) return;
  for (let each: Level | undefined = level; each; each = each.parent) {
    const hook = sourcesOf(parserAt(each))?.[0]?._hook;
    if (hook) return hook.resolve(level.parse);
  }
}

function resultOf(level: Level): Parsed {
  const { namespace, extras, parse } = level;
  parse.growingLists = undefined;
  // Only dispatch and `source_of` need the record, so a plain parse skips the cost of the WeakMap.
  if (level.child || parse.sourceCache) records.set(namespace, level);
  const passedUp: readonly string[] | undefined = namespace[_UNRECOGNIZED_ARGS_ATTR];
  if (passedUp === undefined) return [namespace, extras];
  delete namespace[_UNRECOGNIZED_ARGS_ATTR];
  return [namespace, extras.concat(passedUp)];
}

/** Throws the error or prints it, as the parser wants. Returns only if an override of `error` does. */
export function report(parser: Parser, error: ArgumentError): void {
  if (!parser.exit_on_error) throw error;
  noteError(error);
  const reporter = error[FAULT]?.level?.parser ?? parser;
  inFrame({ ...currentFrame(), isMasked: true }, () => reporter.error(error.message));
}

function recover(level: Level, thrown: unknown): Parsed {
  const { parse } = level;
  const met = adopted(thrown);
  if (!(met instanceof ArgumentError)) throw met;
  const likelier = mistypedCommand(parse, met) ?? earlierUnknownOption(parse);
  const error = likelier ? usageError(likelier) : met;
  // An error about a level above is that level's to report.
  if ((error[FAULT]?.level ?? level).depth < level.depth) throw error;
  report(parserAt(level), error);
  // As in CPython, every string is given back.
  return [level.namespace, [...level.rawTexts]];
}

function read(level: Level, intermixed: boolean): Eventual<Parsed> {
  checkRelationNames(parserAt(level));
  applyDefaults(level);
  const texts = expandedTexts(level);
  level.texts = texts;
  const walked = walkCommandLine(level, texts, intermixed);
  const sourced = after(walked, () => {
    warnOfUnreadVariables(level);
    return askSources(level);
  });
  const closed = after(sourced, () => close(level));
  return after(closed, () => resultOf(level));
}

/**
 * Parses one level, for the `parse_known_` methods. `entry` is set if another parse method or a parent parser called.
 */
export function parseLevel(
  parser: Parser,
  texts: readonly string[],
  given: object | null | undefined,
  intermixed: boolean,
  entry: Entry | undefined,
): Eventual<Parsed> {
  if (given) {
    records.delete(given);
    checkNamespaceNames(parser, given);
    clearDeclaredFields(parser, given);
  }
  const level = new Level(
    parser,
    given ?? (parser[SHARED].dialect.style.speaksJavaScript ? {} : new Namespace()),
    texts,
    overridesOf(parser),
    entry,
  );
  if (entry) entry.level = level;
  return inLevel(level, () => {
    checkParserNames(parser, false);
    return catching(
      () => read(level, intermixed || parser[SHARED].intermixed),
      (error) => recover(level, error),
    );
  });
}

// The ways into a parse. Each goes through the parser's public methods, since a subclass may have overridden those.
import { mistypedCommand } from '../engine/likelier-faults.js';
import { type Entry, type Level, records } from '../engine/record.js';
import { unrecognized } from '../engine/unrecognized.js';
import { SHARED } from '../model/definitions.js';
import { answer, runHook } from '../model/hook-runs.js';
import type { Namespace } from '../model/namespace.js';
import { usageError } from '../model/usage-errors.js';
import { after, type Eventual } from '../model/waiting.js';
import { currentFrame, inFrame } from '../text/frame.js';
import { type Argv, inLevel, type Parsed, parseLevel, report, textsOf } from './parsing.js';
import type { Parser } from './state.js';

type Given = object | null | undefined;

/**
 * The current entry, if it names this parser. A parse that an action or a hook starts has no entry, and stands alone.
 */
function entryFor(parser: Parser): Entry | undefined {
  const { entry } = currentFrame();
  return entry?.parser === parser ? entry : undefined;
}

/** Sets the current entry, and calls one of the parser's parse methods. */
function enter<Result>(entry: Entry, given: Given, method: () => Result): Eventual<Result> {
  return inFrame({ ...currentFrame(), entry, hook: undefined }, () =>
    entry.waits ? runHook(method, given ? [given] : []) : method(),
  );
}

/** What the `parse_known_` methods do. */
export function parseKnown(parser: Parser, args: Argv, given: Given, intermixed: boolean): Parsed {
  const entry = entryFor(parser);
  const texts = textsOf(args);
  const start = (): Eventual<Parsed> => parseLevel(parser, texts, given, intermixed, entry);
  return entry?.waits ? answer({ owner: parser, start, writesTo: given, shape: [] }) : (start() as Parsed);
}

function refuseExtras(parser: Parser, level: Level | undefined, extras: readonly string[]): void {
  const parse = level?.parse;
  const refuse = (): void =>
    report(parser, usageError((parse && mistypedCommand(parse)) ?? unrecognized(extras, parse)));
  if (level) inLevel(level, refuse);
  else inFrame({ ...currentFrame(), dialect: parser[SHARED].dialect, level, supply: undefined }, refuse);
}

/** Calls one of the `parse_known_` methods, and refuses the strings that it gives back. */
export function parseAll<Args>(parser: Parser, args: Argv, given: Given, method: (args: Argv) => Parsed<Args>): Args {
  const outer = entryFor(parser);
  const entry: Entry = outer
    ? { ...outer, isStrict: true, level: undefined }
    : { parser, isStrict: true, level: undefined };
  // Copy the strings: an override is run again after waiting, and its first run may have changed them.
  const texts = entry.waits ? textsOf(args) : undefined;
  const start = (): Eventual<Args> =>
    after(
      enter(entry, given, () => method(texts ? [...texts] : args)),
      ([result, extras]) => {
        if (outer) outer.level = entry.level;
        if (extras.length > 0) refuseExtras(parser, entry.level, extras);
        return result;
      },
    );
  if (!entry.waits) return start() as Args;
  const result = answer({ owner: parser, key: parseAll, start, writesTo: given, shape: {} });
  if (entry.level && Object(result) === result) records.set(result as object, entry.level);
  return result;
}

/** Calls `parse_args`, and links the result to the parse's record, even if an override returned another object. */
export function parseRecorded<Args>(parser: Parser, args: Argv, given: Given, waits: boolean): Eventual<Args> {
  const texts = textsOf(args);
  const entry: Entry = { parser, waits };
  return after(
    enter(entry, given, () => parser.parse_args<Args>([...texts], given) as Args),
    (result) => {
      if (entry.level && Object(result) === result) records.set(result as object, entry.level);
      return result;
    },
  );
}

/** Parses as the subcommand `command` of `parent`. A `parser_class` may have made anything that can parse. */
export function parseUnder(
  parent: Parser,
  command: string,
  parser: Parser,
  texts: readonly string[],
): Eventual<Parsed> {
  const { level } = currentFrame();
  const above = level?.parser === parent ? level : undefined;
  const entry: Entry = { parser, parent: above, command, waits: above?.parse.waits };
  return enter(entry, undefined, () => parser.parse_known_args<Namespace>([...texts]));
}

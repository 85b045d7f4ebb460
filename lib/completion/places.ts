// Which positionals a word can belong to. The scripts get the answers as a table, and so need no rules for `nargs`.
import type { Action, ArgumentParser } from '../index.js';
import {
  ancestorsOf,
  factsOf,
  fewestValues,
  type HeldArgument,
  isIntermixed,
  isSubcommands,
  mostValues,
  passthroughsOf,
  swallowsOptions,
} from '../seam/describe.js';

type Parser = ArgumentParser<unknown>;

/** A point between two words of a parser's command line. */
export interface Place {
  /** The positionals that the next word can belong to. */
  readonly takers: readonly Action[];
  /** `command` if the next word can name a subcommand, `rest` if even an option belongs to a remainder. */
  readonly phase: 'command' | 'rest' | 'values';
  /** The indices of the places that follow. */
  readonly afterValue: number;
  readonly afterOption: number;
}

const isRemainder = (action: Action): boolean => swallowsOptions(action) && !isSubcommands(action);

const mostWords = (action: Action): number => (isSubcommands(action) ? 1 : mostValues(action));

const wordsNeeded = (actions: readonly Action[]): number =>
  actions.reduce((sum, action) => sum + fewestValues(action), 0);

/** The positionals that take the words before any `--` that is passed through. */
export const positionalsOf = (parser: Parser): Action[] =>
  parser._actions.filter((action) => action.option_strings.length === 0 && !factsOf(action).passthrough);

/** The positionals that take the words after `--`: the parser's own, and those of the parsers above. */
export const passthroughsAlong = (parser: Parser): HeldArgument[] =>
  [parser, ...ancestorsOf(parser)].flatMap((holder) => passthroughsOf(holder).map((action) => ({ holder, action })));

/** Whether options may stand between a positional's values. `maybe` if the program could call `parse_intermixed_args`. */
export function mixingOf(parser: Parser): 'yes' | 'no' | 'maybe' {
  const positionals = positionalsOf(parser);
  if (positionals.some(isRemainder)) return 'no';
  if (isIntermixed(parser)) return 'yes';
  return ancestorsOf(parser).length > 0 || positionals.some(isSubcommands) ? 'no' : 'maybe';
}

/** How many of a run of words each positional gets. The list ends with the last positional that gets any. */
export function shareWords(positionals: readonly Action[], count: number): number[] {
  const served: Action[] = [];
  let surplus = count;
  for (const action of positionals) {
    if (swallowsOptions(action) || fewestValues(action) > surplus) break;
    surplus -= fewestValues(action);
    served.push(action);
  }
  const shares = served.map((action) => {
    const extra = Math.min(surplus, mostValues(action) - fewestValues(action));
    surplus -= extra;
    return fewestValues(action) + extra;
  });
  return shares.slice(0, shares.findLastIndex(Boolean) + 1);
}

function takersAfter(positionals: readonly Action[], count: number, isCertain: boolean): Action[] {
  const takers: Action[] = [];
  let from = 0;
  let to = 0;
  for (const action of positionals) {
    if (from > count) break;
    // A positional that can do without a value gets one only when those before it are full.
    const start = isCertain && fewestValues(action) === 0 ? to : from;
    to += mostWords(action);
    if (mostWords(action) > 0 && count >= start && count < to) takers.push(action);
    from += fewestValues(action);
  }
  return takers;
}

/** The first place is the start of the parser's words. */
export function placesOf(parser: Parser): Place[] {
  const all = positionalsOf(parser);
  const mixing = mixingOf(parser);
  // A place is the number of positionals that are served, and of the words that the others have to share.
  const points: [served: number, count: number][] = [];
  const indices = new Map<string, number>();
  function indexOf(served: number, count: number): number {
    const key = `${served} ${count}`;
    if (!indices.has(key)) indices.set(key, points.push([served, count]) - 1);
    return indices.get(key) as number;
  }

  const places: Place[] = [];
  indexOf(0, 0);
  for (const [served, count] of points) {
    const waiting = all.slice(served);
    const hasReached = (index: number): boolean => index >= 0 && count >= wordsNeeded(waiting.slice(0, index));
    const isRest = served + count > 0 && hasReached(waiting.findIndex(isRemainder));
    // Further words than these change nothing.
    const limit = waiting.reduce(
      (sum, action) => sum + (mostWords(action) < Infinity ? mostWords(action) : fewestValues(action) + 1),
      0,
    );
    const [next] = waiting;
    const fillsNext = next && fewestValues(next) === count + 1 && mostValues(next) === count + 1;
    const shares = mixing === 'no' ? shareWords(waiting, count) : [];
    places.push({
      takers: takersAfter(waiting, count, mixing !== 'maybe'),
      phase: isRest ? 'rest' : hasReached(waiting.findIndex(isSubcommands)) ? 'command' : 'values',
      afterValue: fillsNext ? indexOf(served + 1, 0) : indexOf(served, Math.min(count + 1, limit)),
      afterOption: shares.length > 0 ? indexOf(served + shares.length, 0) : indexOf(served, count),
    });
  }
  return places;
}

// Shares values among positionals. As many positionals as possible get their minimum, and the earlier ones take the
// surplus. That is what backtracking would find, but counting finds it in linear time.
import type { Action } from '../model/action.js';
import { fewestValues, mostValues, swallowsOptions } from './nargs.js';
import { countValues, holdsSeparator, nextOption, type Tokens } from './tokens.js';

/** Positionals that share one run of values. A stretch ends with one that swallows options, if any does. */
type Stretch = readonly Action[];

function needOf(stretch: Stretch): number {
  let need = 0;
  for (const action of stretch) need += fewestValues(action);
  return need;
}

/** The position after `count` values from `start`, and after a `--` among or right behind them. */
function skipValues(tokens: Tokens, start: number, count: number): number {
  return start + count + (holdsSeparator(tokens, start, start + count + 1) ? 1 : 0);
}

/** Appends where each action's strings end. The stretch has the tokens from `start` up to `limit`. */
function share(stretch: Stretch, tokens: Tokens, start: number, limit: number, ends: number[]): void {
  let surplus = countValues(tokens, start, Math.min(nextOption(tokens, start), limit)) - needOf(stretch);
  let position = start;
  for (const action of stretch) {
    const fewest = fewestValues(action);
    const extra = Math.min(surplus, mostValues(action) - fewest);
    surplus -= extra;
    position = swallowsOptions(action) ? limit : skipValues(tokens, position, fewest + extra);
    ends.push(position);
  }
}

/** The last position from which `need` values follow one another before `limit`, or -1. */
function latestStart({ options, separator }: Tokens, need: number, limit: number): number {
  let position = limit;
  for (let found = 0; found < need; ) {
    if (--position < 0) return -1;
    if (position !== separator) found = options[position] === undefined ? found + 1 : 0;
  }
  return position;
}

function splitIntoStretches(actions: readonly Action[]): Stretch[] {
  const stretches: Action[][] = [[]];
  for (const action of actions) {
    stretches.at(-1)?.push(action);
    if (swallowsOptions(action)) stretches.push([]);
  }
  return stretches;
}

/** Positionals after one that swallows options get what they need from as late in the command line as possible. */
function matchAround(head: Stretch, later: readonly Action[], tokens: Tokens, start: number): number[] {
  const earliest = skipValues(tokens, start, needOf(head));
  for (let count = later.length; ; count--) {
    const stretches = splitIntoStretches(later.slice(0, count));
    const starts = [tokens.texts.length];
    for (const stretch of stretches.toReversed())
      starts.unshift(latestStart(tokens, needOf(stretch), starts[0] as number));
    if ((starts[0] as number) < earliest) continue;
    starts.unshift(start);
    const ends: number[] = [];
    for (const [index, stretch] of [head, ...stretches].entries()) {
      share(stretch, tokens, starts[index] as number, starts[index + 1] as number, ends);
    }
    return ends;
  }
}

/** For each of the positionals from `first` on that can be served from `start`, where its strings end. */
export function matchPositionals(
  positionals: readonly Action[],
  first: number,
  tokens: Tokens,
  start: number,
): number[] {
  const runEnd = nextOption(tokens, start);
  let available = countValues(tokens, start, runEnd);
  const head: Action[] = [];
  let ends: number[] | undefined;
  for (let index = first; index < positionals.length && !ends; index++) {
    const action = positionals[index] as Action;
    available -= fewestValues(action);
    if (available < 0) break;
    head.push(action);
    if (swallowsOptions(action)) ends = matchAround(head, positionals.slice(index + 1), tokens, start);
  }
  if (!ends) {
    ends = [];
    share(head, tokens, start, runEnd, ends);
  }
  // Those that got nothing just before an option wait for the values after it.
  const end = ends.at(-1) ?? start;
  if (tokens.options[end] !== undefined) while (ends.length > 0 && (ends.at(-2) ?? start) === end) ends.pop();
  return ends;
}

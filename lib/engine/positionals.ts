// Shares values among positionals. As many positionals as possible get their minimum, and the earlier ones take the
// surplus. That is what backtracking would find, but counting finds it in linear time.
import type { Action } from '../model/action.js';
import { fewestValues, mostValues, swallowsOptions } from './nargs.js';
import { countValues, holdsSeparator, nextOption, type Tokens } from './tokens.js';

/** Positionals that share one run of values. Only the last of them may take options too, as `REMAINDER` does. */
type Stretch = readonly Action[];

const needOf = (stretch: Stretch): number => stretch.reduce((need, action) => need + fewestValues(action), 0);

/** The position after `count` values from `start`, and after a `--` among or right behind them. */
function skipValues(tokens: Tokens, start: number, count: number): number {
  return start + count + (holdsSeparator(tokens, start, start + count + 1) ? 1 : 0);
}

/** Where each action's strings end, if the stretch has the tokens from `start` up to `limit`. */
function share(stretch: Stretch, tokens: Tokens, start: number, limit: number): number[] {
  let surplus = countValues(tokens, start, Math.min(nextOption(tokens, start), limit)) - needOf(stretch);
  let position = start;
  return stretch.map((action) => {
    const fewest = fewestValues(action);
    const extra = Math.min(surplus, mostValues(action) - fewest);
    surplus -= extra;
    position = swallowsOptions(action) ? limit : skipValues(tokens, position, fewest + extra);
    return position;
  });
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

/**
 * Where each positional's strings end, when `head` ends with a positional that takes the rest of the line. As many
 * `later` positionals as fit still get their values, from as late in the line as possible.
 */
function shareAround(head: Stretch, later: readonly Action[], tokens: Tokens, start: number): number[] {
  const earliest = skipValues(tokens, start, needOf(head));
  for (let count = later.length; ; count--) {
    const stretches = splitIntoStretches(later.slice(0, count));
    const starts = [tokens.texts.length];
    for (const stretch of stretches.toReversed())
      starts.unshift(latestStart(tokens, needOf(stretch), starts[0] as number));
    if ((starts[0] as number) < earliest) continue;
    starts.unshift(start);
    return [head, ...stretches].flatMap((stretch, index) =>
      share(stretch, tokens, starts[index] as number, starts[index + 1] as number),
    );
  }
}

/** Shares the values at `start` among the positionals from `first` on. Returns where each one's strings end. */
export function matchPositionals(
  positionals: readonly Action[],
  first: number,
  tokens: Tokens,
  start: number,
): number[] {
  const runEnd = nextOption(tokens, start);
  let available = countValues(tokens, start, runEnd);
  let next = first;
  let swallows = false;
  for (; next < positionals.length && !swallows; next++) {
    const action = positionals[next] as Action;
    available -= fewestValues(action);
    if (available < 0) break;
    swallows = swallowsOptions(action);
  }
  const head = positionals.slice(first, next);
  const ends =
    swallows && next < positionals.length
      ? shareAround(head, positionals.slice(next), tokens, start)
      : share(head, tokens, start, swallows ? tokens.texts.length : runEnd);
  // Positionals that got nothing just before an option stay unmatched, so that they can take the values after it.
  const end = ends.at(-1) ?? start;
  if (tokens.options[end] !== undefined) while (ends.length > 0 && (ends.at(-2) ?? start) === end) ends.pop();
  return ends;
}

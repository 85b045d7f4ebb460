// Shares values among positionals. As many positionals as possible get their minimum, and the earlier ones take the
// surplus. That is what backtracking would find, but counting finds it in linear time.
import type { Action } from '../model/action.js';
import { fewestValues, mostValues, swallowsOptions } from './nargs.js';
import { shareAround } from './share-around.js';
import { share } from './stretches.js';
import { countValues, nextOption, type Tokens } from './tokens.js';

/** For each of the positionals from `first` on that can be served from `start`, where its strings end. */
export function matchPositionals(
  positionals: readonly Action[],
  first: number,
  tokens: Tokens,
  start: number,
): number[] {
  const runEnd = nextOption(tokens, start);
  const count = countValues(tokens, start, runEnd);
  // The usual case, in which the last positional takes the whole run, spares a start from compiling the rest.
  const last = first === positionals.length - 1 && count > 0 ? positionals[first] : undefined;
  const takesAll = last && count >= fewestValues(last) && count <= mostValues(last) && !swallowsOptions(last);
  return takesAll ? [runEnd] : matchSeveral(positionals, first, tokens, start, runEnd);
}

function matchSeveral(
  positionals: readonly Action[],
  first: number,
  tokens: Tokens,
  start: number,
  runEnd: number,
): number[] {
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
  // Those that got nothing just before an option wait for the values after it.
  const end = ends.at(-1) ?? start;
  if (tokens.options[end] !== undefined) while (ends.length > 0 && (ends.at(-2) ?? start) === end) ends.pop();
  return ends;
}

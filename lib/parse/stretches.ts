import type { Action } from '../model/action.js';
import { fewestValues, mostValues, swallowsOptions } from './nargs.js';
import { countValues, holdsSeparator, nextOption, type Tokens } from './tokens.js';

/** Positionals that share one run of values. Only the last may be one that swallows options. */
export type Stretch = readonly Action[];

export const needOf = (stretch: Stretch): number => stretch.reduce((need, action) => need + fewestValues(action), 0);

/** The position after `count` values from `start`, and after a `--` among or right behind them. */
export function skipValues(tokens: Tokens, start: number, count: number): number {
  return start + count + (holdsSeparator(tokens, start, start + count + 1) ? 1 : 0);
}

/** Where each action's strings end, if the stretch has the tokens from `start` up to `limit`. */
export function share(stretch: Stretch, tokens: Tokens, start: number, limit: number): number[] {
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

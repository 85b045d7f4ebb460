// Positionals after one that swallows options get what they need from as late in the command line as possible.
import type { Action } from '../model/action.js';
import { swallowsOptions } from './nargs.js';
import { needOf, type Stretch, share, skipValues } from './stretches.js';
import type { Tokens } from './tokens.js';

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

/** Where the strings end of `head`, which ends with a swallowing positional, and of as many `later` ones as fit. */
export function shareAround(head: Stretch, later: readonly Action[], tokens: Tokens, start: number): number[] {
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

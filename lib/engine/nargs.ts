// How many strings an argument takes.

import type { Action } from '../model/action.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS } from '../model/constants.js';
import { ArgumentError } from '../model/errors.js';
import type { Traits } from '../model/versions.js';
import { say } from '../text/translation.js';
import type { Tokens } from './tokens.js';

export function fewestValues({ nargs }: Action): number {
  if (typeof nargs === 'number') return nargs;
  return !nargs || nargs === ONE_OR_MORE || nargs === PARSER ? 1 : 0;
}

export function mostValues({ nargs }: Action): number {
  if (typeof nargs === 'number') return nargs;
  return !nargs || nargs === OPTIONAL ? 1 : nargs === SUPPRESS ? 0 : Infinity;
}

/** Whether it takes options too, as if they were values. */
export const swallowsOptions = ({ nargs }: Action): boolean => nargs === REMAINDER || nargs === PARSER;

function missingValues(action: Action): ArgumentError {
  const nargs = action.nargs ?? undefined;
  const message =
    nargs === undefined
      ? say('expectedOne')
      : nargs === ONE_OR_MORE
        ? say('expectedAtLeastOne')
        : say('expectedCount', nargs);
  return new ArgumentError(action, message, 'missing_value');
}

/** How many values an option takes of the one that is attached to it. */
export function attachedCount(action: Action): number {
  if (fewestValues(action) > 1) throw missingValues(action);
  return Math.min(mostValues(action), 1);
}

/** Where the values of an option end, given where they start. */
export function endOfOptionValues(
  action: Action,
  { options, separator }: Tokens,
  start: number,
  traits: Traits,
): number {
  if (action.nargs === REMAINDER && traits.remainderTakesSeparator) return options.length;
  const limit = Math.min(separator < 0 ? options.length : separator, start + mostValues(action));
  // A fixed count takes whatever follows, options too; `PARSER` does once it has had one value.
  const takesAnything = typeof action.nargs === 'number' || action.nargs === REMAINDER;
  let end = start;
  while (end < limit && (takesAnything || options[end] === undefined || (action.nargs === PARSER && end > start)))
    end++;
  if (end - start < fewestValues(action)) throw missingValues(action);
  return end;
}

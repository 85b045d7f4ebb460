// How many strings an argument takes.

import type { Action } from '../model/action.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS } from '../model/constants.js';
import type { Tokens } from './tokens.js';
import { missingValues } from './usage-errors.js';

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

/** Where the values of an option end, given where they start. */
export function endOfOptionValues(action: Action, { options, separator }: Tokens, start: number): number {
  const limit = Math.min(separator < 0 ? options.length : separator, start + mostValues(action));
  // A fixed count takes whatever follows, options too; `PARSER` does once it has had one value.
  const takesAnything = typeof action.nargs === 'number' || action.nargs === REMAINDER;
  let end = start;
  while (end < limit && (takesAnything || options[end] === undefined || (action.nargs === PARSER && end > start)))
    end++;
  if (end - start < fewestValues(action)) throw missingValues(action);
  return end;
}

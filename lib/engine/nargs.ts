// How many strings an argument takes.

import type { Action } from '../model/action.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS } from '../model/constants.js';
import { currentDialect } from '../model/dialect.js';
import type { ArgumentError } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { type Phrase, usageError } from '../model/usage-errors.js';
import type { Traits } from '../model/versions.js';
import { namesOption, type Tokens } from './tokens.js';

export function fewestValues({ nargs }: Action): number {
  if (typeof nargs === 'number') return nargs;
  return !nargs || nargs === ONE_OR_MORE || nargs === PARSER ? 1 : 0;
}

export function mostValues({ nargs }: Action): number {
  if (typeof nargs === 'number') return nargs;
  return !nargs || nargs === OPTIONAL ? 1 : nargs === SUPPRESS ? 0 : Infinity;
}

/** Whether the argument takes the rest of the line, options included. */
export const swallowsOptions = ({ nargs }: Action): boolean => nargs === REMAINDER || nargs === PARSER;

/** `metDash` says that the next string was probably meant as the value, but starts with a dash. */
function missingValues(action: Action, metDash = false): ArgumentError {
  const nargs = action.nargs ?? undefined;
  const message: Phrase =
    nargs === undefined
      ? { id: 'expectedOne' }
      : nargs === ONE_OR_MORE
        ? { id: 'expectedAtLeastOne' }
        : { id: 'expectedCount', values: [nargs] };
  const isExplained = metDash && nargs === undefined && currentDialect().style.explainsDashValues;
  const detail: Phrase = { id: 'dashValueHint', values: [action.option_strings.at(-1) as string] };
  return usageError({
    code: 'missing_value',
    action,
    message: isExplained ? { id: 'withDetail', values: { message, detail } } : message,
  });
}

/** Whether an option takes the value attached to it, as 1 or 0. Throws if the option needs more than one value. */
export function attachedCount(action: Action): number {
  if (fewestValues(action) > 1) throw missingValues(action);
  return Math.min(mostValues(action), 1);
}

/** Whether an option that has had `count` values takes the string at `position`, which looks like an option. */
function takesOptionAt(action: Action, tokens: Tokens, position: number, count: number): boolean {
  // A numeric `nargs` and `REMAINDER` take whatever follows. `PARSER` does so after its first value.
  if (typeof action.nargs === 'number' || action.nargs === REMAINDER || (action.nargs === PARSER && count > 0))
    return true;
  return factsOf(action).allow_dash_values === true && (count < fewestValues(action) || !namesOption(tokens, position));
}

/** Where the values of an option end, given where they start. */
export function endOfOptionValues(action: Action, tokens: Tokens, start: number, traits: Traits): number {
  const { options, separator } = tokens;
  if (action.nargs === REMAINDER && traits.remainderTakesSeparator) return options.length;
  const limit = Math.min(separator < 0 ? options.length : separator, start + mostValues(action));
  let end = start;
  while (end < limit && (options[end] === undefined || takesOptionAt(action, tokens, end, end - start))) end++;
  if (end - start < fewestValues(action)) throw missingValues(action, end < limit && !namesOption(tokens, end));
  return end;
}

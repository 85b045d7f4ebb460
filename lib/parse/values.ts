// From an argument's strings to the value that its action receives.
import type { Action } from '../model/action.js';
import { isChoice, printable, shownChoices, visibleChoices } from '../model/choices.js';
import { OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../model/constants.js';
import { ArgumentError } from '../model/errors.js';
import { closestMatch } from '../text/close-match.js';
import { repr, str } from '../text/repr.js';

/** The two steps that a parser's subclass may override. */
export interface ValueHooks {
  _get_value(action: Action, text: string): unknown;
  _check_value(action: Action, value: unknown): void;
}

/** The action is not to be called. `SUPPRESS` cannot say so, because a user may type that string. */
export const NO_VALUE: unique symbol = Symbol('no value');

export function singleValue(hooks: ValueHooks, action: Action, text: string): unknown {
  const value = hooks._get_value(action, text);
  hooks._check_value(action, value);
  return value === SUPPRESS && text !== SUPPRESS ? NO_VALUE : value;
}

export function valuesFor(hooks: ValueHooks, action: Action, texts: readonly string[]): unknown {
  const { nargs } = action;
  if (nargs === SUPPRESS) return NO_VALUE;
  if (texts.length === 1 && (nargs === undefined || nargs === OPTIONAL))
    return singleValue(hooks, action, texts[0] as string);
  if (texts.length === 0) {
    const isPositional = action.option_strings.length === 0;
    if (nargs !== OPTIONAL && !(nargs === ZERO_OR_MORE && isPositional)) return [];
    const fallback = (isPositional ? action.default : action.const) ?? undefined;
    if (fallback === SUPPRESS) return NO_VALUE;
    if (nargs === ZERO_OR_MORE) return fallback ?? [];
    return typeof fallback === 'string' ? hooks._get_value(action, fallback) : fallback;
  }
  const values = texts.map((text) => hooks._get_value(action, text));
  const checked = nargs === REMAINDER ? 0 : nargs === PARSER ? 1 : values.length;
  for (let index = 0; index < checked; index++) hooks._check_value(action, values[index]);
  return values;
}

export function checkChoice(action: Action, value: unknown, suggest: boolean): void {
  if (action.choices === undefined || action.choices === null || isChoice(action.choices, value)) return;
  const shown = shownChoices(action);
  const comparable = typeof value === 'string' && visibleChoices(action).every((choice) => typeof choice === 'string');
  const closest = suggest && comparable ? closestMatch(value, shown) : undefined;
  const hint = closest === undefined ? '' : `, maybe you meant ${repr(closest)}?`;
  const message = `invalid choice: ${repr(str(printable(action, value)))}${hint} (choose from ${shown.map(repr).join(', ')})`;
  throw new ArgumentError(action, message, 'invalid_choice');
}

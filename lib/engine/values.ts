// From an argument's strings to the value that its action receives.
import type { Action } from '../model/action.js';
import { isChoice } from '../model/choices.js';
import { OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../model/constants.js';
import { ArgumentError } from '../model/errors.js';
import { extrasOf, unlessSecret } from '../model/extra-options.js';
import { printable, shownChoices, visibleChoices } from '../model/naming.js';
import { closestMatch } from '../text/close-match.js';
import { repr, str } from '../text/repr.js';
import { say } from '../text/translation.js';

/** The two steps that a parser's subclass may override. */
export interface ValueHooks {
  _get_value(action: Action, text: string): unknown;
  _check_value(action: Action, value: unknown): void;
}

/** The action is not to be called. `SUPPRESS` cannot say so, because a user may type that string. */
export const NO_VALUE: unique symbol = Symbol('no value');

export function checkChoice(action: Action, value: unknown, suggest: boolean): void {
  const choices = action.choices ?? undefined;
  if (choices === undefined || isChoice(choices, value)) return;
  const shown = shownChoices(action);
  const comparable = typeof value === 'string' && visibleChoices(action).every((choice) => typeof choice === 'string');
  const closest = suggest && comparable && !extrasOf(action).secret ? closestMatch(value, shown) : undefined;
  const values = {
    value: unlessSecret(action, str(printable(action, value))),
    closest,
    choices: shown.map(repr).join(', '),
  };
  throw new ArgumentError(
    action,
    say(closest === undefined ? 'invalidChoice' : 'invalidChoiceNear', values),
    'invalid_choice',
  );
}

function singleValue(hooks: ValueHooks, action: Action, text: string): unknown {
  const value = hooks._get_value(action, text);
  hooks._check_value(action, value);
  return value === SUPPRESS && text !== SUPPRESS ? NO_VALUE : value;
}

/** What stands in for values that may be left out, and were. */
function fallbackValue(hooks: ValueHooks, action: Action): unknown {
  const fallback = (action.option_strings.length === 0 ? action.default : action.const) ?? undefined;
  if (fallback === SUPPRESS) return NO_VALUE;
  if (action.nargs === ZERO_OR_MORE) return fallback ?? [];
  return typeof fallback === 'string' ? hooks._get_value(action, fallback) : fallback;
}

export function valuesFor(hooks: ValueHooks, action: Action, texts: readonly string[]): unknown {
  const nargs = action.nargs ?? undefined;
  if (nargs === SUPPRESS) return NO_VALUE;
  if (texts.length === 1 && (nargs === undefined || nargs === OPTIONAL))
    return singleValue(hooks, action, texts[0] as string);
  if (texts.length === 0)
    return nargs === OPTIONAL || (nargs === ZERO_OR_MORE && action.option_strings.length === 0)
      ? fallbackValue(hooks, action)
      : [];
  const values = texts.map((text) => hooks._get_value(action, text));
  const checked = nargs === REMAINDER ? 0 : nargs === PARSER ? 1 : values.length;
  for (let index = 0; index < checked; index++) hooks._check_value(action, values[index]);
  return values;
}

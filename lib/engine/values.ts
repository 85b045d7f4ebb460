// From an argument's strings to the value that its action receives.

import type { Action } from '../model/action.js';
import { isChoice } from '../model/choices.js';
import { isSubcommands } from '../model/commands.js';
import { OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../model/constants.js';
import { convert } from '../model/converters.js';
import { SHARED } from '../model/definitions.js';
import { currentDialect } from '../model/dialect.js';
import { factsOf, HIDDEN } from '../model/facts.js';
import { printable, shownChoices, visibleChoices } from '../model/naming.js';
import { type Fault, masked, usageError } from '../model/usage-errors.js';
import { after, andThen, collect, type Eventual, each, Pending } from '../model/waiting.js';
import { closestMatch } from '../text/close-match.js';
import { repr, str } from '../text/repr.js';
import type { Level, Parse } from './record.js';

/** The part of a level that converting needs. Hooks such as `_get_values` can be called with no parse running. */
export interface Converting extends Pick<Level, 'parser' | 'overrides'> {
  readonly parse: Pick<Parse, 'waits' | 'callHook'>;
}

/** Means that the action must not be called. `SUPPRESS` cannot mean that, because a user may type that string. */
export const NO_VALUE: unique symbol = Symbol('no value');

/** The error for a value that is not among the choices. `input` is the string that `value` was converted from. */
export function invalidChoice(action: Action, value: unknown, suggest: boolean, input?: string): Fault {
  const shown = str(printable(action, value));
  const choices = shownChoices(action);
  const comparable = typeof value === 'string' && visibleChoices(action).every((choice) => typeof choice === 'string');
  const typed = { input: input ?? shown, shown };
  const isOpen = masked(typed.input, action) === typed.input;
  const closest = suggest && comparable && isOpen ? closestMatch(value, choices) : undefined;
  const values = {
    value: typed,
    closest: closest ?? '',
    choices: factsOf(action).secret ? HIDDEN : choices.map(repr).join(', '),
  };
  if (isSubcommands(action) && currentDialect().style.listsCommands)
    return {
      code: 'invalid_choice',
      action,
      isUnlabelled: true,
      message: { id: closest ? 'noSuchCommandNear' : 'noSuchCommand', values },
    };
  const id = closest === undefined ? 'invalidChoice' : 'invalidChoiceNear';
  return { code: 'invalid_choice', action, message: { id, values } };
}

export function checkChoice(action: Action, value: unknown, suggest: boolean, input?: string): void {
  const choices = action.choices ?? undefined;
  if (choices !== undefined && !isChoice(choices, value))
    throw usageError(invalidChoice(action, value, suggest, input));
}

/** Converts one string with the action's `type`. */
export function converted({ parser, overrides, parse }: Converting, action: Action, text: string): Eventual<unknown> {
  const { value } = overrides;
  if (value) return parse.callHook(() => value(action, text));
  return convert(action, text, parser[SHARED].registeredTypes, parse.waits);
}

function checked(
  { parser, overrides, parse }: Converting,
  action: Action,
  value: unknown,
  text: string,
): Eventual<void> {
  const { check } = overrides;
  return check
    ? parse.callHook(() => void check(action, value))
    : checkChoice(action, value, parser.suggest_on_error, text);
}

function accepted(level: Converting, action: Action, text: string, value: unknown): Eventual<unknown> {
  return andThen(checked(level, action, value, text), value === SUPPRESS && text !== SUPPRESS ? NO_VALUE : value);
}

/** One string, converted and checked against the choices. */
export function singleValue(level: Converting, action: Action, text: string): Eventual<unknown> {
  const value = converted(level, action, text);
  if (value instanceof Pending) return after(value, accepted.bind(undefined, level, action, text));
  return accepted(level, action, text, value);
}

/** The value of an argument that got no strings: a positional's `default`, or an option's `const`. */
function fallbackValue(level: Converting, action: Action): Eventual<unknown> {
  const fallback = (action.option_strings.length === 0 ? action.default : action.const) ?? undefined;
  if (fallback === SUPPRESS) return NO_VALUE;
  if (action.nargs === ZERO_OR_MORE) return fallback ?? [];
  return typeof fallback === 'string' ? converted(level, action, fallback) : fallback;
}

function listValue(level: Converting, action: Action, texts: readonly string[]): Eventual<unknown> {
  const { nargs } = action;
  const isFree = nargs === REMAINDER || ((action.choices ?? undefined) === undefined && !level.overrides.check);
  return after(
    collect(texts, (text) => converted(level, action, text)),
    (values) => {
      if (isFree) return values;
      let index = 0;
      const checking = each(nargs === PARSER ? texts.slice(0, 1) : texts, (text) =>
        checked(level, action, values[index++], text),
      );
      return andThen(checking, values);
    },
  );
}

/** What `_get_values` gives when it is not overridden. */
export function stockValues(level: Converting, action: Action, texts: readonly string[]): Eventual<unknown> {
  const nargs = action.nargs ?? undefined;
  if (nargs === SUPPRESS) return NO_VALUE;
  if (texts.length === 1 && (nargs === undefined || nargs === OPTIONAL))
    return singleValue(level, action, texts[0] as string);
  if (texts.length > 0) return listValue(level, action, texts);
  return nargs === OPTIONAL || (nargs === ZERO_OR_MORE && action.option_strings.length === 0)
    ? fallbackValue(level, action)
    : [];
}

export function valuesFor(level: Converting, action: Action, texts: readonly string[]): Eventual<unknown> {
  const { values } = level.overrides;
  return values ? level.parse.callHook(() => values(action, texts)) : stockValues(level, action, texts);
}

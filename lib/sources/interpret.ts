// Reads a source's value as the occurrences of an argument that would have given it.

import {
  _AppendAction,
  _AppendConstAction,
  _CountAction,
  _ExtendAction,
  _StoreConstAction,
  _StoreFalseAction,
  _StoreTrueAction,
  type Action,
  ArgumentError,
  BooleanOptionalAction,
  OPTIONAL,
  SUPPRESS,
} from '../index.js';
import type { Outcome } from '../seam.js';
import { fewestValues, mostValues, setValue, takesNumbers } from '../seam.js';
import { isPlainObject, ownText } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { plainData, WrittenNumber } from './written-number.js';

export interface Interpretation {
  /** The argument that counts as given; none for a flag that is switched off. */
  readonly chosen: Action | undefined;
  apply(outcome: Outcome): void;
}

const invalid = (action: Action, message: string): ArgumentError => new ArgumentError(action, message, 'invalid_value');

/** Whether it has no text that stands for it. */
const isOpaque = (value: unknown): boolean =>
  typeof value === 'function' || isPlainObject(value) || (!Array.isArray(value) && ownText(value) === undefined);

function textOf(action: Action, value: unknown): string {
  if (value instanceof WrittenNumber) return takesNumbers(action) ? String(value.value) : value.text;
  if (value instanceof Date) return value.toISOString().replace('.000', '');
  const isData = Array.isArray(value) || isPlainObject(value);
  // A converter such as JSON.parse gets nested data in the form that it would get it on the command line.
  if (isData && typeof action.type !== 'string' && action.type !== undefined) {
    return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item));
  }
  if (isData || isOpaque(value) || value === null || value === undefined)
    throw invalid(action, `expected one value, not ${repr(plainData(value))}`);
  return String(value);
}

function listOf(value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return [...value];
  if (typeof value !== 'string') return [value];
  return value.trim() === '' ? [] : value.split(',').map((item) => item.trim());
}

export const isOff = (value: unknown): boolean => /^(no|false|off|0)$/i.test(String(value).trim());

function switchOf(action: Action, value: unknown): boolean | undefined {
  const text = textOf(action, value).trim();
  return /^(yes|true|on|1)$/i.test(text) ? true : isOff(text) ? false : undefined;
}

function requireSwitch(action: Action, value: unknown): boolean {
  const on = switchOf(action, value);
  if (on !== undefined) return on;
  throw invalid(
    action,
    `invalid flag value: ${repr(textOf(action, value))} (choose from yes/no, true/false, on/off, 1/0)`,
  );
}

/** Starts `dest` from `start`, then lets each action occur with its strings. */
function replay(
  first: Action,
  start: unknown,
  occurrences: readonly (readonly [Action, readonly string[]])[],
): Interpretation {
  return {
    chosen: occurrences[0]?.[0],
    apply(outcome): void {
      if (start === SUPPRESS) delete outcome.namespace[first.dest];
      else setValue(outcome.namespace, first.dest, start);
      for (const [action, texts] of occurrences) outcome.take(action, texts, action.option_strings[0]);
    },
  };
}

/** Stores the value as it is. */
function store(action: Action, value: unknown, chosen: Action | undefined): Interpretation {
  return {
    chosen,
    apply(outcome): void {
      if (chosen) outcome.take(chosen, [], chosen.option_strings[0]);
      setValue(outcome.namespace, action.dest, value);
    },
  };
}

function interpretValues(action: Action, value: unknown): Interpretation {
  const single = action.nargs === undefined || action.nargs === OPTIONAL;
  // An object can stand in for a default that is one, since neither could be typed.
  if (action.type === undefined && isOpaque(action.default) && isOpaque(value))
    return store(action, plainData(value), undefined);
  const occurrence = (given: unknown): [Action, string[]] => {
    const texts = (single ? [given] : listOf(given)).map((item) => textOf(action, item));
    if (texts.length >= fewestValues(action) && texts.length <= mostValues(action)) return [action, texts];
    const expected = typeof action.nargs === 'number' ? action.nargs : 'at least 1';
    throw new ArgumentError(
      action,
      `expected ${expected} value${fewestValues(action) === 1 ? '' : 's'}, not ${texts.length}`,
      'missing_value',
    );
  };
  const isEmpty = listOf(value).length === 0;
  if (action instanceof _AppendAction) {
    const items = listOf(value);
    const size = action instanceof _ExtendAction && typeof action.nargs === 'number' ? action.nargs : undefined;
    const chunks =
      size &&
      Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
    return replay(action, [], (single || items.every(Array.isArray) ? items : chunks || [items]).map(occurrence));
  }
  // An empty list is a value, whereas a positional that gets no strings falls back on its default.
  if (!single && isEmpty && fewestValues(action) === 0) return store(action, [], undefined);
  return replay(action, action.default, [occurrence(value)]);
}

const isBoolean = (action: Action): boolean =>
  action instanceof _StoreTrueAction || action instanceof _StoreFalseAction || action instanceof BooleanOptionalAction;

/** Flags that store constants are picked by their constant, and a lone one also by yes or no. */
function interpretConstants(actions: readonly Action[], first: Action, value: unknown): Interpretation {
  const appends = first instanceof _AppendConstAction;
  const texts = (appends ? listOf(value) : [value]).map((item) => textOf(first, item));
  const picked = texts.map((text) => actions.find((action) => String(action.const) === text.trim()));
  const start = appends ? [] : first.default;
  if (picked.every((action) => action !== undefined))
    return replay(
      first,
      start,
      picked.map((action) => [action, []]),
    );
  if (actions.length === 1) return interpretSwitch(first, value);
  const choices = actions.map((action) => repr(String(action.const))).join(', ');
  throw new ArgumentError(
    first,
    `invalid choice: ${repr(texts[picked.indexOf(undefined)])} (choose from ${choices})`,
    'invalid_choice',
  );
}

const interpretSwitch = (action: Action, value: unknown): Interpretation =>
  replay(action, action.default, requireSwitch(action, value) ? [[action, []]] : []);

function interpretCount(action: Action, value: unknown): Interpretation {
  const text = textOf(action, value).trim();
  const count = /^\d{1,15}$/.test(text) ? Number(text) : Number(switchOf(action, value));
  if (Number.isNaN(count)) throw invalid(action, `invalid count value: ${repr(text)}`);
  return store(action, count, count > 0 ? action : undefined);
}

/** `actions` share one dest, and `value` is what that dest is to hold. `variable` is their own `env`, if it gave the value. */
export function interpret(actions: readonly Action[], value: unknown, variable: string | undefined): Interpretation {
  const first = actions.find((action) => action.nargs !== 0) ?? (actions[0] as Action);
  if (first.nargs !== 0) return interpretValues(first, value);
  if (actions.every(isBoolean)) {
    // `NO_COLOR=1` on `--no-color` means the flag, which makes the dest `color` false.
    const isNegated =
      /(^|_)NO_/.test(variable ?? '') &&
      !/(^|_)no_/.test(first.dest) &&
      actions.some((action) => action.const !== true);
    const on = requireSwitch(first, value) !== isNegated;
    return store(
      first,
      on,
      actions.find((action) => (action.const ?? true) === on),
    );
  }
  const counter = actions.find((action) => action instanceof _CountAction);
  if (counter) return interpretCount(counter, value);
  const storesConstant = first instanceof _StoreConstAction || first instanceof _AppendConstAction;
  return storesConstant ? interpretConstants(actions, first, value) : interpretSwitch(first, value);
}

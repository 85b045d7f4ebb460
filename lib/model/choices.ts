import { isPlainObject } from '../text/objects.js';
import { asFloats, str } from '../text/repr.js';
import type { Action } from './action.js';

/** Any iterable, or an object or `Map` whose keys are the choices. */
export type Choices = Iterable<unknown> | object;

export function listChoices(choices: Choices): readonly unknown[] {
  if (Array.isArray(choices)) return choices;
  if (choices instanceof Map) return [...choices.keys()];
  return typeof choices === 'string' || Symbol.iterator in choices
    ? [...(choices as Iterable<unknown>)]
    : Object.keys(choices);
}

/** A value ready for printing: the numbers of a `'float'` argument print as floats. */
export const printable = (action: Action, value: unknown): unknown =>
  action.type === 'float' ? asFloats(value) : value;

/** The choices that help and errors may mention. */
export function visibleChoices(action: Action): readonly unknown[] {
  const hidden = action._hidden_choices;
  const all = listChoices(action.choices ?? []);
  return hidden?.size ? all.filter((choice) => !hidden.has(choice)) : all;
}

export const shownChoices = (action: Action): string[] =>
  visibleChoices(action).map((choice) => str(printable(action, choice)));

const isNumeric = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint';

/** Python's `==`, for the values that a command line gives. */
export function equalValues(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (isNumeric(left) && isNumeric(right)) return left <= right && left >= right;
  if (!Array.isArray(left) || !Array.isArray(right)) return false;
  return left.length === right.length && left.every((item, index) => equalValues(item, right[index]));
}

export function isChoice(choices: Choices, value: unknown): boolean {
  if (Array.isArray(choices)) {
    if (typeof value === 'string') return choices.includes(value);
  } else if (choices instanceof Set || choices instanceof Map) {
    if (choices.has(value)) return true;
  } else if (isPlainObject(choices)) {
    if ((typeof value === 'string' || isNumeric(value)) && Object.hasOwn(choices, String(value))) return true;
  }
  return listChoices(choices).some((choice) => equalValues(choice, value));
}

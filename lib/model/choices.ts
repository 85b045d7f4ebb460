import { isPlainObject } from '../text/objects.js';

/** Any iterable, or an object or `Map` whose keys are the choices. */
export type Choices = Iterable<unknown> | object;

export function listChoices(choices: Choices): readonly unknown[] {
  if (Array.isArray(choices)) return choices;
  if (choices instanceof Map) return [...choices.keys()];
  return typeof choices === 'string' || Symbol.iterator in choices
    ? [...(choices as Iterable<unknown>)]
    : Object.keys(choices);
}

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

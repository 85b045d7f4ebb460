// Choices compared by value, for when looking one up as it is has failed.
import { isPlainObject } from '../text/objects.js';
import { type Choices, lasting } from './choices.js';

export function listChoices(choices: Choices): readonly unknown[] {
  if (Array.isArray(choices)) return choices;
  if (choices instanceof Map) return [...choices.keys()];
  return typeof choices === 'string' || Symbol.iterator in choices
    ? [...(lasting(choices) as Iterable<unknown>)]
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

export function hasEqualChoice(choices: Choices, value: unknown): boolean {
  // An object's keys are strings even where they were written as numbers.
  if (isPlainObject(choices) && isNumeric(value) && Object.hasOwn(choices, String(value))) return true;
  return listChoices(choices).some((choice) => equalValues(choice, value));
}

import { isPlainObject } from '../text/objects.js';
import { hasEqualChoice } from './equality.js';

/** Any iterable, or an object or `Map` whose keys are the choices. */
export type Choices = Iterable<unknown> | object;

const drained = new WeakMap<object, readonly unknown[]>();

/** An iterator gives its items only once, so they are kept for every later use of it. */
export function lasting(choices: Choices): Choices {
  if (typeof (choices as Partial<Iterator<unknown>>).next !== 'function' || !(Symbol.iterator in choices))
    return choices;
  if (!drained.has(choices)) drained.set(choices, [...(choices as Iterable<unknown>)]);
  return drained.get(choices) as Choices;
}

function holds(choices: Choices, value: unknown): boolean {
  if (Array.isArray(choices)) return choices.includes(value) && !Number.isNaN(value);
  if (choices instanceof Set || choices instanceof Map) return choices.has(value);
  return typeof value === 'string' && isPlainObject(choices) && Object.hasOwn(choices, value);
}

export const isChoice = (choices: Choices, value: unknown): boolean =>
  holds(choices, value) || hasEqualChoice(choices, value);

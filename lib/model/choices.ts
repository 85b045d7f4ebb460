import { isPlainObject } from '../text/objects.js';
import { hasEqualChoice } from './equality.js';

/** Any iterable, or an object or `Map` whose keys are the choices. */
export type Choices = Iterable<unknown> | object;

function holds(choices: Choices, value: unknown): boolean {
  if (Array.isArray(choices)) return choices.includes(value) && !Number.isNaN(value);
  if (choices instanceof Set || choices instanceof Map) return choices.has(value);
  return typeof value === 'string' && isPlainObject(choices) && Object.hasOwn(choices, value);
}

export const isChoice = (choices: Choices, value: unknown): boolean =>
  holds(choices, value) || hasEqualChoice(choices, value);

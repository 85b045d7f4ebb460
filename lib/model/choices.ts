// The many things that can stand as `choices`: what they hold, and whether a value is among it.
import { isPlainObject, ownText } from '../text/objects.js';

/** Any iterable, an object or `Map` whose keys are the choices, an enum, or a container with `has` or `includes`. */
export type Choices = Iterable<unknown> | object;

const drained = new WeakMap<object, readonly unknown[]>();

/** An iterator gives its items only once, so they are kept for every later use of it. */
export function lasting(choices: Choices): Choices {
  if (typeof (choices as Partial<Iterator<unknown>>).next !== 'function' || !(Symbol.iterator in choices))
    return choices;
  if (!drained.has(choices)) drained.set(choices, [...(choices as Iterable<unknown>)]);
  return drained.get(choices) as Choices;
}

type Membership = (value: unknown) => unknown;

const BUILT_IN_TESTS: readonly unknown[] = [Array.prototype.includes, Set.prototype.has, Map.prototype.has];

/** A container's own test of membership. A table of handlers may have one named `has`, and is not asked. */
function ownTest(choices: Choices): Membership | undefined {
  if (typeof choices === 'string') return undefined;
  const { has, includes } = choices as { has?: unknown; includes?: unknown };
  const test = typeof has === 'function' ? has : includes;
  if (typeof test !== 'function' || BUILT_IN_TESTS.includes(test)) return undefined;
  const isHandler = ([key, value]: [string, unknown]): boolean =>
    typeof value === 'function' && !['has', 'includes', 'toString'].includes(key);
  const isTable = isPlainObject(choices) && !(Symbol.iterator in choices) && Object.entries(choices).some(isHandler);
  return isTable ? undefined : (test as Membership);
}

/** Whether the key is a number that TypeScript has added to an enum, to lead back to a member's name. */
export function isEnumNumber(choices: Record<string, unknown>, key: string): boolean {
  const name = choices[key];
  return typeof name === 'string' && typeof choices[name] === 'number' && String(choices[name]) === key;
}

/** Of a numeric enum, its names; with `numeric`, its numbers. */
export function listChoices(choices: Choices, numeric = false): readonly unknown[] {
  if (Array.isArray(choices)) return choices;
  if (choices instanceof Map) return [...choices.keys()];
  if (typeof choices === 'string' || Symbol.iterator in choices) return [...(lasting(choices) as Iterable<unknown>)];
  if (ownTest(choices)) return [ownText(choices) ?? '...'];
  const keys = Object.keys(choices);
  const numbers = new Set(keys.filter((key) => isEnumNumber(choices as Record<string, unknown>, key)));
  return numeric && numbers.size > 0 ? Array.from(numbers, Number) : keys.filter((key) => !numbers.has(key));
}

/** Whether its choices cannot be written down as a list. */
export const isContainer = (choices: Choices): boolean => ownTest(choices) !== undefined;

const isNumeric = (value: unknown): value is number | bigint => typeof value === 'number' || typeof value === 'bigint';

/** Python's `==`, for the values that a command line gives. */
export function equalValues(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (isNumeric(left) && isNumeric(right)) return left <= right && left >= right;
  if (!Array.isArray(left) || !Array.isArray(right)) return false;
  return left.length === right.length && left.every((item, index) => equalValues(item, right[index]));
}

function holdsAsItIs(choices: Choices, value: unknown): boolean {
  if (Array.isArray(choices)) return choices.includes(value) && !Number.isNaN(value);
  if (choices instanceof Set || choices instanceof Map) return choices.has(value);
  if (!isPlainObject(choices)) return false;
  // An object's keys are strings even where they were written as numbers.
  if (isNumeric(value)) return Object.hasOwn(choices, String(value));
  return typeof value === 'string' && Object.hasOwn(choices, value) && !isEnumNumber(choices, value);
}

export function isChoice(choices: Choices, value: unknown): boolean {
  const test = ownTest(choices);
  if (test) return Boolean(test.call(choices, value));
  return holdsAsItIs(choices, value) || listChoices(choices).some((choice) => equalValues(choice, value));
}

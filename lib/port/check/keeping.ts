// An action may change a default in place. Each command line has to start as the program's only one would.
import { isPlainObject } from '../../text/objects.js';
import { isStub } from './values.js';

const DEEPEST = 4;

/** What puts each array, set, map and plain object in there back as it is now. */
export function restorers(value: unknown, depth = 0): (() => void)[] {
  if (typeof value !== 'object' || value === null || depth > DEEPEST || isStub(value)) return [];
  const within = (items: readonly unknown[]): (() => void)[] => items.flatMap((item) => restorers(item, depth + 1));
  if (Array.isArray(value)) {
    const items = [...value];
    return Object.isFrozen(value)
      ? []
      : [() => Object.assign(value, items, { length: items.length }), ...within(items)];
  }
  if (value instanceof Set || value instanceof Map) {
    const entries = [...value.entries()];
    const restore = (): void => {
      value.clear();
      for (const [key, item] of entries) value instanceof Set ? value.add(item) : value.set(key, item);
    };
    return [restore, ...within(entries.map(([, item]) => item))];
  }
  if (depth > 0 && !isPlainObject(value)) return [];
  const entries = new Map(Object.entries(value));
  const restore = (): void => {
    for (const key of Object.keys(value)) if (!entries.has(key)) Reflect.deleteProperty(value, key);
    for (const [key, item] of entries) if (Reflect.get(value, key) !== item) Reflect.set(value, key, item);
  };
  return [restore, ...within([...entries].flatMap(([key, item]) => (key === 'choices' ? [] : [item])))];
}

/** A copy that restoring leaves alone. */
export function snapshot(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null || depth > DEEPEST + 1 || isStub(value)) return value;
  const copy = (item: unknown): unknown => snapshot(item, depth + 1);
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof Set) return new Set(value);
  if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, copy(item)]));
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
    : value;
}

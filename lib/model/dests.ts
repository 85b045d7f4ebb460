// A caller's own object does inherit `toString`, `__proto__` and the like, so dests are read and written through these.
import type { Namespace } from './namespace.js';

export function hasValue(namespace: Namespace, dest: string): boolean {
  return dest in namespace && (!(dest in Object.prototype) || Object.hasOwn(namespace, dest));
}

export function getValue(namespace: Namespace, dest: string): unknown {
  const value: unknown = namespace[dest];
  return value === undefined || value === null || !hasValue(namespace, dest) ? undefined : value;
}

export function setValue(namespace: Namespace, dest: string, value: unknown): void {
  if (dest !== '__proto__') namespace[dest] = value;
  else Object.defineProperty(namespace, dest, { value, writable: true, enumerable: true, configurable: true });
}

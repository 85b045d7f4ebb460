import { callText, printAs } from '../text/repr.js';

/** A parse's result. Its values are its own keys, and it inherits no name that a dest could collide with. */
export class Namespace {
  // biome-ignore lint/suspicious/noExplicitAny: as in Python, nothing is known about an untyped parser's values
  [dest: string]: any;

  constructor(values?: object) {
    if (values) Object.assign(this, values);
  }
}

Object.setPrototypeOf(Namespace.prototype, null);
Reflect.deleteProperty(Namespace.prototype, 'constructor');
printAs(Namespace.prototype, (namespace) => {
  const subclass: unknown = Object.getPrototypeOf(namespace).constructor;
  return callText(typeof subclass === 'function' ? subclass.name : 'Namespace', Object.entries(namespace));
});

// A caller's own object does inherit `toString`, `__proto__` and the like, so dests are read and written through these.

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

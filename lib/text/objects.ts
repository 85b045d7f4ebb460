export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

/** Makes `String(x)`, template literals and `console.log(x)` print `describe(x)`, without taking a string key. */
export function printAs<T extends object>(prototype: T, describe: (instance: T) => string): void {
  function value(this: T): string {
    return describe(this);
  }
  for (const key of [Symbol.toPrimitive, Symbol.for('nodejs.util.inspect.custom')]) {
    Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
}

/** Without the keys that are `undefined`. */
export const definedOnly = (object: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));

/** What `String` makes of it, unless that is only `[object Object]` or the like. */
export function ownText(value: unknown): string | undefined {
  const text = String(value);
  return typeof value === 'object' && text.startsWith('[object ') ? undefined : text;
}

const CONVERSION_FUNCTIONS: readonly unknown[] = [Number, String, Boolean, BigInt, Symbol];

/** Classes have a fixed `prototype`; most of those compiled to plain functions at least have methods on theirs. */
export function isClass(callable: object): boolean {
  const prototype = Object.getOwnPropertyDescriptor(callable, 'prototype');
  const constructs = prototype?.value && (!prototype.writable || Reflect.ownKeys(prototype.value).length > 1);
  return Boolean(constructs) && !CONVERSION_FUNCTIONS.includes(callable);
}

/** One column of a table whose rows are lists. */
export const columnOf = <Row extends string>(
  table: Record<Row, readonly boolean[]>,
  column: number,
): Record<Row, boolean> =>
  Object.fromEntries(Object.entries<readonly boolean[]>(table).map(([name, row]) => [name, row[column]])) as Record<
    Row,
    boolean
  >;

import { snakeCase } from '../text/names.js';
import { isPlainObject } from '../text/objects.js';

export type Table = Readonly<Record<string, unknown>>;

/** The table's key for `name`, however its words are joined. */
export function keyIn(table: Table, name: string): string | undefined {
  if (Object.hasOwn(table, name)) return name;
  const wanted = snakeCase(name);
  return Object.keys(table).find((key) => snakeCase(key) === wanted);
}

export function entryOf(table: unknown, name: string): unknown {
  const key = isPlainObject(table) ? keyIn(table, name) : undefined;
  return key === undefined ? undefined : (table as Table)[key];
}

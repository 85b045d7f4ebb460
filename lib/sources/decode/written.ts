// What files hold besides plain data, and how data is shown in errors.
import type { ArgumentError } from '../../index.js';
import { isPlainObject } from '../../text/objects.js';
import { repr } from '../../text/repr.js';

/** A value with its spelling in the file, so that an argument that takes text gets `1.10` and not `1.1`. */
export class Written {
  /** `plain` is the text for a converter, which cannot be expected to know the format's own notation. */
  constructor(
    readonly value: unknown,
    readonly text: string,
    readonly plain: string = text,
  ) {}
}

/** A number of JSON or TOML. A converter gets `1.10` as it is, but `1_000` and `1e3` as `1000`. */
export function writtenNumber(value: number | bigint, text: string): unknown {
  if (String(value) === text) return value;
  return new Written(value, text, /^-?\d+\.\d+$/.test(text) ? text : String(value));
}

/** An INI value of several lines, which are the items of a list. */
export class Lines extends Written {
  constructor(text: string) {
    super(text, text);
  }
}

/** A value that cannot be read. The error is thrown only on use, because the value may be another program's. */
export class Unreadable {
  constructor(readonly fault: () => ArgumentError) {}
}

/** Replaces each `Written` in the data with its value. Parts that need no change are not copied. */
export function plainData(data: unknown, seen: Map<unknown, unknown> = new Map()): unknown {
  if (data instanceof Written) return data.value;
  if (data instanceof Unreadable) throw data.fault();
  if (!Array.isArray(data) && !isPlainObject(data)) return data;
  if (seen.has(data)) return seen.get(data);
  seen.set(data, data);
  const entries = Object.entries(data);
  const items = entries.map(([, item]) => plainData(item, seen));
  if (items.some((item, index) => !Object.is(item, entries[index]?.[1])))
    seen.set(data, Array.isArray(data) ? items : Object.fromEntries(entries.map(([key], at) => [key, items[at]])));
  return seen.get(data);
}

const SHOWN_ITEMS = 10;

/** As `repr`, but hides the contents of tables, which may include a password. */
export function sketch(data: unknown, isInner = false): string {
  if (data instanceof Written) return repr(data.value);
  if (data instanceof Map) return data.size === 0 ? '{}' : '{...}';
  if (isPlainObject(data)) return Object.keys(data).length === 0 ? '{}' : '{...}';
  if (!Array.isArray(data) && !(data instanceof Set)) return repr(data);
  if (isInner) return '[...]';
  const items = [...data];
  const shown = items.slice(0, SHOWN_ITEMS).map((item) => sketch(item, true));
  return `[${shown.join(', ')}${items.length > SHOWN_ITEMS ? ', ...' : ''}]`;
}

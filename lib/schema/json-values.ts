// Defaults, consts and choices that JSON has no way to write, as tagged objects such as `{ "$number": "Infinity" }`.
import { DefinitionError } from '../model/errors.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';

const TAGS: readonly string[] = ['$number', '$bigint', '$undefined', '$object'];

function tagOf(value: Record<string, unknown>): string | undefined {
  const [key, other] = Object.keys(value);
  return key !== undefined && other === undefined && TAGS.includes(key) ? key : undefined;
}

/** Gives the same container back if no item changed, so that what is passed by reference keeps its identity. */
function mapItems(value: unknown, change: (item: unknown) => unknown): unknown {
  if (!Array.isArray(value) && !isPlainObject(value)) return value;
  const entries = Object.entries(value);
  const changed = entries.map(([key, item]) => [key, change(item)] as const);
  if (changed.every(([, item], index) => Object.is(item, entries[index]?.[1]))) return value;
  return Array.isArray(value) ? changed.map(([, item]) => item) : Object.fromEntries(changed);
}

function encodeInner(value: unknown, above: readonly unknown[]): unknown {
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint') return { $bigint: String(value) };
  if (Object.is(value, -0)) return { $number: '-0' };
  if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
  if (above.includes(value)) throw new DefinitionError('to_schema cannot write a value that contains itself');
  const encoded = mapItems(value, (item) => encodeInner(item, [...above, value]));
  return isPlainObject(value) && tagOf(value) ? { $object: encoded } : encoded;
}

/** At the top, `null` already stands for `undefined`. */
export const encodeValue = (value: unknown): unknown => (value === undefined ? null : encodeInner(value, []));

export function decodeValue(value: unknown, key: string): unknown {
  const decodeItems = (container: unknown): unknown => mapItems(container, (item) => decodeValue(item, key));
  const tag = isPlainObject(value) ? tagOf(value) : undefined;
  if (tag === undefined) return decodeItems(value);
  const content = (value as Record<string, unknown>)[tag];
  if (tag === '$undefined') return undefined;
  if (tag === '$object') return decodeItems(content);
  if (tag === '$number' && /^(-?Infinity|NaN|-0)$/.test(String(content))) return Number(content);
  if (tag === '$bigint' && /^-?\d+$/.test(String(content))) return BigInt(String(content));
  throw new DefinitionError(`${repr(content)} is no ${tag}`, key);
}

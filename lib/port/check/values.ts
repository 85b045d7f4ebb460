// Whether a JavaScript value is the port of a Python one.
import { standardStreamName } from '../../host/stage.js';
import { isPlainObject } from '../../text/objects.js';
import { repr } from '../../text/repr.js';
import { type Recording, type StubValue, tagged, type Value } from '../recording.js';
import { Counterparts } from './counterparts.js';

export const isNotPorted = (error: unknown): error is Error =>
  error instanceof Error && error.message.includes('is not ported yet');

const FLOATS: Readonly<Record<string, number>> = { inf: Infinity, '-inf': -Infinity };

const looseName = (name: string): string => name.replaceAll('_', '').toLowerCase();

export function itemsOf(value: Value): readonly Value[] | undefined {
  const range = tagged(value, 'range');
  if (!range) return tagged(value, 'list', 'tuple', 'set')?.items;
  const length = Math.ceil((range.stop - range.start) / range.step);
  return Array.from({ length }, (_, index) => ({ kind: 'int', text: String(range.start + index * range.step) }));
}

export class Matcher {
  /** The Python classes whose instances could not be compared. */
  readonly opaque = new Set<string>();
  readonly #functionNames: ReadonlySet<string>;
  readonly #counterparts = new Counterparts();
  #subject = '';

  constructor({ stubs }: Recording) {
    this.#functionNames = new Set(stubs.filter(({ role }) => role === 'function').map(({ name }) => looseName(name)));
  }

  /** `subject` names what holds the value, such as a dest. */
  matches(python: Value, port: unknown, subject: string): boolean {
    this.#subject = subject;
    return this.#matches(python, port);
  }

  #matches(python: Value, port: unknown): boolean {
    if (python === null) return port === undefined || port === null;
    if (typeof python !== 'object') return python === port;
    switch (python.kind) {
      case 'int':
        return (typeof port === 'bigint' || Number.isInteger(port)) && BigInt(port as number) === BigInt(python.text);
      case 'float':
        return Object.is(FLOATS[python.text] ?? Number(python.text), port);
      case 'path':
        return python.text === port;
      case 'list':
      case 'tuple':
      case 'range':
        return Array.isArray(port) && this.#allMatch(itemsOf(python) ?? [], port);
      case 'set':
        return (port instanceof Set || Array.isArray(port)) && this.#allFound(python.items, [...port]);
      case 'dict':
        return this.#entriesMatch(python.entries, port);
      case 'bytes':
        return port instanceof Uint8Array && port.join() === python.bytes.join();
      case 'stream':
        return standardStreamName(port) === python.name;
      case 'member':
        return this.#matches(python.value, port) || port === python.name || Object(port).name === python.name;
      case 'stub':
        return this.#ownMatches(python, port);
      default:
        return port !== undefined && port !== null;
    }
  }

  #allMatch(items: readonly Value[], port: readonly unknown[]): boolean {
    return items.length === port.length && items.every((item, index) => this.#matches(item, port[index]));
  }

  #allFound(items: readonly Value[], port: readonly unknown[]): boolean {
    return items.length === port.length && items.every((item) => port.some((each) => this.#matches(item, each)));
  }

  #entriesMatch(entries: readonly (readonly [Value, Value])[], port: unknown): boolean {
    const pairs = entries.map((items): Value => ({ kind: 'tuple', items }));
    return (
      (port instanceof Map && this.#allFound(pairs, [...port])) ||
      (isPlainObject(port) && this.#allFound(pairs, Object.entries(port)))
    );
  }

  #ownMatches({ role, name, file, counterpart }: StubValue, port: unknown): boolean {
    if (role === 'function' && typeof port === 'function') {
      // A function may be renamed, but not be another of the program's. A second one of a name gets a number.
      const own = looseName(port.name);
      return (
        own.replace(/\d+$/, '') === looseName(name) ||
        own === looseName(name) ||
        name === '<lambda>' ||
        !this.#functionNames.has(own)
      );
    }
    if (port === undefined || port === null) return false;
    if (isStub(port)) return true;
    const path = file === undefined ? undefined : Object(port).path;
    if (typeof path === 'string') return path === file;
    const verdict = counterpart?.fields
      ? this.#fieldsMatch(counterpart.fields, port)
      : counterpart && this.#counterparts.matches(counterpart, port, this.#subject);
    if (verdict === undefined) this.opaque.add(name);
    return verdict ?? true;
  }

  /** By name, in either language's style. `undefined` if those that the port has match, but it lacks some. */
  #fieldsMatch(fields: Readonly<Record<string, Value>>, port: unknown): boolean | undefined {
    const own = new Map(
      Object.entries(typeof port === 'object' ? Object(port) : {}).map(([key, value]) => [looseName(key), value]),
    );
    const shared = Object.entries(fields).filter(([key]) => own.has(looseName(key)));
    if (!shared.every(([key, value]) => this.#matches(value, own.get(looseName(key))))) return false;
    return shared.length === Object.keys(fields).length || undefined;
  }
}

/** A value that stands for one that is not ported yet. */
export function isStub(value: unknown): boolean {
  try {
    Object(value).constructor;
    return false;
  } catch (error) {
    return isNotPorted(error);
  }
}

export function showPort(value: unknown): string {
  if (isStub(value)) return '<not ported yet>';
  if (Array.isArray(value)) return `[${value.map(showPort).join(', ')}]`;
  const stream = standardStreamName(value);
  if (stream) return `process.${stream}`;
  if (value instanceof Date) return `Date(${repr(value)})`;
  if (typeof Object(value).pipe === 'function') return `<file ${repr(Object(value).path)}>`;
  try {
    return repr(value);
  } catch {
    return '<unprintable>';
  }
}

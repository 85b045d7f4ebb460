// Whether a JavaScript value is the port of a Python one.
import { standardStreamName } from '../../host/stage.js';
import { isPlainObject } from '../../text/objects.js';
import { repr } from '../../text/repr.js';
import { type Recording, type StubValue, tagged, type Value } from '../recording.js';

export const isNotPorted = (error: unknown): error is Error =>
  error instanceof Error && error.message.includes('is not ported yet');

const FLOATS: Readonly<Record<string, number>> = { inf: Infinity, '-inf': -Infinity };
const BRACKETS = { list: '[]', tuple: '()', set: '{}' } as const;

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

  constructor({ stubs }: Recording) {
    this.#functionNames = new Set(stubs.filter(({ role }) => role === 'function').map(({ name }) => looseName(name)));
  }

  matches(python: Value, port: unknown): boolean {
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
        return this.matches(python.value, port) || port === python.name || Object(port).name === python.name;
      case 'stub':
        return this.#ownMatches(python, port);
      default:
        return port !== undefined && port !== null;
    }
  }

  #allMatch(items: readonly Value[], port: readonly unknown[]): boolean {
    return items.length === port.length && items.every((item, index) => this.matches(item, port[index]));
  }

  #allFound(items: readonly Value[], port: readonly unknown[]): boolean {
    return items.length === port.length && items.every((item) => port.some((each) => this.matches(item, each)));
  }

  #entriesMatch(entries: readonly (readonly [Value, Value])[], port: unknown): boolean {
    const pairs = entries.map((items): Value => ({ kind: 'tuple', items }));
    return (
      (port instanceof Map && this.#allFound(pairs, [...port])) ||
      (isPlainObject(port) && this.#allFound(pairs, Object.entries(port)))
    );
  }

  #ownMatches({ role, name, file }: StubValue, port: unknown): boolean {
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
    const path = file === undefined || isStub(port) ? undefined : Object(port).path;
    if (typeof path === 'string') return path === file;
    if (!isStub(port)) this.opaque.add(name);
    return true;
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

export function showPython(value: Value): string {
  if (typeof value !== 'object' || value === null) return repr(value);
  switch (value.kind) {
    case 'list':
    case 'tuple':
    case 'set':
      return BRACKETS[value.kind][0] + value.items.map(showPython).join(', ') + BRACKETS[value.kind][1];
    case 'dict':
      return `{${value.entries.map((pair) => pair.map(showPython).join(': ')).join(', ')}}`;
    case 'range':
      return `range(${value.start}, ${value.stop}, ${value.step})`;
    case 'bytes':
      return `bytes([${value.bytes.join(', ')}])`;
    case 'path':
      return `Path(${repr(value.text)})`;
    case 'stream':
      return `sys.${value.name}`;
    case 'file_type':
      return `FileType(${repr(value.mode)})`;
    case 'formatter':
      return value.bases.join(' + ');
    case 'stub':
      return value.file === undefined ? `<${value.role} ${value.name}>` : `<file ${repr(value.file)}>`;
    default:
      return 'text' in value ? value.text : 'name' in value ? value.name : `<${value.kind}>`;
  }
}

export function showPort(value: unknown): string {
  if (isStub(value)) return '<not ported yet>';
  if (Array.isArray(value)) return `[${value.map(showPort).join(', ')}]`;
  const stream = standardStreamName(value);
  if (stream) return `process.${stream}`;
  if (typeof Object(value).pipe === 'function') return `<file ${repr(Object(value).path)}>`;
  try {
    return repr(value);
  } catch {
    return '<unprintable>';
  }
}

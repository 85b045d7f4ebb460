import type { Source } from '../parser/parser-options.js';
import type { Option, Stage } from './vocabulary.js';

/** The argument that a value is wanted for. */
export interface SourceKey {
  readonly dest: string;
  /** The argument's `env` option. */
  readonly env?: string | false | undefined;
}

/** The parser, function or class that is asking. */
export interface SourceScope {
  /** The function's or class's name; `undefined` for a parser. */
  readonly name: string | undefined;
  /** The subcommands that lead to the parser, by their main names. */
  readonly commands: readonly string[];
  /** Every dest that sources are asked for. */
  readonly dests: readonly string[];
  /** The names of the parser's own subcommands. */
  readonly subcommands: readonly string[];
  /** Lives for one parse, subcommands included. A place for what is costly to read. */
  readonly cache: Map<unknown, unknown>;
  /** Another argument's value, converted as the result will have it, such as the path of a file to read. */
  value(dest: string): unknown;
}

/** What `define_source` takes. Throw an `ArgumentError` from any method for a usage error. */
export interface SourceReader {
  /** What `source_of` reports. */
  readonly name: string;
  /** The value, as text or as data; `undefined` or `null` if there is none. */
  get(key: SourceKey, scope: SourceScope): unknown;
  /** Where `get` looks, for messages; `undefined` if it does not look. */
  locate?(key: SourceKey, scope: SourceScope): string | undefined;
  /** The environment variable that `get` reads, for help and manuals. */
  variable?(key: SourceKey): string | undefined;
  /** Runs once for each scope, before any `get`. */
  check?(scope: SourceScope): void;
}

/** What the stock sources know of a scope besides. */
export interface FullScope extends SourceScope {
  /** The parsers from the outermost down to the one that is asking. */
  readonly stages: readonly Stage[];
  /** Whether the argument's value is another than its default. */
  isGiven(dest: string): boolean;
  warn(message: string): void;
}

/** A value that a source holds. */
export interface Held {
  readonly value: unknown;
  readonly place?: string | undefined;
  /** Tells apart the files or sections of one source. The lower wins. */
  readonly layer?: number;
  /** The option whose name the value stands under, if not under the dest. */
  readonly option?: Option | undefined;
}

export interface FullReader extends SourceReader {
  /** Every value that it holds, the strongest first. Only the stock sources have this. */
  all?(key: SourceKey, scope: FullScope): Iterable<Held>;
  /** Set if it reads config files. `dest` is the argument that names one. */
  readonly files?: { readonly dest: string | undefined };
}

export interface ReadableSource extends Source {
  readonly reader: FullReader;
}

/** Stands for what was typed on the command line or passed to the function. */
export const PASSED_READER: SourceReader = { name: 'passed', get: () => undefined };
export const DEFAULT_READER: SourceReader = { name: 'default', get: () => undefined };

/** A program's own source is given each argument's `env`, and may read it without saying so. */
export const mayReadVariables = (reader: FullReader): boolean =>
  reader.variable !== undefined || (!reader.all && reader !== PASSED_READER && reader !== DEFAULT_READER);

/** The readers from strongest to weakest. Unless placed, what was passed comes first and the default last. */
export function readersOf(sources: readonly Source[]): FullReader[] {
  const readers = sources.map((source) => (source as ReadableSource).reader);
  if (!readers.includes(PASSED_READER)) readers.unshift(PASSED_READER);
  if (!readers.includes(DEFAULT_READER)) readers.push(DEFAULT_READER);
  return readers;
}

export interface Finding extends Held {
  readonly reader: FullReader;
  /** The environment variable that held it. */
  readonly variable?: string | undefined;
}

export const isSource = ({ reader }: Finding): boolean => reader !== PASSED_READER && reader !== DEFAULT_READER;

/** What the search needs to know of an argument. */
export interface Wanted {
  readonly key: SourceKey;
  readonly isPassed: boolean;
  readonly hasDefault: boolean;
  /** If not, an empty variable counts as unset. */
  takesEmpty(): boolean;
}

/** The first reader that has a value. */
export function find(readers: readonly FullReader[], wanted: Wanted, scope: FullScope): Finding | undefined {
  const { key } = wanted;
  for (const reader of readers) {
    if ((reader === PASSED_READER && wanted.isPassed) || (reader === DEFAULT_READER && wanted.hasDefault))
      return { reader, value: undefined };
    for (const held of reader.all?.(key, scope) ?? [{ value: reader.get(key, scope) }]) {
      if (held.value === undefined || held.value === null) continue;
      const variable = reader.variable?.(key);
      if (variable && held.value === '' && !wanted.takesEmpty()) continue;
      return { ...held, reader, variable, place: held.place ?? placeOf(reader, key, scope) };
    }
  }
  return undefined;
}

export const placeOf = (reader: SourceReader, key: SourceKey, scope: SourceScope): string | undefined =>
  reader.locate ? reader.locate(key, scope) : reader.name;

/** Keeps two sources that each ask for the other's value from doing so forever. */
export function withoutLoops(value: (dest: string) => unknown): (dest: string) => unknown {
  const asked = new Set<string>();
  return (dest): unknown => {
    if (asked.has(dest)) return undefined;
    asked.add(dest);
    try {
      return value(dest);
    } finally {
      asked.delete(dest);
    }
  };
}

/** What `make` gives, made once for each parse. */
export function cached<Value>({ cache }: SourceScope, key: unknown, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

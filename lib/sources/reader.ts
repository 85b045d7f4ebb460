import type { Source } from '../parser/parser-options.js';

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
  /** Another argument's value, such as the path of a file to read. */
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

export interface ReadableSource extends Source {
  readonly reader: SourceReader;
}

/** Stands for what was typed on the command line or passed to the function. */
export const PASSED_READER: SourceReader = { name: 'passed', get: () => undefined };
export const DEFAULT_READER: SourceReader = { name: 'default', get: () => undefined };

/** The readers from strongest to weakest. Unless placed, what was passed comes first and the default last. */
export function readersOf(sources: readonly Source[]): SourceReader[] {
  const readers = sources.map((source) => (source as ReadableSource).reader);
  if (!readers.includes(PASSED_READER)) readers.unshift(PASSED_READER);
  if (!readers.includes(DEFAULT_READER)) readers.push(DEFAULT_READER);
  return readers;
}

export interface Finding {
  readonly reader: SourceReader;
  readonly value?: unknown;
}

/** The first reader that has a value. */
export function find(
  readers: readonly SourceReader[],
  key: SourceKey,
  scope: SourceScope,
  has: { passed: boolean; default: boolean },
): Finding | undefined {
  for (const reader of readers) {
    if ((reader === PASSED_READER && has.passed) || (reader === DEFAULT_READER && has.default)) return { reader };
    const value = reader.get(key, scope);
    if (value !== undefined && value !== null) return { reader, value };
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

// What a source is asked, and what it answers.
import type { Source } from '../seam/parse.js';
import type { Option, ParserKeys } from './config/keys.js';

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

/** What the built-in sources know of a scope, beyond the public `SourceScope`. */
export interface FullScope extends SourceScope {
  /** The parsers from the outermost down to the one that is asking. */
  readonly parsers: readonly ParserKeys[];
  /** How many parsers the parse has in all. */
  readonly chainLength: number;
  /** Whether the dest's value was passed or came from a source, rather than from the default. */
  isGiven(dest: string): boolean;
  warn(message: string): void;
  /** Throws a bad file's error, or only warns if the chosen command reads no sources. */
  forgive(error: unknown): void;
}

/** A value that a source holds. */
export interface Held {
  readonly value: unknown;
  readonly place?: string | undefined;
  /** The absolute path of the file that holds it. */
  readonly file?: string | undefined;
  /** Ranks the files and sections within one source. The lower layer wins. */
  readonly layer?: number;
  /** Set if the value's key is an option's name, such as `no-cache`, and not the dest. */
  readonly option?: Option | undefined;
}

export interface FullReader extends SourceReader {
  /** Every value that the source holds for the key, the strongest first. Only the built-in sources have this method. */
  all?(key: SourceKey, scope: FullScope): Iterable<Held>;
  /** Set if the source reads config files. `dest` is the argument with which the user names a file. */
  readonly files?: { readonly dest: string | undefined };
}

interface ReadableSource extends Source {
  readonly reader: FullReader;
}

/** Stands for what was typed on the command line or passed to the function. */
export const PASSED_READER: SourceReader = { name: 'passed', get: () => undefined };
export const DEFAULT_READER: SourceReader = { name: 'default', get: () => undefined };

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

export const placeOf = (reader: SourceReader, key: SourceKey, scope: SourceScope): string | undefined =>
  reader.locate ? reader.locate(key, scope) : reader.name;

/** What `make` gives, made once for each parse. */
export function cached<Value>({ cache }: SourceScope, key: unknown, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as Value;
}

/**
 * Ranks the section of the parser at `depth` in the file at `index`. An earlier file wins, and then a deeper section.
 */
export const layerOf = ({ chainLength }: FullScope, depth: number, index = 0): number =>
  (index + 1) * (chainLength + 1) - depth;

/** What `make` gives, made once for each `owner` and scope. */
export function cachedFor<Value>(scope: FullScope, owner: object, make: () => Value): Value {
  const byOwner = cached(scope, scope, () => new Map<object, Value>());
  if (!byOwner.has(owner)) byOwner.set(owner, make());
  return byOwner.get(owner) as Value;
}

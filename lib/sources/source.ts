// What a source is, and how one is made.
import type { Source, SourceHook } from '../seam/parse.js';
import { repr } from '../text/repr.js';
import { variablesFor } from './arguments.js';
import {
  DEFAULT_READER,
  type FullReader,
  type FullScope,
  PASSED_READER,
  readersOf,
  type SourceReader,
} from './reader.js';
import { resolve } from './resolve.js';

/** A custom source receives each argument's `env`, so it may read variables even if it has no `variable` method. */
const mayReadVariables = (reader: FullReader): boolean =>
  reader.variable !== undefined || (!reader.all && reader !== PASSED_READER && reader !== DEFAULT_READER);

const HOOK: SourceHook = {
  resolve,
  variables: (sources, action, inner) => variablesFor(readersOf(sources), action, inner),
  readsVariables: (sources) => readersOf(sources).some(mayReadVariables),
};

/** Makes a source of your own, for a parser's `sources` or for `resolve_args`. */
export function define_source(reader: SourceReader): Source {
  if (typeof reader?.name !== 'string' || typeof reader.get !== 'function') {
    throw new TypeError(`define_source takes an object with a name and get(key), not ${repr(reader)}`);
  }
  const source = { name: reader.name, reader, _hook: HOOK };
  return source;
}

/** Makes a built-in source, which lists all its values for a key along with their places. */
export function layeredSource(reader: Omit<FullReader, 'get'> & Required<Pick<FullReader, 'all'>>): Source {
  return define_source({
    ...reader,
    get: (key, scope) =>
      [...reader.all(key, scope as FullScope)].map(({ value }) => value).find((value) => value != null),
  });
}

/** The place of the command line, or of a function's own arguments, among the sources. Default: first. */
export const PASSED: Source = define_source(PASSED_READER);

/** The place of the default among the sources. Default: last. */
export const DEFAULT: Source = define_source(DEFAULT_READER);

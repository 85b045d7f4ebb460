import type { Source, SourceHook } from '../parser/parser-options.js';
import { repr } from '../text/repr.js';
import { fill } from './fill.js';
import {
  DEFAULT_READER,
  type FullReader,
  type FullScope,
  PASSED_READER,
  type ReadableSource,
  readersOf,
  type SourceReader,
} from './reader.js';
import { isSourced, keyOf } from './vocabulary.js';

const HOOK: SourceHook = {
  fill,
  variables: (sources, action) =>
    isSourced(action)
      ? [...new Set(readersOf(sources).flatMap((reader) => reader.variable?.(keyOf([action])) ?? []))]
      : [],
};

/** Makes a source of your own, for a parser's `sources` or for `resolve_args`. */
export function define_source(reader: SourceReader): Source {
  if (typeof reader?.name !== 'string' || typeof reader.get !== 'function') {
    throw new TypeError(`define_source takes an object with a name and get(key), not ${repr(reader)}`);
  }
  const source: ReadableSource = { name: reader.name, reader, _hook: HOOK };
  return source;
}

/** A stock source, which says where each of its values stands. */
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

// Everything that can stand as `type`, and how its failures become usage errors.

import type { Action } from './action.js';
import { type ClassOrFunction, invoke } from './callable.js';
import { conversionFailure, notAConverter } from './conversion-errors.js';
import { FileType } from './file-type.js';
import { parseBigInteger } from './number-grammar.js';
import { parseFloating, parseInteger } from './numbers.js';
import { type StandardSchema, validate } from './standard-schema.js';

/** Not `FileType<string>`, which as a contextual type would widen the mode of `new FileType()`. */
type AnyFileType = Pick<FileType, '_opens_files'>;

/** Turns one string of the command line into a value. */
export type Converter<Value = unknown> = ClassOrFunction<string, Value> | StandardSchema<Value> | AnyFileType;

/** What `register('type', name, converter)` has been given. */
export type TypeRegistry = ReadonlyMap<unknown, unknown> | undefined;

type Convert = (text: string) => unknown;

const BUILT_IN: ReadonlyMap<unknown, Convert> = new Map<unknown, Convert>([
  ['str', String],
  ['int', parseInteger],
  ['float', parseFloating],
  // Wrapped, because naming a deferred function here would load its file at import.
  ['bigint', (text) => parseBigInteger(text)],
]);

/** The converter behind a `type`, which may be a name. Throws if there is none. */
export function resolveConverter(type: unknown, registry: TypeRegistry): Converter {
  const found = registry?.get(type) ?? BUILT_IN.get(type) ?? type ?? String;
  const converts =
    typeof found === 'function' ? found !== FileType : found instanceof FileType || '~standard' in Object(found);
  if (converts) return found as Converter;
  throw notAConverter(found, [...BUILT_IN.keys(), ...(registry?.keys() ?? [])]);
}

/** JavaScript's own converters answer junk with `NaN`, an invalid date or, for an empty string, zero. */
function isSilentFailure(converter: Converter, text: string, value: unknown): boolean {
  if ((converter === Number || converter === BigInt) && text.trim() === '') return true;
  const usesNaN = converter === Number || converter === parseInt || converter === parseFloat || converter === Date;
  return usesNaN && Number.isNaN(Number(value));
}

function run(action: Action, converter: Converter, text: string): unknown {
  if (converter instanceof FileType) return converter.call(text);
  if ('~standard' in converter) return validate(action, converter, text);
  const value = invoke(converter as ClassOrFunction<string, unknown>, text);
  if (isSilentFailure(converter, text, value)) throw new RangeError(`cannot convert ${text}`);
  return value;
}

export function convert(action: Action, text: string, registry: TypeRegistry): unknown {
  const type = action.type ?? undefined;
  if (type === undefined && registry === undefined) return text;
  const builtIn = registry?.has(type) ? undefined : BUILT_IN.get(type);
  try {
    return builtIn ? builtIn(text) : run(action, resolveConverter(type, registry), text);
  } catch (error) {
    throw conversionFailure(action, text, error, builtIn !== undefined);
  }
}

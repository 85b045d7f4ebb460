// Everything that can stand as `type`, and how its failures become usage errors.
import { repr } from '../text/repr.js';
import type { Action } from './action.js';
import { type ClassOrFunction, invoke } from './callable.js';
import { ArgumentError, ArgumentTypeError, DefinitionError } from './errors.js';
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
  ['bigint', parseBigInteger],
]);

const isStandardSchema = (type: unknown): type is StandardSchema => '~standard' in Object(type);

/** The converter behind a `type`, which may be a name. Throws if there is none. */
export function resolveConverter(type: unknown, registry: TypeRegistry): Converter {
  const found = registry?.get(type) ?? BUILT_IN.get(type) ?? type ?? String;
  if (found === FileType) {
    throw new DefinitionError(
      "<class 'argparse.FileType'> is a FileType class object, instance of it must be passed",
      'type',
    );
  }
  if (typeof found === 'function' || found instanceof FileType || isStandardSchema(found)) return found as Converter;
  const names = [...BUILT_IN.keys(), ...(registry?.keys() ?? [])].map(repr).join(', ');
  throw new DefinitionError(`${repr(found)} is not callable; the named types are ${names}`, 'type');
}

/** What help calls a `type`. */
export function typeName(type: unknown): string {
  if (typeof type === 'string') return type;
  if (isStandardSchema(type)) return type['~standard'].vendor;
  if (typeof type !== 'function') return repr(type);
  // An inline function is named after its key.
  return type.name === '' || type.name === 'type' ? '<lambda>' : type.name;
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

const isRejection = (error: unknown): boolean =>
  !(error instanceof DefinitionError) &&
  [TypeError, RangeError, SyntaxError, URIError].some((kind) => error instanceof kind);

export function convert(action: Action, text: string, registry: TypeRegistry): unknown {
  const type = action.type ?? undefined;
  if (type === undefined && registry === undefined) return text;
  const builtIn = registry?.has(type) ? undefined : BUILT_IN.get(type);
  try {
    return builtIn ? builtIn(text) : run(action, resolveConverter(type, registry), text);
  } catch (error) {
    if (error instanceof ArgumentTypeError) throw new ArgumentError(action, error.message, 'invalid_value');
    if (!isRejection(error)) throw error;
    const name = typeof type === 'string' && !builtIn ? repr(type) : typeName(type);
    throw new ArgumentError(action, `invalid ${name} value: ${repr(text)}`, 'invalid_value');
  }
}

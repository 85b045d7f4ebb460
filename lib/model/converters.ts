// Everything that can stand as `type`, and how its failures become usage errors.

import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { awaited, canAwait } from './awaiting.js';
import { type ClassOrFunction, invoke } from './callable.js';
import { ArgumentError, ArgumentTypeError, DefinitionError } from './errors.js';
import { unlessSecret, withoutSecrets } from './extra-options.js';
import { FileType } from './file-type.js';
import { typeName } from './naming.js';
import { parseBigInteger, parseFloating, parseInteger } from './numbers.js';
import { type StandardSchema, validate, validateLater } from './standard-schema.js';

/** Not `FileType<string>`, which as a contextual type would widen the mode of `new FileType()`. */
type AnyFileType = Pick<FileType, '_opens_files'>;

/** Turns one string of the command line into a value. */
export type Converter<Value = unknown> = ClassOrFunction<string, Value> | StandardSchema<Value> | AnyFileType;

/** What `register('type', name, converter)` has been given. */
export type TypeRegistry = ReadonlyMap<unknown, unknown> | undefined;

type Convert = (text: string) => unknown;

/** yes/no, true/false, on/off or 1/0, in any case. */
export function booleanOf(text: string): boolean | undefined {
  return /^\s*(yes|true|on|1)\s*$/i.test(text) ? true : /^\s*(no|false|off|0)\s*$/i.test(text) ? false : undefined;
}

function parseBoolean(text: string): boolean {
  const value = booleanOf(text);
  if (value === undefined) throw new ArgumentTypeError(say('invalidBool', { value: text }));
  return value;
}

const BUILT_IN: ReadonlyMap<unknown, Convert> = new Map<unknown, Convert>([
  ['str', String],
  ['int', parseInteger],
  ['float', parseFloating],
  ['bigint', parseBigInteger],
  ['bool', parseBoolean],
]);

/** The converter behind a `type`, which may be a name. Throws if there is none. */
export function resolveConverter(type: unknown, registry: TypeRegistry): Converter {
  const found = registry?.get(type) ?? BUILT_IN.get(type) ?? type ?? String;
  const converts =
    typeof found === 'function' ? found !== FileType : found instanceof FileType || '~standard' in Object(found);
  if (converts) return found as Converter;
  const names = [...BUILT_IN.keys(), ...(registry?.keys() ?? [])];
  const message =
    typeof found === 'function'
      ? "<class 'argparse.FileType'> is a FileType class object, instance of it must be passed"
      : `${repr(found)} is not callable; the named types are ${names.map(repr).join(', ')}`;
  throw new DefinitionError(message, 'type');
}

/** `Date` reads 2023-02-30 as a day in March. */
function isPastMonthEnd(text: string): boolean {
  const [, year, month, day] = /^\s*(\d{4})[-/](\d\d?)[-/](\d\d?)/.exec(text) ?? [];
  return Number(day) > new Date(Date.UTC(Number(year), Number(month), 0)).getUTCDate();
}

/** JavaScript's own converters answer junk with `NaN`, an invalid date or, for an empty string, zero. */
function isSilentFailure(converter: Converter, text: string, value: unknown): boolean {
  if ((converter === Number || converter === BigInt) && text.trim() === '') return true;
  if (converter === Date && isPastMonthEnd(text)) return true;
  const usesNaN = converter === Number || converter === parseInt || converter === parseFloat || converter === Date;
  return usesNaN && Number.isNaN(Number(value));
}

/** The actions whose `type` function's promise is the value, even in a parse that waits. */
export const keepsPromises: WeakSet<Action> = new WeakSet();

/** For the actions whose values a schema checks after the parse: whether it would refuse `''`. */
export const emptyRefusals: WeakMap<Action, () => boolean> = new WeakMap();

function run(action: Action, converter: Converter, text: string): unknown {
  if (converter instanceof FileType) return converter.call(text);
  if ('~standard' in converter)
    return canAwait()
      ? awaited(action, text, () => validateLater(converter, text))()
      : validate(action, converter, text);
  const call = converter as ClassOrFunction<string, unknown>;
  const waits = canAwait() && !keepsPromises.has(action);
  const value = waits ? awaited(action, text, () => invoke(call, text)) : invoke(call, text);
  if (isSilentFailure(converter, text, value)) throw new RangeError(`cannot convert ${text}`);
  return value;
}

const REJECTIONS = [TypeError, RangeError, SyntaxError, URIError];

/** By name too, because a test runner's sandbox has other error classes than Node's own modules throw. */
export const isRejection = (error: unknown): boolean =>
  !(error instanceof DefinitionError) &&
  REJECTIONS.some((kind) => error instanceof kind || (error as Error | undefined)?.name === kind.name);

/** A usage error if the converter rejected the text; any other failure as it is. */
function conversionFailure(action: Action, text: string, error: unknown, builtIn: boolean): unknown {
  if (error instanceof ArgumentTypeError)
    return new ArgumentError(action, withoutSecrets(error.message, action, [text]), 'invalid_value');
  if (!isRejection(error)) return error;
  const type = typeof action.type === 'string' && !builtIn ? repr(action.type) : typeName(action.type);
  return new ArgumentError(action, say('invalidValue', { type, value: unlessSecret(action, text) }), 'invalid_value');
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

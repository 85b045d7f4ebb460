// Everything that can stand as `type`, and how its failures become usage errors.

import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { type ClassOrFunction, invoke } from './callable.js';
import { ArgumentTypeError, DefinitionError } from './errors.js';
import { factsOf } from './facts.js';
import { FileType } from './file-type.js';
import { typeName } from './naming.js';
import { parseBigInteger, parseFloating, parseInteger } from './numbers.js';
import { type StandardSchema, validate } from './standard-schema.js';
import { masked, usageError, type Wording } from './usage-errors.js';
import { catching, type Eventual, Pending, waitFor } from './waiting.js';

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

const DAY = 24 * 60 * 60 * 1000;

/** `Date` reads 30 February, in any spelling, as a day in March. */
function isPastMonthEnd(text: string): boolean {
  return [...text.matchAll(/(?<!\d)0*(?:29|30|31)(?!\d)/g)].some(({ 0: number, index }) => {
    const dateWith = (day: number): Date => new Date(text.slice(0, index) + day + text.slice(index + number.length));
    // The number is the day if one more makes the date a day later. Mid-month, every time zone has the same month.
    const date = dateWith(15);
    if (Math.round((Number(dateWith(16)) - Number(date)) / DAY) !== 1) return false;
    date.setUTCMonth(date.getUTCMonth() + 1, 0);
    return Number(number) > date.getUTCDate();
  });
}

/** JavaScript's own converters answer junk with `NaN`, an invalid date or, for an empty string, zero. */
function isSilentFailure(converter: Converter, text: string, value: unknown): boolean {
  if ((converter === Number || converter === BigInt) && text.trim() === '') return true;
  if (converter === Date && isPastMonthEnd(text)) return true;
  const usesNaN = converter === Number || converter === parseInt || converter === parseFloat || converter === Date;
  return usesNaN && Number.isNaN(Number(value));
}

function run(action: Action, converter: Converter, text: string, waits: boolean): Eventual<unknown> {
  if (converter instanceof FileType) return converter.call(text);
  if ('~standard' in converter) return validate(action, converter, text, waits);
  const value = invoke(converter as ClassOrFunction<string, unknown>, text);
  if (isSilentFailure(converter, text, value)) throw new RangeError(`cannot convert ${text}`);
  return waits && !factsOf(action).keepsPromises ? waitFor(value) : value;
}

const REJECTIONS = [TypeError, RangeError, SyntaxError, URIError];

/** By name too, because a test runner's sandbox has other error classes than Node's own modules throw. */
export const isRejection = (error: unknown): boolean =>
  !(error instanceof DefinitionError) &&
  REJECTIONS.some((kind) => error instanceof kind || (error as Error | undefined)?.name === kind.name);

/** A failed `fetch` says only "fetch failed", and keeps the reason in its `cause`. */
function reasonBehind(error: unknown): string | undefined {
  const { message, errors } = Object((error as Error).cause) as Partial<AggregateError>;
  return message || errors?.[0]?.message;
}

/** A usage error if the converter rejected the text; any other failure as it is. */
function conversionFailure(
  action: Action,
  text: string,
  error: unknown,
  isNamed: boolean,
  wasAwaited: boolean,
): unknown {
  const hasMessage = error instanceof ArgumentTypeError;
  if (!hasMessage && !isRejection(error)) return error;
  const type = isNamed ? repr(action.type) : typeName(action.type);
  const invalid: Wording = { id: 'invalidValue', values: { type, value: { input: text } } };
  // What was thrown may quote any part of a secret.
  const cause = masked(text, action) === text ? error : undefined;
  const reason = wasAwaited && cause !== undefined && reasonBehind(error);
  const message: Wording = hasMessage
    ? { foreign: error.message, quotes: text }
    : reason
      ? { id: 'withDetail', values: { message: invalid, detail: { foreign: reason } } }
      : invalid;
  return usageError({ code: 'invalid_value', action, message, cause });
}

/** With `waits`, a promise from the converter is waited for. */
export function convert(action: Action, text: string, registry: TypeRegistry, waits: boolean): Eventual<unknown> {
  const type = action.type ?? undefined;
  if (type === undefined && registry === undefined) return text;
  const builtIn = registry?.has(type) ? undefined : BUILT_IN.get(type);
  const isNamed = typeof type === 'string' && !builtIn;
  let value: Eventual<unknown>;
  try {
    value = builtIn ? builtIn(text) : run(action, resolveConverter(type, registry), text, waits);
  } catch (error) {
    throw conversionFailure(action, text, error, isNamed, false);
  }
  if (!(value instanceof Pending)) return value;
  return catching(
    () => value,
    (error) => {
      throw conversionFailure(action, text, error, isNamed, true);
    },
  );
}

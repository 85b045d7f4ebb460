// Everything that can stand as `type`, and how its failures become usage errors.

import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { type ClassOrFunction, invoke } from './callable.js';
import { currentDialect } from './dialect.js';
import { ArgumentError, ArgumentTypeError, DefinitionError } from './errors.js';
import { factsOf } from './facts.js';
import { FileType } from './file-type.js';
import { typeName } from './naming.js';
import { number, parseBigInteger, parseFloating, parseInteger } from './numbers.js';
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

/** What other parsers call a type, and what to write here. */
const OTHERS_TYPES: ReadonlyMap<unknown, string> = new Map([
  ['boolean', "for a flag use action: 'store_true'; "],
  ['array', "for a list use action: 'append' or nargs; "],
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
      : `${repr(found)} is not callable; ${OTHERS_TYPES.get(found) ?? ''}the named types are ${names.map(repr).join(', ')}`;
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

/** Whether the converter is one of ours or JavaScript's own, whose errors are not worded for users. */
const isStockConverter = (type: unknown, registry: TypeRegistry): boolean =>
  !registry?.has(type) &&
  (typeof type === 'string' || [number, Number, BigInt, Date, parseInt, parseFloat].includes(type as never));

/** What is thrown to end the program or to unwind a hook, and never to refuse a value. */
const isControlFlow = (error: Error): boolean =>
  error instanceof DefinitionError ||
  error instanceof ArgumentError ||
  error.name === 'SystemExit' ||
  error.name === 'Waiting';

/** How the converter's refusal is worded; `undefined` if it has not refused, but failed. */
function refusalOf(action: Action, text: string, error: unknown, registry: TypeRegistry): Wording | undefined {
  const { type } = action;
  if (error instanceof ArgumentTypeError) return { foreign: error.message, quotes: text };
  if (currentDialect().style.quotesConverters && !isStockConverter(type, registry)) {
    if (!(error instanceof Error || isRejection(error)) || isControlFlow(error as Error)) return undefined;
    const { message } = error as Error;
    // Such a message was not written with secrets in mind, and may quote a part of one.
    return message && masked(text, action) === text
      ? { foreign: message, quotes: text }
      : { id: 'refusedValue', values: [{ input: text }] };
  }
  const name = typeof type === 'string' && registry?.has(type) ? repr(type) : typeName(type);
  return isRejection(error) ? { id: 'invalidValue', values: { type: name, value: { input: text } } } : undefined;
}

/** A usage error if the converter rejected the text; any other failure as it is. */
function conversionFailure(
  action: Action,
  text: string,
  error: unknown,
  registry: TypeRegistry,
  wasAwaited: boolean,
): unknown {
  const refusal = refusalOf(action, text, error, registry);
  if (!refusal) return error;
  // What was thrown may quote any part of a secret.
  const cause = masked(text, action) === text ? error : undefined;
  const reason = wasAwaited && cause !== undefined && !(error instanceof ArgumentTypeError) && reasonBehind(error);
  const message: Wording = reason
    ? { id: 'withDetail', values: { message: refusal, detail: { foreign: reason } } }
    : refusal;
  return usageError({ code: 'invalid_value', action, message, cause });
}

/** With `waits`, a promise from the converter is waited for. */
export function convert(action: Action, text: string, registry: TypeRegistry, waits: boolean): Eventual<unknown> {
  const type = action.type ?? undefined;
  if (type === undefined && registry === undefined) return text;
  const builtIn = registry?.has(type) ? undefined : BUILT_IN.get(type);
  let value: Eventual<unknown>;
  try {
    value = builtIn ? builtIn(text) : run(action, resolveConverter(type, registry), text, waits);
  } catch (error) {
    throw conversionFailure(action, text, error, registry, false);
  }
  if (!(value instanceof Pending)) return value;
  return catching(
    () => value,
    (error) => {
      throw conversionFailure(action, text, error, registry, true);
    },
  );
}

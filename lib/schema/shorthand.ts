// Parameters as the sources and dispatch add-ons take them: a bare default that gives the type, or an options object.

import type { DefaultOf, FactsOf, SettingsOf, ValueOf } from '../inference/argument.js';
import type { BaseArgumentOptions } from '../inference/argument-options.js';
import type { CheckArgument } from '../inference/check-argument.js';
import type { SUPPRESS } from '../model/constants.js';
import { DefinitionError } from '../model/errors.js';
import { parseBigInteger, parseFloating, parseInteger } from '../model/numbers.js';
import { definedOnly, isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';

type Scalar = string | number | bigint;
export type Bare = Scalar | boolean | readonly Scalar[] | null | undefined;

/** The key is the dest, so there is none to give. */
export type ParameterOptions = Omit<BaseArgumentOptions, 'dest'>;

export interface Parameters {
  readonly [key: string]: Bare | ParameterOptions;
}

type NoDest<Given> = 'dest' extends keyof Given ? { dest?: never } : unknown;

/** `ParameterOptions` adds no check here: it is where editors find the keys to offer, and their comments. */
type CheckParameter<Given, Positional> = Given extends Bare
  ? unknown
  : ParameterOptions &
      (Given extends ParameterOptions ? Omit<CheckArgument<Given, Positional>, 'dest'> & NoDest<Given> : unknown);

/** While a string is being completed, editors infer nothing, and so `Given` is empty. */
export type CheckParameters<Given, Positional> = '~standard' extends keyof Given
  ? unknown
  : [keyof Given] extends [never]
    ? Parameters
    : { [Key in keyof Given]: CheckParameter<Given[Key], Positional> };

type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends bigint
      ? bigint
      : boolean;

type BareValue<Value> = Value extends readonly (infer Item)[]
  ? ([Item] extends [never] ? string : Widened<Item>)[]
  : Value extends null | undefined
    ? string | undefined
    : Widened<Value>;

type TypeFor<Sample> = [Sample] extends [never]
  ? unknown
  : Sample extends number
    ? { readonly type: 'float' }
    : Sample extends bigint
      ? { readonly type: 'bigint' }
      : unknown;

/** Without `type`, `action` or `nargs`, an object's default gives the type as a bare one does. */
type Implied<Given> = [keyof Given & ('type' | 'action' | 'nargs')] extends [never]
  ? Given extends { readonly default: infer Sample }
    ? [Sample] extends [boolean]
      ? Given & { readonly action: 'store_true' }
      : [Sample] extends [readonly (infer Item extends Scalar)[]]
        ? Given & { readonly nargs: '*' } & TypeFor<Item>
        : Given & TypeFor<Sample>
    : Given
  : Given;

/** `Demanded`: a parameter without a default has to get a value. */
export type ParameterValue<Given, Positional, Demanded> = [Given] extends [Bare]
  ? BareValue<Given>
  : Implied<Given> extends infer Full extends ParameterOptions
    ?
        | (Full extends { readonly default: typeof SUPPRESS } ? undefined : never)
        | ValueOf<
            FactsOf<
              'default' extends keyof Full
                ? [Positional, keyof Full & 'nargs'] extends [true, never]
                  ? Full & { readonly nargs: '?' }
                  : Full
                : Demanded extends true
                  ? Omit<Full, 'required'> & { readonly required: true }
                  : Full,
              Positional,
              SettingsOf<unknown, unknown, unknown, unknown>,
              DefaultOf<Full>,
              unknown
            >
          >
    : never;

function parseNumber(text: string): number {
  const value = parseFloating(text);
  if (Math.abs(value) < 2 ** 53 || /e|n|\.\d*[1-9]/i.test(text)) return value;
  const digits = text.replace(/\..*/s, '');
  const whole = parseBigInteger(digits);
  const isKept = String(value) === String(whole) && BigInt(value) === whole;
  return isKept ? value : parseInteger(digits);
}

/** The `type` that a number as the default implies: as `'float'`, but it refuses a whole number that it would round. */
export const number: (text: string) => number = Object.defineProperty(parseNumber, 'name', { value: 'number' });

function typeOf(sample: unknown, key: string): ParameterOptions['type'] {
  if (typeof sample === 'number') return number;
  if (typeof sample === 'bigint') return 'bigint';
  if (typeof sample === 'string' || sample === undefined || sample === null) return undefined;
  throw new DefinitionError(`parameter ${key}: ${repr(sample)} gives no type; write { type, default } instead`);
}

/** What a default says about its argument. Arrays are copied, so that no handler can change them for the next call. */
function impliedBy(sample: unknown, key: string): ParameterOptions {
  if (typeof sample === 'boolean') return { action: sample ? 'boolean_optional' : 'store_true', default: sample };
  if (Array.isArray(sample)) return { nargs: '*', type: typeOf(sample[0], key), default: [...sample] };
  return { type: typeOf(sample, key), default: sample as Bare };
}

export function expandParameter(key: string, given: unknown): ParameterOptions {
  if (!isPlainObject(given)) return impliedBy(given, key);
  if (given.dest !== undefined) throw new DefinitionError(`parameter ${key}: the key is the dest, so it takes none`);
  const sample = given.default;
  const options = Array.isArray(sample) ? { ...given, default: [...sample] } : given;
  const isScalar = ['number', 'bigint', 'boolean', 'string'].includes(
    typeof (Array.isArray(sample) ? (sample[0] ?? '') : sample),
  );
  const saysHow =
    (given.type ?? given.action ?? given.nargs) !== undefined ||
    (Array.isArray(sample) && typeof sample[0] === 'boolean');
  return isScalar && !saysHow ? { ...impliedBy(sample, key), ...definedOnly(options) } : options;
}

// Parameters as the sources and dispatch add-ons take them: a bare default that gives the type, or an options object.
import { DefinitionError } from '../model/errors.js';
import { parseFloating } from '../model/numbers.js';
import type { BaseArgumentOptions, CheckArgument } from '../parser/argument-options.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import type { DefaultOf, FactsOf, SettingsOf, ValueOf } from './infer-argument.js';

type Scalar = string | number | bigint;
type Bare = Scalar | boolean | readonly Scalar[] | null | undefined;

/** The key is the dest, so there is none to give. */
export type ParameterOptions = Omit<BaseArgumentOptions, 'dest'>;

export interface Parameters {
  readonly [key: string]: Bare | ParameterOptions;
}

export type CheckParameters<Given, Positional> = {
  [Key in keyof Given]: Given[Key] extends Bare
    ? unknown
    : Given[Key] extends ParameterOptions
      ? CheckArgument<Given[Key], Positional> & { dest?: never }
      : unknown;
};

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

/** `Demanded`: a parameter without a default has to get a value. */
export type ParameterValue<Given, Positional, Demanded> = [Given] extends [Bare]
  ? BareValue<Given>
  : Given extends ParameterOptions
    ? ValueOf<
        FactsOf<
          'default' extends keyof Given
            ? [Positional, keyof Given & 'nargs'] extends [true, never]
              ? Given & { readonly nargs: '?' }
              : Given
            : Demanded extends true
              ? Omit<Given, 'required'> & { readonly required: true }
              : Given,
          Positional,
          SettingsOf<unknown, unknown, unknown, unknown>,
          DefaultOf<Given>,
          unknown
        >
      >
    : never;

/** Reads as `'float'` does, but a default of `1` prints as `1`. */
const number = Object.defineProperty((text: string): number => parseFloating(text), 'name', { value: 'number' });

function typeOf(sample: unknown, key: string): ParameterOptions['type'] {
  if (typeof sample === 'number') return number;
  if (typeof sample === 'bigint') return 'bigint';
  if (typeof sample === 'string' || sample === undefined || sample === null) return undefined;
  throw new DefinitionError(`parameter ${key}: ${repr(sample)} gives no type; write { type, default } instead`);
}

export function expandParameter(key: string, given: unknown): ParameterOptions {
  if (isPlainObject(given)) {
    if (given.dest !== undefined) throw new DefinitionError(`parameter ${key}: the key is the dest, so it takes none`);
    return given;
  }
  if (typeof given === 'boolean') return { action: given ? 'boolean_optional' : 'store_true', default: given };
  if (Array.isArray(given)) return { nargs: '*', type: typeOf(given[0], key), default: [...given] };
  return { type: typeOf(given, key), default: given as Bare };
}

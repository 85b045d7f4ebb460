// Parameters as the sources and dispatch add-ons take them: a bare default that gives the type, or an options object.

import type { DefaultOf, FactsOf, SettingsOf, ValueOf } from '../inference/argument.js';
import type { BaseArgumentOptions } from '../inference/argument-options.js';
import type { CheckArgument, GlobalNames } from '../inference/check-argument.js';
import type { SUPPRESS } from '../model/constants.js';
import { DefinitionError } from '../model/errors.js';
import { goesByDefault, impliedBy } from '../model/implied.js';
import { definedOnly, isPlainObject } from '../text/objects.js';

type Scalar = string | number | bigint;
export type Bare = Scalar | boolean | readonly Scalar[] | null | undefined;

/** The key is the dest, so there is none to give. */
export type ParameterOptions = Omit<BaseArgumentOptions, 'dest'>;

/** `Own` are the options that an add-on reads itself. */
export interface Parameters<Own = unknown> {
  readonly [key: string]: Bare | (ParameterOptions & Own);
}

/** Without `object`, an object that holds only an add-on's own options would not match. */
type AnyOptions = ParameterOptions & object;

type NoDest<Given> = 'dest' extends keyof Given ? { dest?: never } : unknown;

/** `ParameterOptions` adds no check here: it is where editors find the keys to offer, and their comments. */
type CheckParameter<Given, Positional, Own> = Given extends Bare
  ? unknown
  : ParameterOptions &
      Own &
      (Given extends AnyOptions
        ? Omit<CheckArgument<Given, Positional, GlobalNames, keyof Own>, 'dest'> & NoDest<Given>
        : unknown);

/** While a string is being completed, editors infer nothing, and so `Given` is empty. */
export type CheckParameters<Given, Positional, Own = unknown> = '~standard' extends keyof Given
  ? unknown
  : [keyof Given] extends [never]
    ? Parameters<Own>
    : { [Key in keyof Given]: CheckParameter<Given[Key], Positional, Own> };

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

type Passing<Given> = Given extends { readonly passthrough: true } ? { readonly nargs: '*' } : unknown;

/** `Demanded`: a parameter without a default has to get a value. */
export type ParameterValue<Given, Positional, Demanded> = [Given] extends [Bare]
  ? BareValue<Given>
  : Implied<Given> & Passing<Given> extends infer Full extends AnyOptions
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

export function expandParameter(key: string, given: unknown): ParameterOptions {
  if (!isPlainObject(given)) return impliedBy(given, key);
  if (given.dest !== undefined) throw new DefinitionError(`parameter ${key}: the key is the dest, so it takes none`);
  const sample = given.default;
  const options = Array.isArray(sample) ? { ...given, default: [...sample] } : given;
  return goesByDefault(given) ? { ...impliedBy(sample, key), ...definedOnly(options) } : options;
}

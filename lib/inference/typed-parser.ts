// Inference through plain statements: each call asserts something more about the variable that it is called on.
import type { Action } from '../model/action.js';
import type { Converter } from '../model/converters.js';
import type { ArgumentParser, Stated } from '../parser/argument-parser.js';
import type { ArgumentOptions } from '../parser/container.js';
import type { Argv } from '../parser/parsing.js';
import type { ParseResult } from '../parser/recording.js';
import type { Schema } from '../schema/schema.js';
import type { DefaultOf, FactsOf, Settings, SettingsOf } from './argument.js';
import type { ActionClass, BaseArgumentOptions, CheckArgument } from './argument-options.js';
import type { DestOf, IsPositional } from './dest.js';
import type { ExtraDefaults, Flat, Settled, Values } from './result.js';

type Empty = NonNullable<unknown>;
type Part = string | ArgumentOptions | undefined;

/** Constructor options that change inference. An annotation cannot see them, so it has to repeat them. */
type Declared = Pick<Schema, 'prefix_chars' | 'argument_default'>;

// Every fact is wrapped in a function. Intersected functions are overloads, of which `infer` reads the last, so a later
// statement replaces an earlier one instead of intersecting with it to `never`.
type Wrapped<Values> = { readonly [Key in keyof Values]: () => Values[Key] };
type Latest<Facts> = { [Key in keyof Facts]: Facts[Key] extends () => infer Value ? Value : never };

interface Notes {
  readonly _arguments?: unknown;
  readonly _set_defaults?: unknown;
  readonly _types?: unknown;
  readonly _action_classes?: unknown;
}

type SettingsNow<Options extends Declared, Types, Actions> = SettingsOf<
  Options['prefix_chars'],
  Options['argument_default'],
  Latest<Types>,
  Latest<Actions>
>;

/** A parameter that got no argument is inferred as its whole constraint. */
type Passed<Given> = Part extends Given ? undefined : Given;
type Next<Names extends string, More> = [Passed<More>] extends [string] ? `${Names}, ${More & string}` : Names;
type Spell<A extends string, B, C, D, E, F> = Next<Next<Next<Next<Next<A, B>, C>, D>, E>, F>;
type OptionsIn<Parts> = [Exclude<Parts, string | undefined>] extends [never]
  ? Empty
  : Exclude<Parts, string | undefined>;

/** A name that is not a literal says nothing about the result. */
type Noted<Names extends string, Options> = string extends Names
  ? unknown
  : { readonly _arguments: { readonly [Key in Names]: () => Options } };

type Checked<Given, Name, Parser extends Settings> = [Given] extends [ArgumentOptions & object]
  ? CheckArgument<Given, string extends Name ? false : IsPositional<Name, Parser['prefix']>, Parser>
  : unknown;

/** The order of the statements is lost, so a default of its own and one from `set_defaults` are both possible. */
type Defaulted<Spec, Defaults, Dest> = Dest extends keyof Defaults
  ? [Defaults[Dest] | DefaultOf<Spec>[number]]
  : DefaultOf<Spec>;

type StatementFacts<Name, Spec, Parser extends Settings, Defaults> = Spec extends BaseArgumentOptions
  ? FactsOf<
      Spec,
      IsPositional<Name, Parser['prefix']>,
      Parser,
      Defaulted<Spec, Defaults, DestOf<Name, Spec, Parser['prefix']>>,
      Parser['fallback']
    >
  : never;

type ByDest<Args, Parser extends Settings, Defaults> = {
  -readonly [Name in keyof Args as DestOf<Name, Args[Name], Parser['prefix']>]: Name extends unknown
    ? StatementFacts<Name, Args[Name], Parser, Defaults>
    : never;
};

type Finished<All, Defaults> = Flat<Values<All> & ExtraDefaults<Defaults, keyof All>>;

type ResultNow<Self extends Notes, Options extends Declared> = Finished<
  Settled<
    ByDest<
      Latest<Self['_arguments']>,
      SettingsNow<Options, Self['_types'], Self['_action_classes']>,
      Latest<Self['_set_defaults']>
    >
  >,
  Latest<Self['_set_defaults']>
>;

/**
 * `const parser: TypedParser = new ArgumentParser(...)` infers the result from the statements that follow. If the
 * parser has `prefix_chars` or `argument_default`, repeat them: `TypedParser<{ prefix_chars: '+' }>`.
 */
export interface TypedParser<Options extends Declared = Empty> extends ArgumentParser<Empty>, Notes {
  add_argument<
    const A extends string,
    const B extends Part,
    const C extends Part,
    const D extends Part,
    const E extends Part,
    const F extends Part,
    Types,
    Actions,
  >(
    // Inferred from `this`, because the `this` type would be instantiated afresh for every earlier statement.
    this: { readonly _types?: Types; readonly _action_classes?: Actions },
    name: A,
    b?: B & Checked<B, A, SettingsNow<Options, Types, Actions>>,
    c?: C & Checked<C, A, SettingsNow<Options, Types, Actions>>,
    d?: D & Checked<D, A, SettingsNow<Options, Types, Actions>>,
    e?: E & Checked<E, A, SettingsNow<Options, Types, Actions>>,
    options?: F & Checked<F, A, SettingsNow<Options, Types, Actions>>,
  ): asserts this is Noted<
    Spell<A, B, C, D, E, F>,
    OptionsIn<Passed<B> | Passed<C> | Passed<D> | Passed<E> | Passed<F>>
  >;
  /** Never matches a call; it keeps a `TypedParser` usable as an `ArgumentParser`. */
  add_argument(): Action;

  set_defaults<const Defaults extends object>(
    defaults: Defaults,
  ): asserts this is { readonly _set_defaults: Wrapped<Defaults> };

  register<const Name extends string, Type extends Converter>(
    registry_name: 'type',
    name: Name,
    converter: Type,
  ): asserts this is { readonly _types: Wrapped<Record<Name, Type>> };
  register<const Name extends string, Class extends ActionClass>(
    registry_name: 'action',
    name: Name,
    action: Class,
  ): asserts this is { readonly _action_classes: Wrapped<Record<Name, Class>> };
  register(registry_name: never, name: never, value: never): string;

  parse_args<Result = ResultNow<this, Options>>(args?: Argv, namespace?: object | null): Stated<Result>;
  parse_args(args?: Argv, namespace?: object | null): ResultNow<this, Options>;
  parse_known_args<Result = ResultNow<this, Options>>(
    args?: Argv,
    namespace?: object | null,
  ): [Stated<Result>, string[]];
  parse_known_args(args?: Argv, namespace?: object | null): [ResultNow<this, Options>, string[]];
  parse_intermixed_args<Result = ResultNow<this, Options>>(args?: Argv, namespace?: object | null): Stated<Result>;
  parse_intermixed_args(args?: Argv, namespace?: object | null): ResultNow<this, Options>;
  parse_known_intermixed_args<Result = ResultNow<this, Options>>(
    args?: Argv,
    namespace?: object | null,
  ): [Stated<Result>, string[]];
  parse_known_intermixed_args(args?: Argv, namespace?: object | null): [ResultNow<this, Options>, string[]];
  try_parse_args<Result = ResultNow<this, Options>>(
    args?: Argv,
    namespace?: object | null,
  ): ParseResult<Stated<Result>>;
  try_parse_args(args?: Argv, namespace?: object | null): ParseResult<ResultNow<this, Options>>;
}

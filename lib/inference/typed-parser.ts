// Inference through plain statements: each call asserts something more about the variable that it is called on.
import type { Action } from '../model/action.js';
import type { Converter } from '../model/converters.js';
import type { ArgumentParser } from '../parser/argument-parser.js';
import type { GivenArgumentOptions } from '../parser/container.js';
import type { Argv } from '../parser/parsing.js';
import type { ParseResult } from '../parser/recording.js';
import type { Schema } from '../schema/schema.js';
import type { DefaultOf, ImpliedFacts, Settings, SettingsOf } from './argument.js';
import type { ActionClass, LooseOptions } from './argument-options.js';
import type { CheckCall } from './check-argument.js';
import type { CheckName } from './check-names.js';
import type { DestOf, IsPositional } from './dest.js';
import type { Dialect } from './dialect.js';
import type { Empty, Flat } from './objects.js';
import type { Values, WithDefaults } from './own-values.js';
import type { AwaitedArgs } from './result.js';
import type { Stated } from './returned.js';

/** With `object`, options that have only unknown keys reach the check that says what to write instead. */
type Part = string | (GivenArgumentOptions & object) | undefined;

/** Constructor options that change inference. An annotation cannot see them, so it has to repeat them. */
type Declared = Pick<Schema, 'prefix_chars' | 'argument_default' | 'python_version' | 'style'>;

// What the statements have said

/** Intersected functions are overloads, of which `infer` reads the last: a later value replaces an earlier one. */
type Wrapped<Values> = { readonly [Key in keyof Values]: () => Values[Key] };
type Latest<Facts> = { [Key in keyof Facts]: Facts[Key] extends () => infer Value ? Value : never };

/**
 * All that is known so far. The arguments are a union in a parameter, so that with one more the notes are a subtype of
 * what they were. The compiler then replaces the variable's type; intersections would pile up, and take cubic time.
 * The names come first since they are quick to tell apart. `[...][0]` drops the alias, which a program's own declarations could not name.
 */
type Notes<Arguments extends AnyStatement, Defaults, Types, Actions> = [
  (names: Arguments['names'], args: Arguments) => { defaults: Defaults; types: Types; actions: Actions },
][0];

interface Noted<Arguments extends AnyStatement, Defaults, Types, Actions> {
  readonly '~notes'?: Notes<Arguments, Defaults, Types, Actions>;
}

/**
 * `replaces` holds the earlier statements with the same names. The function makes two statements with different options
 * unrelated, even where one has all the other's options.
 */
type Statement<Names, Options, Replaces> = [
  { readonly names: Names; readonly options: (options: Options) => Options; readonly replaces: Replaces },
][0];

interface AnyStatement {
  readonly names: string;
  readonly replaces: unknown;
}

/** A name that is not a literal says nothing about the result. A record with such keys requires none. */
type Said<Names extends string, Options, Earlier extends AnyStatement> =
  Empty extends Record<Names, unknown>
    ? never
    : Statement<Names, Options, Names extends Earlier['names'] ? Extract<Earlier, { readonly names: Names }> : never>;

// One call

type SettingsNow<Options extends Declared, Types, Actions> = SettingsOf<
  Options['prefix_chars'],
  Options['argument_default'],
  Latest<Types>,
  Latest<Actions>,
  Dialect<Options['python_version'], Options['style']>
>;

/** A parameter that got no argument is inferred as its whole constraint. */
type Passed<Given> = Part extends Given ? undefined : Given;
type Next<Names extends string, More> = [Passed<More>] extends [string] ? `${Names}, ${More & string}` : Names;
type Spell<A extends string, B, C, D, E, F> = [B] extends [string] ? Next<Next<Next<Next<Next<A, B>, C>, D>, E>, F> : A;
type OptionsIn<Parts> = [Parts] extends [string | undefined] ? Empty : Exclude<Parts, string | undefined>;

type Checked<Given, Name, Parser extends Settings> = Given extends GivenArgumentOptions & object
  ? CheckCall<Given, string extends Name ? boolean : IsPositional<Name, Parser['prefix']>, Parser>
  : CheckName<Given, Parser>;

type IsOneName<Name, All = Name> = string extends Name
  ? false
  : Name extends unknown
    ? [All] extends [Name]
      ? true
      : false
    : never;

/** Of the rows of a table, `Given` is inferred as the first. If that is right, the others pass too. */
type OtherRows<Given, Name, Parser extends Settings> =
  IsOneName<Name> extends true ? never : Given extends Checked<Given, Name, Parser> ? GivenArgumentOptions : never;

type Parameter<Given, Name, Parser extends Settings> =
  (Given & Checked<Given, Name, Parser>) | OtherRows<Given, Name, Parser>;

/**
 * The methods that take notes are interfaces of their own, and read the notes through their `this` parameter. Declared in
 * `TypedParser`, they would be instantiated afresh for every statement.
 */
interface AddArgument<Options extends Declared> {
  /** Defines a positional (`'file'`) or an option (`'-v', '--verbose'`), and adds it to the result's type. */
  <
    const A extends string,
    const B extends Part,
    const C extends Part,
    const D extends Part,
    const E extends Part,
    const F extends Part,
    Arguments extends AnyStatement = never,
    Defaults = unknown,
    Types = unknown,
    Actions = unknown,
  >(
    this: Noted<Arguments, Defaults, Types, Actions>,
    name: A & CheckName<A, SettingsNow<Options, Types, Actions>>,
    b?: Parameter<B, A, SettingsNow<Options, Types, Actions>>,
    c?: Parameter<C, A, SettingsNow<Options, Types, Actions>>,
    d?: Parameter<D, A, SettingsNow<Options, Types, Actions>>,
    e?: Parameter<E, A, SettingsNow<Options, Types, Actions>>,
    options?: Parameter<F, A, SettingsNow<Options, Types, Actions>>,
  ): asserts this is TypedParser<
    Options,
    Notes<
      | Arguments
      | Said<Spell<A, B, C, D, E, F>, OptionsIn<Passed<B> | Passed<C> | Passed<D> | Passed<E> | Passed<F>>, Arguments>,
      Defaults,
      Types,
      Actions
    >
  >;
  /** Never matches a call; it keeps a `TypedParser` usable as an `ArgumentParser`. */
  (): Action;
}

interface SetDefaults<Options extends Declared> {
  /** Sets defaults by dest, for arguments before and after and for keys that none sets. */
  <
    const More extends object,
    Arguments extends AnyStatement = never,
    Defaults = unknown,
    Types = unknown,
    Actions = unknown,
  >(
    this: Noted<Arguments, Defaults, Types, Actions>,
    defaults: More,
  ): asserts this is TypedParser<Options, Notes<Arguments, Defaults & Wrapped<Entries<More>>, Types, Actions>>;
  (defaults: never): void;
}

/** The type of a `Map` does not tell which keys it holds. */
type Entries<Defaults> = Defaults extends ReadonlyMap<unknown, unknown> ? Empty : Defaults;

interface Register<Options extends Declared> {
  /** Names a type. */
  <
    const Name extends string,
    Type extends Converter,
    Arguments extends AnyStatement = never,
    Defaults = unknown,
    Types = unknown,
    Actions = unknown,
  >(
    this: Noted<Arguments, Defaults, Types, Actions>,
    registry_name: 'type',
    name: Name,
    converter: Type,
  ): asserts this is TypedParser<Options, Notes<Arguments, Defaults, Types & Wrapped<Record<Name, Type>>, Actions>>;
  /** Names an action. */
  <
    const Name extends string,
    Class extends ActionClass,
    Arguments extends AnyStatement = never,
    Defaults = unknown,
    Types = unknown,
    Actions = unknown,
  >(
    this: Noted<Arguments, Defaults, Types, Actions>,
    registry_name: 'action',
    name: Name,
    action: Class,
  ): asserts this is TypedParser<Options, Notes<Arguments, Defaults, Types, Actions & Wrapped<Record<Name, Class>>>>;
  (registry_name: never, name: never, value: never): string;
}

// The result

/** The order of the statements is lost, so a default of its own and one from `set_defaults` are both possible. */
type Defaulted<Spec, Defaults, Dest> = Dest extends keyof Defaults
  ? [Defaults[Dest] | DefaultOf<Spec>[number]]
  : DefaultOf<Spec>;

type StatementDest<One, Parser extends Settings> =
  One extends Statement<infer Names, infer Spec, unknown> ? DestOf<Names, Spec, Parser> & string : never;

type StatementFacts<One, Parser extends Settings, Defaults> =
  One extends Statement<infer Names, infer Spec, unknown>
    ? Spec extends LooseOptions
      ? ImpliedFacts<
          Spec,
          IsPositional<Names, Parser['prefix']>,
          Parser,
          Defaulted<Spec, Defaults, DestOf<Names, Spec, Parser>>,
          Parser['fallback']
        >
      : never
    : never;

type ByDest<Arguments, Parser extends Settings, Defaults> = {
  [One in Arguments & {} as StatementDest<One, Parser>]: StatementFacts<One, Parser, Defaults>;
};

type ResultNow<Self, Options extends Declared> =
  Self extends Noted<infer Arguments extends AnyStatement, infer Defaults, infer Types, infer Actions>
    ? Flat<
        WithDefaults<
          Values<
            ByDest<Exclude<Arguments, Arguments['replaces']>, SettingsNow<Options, Types, Actions>, Latest<Defaults>>
          >,
          Latest<Defaults>
        >
      >
    : never;

/**
 * `const parser: TypedParser = new ArgumentParser(...)` infers the result from the statements that follow. If the parser
 * has `prefix_chars`, `argument_default`, `python_version` or `style`, repeat them: `TypedParser<{ style: 'node' }>`.
 */
export interface TypedParser<out Options extends Declared = Empty, out Known = Notes<never, unknown, unknown, unknown>>
  extends ArgumentParser<Empty> {
  /** Exists only for type inference. */
  readonly '~notes'?: Known;
  add_argument: AddArgument<Options>;
  set_defaults: SetDefaults<Options>;
  register: Register<Options>;

  // Each second signature is for `ReturnType`. Were it not generic, every statement would compare it, and so work out
  // the whole result.
  parse_args<Result = ResultNow<this, Options>>(args?: Argv, namespace?: object | null): Stated<Result>;
  parse_args<Result extends ResultNow<this, Options>>(args?: Argv, namespace?: object | null): Result;
  parse_known_args<Result = ResultNow<this, Options>>(
    args?: Argv,
    namespace?: object | null,
  ): [Stated<Result>, string[]];
  parse_known_args<Result extends ResultNow<this, Options>>(args?: Argv, namespace?: object | null): [Result, string[]];
  parse_intermixed_args<Result = ResultNow<this, Options>>(args?: Argv, namespace?: object | null): Stated<Result>;
  parse_intermixed_args<Result extends ResultNow<this, Options>>(args?: Argv, namespace?: object | null): Result;
  parse_known_intermixed_args<Result = ResultNow<this, Options>>(
    args?: Argv,
    namespace?: object | null,
  ): [Stated<Result>, string[]];
  parse_known_intermixed_args<Result extends ResultNow<this, Options>>(
    args?: Argv,
    namespace?: object | null,
  ): [Result, string[]];
  parse_args_async<Result = AwaitedArgs<ResultNow<this, Options>>>(
    args?: Argv,
    namespace?: object | null,
  ): Promise<Stated<Result>>;
  parse_args_async<Result extends AwaitedArgs<ResultNow<this, Options>>>(
    args?: Argv,
    namespace?: object | null,
  ): Promise<Result>;
  try_parse_args<Result = ResultNow<this, Options>>(
    args?: Argv,
    namespace?: object | null,
  ): ParseResult<Stated<Result>>;
  try_parse_args<Result extends ResultNow<this, Options>>(args?: Argv, namespace?: object | null): ParseResult<Result>;
}

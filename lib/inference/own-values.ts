// The values that a schema's own arguments and `defaults` give, apart from its parents and subcommands.
import type { ExtraOptions } from '../model/facts.js';
import type { ArgumentSchema, Schema } from '../schema/schema.js';
import type {
  DefaultOf,
  Facts,
  FactsOf,
  ImpliedFacts,
  MayBeMissing,
  Settings,
  SettingsOf,
  ValueOf,
} from './argument.js';
import type { LooseOptions } from './argument-options.js';
import type { CamelCase, DashedDest, DestOf } from './dest.js';
import type { Dialect, DialectOf, NodeStyle } from './dialect.js';
import type { AsObject, Settled, Shape } from './objects.js';
import type { Mutable } from './value.js';

/** From the facts of each dest to its value. Most schemas suppress nothing, and skip the search for optional keys. */
export type Values<ByDest> = ByDest extends { readonly [dest: string]: { readonly suppressed: false } }
  ? { [Dest in keyof ByDest]: ValueOf<ByDest[Dest]> }
  : SomeOptional<Settled<ByDest>>;

type SomeOptional<ByDest> = {
  [Dest in keyof ByDest as MayBeMissing<ByDest[Dest] & {}> extends true ? never : Dest]: ValueOf<ByDest[Dest]>;
} & {
  // Help and version actions never set their key.
  [Dest in keyof ByDest as MayBeMissing<ByDest[Dest] & {}> extends true
    ? [ValueOf<ByDest[Dest]>] extends [never]
      ? never
      : Dest
    : never]?: ValueOf<ByDest[Dest]>;
};

/** Adds the defaults that no argument's dest matches. */
export type WithDefaults<Values, Defaults> = unknown extends Defaults
  ? Values
  : Values & { -readonly [Key in keyof Defaults as Exclude<Key, keyof Values>]: Mutable<Defaults[Key]> };

export type ArgumentsOf<S extends Schema> = AsObject<Exclude<S['arguments'], undefined>>;

/** Through this alias, schemas with the same settings get one type, and so share what the compiler has worked out. */
type SharedSettings<Prefixes, Fallback, Types, Actions, Speaks extends Dialect> = SettingsOf<
  Prefixes,
  Fallback,
  Types,
  Actions,
  Speaks
>;

export type SettingsFor<S extends Schema, Inherited extends Dialect> = S extends unknown
  ? SharedSettings<S['prefix_chars'], S['argument_default'], S['types'], S['actions'], DialectOf<S, Inherited>>
  : never;

/** The `argument_default` of the argument's group, of that group's section, or of the parser. */
type FallbackIn<Groups, Name, Otherwise> = Name extends keyof Groups
  ? Groups[Name] extends { readonly argument_default: infer Fallback }
    ? Fallback
    : Groups[Name] extends { readonly group: infer Outer }
      ? FallbackIn<Omit<Groups, Name>, Outer, Otherwise>
      : Otherwise
  : Otherwise;

/** `set` may change anything about an action. */
interface Unknowable extends Facts {
  readonly adds: never;
  readonly suppressed: false;
  readonly acts: false;
}

/** All that an entry's facts depend on besides itself. It is one type, since each type argument costs for each entry. */
export interface Surroundings<Parser extends Settings = Settings, Defaults = unknown, Groups = unknown> {
  readonly parser: Parser;
  readonly defaults: Defaults;
  readonly groups: Groups;
}

type Overridden<Dest, Spec, Defaults> = [Dest] extends [keyof Defaults] ? [Defaults[Dest]] : DefaultOf<Spec>;

export type EntryFacts<Name, Spec, Around extends Surroundings> = Spec extends ArgumentSchema & {
  readonly set?: undefined;
}
  ? ImpliedFacts<
      Spec,
      Name extends `${Around['parser']['prefix']}${string}` ? false : true,
      Around['parser'],
      unknown extends Around['defaults']
        ? DefaultOf<Spec>
        : Overridden<DestOf<Name, Spec, Around['parser']>, Spec, Around['defaults']>,
      FallbackIn<Around['groups'], Spec['group'], Around['parser']['fallback']>
    >
  : Unknowable;

/** The compiler works out an `as` clause several times for each key, but a member's type only once. */
type Dests<Args, Parser extends Settings> = { [Name in keyof Args]-?: DestOf<Name, Args[Name] & {}, Parser> };

/** Arguments that share a dest land on one key, where `Name` becomes their union. */
type FactsByDest<
  Args,
  Around extends Surroundings,
  Keys extends Record<keyof Args, PropertyKey> = Dests<Args, Around['parser']>,
> = {
  -readonly [Name in keyof Args as Keys[Name]]: Name extends unknown
    ? EntryFacts<Name, Args[Name] & {}, Around>
    : never;
};

export type SurroundingsOf<S extends Schema, Inherited extends Dialect> = Surroundings<
  SettingsFor<S, Inherited>,
  S['defaults'],
  AsObject<S['groups']>
>;

// In most schemas, each argument's key follows from its names and its facts from its options. With no surroundings to
// hand down, those cost the compiler less than half as much.

type Without<Keys extends string> = Shape<{ [Key in Keys]?: undefined }>;

type PlainSchema = Without<'prefix_chars' | 'argument_default' | 'types' | 'actions' | 'defaults'> &
  Shape<{
    groups?: { readonly [name: string]: Without<'argument_default'> };
    arguments: { readonly [names: string]: Without<'dest' | 'subcommands' | 'set'> };
  }>;

type PlainSettings = SettingsOf<unknown, unknown, unknown, unknown>;

/** The options that leave the result as it is. */
type Inert = 'help' | 'metavar' | 'deprecated' | 'group' | 'env' | 'sources' | 'complete' | keyof ExtraOptions;

/** The compiler works this out once for each action, however the arguments' help differs. */
type BareOptionFacts<Given> = FactsOf<{ action: Given }, false, PlainSettings, [], unknown>;

type AnyEntry = Shape<LooseOptions>;

type PlainFacts<Name, Spec> = Spec extends AnyEntry
  ? Name extends `-${string}`
    ? keyof Spec extends Inert | 'action'
      ? BareOptionFacts<Spec['action']>
      : FactsOf<Spec, false, PlainSettings, DefaultOf<Spec>, unknown>
    : ImpliedFacts<Spec, true, PlainSettings, DefaultOf<Spec>, unknown>
  : never;

type PlainDests<Args> = { [Name in keyof Args]-?: DashedDest<Name> };

type PlainFactsByDest<Args, Keys extends Record<keyof Args, PropertyKey> = PlainDests<Args>> = {
  -readonly [Name in keyof Args as Keys[Name]]: Name extends unknown ? PlainFacts<Name, Args[Name]> : never;
};

// The same under `style: 'node'`. Handing the style down as a type argument would cost every schema for each entry.

type NodeSettings = SettingsOf<unknown, unknown, unknown, unknown, NodeStyle>;

/** The compiler works this out once for all flags and once for all numbers, however their defaults differ. */
type BareDefaultFacts<Sample> = ImpliedFacts<{ default: Sample }, false, NodeSettings, [Sample], unknown>;

type NodeOptionFacts<Name, Spec extends AnyEntry> = keyof Spec extends Inert | 'default'
  ? Spec extends { readonly default: boolean }
    ? BareDefaultFacts<boolean>
    : Spec extends { readonly default: number }
      ? BareDefaultFacts<number>
      : ImpliedFacts<Spec, false, NodeSettings, DefaultOf<Spec>, unknown>
  : Spec extends { readonly type: string | object } | { readonly action: string | object }
    ? PlainFacts<Name, Spec>
    : ImpliedFacts<Spec, false, NodeSettings, DefaultOf<Spec>, unknown>;

type NodeFacts<Name, Spec> = Spec extends AnyEntry
  ? 'default' extends keyof Spec
    ? Name extends `-${string}`
      ? NodeOptionFacts<Name, Spec>
      : ImpliedFacts<Spec, true, NodeSettings, DefaultOf<Spec>, unknown>
    : PlainFacts<Name, Spec>
  : never;

type NodeDests<Args> = { [Name in keyof Args]-?: CamelCase<DashedDest<Name>> };

type NodeFactsByDest<Args, Keys extends Record<keyof Args, PropertyKey> = NodeDests<Args>> = {
  -readonly [Name in keyof Args as Keys[Name]]: Name extends unknown ? NodeFacts<Name, Args[Name]> : never;
};

/** An entry of the type `any` may have any dest. */
type IsPlain<S extends Schema, Inherited extends Dialect> = S extends PlainSchema
  ? unknown extends S['arguments'][keyof S['arguments']]
    ? false
    : DialectOf<S, Inherited> extends Dialect<'3.15'>
      ? false
      : true
  : false;

export type OwnValues<S extends Schema, Inherited extends Dialect> =
  IsPlain<S, Inherited> extends true
    ? Values<
        DialectOf<S, Inherited> extends NodeStyle ? NodeFactsByDest<S['arguments']> : PlainFactsByDest<S['arguments']>
      >
    : WithDefaults<Values<FactsByDest<ArgumentsOf<S>, SurroundingsOf<S, Inherited>>>, S['defaults']>;

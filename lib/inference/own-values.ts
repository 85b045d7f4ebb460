// The values that a schema's own arguments and `defaults` give, apart from its parents and subcommands.
import type { ExtraOptions } from '../model/facts.js';
import type { ArgumentSchema, Schema } from '../schema/schema.js';
import type { DefaultOf, Facts, FactsOf, GivenValue, MayBeMissing, Settings, SettingsOf, ValueOf } from './argument.js';
import type { LooseOptions } from './argument-options.js';
import type { DashedDest, DestOf } from './dest.js';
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

/** A subcommand has its parent's `python_version`, unless it names its own. */
export type VersionOf<S extends Schema, Inherited> = S extends { readonly python_version: string }
  ? S['python_version']
  : Inherited;

/** Through this alias, schemas with the same settings get one type, and so share what the compiler has worked out. */
type SharedSettings<Prefixes, Fallback, Types, Actions, Version> = SettingsOf<
  Prefixes,
  Fallback,
  Types,
  Actions,
  Version
>;

export type SettingsFor<S extends Schema, InheritedVersion> = S extends unknown
  ? SharedSettings<S['prefix_chars'], S['argument_default'], S['types'], S['actions'], VersionOf<S, InheritedVersion>>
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
interface Surroundings<Parser extends Settings = Settings, Defaults = unknown, Groups = unknown> {
  readonly parser: Parser;
  readonly defaults: Defaults;
  readonly groups: Groups;
}

type Overridden<Dest, Spec, Defaults> = [Dest] extends [keyof Defaults] ? [Defaults[Dest]] : DefaultOf<Spec>;

type EntryFacts<Name, Spec, Around extends Surroundings> = Spec extends ArgumentSchema & { readonly set?: undefined }
  ? FactsOf<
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

type SurroundingsOf<S extends Schema, Version> = Surroundings<
  SettingsFor<S, Version>,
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
    : FactsOf<Spec, true, PlainSettings, DefaultOf<Spec>, unknown>
  : never;

type PlainDests<Args> = { [Name in keyof Args]-?: DashedDest<Name> };

type PlainFactsByDest<Args, Keys extends Record<keyof Args, PropertyKey> = PlainDests<Args>> = {
  -readonly [Name in keyof Args as Keys[Name]]: Name extends unknown ? PlainFacts<Name, Args[Name]> : never;
};

/** An entry of the type `any` may have any dest. */
type IsPlain<S extends Schema, Version> = S extends PlainSchema
  ? unknown extends S['arguments'][keyof S['arguments']]
    ? false
    : VersionOf<S, Version> extends '3.15'
      ? false
      : true
  : false;

export type OwnValues<S extends Schema, Version> =
  IsPlain<S, Version> extends true
    ? Values<PlainFactsByDest<S['arguments']>>
    : WithDefaults<Values<FactsByDest<ArgumentsOf<S>, SurroundingsOf<S, Version>>>, S['defaults']>;

type GlobalPairs<Args, Around extends Surroundings> = Args extends {
  readonly [names: string]: Shape<{ global?: false }>;
}
  ? never
  : {
      [Name in keyof Args]-?: Args[Name] & {} extends Shape<{ global?: false }>
        ? never
        : [DestOf<Name, Args[Name] & {}, Around['parser']>, GivenValue<EntryFacts<Name, Args[Name] & {}, Around>>];
    }[keyof Args];

/** The union of `[dest, value]` for the schema's global options, with the value that each has when it is given. */
export type GlobalsOf<S extends Schema, Version> = GlobalPairs<ArgumentsOf<S>, SurroundingsOf<S, Version>>;

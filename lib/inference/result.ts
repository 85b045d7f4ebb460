// The result type of a whole schema.
import type { SUPPRESS } from '../model/constants.js';
import type { Namespace } from '../model/namespace.js';
import type { AnyParser } from '../parser/parser-options.js';
import type { ArgumentSchema, CommandSchema, Schema } from '../schema/schema.js';
import type { DefaultOf, Facts, FactsOf, MayBeMissing, Settings, SettingsOf, ValueOf } from './argument.js';
import type { DestOf } from './dest.js';
import type { Mutable } from './value.js';

type Empty = NonNullable<unknown>;

/** One object instead of an intersection, for each member of a union. The `& {}` makes editors spell it out. */
export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } & {} : never;

/** The compiler works out renamed keys again at every `keyof`; those of this copy it remembers. */
export type Settled<T> = { [Key in keyof T]: T[Key] };

/** `Top`'s keys replace `Base`'s, as a subcommand's values replace its parent's. */
export type Overlay<Base, Top> = Base extends unknown
  ? Top extends unknown
    ? [keyof Base & keyof Top] extends [never]
      ? Base & Top
      : string extends keyof Base | keyof Top
        ? Base & Top
        : Omit<Base, keyof Top> & Omit<Top, keyof Base> & Overlaid<Base, Top, keyof Base & keyof Top>
    : never
  : never;

type OptionalKeys<T, Keys extends keyof T> = Keys extends unknown
  ? Empty extends Pick<T, Keys>
    ? Keys
    : never
  : never;

type Overlaid<Base, Top, Shared extends keyof Base & keyof Top, Weak extends Shared = OptionalKeys<Top, Shared>> = Pick<
  Top,
  Exclude<Shared, Weak>
> & {
  [Key in keyof Pick<Base, Weak>]: Base[Key] | Required<Top>[Key];
};

/** Shared keys may hold either's value, as when a parser and one of its `parents` use the same dest. */
type Blend<Base, Own> = Base extends unknown
  ? [keyof Base & keyof Own] extends [never]
    ? Base & Own
    : string extends keyof Base
      ? Base & Own
      : Omit<Base, keyof Own> & { [Key in keyof Own]: Own[Key] | (Key extends keyof Base ? Base[Key] : never) }
  : never;

/** From the facts of each dest to its value. Most schemas suppress nothing, and skip the search for optional keys. */
export type Values<ByDest> = [ByDest[keyof ByDest]] extends [{ readonly suppressed: false }]
  ? { [Dest in keyof ByDest]: ValueOf<ByDest[Dest] & {}> }
  : {
      [Dest in keyof ByDest as MayBeMissing<ByDest[Dest] & {}> extends true ? never : Dest]: ValueOf<ByDest[Dest] & {}>;
    } & {
      // Help and version actions never set their key.
      [Dest in keyof ByDest as MayBeMissing<ByDest[Dest] & {}> extends true
        ? [ValueOf<ByDest[Dest] & {}>] extends [never]
          ? never
          : Dest
        : never]?: ValueOf<ByDest[Dest] & {}>;
    };

/** The defaults that no argument's dest matches. */
export type ExtraDefaults<Defaults, Dests> = {
  -readonly [Key in keyof Defaults as Exclude<Key, Dests>]: Mutable<Defaults[Key]>;
};

type JoinedNames<Names> = Names extends readonly [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First}, ${JoinedNames<Rest>}`
  : Names extends string
    ? Names
    : string;

/** A list of pairs as an object. A repeated name gets the union of its specs. */
export type AsObject<Named> = Named extends readonly (readonly [unknown, unknown])[]
  ? { [Pair in Named[number] as JoinedNames<Pair[0]>]: Pair[1] }
  : unknown extends Named
    ? Empty
    : Named;

export type SettingsFor<S extends Schema> = SettingsOf<
  S['prefix_chars'],
  S['argument_default'],
  S['types'],
  S['actions']
>;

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

type Overridden<Dest, Spec, Defaults> = [Dest] extends [keyof Defaults] ? [Defaults[Dest]] : DefaultOf<Spec>;

type EntryFacts<Name, Spec, Parser extends Settings, Defaults, Groups> = Spec extends ArgumentSchema & {
  readonly set?: undefined;
}
  ? FactsOf<
      Spec,
      Name extends `${Parser['prefix']}${string}` ? false : true,
      Parser,
      unknown extends Defaults ? DefaultOf<Spec> : Overridden<DestOf<Name, Spec, Parser['prefix']>, Spec, Defaults>,
      unknown extends Spec['group'] ? Parser['fallback'] : FallbackIn<Groups, Spec['group'], Parser['fallback']>
    >
  : Unknowable;

export type KeyText<Name> = Name extends number ? `${Name}` : Name;

/** Arguments that share a dest land on one key, where `Name` becomes their union. */
type FactsByDest<Args, Parser extends Settings, Defaults, Groups> = {
  -readonly [Name in keyof Args as DestOf<Name, Args[Name] & {}, Parser['prefix']>]: Name extends unknown
    ? EntryFacts<Name, Args[Name] & {}, Parser, Defaults, Groups>
    : never;
};

export type Chosen<Dest, Name> = Dest extends typeof SUPPRESS ? Empty : { [Key in Dest & string]: Name };
export type AliasOf<Command extends CommandSchema> = Command['aliases'] extends readonly (infer Alias)[]
  ? Alias
  : never;

/** A branch for each subcommand, and one for none unless they are required. */
type Branches<Dest, Commands, Required, Absent> =
  | {
      [Name in keyof Commands]: Commands[Name] extends infer Command extends CommandSchema
        ? Overlay<Chosen<Dest, KeyText<Name> | AliasOf<Command>>, SchemaResult<Command>>
        : never;
    }[keyof Commands]
  | ([Required] extends [true] ? never : Chosen<Dest, Absent>);

/** A custom action may have a `default` of its own, which chooses nothing. */
export type AlwaysChosen<Spec> = Spec extends
  | { readonly required: true }
  | { readonly default: string; readonly action?: undefined }
  ? true
  : false;

type SubcommandsIn<Args, Defaults> =
  'subcommands' extends AnyKey<Args[keyof Args]>
    ? {
        [Name in keyof Args]: Args[Name] extends infer Spec extends ArgumentSchema & { readonly subcommands: object }
          ? (Spec['dest'] extends string ? Spec['dest'] : KeyText<Name>) extends infer Dest
            ? Branches<
                Dest,
                AsObject<Spec['subcommands']>,
                AlwaysChosen<Spec>,
                Dest extends keyof Defaults ? Mutable<Defaults[Dest]> : undefined
              >
            : never
          : never;
      }[keyof Args]
    : never;

type AnyKey<Specs> = Specs extends unknown ? keyof Specs : never;

/** Distributing into a parameter turns the union of an array's items into the intersection of their results. */
type AllOf<Parent> = (Parent extends unknown ? (result: Infer<Parent>) => void : never) extends (
  result: infer All,
) => void
  ? All
  : never;

type Inherited<Parents> = Parents extends readonly [infer First, ...infer Rest]
  ? Infer<First> extends infer Result
    ? Inherited<Rest> extends infer Others
      ? Others extends unknown
        ? Blend<Result, Others>
        : never
      : never
    : never
  : Parents extends readonly (infer Parent)[]
    ? [Parent] extends [never]
      ? Empty
      : AllOf<Parent>
    : Empty;

type WithSubcommands<Own, Subcommands> = [Subcommands] extends [never] ? Own : Overlay<Own, Subcommands>;

/** The values of the schema itself and of its `parents`, before any subcommand's. */
export type OwnValues<
  S extends Schema,
  Args = AsObject<Exclude<S['arguments'], undefined>>,
  ByDest = Settled<FactsByDest<Args, SettingsFor<S>, S['defaults'], AsObject<S['groups']>>>,
> = Blend<Inherited<S['parents']>, Values<ByDest> & ExtraDefaults<S['defaults'], keyof ByDest>>;

type Assemble<S extends Schema, Args, ByDest> = WithSubcommands<
  Blend<Inherited<S['parents']>, Values<ByDest> & ExtraDefaults<S['defaults'], keyof ByDest>>,
  SubcommandsIn<Args, S['defaults']>
>;

/** Whether its names are unknown, or it replaces what an argument without `type` or `action` does. */
export type IsOpen<Args, Registered> =
  (Args extends unknown ? (string extends keyof Args ? true : false) : never) | ('' extends Registered ? true : false);

/** A schema that is open, such as one read from JSON, gives an untyped result. */
export type SchemaResult<S extends Schema, Args = AsObject<Exclude<S['arguments'], undefined>>> = 0 extends 1 & S
  ? Namespace
  : true extends IsOpen<Args, keyof S['types'] | keyof S['actions']>
    ? Namespace
    : Assemble<S, Args, Settled<FactsByDest<Args, SettingsFor<S>, S['defaults'], AsObject<S['groups']>>>>;

export type ResultOf<S extends Schema> = Flat<SchemaResult<S>>;

/** The result type of a parser or of a schema: `Infer<typeof parser>`. */
export type Infer<Source> = Source extends AnyParser
  ? ReturnType<Source['parse_args']>
  : Source extends Schema
    ? ResultOf<Source>
    : never;

type AwaitedValue<Value> = Value extends unknown[]
  ? { [Index in keyof Value]: AwaitedValue<Value[Index]> }
  : Awaited<Value>;

/** A result as `parse_args_async` gives it. */
export type AwaitedArgs<Args> = { [Key in keyof Args]: AwaitedValue<Args[Key]> };

// The result type of a whole schema: its own values, its parents' and its subcommands'.
import type { SUPPRESS } from '../model/constants.js';
import type { Namespace } from '../model/namespace.js';
import type { AnyParser } from '../parser/parser-options.js';
import type { ArgumentSchema, CommandSchema, Schema } from '../schema/schema.js';
import type { Dialect, DialectOf, NodeStyle } from './dialect.js';
import type { GlobalDests, OffersOf, WithOffers } from './globals.js';
import type { AsObject, Blend, Empty, Flat, Overlay, Shape } from './objects.js';
import type { ArgumentsOf, OwnValues } from './own-values.js';
import type { Mutable } from './value.js';

/** What a subcommand gets from the parsers above it. */
export interface Legacy {
  readonly dialect: Dialect;
  /** The dests of global options. */
  readonly globals: unknown;
  /** `[dest, value]` for what those parsers can leave in a dest. */
  readonly offers: unknown;
}

export interface NoLegacy extends Legacy {
  readonly globals: never;
  readonly offers: never;
}

/** As a member, `offers` is worked out only if some option is global. */
export interface HandedDown<S extends Schema, Above extends Legacy> {
  readonly dialect: DialectOf<S, Above['dialect']>;
  readonly globals: Above['globals'] | GlobalDests<S, Above['dialect']>;
  readonly offers: Above['offers'] | OffersOf<S, Above['dialect']>;
}

type WithGlobals<Own, Globals, Above extends Legacy> = [Globals] extends [never]
  ? Own
  : [Above['offers']] extends [never]
    ? Own
    : WithOffers<Own, Globals, Above['offers']>;

/** Distributing into a parameter turns the union of an array's items into the intersection of their results. */
type AllOf<Parent> = (Parent extends unknown ? (result: ParsedBy<Parent>) => void : never) extends (
  result: infer All,
) => void
  ? All
  : never;

type Inherited<Parents> = Parents extends readonly [infer First, ...infer Rest]
  ? ParsedBy<First> extends infer Result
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

type WithParents<Own, Parents> = unknown extends Parents ? Own : Blend<Inherited<Parents>, Own>;

/** The values of one level: all but those of its subcommands. */
export type LevelValues<S extends Schema, Above extends Legacy> = WithGlobals<
  WithParents<OwnValues<S, Above['dialect']>, S['parents']>,
  HandedDown<S, Above>['globals'],
  Above
>;

export type KeyText<Name> = Name extends number ? `${Name}` : Name;

/** A custom action may have a `default` of its own, which chooses nothing. */
type AlwaysChosen<Spec> = Spec extends
  | { readonly required: true }
  | { readonly default: string; readonly action?: undefined }
  ? true
  : false;

export interface Subcommands<Dest = unknown, Commands = unknown, Chosen = boolean> {
  readonly dest: Dest;
  readonly commands: Commands;
  readonly alwaysChosen: Chosen;
}

/** `never` if there are none. */
export type SubcommandsIn<Args> = Args extends { readonly [names: string]: Shape<{ subcommands?: undefined }> }
  ? never
  : {
      [Name in keyof Args]-?: Args[Name] & {} extends infer Spec extends ArgumentSchema & {
        readonly subcommands: object;
      }
        ? Subcommands<
            Spec['dest'] extends string ? Spec['dest'] : KeyText<Name>,
            AsObject<Spec['subcommands']>,
            undefined extends Args[Name] ? false : AlwaysChosen<Spec>
          >
        : never;
    }[keyof Args];

/** The names that choose the command. */
export type NamesOf<Name, Command extends CommandSchema> = Command['aliases'] extends readonly (infer Alias)[]
  ? KeyText<Name> | Alias
  : KeyText<Name>;

/** What the subcommands' dest may hold once the command is chosen. `Above` is what the command's parent hands down. */
export type StoredName<Name, Command extends CommandSchema, Above extends Legacy> = Above['dialect'] extends NodeStyle
  ? KeyText<Name>
  : NamesOf<Name, Command>;

export type Chosen<Dest, Name> = Dest extends typeof SUPPRESS ? Empty : { [Key in Dest & string]: Name };

type Branches<Dest, Commands, Above extends Legacy> = {
  [Name in keyof Commands]: Commands[Name] extends infer Command extends CommandSchema
    ? Overlay<Chosen<Dest, StoredName<Name, Command, Above>>, SchemaResult<Command, Above>>
    : never;
}[keyof Commands];

type NoneChosen<Dest, Defaults> = Chosen<Dest, Dest extends keyof Defaults ? Mutable<Defaults[Dest]> : undefined>;

/** A branch for each subcommand, and one for none if that can be. */
type AllBranches<Below, S extends Schema, Above extends Legacy> = Below extends Subcommands
  ?
      | Branches<Below['dest'], Below['commands'], HandedDown<S, Above>>
      | (Below['alwaysChosen'] extends true ? never : NoneChosen<Below['dest'], S['defaults']>)
  : never;

type WithBranches<Level, Below> = [Below] extends [never] ? Level : Overlay<Level, Below>;

type HasUnknownNames<Args> = Args extends unknown ? (string extends keyof Args ? true : false) : never;

/** Whether it is `any`, its names are unknown, or it replaces what an argument without `type` or `action` does. */
export type IsOpen<S extends Schema> = 0 extends 1 & S
  ? true
  : '' extends keyof S['types'] | keyof S['actions']
    ? true
    : HasUnknownNames<ArgumentsOf<S>>;

/** A schema that is open, such as one read from JSON, gives an untyped result. */
export type SchemaResult<S extends Schema, Above extends Legacy> =
  true extends IsOpen<S>
    ? Namespace
    : WithBranches<LevelValues<S, Above>, AllBranches<SubcommandsIn<ArgumentsOf<S>>, S, Above>>;

export type ResultOf<S extends Schema> = Flat<SchemaResult<S, NoLegacy>>;

/** The result type of a parser. */
export type ParsedBy<Parser> = Parser extends AnyParser ? ReturnType<Parser['parse_args']> : never;

// Lists lie at most two deep, from `append` and `nargs`. Recursion would never end on a type such as that of JSON.
type AwaitedItems<Value> = Value extends unknown[] ? { [Index in keyof Value]: Awaited<Value[Index]> } : Awaited<Value>;
type AwaitedLists<Value> = Value extends unknown[]
  ? { [Index in keyof Value]: AwaitedItems<Value[Index]> }
  : Awaited<Value>;

/** A result as `parse_args_async` gives it. */
export type AwaitedArgs<Args> = { [Key in keyof Args]: AwaitedLists<Args[Key]> } & {};

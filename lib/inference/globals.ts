// A dest with a global declaration has one value for all levels: the twin of `share` in the engine.
import type { Schema } from '../schema/schema.js';
import type { Facts, GivenValue, Settings } from './argument.js';
import type { DestOf } from './dest.js';
import type { Dialect } from './dialect.js';
import type { Shape } from './objects.js';
import type { ArgumentsOf, EntryFacts, SettingsFor, Surroundings, SurroundingsOf } from './own-values.js';
import type { Mutable } from './value.js';

type Local = Shape<{ global?: false }>;

type GlobalsIn<Args, Parser extends Settings> = {
  [Name in keyof Args]-?: Args[Name] & {} extends Local ? never : DestOf<Name, Args[Name] & {}, Parser>;
}[keyof Args];

/** The dests of the schema's global options. */
export type GlobalDests<S extends Schema, Inherited extends Dialect> =
  ArgumentsOf<S> extends { readonly [names: string]: Local }
    ? never
    : GlobalsIn<ArgumentsOf<S>, SettingsFor<S, Inherited>>;

/** A default of `undefined` reaches a subcommand only where that has no default either, and so has it in its own type. */
type Offer<One> = One extends Facts ? GivenValue<One> | Exclude<One['leaves'], undefined> : never;

type ArgumentOffers<Args, Around extends Surroundings> = {
  [Name in keyof Args]-?: [
    DestOf<Name, Args[Name] & {}, Around['parser']>,
    Offer<EntryFacts<Name, Args[Name] & {}, Around>>,
  ];
}[keyof Args];

type DefaultOffers<Defaults> = {
  [Dest in keyof Defaults]-?: [Dest, Exclude<Mutable<Defaults[Dest]>, undefined>];
}[keyof Defaults];

/** The union of `[dest, value]` for what a schema's arguments and `defaults` can leave to its subcommands. */
export type OffersOf<S extends Schema, Inherited extends Dialect> =
  ArgumentOffers<ArgumentsOf<S>, SurroundingsOf<S, Inherited>> | DefaultOffers<S['defaults']>;

type Offered<Offers, Dest> = Offers extends [infer Key, infer Value] ? (Dest extends Key ? Value : never) : never;

type Items<Value> = Value extends readonly (infer Item)[] ? Item : never;

/** Lists add up over the levels, so one list may hold items of both. */
type Joined<Own, Outer> = [Items<Own>] extends [Items<Outer>]
  ? Own | Outer
  : [Items<Outer>] extends [Items<Own>]
    ? Own | Outer
    : Exclude<Own | Outer, readonly unknown[]> | Items<Own | Outer>[];

/** A subcommand's values, where each of the `Shared` dests may also hold what a level above has put there. */
export type WithOffers<Own, Shared, Offers> = {
  [Dest in keyof Own]: Dest extends Shared ? Joined<Own[Dest], Offered<Offers, Dest>> : Own[Dest];
};

// A schema is inferred as it is written, so the compiler's own check for stray keys does not apply. Intersecting it
// with these types brings that check back, and adds the rules that would otherwise fail at run time.

import type { SubparsersOptions } from '../parser/subparsers.js';
import type { ArgumentSchema, CommandSchema, GroupSchema, Schema } from '../schema/schema.js';
import type { Settings } from './argument.js';
import type { BuiltInTypes, Documented, LooseOptions, None, StockActionName } from './argument-options.js';
import type { CheckArgument, Fault } from './check-argument.js';
import type { CheckKey, PlaceholdersIn } from './check-names.js';
import type { IsPositional } from './dest.js';
import type { Dialect, DialectOf } from './dialect.js';
import type { Implied } from './implied.js';
import type { AsObject } from './objects.js';
import type { SettingsFor } from './own-values.js';
import type { AnyScope, CheckRelations, Scope } from './relations.js';
import type { KeyText, NamesOf } from './result.js';

/** What the parsers above a schema have said. `Extra` holds the options that a subclass's constructor adds. */
export interface Above<Extra = unknown, Speaks extends Dialect = Dialect, Names extends AnyScope = AnyScope> {
  readonly extra: Extra;
  readonly dialect: Speaks;
  readonly names: Names;
}

/** What the checks of one schema's arguments need. */
interface Level<Parser extends Settings = Settings, Groups = unknown, Handed extends Above = Above> {
  readonly parser: Parser;
  readonly groups: Groups;
  readonly handed: Handed;
}

type Only<Given, Allowed> = {
  [Key in Exclude<keyof Given, Allowed>]?: Fault<`unknown option '${Key & string}'`> | undefined;
};

type CheckGroupName<Name, Groups> = Name extends string
  ? string extends Name
    ? unknown
    : Name extends keyof Groups | '_positionals' | '_optionals'
      ? unknown
      : { group?: Fault<`unknown group '${Name}'`> }
  : unknown;

type CheckGroup<Spec, Groups> = Documented<GroupSchema> & CheckGroupKeys<Spec, Groups>;

type CheckGroupKeys<Spec, Groups> = Spec extends { readonly exclusive: true }
  ? Only<Spec, 'exclusive' | 'required' | 'group' | 'argument_default' | 'replaced'> &
      CheckGroupName<Spec extends { readonly group: infer Name } ? Name : unknown, Groups>
  : Only<Spec, Exclude<keyof GroupSchema, Spec extends { readonly exclusive: boolean } ? never : 'group'>>;

/** The keys that a custom parser class or subcommands action adds. */
export type OwnKeys<Class> = Class extends new (options: infer Options) => unknown ? keyof NonNullable<Options> : never;

type CommandNames<Commands> = {
  [Name in keyof Commands]: Commands[Name] extends infer Command extends CommandSchema
    ? NamesOf<Name, Command>
    : KeyText<Name>;
}[keyof Commands];

/** A custom action may have a `default` of its own. */
type CheckDefaultCommand<Spec extends ArgumentSchema> = Spec extends {
  readonly default: infer Name;
  readonly action?: undefined;
}
  ? string extends Name
    ? unknown
    : [Name] extends [CommandNames<AsObject<Spec['subcommands']>> | null | undefined]
      ? unknown
      : { default?: Fault<Name extends string ? `'${Name}' is no subcommand` : "default is a subcommand's name"> }
  : unknown;

type CheckSubcommands<Spec extends ArgumentSchema, Outer extends Above> = Documented<
  SubparsersOptions & Pick<ArgumentSchema, 'subcommands' | 'set'>
> &
  CheckDefaultCommand<Spec> &
  Only<Spec, keyof SubparsersOptions | 'subcommands' | 'set' | OwnKeys<Spec['action']>> & {
    action?: Spec['action'] extends StockActionName ? Fault<'this action takes no subcommands'> : unknown;
    subcommands?: CheckCommands<
      Spec['subcommands'],
      Above<Outer['extra'] | OwnKeys<Spec['parser_class']>, Outer['dialect'], Outer['names']>
    >;
  };

type CheckCommand<Command, Outer extends Above> = Command extends CommandSchema
  ? CheckLevel<Command, CommandSchema, Outer>
  : unknown;

/** The positions of a tuple. A list is checked as an object with those keys, since two tuple types intersect badly. */
type Indices<List> = keyof List & `${number}`;

type CheckCommands<Commands, Outer extends Above> = Commands extends readonly unknown[]
  ? {
      [Index in Indices<Commands>]: Commands[Index] extends readonly [unknown, infer Command]
        ? { 1: CheckCommand<Command, Outer> }
        : unknown;
    }
  : string extends keyof Commands
    ? unknown
    : { [Name in keyof Commands]: CheckCommand<Commands[Name], Outer> };

type MustBeGiven<Spec extends LooseOptions, Positional> = Positional extends true
  ? 'nargs' extends keyof Spec
    ? Spec['nargs'] extends number | '+' | 'A...'
      ? true
      : false
    : true
  : Spec['required'];

type CheckExclusive<
  Spec extends ArgumentSchema,
  Positional,
  At extends Level,
> = Spec['group'] extends keyof At['groups']
  ? [At['groups'][Spec['group']], MustBeGiven<Implied<Spec, Positional, At['parser']['telling']>, Positional>] extends [
      { readonly exclusive: true },
      true,
    ]
    ? { group?: Fault<'mutually exclusive arguments must be optional'> }
    : unknown
  : unknown;

/** `Key` is the entry's name as it is written, which in a list of pairs may be an array. */
type CheckEntry<
  Key,
  Spec,
  At extends Level,
  Name = Key extends readonly unknown[] ? Key[0] : Key,
> = Spec extends ArgumentSchema & object
  ? ('subcommands' extends keyof Spec
      ? CheckSubcommands<Spec, At['handed']>
      : Documented<ArgumentSchema> &
          CheckArgument<Spec, IsPositional<Name, At['parser']['prefix']>, At['parser'], 'set'> &
          CheckKey<Key, At['parser']> &
          CheckRelations<Name, Spec, At['parser'], At['handed']['names']>) &
      CheckGroupName<Spec['group'], At['groups']> &
      CheckExclusive<Spec, IsPositional<Name, At['parser']['prefix']>, At>
  : unknown;

type FlagKey = 'action' | 'default' | 'dest' | 'help' | 'required';

interface PlainValueOption {
  readonly action?: 'store' | 'append' | 'extend';
  readonly type?: keyof BuiltInTypes | object;
  readonly nargs?: 1 | 2 | '?' | '*' | '+';
  readonly metavar?: string;
  readonly [other: string]: unknown;
}

/** Under `style: 'node'` this is a flag, which takes fewer keys. */
interface FlagByDefault {
  readonly default: boolean;
  readonly action?: None;
  readonly type?: None;
  readonly nargs?: None;
}

/** Most options can be passed at a fraction of the full check's cost. */
type IsPlainlyRight<Spec> = Spec extends PlainValueOption
  ? keyof Spec extends (Spec extends FlagByDefault ? FlagKey : FlagKey | 'type' | 'nargs' | 'metavar' | 'choices')
    ? true
    : false
  : Spec extends { readonly action: 'store_true' | 'store_false' | 'count' }
    ? keyof Spec extends FlagKey
      ? true
      : false
    : false;

/** Whether all the names are those of options, and need no check. */
type ArePlainNames<Names, Parser extends Settings> = [Names] extends [`${Parser['prefix']}${string}`]
  ? Parser['isNode'] extends true
    ? [PlaceholdersIn<Names, Parser['prefix']>] extends [never]
      ? true
      : false
    : true
  : false;

type CheckArguments<Args, At extends Level> = Args extends readonly unknown[]
  ? {
      [Index in Indices<Args>]: Args[Index] extends readonly [infer Name, infer Spec]
        ? string extends Name
          ? unknown
          : { 1: CheckEntry<Name, Spec, At> }
        : unknown;
    }
  : string extends keyof Args
    ? unknown
    : ArePlainNames<keyof Args, At['parser']> | IsPlainlyRight<Args[keyof Args]> extends true
      ? Record<keyof Args, Documented<ArgumentSchema>>
      : {
          [Name in keyof Args]: (
            ArePlainNames<Name, At['parser']> extends true
              ? IsPlainlyRight<Args[Name]>
              : false
          ) extends true
            ? Documented<ArgumentSchema>
            : CheckEntry<Name, Args[Name], At>;
        };

type CheckGroups<Groups> = Groups extends readonly unknown[]
  ? {
      [Index in Indices<Groups>]: Groups[Index] extends readonly [unknown, infer Spec]
        ? { 1: CheckGroup<Spec, AsObject<Groups>> }
        : unknown;
    }
  : string extends keyof Groups
    ? unknown
    : { [Name in keyof Groups]: CheckGroup<Groups[Name], Groups> };

type LevelOf<S extends Schema, Outer extends Above, Parser extends Settings = SettingsFor<S, Outer['dialect']>> = Level<
  Parser,
  AsObject<S['groups']>,
  Above<Outer['extra'], DialectOf<S, Outer['dialect']>, Scope<S, Parser, Outer['names']>>
>;

type CheckLevel<S extends Schema, Kind, Outer extends Above> = 0 extends 1 & S
  ? unknown
  : Documented<Kind> &
      Only<S, keyof Kind | Outer['extra']> & {
        groups?: CheckGroups<S['groups']>;
        arguments?: CheckArguments<S['arguments'], LevelOf<S, Outer>>;
      };

/** `Extra` holds the options that a subclass's constructor adds. */
export type CheckSchema<S extends Schema, Extra> = CheckLevel<
  S,
  Schema,
  Above<Extra, Dialect, { readonly all: never }>
>;

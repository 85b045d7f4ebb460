// A schema is inferred as it is written, so the compiler's own check for stray keys does not apply. Intersecting it
// with these types brings that check back, and adds the rules that would otherwise fail at run time.

import type { SubparsersOptions } from '../parser/subparsers.js';
import type { ArgumentSchema, CommandSchema, GroupSchema, Schema } from '../schema/schema.js';
import type { Settings } from './argument.js';
import type { BuiltInTypes, Documented, StockActionName } from './argument-options.js';
import type { CheckArgument, Fault } from './check-argument.js';
import type { IsPositional } from './dest.js';
import type { AsObject } from './objects.js';
import type { SettingsFor, VersionOf } from './own-values.js';
import type { AnyScope, CheckRelations, Scope } from './relations.js';
import type { KeyText, NamesOf } from './result.js';

/** What the parsers above a schema have said. `Extra` holds the options that a subclass's constructor adds. */
export interface Above<Extra = unknown, Version = unknown, Names extends AnyScope = AnyScope> {
  readonly extra: Extra;
  readonly version: Version;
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
      Above<Outer['extra'] | OwnKeys<Spec['parser_class']>, Outer['version'], Outer['names']>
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

type MustBeGiven<Spec extends ArgumentSchema, Positional> = Positional extends true
  ? 'nargs' extends keyof Spec
    ? Spec['nargs'] extends number | '+' | 'A...'
      ? true
      : false
    : true
  : Spec['required'];

type CheckExclusive<Spec extends ArgumentSchema, Positional, Groups> = Spec['group'] extends keyof Groups
  ? [Groups[Spec['group']], MustBeGiven<Spec, Positional>] extends [{ readonly exclusive: true }, true]
    ? { group?: Fault<'mutually exclusive arguments must be optional'> }
    : unknown
  : unknown;

type CheckEntry<Name, Spec, At extends Level> = Spec extends ArgumentSchema
  ? ('subcommands' extends keyof Spec
      ? CheckSubcommands<Spec, At['handed']>
      : Documented<ArgumentSchema> &
          CheckArgument<Spec, IsPositional<Name, At['parser']['prefix']>, At['parser'], 'set'> &
          CheckRelations<Name, Spec, At['parser'], At['handed']['names']>) &
      CheckGroupName<Spec['group'], At['groups']> &
      CheckExclusive<Spec, IsPositional<Name, At['parser']['prefix']>, At['groups']>
  : unknown;

type FlagKey = 'action' | 'default' | 'dest' | 'help' | 'required';

interface PlainValueOption {
  readonly action?: 'store' | 'append' | 'extend';
  readonly type?: keyof BuiltInTypes | object;
  readonly nargs?: 1 | 2 | '?' | '*' | '+';
  readonly metavar?: string;
  readonly [other: string]: unknown;
}

/** Most options can be passed at a fraction of the full check's cost. */
type IsPlainlyRight<Spec> = Spec extends PlainValueOption
  ? keyof Spec extends FlagKey | 'type' | 'nargs' | 'metavar' | 'choices'
    ? true
    : false
  : Spec extends { readonly action: 'store_true' | 'store_false' | 'count' }
    ? keyof Spec extends FlagKey
      ? true
      : false
    : false;

type CheckArguments<Args, At extends Level> = Args extends readonly unknown[]
  ? {
      [Index in Indices<Args>]: Args[Index] extends readonly [infer Name, infer Spec]
        ? string extends Name
          ? unknown
          : { 1: CheckEntry<Name extends readonly unknown[] ? Name[0] : Name, Spec, At> }
        : unknown;
    }
  : string extends keyof Args
    ? unknown
    : [keyof Args, IsPlainlyRight<Args[keyof Args]>] extends [`${At['parser']['prefix']}${string}`, true]
      ? Record<keyof Args, Documented<ArgumentSchema>>
      : {
          [Name in keyof Args]: (
            Name extends `${At['parser']['prefix']}${string}`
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

type LevelOf<S extends Schema, Outer extends Above, Parser extends Settings = SettingsFor<S, Outer['version']>> = Level<
  Parser,
  AsObject<S['groups']>,
  Above<Outer['extra'], VersionOf<S, Outer['version']>, Scope<S, Parser, Outer['names']>>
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
  Above<Extra, unknown, { readonly all: never }>
>;

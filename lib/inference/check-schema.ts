// A schema is inferred as it is written, so the compiler's own check for stray keys does not apply. Intersecting it
// with these types brings that check back, and adds the rules that would otherwise fail at run time.

import type { SubparsersOptions } from '../parser/subparsers.js';
import type { ArgumentSchema, CommandSchema, GroupSchema, Schema } from '../schema/schema.js';
import type { Settings } from './argument.js';
import type { BuiltInTypes, CheckArgument, Fault, StockActionName } from './argument-options.js';
import type { IsPositional } from './dest.js';
import type { AsObject, SettingsFor } from './result.js';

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

type CheckGroup<Spec, Groups> = Spec extends { readonly exclusive: true }
  ? Only<Spec, 'exclusive' | 'required' | 'group' | 'argument_default' | 'replaced'> &
      CheckGroupName<Spec extends { readonly group: infer Name } ? Name : unknown, Groups>
  : Only<Spec, Exclude<keyof GroupSchema, Spec extends { readonly exclusive: boolean } ? never : 'required' | 'group'>>;

/** The keys that a custom parser class or subcommands action adds. */
export type OwnKeys<Class> = Class extends new (options: infer Options) => unknown ? keyof NonNullable<Options> : never;

type CheckSubcommands<Spec extends ArgumentSchema, Extra> = Only<
  Spec,
  keyof SubparsersOptions | 'subcommands' | 'set' | OwnKeys<Spec['action']>
> & {
  action?: Spec['action'] extends StockActionName ? Fault<'this action takes no subcommands'> : unknown;
  subcommands?: CheckCommands<Spec['subcommands'], Extra | OwnKeys<Spec['parser_class']>>;
};

type CheckCommand<Command, Extra> = Command extends CommandSchema
  ? CheckSchema<Command, keyof CommandSchema, Extra>
  : unknown;

/** The positions of a tuple. A list is checked as an object with those keys, since two tuple types intersect badly. */
type Indices<List> = keyof List & `${number}`;

type CheckCommands<Commands, Extra> = Commands extends readonly unknown[]
  ? {
      [Index in Indices<Commands>]: Commands[Index] extends readonly [unknown, infer Command]
        ? { 1: CheckCommand<Command, Extra> }
        : unknown;
    }
  : string extends keyof Commands
    ? unknown
    : { [Name in keyof Commands]: CheckCommand<Commands[Name], Extra> };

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

type CheckEntry<Name, Spec, Parser extends Settings, Groups, Extra> = Spec extends ArgumentSchema
  ? ('subcommands' extends keyof Spec
      ? CheckSubcommands<Spec, Extra>
      : CheckArgument<Spec, IsPositional<Name, Parser['prefix']>, Parser, 'set'>) &
      CheckGroupName<Spec['group'], Groups> &
      CheckExclusive<Spec, IsPositional<Name, Parser['prefix']>, Groups>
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

type CheckArguments<Args, Parser extends Settings, Groups, Extra> = Args extends readonly unknown[]
  ? {
      [Index in Indices<Args>]: Args[Index] extends readonly [infer Name, infer Spec]
        ? string extends Name
          ? unknown
          : { 1: CheckEntry<Name extends readonly unknown[] ? Name[0] : Name, Spec, Parser, Groups, Extra> }
        : unknown;
    }
  : string extends keyof Args
    ? unknown
    : {
        [Name in keyof Args]: (
          Name extends `${Parser['prefix']}${string}`
            ? IsPlainlyRight<Args[Name]>
            : false
        ) extends true
          ? unknown
          : CheckEntry<Name, Args[Name], Parser, Groups, Extra>;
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

/** `Extra` holds the options that a subclass's constructor adds. */
export type CheckSchema<S extends Schema, Allowed, Extra> = 0 extends 1 & S
  ? unknown
  : Only<S, Allowed | Extra> & {
      groups?: CheckGroups<S['groups']>;
      arguments?: CheckArguments<S['arguments'], SettingsFor<S>, AsObject<S['groups']>, Extra>;
    };

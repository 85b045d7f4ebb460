// The names that `requires` and `conflicts` may hold: the compile-time twin of `relationsOf` in the engine.
import type { Schema } from '../schema/schema.js';
import type { Settings } from './argument.js';
import type { None, ResolveAction } from './argument-options.js';
import type { Fault, OwnOptionKeys } from './check-argument.js';
import type { DestOf, NameList } from './dest.js';
import type { Shape } from './objects.js';
import type { ArgumentsOf } from './own-values.js';

/** `--no-color` for `--color`; as Python 3.15, `-nocolor` for `-color` too. */
type Negations<Option, Parser extends Settings> = Option extends `${infer First}${infer Second}${infer Rest}`
  ? Second extends First
    ? `${First}${Second}no${First}${Rest}`
    : Rest extends ''
      ? never
      : Parser['version'] extends '3.15'
        ? `${First}no${Second}${Rest}`
        : never
  : never;

type MayBeTrue<Spec> = 'default' extends keyof Spec ? (true extends Spec['default'] ? true : false) : false;

/** A custom action may be made from `BooleanOptionalAction`. Under `style: 'node'`, a default of `true` implies that action. */
type IsNegatable<Spec, Parser extends Settings> = Spec extends { readonly action: 'boolean_optional' | object }
  ? true
  : Spec extends Shape<{ type?: None; action?: None; nargs?: None }>
    ? Parser['isNode'] & MayBeTrue<Spec>
    : false;

type OptionStrings<Option, Spec, Parser extends Settings> =
  true extends IsNegatable<Spec, Parser> ? Option | Negations<Option, Parser> : Option;

type EntryNames<Names, Spec, Parser extends Settings> = Spec extends { readonly subcommands: object }
  ? Spec extends { readonly dest: string }
    ? Spec['dest']
    : Names
  :
      | DestOf<Names, Spec, Parser>
      | (Names extends `${Parser['prefix']}${string}` ? OptionStrings<NameList<Names>[number], Spec, Parser> : never);

type ArgumentNames<Args, Parser extends Settings> = {
  [Names in keyof Args]-?: string extends Names ? string : EntryNames<Names, Args[Names] & {}, Parser>;
}[keyof Args];

type HelpNames<Prefix extends string> = 'help' | `${Prefix}h` | `${Prefix}${Prefix}help`;

/**
 * The names of a schema and of those above it. As a member, `all` is worked out only if some argument asks. The type of
 * one of `parents` does not tell its option strings, so with them any name passes.
 */
export interface Scope<S extends Schema, Parser extends Settings, Above extends AnyScope> {
  readonly all: S extends { readonly parents: readonly unknown[] }
    ? string
    :
        | Above['all']
        | ArgumentNames<ArgumentsOf<S>, Parser>
        | (S extends { readonly add_help: false } ? never : HelpNames<Parser['prefix']>);
}

export interface AnyScope {
  readonly all: unknown;
}

type NameFaults<Name, Own, Known> = Name extends string
  ? string extends Name
    ? never
    : Name extends Own
      ? `'${Name}' is the argument itself`
      : Name extends Known
        ? never
        : `'${Name}' matches no argument`
  : never;

type ListFaults<List, Own, Known extends AnyScope> = List extends readonly (infer Name)[]
  ? NameFaults<Name extends readonly (infer Alternative)[] ? Alternative : Name, Own, Known['all']>
  : never;

type Relation = 'requires' | 'conflicts';

type RelationKeys<Spec, Parser extends Settings> = Exclude<
  keyof Spec & Relation,
  Spec extends { readonly action: infer Given } ? OwnOptionKeys<ResolveAction<Given, Parser['actions']>> : never
>;

type RelationFaults<Spec, Keys extends keyof Spec, Own, Known extends AnyScope> = {
  [Key in Keys as [ListFaults<Spec[Key], Own, Known>] extends [never] ? never : Key]?: Fault<
    ListFaults<Spec[Key], Own, Known>
  >;
};

export type CheckRelations<Names, Spec, Parser extends Settings, Known extends AnyScope> = [
  keyof Spec & Relation,
] extends [never]
  ? unknown
  : RelationFaults<Spec, RelationKeys<Spec, Parser>, NameList<Names>[number], Known>;

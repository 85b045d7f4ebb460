// The types of `add_argument`'s options, and the compile-time twin of the checks in define.ts.
import type { Action, Completer } from '../model/action.js';
import type { Choices } from '../model/choices.js';
import type { Nargs } from '../model/constants.js';
import type { Converter } from '../model/converters.js';
import type { ExtraOptions } from '../model/extra-options.js';

/** Merge into this to name types for `register('type', ...)`: `interface RegisteredTypes { hex: number }`. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface RegisteredTypes {}

/** Merge into this to name actions for `register('action', ...)`: `interface RegisteredActions { pair: typeof Pair }`. */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface RegisteredActions {}

export interface BuiltInTypes {
  str: string;
  int: number;
  float: number;
  bigint: bigint;
  bool: boolean;
}

type ValueKey = 'nargs' | 'const' | 'type' | 'choices' | 'required' | 'metavar';
type ConstKey = 'const' | 'required' | 'metavar';
type CommonKey =
  'action' | 'dest' | 'default' | 'help' | 'deprecated' | 'group' | 'env' | 'sources' | 'complete' | keyof ExtraOptions;

/** The keys that each stock action takes besides the common ones. */
interface KeysByAction {
  store: ValueKey;
  append: ValueKey;
  extend: ValueKey;
  store_const: ConstKey;
  append_const: ConstKey;
  store_true: 'required';
  store_false: 'required';
  count: 'required';
  boolean_optional: 'required';
  help: never;
  version: 'version';
}

export type StockActionName = keyof KeysByAction;

/** A subclass of `Action`, or a function that makes an action. */
export type ActionClass<Made = Action> = (new (options: never) => Made) | ((options: never) => Made);

/** Any string, without swallowing the literals beside it, which editors suggest and inference keeps. */
export type AnyString = string & NonNullable<unknown>;

/** Any value. The literals make `satisfies` keep `'a'` and `1` instead of widening them to `string` and `number`. */
export type Literal = '' | 0 | 0n | boolean | NonNullable<unknown> | null | undefined;

/** The options of an argument, apart from its group. */
export interface BaseArgumentOptions extends ExtraOptions {
  /** What to do when the argument is met. Default `'store'`. */
  action?: StockActionName | ActionClass | AnyString | null | undefined;
  /** How many strings it takes. Default: one, not in an array. */
  nargs?: Exclude<Nargs, number> | 1 | (number & NonNullable<unknown>) | AnyString | null | undefined;
  /** What `store_const` and `append_const` store, and what `nargs: '?'` gives when no value follows. */
  const?: Literal | readonly Literal[];
  /** The value when the argument is absent. A string goes through `type`. */
  default?: Literal | readonly Literal[];
  /** Converts each string. */
  type?: keyof BuiltInTypes | Converter | AnyString | null | undefined;
  /** The values allowed after conversion. */
  choices?: readonly Literal[] | Choices | null | undefined;
  /** Whether an option must be given. */
  required?: boolean | null | undefined;
  /** May hold `%(default)s` and the like; write `%%` for a percent sign. */
  help?: string | null | undefined;
  /** What help calls the values. */
  metavar?: string | readonly string[] | null | undefined;
  /** The key in the result. */
  dest?: '' | AnyString | null | undefined;
  /** Warns when the argument is used. */
  deprecated?: boolean | null | undefined;
  /** What `action: 'version'` prints. */
  version?: string | null | undefined;
  /** The variable that an `env()` source reads for it, or `false` for none. */
  env?: string | false | null | undefined;
  /** `false` takes it from the command line alone. */
  sources?: boolean | null | undefined;
  /** How a shell completes its values. */
  complete?: Completer | null | undefined;
}

export type LooseOptions = { readonly [Key in keyof BaseArgumentOptions]?: unknown };

/** Nothing is assignable to this, so the compiler reports the key, and shows the reason. */
export interface Fault<Reason extends string> {
  readonly fault: Reason;
}

type None = null | undefined;

/** Indexing a missing key gives `unknown`, so that is how the types below see an option that was left out. */
export type IsAbsent<Option> = unknown extends Option ? true : [Option] extends [None] ? true : false;

/** A stock action's name, a custom action's class, or `string` when it cannot be known. */
export type ResolveAction<Given, Registered> =
  IsAbsent<Given> extends true
    ? 'store'
    : Given extends keyof Registered
      ? Registered[Given]
      : Given extends new (
            options: never,
          ) => { readonly _negatable: true }
        ? ConstructorKeys<Given> extends keyof BaseArgumentOptions | 'option_strings'
          ? 'boolean_optional'
          : Given
        : Given extends None
          ? 'store'
          : Given;

type ConstructorKeys<Class> = Class extends
  | (new (
      options: infer Options,
    ) => unknown)
  | ((options: infer Options) => unknown)
  ? keyof Options
  : never;

type KeysFor<Resolved> = Resolved extends StockActionName
  ? KeysByAction[Resolved]
  : Resolved extends string
    ? string
    : ValueKey | 'version' | ConstructorKeys<Resolved>;

type NameFault<Given, Known, Kind extends string> = Given extends string
  ? string extends Given
    ? never
    : Given extends Known
      ? never
      : `unknown ${Kind} '${Given}'`
  : never;

type TakesValues = 'store' | 'append' | 'extend';

interface Names {
  readonly types: unknown;
  readonly actions: unknown;
}

/** Why the key is wrong, or `never`. */
type Reason<Key, Resolved, Type, Count, Const, Positional, Known extends Names> = Key extends
  | CommonKey
  | KeysFor<Resolved>
  ? Key extends 'action'
    ?
        | NameFault<Resolved, StockActionName, 'action'>
        | ([Positional, Resolved] extends [true, Exclude<StockActionName, TakesValues>]
            ? 'a positional must take a value'
            : never)
    : Key extends 'type'
      ? NameFault<Type, keyof BuiltInTypes | keyof Known['types'], 'type'>
      : Key extends 'nargs'
        ?
            | NameFault<Count, Nargs, 'nargs'>
            | ([Count, Resolved] extends [0, TakesValues] ? 'nargs must not be 0' : never)
            | (Count extends number
                ? `${Count}` extends `-${string}` | `${string}.${string}`
                  ? 'nargs must be a count'
                  : never
                : never)
        : Key extends 'const'
          ? [Resolved, IsAbsent<Const>] extends [TakesValues, false]
            ? IsAbsent<Count> extends false
              ? '?' extends Count
                ? never
                : "const needs nargs: '?'"
              : "const needs nargs: '?'"
            : never
          : [Key, Positional] extends ['required' | 'dest', true]
            ? `a positional takes no ${Key & string}`
            : never
  : Key extends keyof BaseArgumentOptions
    ? `${Key} does not go with this action`
    : `unknown option '${Key & string}'`;

type Faults<Keys extends PropertyKey, Given, Type, Count, Const, Positional, Known extends Names> = {
  [Key in Keys as [Reason<Key, ResolveAction<Given, Known['actions']>, Type, Count, Const, Positional, Known>] extends [
    never,
  ]
    ? never
    : Key]?: Fault<Reason<Key, ResolveAction<Given, Known['actions']>, Type, Count, Const, Positional, Known>> | None;
};

/** An array `metavar` must have one name for each value. */
type MetavarFault<Metavar, Count> = Metavar extends readonly unknown[]
  ? number extends Metavar['length']
    ? unknown
    : Metavar['length'] extends MetavarCount<Count>
      ? unknown
      : { metavar?: Fault<'length of metavar does not match nargs'> }
  : unknown;

type MetavarCount<Count> = Count extends number
  ? Count
  : Count extends '+'
    ? 2
    : Count extends '*'
      ? 1 | 2
      : Count extends '?' | 'A...'
        ? 1
        : Count extends string
          ? number
          : 1;

export interface GlobalNames extends Names {
  readonly types: RegisteredTypes;
  readonly actions: RegisteredActions;
}

/**
 * Intersected with the options, this turns each wrong key into a compile error at that key. The options are taken apart
 * first, because the compiler caches by type argument and many arguments share these few.
 */
export type CheckArgument<
  Options extends LooseOptions,
  Positional,
  Known extends Names = GlobalNames,
  Extra = never,
> = Faults<
  Exclude<keyof Options, Extra>,
  Options['action'],
  Options['type'] & {} extends string ? Options['type'] : unknown,
  Options['nargs'],
  Options['const'],
  Positional,
  Known
> &
  ('metavar' extends keyof Options
    ? Options['action'] extends ActionClass
      ? unknown
      : MetavarFault<Options['metavar'], Options['nargs']>
    : unknown);

/** Without knowing `prefix_chars`, only a name that starts with a letter is surely a positional. */
export type LooksPositional<Name> = Name extends `${infer First}${string}`
  ? Uppercase<First> extends Lowercase<First>
    ? false
    : true
  : false;

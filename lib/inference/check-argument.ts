// The compile-time twin of the checks in define.ts.
import type { Completer } from '../model/action.js';
import type { Nargs } from '../model/constants.js';
import type { ExtraOptions } from '../model/facts.js';
import type { ArgumentOptions } from '../parser/container.js';
import type {
  ActionClass,
  BaseArgumentOptions,
  BuiltInTypes,
  ConstructorKeys,
  Documented,
  IsAbsent,
  LooseOptions,
  None,
  RegisteredActions,
  RegisteredTypes,
  ResolveAction,
  StockActionName,
  Widenable,
} from './argument-options.js';
import type { Implied } from './implied.js';
import type { Empty } from './objects.js';

/** Nothing is assignable to this, so the compiler reports the key, and shows the reason. */
export interface Fault<Reason extends string> {
  readonly fault: Reason;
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

type KeysFor<Resolved> = Resolved extends StockActionName
  ? KeysByAction[Resolved]
  : Resolved extends string
    ? string
    : ValueKey | 'version' | ConstructorKeys<Resolved>;

/** The options that a custom action gives a meaning of its own; any, if the action is not known. */
export type OwnOptionKeys<Resolved> = Resolved extends StockActionName
  ? never
  : Resolved extends string
    ? string
    : ConstructorKeys<Resolved>;

interface Advice {
  action: "a stock one such as 'store_true', or a class";
  type: "'str', 'int', 'float', 'bigint', 'bool' or a function";
  nargs: "a count, '?', '*' or '+'";
  complete: "'file', 'directory' or a function";
}

/** What other parsers call an argument's options, and what to write here. */
interface OthersWords {
  description: 'help';
  describe: 'help';
  alias: "a further name, as in '-p, --port'";
  aliases: "further names, as in '-p, --port'";
  short: "a further name, as in '-p, --port'";
  hidden: 'help: SUPPRESS';
  multiple: "action: 'append'";
  demandOption: 'required';
}

/** What other parsers call a type, and what to write here. */
interface OthersTypes {
  boolean: "for a flag use action: 'store_true'";
  array: "for a list use action: 'append' or nargs";
}

type NameFault<Given, Known, Kind extends keyof Advice> = Given extends string
  ? string extends Given
    ? never
    : Given extends Known
      ? never
      : [Kind, Given] extends ['type', infer Word extends keyof OthersTypes]
        ? `unknown type '${Word}'; ${OthersTypes[Word]}`
        : `unknown ${Kind} '${Given}'; use ${Advice[Kind]}`
  : never;

type TakesValues = 'store' | 'append' | 'extend';
type TakesNoValue = Exclude<StockActionName, TakesValues>;

interface Names {
  readonly types: unknown;
  readonly actions: unknown;
  readonly telling: unknown;
}

/** Why the key is wrong, or `never`. */
type Reason<Key, Resolved, Type, Count, Const, Positional, Known extends Names> = Key extends
  | CommonKey
  | KeysFor<Resolved>
  ? Key extends 'action'
    ?
        | NameFault<Resolved, StockActionName, 'action'>
        | ([Positional, Resolved] extends [true, TakesNoValue] ? 'a positional must take a value' : never)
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
    : Key extends keyof OthersWords
      ? `unknown option '${Key}'; use ${OthersWords[Key]}`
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

type PassthroughFault<Positional, Count> = [true, '*'] extends [Positional, Count]
  ? never
  : 'passthrough needs a positional without nargs';

/** Why the value of an option that CPython lacks is wrong, or `never`. */
type ValueReason<Key, Value, Resolved, Positional, Count> = Key extends 'complete'
  ? NameFault<Value, Completer, 'complete'>
  : Key extends 'env'
    ? [Value] extends [true]
      ? "env is a variable's name or false"
      : never
    : Key extends OwnOptionKeys<Resolved>
      ? never
      : [Value] extends [ExtraOptions[Key & keyof ExtraOptions]]
        ? [Key, Value, Positional] extends ['global', true, true]
          ? 'only an option can be global'
          : [Key, Value, Resolved] extends ['allow_dash_values', true, TakesNoValue]
            ? 'allow_dash_values needs an argument that takes values'
            : [Key, Value] extends ['passthrough', true]
              ? PassthroughFault<Positional, Count>
              : never
        : Key extends 'requires' | 'conflicts'
          ? `${Key} is an array of names`
          : `${Key & string} is ${Key extends 'show_default' ? 'false or a text' : 'true or false'}`;

type ValueFaults<Options, Keys extends keyof Options, Resolved, Positional, Count> = {
  [Key in Keys as [ValueReason<Key, Options[Key], Resolved, Positional, Count>] extends [never] ? never : Key]?: Fault<
    ValueReason<Key, Options[Key], Resolved, Positional, Count>
  >;
};

type RequiredKeys<Options> = keyof {
  [Key in keyof Options as Empty extends Pick<Options, Key> ? never : Key]: unknown;
};

/** The keys that are sure to be there: all of a literal's, and none of `ArgumentOptions` or of a `Record`. */
type SureKeys<Options, Keys extends keyof Options = keyof Options> = string extends Keys
  ? RequiredKeys<Options>
  : Options extends Record<Keys, unknown>
    ? Keys
    : RequiredKeys<Options>;

export interface GlobalNames extends Names {
  readonly types: RegisteredTypes;
  readonly actions: RegisteredActions;
  readonly telling: 'passthrough';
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
> = CheckFull<Options, Implied<Options, Positional, Known['telling']>, Positional, Known, Extra>;

/** `Full` holds the implied options too. Only the keys that were written can be at fault. */
type CheckFull<
  Options extends LooseOptions,
  Full extends LooseOptions,
  Positional,
  Known extends Names,
  Extra,
> = LooseOptions &
  Faults<
    Exclude<SureKeys<Options>, Extra>,
    Full['action'],
    Options['type'] & {} extends string ? Options['type'] : unknown,
    Full['nargs'],
    Options['const'],
    Positional,
    Known
  > &
  ([keyof Options & Widenable] extends [never]
    ? unknown
    : ValueFaults<
        Options,
        SureKeys<Options> & Widenable & keyof Options,
        ResolveAction<Full['action'], Known['actions']>,
        Positional,
        Full['nargs']
      >) &
  ('metavar' extends keyof Options
    ? Options['action'] extends ActionClass
      ? unknown
      : MetavarFault<Options['metavar'], Full['nargs']>
    : unknown);

/** Without knowing `prefix_chars`, a letter starts a positional and a dash an option. Any other name may be either. */
export type LooksPositional<Name> = Name extends `-${string}`
  ? false
  : Name extends `${infer First}${string}`
    ? string extends First
      ? boolean
      : Uppercase<First> extends Lowercase<First>
        ? boolean
        : true
    : boolean;

/** The check of `add_argument`'s options, which may hold a group. */
export type CheckCall<Options extends LooseOptions, Positional, Known extends Names = GlobalNames> = Documented<
  Pick<ArgumentOptions, 'group'>
> &
  CheckArgument<Options, Positional, Known>;

/** `Options` is a union if it comes from a table. */
type CheckEach<Options extends LooseOptions, Name> = Options extends unknown
  ? CheckCall<Options, LooksPositional<Name>>
  : never;

/**
 * `unknown` for a type parameter that stands for any options, and `never` for an actual object. No conditional type can
 * be met by a type parameter, but an index is replaced by its constraint.
 */
type AnyOptions<Options> = { any: unknown; actual: never }[Options extends unknown
  ? BaseArgumentOptions extends Options
    ? 'any'
    : 'actual'
  : never];

/**
 * What may follow `add_argument`'s first name. The second branch is never taken, but it is inferred from. Only where
 * `Options` stands alone is the object a better candidate for it than a second name, and a union taken whole.
 */
export type ArgumentPart<Options extends LooseOptions, Name> = [Options] extends [unknown]
  ? string | (Options & (CheckEach<Options, Name> | AnyOptions<Options>))
  : string | Options;

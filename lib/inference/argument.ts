// What one argument puts in the result. A missing option is `unknown` here, since that is what indexing it gives.
import type { Action } from '../model/action.js';
import type { SUPPRESS } from '../model/constants.js';
import type {
  ActionClass,
  IsAbsent,
  LooseOptions,
  RegisteredActions,
  RegisteredTypes,
  ResolveAction,
} from './argument-options.js';
import type { Naming } from './dest.js';
import type { Dialect, NodeStyle } from './dialect.js';
import type { Implied } from './implied.js';
import type { Characters, Converted, Mutable, Narrowed, Received, Through } from './value.js';

type Suppress = typeof SUPPRESS;

/** What inference needs to know of the parser. */
export interface Settings extends Naming {
  /** `python_version`, or `unknown`. */
  readonly version: unknown;
  /** `argument_default`, or `unknown`. */
  readonly fallback: unknown;
  /** Value types by registered name. */
  readonly types: unknown;
  readonly actions: unknown;
  /** The options that imply others. */
  readonly telling: unknown;
}

export interface SettingsOf<Prefixes, Fallback, Types, Actions, Speaks extends Dialect = Dialect> extends Settings {
  readonly prefix: [Characters<Prefixes>] extends [never] ? '-' : Characters<Prefixes>;
  readonly version: Speaks['version'];
  readonly ranksSingleDashNames: Speaks extends Dialect<'3.15'> ? true : false;
  readonly isNode: Speaks extends NodeStyle ? true : false;
  readonly telling: Speaks extends NodeStyle ? 'passthrough' | 'default' : 'passthrough';
  readonly fallback: Fallback;
  readonly types: RegisteredTypes & { [Name in keyof Types]: Converted<Types[Name], unknown> };
  readonly actions: RegisteredActions & Actions;
}

/** One argument's share in its dest. */
export interface Facts {
  /** What it stores. */
  readonly stores: unknown;
  /** What it adds to a list. */
  readonly adds: unknown;
  /** What it leaves when it is not typed. */
  readonly leaves: unknown;
  /** Whether it leaves no key at all. */
  readonly suppressed: boolean;
  /** Whether it is sure to act. */
  readonly acts: boolean;
}

type ItemOf<List> = List extends string ? string : List extends Iterable<infer Item> ? Item : never;

type Stores<Kind, Values, Const> = Kind extends 'store'
  ? Values
  : Kind extends 'store_true' | 'store_false' | 'boolean_optional'
    ? boolean
    : Kind extends 'count'
      ? number
      : Kind extends 'store_const'
        ? Const
        : Kind extends 'append' | 'append_const' | 'extend' | 'help' | 'version'
          ? never
          : Kind extends ActionClass<Action<infer Value>>
            ? Value
            : unknown;

type Adds<Kind, Values, Const> = Kind extends 'append'
  ? Values
  : Kind extends 'extend'
    ? ItemOf<Awaited<Values>>
    : Kind extends 'append_const'
      ? Const
      : never;

type OwnDefault<Kind> = Kind extends 'store_true' | 'store_false'
  ? boolean
  : Kind extends 'help' | 'version'
    ? Suppress
    : undefined;

/** A positional with `?`, `*` or `REMAINDER` acts even when it gets nothing, on its default or an empty list. */
type Idle<Count, Default, Converted> = Count extends '?'
  ? Converted
  : Count extends '*'
    ? Default extends Suppress
      ? never
      : Default extends null | undefined
        ? []
        : Mutable<Default>
    : never;

type Acts<Positional, Count, Required, Default, Const> = [Count] extends [Suppress]
  ? false
  : Positional extends true
    ? [Extract<Count, '?' | '*'> | (string extends Count ? (unknown extends Count ? never : Count) : never)] extends [
        never,
      ]
      ? true
      : Suppress extends Extract<Default, Suppress>
        ? false
        : true
    : [Required, Extract<Const, Suppress>] extends [true, never]
      ? true
      : false;

interface Summary<Stored, Added, Left, Suppressed extends boolean, Sure extends boolean> extends Facts {
  readonly stores: Stored;
  readonly adds: Added;
  readonly leaves: Left;
  readonly suppressed: Suppressed;
  readonly acts: Sure;
}

type ByKind<Kind, Values, Const, Left, Suppressed extends boolean, Sure extends boolean> = Summary<
  Stores<Kind, Values, Const>,
  Adds<Kind, Values, Const>,
  Left,
  Suppressed,
  Sure
>;

type IsSuppress<Value> = Value extends Suppress ? true : false;

type Summarize<Kind, Type, Value, Item, Count, Const, Default, Required, Positional> = ByKind<
  Kind,
  Positional extends true
    ? Merged<Received<Item, Value, Count, never>, Idle<Count, Default, Through<Default, Type, Value>>>
    : Received<Item, Value, Count, Through<Const, Type, Value>>,
  Mutable<Const>,
  // `nargs: SUPPRESS` counts as met, so its default stays unconverted.
  Through<Default, Type, Value> | (Count extends Suppress ? Exclude<Extract<Default, string>, Suppress> : never),
  IsSuppress<Default>,
  Acts<Positional, Count, Required, Default, Const>
>;

/** `Wide | More`, without the members of `More` that `Wide` already covers, such as `[]` beside `string[]`. */
type Merged<Wide, More> = [Wide] extends [unknown] ? Wide | Exclude<More, Wide> : never;

type WithKind<Kind, Type, Value, Choices, Count, Const, Default, Required, Positional, Fallback> = Summarize<
  Kind,
  Type,
  Value,
  Narrowed<Value, Choices>,
  Count,
  Const,
  Default extends [infer Given] ? Given : IsAbsent<Fallback> extends true ? OwnDefault<Kind> : Fallback,
  Required,
  Positional
>;

/** Cached by the compiler for each distinct set of options. `Default` is `[value]`, or `[]` if there is none. */
type FactsFor<
  Given,
  Type,
  Choices,
  Count,
  Const,
  Default,
  Required,
  Positional,
  Parser extends Settings,
  Fallback,
> = WithKind<
  ResolveAction<Given, Parser['actions']>,
  Type,
  Converted<Type, Parser['types']>,
  Choices,
  Count,
  Const,
  Default,
  Required,
  Positional,
  Fallback
>;

/** `[value]`, or `[]` if the argument has no default of its own. */
export type DefaultOf<Options> = 'default' extends keyof Options ? [Options['default']] : [];

/** An option that stores one value, which most do, needs few of the steps above. */
type SimpleFacts<Type, Value, Choices, Default, Required> = Summary<
  unknown extends Choices ? Value : Narrowed<Value, Choices>,
  never,
  Through<Default, Type, Value>,
  IsSuppress<Default>,
  [Required] extends [true] ? true : false
>;

type IsSimple<Positional, Keys, Fallback> = [Positional, Keys & ('action' | 'nargs'), unknown] extends [
  false,
  never,
  Fallback,
]
  ? true
  : false;

export type FactsOf<
  Options extends LooseOptions,
  Positional,
  Parser extends Settings,
  Default extends unknown[],
  Fallback,
> =
  IsSimple<Positional, keyof Options, Fallback> extends true
    ? SimpleFacts<
        Options['type'],
        Converted<Options['type'], Parser['types']>,
        Options['choices'],
        Default[0],
        Options['required']
      >
    : FactsFor<
        Options['action'],
        Options['type'],
        Options['choices'],
        Options['nargs'],
        'const' extends keyof Options ? Options['const'] : undefined,
        Default,
        Options['required'],
        Positional,
        Parser,
        Fallback
      >;

/** The facts of an argument as it is written, with the options that it implies. */
export type ImpliedFacts<
  Options extends LooseOptions,
  Positional,
  Parser extends Settings,
  Default extends unknown[],
  Fallback,
> =
  Implied<Options, Positional, Parser['telling']> extends infer Full
    ? Full extends LooseOptions
      ? FactsOf<Full, Positional, Parser, Default, Fallback>
      : never
    : never;

// All the arguments of one dest

/** A list starts from the default, or from what another argument stored. */
type Lists<Added, Others> = [Added] extends [never]
  ? never
  : (Added | Exclude<Mutable<ItemOf<Extract<Others, readonly unknown[]>>>, Added>)[];

/** The union is written inside a conditional so that editors show its members, not this name. */
type Either<Typed, Left, Sure> = true extends Sure ? Typed : Typed | Exclude<Left, Typed>;

/** The value once one of them has acted. */
export type GivenValue<All> = [All] extends [Facts]
  ? All['stores'] | Lists<All['adds'], All['leaves'] | All['stores']>
  : never;

/** `All` holds `undefined` if the argument itself may be left out of the schema. */
export type ValueOf<All> = [All] extends [Facts]
  ? Either<GivenValue<All>, All['leaves'], All['acts']>
  : [All] extends [Facts | undefined]
    ? ValueOf<All & {}>
    : never;

/** Whether the key can be missing: every argument may suppress its default, and none is sure to act. */
export type MayBeMissing<All> = [Extract<All, { readonly acts: true } | { readonly suppressed: false }>] extends [never]
  ? true
  : false;

// The types of `add_argument`'s options.
import type { Action, Completer } from '../model/action.js';
import type { Choices } from '../model/choices.js';
import type { Nargs } from '../model/constants.js';
import type { Converter } from '../model/converters.js';
import type { ExtraOptions } from '../model/facts.js';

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

export type StockActionName =
  | 'store'
  | 'append'
  | 'extend'
  | 'store_const'
  | 'append_const'
  | 'store_true'
  | 'store_false'
  | 'count'
  | 'boolean_optional'
  | 'help'
  | 'version';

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
  /** Warns when the argument is used. A text says what to use instead. */
  deprecated?: boolean | string | null | undefined;
  /** What `action: 'version'` prints. */
  version?: string | null | undefined;
  /** The variable that an `env()` source reads for it, or `false` for none. */
  env?: string | false | null | undefined;
  /** `false` takes it from the command line alone. */
  sources?: boolean | null | undefined;
  /** How a shell completes its values. */
  complete?: Completer | null | undefined;
}

export type Widenable = keyof ExtraOptions | 'env' | 'complete';

/** A custom action may have its own meaning for an option that CPython lacks, so only `CheckArgument` checks those. */
export type Unchecked = { [Key in keyof Pick<BaseArgumentOptions, keyof ExtraOptions>]?: Literal | readonly Literal[] };

/** What a call's options are inferred from. They may come from a variable, which widens `false` and `'file'`. */
export interface GivenOptions extends Omit<BaseArgumentOptions, Widenable>, Unchecked {
  /** The variable that an `env()` source reads for it, or `false` for none. */
  env?: string | boolean | null | undefined;
  /** How a shell completes its values. */
  complete?: Completer | AnyString | null | undefined;
}

/** The keys, with their comments. An editor shows those only if they are in the type that a literal is checked against. */
export type Documented<Options> = { readonly [Key in keyof Options]?: unknown };

export type LooseOptions = Documented<BaseArgumentOptions>;

export type None = null | undefined;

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

/** The options that a custom action's constructor declares. */
export type ConstructorKeys<Class> = Class extends
  | (new (
      options: infer Options,
    ) => unknown)
  | ((options: infer Options) => unknown)
  ? keyof Options
  : never;

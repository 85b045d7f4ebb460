// What a command is told about itself, and the types that follow from that.
import type { AwaitedArgs, Bare, CheckParameters, ParameterValue, Parameters as Shorthand } from '../seam/define.js';
import { BOOLEAN, OBJECT, type OptionRule, type OptionRules, STRING, STRINGS } from '../seam/define.js';
import { isSchema, type ObjectSchema } from './object-schema.js';
import { REPORTING_RULES, type Reporting } from './perform.js';

export type Empty = NonNullable<unknown>;

export interface ShortFlag {
  /** The letter of the option's `-x` form, or `false` for none. Default: its first letter, if that is free. */
  short?: string | false | undefined;
}

export type Parameters = Shorthand<ShortFlag>;

/** Nothing is assignable to this, so the compiler shows the reason. */
interface Fault<Reason> {
  readonly fault: Reason;
}

type ShortFault<Given, Positional> = Given extends { readonly short: infer Short extends string | false }
  ? Positional extends true
    ? { short: Fault<'a positional has no short flag'> }
    : Short extends `${infer _First}${infer _Second}${string}` | '' | '-'
      ? { short: Fault<"short is one character without a dash, such as 'f', or false"> }
      : unknown
  : unknown;

/** Parameters, with a compile error at each key or option that would be refused at run time. */
export type Checked<Given, Positional> = Given &
  CheckParameters<Given, Positional, ShortFlag> &
  ('~standard' extends keyof Given
    ? unknown
    : {
        [Key in keyof Given]: Key extends `-${string}` | `${string},${string}`
          ? Fault<"a key is a bare name; choose a short flag as in force: { short: 'f' }">
          : ShortFault<Given[Key], Positional>;
      });

export interface FlagManners {
  /** `false` gives options no `-x` form, unless they choose one with `short`. */
  short_flags?: boolean | undefined;
  /** Lists options by name instead of in their order. */
  sort_options?: boolean | undefined;
}

export const FLAG_RULES: OptionRules = { short_flags: BOOLEAN, sort_options: BOOLEAN };

/** How a command or a group appears among the others. */
export interface Listing {
  /** Default: its key, or the handler's name with dashes between its words. */
  name?: string | undefined;
  /** A summary sentence and a description; for a command also `@param` lines or an `Args:` block. */
  doc?: string | undefined;
  /** Other names for it. */
  aliases?: readonly string[] | undefined;
  /** Runs when none of the commands beside it is named. */
  default?: boolean | undefined;
  /** The section of help that lists it. */
  heading?: string | undefined;
  /** Warns when it is used. A text says what to use instead. */
  deprecated?: boolean | string | undefined;
  /** Leaves it out of help, manuals, completion and suggestions. It still runs. */
  hidden?: boolean | undefined;
}

export const LISTING_RULES: OptionRules = {
  name: STRING,
  doc: STRING,
  aliases: STRINGS,
  default: BOOLEAN,
  heading: STRING,
  deprecated: { expected: 'a boolean or a text', accepts: (value) => BOOLEAN.accepts(value) || STRING.accepts(value) },
  hidden: BOOLEAN,
};

export interface CommandSpec<Positionals = Parameters, Options = Parameters, Globals = Parameters, Async = boolean>
  extends Listing,
    FlagManners,
    Reporting {
  /** By key: a default that gives the type, or `add_argument`'s options. */
  positionals?: Positionals;
  /** As `positionals`; or one object schema, such as `z.object({ … })`. */
  options?: Options;
  /** The `globals` of `run` that the handler reads. This gives their types, and a direct call their defaults. */
  globals?: Globals;
  /** Waits for async `type` functions, so that the handler gets their values. A direct call returns a promise. */
  async?: Async | undefined;
}

export type AnySpec = CommandSpec<Parameters, Parameters | ObjectSchema>;

export const PARAMETERS: OptionRule = {
  expected: 'an object of parameters (only options can be a schema)',
  accepts: (value) => OBJECT.accepts(value) && !isSchema(value),
};

export const SPEC_RULES: OptionRules = {
  ...LISTING_RULES,
  ...FLAG_RULES,
  ...REPORTING_RULES,
  positionals: PARAMETERS,
  options: { expected: 'an object', accepts: (value) => OBJECT.accepts(value) || isSchema(value) },
  globals: PARAMETERS,
  async: BOOLEAN,
};

type Values<Given, Positional> = { -readonly [Key in keyof Given]: ParameterValue<Given[Key], Positional, false> };

export type GlobalValues<Globals> = Flat<AwaitedArgs<Values<Globals, false>>>;

/** A schema's `input` is what a direct call takes, and its `output` what the handler gets. */
type Side = 'input' | 'output';

type Settled<Args, Async> = [Async] extends [true] ? AwaitedArgs<Args> : Args;

type OwnValues<Positionals, Options, Async, Which extends Side> = Settled<Values<Positionals, true>, Async> &
  (Options extends ObjectSchema
    ? NonNullable<Options['~standard']['types']>[Which]
    : Settled<Values<Options, false>, Async>);

type Flat<Args> = { [Key in keyof Args]: Args[Key] } & {};

type WithGlobals<Own, Globals> = Flat<
  [keyof Globals] extends [never] ? Own : Own & Omit<GlobalValues<Globals>, keyof Own>
>;

export type ArgsOf<Positionals, Options, Globals, Async, Which extends Side> = WithGlobals<
  OwnValues<Positionals, Options, Async, Which>,
  Globals
>;

type RequiredKeys<Args> = { [Key in keyof Args]-?: Empty extends Pick<Args, Key> ? never : Key }[keyof Args];

export type DemandedOptions<Options> = Options extends ObjectSchema
  ? RequiredKeys<NonNullable<Options['~standard']['types']>['input']>
  : { [Key in keyof Options]: Options[Key] extends { required: true } ? Key : never }[keyof Options];

export type DemandedPositionals<Positionals> = {
  [Key in keyof Positionals]: Positionals[Key] extends
    | Bare
    | { default: unknown }
    | { nargs: '?' | '*' | '...' }
    | { passthrough: true }
    ? never
    : Key;
}[keyof Positionals];

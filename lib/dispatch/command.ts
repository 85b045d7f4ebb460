import { ArgumentParser } from '../index.js';
import type { Bare, CheckParameters, Parameters, ParameterValue } from '../seam.js';
import { BOOLEAN, checkOptions, OBJECT, type OptionRules, STRING, STRINGS, setValue } from '../seam.js';
import { repr } from '../text/repr.js';
import { addParameters } from './parameters.js';

type Empty = NonNullable<unknown>;

/** Settings that a command, or `run` for all its commands, can make. */
export interface Manners {
  /** `false` gives options no `-x` form. */
  short_flags?: boolean | undefined;
  /** Lists options by name instead of in their order. */
  sort_options?: boolean | undefined;
  /** Prints results without adding newlines. */
  raw_output?: boolean | undefined;
  /** Errors of these classes are printed as a `CommandError` is. */
  wrap_errors?: readonly (abstract new (...parts: never) => unknown)[] | undefined;
}

export const MANNER_RULES: OptionRules = {
  short_flags: BOOLEAN,
  sort_options: BOOLEAN,
  raw_output: BOOLEAN,
  wrap_errors: {
    expected: 'an array of classes',
    accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === 'function'),
  },
};

export interface CommandSpec<Positionals = Parameters, Options = Parameters> extends Manners {
  /** Default: the handler's name, with dashes between its words. */
  name?: string | undefined;
  /** A summary line, a description, and `@param` lines or an `Args:` block. */
  doc?: string | undefined;
  aliases?: readonly string[] | undefined;
  /** Runs when none of the commands beside it is named. */
  default?: boolean | undefined;
  positionals?: Positionals;
  options?: Options;
}

const RULES: OptionRules = {
  ...MANNER_RULES,
  name: STRING,
  doc: STRING,
  aliases: STRINGS,
  default: BOOLEAN,
  positionals: OBJECT,
  options: OBJECT,
};

type ArgsOf<Positionals, Options> = {
  -readonly [Key in keyof Positionals | keyof Options]: Key extends keyof Positionals
    ? ParameterValue<Positionals[Key], true, false>
    : ParameterValue<Options[Key & keyof Options], false, false>;
} & {};

type DemandedKeys<Positionals, Options> =
  | {
      [Key in keyof Positionals]: Positionals[Key] extends Bare | { default: unknown } | { nargs: '?' | '*' | '...' }
        ? never
        : Key;
    }[keyof Positionals]
  | { [Key in keyof Options]: Options[Key] extends { required: true } ? Key : never }[keyof Options];

/** A function that also knows its command line. Called directly, it fills in the defaults. */
export type Command<Args = never, Result = unknown, Demanded = never> = [Demanded] extends [never]
  ? (args?: Partial<Args>) => Result
  : (args: Partial<Args> & Pick<Args, Demanded & keyof Args>) => Result;

export interface Definition {
  readonly spec: CommandSpec;
  readonly handler: (args: never) => unknown;
}

const definitions = new WeakMap<object, Definition>();

/** A plain function is a command without parameters. */
export const definitionOf = (fn: (args: never) => unknown): Definition =>
  definitions.get(fn) ?? { spec: {}, handler: fn };

/** The result of an empty command line, with the given values in the place of what is required. */
function withDefaults(spec: CommandSpec, name: string, given: object): object {
  const parser = new ArgumentParser({ prog: name, add_help: false, exit_on_error: false });
  addParameters(parser, spec, {});
  const passed = Object.entries(given).filter(([, value]) => value !== undefined);
  const keys = new Set(passed.map(([key]) => key));
  const missing = parser._actions.filter((action) => action.required && !keys.has(action.dest));
  if (missing.length > 0)
    throw new TypeError(`${name || 'the command'} needs ${missing.map(({ dest }) => dest).join(', ')}`);
  parser._actions.splice(0, Infinity, ...parser._actions.filter((action) => !keys.has(action.dest)));
  const args = parser.parse_args<object>([], {});
  for (const [key, value] of passed) setValue(args, key, value);
  return args;
}

/** Makes a function a command. A bare value in `positionals` or `options` is the default, and gives the type. */
export function command<
  const Positionals extends Parameters = Empty,
  const Options extends Parameters = Empty,
  Result = unknown,
>(
  spec: CommandSpec<Positionals & CheckParameters<Positionals, true>, Options & CheckParameters<Options, false>>,
  handler: (args: NoInfer<ArgsOf<Positionals, Options>>) => Result,
): Command<ArgsOf<Positionals, Options>, Result, DemandedKeys<Positionals, Options>>;
export function command(spec: CommandSpec, handler: (args: never) => unknown): unknown {
  checkOptions(spec, RULES, 'command');
  if (typeof handler !== 'function')
    throw new TypeError(`command takes a spec and then a function, not ${repr(handler)}`);
  const name = spec.name ?? handler.name;
  const callable = (args: object = {}): unknown => handler(withDefaults(spec, name, args) as never);
  definitions.set(callable, { spec, handler });
  return Object.defineProperty(callable, 'name', { value: name });
}

type Handler<Args, Result> = (args: Args) => Result;

/** A handler that is imported only when its command runs. `load` gives a function, or a module with it as default. */
export function lazy<Args, Result>(
  load: () => PromiseLike<Handler<Args, Result> | { readonly default: Handler<Args, Result> }>,
): (args: Args) => Promise<Awaited<Result>> {
  return async (args: Args): Promise<Awaited<Result>> => {
    const loaded = await load();
    const handler = typeof loaded === 'function' ? loaded : loaded?.default;
    if (typeof handler !== 'function')
      throw new TypeError('lazy: what was loaded is no function and has none as its default export');
    return await handler(args);
  };
}

import { checkOptions } from '../seam/define.js';
import { repr } from '../text/repr.js';
import { callDirectly } from './direct-call.js';
import type { ObjectSchema } from './object-schema.js';
import {
  type AnySpec,
  type ArgsOf,
  type Checked,
  type CommandSpec,
  type DemandedOptions,
  type DemandedPositionals,
  type Empty,
  type GlobalValues,
  type Parameters,
  SPEC_RULES,
} from './spec.js';

/** A function that also knows its command line. Called directly, it fills in the defaults. */
export type Command<Args = never, Result = unknown, Demanded = never, Globals = unknown> = ([Demanded] extends [never]
  ? (args?: Partial<Args>) => Result
  : (args: Partial<Args> & Pick<Args, Demanded & keyof Args>) => Result) & {
  /** Only a type: what it needs of the `globals` of `run`. */
  readonly '~globals'?: (values: Globals) => void;
};

export interface Definition {
  readonly spec: AnySpec;
  readonly handler: (args: never) => unknown;
}

const definitions = new WeakMap<object, Definition>();

/** The spec of a plain function, which is a command without parameters. */
export const PLAIN: AnySpec = {};

export const definitionOf = (fn: (args: never) => unknown): Definition =>
  definitions.get(fn) ?? { spec: PLAIN, handler: fn };

/** Makes a function a command. A bare value in `positionals` or `options` is the default, and gives the type. */
export function command<
  const Positionals extends Parameters = Empty,
  const Options extends Parameters | ObjectSchema = Empty,
  Result = unknown,
  const Globals extends Parameters = Empty,
  Async extends boolean = false,
>(
  spec: CommandSpec<Checked<Positionals, true>, Checked<Options, false>, Checked<Globals, false>, Async>,
  handler: (args: NoInfer<ArgsOf<Positionals, Options, Globals, Async, 'output'>>) => Result,
): Command<
  ArgsOf<Positionals, Options, Globals, Async, 'input'>,
  [Async] extends [true] ? Promise<Awaited<Result>> : Result,
  DemandedPositionals<Positionals> | DemandedOptions<Options> | DemandedOptions<Globals>,
  GlobalValues<Globals>
>;
export function command(spec: AnySpec, handler: (args: never) => unknown): unknown {
  checkOptions(spec, SPEC_RULES, 'command');
  if (typeof handler !== 'function')
    throw new TypeError(`command takes a spec and then a function, not ${repr(handler)}`);
  const name = spec.name ?? handler.name;
  const callable = (args: object = {}): unknown => callDirectly({ spec, handler }, name || 'the command', args);
  definitions.set(callable, { spec, handler });
  return Object.defineProperty(callable, 'name', { value: name });
}

type Handler<Args, Result> = (args: Args) => Result;

/** A handler that is imported only when its command runs. `load` gives a function, or a module with it as default. */
export function lazy<Args, Result>(
  load: () => PromiseLike<Handler<Args, Result> | { readonly default: Handler<Args, Result> }>,
): (args: Args) => Promise<Awaited<Result>> {
  // A rest parameter, since whether the handler needs any is not known yet.
  return async (...args: [Args]): Promise<Awaited<Result>> => {
    const loaded = await load();
    const handler = typeof loaded === 'function' ? loaded : loaded?.default;
    if (typeof handler !== 'function')
      throw new TypeError('lazy: what was loaded is no function and has none as its default export');
    return await handler(...args);
  };
}

// Sources without a command line: for a function's parameters, or a class's fields.

import type { CheckParameters, Parameters, ParameterValue } from '../../seam/define.js';
import type { Source } from '../../seam/parse.js';
import { setValue } from '../../seam/parse.js';
import { complete, type ResolveOptions } from './complete.js';
import { type CheckList, type ListedParameter, type ListedValues, type Loosened, specOf } from './parameter-list.js';

type Resolved<Spec> = { -readonly [Key in keyof Spec]: ParameterValue<Spec[Key], false, true> } & {};
type Passed<Spec> = { readonly [Key in keyof Spec]?: ParameterValue<Spec[Key], false, true> | undefined };
type Checked<Spec> = Spec & CheckParameters<Spec, false>;

/** Keys beyond the spec are allowed, but the spec's own keep their types. */
type Extras<Spec, Given> = [Exclude<keyof Given, keyof Spec>] extends [never]
  ? unknown
  : { -readonly [Key in Exclude<keyof Given, keyof Spec>]: unknown };

/** Completes an options object from the sources and the spec's defaults. Throws if a key is left without a value. */
export function resolve_args<const Spec extends Parameters, Given extends object = Passed<Spec>>(
  spec: Checked<Spec>,
  passed: (Given & Passed<Spec>) | undefined,
  sources: readonly Source[],
  options: ResolveOptions = {},
): Resolved<Spec> & Extras<Spec, Given> {
  return complete(spec, passed, sources, options) as Resolved<Spec> & Extras<Spec, Given>;
}

/** Wraps a function or method whose leading parameters the list names, so that its callers may leave any of them out. */
export function with_sources<
  const List extends readonly ListedParameter[],
  Fn extends (...args: [...ListedValues<List>, ...never[]]) => unknown,
>(
  fn: Fn,
  parameters: List & CheckList<List>,
  sources: readonly Source[],
  options?: Pick<ResolveOptions, 'name'>,
): Fn extends (this: infer This, ...args: infer Args) => infer Result
  ? (this: This, ...args: Loosened<Args, List>) => Result
  : never;
/** Wraps a function that takes an options object, so that its callers may leave any of it out. */
export function with_sources<const Spec extends Parameters, Rest extends unknown[], Result, This = unknown>(
  fn: (this: This, args: NoInfer<Resolved<Spec>>, ...rest: Rest) => Result,
  spec: Checked<Spec>,
  sources: readonly Source[],
  options?: ResolveOptions,
): (this: This, passed?: Passed<Spec> & object, ...rest: Rest) => Result;
export function with_sources(
  fn: (...args: never[]) => unknown,
  given: Parameters | readonly ListedParameter[],
  sources: readonly Source[],
  options: ResolveOptions = {},
): unknown {
  const listed = Array.isArray(given) ? specOf(given, fn.length) : undefined;
  const completed = (spec: Parameters, passed: unknown): object =>
    complete(spec, passed, sources, { ...options, name: options.name ?? fn.name });

  function wrapped(this: unknown, ...args: unknown[]): unknown {
    if (!listed) return Reflect.apply(fn, this, [completed(given as Parameters, args[0]), ...args.slice(1)]);
    const { names, spec } = listed;
    const resolved = completed(spec, Object.fromEntries(names.map((name, index) => [name, args[index]])));
    return Reflect.apply(fn, this, [...names.map((name) => Reflect.get(resolved, name)), ...args.slice(names.length)]);
  }
  return Object.defineProperties(wrapped, { name: { value: fn.name }, length: { value: listed ? 0 : 1 } });
}

/** Resolves as `resolve_args` does, and sets each value on `instance`; with `underscore`, as `_name`. */
export function assign_args<const Spec extends Parameters, Given extends object = Passed<Spec>>(
  instance: object,
  spec: Checked<Spec>,
  passed: (Given & Passed<Spec>) | undefined,
  sources: readonly Source[],
  { underscore, ...options }: ResolveOptions & { underscore?: boolean | undefined } = {},
): Resolved<Spec> & Extras<Spec, Given> {
  const className = instance.constructor === Object ? undefined : instance.constructor?.name;
  const resolved = complete(spec, passed, sources, { ...options, name: options.name ?? className });
  for (const [dest, value] of Object.entries(resolved)) setValue(instance, underscore ? `_${dest}` : dest, value);
  return resolved as Resolved<Spec> & Extras<Spec, Given>;
}

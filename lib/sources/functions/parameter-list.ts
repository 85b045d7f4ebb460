// The list that names a function's positional parameters for `with_sources`.
import type { CheckParameters, Parameters, ParameterValue } from '../../seam/define.js';
import { isPlainObject } from '../../text/objects.js';
import { repr } from '../../text/repr.js';

/** A name, for text; or one key with a default or an argument's options, as in a spec. */
export type ListedParameter = string | Parameters;

export type CheckList<List> = {
  [At in keyof List]: List[At] extends string ? unknown : CheckParameters<List[At], false>;
};

export type ListedValues<List extends readonly unknown[]> = {
  -readonly [At in keyof List]: List[At] extends string
    ? string
    : ParameterValue<List[At][keyof List[At]], false, true>;
};

/** Makes each listed parameter optional. Before a required parameter, a listed one accepts `undefined` instead. */
type LoosenedEach<Args extends unknown[], List> = List extends readonly [unknown, ...infer Further]
  ? Args extends []
    ? []
    : Args extends [(infer First)?, ...infer Rest]
      ? LoosenedEach<Rest, Further> extends infer Tail extends unknown[]
        ? [] extends Tail
          ? [(First | undefined)?, ...Tail]
          : [First | undefined, ...Tail]
        : never
      : Args
  : Args;

/** The wrapper's parameters. `Partial` is used where all are listed, because it keeps the parameters' names. */
export type Loosened<
  Args extends unknown[],
  List extends readonly unknown[],
> = Required<Args>['length'] extends List['length'] ? Partial<Args> : LoosenedEach<Args, List>;

/** The parameters' names in order, and their spec. The first `demanded` parameters have no default in the function. */
export function specOf(list: readonly unknown[], demanded: number): { names: string[]; spec: Parameters } {
  const entries = list.map((item, index): [string, unknown] => {
    const [entry, another] = isPlainObject(item) ? Object.entries(item) : [];
    const [name, given] = typeof item === 'string' ? [item, {}] : (entry ?? []);
    if (!name || another)
      throw new TypeError(`with_sources: each parameter is a name or an object with one key, not ${repr(item)}`);
    const hasOwnDefault = index >= demanded && isPlainObject(given) && !('default' in given);
    return [name, hasOwnDefault ? { ...given, default: undefined } : given];
  });
  const names = entries.map(([name]) => name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice !== undefined) throw new TypeError(`with_sources: the parameter ${repr(twice)} is listed twice`);
  return { names, spec: Object.fromEntries(entries) as Parameters };
}

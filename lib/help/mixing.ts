import { DefinitionError } from '../model/errors.js';
import { repr } from '../text/repr.js';
import { HelpFormatter } from './formatter.js';
import { type FormatterConstructor, stockFormatterName } from './stock-formatters.js';

/** The classes that each result of `combine_formatters` was made from. */
export const combinedFrom = new WeakMap<object, readonly FormatterConstructor[]>();

/** A class's prototypes, up to but without `HelpFormatter`'s. */
function lineage(prototype: object): object[] {
  return prototype === HelpFormatter.prototype ? [] : [prototype, ...lineage(Object.getPrototypeOf(prototype))];
}

type AllOf<Classes> = Classes extends readonly [FormatterConstructor<infer First>, ...infer Rest]
  ? First & AllOf<Rest>
  : HelpFormatter;

/** Python's `class F(A, B)` for formatters: where two define a method, the earlier one wins. */
export function combine_formatters<const Classes extends readonly FormatterConstructor[]>(
  ...classes: Classes
): FormatterConstructor<AllOf<Classes>> {
  for (const formatter of classes) {
    if (formatter !== HelpFormatter && !(formatter?.prototype instanceof HelpFormatter)) {
      throw new DefinitionError(`combine_formatters: ${repr(formatter)} is not a subclass of HelpFormatter`);
    }
  }
  // Only one constructor can run, and the stock classes add nothing in theirs.
  const Base = classes.find((formatter) => !stockFormatterName(formatter) && !isAllStock(formatter)) ?? HelpFormatter;
  class Combined extends Base {}
  // Copy the methods, the weakest class first. A shared ancestor is copied once, before every class that extends it.
  for (const prototype of new Set(classes.flatMap((formatter) => lineage(formatter.prototype)).reverse())) {
    const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(prototype);
    Object.defineProperties(Combined.prototype, members);
  }
  combinedFrom.set(Combined, classes);
  return Combined as FormatterConstructor as FormatterConstructor<AllOf<Classes>>;
}

const isAllStock = (formatter: FormatterConstructor): boolean =>
  combinedFrom.get(formatter)?.every((part) => stockFormatterName(part) || isAllStock(part)) ?? false;

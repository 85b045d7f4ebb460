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

export function mix(classes: readonly FormatterConstructor[]): FormatterConstructor {
  for (const formatter of classes) {
    if (formatter !== HelpFormatter && !(formatter?.prototype instanceof HelpFormatter)) {
      throw new DefinitionError(`combine_formatters: ${repr(formatter)} is not a subclass of HelpFormatter`);
    }
  }
  // Only one constructor can run, and the stock classes add nothing in theirs.
  const Base = classes.find((formatter) => !stockFormatterName(formatter) && !isAllStock(formatter)) ?? HelpFormatter;
  class Combined extends Base {}
  // Weakest first. A shared ancestor keeps its earliest place, so it yields to every class that extends it.
  for (const prototype of new Set(classes.flatMap((formatter) => lineage(formatter.prototype)).reverse())) {
    const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(prototype);
    Object.defineProperties(Combined.prototype, members);
  }
  combinedFrom.set(Combined, classes);
  return Combined;
}

const isAllStock = (formatter: FormatterConstructor): boolean =>
  combinedFrom.get(formatter)?.every((part) => stockFormatterName(part) || isAllStock(part)) ?? false;

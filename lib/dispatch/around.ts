// Calls the program's `around` in a handler's place.
import { itemsOf } from './print.js';

/** `next()` calls the handler and returns what that returns, be it a value, a promise or a generator. */
export type Around<Args> = (args: Args, next: () => unknown) => unknown;

const isGenerator = (value: unknown): boolean => /Generator\]$/.test(Object.prototype.toString.call(value));

/**
 * A generator handler works only while its items are printed, which is after a plain `around` has returned. So `around`
 * may be a generator too: where it yields the handler's result, that is printed as if it had been returned.
 */
export function callAround(around: Around<never>, handler: (args: never) => unknown, args: never): unknown {
  const results = new Set<unknown>();
  function keep(result: unknown): unknown {
    results.add(result);
    return result;
  }
  function next(): unknown {
    const result = handler(args);
    return result instanceof Promise ? result.then(keep) : keep(result);
  }
  async function* spliced(items: unknown): AsyncGenerator<unknown> {
    for await (const item of itemsOf(items)) yield* results.has(item) ? itemsOf(item) : [item];
  }
  const outcome = around(args, next);
  return isGenerator(outcome) && !results.has(outcome) ? spliced(outcome) : outcome;
}

// Lets synchronous code, subclasses' hooks included, wait for a promise: a step that meets one is abandoned, and is run
// again once the promise has settled. So a step may change nothing before its last conversion.

type Settled = { readonly value: unknown } | { readonly error: unknown };

/** Unwinds a step. */
class Suspension {
  constructor(readonly settled: Promise<void>) {}
}

/** What a step has waited for so far, by owner and key. */
type Memory = Map<unknown, Map<unknown, Settled>>;

let memory: Memory | undefined;

/** Whether the code that is running may call `awaited`. */
export const canAwait = (): boolean => memory !== undefined;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

function remembering<Result>(own: Memory | undefined, work: () => Result): Result {
  const outer = memory;
  memory = own;
  try {
    return work();
  } finally {
    memory = outer;
  }
}

export const withoutAwaiting = <Result>(work: () => Result): Result => remembering(undefined, work);

/** What `start` gives or its promise settles to. Within one step, a promise is made only once for an owner and key. */
export function awaited<Value>(owner: unknown, key: unknown, start: () => Value | PromiseLike<Value>): Value {
  const own = memory as Memory;
  const known = own.get(owner)?.get(key);
  if (known && 'error' in known) throw known.error;
  if (known) return known.value as Value;
  const started = withoutAwaiting(start);
  if (!isThenable(started)) return started;
  const keep = (settled: Settled): void => void own.set(owner, (own.get(owner) ?? new Map()).set(key, settled));
  throw new Suspension(
    Promise.resolve(started).then(
      (value) => keep({ value }),
      (error) => keep({ error }),
    ),
  );
}

/** Runs `step` to its end. If it has to wait at all, `preparations` do its waiting, to spare it a run for each. */
export async function settle<Result>(
  step: () => Result,
  preparations: Iterable<() => unknown> = [],
  own: Memory = new Map(),
): Promise<Result> {
  for (let isFirst = true; ; isFirst = false) {
    try {
      return remembering(own, step);
    } catch (thrown) {
      if (!(thrown instanceof Suspension)) throw thrown;
      await thrown.settled;
      if (isFirst) for (const prepare of preparations) await settle(() => void prepare(), [], own);
    }
  }
}

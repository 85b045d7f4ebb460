// Lets synchronous code, subclasses' hooks included, wait for a promise: a step that meets one is abandoned, and is run
// again once the promise has settled. So a step may change nothing before its last conversion.

type Settled = { readonly value: unknown } | { readonly error: unknown };

/** Unwinds a step. */
class Suspension {
  constructor(readonly settled: Promise<void>) {}
}

/** The results for one owner and key, and how many of them the present run has used. */
interface Results {
  readonly settled: Settled[];
  used: number;
}

/** What a step has been given so far. */
class Memory {
  private readonly byOwner = new Map<unknown, Map<unknown, Results>>();
  /** One entry for each use, so that a run can be taken back. */
  readonly uses: Results[] = [];

  resultsFor(owner: unknown, key: unknown): Results {
    const byKey = this.byOwner.get(owner) ?? new Map<unknown, Results>();
    const results = byKey.get(key) ?? { settled: [], used: 0 };
    this.byOwner.set(owner, byKey.set(key, results));
    return results;
  }

  rewindTo(count: number): void {
    for (const results of this.uses.splice(count)) results.used--;
  }
}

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

/** What `start` gives or its promise settles to. A step's nth call with an owner and key starts only in one of its runs. */
export function awaited<Value>(owner: unknown, key: unknown, start: () => Value | PromiseLike<Value>): Value {
  const own = memory as Memory;
  const results = own.resultsFor(owner, key);
  const keep = (settled: Settled): void => void results.settled.push(settled);
  if (results.used === results.settled.length) {
    const started = withoutAwaiting(start);
    if (isThenable(started)) {
      throw new Suspension(
        Promise.resolve(started).then(
          (value) => keep({ value }),
          (error) => keep({ error }),
        ),
      );
    }
    keep({ value: started });
  }
  const known = results.settled[results.used++] as Settled;
  own.uses.push(results);
  if ('error' in known) throw known.error;
  return known.value as Value;
}

/** Runs `step` to its end. If it has to wait at all, `preparations` do its waiting, to spare it a run for each. */
export async function settle<Result>(
  step: () => Result,
  preparations: Iterable<() => unknown> = [],
  own: Memory = new Memory(),
): Promise<Result> {
  const start = own.uses.length;
  for (let isFirst = true; ; isFirst = false) {
    try {
      return remembering(own, step);
    } catch (thrown) {
      if (!(thrown instanceof Suspension)) throw thrown;
      await thrown.settled;
      own.rewindTo(start);
      if (isFirst) for (const prepare of preparations) await settle(() => void prepare(), [], own);
      own.rewindTo(start);
    }
  }
}

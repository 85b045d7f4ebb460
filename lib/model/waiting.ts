// One engine for parses that wait and parses that do not. A step runs at once unless a real promise is outstanding, and
// then it is queued behind that promise, to run in the frame that queued it.
import { currentFrame, type Frame, inFrame } from '../text/frame.js';

/** A value that a real promise has yet to give. The value is boxed, since it may be a promise that is meant to stay one. */
export class Pending<Value> {
  constructor(readonly boxed: Promise<readonly [Value]>) {}
}

/** A value now, or later. */
export type Eventual<Value> = Value | Pending<Value>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

export const waitFor = <Value>(value: Value | PromiseLike<Value>): Eventual<Value> =>
  isThenable(value) ? new Pending(Promise.resolve(value).then((settled) => [settled as Value])) : value;

export const promiseOf = async <Value>(value: Eventual<Value>): Promise<Value> =>
  value instanceof Pending ? (await value.boxed)[0] : value;

/** Makes `step` ready to be run later, in the present frame. */
function queued<Input, Output>(
  step: (input: Input) => Eventual<Output>,
): (input: Input) => readonly [Output] | Promise<readonly [Output]> {
  const frame = currentFrame();
  return (input) => {
    const output = inFrame(frame, () => step(input));
    return output instanceof Pending ? output.boxed : [output];
  };
}

/** Gives the value to `step`, once there is one. */
export function after<Value, Result>(
  value: Eventual<Value>,
  step: (value: Value) => Eventual<Result>,
): Eventual<Result> {
  if (!(value instanceof Pending)) return step(value);
  const run = queued(step);
  return new Pending(value.boxed.then(([settled]) => run(settled)));
}

/** `result`, once `work` is done. */
export const andThen = <Result>(work: Eventual<unknown>, result: Result): Eventual<Result> =>
  work instanceof Pending ? new Pending(work.boxed.then(() => [result])) : result;

/** `try` and `catch`, whether `work` fails at once or later. */
export function catching<Result>(
  work: () => Eventual<Result>,
  recover: (error: unknown) => Eventual<Result>,
): Eventual<Result> {
  try {
    const result = work();
    return result instanceof Pending ? new Pending(result.boxed.catch(queued(recover))) : result;
  } catch (error) {
    return recover(error);
  }
}

/** Runs `step` again and again while `goesOn`, each run after the last one's end. */
export function repeat(goesOn: () => boolean, step: () => Eventual<unknown>): Eventual<void> {
  const first = runUntilPending(goesOn, step);
  return first && new Pending(runRest(first, currentFrame(), goesOn, step));
}

/** A loop, since a chain of promises would hold every step of a long list in memory. */
async function runRest(
  first: Pending<unknown>,
  frame: Frame,
  goesOn: () => boolean,
  step: () => unknown,
): Promise<[undefined]> {
  for (
    let pending: Pending<unknown> | undefined = first;
    pending;
    pending = inFrame(frame, () => runUntilPending(goesOn, step))
  )
    await pending.boxed;
  return [undefined];
}

function runUntilPending(goesOn: () => boolean, step: () => Eventual<unknown>): Pending<unknown> | undefined {
  while (goesOn()) {
    const result = step();
    if (result instanceof Pending) return result;
  }
  return undefined;
}

/** Runs `step` for each item in turn. */
export function each<Item>(items: Iterable<Item>, step: (item: Item) => Eventual<unknown>): Eventual<void> {
  const iterator = items[Symbol.iterator]();
  let next: IteratorResult<Item>;
  return repeat(
    () => !(next = iterator.next()).done,
    () => step(next.value),
  );
}

/** What `step` gives for each item, in turn. */
export function collect<Item, Result>(
  items: readonly Item[],
  step: (item: Item) => Eventual<Result>,
): Eventual<Result[]> {
  const results: Result[] = [];
  const keep = (result: Result): number => results.push(result);
  return andThen(
    repeat(
      () => results.length < items.length,
      () => after(step(items[results.length] as Item), keep),
    ),
    results,
  );
}

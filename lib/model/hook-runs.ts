// Calls a program's own synchronous code in a parse that waits. Such a hook cannot be given a value that does not exist
// yet. So when it asks for one, its run is abandoned, and it is run again once the value is there.
import { currentFrame, inFrame } from '../text/frame.js';
import type { Namespace } from './namespace.js';
import { Snapshot } from './snapshot.js';
import { after, catching, type Eventual, Pending } from './waiting.js';

/** Unwinds a hook. Catching it changes nothing, since the run knows that it is abandoned. */
class Waiting extends Error {
  override name = 'Waiting';
  override message = 'parse_args_async is waiting for a value, and will run this code again';
}

/** What a hook asks a stock method for. */
export interface Request<Value> {
  /** With `key`, tells the request from others of the same hook. */
  readonly owner: object;
  readonly key?: unknown;
  start(): Eventual<Value>;
  /** The namespace that the work writes to, if the hook holds it too. */
  readonly writesTo?: Namespace | null | undefined;
  /** An empty object of the result's kind, if the hook may pass the result on without waiting for it. */
  readonly shape?: object | undefined;
}

/** Repeats the outcome of a request: makes its changes to the namespace, and then returns or throws. */
type Answer = (writesTo: Namespace | null | undefined) => unknown;

/** A result that a parse method has handed out early. */
interface Promised {
  readonly proxy: object;
  readonly owner: object;
  readonly result: Pending<unknown>;
}

export class HookRun {
  /** How many answers of each list this run has used. */
  private readonly used = new Map<Answer[], number>();
  /** The request that has no answer yet. It settles, without ever failing, when there is one. */
  outstanding: Pending<unknown> | undefined = undefined;
  promised: Promised | undefined = undefined;
  /** The namespaces as they were when the run was abandoned. */
  abandonedAt: Snapshot | undefined = undefined;

  /** `answers` are by owner and key, and last over all runs of the hook. */
  constructor(
    private readonly answers: Map<object, Map<unknown, Answer[]>>,
    private readonly namespaces: readonly Namespace[],
  ) {}

  ask<Value>(request: Request<Value>): Value {
    this.abandonIfWaiting();
    const byKey = this.answers.get(request.owner) ?? new Map<unknown, Answer[]>();
    const answers = byKey.get(request.key) ?? [];
    this.answers.set(request.owner, byKey.set(request.key, answers));
    const index = this.used.get(answers) ?? 0;
    this.used.set(answers, index + 1);
    const known = answers[index];
    if (known) return known(request.writesTo) as Value;

    const result = inFrame({ ...currentFrame(), hook: undefined }, () => startNoting(request, answers));
    if (!(result instanceof Pending)) return result;
    this.outstanding = new Pending(result.boxed.catch(() => [undefined]));
    if (!request.shape || request.writesTo) this.abandonIfWaiting();
    const proxy = forwarding(request.shape as object, () => {
      if (!answers[index]) this.abandonIfWaiting();
      return answers[index]?.(undefined) as object;
    });
    this.promised = { proxy, owner: request.owner, result };
    return proxy as Value;
  }

  abandonIfWaiting(): void {
    if (!this.outstanding) return;
    this.abandonedAt ??= new Snapshot(this.namespaces);
    throw new Waiting();
  }
}

/** Starts the request's work, and adds its outcome to `answers`. */
function startNoting<Value>({ start, writesTo }: Request<Value>, answers: Answer[]): Eventual<Value> {
  const before = writesTo && new Snapshot([writesTo]);
  function note(outcome: () => Value): Value {
    const repeatChanges = before?.changesSince();
    answers.push((namespace) => {
      if (!namespace) return outcome();
      repeatChanges?.(namespace);
      // A hook may make a new namespace in each run.
      const renewed = (value: unknown): unknown => (value === writesTo ? namespace : value);
      const value = outcome();
      return Array.isArray(value) ? value.map(renewed) : renewed(value);
    });
    return outcome();
  }
  const failure = (error: unknown) => (): never => {
    throw error;
  };
  return after(
    catching<() => Value>(() => after(start(), (value) => () => value), failure),
    note,
  );
}

/** An object on which every operation goes to `real()`. Node's `console.log` looks past a proxy, at `shape`. */
function forwarding(shape: object, real: () => object): object {
  Object.defineProperty(shape, Symbol.for('nodejs.util.inspect.custom'), { value: real, configurable: true });
  const trap = (name: 'get') => (_: object, key: PropertyKey, value: unknown) =>
    name === 'get' ? Reflect.get(real(), key) : Reflect[name as 'set'](real(), key, value);
  // A list's class is known already, and spies ask whether a result is a promise.
  const isKnown = (name: string): boolean => name === 'getPrototypeOf' && Array.isArray(shape);
  return new Proxy(shape, new Proxy({}, { get: (_, name: 'get') => (isKnown(name) ? undefined : trap(name)) }));
}

/** Runs the hook to its end. What an abandoned run wrote to the `namespaces` is undone before the next run. */
export function runHook<Result>(hook: () => Result, namespaces: readonly Namespace[] = []): Eventual<Result> {
  const answers = new Map<object, Map<unknown, Answer[]>>();
  const start = new Snapshot(namespaces);

  function again(): Eventual<Result> {
    start.restore();
    return once();
  }

  function once(): Eventual<Result> {
    const run = new HookRun(answers, namespaces);
    try {
      const result = inFrame({ ...currentFrame(), hook: run }, hook);
      if (!run.outstanding) return result;
      const { promised } = run;
      // The hook has only passed the result on, and kept it in no field. It still has to see a failure, which it may catch.
      if (promised && result === promised.proxy && !run.abandonedAt && !Object.values(promised.owner).includes(result))
        return catching(() => promised.result as Pending<Result>, again);
    } catch (error) {
      if (!run.outstanding) throw error;
    }
    // The work that is outstanding must not see what a `catch` or `finally` has written.
    run.abandonedAt?.restore();
    return after(run.outstanding, again);
  }
  return once();
}

/** Whether a stock method that is called now is to wait for promises. */
export const isInWaitingHook = (): boolean => currentFrame().hook !== undefined;

/** For a stock method, which has to return the request's value at once. */
export function answer<Value>(request: Request<Value>): Value {
  const { hook } = currentFrame();
  return hook ? hook.ask(request) : (request.start() as Value);
}

/** A run that is known to be repeated must not print or exit. */
export const abandonIfWaiting = (): void => currentFrame().hook?.abandonIfWaiting();

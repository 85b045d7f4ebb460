import type { Action } from '../index.js';
import { extrasOf, isSubcommands, type Outcome } from '../seam.js';
import { byDest } from './vocabulary.js';

/** Where a value came from. */
export interface Origin {
  /** `'passed'`, `'default'`, or a source's name such as `'env'` and `'config_file'`. */
  readonly source: string;
  /** The variable, or the file and key. */
  readonly location?: string;
}

const recorded = new WeakMap<Outcome, Map<string, Origin>>();
const indexes = new WeakMap<Outcome, ReadonlyMap<string, readonly Action[]>>();
const lookups = new WeakMap<object, (dest: string) => Origin | undefined>();

export const makeOrigin = (source: string, location: string | undefined): Origin =>
  location === undefined || location === source ? { source } : { source, location };

export function recordOrigin(outcome: Outcome, dest: string, origin: Origin): void {
  recorded.set(outcome, (recorded.get(outcome) ?? new Map()).set(dest, origin));
}

/** Every argument that stores to `dest` in this parse. */
export function actionsFor(outcome: Outcome, dest: string): readonly Action[] {
  const index = indexes.get(outcome) ?? byDest(outcome.actions);
  indexes.set(outcome, index);
  return index.get(dest) ?? [];
}

const isTyped = (outcome: Outcome, action: Action): boolean =>
  outcome.seen.get(action) === true &&
  outcome.placeOf(action) === undefined &&
  !(outcome.tookDefaultCommand && isSubcommands(action));

export const wasTyped = (outcome: Outcome, dest: string): boolean =>
  actionsFor(outcome, dest).some((action) => isTyped(outcome, action));

/** A subcommand's values replace its parent's, and the parent's sources are applied after that. */
export function originIn(outcome: Outcome, dest: string): Origin {
  const own = recorded.get(outcome)?.get(dest);
  if (own) return own;
  const { callee } = outcome;
  const below = callee && dest in callee.namespace ? originIn(callee, dest) : undefined;
  if (below && below.source !== 'default') return below;
  // A default from below undoes what was typed here, unless that was a global option.
  const lasting = actionsFor(outcome, dest).filter((action) => !below || extrasOf(action).global);
  return { source: lasting.some((action) => isTyped(outcome, action)) ? 'passed' : 'default' };
}

export function trackOrigins(result: object, lookup: (dest: string) => Origin | undefined): void {
  lookups.set(result, lookup);
}

/** Where `args[dest]` came from; `undefined` if `args` has no such key. */
export function source_of<Args extends object>(
  args: Args,
  dest: Args extends unknown ? keyof Args & string : never,
): Origin | undefined {
  const lookup = lookups.get(args);
  if (!lookup)
    throw new TypeError('source_of takes the very object returned by resolve_args or by a parser that has sources');
  return Object.hasOwn(args, dest) ? lookup(dest) : undefined;
}

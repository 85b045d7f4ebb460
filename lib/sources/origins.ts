import type { Outcome } from '../seam.js';

/** Where a value came from. */
export interface Origin {
  /** `'passed'`, `'default'`, or a source's name such as `'env'` and `'config_file'`. */
  readonly source: string;
  /** The variable, or the file and key. */
  readonly location?: string;
}

const recorded = new WeakMap<Outcome, Map<string, Origin>>();
const lookups = new WeakMap<object, (dest: string) => Origin | undefined>();

export const makeOrigin = (source: string, location: string | undefined): Origin =>
  location === undefined || location === source ? { source } : { source, location };

export function recordOrigin(outcome: Outcome, dest: string, origin: Origin): void {
  recorded.set(outcome, (recorded.get(outcome) ?? new Map()).set(dest, origin));
}

export function typedDests(outcome: Outcome): Set<string> {
  return new Set([...outcome.seen].flatMap(([action, typed]) => (typed ? action.dest : [])));
}

/** A subcommand's values replace its parent's, and the parent's sources are applied after that. */
export function originIn(outcome: Outcome, dest: string): Origin {
  const own = recorded.get(outcome)?.get(dest);
  if (own) return own;
  if (outcome.callee && dest in outcome.callee.namespace) return originIn(outcome.callee, dest);
  return { source: typedDests(outcome).has(dest) ? 'passed' : 'default' };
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

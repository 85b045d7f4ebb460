// What a default says about its argument, for `style: 'node'` and for the parameters of the add-ons.
import { repr } from '../text/repr.js';
import type { ActionParser } from './action.js';
import type { GivenOptions } from './argument-rules.js';
import { getValue, setValue } from './dests.js';
import { DefinitionError } from './errors.js';
import type { Namespace } from './namespace.js';
import { number } from './numbers.js';
import { _ExtendAction, STOCK_CALLS } from './stock-actions.js';

/** `--tag a b --tag c` gives all three, in the place of the default and not after it. */
export class ReplaceThenExtend extends _ExtendAction {
  override call(parser: ActionParser, namespace: Namespace, values: unknown): void {
    if (getValue(namespace, this.dest) === this.default) setValue(namespace, this.dest, []);
    super.call(parser, namespace, values);
  }
}

// It keeps no list, so the parse may go on growing its lists in place.
STOCK_CALLS.add(ReplaceThenExtend.prototype.call);

function typeOf(sample: unknown, key: string): unknown {
  if (typeof sample === 'number') return number;
  if (typeof sample === 'bigint') return 'bigint';
  if (typeof sample === 'string' || sample === undefined || sample === null) return undefined;
  throw new DefinitionError(`parameter ${key}: ${repr(sample)} gives no type; write { type, default } instead`);
}

/** Arrays are copied, so that no handler can change them for the next call. */
export function impliedBy(sample: unknown, key: string): GivenOptions {
  if (typeof sample === 'boolean') return { action: sample ? 'boolean_optional' : 'store_true', default: sample };
  if (Array.isArray(sample)) return { nargs: '*', type: typeOf(sample[0], key), default: [...sample] };
  return { type: typeOf(sample, key), default: sample };
}

/** Whether the options leave it to their default to say what kind of argument they are for. */
export function goesByDefault({ type, action, nargs, default: sample }: GivenOptions): boolean {
  const isList = Array.isArray(sample);
  const kind = typeof (isList ? (sample[0] ?? '') : sample);
  const isTelling = kind === 'number' || kind === 'bigint' || kind === 'string' || (kind === 'boolean' && !isList);
  return isTelling && (type ?? action ?? nargs ?? undefined) === undefined;
}

/** An argument's options under `style: 'node'`. */
export function withImplied(given: GivenOptions, isPositional: boolean): GivenOptions {
  const sample = given.default;
  const implied = { ...(goesByDefault(given) ? impliedBy(sample, '') : {}) };
  if (!isPositional && implied.nargs) implied.action = ReplaceThenExtend;
  if (isPositional && implied.action) Object.assign(implied, { action: undefined, type: 'bool' });
  if (isPositional && 'default' in given && (given.nargs ?? undefined) === undefined) implied.nargs ??= '?';
  return { ...given, ...implied };
}

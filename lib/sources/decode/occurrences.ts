// Turns a source's value into what the user would have typed: one or more occurrences of an argument.
import { _AppendAction, _ExtendAction, type Action, OPTIONAL } from '../../index.js';
import { factsOf, fewestValues, mostValues } from '../../seam/describe.js';
import { after, booleanOf, catching, type Eventual, type Phrase, usageError } from '../../seam/parse.js';
import { isClass } from '../../text/objects.js';
import type { Finding } from '../reader.js';
import { decodeFlags, isNegated, isNoColor, isOn } from './flags.js';
import { isOpaque, listOf, type Occurrence, occurrenceOf } from './strings.js';
import { plainData } from './written.js';

/** The steps that store a source's value. */
export interface Decoded {
  /** The argument that the value was read for. */
  readonly action: Action;
  /** The argument that counts as given; none for a flag that is switched off. */
  readonly chosen: Action | undefined;
  /** `before` is stored in the dest before the occurrences run, and `after` overwrites whatever they stored. */
  readonly before?: { readonly value: unknown };
  readonly occurrences: readonly Occurrence[];
  readonly after?: { readonly value: unknown };
}

const isSingle = ({ nargs }: Action): boolean => nargs === undefined || nargs === OPTIONAL;

function countFault({ nargs }: Action, count: number): Phrase {
  if (typeof nargs !== 'number') return { id: 'notEnoughItems', values: [count] };
  return nargs === 1
    ? { id: 'notOneItem', values: [count] }
    : { id: 'wrongItemCount', values: { expected: nargs, count } };
}

function occurrence(action: Action, given: unknown): Occurrence {
  const made = occurrenceOf(action, isSingle(action) ? [given] : listOf(action, given));
  const count = made.texts.length;
  if (count >= fewestValues(action) && count <= mostValues(action)) return made;
  throw usageError({ code: 'missing_value', action, message: countFault(action, count) });
}

/** Splits a value for `append` or `extend` into one value for each occurrence. */
function appended(action: Action, value: unknown): readonly unknown[] {
  const items = listOf(action, value);
  if (isSingle(action) || items.every(Array.isArray)) return items;
  const size = action.nargs;
  if (!(action instanceof _ExtendAction) || typeof size !== 'number') return [items];
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

export const storing = (action: Action, value: unknown): Decoded => ({
  action,
  chosen: action,
  occurrences: [],
  after: { value },
});

/**
 * Whether an object is stored as it is, since no string could give it: the argument has no `type` and an object as its
 * default, or the object is an instance of the `type` class.
 */
function isReadyMade({ type, default: fallback }: Action, value: unknown): boolean {
  if (!isOpaque(value)) return false;
  return type === undefined ? isOpaque(fallback) : typeof type === 'function' && isClass(type) && value instanceof type;
}

function decodeValues(action: Action, value: unknown): Decoded {
  const isList = action instanceof _AppendAction || !isSingle(action);
  if (isReadyMade(action, value) && !(isList && action.type)) return storing(action, plainData(value));
  if (action instanceof _AppendAction) {
    const occurrences = appended(action, value).map((given) => occurrence(action, given));
    return { action, chosen: occurrences[0]?.action, before: { value: [] }, occurrences };
  }
  // Store an empty list directly: a positional that is given no strings would fall back on its default.
  if (isList && fewestValues(action) === 0 && listOf(action, value).length === 0)
    return { ...storing(action, []), chosen: undefined };
  return { action, chosen: action, before: { value: action.default }, occurrences: [occurrence(action, value)] };
}

const takingValues = (actions: readonly Action[]): Action | undefined => actions.find((action) => action.nargs !== 0);

/** Decodes a value for the `actions`, which share one dest. A value under an option's name is for that option alone. */
export function decode(finding: Finding & { readonly actions: readonly Action[] }): Decoded {
  const actions = finding.option ? [finding.option.action] : finding.actions;
  const action = takingValues(actions);
  if (!action) return decodeFlags(actions, finding);
  const negated = action.type === 'bool' && isNegated(actions, finding);
  const isSwitch = negated || (action.type === 'bool' && isNoColor(finding));
  return decodeValues(action, isSwitch ? isOn(action, finding) !== negated : finding.value);
}

/** Predicts the dest's value for `conflicts`, which only needs to know whether a switch is on. */
export function foresee({ action, occurrences, after: final }: Decoded): { readonly value: unknown } {
  return final ?? { value: action.type === 'bool' ? booleanOf(occurrences[0]?.texts[0] ?? '') : action.const };
}

/** Whether `''` can be a value of these arguments. A converter that turns `''` into a number does not count. */
export function takesEmpty(
  actions: readonly Action[],
  convertEmpty: (action: Action) => Eventual<unknown>,
): Eventual<boolean> {
  const action = takingValues(actions);
  if (!action) return false;
  if (action instanceof _AppendAction || !isSingle(action))
    return action instanceof _AppendAction || fewestValues(action) === 0;
  const isMeant = (value: unknown): boolean =>
    typeof value !== 'number' && typeof value !== 'bigint' && !factsOf(action).refusesEmpty?.();
  return catching(
    () => after(convertEmpty(action), isMeant),
    () => false,
  );
}

// Reads a source's value as the occurrences of an argument that would have given it.
import { _AppendAction, _ExtendAction, type Action, ArgumentError, OPTIONAL } from '../index.js';
import { emptyRefusals, fewestValues, mostValues, type Outcome } from '../seam.js';
import { isClass } from '../text/objects.js';
import { say } from '../text/translation.js';
import { type Interpretation, naming, type Occurrence } from './apply.js';
import { plainData } from './data.js';
import { interpretFlags, isNegated, isNoColor, isOn } from './flags.js';
import type { Finding } from './reader.js';
import { isOpaque, listOf, occurrenceOf } from './texts.js';

const isSingle = ({ nargs }: Action): boolean => nargs === undefined || nargs === OPTIONAL;

function countFault({ nargs }: Action, count: number): string {
  if (typeof nargs !== 'number') return say('notEnoughItems', count);
  return nargs === 1 ? say('notOneItem', count) : say('wrongItemCount', { expected: nargs, count });
}

function occurrence(action: Action, given: unknown): Occurrence {
  const made = occurrenceOf(action, isSingle(action) ? [given] : listOf(action, given));
  const count = made.texts.length;
  if (count >= fewestValues(action) && count <= mostValues(action)) return made;
  throw new ArgumentError(action, countFault(action, count), 'missing_value');
}

/** The values of an appending action's occurrences. */
function appended(action: Action, value: unknown): readonly unknown[] {
  const items = listOf(action, value);
  if (isSingle(action) || items.every(Array.isArray)) return items;
  const size = action.nargs;
  if (!(action instanceof _ExtendAction) || typeof size !== 'number') return [items];
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

export const storing = (action: Action, value: unknown): Interpretation => ({
  dest: action.dest,
  chosen: action,
  occurrences: [],
  after: { value },
});

/** An object can stand in for a default that is one, or for what its class would make: neither could be typed. */
function isReadyMade({ type, default: fallback }: Action, value: unknown): boolean {
  if (!isOpaque(value)) return false;
  return type === undefined ? isOpaque(fallback) : typeof type === 'function' && isClass(type) && value instanceof type;
}

function interpretValues(action: Action, value: unknown): Interpretation {
  const { dest } = action;
  const isList = action instanceof _AppendAction || !isSingle(action);
  if (isReadyMade(action, value) && !(isList && action.type)) return storing(action, plainData(value));
  if (action instanceof _AppendAction) {
    const occurrences = appended(action, value).map((given) => occurrence(action, given));
    return { dest, chosen: occurrences[0]?.action, before: { value: [] }, occurrences };
  }
  // An empty list is a value, whereas a positional that gets no strings falls back on its default.
  if (isList && fewestValues(action) === 0 && listOf(action, value).length === 0)
    return { ...storing(action, []), chosen: undefined };
  return { dest, chosen: action, before: { value: action.default }, occurrences: [occurrence(action, value)] };
}

const takingValues = (actions: readonly Action[]): Action | undefined => actions.find((action) => action.nargs !== 0);

/** `all` share one dest, and the finding is what that dest is to hold, unless it is for one of them by name. */
export function interpret(all: readonly Action[], finding: Finding): Interpretation {
  const named = finding.option?.action ?? (isNoColor(finding) && all.find(({ env }) => env === finding.variable));
  const actions = named ? [named] : all;
  const action = takingValues(actions);
  return naming(finding, () => {
    if (!action) return interpretFlags(actions, finding);
    const negated = action.type === 'bool' && isNegated(actions, finding);
    const isSwitch = negated || (action.type === 'bool' && isNoColor(finding));
    return interpretValues(action, isSwitch ? isOn(action, finding) !== negated : finding.value);
  });
}

/** Whether `''` can be a value of these arguments. `Number` and its kin make 0 of it, which nobody means. */
export function takesEmpty(parser: Outcome['parser'], actions: readonly Action[]): boolean {
  const action = takingValues(actions);
  if (!action || actions.some(({ nargs, env }) => nargs === 0 && env === 'NO_COLOR')) return false;
  if (action instanceof _AppendAction || !isSingle(action))
    return action instanceof _AppendAction || fewestValues(action) === 0;
  try {
    const value = parser._get_value(action, '');
    parser._check_value(action, value);
    return typeof value !== 'number' && typeof value !== 'bigint' && !emptyRefusals.get(action)?.();
  } catch (thrown) {
    // What is no error is `parse_args_async` leaving to wait.
    if (thrown instanceof Error) return false;
    throw thrown;
  }
}

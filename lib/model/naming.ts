// What help and errors call arguments, their types and their choices.
import { asFloats, callText, repr, speaksJavaScript, str } from '../text/repr.js';
import type { Action } from './action.js';
import { listChoices } from './choices.js';
import { COMMANDS, isSubcommands } from './commands.js';
import { ACTION_ATTRIBUTES, ONE_OR_MORE, SUPPRESS, ZERO_OR_MORE } from './constants.js';
import { factsOf, HIDDEN } from './facts.js';
import type { StandardSchema } from './standard-schema.js';

/** What error messages call an argument. */
export function argumentName(action: Action): string | undefined {
  const { option_strings, nargs, dest } = action;
  const metavar = action.metavar ?? undefined;
  if (option_strings.length > 0) return option_strings.join('/');
  if (typeof metavar === 'object') {
    const repeats = metavar.length === 2 && (nargs === ZERO_OR_MORE || nargs === ONE_OR_MORE);
    return repeats ? `${metavar[0]}[, ${metavar[1]}]` : metavar.join(', ');
  }
  if (metavar !== undefined && metavar !== SUPPRESS) return metavar;
  if (dest !== SUPPRESS) return factsOf(action).writtenName ?? dest;
  return action.choices === undefined ? undefined : `{${shownChoices(action).join(',')}}`;
}

/** A value ready for printing: the numbers of a `'float'` argument print as floats. */
export const printable = (action: Action, value: unknown): unknown =>
  action.type === 'float' ? asFloats(value) : value;

export const takesNumbers = ({ type }: Action): boolean =>
  ['int', 'float', 'bigint', 'number', 'Number', 'BigInt'].includes(
    typeof type === 'function' ? type.name : String(type),
  );

/** The choices that help and errors may mention. */
export function visibleChoices(action: Action): readonly unknown[] {
  if (factsOf(action).secret) return [];
  const hidden = isSubcommands(action) ? action[COMMANDS].hidden : undefined;
  const all = listChoices(action.choices ?? [], takesNumbers(action));
  return hidden?.size ? all.filter((choice) => !hidden.has(choice)) : all;
}

export const shownChoices = (action: Action): string[] =>
  visibleChoices(action).map((choice) => str(printable(action, choice)));

/** What help calls a `type`. */
export function typeName(type: unknown): string {
  if (typeof type === 'string') return type;
  if ('~standard' in Object(type)) return (type as StandardSchema)['~standard'].vendor;
  if (typeof type !== 'function') return repr(type);
  // An inline function is named after its key.
  return type.name === '' || type.name === 'type' ? (speaksJavaScript() ? 'function' : '<lambda>') : type.name;
}

/** Whether the attribute would give a secret argument's value away. */
export const tellsSecret = (action: Action, key: string): boolean =>
  factsOf(action).secret === true && (key === 'default' || key === 'const' || (key === 'choices' && !!action.choices));

export function describeAction(action: Action): string {
  function shown(key: (typeof ACTION_ATTRIBUTES)[number]): unknown {
    const value = key === 'nargs' ? action.nargs : printable(action, action[key]);
    return tellsSecret(action, key) ? HIDDEN : value;
  }
  return callText(
    action.constructor.name,
    ACTION_ATTRIBUTES.map((key) => [key, shown(key)]),
  );
}

export function describeNamespace(namespace: object): string {
  const subclass: unknown = Object.getPrototypeOf(namespace).constructor;
  return callText(typeof subclass === 'function' ? subclass.name : 'Namespace', Object.entries(namespace));
}

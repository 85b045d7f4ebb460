// The text of one item that a handler returns.
import { isPlainObject, ownText } from '../text/objects.js';

const hasMethod = (value: object, name: string): boolean => typeof Reflect.get(value, name) === 'function';
const isEmitter = (value: object): boolean => hasMethod(value, 'on') && hasMethod(value, 'emit');

/** A server, socket, timer, child process or the like, which holds nothing for users. Each runtime has its own classes. */
function isHandle(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || hasMethod(value, 'toJSON')) return false;
  if (hasMethod(value, 'ref') && hasMethod(value, 'unref')) return true;
  const listens = isEmitter(value) || hasMethod(value, 'addEventListener');
  return hasMethod(value, 'listen') || (listens && ['close', 'end', 'destroy'].some((name) => hasMethod(value, name)));
}

const isError = (value: unknown): value is Error =>
  value instanceof Error || Object.prototype.toString.call(value) === '[object Error]';

/** What `JSON.stringify` would refuse, lose or show too much of. */
function jsonForm(value: unknown): unknown {
  if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  if (isHandle(value)) return `[${value.constructor?.name || 'Object'}]`;
  if (isError(value)) {
    const { name, message, cause, errors } = value as AggregateError;
    return Object.assign({ name, message }, value, { cause, errors, stack: undefined });
  }
  return isEmitter(value) ? Object.fromEntries(Object.entries(value).filter(([key]) => !key.startsWith('_'))) : value;
}

function jsonOf(item: unknown): string | undefined {
  /** The objects that are being written, outermost first, each with the form in which it is. */
  const open: { readonly value: unknown; readonly form: unknown }[] = [];
  return JSON.stringify(item, function (this: unknown, _key: string, given: unknown): unknown {
    while (open.length > 0 && open.at(-1)?.form !== this) open.pop();
    if (typeof given !== 'object' || given === null) return jsonForm(given);
    if (open.some(({ value }) => value === given)) return '[Circular]';
    const form = jsonForm(given);
    open.push({ value: given, form });
    return form;
  });
}

/** An object prints as JSON, unless it has a text of its own. `undefined` if there is nothing to tell. */
export function textOf(item: unknown): string | undefined {
  if (item === undefined || item === null || typeof item === 'function') return undefined;
  if (isHandle(item)) return item.toString === Object.prototype.toString ? undefined : ownText(item);
  return (Array.isArray(item) || isPlainObject(item) ? undefined : ownText(item)) ?? jsonOf(item);
}

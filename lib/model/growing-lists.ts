// `append` must leave the default, and any list that other code has seen, unchanged. Copying for every value would be
// quadratic, so a list is copied once and then grows in place until other code gets a chance to keep it.
import { repr } from '../text/repr.js';
import { getValue, setValue } from './dests.js';
import type { Namespace } from './namespace.js';

let growing: Set<unknown> | undefined;

/** The list at `dest`, safe to push to. */
function growingList(namespace: Namespace, dest: string): unknown[] {
  const current = getValue(namespace, dest) ?? [];
  if (!Array.isArray(current)) throw new TypeError(`cannot append to ${dest}: ${repr(current)} is not an array`);
  const list = growing?.has(current) ? current : current.slice();
  if (list !== current) (growing ??= new Set()).add(list);
  return list;
}

export function appendTo(namespace: Namespace, dest: string, values: Iterable<unknown>): void {
  const list = growingList(namespace, dest);
  for (const value of values) list.push(value);
  setValue(namespace, dest, list);
}

export function releaseLists(): void {
  growing = undefined;
}

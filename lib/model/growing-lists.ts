// `append` must leave the default, and any list that other code has seen, unchanged. Copying for every value would be
// quadratic, so a list is copied once and then grows in place until other code gets a chance to keep it.
import { repr } from '../text/repr.js';
import { getValue, setValue } from './dests.js';
import type { Namespace } from './namespace.js';

let growing: Set<unknown> | undefined;

/** Lets `grow` push to the list at `dest`, or to a copy if the list is not ours. */
export function growList(namespace: Namespace, dest: string, grow: (list: unknown[]) => void): void {
  const current = getValue(namespace, dest) ?? [];
  if (!Array.isArray(current)) throw new TypeError(`cannot append to ${dest}: ${repr(current)} is not an array`);
  const list = growing?.has(current) ? current : current.slice();
  // A short list is cheaper to copy again than to keep track of.
  if (list !== current && list.length > 8) (growing ??= new Set()).add(list);
  grow(list);
  setValue(namespace, dest, list);
}

export const hasGrowingLists = (): boolean => growing !== undefined;

export function releaseLists(): void {
  growing = undefined;
}

// `append` must leave the default, and any list that other code has seen, unchanged. Copying for every value would be
// quadratic, so a list is copied once and then grows in place until other code gets a chance to keep it.
import { currentFrame } from '../text/frame.js';
import { repr } from '../text/repr.js';
import { getValue, setValue } from './dests.js';
import type { Namespace } from './namespace.js';

/** Lets `grow` push to the list at `dest`, or to a copy if the list is not the parse's own. */
export function growList(namespace: Namespace, dest: string, grow: (list: unknown[]) => void): void {
  const current = getValue(namespace, dest) ?? [];
  if (!Array.isArray(current)) throw new TypeError(`cannot append to ${dest}: ${repr(current)} is not an array`);
  const parse = currentFrame().level?.parse;
  const list = parse?.growingLists?.has(current) ? current : current.slice();
  // A short list is cheaper to copy again than to keep track of.
  if (parse && list !== current && list.length > 8) (parse.growingLists ??= new Set()).add(list);
  grow(list);
  setValue(namespace, dest, list);
}

// The values that a level's dests have when nothing is given.
import type { Action } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import type { Definitions } from '../model/definitions.js';
import { getValue, hasValue, setValue } from '../model/dests.js';
import { Namespace } from '../model/namespace.js';
import { after, type Eventual } from '../model/waiting.js';
import { isPlainObject } from '../text/objects.js';
import type { Level } from './record.js';
import { areTwins, type Slot } from './slots.js';
import { converted } from './values.js';

/**
 * Deletes the `undefined` fields of a caller's class instance. A field that is only declared would block the default.
 */
export function clearDeclaredFields({ _actions, _defaults }: Definitions, namespace: Namespace): void {
  if (isPlainObject(namespace) || Object.getPrototypeOf(namespace) === Namespace.prototype) return;
  for (const dest of [..._actions.map((action) => action.dest), ...Object.keys(_defaults)]) {
    if (namespace[dest] === undefined) Reflect.deleteProperty(namespace, dest);
  }
}

export function applyDefaults(level: Level): void {
  const { namespace, parser, parse } = level;
  for (const { dest, default: value } of parser._actions) {
    if (value !== SUPPRESS && dest !== SUPPRESS && !hasValue(namespace, dest))
      setValue(namespace, dest, value ?? undefined);
  }
  for (const dest in parser._defaults)
    if (!hasValue(namespace, dest)) setValue(namespace, dest, parser._defaults[dest]);
  if (!level.parent || !parse.hasGlobals) return;
  for (const slot of parse.slots.values()) if (slot.isShared) share(slot, level);
}

/** Gives a shared dest one value at all levels: the value given above, or else the innermost default. */
function share(slot: Slot, level: Level): void {
  const { dest, declarations, given } = slot;
  const own = declarations.filter((each) => each.level === level).map(({ action }) => action);
  const above = declarations.filter((each) => each.level !== level);
  const holder = given[0]?.level ?? level.ancestors.find(({ namespace }) => hasValue(namespace, dest));
  const redeclares = (action: Action): boolean =>
    action.option_strings.length === 0 || above.some((other) => areTwins(other.action, action));
  // `--json` beside a global `--format` must not reset the dest, so only a default that the program wrote counts.
  const value = getValue(level.namespace, dest);
  const isImplied =
    value === undefined || (typeof value === 'boolean' && holder && getValue(holder.namespace, dest) !== undefined);
  const hasDefault =
    hasValue(level.namespace, dest) && (!isImplied || dest in level.parser._defaults || own.some(redeclares));
  if (given.length === 0 && hasDefault) {
    slot.spreadFrom(level);
    slot.satisfy(above.filter(({ action }) => !action.required));
    return;
  }
  if (holder) slot.spreadFrom(holder);
}

/**
 * Whether another argument stored a text equal to the default, which must then stay unconverted. CPython tells the two
 * apart by object identity. Equal one-character strings are one object there, so they count as the default.
 */
function wasTyped({ met }: Level, dest: string, text: string): boolean {
  if (text.length <= 1) return false;
  for (const [other, giving] of met) if (giving && other.dest === dest && other.nargs !== 0) return true;
  return false;
}

/** Converts a default that is a string, if the default is still in place. */
export function convertDefault(level: Level, action: Action): Eventual<void> {
  const { dest, default: text } = action;
  if (typeof text !== 'string' || text === SUPPRESS || level.met.has(action)) return;
  const shared = level.parse.sharedSlot(dest);
  if (getValue(level.namespace, dest) !== text || shared?.given.length) return;
  if (action.type !== undefined && wasTyped(level, dest, text)) return;
  return after(converted(level, action, text), (value) => {
    setValue(level.namespace, dest, value);
    level.met.set(action, undefined);
    shared?.spreadFrom(level);
  });
}

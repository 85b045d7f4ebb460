// Values as Python prints them, or as JavaScript spells them while a parser in that style is at work.

import { shortest } from './floats.js';
import { currentFrame } from './frame.js';
import { lazyPattern } from './lazy.js';
import { isClass, isPlainObject, ownText } from './objects.js';

/** A number that prints as `3.0`. JavaScript cannot tell that from `3`, so the caller says which it is. */
export class Float {
  constructor(readonly value: number) {}
}

export function asFloats(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asFloats);
  return typeof value === 'number' ? new Float(value) : value;
}

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const unprintable = lazyPattern('\\\\|(?! )[\\p{C}\\p{Z}]', 'gu');

export function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) as number).toString(16);
  const [letter, length] = hex.length <= 2 ? ['x', 2] : hex.length <= 4 ? ['u', 4] : ['U', 8];
  return SHORT_ESCAPES[character] ?? `\\${letter}${hex.padStart(length, '0')}`;
}

function quote(text: string): string {
  const escaped = /[^ -[\]-~]/.test(text) ? text.replace(unprintable(), escapeCharacter) : text;
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

function floatText(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  return sign + (Number.isFinite(value) ? shortest(Math.abs(value)) : 'inf');
}

export const isInteger = (value: number): boolean => Number.isInteger(value) && Math.abs(value) <= 2 ** 53;

export const speaksJavaScript = (): boolean => currentFrame().dialect?.style.speaksJavaScript === true;

/** Containers being printed, so that one that holds itself ends. */
const inProgress = new Set<object>();

function objectText(value: object): string {
  if (value instanceof Float) return speaksJavaScript() ? String(value.value) : floatText(value.value);
  // `String` would write it in the machine's time zone.
  if (value instanceof Date) return value.toJSON()?.replace('.000', '') ?? String(value);
  if (Array.isArray(value)) return `[${Array.from(value, repr).join(', ')}]`;
  if (value instanceof Set && speaksJavaScript()) return repr([...value]);
  if (value instanceof Set) return value.size === 0 ? 'set()' : `{${Array.from(value, repr).join(', ')}}`;
  if (value instanceof Map || isPlainObject(value)) {
    const entries = value instanceof Map ? [...value] : Object.entries(value);
    return `{${entries.map(([key, item]) => `${repr(key)}: ${repr(item)}`).join(', ')}}`;
  }
  return ownText(value) ?? `<${value.constructor.name} object>`;
}

export function repr(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (speaksJavaScript() && (typeof value !== 'object' || value === null))
    return typeof value === 'function' ? value.name || 'function' : String(value);
  if (value === undefined || value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return isInteger(value) ? String(value) : floatText(value);
  if (typeof value === 'function') {
    return isClass(value) ? `<class '${value.name}'>` : `<function ${value.name || '<lambda>'}>`;
  }
  if (typeof value !== 'object') return String(value);
  if (inProgress.has(value)) return Array.isArray(value) ? '[...]' : '{...}';
  inProgress.add(value);
  try {
    return objectText(value);
  } finally {
    inProgress.delete(value);
  }
}

export function str(value: unknown): string {
  if (typeof value === 'string') return value;
  const printsItself = isPlainObject(value) && Object.hasOwn(value, 'toString') && typeof value.toString === 'function';
  return printsItself ? String(value) : repr(value);
}

const identifier = lazyPattern('^[_\\p{XID_Start}]\\p{XID_Continue}*$');

/** `Name(a=1, **{'b-c': 2})` */
export function callText(name: string, entries: readonly (readonly [string, unknown])[]): string {
  const parts: string[] = [];
  const others = new Map<string, unknown>();
  for (const [key, value] of entries) {
    if (identifier().test(key)) parts.push(`${key}=${repr(value)}`);
    else others.set(key, value);
  }
  if (others.size > 0) parts.push(`**${repr(others)}`);
  return `${name}(${parts.join(', ')})`;
}

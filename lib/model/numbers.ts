// Numbers as JavaScript would write them are converted here. Any other spelling takes Python's full grammar.
import { isDigit, parseAnyFloat, parseAnyInteger } from './number-grammar.js';

export function parseInteger(text: string): number {
  const value = Number(text);
  return Number.isSafeInteger(value) && String(value) === text ? value : parseAnyInteger(text);
}

export function parseFloating(text: string): number {
  const value = Number(text);
  return String(value) === text || (`${value}.0` === text && Number.isSafeInteger(value)) ? value : parseAnyFloat(text);
}

/** Whether the text starts as `-1` or `-.5` does. */
export function looksNegative(text: string): boolean {
  if (text[0] !== '-') return false;
  const next = text.codePointAt(text[1] === '.' ? 2 : 1) ?? 0;
  return next < 0x80 ? next >= 0x30 && next <= 0x39 : isDigit(next);
}

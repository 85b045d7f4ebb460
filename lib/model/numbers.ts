// Python's grammar for `int()` and `float()`.

import { lazyPattern } from '../text/lazy.js';
import { speaksJavaScript } from '../text/repr.js';
import { strip } from '../text/strings.js';
import { say } from '../text/translation.js';
import { ArgumentTypeError } from './errors.js';

const SPACE = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const decimalDigit = lazyPattern('^\\p{Nd}$');

const isDigit = (codePoint: number): boolean => decimalDigit().test(String.fromCodePoint(codePoint));

/** Unicode keeps each script's digits in a row, from 0 to 9. */
function asciiDigit(character: string): string {
  const codePoint = character.codePointAt(0) as number;
  let offset = 0;
  while (isDigit(codePoint - offset)) offset++;
  return offset === 0 ? character : String((offset - 1) % 10);
}

/** Without outer space or the underscores between digits, and in ASCII digits. */
function normalize(text: string): string {
  return strip(text, SPACE)
    .replace(/[^\0-\x7f]/gu, asciiDigit)
    .replace(/(?<=\d)_(?=\d)/g, '');
}

export function parseBigInteger(text: string): bigint {
  const digits = normalize(text);
  if (!/^[-+]?\d+$/.test(digits)) throw new SyntaxError(`not an integer: ${text}`);
  return BigInt(digits);
}

export function parseInteger(text: string): number {
  const plain = Number(text);
  if (Number.isSafeInteger(plain) && String(plain) === text) return plain;
  const value = parseBigInteger(text);
  if (value > 2 ** 53 || value < -(2 ** 53)) throw new ArgumentTypeError(say('intTooLarge', { value: text }));
  return Number(value);
}

export function parseFloating(text: string): number {
  if (String(Number(text)) === text) return Number(text);
  const digits = normalize(text);
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(digits)) return Number(digits);
  if (/^[-+]?inf(inity)?$/i.test(digits)) return digits.startsWith('-') ? -Infinity : Infinity;
  if (/^[-+]?nan$/i.test(digits)) return Number.NaN;
  throw new SyntaxError(`not a float: ${text}`);
}

/** Whether the text starts as `-1` or `-.5` does. */
export function looksNegative(text: string): boolean {
  if (text[0] !== '-') return false;
  const next = text.codePointAt(text[1] === '.' ? 2 : 1) ?? 0;
  return next < 0x80 ? next >= 0x30 && next <= 0x39 : isDigit(next);
}

function parseNumber(text: string): number {
  const value = parseFloating(text);
  if (speaksJavaScript() && /^\W*(nan|inf)\s*$/i.test(text)) throw new SyntaxError(`not a number: ${text}`);
  if (Math.abs(value) < 2 ** 53 || /e|n|\.\d*[1-9]/i.test(text)) return value;
  const digits = text.replace(/\..*/s, '');
  const whole = parseBigInteger(digits);
  const isKept = String(value) === String(whole) && BigInt(value) === whole;
  return isKept ? value : parseInteger(digits);
}

/** The `type` that a number as the default implies: as `'float'`, but it refuses a whole number that it would round. */
export const number: (text: string) => number = Object.defineProperty(parseNumber, 'name', { value: 'number' });

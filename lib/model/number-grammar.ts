// Python's grammar for `int()` and `float()`.
import { lazyPattern } from '../text/lazy.js';
import { repr } from '../text/repr.js';
import { strip } from '../text/strings.js';
import { ArgumentTypeError } from './errors.js';

const SPACE = /[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const decimalDigit = lazyPattern('^\\p{Nd}$');

export const isDigit = (codePoint: number): boolean => decimalDigit().test(String.fromCodePoint(codePoint));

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

export function parseAnyInteger(text: string): number {
  const value = parseBigInteger(text);
  if (value > 2 ** 53 || value < -(2 ** 53)) {
    throw new ArgumentTypeError(`invalid int value: ${repr(text)} (beyond 2^53, the largest size held exactly)`);
  }
  return Number(value);
}

export function parseAnyFloat(text: string): number {
  const digits = normalize(text);
  if (/^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(digits)) return Number(digits);
  if (/^[-+]?inf(inity)?$/i.test(digits)) return digits.startsWith('-') ? -Infinity : Infinity;
  if (/^[-+]?nan$/i.test(digits)) return Number.NaN;
  throw new SyntaxError(`not a float: ${text}`);
}

// How many terminal columns text takes. string-width is slow to load, so text that plainly needs none skips it.
import { ESCAPE_SEQUENCE } from './escapes.js';
import { lazy } from './lazy.js';
import * as libraries from './width-libraries.cjs';

/** Anything but Latin, Greek, Cyrillic, Armenian, Hebrew and Arabic letters, punctuation, maths and box drawing. */
const MAYBE_NOT_ONE_COLUMN =
  /[^\0-\x1a\x1c-\xac\xae-\u02ff\u0370-\u0482\u048a-\u058f\u05d0-\u05f4\u0620-\u064a\u0660-\u066f\u1e00-\u1fff\u2010-\u2027\u2030-\u205e\u20a0-\u20bf\u2100-\u22ff\u2500-\u25fc\u2713]/;

/** Everyday Chinese, Japanese and Korean, and emoji that need no selector. Each is a grapheme of two columns. */
const TWO_COLUMNS =
  /[\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uff60\u2705\u2728\u274c\u2753\u2757\u26a1\u2b50\u{1f337}-\u{1f37c}\u{1f442}-\u{1f4fc}\u{1f4ff}-\u{1f53d}\u{1f5fb}-\u{1f64f}\u{1f680}-\u{1f6c5}]/gu;

const stringWidth = lazy(libraries.stringWidth);
const segmenter = lazy(() => new Intl.Segmenter());

/** Whether each UTF-16 unit of the text is one column. */
export const isNarrow = (text: string): boolean => !MAYBE_NOT_ONE_COLUMN.test(text);

const spelledOut = (text: string): string => text.replace(TWO_COLUMNS, '..');

export function displayWidth(text: string): number {
  if (isNarrow(text)) return text.length;
  const visible = text.replace(ESCAPE_SEQUENCE, '');
  const columns = spelledOut(visible);
  return isNarrow(columns) ? columns.length : stringWidth()(visible);
}

/** Those at the start, up to more than `columns`. */
function* graphemes(text: string, columns: number): Iterable<string> {
  const head = [...text.slice(0, 2 * columns + 4)].slice(0, columns + 2);
  if (isNarrow(spelledOut(head.join('')))) yield* head;
  else for (const { segment } of segmenter().segment(text)) yield segment;
}

/** The length of the longest run of whole graphemes that fits in `columns`; with `atLeastOne`, never 0. */
export function fittingLength(text: string, columns: number, atLeastOne: boolean): number {
  let used = 0;
  let length = 0;
  for (const grapheme of graphemes(text, columns)) {
    used += displayWidth(grapheme);
    if (used > columns) return length === 0 && atLeastOne ? grapheme.length : length;
    length += grapheme.length;
  }
  return text.length;
}

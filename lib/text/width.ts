// How many terminal columns text takes. string-width is slow to load, so text that plainly needs none skips it.
import { ESCAPE_SEQUENCE } from './escapes.js';
import { lazy } from './lazy.js';
import * as libraries from './width-libraries.cjs';

/** Anything but Latin, Greek, Cyrillic, Armenian, Hebrew and Arabic letters, punctuation, maths and box drawing. */
const MAYBE_NOT_ONE_COLUMN =
  /[^\0-\x1a\x1c-\xac\xae-\u02ff\u0370-\u0482\u048a-\u058f\u05d0-\u05f4\u0620-\u064a\u0660-\u066f\u1e00-\u1fff\u2010-\u2027\u2030-\u205e\u20a0-\u20bf\u2100-\u22ff\u2500-\u25fc\u2713]/;

const stringWidth = lazy(libraries.stringWidth);
const segmenter = lazy(() => new Intl.Segmenter());

/** Whether each UTF-16 unit of the text is one column. */
export const isNarrow = (text: string): boolean => !MAYBE_NOT_ONE_COLUMN.test(text);

export function displayWidth(text: string): number {
  if (isNarrow(text)) return text.length;
  const visible = text.replace(ESCAPE_SEQUENCE, '');
  return isNarrow(visible) ? visible.length : stringWidth()(visible);
}

/** The length of the longest run of whole graphemes that fits in `columns`; with `atLeastOne`, never 0. */
export function fittingLength(text: string, columns: number, atLeastOne: boolean): number {
  let used = 0;
  for (const { segment, index } of segmenter().segment(text)) {
    used += displayWidth(segment);
    if (used > columns) return index === 0 && atLeastOne ? segment.length : index;
  }
  return text.length;
}

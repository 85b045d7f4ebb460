// Fills lines as Python's textwrap does, but measures in terminal columns.

import { ESCAPE_SEQUENCE } from './escapes.js';
import { lazyPattern } from './lazy.js';
import { isBlank, strip } from './strings.js';
import { displayWidth, fittingLength, isNarrow } from './width.js';

/** A line's place in the text. */
type Span = readonly [start: number, end: number];

/** Lines break at a space, after the hyphen in `well-known`, and around the dash in `this--that`. */
function breakPattern(letter: string, wordCharacters: string): () => RegExp {
  const hyphen = `(?<=${letter}-?${letter}-)(?=${letter}-?${letter})`;
  const dash = `(?<=[${wordCharacters}!"'&.,?])(-{2,})(?=[${wordCharacters}])`;
  return lazyPattern(`( )|${hyphen}|${dash}`);
}

const asciiBreaks = breakPattern('[A-Za-z_]', '\\w');
const unicodeBreaks = breakPattern('[\\p{L}\\p{Nl}\\p{No}_]', '\\p{L}\\p{N}_');

/** How much of a word that is longer than a line goes into `room`: up to its last hyphen there, or all that fits. */
function cutLength(word: string, room: number, narrow: boolean, startsLine: boolean): number {
  const fitting = narrow ? room : fittingLength(word, room, startsLine);
  const hyphen = word.slice(0, fitting).lastIndexOf('-');
  return hyphen > 0 && /[^-]/.test(word.slice(0, hyphen)) ? hyphen + 1 : fitting;
}

function lineSpans(text: string, width: number): Span[] {
  const narrow = isNarrow(text);
  const measure = narrow ? (piece: string): number => piece.length : displayWidth;
  if (measure(text) <= width) return text === '' ? [] : [[0, text.length]];

  const spans: Span[] = [];
  let start = 0;
  let end = 0;
  let used = 0;
  let last: string | undefined;
  let fresh = true;
  const put = (piece: string, columns: number): void => {
    end += piece.length;
    used += columns;
    last = piece;
    fresh = false;
  };
  const endLine = (): void => {
    const visibleEnd = last !== undefined && isBlank(last) ? end - last.length : end;
    if (visibleEnd > start) spans.push([start, visibleEnd]);
    start = end;
    used = 0;
    last = undefined;
    fresh = true;
  };

  for (let piece of text.split(/[^\0-\x7f]/.test(text) ? unicodeBreaks() : asciiBreaks())) {
    let columns = piece ? measure(piece) : 0;
    while (piece) {
      if (fresh && spans.length > 0 && isBlank(piece)) {
        start = end += piece.length;
        fresh = false;
        break;
      }
      if (used + columns <= width) {
        put(piece, columns);
        break;
      }
      const length = columns > width && used < width ? cutLength(piece, width - used, narrow, used === 0) : 0;
      if (length > 0) {
        const head = piece.slice(0, length);
        put(head, 0);
        piece = piece.slice(length);
        columns -= measure(head);
      }
      endLine();
    }
  }
  endLine();
  return spans;
}

const collapse = (text: string): string => text.replace(/[\t-\r ]{2,}|[\t-\r]/g, ' ');

/** Wraps the visible text alone, then puts each escape sequence back where it stood. */
function wrapStyled(text: string, width: number): string[] {
  const sequences: { at: number; text: string }[] = [];
  let visible = '';
  text.split(ESCAPE_SEQUENCE).forEach((part, index) => {
    if (index % 2 === 1) sequences.push({ at: visible.length, text: part });
    else visible += visible === '' || visible.endsWith(' ') ? collapse(part).replace(/^ /, '') : collapse(part);
  });
  let next = 0;
  return lineSpans(visible.trimEnd(), width).map(([start, end], index, spans) => {
    const reach = index === spans.length - 1 ? visible.length : end;
    let line = '';
    let copied = start;
    for (let sequence = sequences[next]; sequence && sequence.at <= reach; sequence = sequences[++next]) {
      const at = Math.min(Math.max(sequence.at, start), end);
      line += visible.slice(copied, at) + sequence.text;
      copied = at;
    }
    return line + visible.slice(copied, end);
  });
}

/** Turns each run of white space into one space, and breaks the text into lines of at most `width` columns. */
export function wrap(text: string, width: number): string[] {
  const columns = Math.max(width, 1);
  if (text.includes('\x1b')) return wrapStyled(text, columns);
  const plain = strip(collapse(text));
  return lineSpans(plain, columns).map(([start, end]) => plain.slice(start, end));
}

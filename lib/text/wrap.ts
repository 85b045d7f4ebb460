// Fills lines as Python's textwrap does, but measures in terminal columns.

import { ESCAPE_SEQUENCE } from './escapes.js';
import { lazyPattern } from './lazy.js';
import { isBlank, strip } from './strings.js';
import { displayWidth, fittingLength, isNarrow } from './width.js';

/** A line's place in the text. */
type Span = readonly [start: number, end: number];

/** Inside a word, lines break after the hyphen in `well-known`, and around the dash in `this--that`. */
function breakPattern(letter: string, wordCharacters: string): () => RegExp {
  const hyphen = `(?<=${letter}-?${letter}-)(?=${letter}-?${letter})`;
  const dash = `(?<=[${wordCharacters}!"'&.,?])(-{2,})(?=[${wordCharacters}])`;
  return lazyPattern(`${hyphen}|${dash}`);
}

const asciiBreaks = breakPattern('[A-Za-z_]', '\\w');
const unicodeBreaks = breakPattern('[\\p{L}\\p{Nl}\\p{No}_]', '\\p{L}\\p{N}_');

/** How much of a word that is longer than a line goes into `room`: up to its last hyphen there, or all that fits. */
function cutLength(word: string, room: number, narrow: boolean, startsLine: boolean): number {
  const fitting = narrow ? room : fittingLength(word, room, startsLine);
  const hyphen = word.slice(0, fitting).lastIndexOf('-');
  return hyphen > 0 && /[^-]/.test(word.slice(0, hyphen)) ? hyphen + 1 : fitting;
}

class LineFiller {
  private readonly spans: Span[] = [];
  private readonly narrow: boolean;
  private start = 0;
  private end = 0;
  private used = 0;
  /** The length of the line's last piece, if that is white space. */
  private blankTail = 0;
  private untouched = true;

  constructor(
    private readonly text: string,
    private readonly width: number,
  ) {
    this.narrow = isNarrow(text);
  }

  fill(): Span[] {
    const { text, width } = this;
    const isAscii = !/[^ -~]/.test(text);
    while (this.end < text.length) {
      if (isAscii && text[this.end] !== ' ') {
        // All the words that fit go in at once.
        const reach = this.end + width - this.used;
        const stop = reach >= text.length ? text.length : text.lastIndexOf(' ', reach);
        if (stop > this.end) this.put(stop - this.end, stop - this.end, false);
        if (this.end === text.length) break;
      }
      const space = text.indexOf(' ', this.end);
      const word = text.slice(this.end, space < 0 ? text.length : Math.max(space, this.end + 1));
      if (word.includes('-'))
        for (const piece of word.split(isAscii ? asciiBreaks() : unicodeBreaks())) this.add(piece);
      else this.add(word);
    }
    this.endLine();
    return this.spans;
  }

  /** Adds what may be broken only if it is longer than a line. */
  private add(whole: string | undefined): void {
    const { width, narrow } = this;
    let piece = whole;
    let columns = piece ? displayWidth(piece) : 0;
    while (piece) {
      if (this.untouched && this.spans.length > 0 && isBlank(piece)) {
        this.start = this.end += piece.length;
        this.untouched = false;
        return;
      }
      if (this.used + columns <= width) {
        this.put(piece.length, columns, isBlank(piece));
        return;
      }
      const length =
        columns > width && this.used < width ? cutLength(piece, width - this.used, narrow, this.used === 0) : 0;
      if (length > 0) {
        const head = piece.slice(0, length);
        this.put(length, 0, isBlank(head));
        piece = piece.slice(length);
        columns -= displayWidth(head);
      }
      this.endLine();
    }
  }

  private put(length: number, columns: number, blank: boolean): void {
    this.end += length;
    this.used += columns;
    this.blankTail = blank ? length : 0;
    this.untouched = false;
  }

  private endLine(): void {
    if (this.end - this.blankTail > this.start) this.spans.push([this.start, this.end - this.blankTail]);
    this.start = this.end;
    this.used = this.blankTail = 0;
    this.untouched = true;
  }
}

const lineSpans = (text: string, width: number): Span[] => new LineFiller(text, width).fill();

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
  // Most help is one line of single-spaced ASCII words.
  if (text.length <= columns && /^[!-~]+(?: [!-~]+)*$/.test(text)) return [text];
  const plain = strip(collapse(text));
  return lineSpans(plain, columns).map(([start, end]) => plain.slice(start, end));
}

/** Wraps the text into indented lines. */
export function fill(text: string, width: number, indent: string): string {
  return wrap(text, width - displayWidth(indent))
    .map((line) => indent + line)
    .join('\n');
}

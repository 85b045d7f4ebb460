// Fills lines as Python's textwrap does, but measures in terminal columns.

import { ESCAPE_SEQUENCE } from './escapes.js';
import { lazyPattern } from './lazy.js';
import { expandTabs, isBlank, strip } from './strings.js';
import { displayWidth, fittingLength, isNarrow } from './width.js';

export interface Layout {
  /** The columns for the first line, and for the others. */
  readonly firstWidth: number;
  readonly width: number;
  readonly breaksLongWords: boolean;
  readonly breaksOnHyphens: boolean;
  /** Whether white space at a break is left out. */
  readonly dropsSpace: boolean;
  /** One line that keeps only the whole pieces in its first `columns`, to make room for a placeholder. */
  readonly shortened?: { readonly index: number; readonly columns: number };
}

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

const RUN = /[\t-\r ]+|[^\t-\r ]+/y;

/** The word or run of white space at `start`, as the pieces between which a line may break. */
function piecesAt(text: string, start: number, breaksOnHyphens: boolean): string[] {
  RUN.lastIndex = start;
  const run = RUN.exec(text)?.[0] ?? '';
  if (!breaksOnHyphens || !run.includes('-')) return [run];
  return run.split(/[^ -~]/.test(run) ? unicodeBreaks() : asciiBreaks()).filter(Boolean);
}

class LineFiller {
  private readonly spans: Span[] = [];
  private readonly narrow: boolean;
  private width: number;
  private start = 0;
  private end = 0;
  private used = 0;
  /** The length of the line's last piece, if that is white space to drop. */
  private blankTail = 0;
  private untouched = true;
  /** Where the line would end if it were the shortened one. */
  private shortEnd = 0;

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
  ) {
    this.narrow = isNarrow(text);
    this.width = Math.max(layout.firstWidth, 1);
  }

  fill(): Span[] {
    const { text } = this;
    const mayHurry = !this.layout.shortened && !/[^ -~]| {2}| $/.test(text);
    while (this.end < text.length) {
      if (mayHurry && text[this.end] !== ' ') {
        // Of single-spaced ASCII words, all that fit go in at once.
        const reach = this.end + this.width - this.used;
        const stop = reach >= text.length ? text.length : text.lastIndexOf(' ', reach);
        if (stop > this.end) this.put(stop - this.end, stop - this.end, false);
        if (this.end === text.length) break;
      }
      for (const piece of piecesAt(text, this.end, this.layout.breaksOnHyphens)) this.add(piece);
    }
    this.endLine();
    return this.spans;
  }

  /** Adds what may be broken only if it is longer than a line. */
  private add(whole: string): void {
    let piece = whole;
    let columns = displayWidth(piece);
    while (piece) {
      if (this.untouched && this.spans.length > 0 && this.layout.dropsSpace && isBlank(piece)) {
        this.start = this.end += piece.length;
        this.untouched = false;
        return;
      }
      if (this.used + columns <= this.width) {
        this.put(piece.length, columns, isBlank(piece));
        return;
      }
      const length = columns > this.width ? this.cutLength(piece) : 0;
      if (length > 0) {
        const head = piece.slice(0, length);
        const headColumns = displayWidth(head);
        this.put(length, headColumns, isBlank(head));
        piece = piece.slice(length);
        columns -= headColumns;
      }
      this.endLine();
    }
  }

  /** How much of a word that is longer than a line goes on this one: up to its last hyphen there, or all that fits. */
  private cutLength(word: string): number {
    if (!this.layout.breaksLongWords) return this.end === this.start ? word.length : 0;
    const room = this.width - this.used;
    if (room <= 0) return 0;
    const fitting = this.narrow ? room : fittingLength(word, room, this.used === 0);
    const hyphen = this.layout.breaksOnHyphens ? word.slice(0, fitting).lastIndexOf('-') : -1;
    return hyphen > 0 && /[^-]/.test(word.slice(0, hyphen)) ? hyphen + 1 : fitting;
  }

  private put(length: number, columns: number, blank: boolean): void {
    this.end += length;
    this.used += columns;
    this.blankTail = blank && this.layout.dropsSpace ? length : 0;
    this.untouched = false;
    if (!blank && this.used <= (this.layout.shortened?.columns ?? 0)) this.shortEnd = this.end;
  }

  private endLine(): void {
    const end = this.end - this.blankTail;
    const isShortened = this.spans.length === this.layout.shortened?.index;
    if (end > this.start) this.spans.push([this.start, isShortened ? Math.max(this.shortEnd, this.start) : end]);
    if (this.spans.length > 0) this.width = Math.max(this.layout.width, 1);
    this.start = this.end;
    this.used = this.blankTail = 0;
    this.untouched = true;
  }
}

/** Breaks the visible text alone, then puts each escape sequence back where it stood. */
function breakStyledLines(text: string, layout: Layout): string[] {
  const sequences: { at: number; text: string }[] = [];
  let visible = '';
  text.split(ESCAPE_SEQUENCE).forEach((part, index) => {
    if (index % 2 === 1) sequences.push({ at: visible.length, text: part });
    else visible += part;
  });
  let next = 0;
  return new LineFiller(visible, layout).fill().map(([start, end], index, spans) => {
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

export function breakLines(text: string, layout: Layout): string[] {
  if (text.includes('\x1b')) return breakStyledLines(text, layout);
  return new LineFiller(text, layout).fill().map(([start, end]) => text.slice(start, end));
}

/** With one space for each run of white space, even a run that escape sequences interrupt, and none at the start. */
export function collapseSpace(text: string): string {
  const collapse = (part: string): string => part.replace(/[\t-\r ]{2,}|[\t-\r]/g, ' ');
  if (!text.includes('\x1b')) return strip(collapse(text));
  let followsSpace = true;
  const parts = text.split(ESCAPE_SEQUENCE).map((part, index) => {
    if (index % 2 === 1) return part;
    const kept = followsSpace ? collapse(part).replace(/^ /, '') : collapse(part);
    if (kept) followsSpace = kept.endsWith(' ');
    return kept;
  });
  return parts.join('');
}

/** Tabs as the spaces that they stand for, and other white space as one space each. */
export const onlySpaces = (text: string): string => expandTabs(text).replace(/[\t-\r]/g, ' ');

/** Breaks the text into lines of at most `width` columns, by textwrap's default rules. */
export function wrap(text: string, width: number): string[] {
  // Most help is one line of ASCII words.
  if (text.length <= width && /^[ -~]*[!-~]$/.test(text)) return [text];
  return breakLines(text, { firstWidth: width, width, breaksLongWords: true, breaksOnHyphens: true, dropsSpace: true });
}

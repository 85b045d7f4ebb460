// The options of Python's textwrap, on top of the line breaking that help uses.
import { expandTabs, isBlank } from './strings.js';
import { displayWidth } from './width.js';
import { breakLines, type Layout } from './wrap.js';

export interface WrapOptions {
  /** The most columns that a line may take, with its indent. Default 70. */
  width?: number | null | undefined;
  /** Stands before the first line. */
  initial_indent?: string | null | undefined;
  /** Stands before every other line. */
  subsequent_indent?: string | null | undefined;
  /** Turns tabs into spaces, up to the next multiple of `tabsize`. Default `true`. */
  expand_tabs?: boolean | null | undefined;
  /** Default 8. */
  tabsize?: number | null | undefined;
  /** Turns each other white space character, such as a newline, into a space. Default `true`. */
  replace_whitespace?: boolean | null | undefined;
  /** Puts two spaces after each sentence. Default `false`. */
  fix_sentence_endings?: boolean | null | undefined;
  /** Cuts a word that is longer than a line. Default `true`. */
  break_long_words?: boolean | null | undefined;
  /** Allows a break after the hyphen in `well-known`. Default `true`. */
  break_on_hyphens?: boolean | null | undefined;
  /** Leaves out the white space at each break. Default `true`. */
  drop_whitespace?: boolean | null | undefined;
  /** Cuts the text short, and ends it with `placeholder`. */
  max_lines?: number | null | undefined;
  /** Default `' [...]'`. */
  placeholder?: string | null | undefined;
}

function prepared(text: string, options: WrapOptions): string {
  let result = (options.expand_tabs ?? true) ? expandTabs(text, options.tabsize ?? 8) : text;
  if (options.replace_whitespace ?? true) result = result.replace(/[\t-\r]/g, ' ');
  return options.fix_sentence_endings ? result.replace(/(?<=[a-z][.!?]["']?) (?![\t-\r ])/g, '  ') : result;
}

export function wrapText(text: string, options: WrapOptions): string[] {
  const width = options.width ?? 70;
  if (!(width > 0)) throw new RangeError(`invalid width ${width} (must be > 0)`);
  const indentOf = (index: number): string => (index === 0 ? options.initial_indent : options.subsequent_indent) ?? '';
  const roomOn = (index: number): number => width - displayWidth(indentOf(index));
  const ready = prepared(text, options);
  const layout: Layout = {
    firstWidth: roomOn(0),
    width: roomOn(1),
    breaksLongWords: options.break_long_words ?? true,
    breaksOnHyphens: options.break_on_hyphens ?? true,
    dropsSpace: options.drop_whitespace ?? true,
  };
  const lines = breakLines(ready, layout);
  const indented = lines.map((line, index) => indentOf(index) + line);
  if (options.max_lines === undefined || options.max_lines === null) return indented;

  const last = Math.max(options.max_lines, 1) - 1;
  const placeholder = options.placeholder ?? ' [...]';
  if (displayWidth(placeholder.trimStart()) > roomOn(last)) throw new RangeError('placeholder too large for max width');
  const line = lines[last];
  if (line === undefined || (lines.length === last + 1 && displayWidth(line) <= roomOn(last))) return indented;
  const kept = indented.slice(0, last);
  const shortened = { index: last, columns: roomOn(last) - displayWidth(placeholder) };
  const start = breakLines(ready, { ...layout, shortened })[last] ?? '';
  if (!isBlank(start)) return [...kept, indentOf(last) + start + placeholder];
  const joined = kept.length > 0 ? (kept.at(-1) as string).trimEnd() + placeholder : undefined;
  if (joined !== undefined && displayWidth(joined) <= width) return [...kept.slice(0, -1), joined];
  return [...kept, indentOf(last) + placeholder.trimStart()];
}

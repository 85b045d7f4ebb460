/** What Python's `str.strip()` removes, which is not quite what `trim()` does. */
const BLANK = /[\t-\r\x1c- \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/;
const LINE_BREAK = /\r\n|[\n-\r\x1c-\x1e\x85\u2028\u2029]/g;

export function strip(text: string, removable: RegExp = BLANK): string {
  let start = 0;
  let end = text.length;
  while (start < end && removable.test(text.charAt(start))) start++;
  while (end > start && removable.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  return text === ' ' || (!(first > 0x20 && first < 0x7f) && strip(text) === '');
}

/** Python's `str.splitlines()`, giving up after `limit` lines. */
export function splitLines(text: string, limit?: number): string[] {
  const lines = text.split(LINE_BREAK, limit);
  if (lines.at(-1) === '' && lines.length !== limit) lines.pop();
  return lines;
}

export function indentLines(text: string, indent: string): string {
  if (text === '') return text;
  return indent + text.replace(LINE_BREAK, (end, at: number) => (at + end.length < text.length ? end + indent : end));
}

export const spaces = (count: number): string => ' '.repeat(Math.max(count, 0));

/** The whole code point that starts at `index`. */
export function characterAt(text: string, index: number): string {
  const isPair = (text.codePointAt(index) ?? 0) > 0xffff;
  return isPair ? text.slice(index, index + 2) : text.charAt(index);
}

/** Python's `pattern.sub`, which needs no `g` flag. */
export const replaceEvery = (text: string, pattern: RegExp, replacement: string): string =>
  text.replace(pattern.global ? pattern : new RegExp(pattern, `${pattern.flags}g`), replacement);

/** A pattern's source that matches just this text. */
export const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Python's `str.split()`. */
export const words = (text: string): string[] => text.split(BLANK).filter(Boolean);

/** Without the white space that all lines start with. Blank lines become empty. */
export function dedent(text: string): string {
  const lines = text.split('\n').map((line) => (isBlank(line) ? '' : line));
  let margin: string | undefined;
  for (const line of lines.filter(Boolean)) {
    margin ??= /^[ \t]*/.exec(line)?.[0] ?? '';
    while (!line.startsWith(margin)) margin = margin.slice(0, -1);
  }
  return lines.map((line) => line.slice(margin?.length)).join('\n');
}

export function expandTabs(text: string, size = 8): string {
  if (!text.includes('\t')) return text;
  return text.replace(/[^\r\n]+/g, (line) =>
    line.replace(/([^\t]*)(\t|$)/g, (_, cell: string, tab: string) =>
      tab && size > 0 ? cell + spaces(size - ([...cell].length % size)) : cell,
    ),
  );
}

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

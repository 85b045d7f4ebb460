import { ESCAPE_SEQUENCE } from './escapes.js';
import { lazy } from './lazy.js';
import * as libraries from './width-libraries.cjs';

const wrapAnsi = lazy(libraries.wrapAnsi);

/** Blinking and the fancier underlines, which wrap-ansi does not know: what starts each, and what ends it. */
const OTHER_STYLES = [
  [/\x1b\[[56]m(?!.*\x1b\[(?:0?|25)m)/, '\x1b[25m'],
  [/\x1b\[(?:21|4:[1-5])m(?!.*\x1b\[(?:0?|24|4:0)m)/, '\x1b[24m'],
] as const;

/** What ends, and what restores, the styles that these escape sequences leave on. */
function lineBreakFor(sequences: string): { close: string; reopen: string } {
  // wrap-ansi carries styles only over breaks of its own making, so it is given two markers to break between.
  const [first = '', second = ''] = wrapAnsi()(`${sequences}< >`, 1).split('\n');
  let close = first.slice(first.lastIndexOf('<') + 1);
  let reopen = second.slice(0, second.lastIndexOf('>'));
  for (const [leftOn, end] of OTHER_STYLES) {
    const start = sequences.match(leftOn)?.[0];
    if (!start) continue;
    close += end;
    reopen += start;
  }
  return { close, reopen };
}

/** Whether the line plainly leaves nothing on: it holds no link, and its last sequence, if any, is a reset. */
function isClosed(line: string): boolean {
  const last = line.lastIndexOf('\x1b');
  return last < 0 || (line.startsWith('\x1b[0m', last) && !line.includes('\x1b]'));
}

/** Ends colours and links at the end of each line, and starts them again after the next line's indent. */
export function confineStyles(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => line.includes('\x1b'))) return lines;
  let open = '';
  return lines.map((line) => {
    if (line === '' || (open === '' && isClosed(line))) return line;
    const styled = line.replace(/^ */, (indent) => indent + open);
    const { close, reopen } = lineBreakFor(styled.match(ESCAPE_SEQUENCE)?.join('') ?? '');
    open = reopen;
    return styled + close;
  });
}

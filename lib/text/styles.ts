import { ESCAPE_SEQUENCE } from './escapes.js';
import { lazy } from './lazy.js';
import * as libraries from './width-libraries.cjs';

const wrapAnsi = lazy(libraries.wrapAnsi);

/** What ends, and what restores, the styles that these escape sequences leave on. */
function lineBreakFor(sequences: string): { close: string; reopen: string } {
  // wrap-ansi carries styles only over breaks of its own making, so it is given two markers to break between.
  const [first = '', second = ''] = wrapAnsi()(`${sequences}< >`, 1).split('\n');
  return { close: first.slice(first.lastIndexOf('<') + 1), reopen: second.slice(0, second.lastIndexOf('>')) };
}

/** Ends colours and links at the end of each line, and starts them again after the next line's indent. */
export function confineStyles(lines: readonly string[]): string[] {
  let open = '';
  return lines.map((line) => {
    if (line === '' || (open === '' && !line.includes('\x1b'))) return line;
    const styled = line.replace(/^ */, (indent) => indent + open);
    const { close, reopen } = lineBreakFor(styled.match(ESCAPE_SEQUENCE)?.join('') ?? '');
    open = reopen;
    return styled + close;
  });
}

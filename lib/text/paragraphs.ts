// Text as people write it in a doc comment or a template literal: paragraphs, lists and indented examples.
import { dedent, expandTabs } from './strings.js';

export interface Block {
  /** Prose may be filled. So may an item, behind its marker. An example is one line that stays as it is. */
  readonly kind: 'prose' | 'item' | 'example' | 'blank';
  /** An item's indent, its bullet or number, and the space after that. */
  readonly marker: string;
  readonly text: string;
}

const MARKER = /^ *(?:[-*+•]|\d{1,3}[.)]) +(?=\S)/;

/** Without the margin that all lines share, blank lines at either end, or more than one of them in a row. */
export function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  for (const raw of expandTabs(dedent(text.replace(/\r\n?/g, '\n'))).split('\n')) {
    const line = raw.trimEnd();
    const last = blocks.at(-1);
    const marker = MARKER.exec(line)?.[0] ?? '';
    const kind = line === '' ? 'blank' : marker ? 'item' : line.startsWith(' ') ? 'example' : 'prose';
    if (kind === 'prose' && last?.kind === 'prose')
      blocks[blocks.length - 1] = { ...last, text: `${last.text} ${line}` };
    else if (kind !== 'blank' || (last && last.kind !== 'blank'))
      blocks.push({ kind, marker, text: line.slice(marker.length) });
  }
  if (blocks.at(-1)?.kind === 'blank') blocks.pop();
  return blocks;
}

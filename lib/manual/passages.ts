// A description or an argument's help as paragraphs, lists and examples.
import type { Layout } from '../seam/describe.js';
import { oneLine, plainText } from '../text/escapes.js';
import { type Block, blocksOf } from '../text/paragraphs.js';
import { dedent, expandTabs } from '../text/strings.js';
import type { Line } from './lines.js';

export interface Item {
  /** Its digits, unless it has a bullet. */
  readonly number: string | undefined;
  readonly body: readonly Passage[];
}

export type Passage =
  /** One line to fill, or several whose breaks the author wants kept. */
  | { readonly kind: 'prose'; readonly lines: readonly Line[] }
  /** Lines that are laid out with spaces. An example is also set off, and never wrapped. */
  | { readonly kind: 'spaced'; readonly lines: readonly string[] }
  | { readonly kind: 'example'; readonly lines: readonly string[] }
  | { readonly kind: 'list'; readonly items: readonly Item[] };

/** Finds the code in a line of prose. */
export type Marker = (text: string) => Line;

/** The lines of each paragraph, without the margin that all share. */
export function paragraphsOf(text: string): string[][] {
  const lines = expandTabs(plainText(text))
    .split('\n')
    .map((line) => line.trimEnd());
  return dedent(lines.join('\n'))
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.split('\n').filter(Boolean))
    .filter((paragraph) => paragraph.length > 0);
}

const written = ({ marker, text }: Block): string => marker + text;
const indentOf = (block: Block): number => written(block).search(/\S/);

/** Reads the formatter's blocks, which are one to a line, as a tree. */
class BlockReader {
  private position = 0;

  constructor(
    private readonly blocks: readonly Block[],
    private readonly mark: Marker,
  ) {}

  /** All that follows, as far as it is indented deeper than `margin`. */
  passages(margin: number): Passage[] {
    const passages: Passage[] = [];
    for (let next = this.peek(); next && indentOf(next) > margin; next = this.peek()) {
      if (next.kind === 'item') passages.push(this.list(margin));
      else if (next.kind === 'example') passages.push(this.example(margin));
      else passages.push(this.prose(this.take().text));
    }
    return passages;
  }

  /** The next block that is not blank. */
  private peek(): Block | undefined {
    const next = this.blocks[this.position];
    return next?.kind === 'blank' ? this.blocks[this.position + 1] : next;
  }

  private take(): Block {
    if (this.blocks[this.position]?.kind === 'blank') this.position++;
    return this.blocks[this.position++] as Block;
  }

  private prose(text: string): Passage {
    return { kind: 'prose', lines: [this.mark(oneLine(text))] };
  }

  private list(margin: number): Passage {
    const items: Item[] = [];
    for (let next = this.peek(); next?.kind === 'item' && indentOf(next) > margin; next = this.peek())
      items.push(this.item());
    return { kind: 'list', items };
  }

  private item(): Item {
    const first = this.take();
    const continues = (block: Block | undefined): boolean =>
      block?.kind === 'example' && indentOf(block) > indentOf(first) && indentOf(block) <= first.marker.length;
    let { text } = first;
    while (continues(this.blocks[this.position])) text += ` ${this.take().text}`;
    return { number: /\d+/.exec(first.marker)?.[0], body: [this.prose(text), ...this.passages(indentOf(first))] };
  }

  /** A line inside an example may look like an item, as in YAML. */
  private example(margin: number): Passage {
    const first = this.take();
    const lines = [written(first)];
    for (let next = this.peek(); next && indentOf(next) > Math.max(margin, 0); next = this.peek()) {
      const isAfterBlank = next !== this.blocks[this.position];
      if (next.kind === 'item' && (isAfterBlank || indentOf(next) < indentOf(first))) break;
      if (isAfterBlank) lines.push('');
      lines.push(written(this.take()));
    }
    return { kind: 'example', lines: dedent(lines.join('\n')).split('\n') };
  }
}

export function passagesOf(text: string, layout: Layout, mark: Marker): Passage[] {
  if (layout === 'blocks') return new BlockReader(blocksOf(plainText(text)), mark).passages(-1);
  return paragraphsOf(text).map((paragraph) => {
    const lines = layout === 'lines' ? paragraph : [oneLine(paragraph.join(' '))];
    return lines.some((line) => /^ | {3}/.test(line))
      ? { kind: 'spaced', lines }
      : { kind: 'prose', lines: lines.map(mark) };
  });
}

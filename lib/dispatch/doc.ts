// Splits a doc comment into a summary, a description and the text of each parameter.
import { snakeCase } from '../text/names.js';
import { blocksOf } from '../text/paragraphs.js';

export interface Doc {
  readonly summary: string;
  /** The summary and what follows it, without the parameters. */
  readonly description: string;
  /** By name in snake_case. */
  readonly parameters: ReadonlyMap<string, string>;
}

const TAG = /^@[a-zA-Z]+(\s|$)/;
const PARAM_TAG = /^@param\s+(?:\{.*?\}\s+)?\[?(?:\w+\.)?([^\s\]=:]+)(?:=[^\]]*)?\]?:?\s*(?:-\s+)?(.*)$/;
const ARGS_HEADING = /^(Args|Arguments|Parameters):$/;
const ARGS_ENTRY = /^\*{0,2}([^\s:(]+)\s*(?:\(.*?\))?:\s*(.*)$/;
/** What is written for programmers, not for the command's users. */
const OTHER_HEADING = /^(Returns|Yields|Raises|Throws):$/;

const indentOf = (line: string): number => line.search(/\S/);

const ITEM = /^([-*+•]|\d{1,3}[.)]) /;

/** Whether the lines that are indented under the first are an example, and not the margin of a template literal. */
function isExample([first = '', ...rest]: readonly string[], margin: number): boolean {
  const outermost = rest.filter((line) => indentOf(line) === margin).map((line) => line.trim());
  if (outermost.some((text) => TAG.test(text) || ARGS_HEADING.test(text) || OTHER_HEADING.test(text))) return false;
  const isProse = (text: string): boolean => ITEM.test(text) || /[\p{L})][.!?:。]$/u.test(text);
  return first.endsWith(':') || (rest[0] === '' && !outermost.some(isProse));
}

function linesOf(doc: string): string[] {
  const comment = doc.trim().match(/^\/\*\*(.*)\*\/$/s)?.[1];
  const lines = (comment?.replace(/^[ \t]*\* ?/gm, '') ?? doc).split(/\r\n?|\n/).map((line) => line.trimEnd());
  const margin = Math.min(...lines.slice(1).filter(Boolean).map(indentOf));
  const hasMargin = lines[0] === '' || /\n[ \t]+$/.test(doc) || !isExample(lines, margin);
  return lines.map((line, index) => (index === 0 ? line.trimStart() : hasMargin ? line.slice(margin) : line));
}

/** A template literal's further lines are indented as the code is, and are no example for that. */
export const withoutMargin = (text: string): string => (text.includes('\n') ? linesOf(text).join('\n') : text);

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|vs|cf))[.!?]['")\]]*(?= |$)|[。！？]/g;

/** The first line, and the rest of a sentence that it leaves open. */
function summaryOf(description: string): string {
  const [firstLine = ''] = description.split('\n', 1);
  const [block] = blocksOf(description);
  if (block?.kind !== 'prose') return firstLine;
  const ends = Array.from(block.text.matchAll(SENTENCE_END), (end) => end.index + end[0].length);
  return block.text.slice(
    0,
    ends.find((end) => end >= firstLine.length),
  );
}

export function parseDoc(doc: string): Doc {
  const prose: string[] = [];
  const parameters = new Map<string, string>();
  /** Inside a tag or a block: the parameter that further lines continue, if any. */
  let open:
    | { kind: 'tag' | 'args' | 'other'; indent: number; entryIndent?: number; name?: string | undefined }
    | undefined;

  function start(match: RegExpMatchArray | null): string | undefined {
    const name = match?.[1] && snakeCase(match[1]);
    if (name) parameters.set(name, match?.[2] ?? '');
    return name;
  }

  for (const line of linesOf(doc)) {
    const text = line.trim();
    const indent = indentOf(line);
    if (text === '') {
      if (open?.kind === 'tag') open = undefined;
      if (!open) prose.push('');
    } else if (TAG.test(text)) {
      open = { kind: 'tag', indent, name: start(text.match(PARAM_TAG)) };
    } else if (ARGS_HEADING.test(text) || OTHER_HEADING.test(text)) {
      open = { kind: ARGS_HEADING.test(text) ? 'args' : 'other', indent };
    } else if (
      open?.kind === 'args' &&
      indent <= (open.entryIndent ?? indent) &&
      indent >= (open.entryIndent ?? 0) &&
      ARGS_ENTRY.test(text)
    ) {
      open.entryIndent = indent;
      open.name = start(text.match(ARGS_ENTRY));
    } else if (open && (open.kind === 'tag' || indent > open.indent)) {
      const gap = ITEM.test(text) ? '\n' : ' ';
      if (open.name) parameters.set(open.name, `${parameters.get(open.name)}${gap}${text}`.trim());
    } else {
      open = undefined;
      prose.push(line);
    }
  }
  const description = prose.join('\n').trim();
  return { summary: summaryOf(description), description, parameters };
}

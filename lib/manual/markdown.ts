import type { ArgumentParser } from '../index.js';
import type { Line } from './lines.js';
import { type Entry, type Page, pagesOf } from './pages.js';
import type { Item, Passage } from './passages.js';

const USAGE_WIDTH = 80;

/** Also what GitHub and MDX add to CommonMark. An underscore inside a word means nothing, and is left readable. */
const escapeMarkdown = (text: string): string =>
  text
    .replace(/[\\`*[\]<>|&~#${}]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&')
    .replace(/^(?:(?=[-+=])|\d+(?=[.)]))/, '$&\\');

/** What GitHub makes a link of. It would take our backslashes for part of the address. */
const ADDRESS = /(?<![\p{L}\d])(?:(?:https?|ftp):\/\/[\p{L}\d[]|www\.[\p{L}\d])[^\s<>"`\u3000-\u303f\uff00-\uff65]*/giu;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

/** Without the punctuation of the sentence around it. */
function trimAddress(found: string): string {
  const open: string[] = [];
  let end = 0;
  for (let index = 0; index < found.length; index++) {
    const character = found.charAt(index);
    if ('([{'.includes(character)) open.push(character);
    else if (OPENERS[character] && open.pop() !== OPENERS[character]) break;
    if (!".,:;!?'*’”»".includes(character)) end = index + 1;
  }
  return found.slice(0, end);
}

/** MDX has no `<address>` form. */
function link(address: string): string {
  const target = address.replace(/[\\()]|&(?=#?\w+;)/g, '\\$&').replace(/^www\./i, 'http://$&');
  return `[${escapeMarkdown(address)}](${target})`;
}

function prose(text: string): string {
  let done = '';
  let position = 0;
  const addresses = new RegExp(ADDRESS);
  for (let found = addresses.exec(text); found; found = addresses.exec(text)) {
    const address = trimAddress(found[0]);
    // After `!`, a link would be an image.
    done += escapeMarkdown(text.slice(position, found.index)).replace(/!$/, '\\!') + link(address);
    position = addresses.lastIndex = found.index + address.length;
  }
  return done + escapeMarkdown(text.slice(position));
}

/** More backticks than the text has in a row. */
const fenceFor = (text: string, least: number): string =>
  '`'.repeat((text.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length + 1), least));

function code(text: string): string {
  const padding = /^[` ]|[` ]$|^$/.test(text) ? ' ' : '';
  return fenceFor(text, 1) + padding + text + padding + fenceFor(text, 1);
}

function codeBlock(lines: readonly string[]): string {
  const text = lines.join('\n');
  return `${fenceFor(text, 3)}text\n${text}\n${fenceFor(text, 3)}`;
}

const line = (spans: Line): string =>
  spans.map((span) => (typeof span === 'string' ? prose(span) : code(span.code))).join('');

const listItem = (marker: string, blocks: readonly string[]): string =>
  `${marker} ${blocks.join('\n\n').replace(/\n(?=[^\n])/g, `\n ${' '.repeat(marker.length)}`)}`;

/** Its bullet is not that of entries, which may follow. Renderers count by themselves, so a jump starts a new list. */
function list(items: readonly Item[]): string {
  let delimiter = '.';
  const written = items.map(({ number, body }, index) => {
    const before = items[index - 1]?.number;
    const jumps = number && before && Number(number) !== Number(before) + 1;
    if (jumps) delimiter = delimiter === '.' ? ')' : '.';
    const startsList = index > 0 && (jumps || !number !== !before);
    return (startsList ? '\n' : '') + listItem(number ? number + delimiter : '*', body.map(passage));
  });
  return written.join('\n');
}

function passage(part: Passage): string {
  if (part.kind === 'prose') return part.lines.map(line).join('\\\n');
  // Lines that are laid out with spaces only keep their shape as code.
  return part.kind === 'list' ? list(part.items) : codeBlock(part.lines);
}

/** MDX takes an unindented paragraph that starts with `import` or `export` for code, and a letter has no backslash form. */
const topPassage = (part: Passage): string =>
  passage(part).replace(/^(?:i(?=mport\s)|e(?=xport\s))/, (letter) => `&#${letter.charCodeAt(0)};`);

function entry({ names, values, text, facts }: Entry): string {
  const term = names
    .map((name, index) => code(values && index === names.length - 1 ? `${name} ${values}` : name))
    .join(', ');
  const notes = facts.map((fact) => line(fact).replace(/(?<![.!?。])$/, '.'));
  return listItem('-', [term, ...text.map(passage), notes.join(' ')].filter(Boolean));
}

const heading = (level: number, text: string): string => `${'#'.repeat(Math.min(level, 6))} ${escapeMarkdown(text)}`;

function page({ name, depth, usage, description, sections, epilog }: Page): string[] {
  return [
    heading(depth + 1, name),
    ...(usage.length > 0 ? [codeBlock(usage)] : []),
    ...description.map(topPassage),
    ...sections.flatMap(({ title, text, entries }) => [
      ...(title ? [heading(depth + 2, title.charAt(0).toUpperCase() + title.slice(1))] : []),
      ...text.map(topPassage),
      ...entries.map(entry),
    ]),
    ...epilog.map(topPassage),
  ];
}

/** The parser's manual, subcommands included, in CommonMark. */
export function format_markdown(parser: ArgumentParser<unknown>): string {
  return `${pagesOf(parser, USAGE_WIDTH).flatMap(page).join('\n\n')}\n`;
}

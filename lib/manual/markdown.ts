import type { ArgumentParser, ArgumentParser as Parser } from '../index.js';
import { type Entry, type Page, type Paragraph, pagesOf } from './pages.js';

const USAGE_WIDTH = 80;

/** Also what GitHub and MDX add to CommonMark. An underscore inside a word means nothing, and is left readable. */
const escapeMarkdown = (text: string): string =>
  text
    .replace(/[\\`*[\]<>|&~#${}]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, '\\$&')
    .replace(/^(?:(?=[-+=])|\d+(?=[.)]))/, '$&\\');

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

/** Lines that are laid out with spaces only keep their shape as code. */
const paragraph = (lines: Paragraph): string =>
  lines.some((line) => /^ | {3}/.test(line)) ? codeBlock(lines) : lines.map(escapeMarkdown).join('\\\n');

function entry({ names, values, text, facts }: Entry): string {
  const term = names
    .map((name, index) => code(values && index === names.length - 1 ? `${name} ${values}` : name))
    .join(', ');
  const notes = facts.map(([label, list]) =>
    list.length > 0 ? `${label}: ${list.map(code).join(', ')}.` : `${label}.`,
  );
  const blocks = [term, ...text.map(paragraph), notes.join(' ')].filter(Boolean);
  return `- ${blocks.join('\n\n').replace(/\n(?=[^\n])/g, '\n  ')}`;
}

const heading = (level: number, text: string): string => `${'#'.repeat(Math.min(level, 6))} ${escapeMarkdown(text)}`;

function page({ name, depth, usage, description, sections, epilog }: Page): string[] {
  return [
    heading(depth + 1, name),
    ...(usage.length > 0 ? [codeBlock(usage)] : []),
    ...description.map(paragraph),
    ...sections.flatMap(({ title, text, entries }) => [
      ...(title ? [heading(depth + 2, title.charAt(0).toUpperCase() + title.slice(1))] : []),
      ...text.map(paragraph),
      ...entries.map(entry),
    ]),
    ...epilog.map(paragraph),
  ];
}

/** The parser's manual, subcommands included, in CommonMark. */
export function format_markdown(parser: ArgumentParser<unknown>): string {
  return `${pagesOf(parser as Parser, USAGE_WIDTH)
    .flatMap(page)
    .join('\n\n')}\n`;
}

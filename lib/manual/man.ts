import { optionalVariable } from '../host/process.js';
import type { ArgumentParser, ArgumentParser as Parser } from '../index.js';
import { checkOptions, type OptionRules, STRING } from '../seam.js';
import { oneLine } from '../text/escapes.js';
import { type Entry, type Page, type Paragraph, pagesOf, type Section } from './pages.js';
import { bold, escapeRoff, filled, italic, request, textLine } from './roff.js';

export interface ManOptions {
  /** Default 1. */
  section?: number | string | undefined;
  /** A `Date` or `YYYY-MM-DD`. Default: `SOURCE_DATE_EPOCH`, or else 1970-01-01; never today, so that builds repeat. */
  date?: string | Date | undefined;
  /** The footer's left side, such as `'backup 1.2'`. */
  source?: string | undefined;
  /** The header's middle, such as `'User Commands'`. */
  manual?: string | undefined;
  /** The line under NAME. Default: the description's first sentence. */
  summary?: string | undefined;
}

function isDate(value: unknown): boolean {
  const written = new Date(value as string).toJSON()?.slice(0, 10);
  return value instanceof Date ? written !== undefined : written === value;
}

const RULES: OptionRules = {
  section: { expected: "a section such as 1 or '3pm'", accepts: (value) => /^\d\w*$/.test(String(value)) },
  date: { expected: 'a Date or YYYY-MM-DD', accepts: isDate },
  source: STRING,
  manual: STRING,
  summary: STRING,
};

/** Usage that fits an 80-column terminal behind the page's margin. */
const USAGE_WIDTH = 70;

type Block = readonly string[];

/** Blocks with `separator` between them; a paragraph request with nothing before it draws a warning. */
const joined = (blocks: readonly Block[], separator: string): string[] =>
  blocks
    .filter((block) => block.length > 0)
    .flatMap((block, index) => (index === 0 || block[0] === '.TP' ? block : [separator, ...block]));

const paragraph = (lines: Paragraph): Block =>
  joined(
    lines.map((line) => filled(escapeRoff(line))),
    '.br',
  );

/** Help lets a long `{a,b,...}` run past the margin, which a page should not. */
function breakAtCommas(line: string): string[] {
  const indent = Math.min(line.search(/\S/) + 1, USAGE_WIDTH / 2);
  const lines: string[] = [];
  let rest = line;
  while (rest.length > USAGE_WIDTH) {
    const cut = rest.lastIndexOf(',', USAGE_WIDTH - 1) + 1;
    if (cut <= indent) break;
    lines.push(rest.slice(0, cut));
    rest = ' '.repeat(indent) + rest.slice(cut).trimStart();
  }
  return [...lines, rest];
}

function usage(page: Page): Block {
  const line = (text: string): string =>
    text.startsWith(page.name) ? bold(page.name) + escapeRoff(text.slice(page.name.length)) : escapeRoff(text);
  return page.usage.length === 0
    ? []
    : ['.nf', ...page.usage.flatMap(breakAtCommas).map((text) => textLine(line(text))), '.fi'];
}

function entry({ names, values, text, facts }: Entry): Block {
  const term = names.map(bold).join(', ') + (values ? ` ${italic(values)}` : '');
  const notes = facts.map(([label, list]) =>
    filled(list.length > 0 ? `${label}: ${list.map(bold).join(', ')}` : `${label}.`),
  );
  return ['.TP', term, ...joined([joined(text.map(paragraph), '.IP'), ...notes], '.br')];
}

const sectionBody = ({ text, entries }: Section): Block =>
  joined([...text.map(paragraph), ...entries.map(entry)], '.PP');

const headed = (name: string, title: string, body: Block): Block =>
  body.length > 0 ? [request(name, title), ...body] : [];

function commandBody(page: Page): Block {
  const sections = page.sections.flatMap((section) => [
    section.title ? filled(italic(`${section.title}:`)) : [],
    sectionBody(section),
  ]);
  return joined([usage(page), ...page.description.map(paragraph), ...sections, ...page.epilog.map(paragraph)], '.PP');
}

function environment(pages: readonly Page[]): Block {
  const uses = new Map<string, string[]>();
  for (const { name, depth, variables } of pages) {
    for (const [variable, argument] of variables) {
      uses.set(variable, [
        ...(uses.get(variable) ?? []),
        depth === 0 ? bold(argument) : `${bold(argument)} of ${bold(name)}`,
      ]);
    }
  }
  return [...uses].flatMap(([variable, readers]) => [
    '.TP',
    bold(variable),
    ...filled(`A value for ${readers.join(', ')}.`),
  ]);
}

function dateOf({ date }: ManOptions): string {
  const epoch = date === undefined ? Number(optionalVariable('SOURCE_DATE_EPOCH')) || 0 : 0;
  return new Date(date ?? epoch * 1000).toISOString().slice(0, 10);
}

/** The parser's man page, subcommands included, in roff. */
export function format_man(parser: ArgumentParser<unknown>, options: ManOptions = {}): string {
  checkOptions(options, RULES, 'format_man');
  const pages = pagesOf(parser as Parser, USAGE_WIDTH);
  const [main, ...commands] = pages as [Page, ...Page[]];
  const name = main.name || 'program';
  const firstSentence = oneLine(main.description[0]?.join(' ') ?? '')
    .replace(/(?<!\.\w|\bvs)\.( .*)?$/, '')
    .trim();
  const summary = oneLine(options.summary ?? '') || firstSentence || `manual page for ${name}`;
  const footer = [options.source ?? '', ...(options.manual ? [options.manual] : [])].map(
    (text) => `"${escapeRoff(oneLine(text))}"`,
  );
  return [
    `${request('TH', name.toUpperCase(), String(options.section ?? 1))} "${dateOf(options)}" ${footer.join(' ')}`,
    // Hyphenating and justifying would distort option names and paths.
    '.nh',
    '.ad l',
    ...headed('SH', 'NAME', filled(`${escapeRoff(name)} \\- ${escapeRoff(summary)}`)),
    ...headed('SH', 'SYNOPSIS', usage(main)),
    ...headed('SH', 'DESCRIPTION', joined(main.description.map(paragraph), '.PP')),
    ...main.sections.flatMap((section) =>
      headed('SH', (section.title || 'arguments').toUpperCase(), sectionBody(section)),
    ),
    ...headed(
      'SH',
      'COMMAND REFERENCE',
      commands.flatMap((page) => headed('SS', page.name, commandBody(page))),
    ),
    ...headed('SH', 'ENVIRONMENT', environment(pages)),
    ...headed('SH', 'NOTES', joined(main.epilog.map(paragraph), '.PP')),
    '',
  ].join('\n');
}

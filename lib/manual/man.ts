import { optionalVariable } from '../host/process.js';
import type { ArgumentParser } from '../index.js';
import { checkOptions, type OptionRules, STRING } from '../seam/define.js';
import { inLanguageOf } from '../seam/describe.js';
import { oneLine } from '../text/escapes.js';
import { say } from '../text/translation.js';
import { type Line, listed, phrase, textOf } from './lines.js';
import { type Entry, type Page, pagesOf, type Section } from './pages.js';
import type { Item, Passage } from './passages.js';
import { bold, escapeForIndex, escapeRoff, escapeUnbroken, filled, italic, request, textLine } from './roff.js';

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
    .flatMap((block, index) => (index === 0 || /^\.[TI]P/.test(block[0] as string) ? block : [separator, ...block]));

const line = (spans: Line): Block =>
  filled(spans.map((span) => (typeof span === 'string' ? escapeRoff(span) : bold(span.code))).join(''));

const unfilled = (escaped: readonly string[]): Block => ['.nf', ...escaped.map(textLine), '.fi'];

function passage(part: Passage): Block {
  if (part.kind === 'prose') return joined(part.lines.map(line), '.br');
  if (part.kind === 'example') return ['.RS 4', ...unfilled(part.lines.map(escapeUnbroken)), '.RE'];
  if (part.kind === 'list') return list(part.items);
  return joined(
    part.lines.map((text) => line([text])),
    '.br',
  );
}

const passages = (parts: readonly Passage[]): Block => joined(parts.map(passage), '.PP');

/** Text beside a term or a bullet. Lists and examples move the margin, so it is fixed for them first. */
function hanging(parts: readonly Passage[], notes: readonly Block[] = []): Block {
  const cut = parts.findIndex(({ kind }) => kind === 'list' || kind === 'example');
  if (cut < 0) return joined([joined(parts.map(passage), '.IP'), ...notes], '.br');
  const rest = joined([passages(parts.slice(cut)), joined(notes, '.br')], '.PP');
  const gap = cut > 0 && parts[cut]?.kind === 'example' ? ['.PP'] : [];
  return [...hanging(parts.slice(0, cut)), '.RS', ...gap, ...rest, '.RE'];
}

function list(items: readonly Item[]): Block {
  const width = items.reduce((widest, { number = '' }) => Math.max(widest, number.length + 2), 2);
  return items.flatMap(({ number, body }) => [`.IP ${number ? `${number}.` : '\\(bu'} ${width}`, ...hanging(body)]);
}

/** Help lets a long `{a,b,...}` run past the margin, which a page should not. */
function breakAtCommas(text: string): string[] {
  if (text.length <= USAGE_WIDTH) return [text];
  const indent = ' '.repeat(Math.min(text.search(/\S/) + 1, USAGE_WIDTH / 2));
  const lines: string[] = [];
  for (const piece of text.split(/(?<=,)/)) {
    const last = lines.at(-1);
    if (last === undefined) lines.push(piece);
    else if (last.length + piece.length <= USAGE_WIDTH) lines[lines.length - 1] = last + piece;
    else lines.push(indent + piece.trimStart());
  }
  return lines;
}

/** One term may be too long for the indent that it has. */
const pulledIn = (text: string): string =>
  text.slice(Math.max(Math.min(text.search(/\S/), text.length - USAGE_WIDTH), 0));

function usage({ name, usage: lines }: Page): Block {
  const marked = (text: string): string =>
    text.startsWith(name) ? bold(name) + escapeRoff(text.slice(name.length)) : escapeRoff(text);
  return lines.length === 0 ? [] : unfilled(lines.flatMap(breakAtCommas).map(pulledIn).map(marked));
}

function entry({ names, values, text, facts }: Entry): Block {
  const term = names.map(bold).join(', ') + (values ? ` ${italic(values)}` : '');
  return ['.TP', term, ...hanging(text, facts.map(line))];
}

/** An entry would take over the narrow indent of a list before it. */
const sectionBody = ({ text, entries }: Section): Block => {
  const rows = entries.flatMap(entry);
  return [...passages(text), ...(text.at(-1)?.kind === 'list' && rows.length > 0 ? ['.TP 7', ...rows.slice(1)] : rows)];
};

const headed = (name: string, title: string, body: Block): Block =>
  body.length > 0 ? [request(name, title), ...body] : [];

function commandBody(page: Page): Block {
  const sections = page.sections.flatMap((section) => [
    section.title ? filled(italic(oneLine(say('heading', { heading: section.title })))) : [],
    sectionBody(section),
  ]);
  return joined([usage(page), passages(page.description), ...sections, passages(page.epilog)], '.PP');
}

function environment(pages: readonly Page[]): Block {
  const uses = new Map<string, Line[]>();
  for (const { name, depth, variables } of pages) {
    for (const [variable, code] of variables) {
      const argument = [{ code }];
      if (!uses.has(variable)) uses.set(variable, []);
      uses
        .get(variable)
        ?.push(depth === 0 ? argument : phrase('argumentOfCommand', { argument, command: [{ code: name }] }));
    }
  }
  return [...uses].flatMap(([variable, readers]) => [
    '.TP',
    bold(variable),
    ...line(phrase('variableUse', listed(readers))),
  ]);
}

function firstSentence(description: readonly Passage[]): string {
  const [first] = description;
  if (first?.kind === 'list') return firstSentence(first.items[0]?.body ?? []);
  const lines = first?.kind === 'prose' ? first.lines.map(textOf) : (first?.lines ?? []);
  return oneLine(lines.join(' '))
    .replace(/(?<!\.\w|\bvs)\.( .*)?$|。.*/, '')
    .trim();
}

/** `lexgrog`, which indexes pages for `apropos`, reads no name with a space in it. */
function nameSection(name: string, summary: string): Block {
  const text = `${escapeForIndex(name.replace(/ -*/g, '-'))} \\- ${escapeForIndex(summary)}`;
  return [`.SH "${escapeForIndex(oneLine(say('nameHeading')))}"`, ...filled(text)];
}

function dateOf({ date }: ManOptions): string {
  const epoch = date === undefined ? Number(optionalVariable('SOURCE_DATE_EPOCH')) || 0 : 0;
  return new Date(date ?? epoch * 1000).toISOString().slice(0, 10);
}

function manPage(pages: readonly Page[], options: ManOptions): string {
  const [main, ...commands] = pages as [Page, ...Page[]];
  const name = main.name || 'program';
  const summary = oneLine(options.summary ?? '') || firstSentence(main.description) || say('plainSummary', name);
  const naming = nameSection(name, oneLine(summary));
  const footer = [options.source ?? '', ...(options.manual ? [options.manual] : [])].map(
    (text) => `"${escapeRoff(oneLine(text))}"`,
  );
  const section = (title: string, body: Block): Block => headed('SH', oneLine(title).toUpperCase(), body);
  return [
    ...(/[^\0-\x7f]/.test(naming.join('')) ? ['.\\" -*- coding: UTF-8 -*-'] : []),
    `${request('TH', name.toUpperCase(), String(options.section ?? 1))} "${dateOf(options)}" ${footer.join(' ')}`,
    // Hyphenating and justifying would distort option names and paths.
    '.nh',
    '.ad l',
    ...naming,
    ...section(say('synopsisHeading'), usage(main)),
    ...section(say('descriptionHeading'), passages(main.description)),
    ...main.sections.flatMap((each) => section(each.title || say('argumentsHeading'), sectionBody(each))),
    ...section(
      say('commandsHeading'),
      commands.flatMap((page) => headed('SS', page.name, commandBody(page))),
    ),
    ...section(say('environmentHeading'), environment(pages)),
    ...section(say('notesHeading'), passages(main.epilog)),
    '',
  ].join('\n');
}

/** The parser's man page, subcommands included, in roff. */
export function format_man(parser: ArgumentParser<unknown>, options: ManOptions = {}): string {
  checkOptions(options, RULES, 'format_man');
  const pages = pagesOf(parser, USAGE_WIDTH);
  return inLanguageOf(parser, () => manPage(pages, options));
}

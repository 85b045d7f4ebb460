import { ArgumentParser, SUPPRESS } from 'argparse-typed';
import { format_man, format_markdown } from 'argparse-typed/manual';
import { env } from 'argparse-typed/sources';
import fc from 'fast-check';
import markdownIt from 'markdown-it';
import { describe, expect, test, vi } from 'vitest';
import { cases } from '../../conformance/differential/cases.js';
import { build } from '../../conformance/differential/run.js';
import { available, bash, enter, parserWith } from '../support/tools.js';

const backup = () =>
  ArgumentParser.from_schema({
    prog: 'backup',
    description: 'Keep copies. %(prog)s is careful.',
    epilog: 'See you.',
    sources: [env({ prefix: 'BACKUP' })],
    groups: { output: { title: 'output', description: 'How to print.' } },
    arguments: {
      '-f, --format': { choices: ['text', 'json'], default: 'text', help: 'the format', group: 'output' },
      '--secret': { help: SUPPRESS },
      'a-repository-with-a-long-name': { sources: false },
      command: {
        subcommands: {
          remote: {
            help: 'manage remotes',
            aliases: ['r'],
            add_help: false,
            arguments: {
              verb: { subcommands: { add: { add_help: false, arguments: { '--url': { required: true } } } } },
            },
          },
          internal: { help: SUPPRESS },
        },
      },
    },
  });

const AWKWARD = [
  '.SH not a heading',
  "'quote",
  'back\\slash \\fB',
  'a | b',
  '<b>bold</b> &amp;',
  '*stars* _under_ `tick`',
  '# hash',
  '1. one',
  '- dash',
  '[a](b)',
  '"名前" é ~^',
];
const awkward = (formatter_class) =>
  ArgumentParser.from_schema({
    prog: 'prog',
    formatter_class,
    description: AWKWARD.join('\n\n'),
    arguments: Object.fromEntries(
      AWKWARD.map((text, index) => [
        `--o${index}`,
        { help: `${text}\n${text}`, metavar: 'X', default: text, choices: [text] },
      ]),
    ),
  });
const count = (text, part) => text.split(part).length - 1;

test('Markdown holds every part', () => {
  expect(format_markdown(backup())).toMatchInlineSnapshot(`
    "# backup

    \`\`\`text
    backup [-h] [-f {text,json}] a-repository-with-a-long-name {remote,r} ...
    \`\`\`

    Keep copies. backup is careful.

    ## Positional arguments

    - \`a-repository-with-a-long-name\`

    - \`remote\`, \`r\`

      manage remotes

    ## Options

    - \`-h\`, \`--help\`

      show this help message and exit

    ## Output

    How to print.

    - \`-f\`, \`--format {text,json}\`

      the format

      Choices: \`text\`, \`json\`. Default: \`text\`. Environment: \`BACKUP_FORMAT\`.

    See you.

    ## backup a-repository-with-a-long-name remote

    \`\`\`text
    backup a-repository-with-a-long-name remote {add} ...
    \`\`\`

    manage remotes

    ### Positional arguments

    - \`add\`

    ### backup a-repository-with-a-long-name remote add

    \`\`\`text
    backup a-repository-with-a-long-name remote add --url URL
    \`\`\`

    #### Options

    - \`--url URL\`

      Required. Environment: \`BACKUP_URL\`.
    "
  `);
});

test.each(['HelpFormatter', 'RawTextHelpFormatter'])('in Markdown, text stays text: %s', (formatter) => {
  const markdown = markdownIt({ html: true });
  const html = markdown.render(format_markdown(awkward(formatter)));
  // Once in the description, twice in the help, and as the choice and the default.
  for (const text of AWKWARD) expect(count(html, markdown.utils.escapeHtml(text)), text).toBe(5);
});

test('output does not depend on the terminal or the day', () => {
  const both = () => [format_man(backup()), format_markdown(backup())];
  const usual = both();
  vi.stubEnv('COLUMNS', '20');
  vi.stubEnv('FORCE_COLOR', '1');
  expect(both()).toEqual(usual);
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  expect(format_man(backup())).toMatch(/^\.TH "BACKUP" "1" "1970-01-02" ""\n/);
  expect(format_man(backup(), { section: 8, date: '2030-02-03', source: 'backup 1', manual: 'Tools' })).toMatch(
    /^\.TH "BACKUP" "8" "2030-02-03" "backup 1" "Tools"\n/,
  );
  expect(() => format_man(backup(), { date: '2026-02-31' })).toThrow('date must be a Date or YYYY-MM-DD');
});

describe.runIf(available('mandoc', 'man'))('man pages', () => {
  function shown(parser) {
    enter({ 'page.1': format_man(parser, { date: '2020-01-01' }) });
    expect(bash('mandoc -T lint page.1')).toEqual({ status: 0, stdout: '', stderr: '' });
    const { stdout, stderr } = bash('LC_ALL=C.UTF-8 MANWIDTH=80 man -l page.1');
    expect(stderr).toBe('');
    return stdout;
  }

  test('hold every part', () => {
    const text = shown(backup()).replace(/\s+/g, ' ');
    for (const part of [
      'NAME backup - Keep copies SYNOPSIS backup [-h] [-f {text,json}]',
      'DESCRIPTION Keep copies. backup is careful.',
      'OUTPUT How to print. -f, --format {text,json} the format Choices: text, json Default: text Environment: BACKUP_FORMAT',
      'remote, r manage remotes',
      'remote add --url URL options: --url URL Required.',
      'ENVIRONMENT BACKUP_FORMAT A value for --format. BACKUP_URL',
      'NOTES See you.',
    ])
      expect(text).toContain(part);
    expect(text).not.toMatch(/secret|internal/i);
  });

  test.each(['HelpFormatter', 'RawTextHelpFormatter'])('keep text as text: %s', (formatter) => {
    const page = shown(awkward(formatter)).split('DESCRIPTION')[1];
    for (const text of AWKWARD) expect(count(page, text), text).toBe(5);
  });

  test('break what is too long for a line', () => {
    const choices = Array.from({ length: 30 }, (_, index) => `choice${index}`);
    const lines = shown(parserWith([['--pick', { choices, help: `https://example.com/${'path/'.repeat(30)}` }]])).split(
      '\n',
    );
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
  });

  test('keep a long term of the usage inside the margin', () => {
    const parser = parserWith([['--required-valid-signature-count']], { prog: 'galaxy collection install' });
    expect(shown(parser)).toMatch(/^ {7,14}\[--required-valid-signature-count REQUIRED_VALID_SIGNATURE_COUNT\]$/m);
  });

  test('of random parsers pass the lint', () => {
    const pages = fc.sample(cases, { seed: 314, numRuns: 300 }).flatMap((testCase) => {
      const made = build(testCase);
      try {
        for (const each of made) each?.format_help?.();
      } catch {
        return [];
      }
      return made.length < testCase.steps.length ? [] : format_man(made[testCase.checks[0].on]);
    });
    enter(Object.fromEntries(pages.map((page, index) => [`${index}.1`, page])));
    expect(pages.length).toBeGreaterThan(150);
    expect(bash('mandoc -T lint *.1')).toEqual({ status: 0, stdout: '', stderr: '' });
  });
});

// What becomes of a program's prose: addresses, lists, examples, code and other languages.
import { ArgumentDefaultsHelpFormatter, ArgumentParser } from 'argparse-typed';
import { add_commands, command } from 'argparse-typed/dispatch';
import { format_man, format_markdown } from 'argparse-typed/manual';
import fc from 'fast-check';
import markdownIt from 'markdown-it';
import { describe, expect, test, vi } from 'vitest';
import { available, bash, enter, parserWith } from '../support/tools.js';

const described = (description, options) => parserWith([], { description, add_help: false, ...options });
const html = (parser) => markdownIt({ html: true, linkify: true }).render(format_markdown(parser));
const body = (parser) =>
  html(parser)
    .replace(/^.*?<\/pre>/s, '')
    .replace(/>\n+|\n(?=<[^/])/g, (gap) => gap.trim());
const links = (page) =>
  Array.from(page.matchAll(/<a href="(.*?)">(.*?)<\/a>/g), (found) =>
    found.slice(1).map(markdownIt().utils.unescapeAll),
  );

test.each([
  ['see %', 'https://example.com/~me?a=1&b=2#top'],
  ['see %.', 'https://example.com/_a_/b*c'],
  ['(see %), or', 'https://example.com/wiki/C_(language)'],
  ['<%>', 'http://example.com/?a=$1&b=%20'],
  ["'%'", 'ftp://example.com/~a'],
  ['look!%', 'https://example.com/a.png'],
  ['[docs](%)', 'https://example.com/#a'],
  ['%。次', 'https://example.com/~a'],
  ['at %, too', 'www.example.com/~me', 'http://www.example.com/~me'],
])('%j links to %s', (sentence, address, target = address) => {
  const text = sentence.replace('%', () => address);
  const page = html(described(text));
  expect(links(page)).toEqual([[target, address]]);
  expect(markdownIt().utils.unescapeAll(page.replace(/<.*?>/g, ''))).toContain(text);
});

test('any line reads the same once it is rendered', () => {
  const pieces = fc.constantFrom('https://a.b/', 'www.c', '&amp;', 'x', '1', ...' \\`*_[](){}<>!~#&.-|"');
  fc.assert(
    fc.property(fc.string({ unit: pieces, minLength: 1, size: 'medium' }), (text) => {
      const page = markdownIt({ html: true }).render(format_markdown(described(text)));
      const shown = page.replace(/^.*?<\/pre>/s, '').replace(/<\/?(p|a)\b.*?>/g, '');
      expect(shown.trim()).toBe(markdownIt().utils.escapeHtml(text.replace(/ +/g, ' ').trim()));
    }),
    { seed: 1, numRuns: 500 },
  );
});

const DOC = `Builds a site
and ships it.

Steps:
- build, which may
  take long
  - pages
- deploy

Statuses:
0. done
2. misused
3. failed

Example:

    ship --to web
    hosts:
      - a

    .done`;

const RENDERED =
  '<p>Builds a site and ships it.</p><p>Steps:</p>' +
  '<ul><li><p>build, which may take long</p><ul><li>pages</li></ul></li><li><p>deploy</p></li></ul>' +
  '<p>Statuses:</p><ol start="0"><li>done</li></ol><ol start="2"><li>misused</li><li>failed</li></ol>' +
  '<p>Example:</p><pre><code class="language-text">ship --to web\nhosts:\n  - a\n\n.done\n</code></pre>';

const paragraphs = (schema) =>
  ArgumentParser.from_schema({ prog: 'ship', add_help: false, formatter_class: 'ParagraphHelpFormatter', ...schema });

function dispatching() {
  const parser = new ArgumentParser({ prog: 'tool' });
  add_commands(parser, [command({ name: 'ship', doc: DOC }, () => {})]);
  return parser;
}

test('Markdown keeps lists and examples where the formatter does', () => {
  expect(body(paragraphs({ description: DOC }))).toBe(RENDERED);
  expect(body(paragraphs({ arguments: { '-x': { help: DOC } } }))).toContain(`${RENDERED}</li>`);
  expect(body(dispatching())).toContain(RENDERED);
  expect(body(described(DOC))).toContain('<p>Steps: - build, which may take long - pages - deploy</p>');
});

test("a group's list does not swallow its arguments", () => {
  const parser = paragraphs({ groups: { g: { title: 'g', description: '- a' } }, arguments: { x: { group: 'g' } } });
  expect(body(parser)).toBe('<h2>G</h2><ul><li>a</li></ul><ul><li><code>x</code></li></ul>');
});

test('under 3.15, backticks mark code, and nothing has colour', () => {
  vi.stubEnv('NO_COLOR', undefined);
  vi.stubEnv('FORCE_COLOR', '1');
  const make = (python_version) =>
    parserWith([['-n', { default: 3, help: 'as in ``a_*b``, or `' }]], {
      description: 'Run `make -j` now.',
      formatter_class: ArgumentDefaultsHelpFormatter,
      python_version,
    });
  expect(make('3.15').format_help()).toContain('\x1b[');
  expect(html(make('3.15'))).toContain('<p>Run <code>make -j</code> now.</p>');
  expect(html(make('3.15'))).toContain('<p>as in <code>a_*b</code>, or ` (default: 3)</p>');
  expect(format_man(make('3.15'))).toContain('prog \\- Run make \\-j now\n');
  expect(format_man(make('3.15'))).toContain('Run \\fBmake \\-j\\fR now.');
  expect(format_man(make('3.15')) + format_markdown(make('3.15'))).not.toMatch(/\x1b|\[\d+m/);
  expect(html(make('3.14'))).toContain('<p>Run `make -j` now.</p>');
});

describe.runIf(available('mandoc', 'man', 'lexgrog'))('man pages', () => {
  function read(parser, reader) {
    enter({ 'page.1': format_man(parser, { date: '2020-01-01' }) });
    expect(bash('mandoc -T lint page.1')).toEqual({ status: 0, stdout: '', stderr: '' });
    const { stdout, stderr } = bash(`LC_ALL=C.UTF-8 MANWIDTH=80 ${reader} page.1`);
    expect(stderr).toBe('');
    return stdout;
  }

  const SHOWN = `Builds a site and ships it.
Steps:
• build, which may take long
  • pages
• deploy
Statuses:
0. done
2. misused
3. failed
Example:
    ship --to web
    hosts:
      - a
    .done
`;
  const shown = (parser) => read(parser, 'man -l').replace(/\n+/g, '\n');
  const indented = (columns) => SHOWN.replace(/^(?=.)/gm, ' '.repeat(columns));

  test('keep lists and examples', () => {
    expect(shown(paragraphs({ description: DOC }))).toContain(indented(7));
    expect(shown(dispatching())).toContain(indented(7));
    expect(shown(paragraphs({ arguments: { '--long': { help: DOC, default: 1 }, '--next': {} } }))).toContain(
      `${indented(14)}              Default: 1\n       --next NEXT\n`,
    );
  });

  test.each([
    ['prog', 'Werkzeug für Straßen. Mehr.', 'prog - Werkzeug für Straßen'],
    ['mv', '名前を変える。次。', 'mv - 名前を変える'],
    ['git ship', "It's `a` \\ ~b", "git-ship - It's `a` \\ ~b"],
    ['prog', `See https://example.com/${'path/'.repeat(9)}`, `prog - See https://example.com/${'path/'.repeat(9)}`],
    ['prog', 'очень длинное описание '.repeat(5), `prog - ${'очень длинное описание '.repeat(5).trim()}`],
  ])('lexgrog reads the NAME of %s: %s', (prog, description, line) => {
    expect(read(described(description, { prog }), 'lexgrog')).toBe(`page.1: "${line}"\n`);
  });

  test('a translated NAME is read too', () => {
    const translate = { gettext: (id) => ({ NAME: '名前', 'manual page for %s': '%s の説明' })[id] ?? id };
    expect(read(parserWith([], { translate }), 'lexgrog')).toBe('page.1: "prog - prog の説明"\n');
  });
});

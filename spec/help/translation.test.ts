import { Action, ArgumentError, ArgumentParser, FileType } from 'argparse-typed';
import { po } from 'gettext-parser';
import { expect, test } from 'vitest';
import { MESSAGES } from '../../lib/text/messages.js';
import { enter, parserWith, refusal } from '../support/tools.js';

const from = (catalog) => ({
  gettext: (id) => catalog[id] ?? id,
  ngettext: (one, many, n) => catalog[one] ?? (n === 1 ? one : many),
});
const marking = { gettext: (id) => `«${id}»`, ngettext: (one, many, n) => `«${n === 1 ? one : many}»` };

test('the template for translators is made from the table', async () => {
  const entries = Object.values(MESSAGES).map((message) => {
    const [msgid, msgid_plural] = [message].flat();
    const comments = msgid.includes('%') ? { flag: 'python-format' } : undefined;
    return [msgid, { msgid, msgid_plural, msgstr: msgid_plural ? ['', ''] : [''], comments }];
  });
  const headers = { 'Project-Id-Version': 'argparse-typed', 'Content-Type': 'text/plain; charset=utf-8' };
  const template = po.compile(
    { charset: 'utf-8', headers, translations: { '': Object.fromEntries(entries) } },
    { foldLength: 0 },
  );
  await expect(String(template)).toMatchFileSnapshot('../../docs/messages.pot');
});

test("our own messages and an action's errors go through it, and the code stays", () => {
  class Objecting extends Action {
    call() {
      throw new ArgumentError(this, 'no');
    }
  }
  enter({ loop: '@loop' });
  const parser = parserWith(
    [
      ['-x', { action: Objecting }],
      ['-f', { type: new FileType() }],
    ],
    { translate: marking, fromfile_prefix_chars: '@' },
  );
  expect(parser.try_parse_args(['@loop']).error).toMatchObject({
    code: 'argument_file',
    message: "«argument file includes itself: 'loop' -> 'loop'»",
  });
  expect(refusal(parser, '-x1')).toBe('«argument -x: no»');
  expect(refusal(parser, '-fgone')).toMatch(/^«argument -f: «can't open 'gone'/);
});

test.each([
  'Wert %(valu)r ist kein %(type)s',
  'kein %(type)s',
  '%s ist kein %s',
  '%(value)d ist kein %(type)s',
  '%(value)r ist zu 100% kein %(type)s',
  '',
])('the translation %j gives way to English', (translation) => {
  const parser = parserWith([['x', { type: 'int' }]], {
    translate: from({ 'invalid %(type)s value: %(value)r': translation }),
  });
  expect(refusal(parser, 'a')).toBe("argument x: invalid int value: 'a'");
});

test('so does a catalog that throws, while a plural may put its count in words', () => {
  const broken = { gettext: () => JSON.parse('{') };
  expect(parserWith([], { translate: broken }).try_parse_args(['a']).output).toBe(
    'usage: prog [-h]\nprog: error: unrecognized arguments: a\n',
  );
  const parser = parserWith([['-x', { nargs: 1 }]], { translate: from({ 'expected %s argument': 'ein Wert fehlt' }) });
  expect(refusal(parser, '-x')).toBe('argument -x: ein Wert fehlt');
});

test('wide headings and labels line up', () => {
  const names = Array.from('abcdefghij', (letter) => [`--${letter.repeat(4)}`]);
  const help = parserWith(names, { translate: from({ 'usage: ': '使用法: ', options: 'オプション' }) }).format_help();
  expect(help).toMatch(/^使用法: prog \[-h\] .*\n {13}\[--/);
  expect(help).toContain('\nオプション:\n');
});

test("subcommands inherit it, parents' sections merge, and other parsers and definitions' errors stay English", () => {
  const parser = parserWith([], { translate: marking, parents: [parserWith([['-x']], { add_help: false })] });
  const run = parser.add_subparsers().add_parser('run');
  run.add_argument('x', { type: (text) => refusal(parserWith([]), text) });
  expect(run.format_help()).toContain('«show this help message and exit»');
  expect(parser.format_help().match(/options/g)).toHaveLength(1);
  expect(parser.parse_args(['run', 'a']).x).toBe('unrecognized arguments: a');
  expect(() => run.add_argument('-h')).toThrow(/^argument -h: conflicting option string: -h$/);
});

test('a schema holds it by reference, and none of its words', () => {
  const schema = parserWith([['-V', { action: 'version', version: '1' }]], { translate: marking }).to_schema();
  expect(schema).toEqual({
    schema_version: 1,
    prog: 'prog',
    translate: marking,
    arguments: { '-V': { action: 'version', version: '1' } },
  });
  expect(ArgumentParser.from_schema(schema).format_help()).toContain("«show program's version number and exit»");
  expect(() => new ArgumentParser({ translate: {} })).toThrow('translate must be an object with gettext(id)');
});

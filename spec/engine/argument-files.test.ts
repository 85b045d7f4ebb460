import { symlinkSync, truncateSync } from 'node:fs';
import { ArgumentParser } from 'argparse-typed';
import { describe, expect, test } from 'vitest';
import { bash, built, enter, execute, parserWith, refusal } from '../support/tools.js';

const parser = parserWith(
  [
    ['-n', '--name'],
    ['--pair', { nargs: 2 }],
    ['-j', '--jobs', { type: 'int' }],
    ['-v', '--verbose', { action: 'count' }],
    ['rest', { nargs: '*' }],
  ],
  { fromfile_prefix_chars: '@', argument_default: '==SUPPRESS==' },
);

function read(content, using = parser) {
  enter({ args: content });
  const result = using.try_parse_args(['@args']);
  return result.ok ? { ...result.args } : result.error.message;
}

const CLEAN = '--name\nJosé “€”\n-v\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', CLEAN],
  ['UTF-8 with a mark', `\ufeff${CLEAN}`],
  ['UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 LE without a mark', utf16(CLEAN)],
  ['UTF-16 BE without a mark', utf16(CLEAN).swap16()],
  ['Windows-1252', Buffer.from('--name\nJos\xe9 \x93\x80\x94\n-v\n', 'latin1')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['no final newline', CLEAN.trimEnd()],
])('a file saved as %s gives what the clean file gives', (_, content) => {
  expect(read(content)).toEqual({ name: 'José “€”', verbose: 1 });
});

test.each([
  ['Windows-1251', 'cceeede520c1f3e2e5e7e5'],
  ['GBK', 'c1d0b4eeb5c3b8eb'],
  ['Shift JIS', '8dae8ee2955c'],
  ['UTF-8 with a stray byte', '44c3a267eb'],
])('a file in %s is refused, not misread', (_, hex) => {
  expect(read(Buffer.concat([Buffer.from('--name\n'), Buffer.from(hex, 'hex')]))).toBe(
    "cannot read arguments from 'args': line 2 is in an unknown encoding; save the file as UTF-8",
  );
});

test('UTF-16 without a mark is recognized with little ASCII in it', () => {
  const rest = ['名前'.repeat(20), '値'.repeat(20)];
  expect(read(utf16(rest.join('\r\n')))).toEqual({ rest });
});

test('Western text with many accents is still Windows-1252', () => {
  const name = 'äöüÄÖÜß «été» ½ SÃO 20°±¼';
  expect(read(Buffer.from(`--name\n${name}`, 'latin1'))).toEqual({ name });
});

describe('blank lines and trailing spaces', () => {
  test.each([
    ['\n-v\n\n \t\nfile\n\n', { verbose: 1, rest: ['file'] }],
    ['--name\n\n-v', { name: '', verbose: 1 }],
    ['--na\n  \n', { name: '  ' }],
    ['-vn\n\n\n', { name: '', verbose: 1 }],
    ['--pair\na\n\n\nfile', { pair: ['a', ''], rest: ['file'] }],
    ['--name=x\n\n', { name: 'x' }],
    ['--verbose  \n-vv \n--name\t\nvalue  \nfile ', { verbose: 3, name: 'value  ', rest: ['file '] }],
    ['--name=value ', { name: 'value ' }],
    ['-- \n-v \n\n', { rest: ['-v '] }],
  ])('%j', (content, expected) => {
    expect(read(content)).toEqual(expected);
  });

  test("they follow a subcommand's options too", () => {
    const nested = ArgumentParser.from_schema({
      fromfile_prefix_chars: '@',
      arguments: { command: { subcommands: { run: { arguments: { '--tag': {} } } } } },
    });
    expect(read('\nrun\n\n--tag \n\n\n', nested)).toEqual({ command: 'run', tag: '' });
    expect(read('run\n--tag x', nested)).toMatch(/^unrecognized arguments: --tag x \(args, line 2: /);
  });

  test("a positional's value is no subcommand, and a remainder holds only values", () => {
    const parserOf = (args) => ArgumentParser.from_schema({ fromfile_prefix_chars: '@', arguments: args });
    expect(
      read('run\n--tag\n\nrun\n', parserOf({ name: {}, '--tag': {}, command: { subcommands: { run: {} } } })),
    ).toEqual({ name: 'run', tag: '', command: 'run' });
    expect(
      read('-v \ngrep\n-v \nfile', parserOf({ '-v': { action: 'count' }, tool: {}, rest: { nargs: '...' } })),
    ).toEqual({ v: 1, tool: 'grep', rest: ['-v ', 'file'] });
  });

  test('an override sees every line untouched', () => {
    const seen = [];
    class Watching extends ArgumentParser {
      convert_arg_line_to_args(line) {
        seen.push(line);
        return [];
      }
    }
    expect(read('\ufeff-h  \r\n\r\n \r\n', new Watching({ fromfile_prefix_chars: '@' }))).toEqual({});
    expect(seen).toEqual(['-h  ', '', ' ']);
  });
});

test('an option and its value on one line stay one argument, and a failure says so', () => {
  expect(read('--jobs 4')).toEqual({ rest: ['--jobs 4'] });
  expect(
    read('-v\n--jobs 4', parserWith([['--jobs'], ['-v', { action: 'count' }]], { fromfile_prefix_chars: '@' })),
  ).toBe(
    "unrecognized arguments: --jobs 4 (args, line 2: each line is one argument, so '--jobs 4' needs '=' or a line break after the option)",
  );
  expect(refusal(parser, '--nope')).toBe('unrecognized arguments: --nope');
});

test('a file that cannot be read is a usage error that names the path and the cause', () => {
  enter({ 'folder/file': '', image: Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d, 0xff]) });
  expect(refusal(parser, '@gone')).toBe("[Errno 2] No such file or directory: 'gone'");
  expect(refusal(parser, '@folder')).toBe("[Errno 21] Is a directory: 'folder'");
  expect(refusal(parser, '@image')).toBe("cannot read arguments from 'image': it is a binary file, not text");
});

test('pipes work', () => {
  enter({
    'echo.mjs': `import { ArgumentParser } from ${built()}; console.log(new ArgumentParser({ fromfile_prefix_chars: '@' }).parse_known_args()[1].join());`,
  });
  expect(bash('(echo a; sleep 0.3; echo b) | node echo.mjs @/dev/stdin @<(echo c)').stdout).toBe('a,b,c\n');
  expect(execute(process.execPath, ['echo.mjs', '@/dev/stdin'], { input: 'd\ne' }).stdout).toBe('d,e\n');
});

describe('cycles and limits', () => {
  const chain = (count, content) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, content(index)]));

  test('a file that includes itself is refused, by whatever name', () => {
    enter({ a: '@b', b: '@link', twice: '@leaf\n@leaf', leaf: '-v' });
    symlinkSync('a', 'link');
    expect(refusal(parser, '@a')).toBe("argument file includes itself: 'a' -> 'b' -> 'link'");
    expect(parser.parse_args(['@twice']).verbose).toBe(2);
  });

  test('32 levels are read, and no more', () => {
    enter(chain(33, (index) => (index === 32 ? '-v' : `@f${index + 1}`)));
    expect(parser.parse_args(['@f1']).verbose).toBe(1);
    expect(refusal(parser, '@f0')).toBe("cannot expand 'f0': argument files are limited to 32 levels");
  });

  test('endless and exploding input is refused', () => {
    enter({
      ...chain(10, (index) => (index === 9 ? 'x\n' : `@f${index + 1}\n`.repeat(10))),
      large: '',
      lines: '\n'.repeat(4_000_001),
      wide: 'x'.repeat(2 ** 20),
      many: '@wide\n'.repeat(65),
    });
    truncateSync('large', 2 ** 26 + 1);
    expect(refusal(parser, '@f0')).toMatch('limited to 100,000 inclusions');
    expect(refusal(parser, '@lines')).toMatch('limited to 4,000,000 lines');
    for (const path of ['/dev/zero', 'large', 'many'])
      expect(refusal(parser, `@${path}`)).toBe(`cannot expand '${path}': argument files are limited to 64 MiB in all`);
  });
});

test('the largest file that the limits allow is read in a heap of 512 MB', () => {
  // One wide character doubles the size of the decoded text, and an attached value is a second string.
  const lines = Array.from({ length: 4_000_000 }, (_, index) => (index ? `-t${`${index}`.padStart(13, '0')}` : '-t名'));
  enter({
    args: lines.join('\n'),
    'main.mjs': `import { ArgumentParser } from ${built()};
      const parser = new ArgumentParser({ fromfile_prefix_chars: '@' });
      parser.add_argument('-t', { action: 'append' });
      console.log(parser.parse_args().t.at(-1));`,
  });
  expect(execute(process.execPath, ['--max-old-space-size=512', 'main.mjs', '@args'])).toMatchObject({
    stdout: '0000003999999\n',
    status: 0,
  });
});

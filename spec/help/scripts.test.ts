import { HelpFormatter, RawTextHelpFormatter } from 'argparse-typed';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { describe, expect, test, vi } from 'vitest';
import { parserWith } from '../support/tools.js';

const wrap = (text, width) => new HelpFormatter({ prog: '' })._split_lines(text, width);
const graphemes = (text) => Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

describe('help in any script', () => {
  const CALLS = [
    ['--名前', { help: '→ユーザーの名前を指定します。省略すると環境変数の値が使われます。' }],
    ['--cafe\u0301', { help: '→e\u0301te\u0301 '.repeat(12).replaceAll(' →', ' ') }],
    ['--emoji', { metavar: '🎉', help: `→${'👨‍👩‍👧🇯🇵👍🏽'.repeat(9)}` }],
    ['--plain', { help: '→plain' }],
  ];

  test.each([44, 60, 80])('columns line up and no line passes the width, at %d columns', (columns) => {
    vi.stubEnv('COLUMNS', String(columns));
    const lines = parserWith(CALLS, { prog: '道具', description: '説明'.repeat(50) })
      .format_help()
      .split('\n');
    const starts = lines.filter((line) => line.includes('→')).map((line) => stringWidth(line.split('→')[0]));
    expect(starts).toEqual([17, 17, 17, 17]);
    expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(columns - 2);
  });

  test('every character that is wide is measured as string-width measures it, in a run of its kind too', () => {
    const measure = (dest) => {
      const formatter = new HelpFormatter({ prog: '', width: 80, color: false });
      formatter.add_argument({ option_strings: [], dest });
      return formatter._action_max_length;
    };
    const range = (from, to) => Array.from({ length: to - from }, (_, offset) => String.fromCodePoint(from + offset));
    const characters = [...range(0x2600, 0xd7b0), ...range(0xff00, 0xfff0), ...range(0x1f300, 0x1f700)];
    const runs = characters.map((character) => `a${character}${character}`);
    expect(runs.filter((run) => measure(run) !== stringWidth(run))).toEqual([]);
  });

  test('usage lines up under the first option', () => {
    vi.stubEnv('COLUMNS', '40');
    expect(parserWith(CALLS, { prog: '道具' }).format_usage()).toBe(
      'usage: 道具 [-h] [--名前 名前]\n            [--cafe\u0301 CAFE\u0301] [--emoji 🎉]\n            [--plain PLAIN]\n',
    );
  });

  test('wrapping cuts no grapheme and loses none', () => {
    const text = fc.array(fc.constantFrom('名', 'a', 'e\u0301', '👨‍👩‍👧', '🇯🇵', '❤️', '한', 'कि', '-', ' '), {
      maxLength: 60,
      size: 'max',
    });
    const holds = fc.property(text, fc.integer({ min: 2, max: 20 }), (pieces, width) => {
      const lines = wrap(pieces.join(''), width);
      expect(lines.flatMap(graphemes).filter((piece) => piece !== ' ')).toEqual(
        pieces.filter((piece) => piece !== ' '),
      );
      for (const line of lines) expect(stringWidth(line)).toBeLessThanOrEqual(width);
    });
    fc.assert(holds, { seed: 314, numRuns: 500 });
    expect(wrap('名前', 1)).toEqual(['名', '前']);
  });
});

describe('help with colours and links', () => {
  const [RED, PLAIN] = ['\x1b[31m', '\x1b[39m'];
  const link = (url) => `\x1b]8;;${url}\x07`;

  test('wraps where its visible text would', () => {
    const text = fc.array(
      fc.constantFrom('word', 'well-known', ' ', ' ', '\n', RED, PLAIN, link('https://example.com/a-b c'), link('')),
      { maxLength: 30, size: 'max' },
    );
    const holds = fc.property(text, fc.integer({ min: 3, max: 20 }), (pieces, width) => {
      const visible = (line) => line.replace(/\x1b\[\d+m|\x1b\].*?\x07/g, '');
      expect(wrap(pieces.join(''), width).map(visible)).toEqual(wrap(visible(pieces.join('')), width));
    });
    fc.assert(holds, { seed: 314, numRuns: 1000 });
  });

  test('blinking and curly underlines are closed too', () => {
    const text = parserWith([
      ['-a', { help: '\x1b[5mon' }],
      ['-b', { help: '\x1b[4:3mon' }],
      ['-c', { help: '\x1b[5mon\x1b[0m' }],
    ]).format_help();
    expect(text).toMatch(/on\x1b\[25m\n.*on\x1b\[24m\n.*on\x1b\[0m\n$/);
  });

  test.each([
    [HelpFormatter, ' '],
    [RawTextHelpFormatter, '\n'],
  ])("no style bleeds into the next line's flags", (formatter_class, gap) => {
    vi.stubEnv('COLUMNS', '30');
    const help = `${RED}${link('https://example.com')}never_closed${gap}style_here`;
    const text = parserWith([['-a', { help }], ['-b']], { formatter_class, add_help: false }).format_help();
    const [open, close] = [RED + link('https://example.com'), link('') + PLAIN];
    expect(text).toContain(`  -a A  ${open}never_closed${close}\n        ${open}style_here${close}\n  -b B\n`);
  });
});

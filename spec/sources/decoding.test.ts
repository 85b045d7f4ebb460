import { expect, test } from 'vitest';
import { enter, parserWith } from '../support/tools.js';
import { answer } from './support.js';

function read(content) {
  enter({ args: content });
  return answer(parserWith([['words', { nargs: '*' }]], { fromfile_prefix_chars: '@' }), '@args');
}

test.each([
  'name\0\n',
  'names\0\nab\n',
  'one\ntwo!\0\n',
  'abc\n\0def',
  'first!\0\nsecond\0\n',
  'José\0\nand more\n',
  'Grüßen\0\n',
])('%j is a binary file, in any narrow encoding', (text) => {
  for (const encoding of ['utf8', 'latin1']) {
    for (const padding of ['', 'x', 'xx', 'xxx'])
      expect(read(Buffer.from(text + padding, encoding))).toBe(
        "cannot read arguments from 'args': it is a binary file, not text",
      );
  }
});

test('UTF-16 without a mark is still known by its line ends alone', () => {
  const words = ['こんにちは世界', '上海と東京の天気'];
  const bytes = Buffer.from(`${words.join('\n')}\n`, 'utf16le');
  expect([read(bytes), read(Buffer.from(bytes).swap16())]).toEqual([{ words }, { words }]);
});

test('Japanese and Korean code pages are refused, while Western punctuation is not', () => {
  // テスト and 閑犬表 in Shift JIS, and 꿸꼼색 in code page 949
  for (const hex of ['836583588367', '8ad58ca2955c', 'b2eab2c4bbf6'])
    expect(read(Buffer.from(hex, 'hex'))).toMatch('unknown encoding');
  const western = Buffer.from('\x93a\x94\x97\x93b\x94\x85 \x8cuvre \x83/2', 'latin1');
  expect(read(western)).toEqual({ words: ['“a”—“b”… Œuvre ƒ/2'] });
});

test.each([
  ['Michał Wałęsa, Łódź', 'cp1250', '4d69636861b3205761b3ea73612c20a3f3649f'],
  ['Wałęsa', 'cp1250', '5761b3ea7361'],
  ['Łódź', 'cp1250', 'a3f3649f'],
  ['Dąbrowski', 'cp1250', '44b962726f77736b69'],
  ['Bożena', 'cp1250', '426fbf656e61'],
  ['Żubr', 'cp1250', 'af756272'],
  ['wartość', 'cp1250', '776172746f9ce6'],
  ['veľký', 'cp1250', '7665be6bfd'],
  ['Košice', 'iso8859-2', '4b6fb9696365'],
  ['Привет', 'cp1251', 'cff0e8e2e5f2'],
])('%s in %s is refused', (_text, _encoding, hex) => {
  expect(read(Buffer.from(hex, 'hex'))).toMatch('unknown encoding');
});

test.each([
  '5 m³/h, 3 Nm³h, kg/m²s, x³y, note¹ and ¹note, 1¼in',
  'l´été, col·lecció, nºs, 1ªed, N°x, 10µm, mean±sd, a×b, Intel®Core',
  'Hola¿qué tal? ¡Sí!',
  'pa£sword, £bn, US£5',
  'Þýðing, Óþýðanlegt, päättää, ÄÖÜäöüß',
])('%s is Western', (text) => {
  expect(read(Buffer.from(text, 'latin1'))).toEqual({ words: [text] });
});

import { env } from 'argparse-typed/sources';
import { describe, expect, test } from 'vitest';
import { answer, parserOf, xFrom } from './support.js';

const LIST = { nargs: '*' };
const fromVariable = (X, options = LIST) => answer(parserOf({ '--x': options }, env({ environment: { X } })));
const fromIni = (text) => xFrom('a.ini', `x = ${text.replaceAll('\n', '\n  ')}`, LIST);

describe('a list in brackets without quotes', () => {
  test.each([
    ['[a, b]', ['a', 'b']],
    ['[a]', ['a']],
    ['[my-app]', ['my-app']],
    ['[ a b ,c, ]', ['a b', 'c']],
    ['[\na,\nb,\n]', ['a', 'b']],
    ['[\na\nb\n]', ['a', 'b']],
    ['[a, b,\nc]', ['a', 'b', 'c']],
    ['[https://a.example, #fff, 01]', ['https://a.example', '#fff', '01']],
    ['[[::1]:80, b[0]]', ['[::1]:80', 'b[0]']],
    ['[::1, ::2]', ['::1', '::2']],
    ['[::1],[::2]', ['[::1]', '[::2]']],
    ['[::1]', ['[::1]']],
    ['[a-z0-9]', ['[a-z0-9]']],
    ['[ab]*.[ch]', ['[ab]*.[ch]']],
  ])('%j', (text, x) => {
    expect([fromVariable(text), fromIni(text)]).toEqual([{ x }, x]);
  });

  test.each(['[a, b', '[a, b] # note', '[a, "b, c"]', '[[a, b], [c]]', '[a, b], [c]', '[a, # note\nb]', '[{a: 1}]'])(
    '%j is refused',
    (text) => {
      for (const result of [fromVariable(text), fromIni(text)]) expect(result).toMatch('a list in brackets must be');
    },
  );

  test('is converted, and is text to an argument that takes one value', () => {
    expect(fromVariable('[01, 02]', { action: 'append', type: 'int' })).toEqual({ x: [1, 2] });
    expect(fromVariable('[a, b]', {})).toEqual({ x: '[a, b]' });
  });

  test('may close at the margin of an INI file', () => {
    expect(xFrom('a.ini', 'x = [\n  a,\n  b\n]\n', LIST)).toEqual(['a', 'b']);
  });
});

// `argparse-typed/text`, compared with Python's own modules on random input.
import { dedent, fill, get_close_matches, repr, wrap } from 'argparse-typed/text';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from './oracle/cpython.js';
import { expectSame, sample, textOf } from './oracle/samples.js';

const orNull = (work) => (input) => {
  try {
    return work(input);
  } catch {
    return null;
  }
};

test("wrap and fill, with textwrap's options", () => {
  const options = fc.record(
    {
      width: fc.integer({ min: 4, max: 30 }),
      initial_indent: fc.constantFrom('', '* ', '   '),
      subsequent_indent: fc.constantFrom('', '  '),
      expand_tabs: fc.boolean(),
      tabsize: fc.constantFrom(0, 2, 8),
      replace_whitespace: fc.boolean(),
      fix_sentence_endings: fc.boolean(),
      break_long_words: fc.boolean(),
      break_on_hyphens: fc.boolean(),
      drop_whitespace: fc.boolean(),
      max_lines: fc.integer({ min: 1, max: 4 }),
      placeholder: fc.constantFrom('…', ' ...', ''),
    },
    { requiredKeys: ['width'] },
  );
  const text = textOf([...'aB.!"-é', ' ', ' ', ' ', '  ', '\n', '\t', '--', 'word', 'end.', 'well-known'], 30);
  const inputs = sample(fc.tuple(text, options), 20_000);
  const theirs = evaluate('[textwrap.wrap(x[0], **x[1]), textwrap.fill(x[0], **x[1])]', inputs, 'import textwrap');
  expectSame(
    inputs,
    orNull(([words, { width, ...rest }]) => [wrap(words, width, rest), fill(words, { width, ...rest })]),
    theirs,
  );
});

test('dedent', () => {
  const inputs = sample(textOf(['a', ' ', '  ', '\t', '\n', '\n  ', '\r\n'], 15));
  expectSame(inputs, dedent, evaluate('textwrap.dedent(x)', inputs, 'import textwrap'));
});

test('get_close_matches', () => {
  const word = textOf([...'abcd'], 6);
  const inputs = sample(
    fc.tuple(word, fc.array(word), fc.integer({ min: 0, max: 4 }), fc.constantFrom(0, 0.4, 0.6, 1, 2)),
  );
  const theirs = evaluate('difflib.get_close_matches(*x)', inputs, 'import difflib');
  expectSame(
    inputs,
    orNull((input) => get_close_matches(...input)),
    theirs,
  );
});

test('the defaults, terminal columns, and refusals', () => {
  expect(wrap('word '.repeat(15)).map((line) => line.length)).toEqual([69, 4]);
  expect(wrap('名前 名前 名前', 9)).toEqual(['名前 名前', '名前']);
  expect(() => get_close_matches('a', [1])).toThrow('get_close_matches: expected a string, not 1');
  expect(get_close_matches('appel', ['ape', 'apple', 'peach'], { n: 1 })).toEqual(['apple']);
  expect(repr(["it's", undefined, true])).toBe(`["it's", None, True]`);
  expect(() => wrap('a', { widht: 1 })).toThrow("unknown option 'widht', maybe you meant 'width'?");
  expect(() => fill('a', 0)).toThrow('invalid width 0');
  expect(() => dedent(undefined)).toThrow('expected a string');
});

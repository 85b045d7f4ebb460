// The pieces of Python that argparse leans on, compared with the real ones on random input.
import { ArgumentParser, HelpFormatter, Namespace } from 'argparse-typed';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parserWith } from '../spec/support/tools.js';
import { answer, build } from './differential/run.js';
import { evaluate, runCase } from './oracle/cpython.js';
import { expectSame, sample, textOf } from './oracle/samples.js';

test.each([
  ['ASCII', [...'aab_1.,!"', '-', '-', '--', ' ', ' ', '\n', 'word', 'well-known']],
  ['other narrow', [...'aéж²٣_.', '-', '-', '--', ' ', '\u00a0', '\x1c', '\x85', 'слово', '—']],
])('wrapping %s text', (_, pieces) => {
  const inputs = sample(fc.tuple(textOf(pieces, 40), fc.integer({ min: 1, max: 25 })), 10_000);
  const formatter = new HelpFormatter({ prog: '' });
  expectSame(
    inputs,
    ([text, width]) => formatter._split_lines(text, width),
    evaluate("argparse.HelpFormatter('')._split_lines(*x)", inputs),
  );
});

test.each([
  ['int', 'str(int(x))'],
  ['bigint', 'str(int(x))'],
  ['float', 'repr(float(x))'],
])("the grammar of '%s'", (type, expression) => {
  const pieces = [
    ...'00179_.e-+ ',
    '１',
    '٣',
    '𝟗',
    '²',
    '\u00a0',
    '\x1c',
    '\ufeff',
    'inf',
    'Infinity',
    'NaN',
    '0x',
    'E',
  ];
  const inputs = sample(textOf(pieces, 5), 10_000);
  const parser = parserWith([['-x', { type, help: '%(default)s' }]]);
  function ours(text) {
    const result = parser.try_parse_args([`-x=${text}`]);
    parser.set_defaults({ x: result.args?.x });
    return result.ok ? parser._get_formatter()._expand_help(parser._actions[1]) : null;
  }
  expectSame(inputs, ours, evaluate(expression, inputs));
});

test('% formatting', () => {
  const format = fc
    .tuple(
      textOf([...'-+ #0'], 2),
      fc.constantFrom('', '1', '9'),
      fc.constantFrom('', '.', '.0', '.2', '.17'),
      fc.constantFrom(...'sradiuoxXeEfFgGcq'),
    )
    .map((parts) => `%(default)${parts.join('')}`);
  const floats = fc
    .oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.constantFrom(0.5, 2.5, 0.125, 1e16, 1e-5, 999999.5, 100, 1e22),
    )
    .map((value) => ['float', value.toExponential()]);
  const others = fc
    .constantFrom(0, 65, -255, 123456789, true, null, 'é', "it's", ['a', [1, null]])
    .map((value) => [null, value]);
  const inputs = sample(fc.tuple(format, fc.oneof(floats, others)), 10_000);
  function ours([help, [type, value]]) {
    try {
      const parser = new ArgumentParser();
      return parser
        ._get_formatter()
        ._expand_help(parser.add_argument('-x', { help, type, default: type ? Number(value) : value }));
    } catch {
      return null;
    }
  }
  expectSame(inputs, ours, evaluate("x[0] % {'default': float(x[1][1]) if x[1][0] else x[1][1]}", inputs));
});

test('repr of strings', () => {
  const inputs = sample(textOf([...'a\'"\\ \n\t\r\0\x7f\x85\xa0\xadé名😀\u200b\u2028\ue000\u{e0001}'], 5));
  expectSame(
    inputs,
    (x) => String(new Namespace({ x, [x]: 1 })),
    evaluate("str(argparse.Namespace(**{'x': x} | {x: 1}))", inputs),
  );
});

test('suggestions', () => {
  const word = fc.oneof(
    { weight: 30, arbitrary: textOf([...'abcd'], 8) },
    {
      weight: 1,
      arbitrary: textOf(
        [...'aaaaaaaabcdefghij'].map((letter) => letter.repeat(3)),
        100,
      ),
    },
  );
  const inputs = sample(fc.tuple(word, fc.array(word, { minLength: 1, maxLength: 4 }))).filter(
    ([typed, choices]) => !choices.includes(typed),
  );
  function ours([typed, choices]) {
    const { error } = parserWith([['x', { choices }]], { suggest_on_error: true }).try_parse_args([typed]);
    return error.message.match(/you meant '(\w*)'/)?.[1] ?? null;
  }
  expectSame(inputs, ours, evaluate('difflib.get_close_matches(*x, 1)[0]', inputs, 'import difflib'));
});

test('sharing values among many positionals', () => {
  const nargs = fc.array(fc.constantFrom(null, '?', '*', '+', 2, '...', 'A...', '==SUPPRESS=='), {
    minLength: 1,
    maxLength: 5,
  });
  const lines = fc.array(
    fc.array(fc.constantFrom('1', '2', '3', '4', '5', '-f', '-o', '-u', '--'), { maxLength: 9, size: 'max' }),
    { minLength: 10 },
  );
  for (const [counts, argvs] of sample(fc.tuple(nargs, lines), 800)) {
    const add = (name, kwargs) => ({ on: 0, call: 'add_argument', args: [name], kwargs });
    const testCase = {
      steps: [
        { on: null, call: 'ArgumentParser', args: [], kwargs: { prog: 'p', exit_on_error: false } },
        add('-f', { action: 'count' }),
        add('-o', { nargs: '?' }),
        ...counts.map((count, index) => add(`p${index}`, { nargs: count })),
      ],
      checks: argvs.map((argv, index) => ({
        on: 0,
        call: index % 4 ? 'parse_known_args' : 'parse_known_intermixed_args',
        argv,
      })),
      columns: 80,
      color: false,
    };
    const [parser] = build(testCase);
    expect(
      testCase.checks.map((check) => answer(parser, check)),
      JSON.stringify([counts, argvs]),
    ).toEqual(runCase(testCase).answers);
  }
});

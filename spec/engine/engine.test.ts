import { ArgumentParser, SUPPRESS } from 'argparse-typed';
import { describe, expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test("a user's text is echoed as typed", () => {
  const parser = parserWith([['-n', { type: 'int' }], ['-c', { choices: ['%s'] }], ['-s']]);
  for (const typed of ['%s', '$&', '%(prog)s', '$`', SUPPRESS]) {
    expect(parser.try_parse_args([typed]).output).toContain(`error: unrecognized arguments: ${typed}\n`);
    expect(refusal(parser, '-n', typed)).toBe(`argument -n: invalid int value: '${typed}'`);
    expect(parsed(parser, '-s', typed).s).toBe(typed);
  }
});

test('a parse changes neither a default, nor argv, nor an earlier result', () => {
  const fallback = Object.freeze(times(20, String));
  const parser = parserWith([
    ['-a', { action: 'append', default: fallback }],
    ['-e', { action: 'extend', nargs: '+', default: fallback }],
    ['rest', { nargs: '*' }],
  ]);
  const argv = Object.freeze(['-a', 'x', '-a', 'y', '-e', 'z', '--', 'r']);
  const first = parser.parse_args(argv);
  expect({ ...first }).toEqual({ a: [...fallback, 'x', 'y'], e: [...fallback, 'z'], rest: ['r'] });
  const earlier = first.a;
  expect(parser.parse_args(argv, first).a).toHaveLength(24);
  expect(earlier).toHaveLength(22);
});

test('a value equal to the default of another argument with its dest is not converted', () => {
  const parser = parserWith([
    ['-n', { dest: 'x', type: 'int', default: '12' }],
    ['-s', { dest: 'x' }],
  ]);
  expect([parsed(parser), parsed(parser, '-s', '12')]).toEqual([{ x: 12 }, { x: '12' }]);
});

test('a cluster may hold any character', () => {
  expect(parsed(parserWith([['-😀', { action: 'count' }], ['-é']]), '-😀😀é😀')).toEqual({ '😀': 2, é: '😀' });
});

test('abbreviations give the same answers once there are enough to index them', () => {
  const parser = parserWith([['--zeta'], ['--zero'], ['-z'], ['-zap'], ['--all', { action: 'count' }]]);
  const many = times(2000, () => '--al');
  expect(parsed(parser, ...many, '--zet=1', '-z2')).toMatchObject({ all: 2000, zeta: '1', z: '2' });
  expect(refusal(parser, ...many, '--ze')).toBe('ambiguous option: --ze could match --zeta, --zero');
  expect(refusal(parser, ...many, '-za')).toBe('ambiguous option: -za could match -z, -zap');
});

test('what is not a list of strings is refused', () => {
  expect(() => parserWith([]).parse_args(['a', 1])).toThrow('argument 1 must be a string, not 1');
  expect(() => parserWith([]).parse_args({ args: [] })).toThrow('must be an array of strings');
});

// These would overflow the stack, or not end in a lifetime, if the engine spread, copied or backtracked.
describe('at scale', () => {
  const MILLION = 1_000_000;

  test('a million arguments', () => {
    const parser = parserWith([
      ['-a', { action: 'append' }],
      ['-e', { action: 'extend', nargs: '+' }],
      ['-v', { action: 'count' }],
      ['rest', { nargs: '*' }],
    ]);
    const words = times(MILLION, () => 'x');
    expect(parser.parse_args(words).rest).toHaveLength(MILLION);
    expect(parser.parse_args(times(MILLION, () => '-ax')).a).toHaveLength(MILLION);
    expect(parser.parse_args(['-e', ...words]).e).toHaveLength(MILLION);
    expect(parser.parse_args([`-${'v'.repeat(MILLION)}`]).v).toBe(MILLION);
    expect(parser.parse_intermixed_args(times(MILLION, (index) => (index % 2 ? '-v' : 'x'))).rest).toHaveLength(
      MILLION / 2,
    );
  });

  test('a million unknown options after a subcommand', () => {
    const parser = new ArgumentParser();
    parser.add_subparsers().add_parser('run');
    expect(parser.parse_known_args(['run', ...times(MILLION, () => '--x')])[1]).toHaveLength(MILLION);
  });

  test("40 positionals with nargs '*'", () => {
    const parser = parserWith([...times(40, (index) => [`p${index}`, { nargs: '*' }]), ['last', { nargs: 200 }]]);
    expect(refusal(parser, ...times(199, String))).toBe('the following arguments are required: last');
    expect(parsed(parser, ...times(202, String))).toMatchObject({ p0: ['0', '1'], p39: [] });
  });
});

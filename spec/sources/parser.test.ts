import { Action, ArgumentParser, SUPPRESS } from 'argparse-typed';
import { constant, DEFAULT, define_source, env, PASSED, source_of, values } from 'argparse-typed/sources';
import { describe, expect, test, vi } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

const app = (environment) => env({ prefix: 'app', environment });
const one = (options, value, name = '--x') => parserWith([[name, options]], { sources: [values({ x: value })] });

describe('order', () => {
  const port = (sources, ...argv) => {
    const args = parserWith([['--port', { type: 'int', default: '80' }]], { sources }).parse_args(argv);
    return [args.port, source_of(args, 'port').source];
  };
  const ONE = app({ APP_PORT: '1' });

  test('is command line, sources, default', () => {
    expect(port([ONE, constant(2)], '--port=3')).toEqual([3, 'passed']);
    expect(port([ONE, constant(2)])).toEqual([1, 'env']);
    expect(port([app({}), constant(2)])).toEqual([2, 'constant']);
    expect(port([app({})])).toEqual([80, 'default']);
  });

  test('markers give any other', () => {
    expect(port([ONE, PASSED], '--port=3')).toEqual([1, 'env']);
    expect(port([app({}), PASSED, constant(2)], '--port=3')).toEqual([3, 'passed']);
    expect(port([DEFAULT, ONE])).toEqual([80, 'default']);
    expect(port([DEFAULT, PASSED], '--port=3')).toEqual([80, 'default']);
  });

  test("0, false and '' are values", () => {
    const calls = [['-a', { type: 'int' }], ['-b', { action: 'store_false' }], ['-c']];
    expect(parsed(parserWith(calls, { sources: [values({ a: 0, b: false, c: '' }), constant('1')] }))).toEqual({
      a: 0,
      b: false,
      c: '',
    });
  });
});

describe('env', () => {
  test('names variables after dests, unless told otherwise', () => {
    vi.stubEnv('APP_DRY_RUN', 'yes');
    vi.stubEnv('OTHER', 'other');
    for (const name of ['APP_B', 'APP_C']) vi.stubEnv(name, 'secret');
    const parser = parserWith(
      [
        ['--dry-run', { action: 'store_true' }],
        ['-a', { env: 'OTHER', help: 'an a' }],
        ['-b', { env: false }],
        ['-c', { sources: false }],
      ],
      { sources: [env({ prefix: 'app' }), values({ b: 'b', c: 'c' })] },
    );
    const args = parser.parse_args([]);
    expect({ ...args }).toEqual({ dry_run: true, a: 'other', b: 'b', c: undefined });
    expect(source_of(args, 'a')).toEqual({ source: 'env', location: 'environment variable OTHER' });
    expect(parser.format_help()).toContain(
      'and exit\n  --dry-run   [env: APP_DRY_RUN]\n  -a A        an a [env: OTHER]\n  -b B\n  -c C\n',
    );
  });

  test('a NO_ variable on a negative flag means that flag', () => {
    const colorWith = (name, value) =>
      parsed(
        parserWith([['--no-color', { action: 'store_false', dest: 'color', env: name }]], {
          sources: [app({ [name ?? 'APP_COLOR']: value })],
        }),
      ).color;
    expect([
      colorWith('NO_COLOR', '1'),
      colorWith('APP_NO_COLOR', '0'),
      colorWith('COLOR', '0'),
      colorWith(undefined, '0'),
    ]).toEqual([false, true, false, false]);
  });

  test('flags that share a dest each answer to their own variable', () => {
    const calls = ['loud', 'quiet'].map((name) => [
      `--${name}`,
      { action: 'store_const', const: name, dest: 'level', env: name.toUpperCase() },
    ]);
    const levelWith = (environment) =>
      parsed(parserWith(calls, { sources: [app(environment), values({ level: 'loud' })] })).level;
    expect([levelWith({ QUIET: '1' }), levelWith({ LOUD: 'no', QUIET: 'yes' }), levelWith({ QUIET: 'no' })]).toEqual([
      'quiet',
      'quiet',
      'loud',
    ]);
  });

  test('needs no prefix', () => {
    expect(parsed(parserWith([['--logLevel']], { sources: [env({ environment: { LOG_LEVEL: 'x' } })] }))).toEqual({
      logLevel: 'x',
    });
  });
});

describe('a sourced value', () => {
  class Doubling extends Action {
    call(_parser, namespace, value) {
      namespace[this.dest] = value.length === 0 ? 'called' : value + value;
    }
  }

  test.each([
    [{ type: 'float', choices: [1.5] }, '1.5', 1.5],
    [{}, 12, '12'],
    [{ nargs: '+' }, new Set('ab'), ['a', 'b']],
    [{ default: { a: 1 } }, { b: 2 }, { b: 2 }],
    [{}, 'a,b', 'a,b'],
    [{ type: JSON.parse }, { a: [1] }, { a: [1] }],
    [{ nargs: '+', type: 'int' }, '1, 2', [1, 2]],
    [{ nargs: '*', default: ['d'] }, '', []],
    [{ nargs: 2 }, ['a,b', 'c'], ['a,b', 'c']],
    [{ action: 'append', default: ['d'] }, 'a,b', ['a', 'b']],
    [
      { action: 'append', nargs: 2, type: 'int' },
      [
        [1, 2],
        [3, 4],
      ],
      [
        [1, 2],
        [3, 4],
      ],
    ],
    [{ action: 'extend', nargs: '+' }, 'a,b', ['a', 'b']],
    [{ action: 'count', default: 5 }, '2', 2],
    [{ action: 'store_const', const: 'c' }, 'on', 'c'],
    [{ action: 'store_const', const: 'c', default: 'd' }, 'off', 'd'],
    [{ action: 'boolean_optional' }, 'No', false],
    [{ action: Doubling }, 'a', 'aa'],
    [{ action: Doubling, nargs: 0 }, true, 'called'],
    [{ required: true }, 'a', 'a'],
    [{ default: SUPPRESS }, 'a', 'a'],
    ...['yes', 'TRUE', 'On', '1'].map((word) => [{ action: 'store_true' }, word, true]),
    ...['NO', 'false', 'oFF', '0'].map((word) => [{ action: 'store_true' }, word, false]),
  ])('%j takes %j', (options, value, x) => {
    expect(parsed(one(options, value))).toEqual({ x });
  });

  test.each([
    [{ type: 'int' }, 'x', "invalid int value: 'x'"],
    [{ choices: ['a'] }, 'b', "invalid choice: 'b' (choose from 'a')"],
    [{ nargs: 2 }, 'a', 'expected 2 values, not 1'],
    [{ nargs: '+' }, [], 'expected at least 1 value, not 0'],
    [{}, ['a'], "expected one value, not ['a']"],
    [{}, new Map(), 'expected one value, not {}'],
    [{ action: 'count' }, 'many', "invalid count value: 'many'"],
    [{ action: 'store_true' }, 'maybe', "invalid flag value: 'maybe' (choose from yes/no, true/false, on/off, 1/0)"],
  ])('%j refuses %j, and says where it came from', (options, value, message) => {
    expect(refusal(one(options, value))).toBe(`argument --x: ${message} (from key x in values())`);
  });

  test('that switches a constant off gives nothing', () => {
    expect(refusal(one({ action: 'store_const', const: 1, required: true }, 'no'))).toBe(
      'the following arguments are required: --x',
    );
    expect(parsed(one({ action: 'store_const', const: 1, default: SUPPRESS }, 'no'))).toStrictEqual({});
  });

  test('fills a positional', () => {
    expect([parsed(one({}, 'a', 'x')), parsed(one({ nargs: '?', default: 'd' }, 'a', 'x'))]).toEqual([
      { x: 'a' },
      { x: 'a' },
    ]);
  });

  test('is not looked at when the command line replaces it', () => {
    expect(parsed(one({ action: 'append', type: 'int' }, 'junk'), '--x=1')).toEqual({ x: [1] });
  });

  test('picks among constants that share a dest', () => {
    const calls = ['json', 'csv'].map((name) => [`--${name}`, { action: 'store_const', const: name, dest: 'format' }]);
    expect(parsed(parserWith(calls, { sources: [constant('csv')] }))).toEqual({ format: 'csv' });
    expect(refusal(parserWith(calls, { sources: [constant('xml')] }))).toMatch(
      "invalid choice: 'xml' (choose from 'json', 'csv')",
    );
  });
});

describe('exclusive groups', () => {
  const exclusive = (...sources) =>
    ArgumentParser.from_schema({
      sources,
      groups: { one: { exclusive: true, required: true } },
      arguments: { '--json': { action: 'store_true', group: 'one' }, '--csv': { action: 'store_true', group: 'one' } },
    });

  test("the command line's member wins, then the stronger source's", () => {
    expect(parsed(exclusive(app({ APP_JSON: '1' }), PASSED), '--csv')).toEqual({ json: false, csv: true });
    expect(parsed(exclusive(app({ APP_CSV: '1' }), values({ json: true })))).toEqual({ json: false, csv: true });
  });

  test('a flag that is off chooses nothing, and two from one source conflict', () => {
    expect(parsed(exclusive(app({ APP_JSON: 'no', APP_CSV: 'yes' })))).toEqual({ json: false, csv: true });
    expect(refusal(exclusive(app({ APP_JSON: 'no' })))).toBe('one of the arguments --json --csv is required');
    expect(refusal(exclusive(app({ APP_JSON: '1', APP_CSV: '1' })))).toBe(
      'argument --csv: not allowed with argument --json (from environment variable APP_CSV)',
    );
  });
});

describe('subcommands', () => {
  const parser = ArgumentParser.from_schema({
    sources: [app({ APP_LEVEL: 'env' }), values({ prune: { keep: 3 } })],
    arguments: {
      '--level': {},
      command: {
        subcommands: {
          prune: { aliases: ['p'], arguments: { '--keep': { type: 'int', required: true }, '--level': {} } },
        },
      },
    },
  });

  test('inherit sources, and read their own section under any alias', () => {
    const args = parser.parse_args(['p']);
    expect({ ...args }).toEqual({ level: 'env', command: 'p', keep: 3 });
    expect(['level', 'command', 'keep', 'nope'].map((dest) => source_of(args, dest)?.source)).toEqual([
      'env',
      'passed',
      'values',
      undefined,
    ]);
    expect(parser.try_parse_args(['p', '-h']).output).toContain('[env: APP_KEEP]');
  });

  test.each([['--level typed prune'], ['prune --level typed']])('%s outranks a source', (line) => {
    const args = parser.parse_args(line.split(' '));
    expect([args.level, source_of(args, 'level')]).toEqual(['typed', { source: 'passed' }]);
  });
});

test('a source of your own', () => {
  const vault = define_source({
    name: 'vault',
    get: ({ dest }, scope) => (dest === 'token' ? `for ${scope.value('user')}` : undefined),
  });
  const parser = parserWith([['--token'], ['--user']], { sources: [vault, app({ APP_USER: 'ann' })] });
  expect(parsed(parser)).toEqual({ token: 'for ann', user: 'ann' });
  expect(() => new ArgumentParser({ sources: [{ name: 'bare', get() {} }] })).toThrow('define_source');
  expect(() => source_of(parserWith([]).parse_args([]), 'x')).toThrow('a parser that has sources');
});

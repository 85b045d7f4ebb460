import { ArgumentParser } from 'argparse-typed';
import {
  config_file,
  constant,
  define_source,
  env,
  PASSED,
  resolve_args,
  source_of,
  values,
} from 'argparse-typed/sources';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { enter } from '../support/tools.js';
import { answer, parserOf } from './support.js';

const variables = (environment, file) => env({ environment, file });
const xWith = (options, X, ...weaker) => {
  const result = answer(parserOf({ '--x': options }, variables({ X }), ...weaker));
  return typeof result === 'string' ? result : result.x;
};

describe('an empty variable', () => {
  test.each([
    [{ type: 'int' }, '1', 1],
    [{ type: z.coerce.number() }, '1', 1],
    [{ type: 'bool' }, 'on', true],
    [{ type: URL }, 'a:b', new URL('a:b')],
    [{ choices: ['a'] }, 'a', 'a'],
    [{ action: 'store_true' }, true, true],
    [{ action: 'count' }, 2, 2],
    [{ nargs: '+' }, 'a', ['a']],
  ])('is unset for %j', (options, weaker, x) => {
    expect(xWith(options, '', values({ x: weaker }))).toEqual(x);
  });

  test.each([
    [{}, ''],
    [{ type: z.string() }, ''],
    [{ choices: ['', 'a'] }, ''],
    [{ nargs: '*' }, []],
    [{ action: 'append' }, []],
  ])('is a value for %j', (options, x) => {
    expect(xWith(options, '', values({ x: 'a' }))).toEqual(x);
  });

  test('chooses nothing in an exclusive group', () => {
    const parser = ArgumentParser.from_schema({
      sources: [variables({ URL: '', FILE: 'f' })],
      groups: { input: { exclusive: true } },
      arguments: { '--url': { group: 'input' }, '--file': { group: 'input' } },
    });
    expect(answer(parser)).toEqual({ url: undefined, file: 'f' });
  });

  test('is read alike by resolve_args', () => {
    enter({ 'a.toml': 'port = 1' });
    const sources = [variables({ PORT: '', QUIET: '', HOST: '', CONFIG: '' }), config_file({ dest: 'config' })];
    const spec = { port: 80, quiet: false, host: 'h', config: 'a.toml' };
    expect(resolve_args(spec, {}, sources)).toEqual({ port: 1, quiet: false, host: '', config: 'a.toml' });
  });
});

describe('NO_COLOR is on whatever it holds, unless it is empty', () => {
  const own = { env: 'NO_COLOR' };
  const never = { action: 'store_const', const: 'never', dest: 'color', ...own };

  test.each([
    [{ '--no-color': { action: 'store_true' } }, true, false],
    [{ '--plain': { action: 'store_true', ...own } }, true, false],
    [{ '--no-color': { action: 'store_false', dest: 'color', ...own } }, false, true],
    [{ '--color': { action: 'boolean_optional', default: true, ...own } }, false, true],
    [{ '--color': { type: 'bool', default: true, ...own } }, false, true],
    [{ '--color': { choices: ['auto', 'never'], default: 'auto' }, '--no-color': never }, 'never', 'auto'],
  ])('%j', (args, on, off) => {
    const results = ['1', '0', 'false', 'please', ''].flatMap((NO_COLOR) =>
      Object.values(answer(parserOf(args, variables({ NO_COLOR })))),
    );
    expect(results).toEqual([on, on, on, on, off]);
  });

  test('in resolve_args', () => {
    expect(resolve_args({ color: { default: true, ...own } }, {}, [variables({ NO_COLOR: '0' })])).toEqual({
      color: false,
    });
  });
});

test.each([
  ['["a","b,c"]', { action: 'append' }, ['a', 'b,c']],
  [' [1, 2] ', { nargs: '+', type: z.number() }, [1, 2]],
  ['[["a", "b"], ["c", "d"]]', { action: 'append', nargs: 2 }, ['ab', 'cd'].map((pair) => [...pair])],
  ['[]', { nargs: '*', default: ['d'] }, []],
  ['[::1]:80,[a-z]', { nargs: '*' }, ['[::1]:80', '[a-z]']],
  ['["a"]', {}, '["a"]'],
  ["['a', 'b']", { nargs: '*' }, expect.stringContaining('a list in brackets must be JSON')],
  ['-O2,--,-h', { nargs: '+', allow_dash_values: true }, ['-O2', '--', '-h']],
  ['Off', { type: 'bool' }, false],
])('X=%s with %j', (text, options, x) => {
  expect(xWith(options, text)).toEqual(x);
});

test('env on an argument draws a warning if no source reads variables', () => {
  const warning = (...sources) => parserOf({ '--token': { env: 'TOKEN' } }, ...sources).try_parse_args([]).output;
  expect(warning(values({}))).toBe(
    'prog: warning: argument --token: TOKEN is never read, because the parser has no env() source\n',
  );
  expect(warning(values({}), variables({}))).toBeUndefined();
  const inherited = parserOf(
    { command: { subcommands: { up: { arguments: { '--token': { env: 'T' } } } } } },
    variables({}),
  );
  expect(inherited.try_parse_args(['up']).output).toBeUndefined();
});

test("a program's own source may read env without naming a variable", () => {
  const own = define_source({ name: 'own', get: (key) => ({ TOKEN: 'a' })[key.env] });
  const parse = (...sources) => parserOf({ '--token': { env: 'TOKEN' } }, ...sources).try_parse_args([]);
  expect([parse(own).args.token, parse(own).output]).toEqual(['a', undefined]);
  expect(parse(constant('b'), PASSED).output).toMatch('TOKEN is never read');
});

describe('a file of variables', () => {
  function read(content, options = {}, environment = {}) {
    enter({ '.env': content });
    const result = answer(parserOf({ '--x': options }, variables(environment, '.env')));
    return typeof result === 'string' ? result : result.x;
  }

  test.each([
    ['X=a b', 'a b'],
    ['# note\n\nOTHER\nexport X = a # note\n', 'a'],
    ['X=a#b=$c', 'a#b=$c'],
    ['X=#fff', '#fff'],
    ['X= # note', ''],
    ['X=\nY=b', ''],
    ['X: a', 'a'],
    ['X=a\nX=b', 'b'],
    ['X=" a # \\"b\\"\\n" # note', ' a # "b"\n'],
    ["X='a\\n\nY=b'\nZ=c", 'a\\n\nY=b'],
    ['X="{"a": 1}"', '{"a": 1}'],
    ['X=C:\\new', 'C:\\new'],
    [Buffer.from('\ufeffX=é\r\n', 'utf16le'), 'é'],
    ['Y=1\nX hunter2', ".env, line 2: expected 'NAME=value'"],
    ['\nX="hunter2\nY=1', '.env, line 2: a value that starts with a quote must end with it'],
  ])('%j', (content, x) => {
    expect(read(content)).toBe(x);
  });

  test('gives way to the environment, and is named as the place', () => {
    expect([read('X=1', { type: 'int' }, { X: '2' }), read('X=1', { type: 'int' }, { X: '' })]).toEqual([2, 1]);
    const args = parserOf({ '--x': {} }, env({ file: '.env' })).parse_args([]);
    expect([source_of(args, 'x'), process.env.X]).toEqual([
      { source: 'env', location: 'variable X in .env' },
      undefined,
    ]);
  });

  test.each([[{}], [{ '.env/bin/python': '' }]])('need not be there: %j', (files) => {
    enter(files);
    expect(answer(parserOf({ '--x': {} }, variables({}, '.env')))).toEqual({ x: undefined });
  });
});

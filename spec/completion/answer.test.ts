// What the program prints when a script asks for the candidates of a `complete` function.
import { add_completion } from 'argparse-typed/completion';
import { expect, test, vi } from 'vitest';
import { built, execute, folderWith, parserWith } from '../support/tools.js';

function ask(complete, variables = {}) {
  const parser = parserWith([['--namespace'], ['--to', { complete }]]);
  add_completion(parser);
  for (const [name, value] of Object.entries({ ARGPARSE_COMPLETE: '["--to"]', ...variables })) vi.stubEnv(name, value);
  return parser.try_parse_args(['--completion', 'bash']).output;
}

const pods = (prefix, { args }) => [{ value: `${prefix}1`, help: `in\n${args.namespace}` }, `${prefix}2`];

test('a script that was saved before candidates had a mark still gets bare ones', () => {
  expect(ask(pods, { ARGPARSE_COMPLETE_PREFIX: 'a' })).toBe('a1\na2\n');
});

test('a script that was saved before candidates had descriptions gets none', () => {
  expect(ask(pods, { ARGPARSE_COMPLETE_PREFIX: 'a', ARGPARSE_COMPLETE_MARK: '>' })).toBe('\n>a1\n>a2\n');
});

test('a script may name options and commands that the program no longer has', () => {
  const steps = ['o--namespace', 'vprod', 'o--gone', 'vx', 'cgone', 'wy'].join('\x1e');
  expect(ask(pods, { ARGPARSE_COMPLETE_STEPS: steps })).toBe('1\tin prod\n2\n');
});

test.each([[undefined], [null], [new Set()]])('%s is no candidate', (result) => {
  expect(ask(() => result)).toBe('');
});

const EACH = 'each candidate as text or as { value, help } with texts';

test.each([
  [[80], `${EACH}, not 80`],
  [['a', null], `${EACH}, not None`],
  [[['a']], `${EACH}, not ['a']`],
  [[{ name: 'a' }], `${EACH}, not {'name': 'a'}`],
  [[{ value: 'a', help: 1 }], `${EACH}, not {'value': 'a', 'help': 1}`],
  ['abc', "a list of candidates, not 'abc'"],
  [{ value: 'a' }, "a list of candidates, not {'value': 'a'}"],
])('%j is an error that names the argument', (result, message) => {
  expect(() => ask(() => result)).toThrow(new TypeError(`argument --to: complete must give ${message}`));
});

test.each([
  ['async () => [80]', `argument --to: complete must give ${EACH}, not 80`],
  ["async () => { throw new Error('no cluster'); }", 'Error: no cluster'],
])('the error of %s is shown', (complete, message) => {
  const cwd = folderWith({
    'tool.mjs': `
      import { ArgumentParser } from ${built()};
      import { add_completion } from ${built('completion')};
      const parser = new ArgumentParser();
      parser.add_argument('--to', { complete: ${complete} });
      add_completion(parser);
      parser.parse_args();`,
  });
  const env = { ARGPARSE_COMPLETE: '["--to"]' };
  expect(execute(process.execPath, ['tool.mjs', '--completion', 'bash'], { cwd, env })).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

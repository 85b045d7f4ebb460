import { expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

const VERBOSE = ['-v', '--verbose', { action: 'store_true' }];

test.each([
  [undefined, '-O2', '-O2', false],
  [undefined, '-v', '-v', false],
  [undefined, '--x=1 -v', '--x=1', true],
  ['+', '-v -Wall --verb -vx --verbose', ['-v', '-Wall', '--verb', '-vx'], true],
  ['*', '-v', [], true],
  ['?', '-O2', '-O2', false],
  ['?', '-v', undefined, true],
])('with nargs %j, --cflags %s', (nargs, line, cflags, verbose) => {
  const parser = parserWith([VERBOSE, ['--cflags', { nargs, allow_dash_values: true }]]);
  expect(parsed(parser, '--cflags', ...line.split(' '))).toEqual({ cflags, verbose });
});

test('-- keeps its meaning', () => {
  const parser = parserWith([
    ['--cflags', { nargs: '+', allow_dash_values: true }],
    ['files', { nargs: '*' }],
  ]);
  expect(parsed(parser, '--cflags', '-O2', '--', '-a')).toEqual({ cflags: ['-O2'], files: ['-a'] });
  expect(refusal(parser, '--cflags', '--')).toBe('argument --cflags: expected at least one argument');
});

test('a positional takes the unknown options that come in its turn, and no other argument does', () => {
  const parser = parserWith([VERBOSE, ['--tags', { nargs: '*' }], ['name'], ['offset', { allow_dash_values: true }]]);
  expect(parsed(parser, 'a', '-v', '-hours')).toMatchObject({ name: 'a', offset: '-hours', verbose: true });
  expect(parsed(parser, 'a', '--tags', 'b', '-x')).toMatchObject({ tags: ['b'], offset: '-x' });
  expect(refusal(parser, '-x', 'a', 'b', '-y')).toBe('unrecognized arguments: -x -y');
});

test('a flag cannot have it', () => {
  expect(() => parserWith([['-v', { action: 'count', allow_dash_values: true }]])).toThrow(
    'needs an argument that takes values',
  );
});

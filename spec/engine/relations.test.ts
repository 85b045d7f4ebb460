import { ArgumentParser } from 'argparse-typed';
import { env } from 'argparse-typed/sources';
import { expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

const CALLS = [
  ['--cert', { requires: ['--key'], conflicts: ['plain'] }],
  ['-k', '--key', { default: 'key.pem' }],
  ['--plain', { action: 'store_true' }],
];

test('errors read like the others, and have a code', () => {
  const stored = ArgumentParser.from_schema(JSON.parse(JSON.stringify(parserWith(CALLS).to_schema())));
  for (const parser of [parserWith(CALLS), stored]) {
    expect(parser.try_parse_args(['--cert=c']).error).toMatchObject({
      message: 'argument --cert: not allowed without argument -k/--key',
      code: 'missing_argument',
    });
    expect(parser.try_parse_args(['--plain', '--cert=c', '-kk']).error).toMatchObject({
      message: 'argument --cert: not allowed with argument --plain',
      code: 'conflicting_arguments',
    });
    expect(parsed(parser, '--cert=c', '-kk')).toEqual({ cert: 'c', key: 'k', plain: false });
    expect(parsed(parser, '--plain', '-kk').plain).toBe(true);
  }
});

test("a source's value counts as given, and the error says where it is from", () => {
  const withVariables = (environment) => parserWith(CALLS, { sources: [env({ environment })] });
  expect(parsed(withVariables({ KEY: 'k', PLAIN: 'no' }), '--cert=c').key).toBe('k');
  expect(refusal(withVariables({ CERT: 'c' }))).toBe(
    'argument --cert: not allowed without argument -k/--key (from environment variable CERT)',
  );
});

test('a dest stands for any of its arguments, and a positional counts only if it got a value', () => {
  const parser = parserWith([
    ['--pretty', { action: 'store_true', requires: ['format'], conflicts: ['file'] }],
    ['--json', { action: 'store_const', const: 'json', dest: 'format' }],
    ['--xml', { action: 'store_const', const: 'xml', dest: 'format' }],
    ['file', { nargs: '?' }],
  ]);
  expect(parsed(parser, '--pretty', '--xml').format).toBe('xml');
  expect(refusal(parser, '--pretty')).toBe('argument --pretty: not allowed without argument --json | --xml');
  expect(refusal(parser, '--pretty', '--xml', 'a')).toBe('argument --pretty: not allowed with argument file');
});

test("a subcommand may name its parent's arguments, whose sources count", () => {
  const make = (environment) =>
    ArgumentParser.from_schema({
      prog: 'app',
      sources: [env({ environment })],
      arguments: {
        '--token': { global: true },
        command: {
          subcommands: { push: { arguments: { '--force': { action: 'store_true', requires: ['--token'] } } } },
        },
      },
    });
  expect(parsed(make({ TOKEN: 't' }), 'push', '--force').force).toBe(true);
  expect(parsed(make({}), 'push', '--force', '--token=t').force).toBe(true);
  expect(make({}).try_parse_args(['push', '--force']).output).toMatch(
    /^usage: app push .*\napp push: error: .* without argument --token\n$/,
  );
});

test('a name that matches no argument throws, whether or not the argument is given', () => {
  const parser = parserWith([['--cert', { requires: ['--kye'] }], ['--key']]);
  const message = "argument --cert: '--kye' in requires matches no argument, maybe you meant '--key'?";
  for (const use of [() => parser.parse_args([]), () => parser.format_help(), () => parser.to_schema()])
    expect(use).toThrow(message);
  expect(() => ArgumentParser.from_schema({ arguments: { '-a': { conflicts: ['a'] } } })).toThrow(
    'is the argument itself',
  );
  expect(() => parserWith([['-a', { requires: '-b' }]])).toThrow('requires must be an array of strings');
});

test("a subcommand's parser that is used by itself checks the relations among its own arguments", () => {
  const run = parserWith([['--plain']])
    .add_subparsers()
    .add_parser('run');
  run.add_argument('--cert', { conflicts: ['--plain'], requires: ['--key'] });
  run.add_argument('--key');
  expect(parsed(run, '--cert=c', '--key=k')).toEqual({ cert: 'c', key: 'k' });
  expect(refusal(run, '--cert=c')).toBe('argument --cert: not allowed without argument --key');
  run.add_argument('--port', { requires: ['--host'] });
  expect(() => run.parse_args([])).toThrow("'--host' in requires matches no argument");
});

import { ArgumentParser } from 'argparse-typed';
import { format_markdown } from 'argparse-typed/manual';
import { env, resolve_args, values } from 'argparse-typed/sources';
import { describe, expect, test } from 'vitest';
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

describe('rules and sources', () => {
  const withVariables = (calls, environment, ...more) =>
    parserWith(calls, { sources: [env({ environment }), ...more] });
  const OFFLINE = [
    ['--offline', { action: 'store_true', conflicts: ['--port'] }],
    ['--port', { type: 'int' }],
  ];

  test('the stronger source wins, and the weaker value is dropped unread', () => {
    expect(parsed(withVariables(OFFLINE, { PORT: 'junk' }), '--offline')).toEqual({ offline: true, port: undefined });
    expect(parsed(withVariables(OFFLINE, { OFFLINE: '1' }), '--port=1')).toEqual({ offline: false, port: 1 });
    expect(parsed(withVariables(OFFLINE, { PORT: '1' }, values({ offline: true })))).toEqual({
      offline: false,
      port: 1,
    });
    expect(resolve_args({ a: { default: 0, conflicts: ['b'] }, b: 0 }, { a: 1 }, [values({ b: 2 })])).toEqual({
      a: 1,
      b: 0,
    });
  });

  test('at any level', () => {
    const parser = withVariables([['--port']], { PORT: '1' }, values({ go: { offline: true } }));
    parser
      .add_subparsers()
      .add_parser('go')
      .add_argument(...OFFLINE[0]);
    expect([parsed(parser, 'go'), parsed(parser, 'go', '--offline')]).toEqual([
      { port: '1', offline: false },
      { offline: true },
    ]);
  });

  test('two from one place stay an error', () => {
    expect(refusal(withVariables(OFFLINE, { PORT: '1', OFFLINE: '1' }))).toBe(
      'argument --offline: not allowed with argument --port (from environment variable OFFLINE; environment variable PORT)',
    );
  });

  test('an empty variable is unset', () => {
    const calls = [['--cert', { requires: ['--key'], conflicts: ['--plain'] }], ['--key'], ['--plain']];
    expect(refusal(withVariables(calls, { KEY: '' }), '--cert=c')).toMatch('not allowed without argument --key');
    expect(parsed(withVariables(calls, { KEY: 'k', CERT: 'c', PLAIN: '' }))).toEqual({
      cert: 'c',
      key: 'k',
      plain: '',
    });
    expect(parsed(withVariables(calls, { CERT: '' })).cert).toBe('');
  });

  const rules = { requires: ['--cert'] };
  test.each([
    [[['--tls', { action: 'boolean_optional', ...rules }]], '--tls', '--no-tls'],
    [[['--tls', { type: 'bool', ...rules }]], '--tls=yes', '--tls=no'],
    [
      [
        ['--tls', { action: 'store_true', ...rules }],
        ['--no-tls', { action: 'store_false', dest: 'tls' }],
      ],
      '--tls',
      '--no-tls',
    ],
  ])('a switch that is off sets off no rule: %#', (calls, on, off) => {
    const all = [...calls, ['--cert'], ['--plain', { action: 'store_true', conflicts: ['tls'] }]];
    for (const argv of [[off], [on, off], [off, '--plain']]) expect(parsed(parserWith(all), ...argv).tls).toBe(false);
    expect(parsed(withVariables(all, { TLS: 'off' }), '--plain').tls).toBe(false);
    expect(refusal(parserWith(all), on)).toMatch('not allowed without argument --cert');
  });

  test("in conflicts, a switch's --no- name stands for that name alone; either name satisfies requires", () => {
    const calls = [
      ['--x', { action: 'boolean_optional' }],
      ['-a', { conflicts: ['--no-x'] }],
      ['-b', { requires: ['--x'] }],
    ];
    expect(refusal(parserWith(calls), '-a1', '--no-x')).toBe('argument -a: not allowed with argument --no-x');
    expect(parsed(parserWith(calls), '-a1', '--x').x).toBe(true);
    expect(parsed(parserWith(calls), '-b1', '--no-x').x).toBe(false);
    expect(parsed(withVariables(calls, { X: 'no' }), '-a1').x).toBeUndefined();
    expect(refusal(withVariables(calls, { X: 'no', A: '1' }))).toMatch('not allowed with argument --no-x');
  });
});

describe('any of several', () => {
  const schema = {
    prog: 'prog',
    groups: { input: { title: 'input', required: true } },
    arguments: {
      '--file': { group: 'input' },
      '--url': { group: 'input' },
      '--push': { requires: [['--token', 'user']] },
      '--token': {},
      '--user': {},
    },
  };
  const parser = ArgumentParser.from_schema(schema);
  const stored = ArgumentParser.from_schema(JSON.parse(JSON.stringify(parser.to_schema())));
  const heir = new ArgumentParser({ parents: [parser], add_help: false });

  test.each([parser, stored, heir])('is enough, and none is an error: %#', (each) => {
    expect(parsed(each, '--file=f', '--url=u', '--push=p', '--user=u').push).toBe('p');
    expect(each.try_parse_args([]).error).toMatchObject({
      message: 'at least one of the arguments --file --url is required',
      code: 'missing_one_of',
    });
    expect(refusal(each, '--url=u', '--push=p')).toBe('argument --push: not allowed without argument --token | --user');
  });

  test('is shown in manuals', () => {
    const page = format_markdown(parser);
    expect(page).toContain('At least one is required: `--file`, `--url`');
    expect(page).toMatch(/Requires: `--token` \\?\| `--user`/);
  });

  test('an empty list of alternatives is refused', () => {
    expect(() => parserWith([['-a', { requires: [[]] }]])).toThrow('requires must be an array of strings');
  });
});

test('two flags on one dest can conflict, and a subcommand does not switch a flag off', () => {
  const parser = parserWith([
    ['--color', { action: 'store_true', conflicts: ['--no-color', '--plain'] }],
    ['--no-color', { action: 'store_false', dest: 'color' }],
    ['--plain', { action: 'store_true' }],
  ]);
  parser.add_subparsers().add_parser('go').add_argument('--color', { action: 'store_true' });
  for (const line of ['--color --no-color', '--no-color --color', '--color --plain go'])
    expect(refusal(parser, ...line.split(' '))).toMatch('argument --color: not allowed with');
});

// One dest that several levels declare.
import { ArgumentParser, SUPPRESS } from 'argparse-typed';
import { command } from 'argparse-typed/dispatch';
import { config_file, env, source_of } from 'argparse-typed/sources';
import { describe, expect, test } from 'vitest';
import { output } from '../dispatch/outcome.js';
import { enter, parsed, parserWith, refusal } from '../support/tools.js';

/** Built by calls, with the subcommand `go`. */
function program(above, below, options = {}, ofGo = {}) {
  const parser = parserWith(above, options);
  const go = parser.add_subparsers().add_parser('go', ofGo);
  for (const call of below) go.add_argument(...call);
  return parser;
}
const valuesOf = (parser, dest, ...lines) => lines.map((line) => parsed(parser, ...line.split(' '))[dest]);
const variables = (environment) => ({ sources: [env({ prefix: 'T', environment })] });

describe('a dest with a global declaration', () => {
  const verbose = ['-v', { action: 'count', global: true }];
  const format = ['--format', { global: true, default: 'text' }];
  const json = ['--json', { action: 'store_const', const: 'json', dest: 'format' }];

  test('is counted by every argument', () => {
    const parser = program([verbose], [['-x', { action: 'count', dest: 'v' }]]);
    expect(valuesOf(parser, 'v', '-v go -x', 'go -xvx', 'go -v -x')).toEqual([2, 3, 2]);
    expect(valuesOf(program([verbose], [verbose]), 'v', '-v go -v')).toEqual([2]);
  });

  test('has the last value on the line, or else the default', () => {
    const lines = ['go --format x --json', 'go --json --format x', '--format x go --json', 'go'];
    expect(valuesOf(program([format], [json]), 'format', ...lines)).toEqual(['json', 'x', 'json', 'text']);
  });

  test('is required once, whichever argument gives it', () => {
    const parser = program([['--format', { global: true, required: true }]], [json]);
    expect(valuesOf(parser, 'format', 'go --json')).toEqual(['json']);
    expect(refusal(parser, 'go')).toBe('the following arguments are required: --format');
  });

  test("gives a dispatch command's own parameter nothing of the global's default", async () => {
    const globals = { size: { type: 'int', default: '7' } };
    const seen = (size, line) =>
      output({ go: command({ options: { size } }, (args) => `${typeof args.size}`) }, line, { globals });
    expect([await seen('7', 'go'), await seen('a', 'go --size 7'), await seen({ default: SUPPRESS }, 'go')]).toEqual([
      'string\n',
      'string\n',
      'undefined\n',
    ]);
  });
});

test('a rule sees the option that a subcommand repeats', () => {
  const parser = program([['--cert', { global: true, requires: ['--key'] }], ['--key']], [['--key']]);
  expect(valuesOf(parser, 'key', 'go --cert c --key k')).toEqual(['k']);
  expect(refusal(parser, 'go', '--cert', 'c')).toBe('argument --cert: not allowed without argument --key');
});

test.each([undefined, true])("the innermost declaration's env and sources govern; global: %s", (global) => {
  const tokenWith = (own, ofGo) =>
    parsed(program([['--token', { global }]], [['--token', own]], variables({ T_TOKEN: 't' }), ofGo), 'go').token;
  expect([{}, { env: false }, { env: 'OTHER' }, { sources: false }].map((own) => tokenWith(own))).toEqual([
    't',
    undefined,
    undefined,
    undefined,
  ]);
  expect(tokenWith({}, { sources: [] })).toBeUndefined();
});

test('each argument of a dest reads the variable that its help names', () => {
  const calls = [['--level'], ['--debug', { action: 'store_const', const: 'debug', dest: 'level', env: 'DEBUG' }]];
  const environments = [{ T_LEVEL: 'a' }, { DEBUG: '1' }, { DEBUG: '0', T_LEVEL: 'a' }, { DEBUG: '1', T_LEVEL: 'a' }];
  expect(environments.map((each) => parsed(parserWith(calls, variables(each))).level)).toEqual([
    'a',
    'debug',
    'a',
    'debug',
  ]);
  expect(
    parserWith(calls, variables({}))
      .format_help()
      .match(/(?<=env: )\w+/g),
  ).toEqual(['T_LEVEL', 'DEBUG']);
});

test('a deprecated option warns when its own variable is set, and only then', () => {
  const calls = [['--old', { dest: 'new', deprecated: true, env: 'OLD' }], ['--new']];
  const warning = (environment) => parserWith(calls, variables(environment)).try_parse_args([]).output;
  expect([warning({ OLD: 'a' }), warning({ T_NEW: 'a' })]).toEqual([
    "prog: warning: option '--old' is deprecated\n",
    undefined,
  ]);
});

test("INI's [DEFAULT] is weaker than every section on the way down", () => {
  const b = { arguments: { '-n': {}, '--path': {} } };
  const parser = ArgumentParser.from_schema({
    sources: [config_file({ path: 'a.ini' })],
    arguments: { first: { subcommands: { a: { arguments: { second: { subcommands: { b } } } } } } },
  });
  enter({ 'a.ini': '[DEFAULT]\nn=1\npath=/%(n)s\n[a]\nn=2\n[a.b]\n' });
  const args = parser.parse_args(['a', 'b']);
  expect([args.n, args.path]).toEqual(['2', '/2']);
  expect(['n', 'path'].map((dest) => source_of(args, dest).location)).toEqual([
    'key a.n in a.ini',
    'key path in a.ini',
  ]);
});

describe("another level's argument is no stand-in where it is of another kind", () => {
  test("a global flag leaves the dest's variable to the option that takes it", () => {
    const debug = ['--debug', { action: 'store_const', const: 9, dest: 'level', global: true }];
    const parser = program([['--level', { type: 'int' }], debug], [], variables({ T_LEVEL: '1' }));
    expect(valuesOf(parser, 'level', 'go')).toEqual([1]);
  });

  test('a list starts afresh on a text', () => {
    const parser = program(
      [['--tag', { global: true, default: 'a' }]],
      [['--also', { action: 'append', dest: 'tag' }]],
    );
    expect(valuesOf(parser, 'tag', 'go --also b', '--tag c go --also b')).toEqual([['b'], ['b']]);
  });

  test('a required positional is still demanded', () => {
    expect(refusal(program([['--name', { global: true }]], [['name']]), '--name=a', 'go')).toMatch('required: name');
  });

  test("a flag's implied default is not the dest's", () => {
    const parser = program(
      [['--color', { global: true, default: 'auto' }]],
      [['--plain', { action: 'store_false', dest: 'color' }]],
    );
    expect(valuesOf(parser, 'color', 'go', 'go --plain')).toEqual(['auto', false]);
  });

  test("a parent's conflicts do not reach a subcommand's own option", () => {
    const parser = program([['--a', { conflicts: ['--b'] }], ['--b']], [['--b']]);
    expect(valuesOf(parser, 'b', '--a 1 go --b 2')).toEqual(['2']);
  });
});

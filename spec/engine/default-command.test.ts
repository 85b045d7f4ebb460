import { _SubParsersAction, ArgumentParser } from 'argparse-typed';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enter, parsed, refusal } from '../support/tools.js';

const app = (own = {}) =>
  ArgumentParser.from_schema({
    prog: 'app',
    fromfile_prefix_chars: '@',
    arguments: {
      '-v, --verbose': { action: 'count', global: true },
      '--profile': {},
      ...own,
      command: {
        default: 'serve',
        subcommands: {
          serve: {
            arguments: { '-p, --port': { type: 'int' }, '--prof': { action: 'store_true' }, files: { nargs: '*' } },
          },
          build: { aliases: ['b'] },
        },
      },
    },
  });

test.each([
  ['', {}],
  ['--port 1', { port: 1 }],
  ['a b', { files: ['a', 'b'] }],
  ['--profi x --po 1', { profile: 'x', port: 1 }],
  ['--profile build', { profile: 'build' }],
  ['--prof', { prof: true }],
  ['-vp1', { verbose: 1, port: 1 }],
  ['-- build -v', { files: ['build', '-v'] }],
  ['-v b', { command: 'b', verbose: 1 }],
])('app %s', (line, values) => {
  const stored = ArgumentParser.from_schema(JSON.parse(JSON.stringify(app().to_schema())));
  for (const parser of [app(), stored])
    expect(parsed(parser, ...line.split(' ').filter(Boolean))).toMatchObject({ command: 'serve', ...values });
});

test('naming the default subcommand changes nothing', () => {
  const parser = app();
  const own = fc.constantFrom(['-v'], ['--verb'], ['--profile', 'build'], ['--profile=x']);
  const theirs = fc.constantFrom('--port', '-p1', '--po=2', '3', 'file', '--prof', '-v', '--', '--nope', '-5', '');
  fc.assert(
    fc.property(fc.array(own), fc.array(theirs), (before, after) => {
      const [unnamed, named] = [[], ['serve']].map((name) =>
        parser.try_parse_args([...before.flat(), ...name, ...after]),
      );
      expect([{ ...unnamed.args }, unnamed.output]).toEqual([{ ...named.args }, named.output]);
    }),
    { seed: 314, numRuns: 2000 },
  );
});

test("help is the program's, and its own errors stay its own", () => {
  for (const flag of ['-h', '--hel']) expect(app().try_parse_args([flag]).output).toMatch(/^usage: app \[-h\]/);
  expect(app().try_parse_args(['-p1', '-h']).output).toMatch(/^usage: app serve/);
  expect(refusal(app(), '--profile')).toBe('argument --profile: expected one argument');
});

test('earlier positionals are served first, and an open list does not take the name', () => {
  const parser = app({ '--tags': { nargs: '*' }, host: {} });
  expect(parsed(parser, 'build', 'a')).toMatchObject({ host: 'build', command: 'serve', files: ['a'] });
  expect(parsed(parser, 'h', 'build')).toMatchObject({ host: 'h', command: 'build' });
  expect(parsed(parser, 'h', '--tags', 'a')).toMatchObject({ tags: ['a'], command: 'serve' });
  expect(parsed(parser, '--', '-h', '-p')).toMatchObject({ host: '-h', files: ['-p'] });
  expect(refusal(parser)).toBe('the following arguments are required: host');
});

test('an argument file may name a command or leave it out', () => {
  enter({ named: 'build', unnamed: '--port\n1' });
  expect([parsed(app(), '@named').command, parsed(app(), '@unnamed').port]).toEqual(['build', 1]);
});

test('defaults nest, satisfy required, and work with a custom action', () => {
  const parser = new ArgumentParser();
  const db = parser
    .add_subparsers({ default: 'db', required: true, action: class extends _SubParsersAction {} })
    .add_parser('db');
  db.add_subparsers({ dest: 'verb', default: 'ls' })
    .add_parser('list', { aliases: ['ls'] })
    .add_argument('-l', { action: 'store_true' });
  expect(parsed(parser, '-l')).toEqual({ verb: 'ls', l: true });
});

test('a default that is no command throws', () => {
  const parser = new ArgumentParser();
  parser.add_subparsers({ default: 'sevre' }).add_parser('serve');
  expect(() => parser.parse_args(['serve'])).toThrow(
    "the default subcommand 'sevre' does not exist, maybe you meant 'serve'?",
  );
  expect(() => ArgumentParser.from_schema({ arguments: { c: { default: 'x', subcommands: {} } } })).toThrow(
    'arguments.c: the default',
  );
});

describe('jot', () => {
  const flag = { action: 'store_true' };
  const jot = (options, list = {}) =>
    ArgumentParser.from_schema({
      prog: 'jot',
      ...options,
      arguments: {
        '-v': flag,
        '--quiet': { ...flag, global: true },
        command: {
          default: 'list',
          subcommands: { list: { help: 'show notes', arguments: { '-x': flag, ...list } }, add: { help: 'write one' } },
        },
      },
    });
  const lastLine = (parser, ...argv) => parser.try_parse_args(argv).output.split('\n').at(-2);
  const MISTYPED =
    "jot: error: argument command: invalid choice: 'lsit', maybe you meant 'list'? (choose from 'list', 'add')";

  test("a global option keeps its own parser's allow_abbrev", () => {
    for (const argv of [['--qui'], ['list', '--qui']]) {
      expect(refusal(jot({ allow_abbrev: false }), ...argv)).toBe('unrecognized arguments: --qui');
      expect(parsed(jot(), ...argv).quiet).toBe(true);
    }
  });

  test.each(['-vx', '-xv'])('%s holds a flag of each level', (cluster) => {
    expect(parsed(jot(), cluster)).toMatchObject({ v: true, x: true });
  });

  test.each([{ helpful_errors: true }, { suggest_on_error: true }])(
    'a mistyped command is found with %j',
    (options) => {
      for (const list of [{}, { '--book': { required: true } }, { count: { type: 'int' } }])
        expect(lastLine(jot(options, list), '-v', 'lsit')).toBe(MISTYPED);
      expect(parsed(jot(options, { words: { nargs: '*' } }), 'lsit').words).toEqual(['lsit']);
      expect(refusal(jot(options, { count: { type: 'int' } }), 'x')).toBe("argument count: invalid int value: 'x'");
      expect(jot(options).parse_known_args(['lsit'])[1]).toEqual(['lsit']);
    },
  );

  test('and at any depth', () => {
    const parser = jot({ helpful_errors: true }, { what: { default: 'notes', subcommands: { notes: {}, books: {} } } });
    expect(lastLine(parser, 'lsit')).toBe(MISTYPED);
    for (const argv of [['boosk'], ['list', 'boosk']])
      expect(lastLine(parser, ...argv)).toMatch(/^jot list: error: .* maybe you meant 'books'/);
  });

  test('without either option it is a stray word', () => {
    expect(refusal(jot(), 'lsit')).toBe('unrecognized arguments: lsit');
  });

  test('help marks the default, even one without a row', () => {
    expect(jot().format_help()).toMatch(/ list +show notes \(default\)\n +add +write one\n/);
    expect(app().format_help()).toMatch(/\{serve,build,b\} +\(default: serve\)\n/);
  });
});

import { symlinkSync } from 'node:fs';
import { Writable } from 'node:stream';
import { ArgumentParser } from 'argparse-typed';
import { add_commands, CommandError, command, lazy, parse_and_run, run } from 'argparse-typed/dispatch';
import { env } from 'argparse-typed/sources';
import { describe, expect, test, vi } from 'vitest';
import { bash, built, enter } from '../support/tools.js';
import { argsOf, echo, outcome, output } from './outcome.js';

describe('parameters', () => {
  const spec = {
    positionals: { source: {}, target: 'out' },
    options: {
      loud: false,
      color: true,
      ratio: 1,
      tags: ['a'],
      sizes: [1],
      dryRun: false,
      max_depth: { type: 'int' },
      host: undefined,
    },
  };

  test('a bare value is the default and gives the type', async () => {
    expect(await argsOf(spec, 'in')).toEqual({
      source: 'in',
      target: 'out',
      loud: false,
      color: true,
      ratio: 1,
      tags: ['a'],
      sizes: [1],
      dryRun: false,
    });
    expect(
      await argsOf(spec, 'in to -l --no-color -r 0.5 -t b c -t d -s 2 3 --dry-run --max-depth 4 --host h'),
    ).toEqual({
      source: 'in',
      target: 'to',
      loud: true,
      color: false,
      ratio: 0.5,
      tags: ['b', 'c', 'd'],
      sizes: [2, 3],
      dryRun: true,
      max_depth: 4,
      host: 'h',
    });
    expect((await outcome(echo(spec), '')).stderr).toMatch('the following arguments are required: source\n');
    expect((await outcome(echo(spec), 'in -r x')).stderr).toMatch("invalid number value: 'x'");
  });

  test('the command stays callable, with its defaults', () => {
    const copy = command(
      { positionals: { source: {}, rest: ['r'] }, options: { jobs: { type: 'int', default: '2' } } },
      function copyFiles(args) {
        return args;
      },
    );
    expect([copy.name, copy({ source: 'a', jobs: undefined })]).toStrictEqual([
      'copyFiles',
      { source: 'a', rest: ['r'], jobs: 2 },
    ]);
    expect(() => copy()).toThrow('copyFiles needs source');
  });

  test('a default inside an object gives the type too', async () => {
    const options = {
      loud: { default: false, help: 'h' },
      port: { default: 80 },
      sizes: { default: [1] },
      raw: { default: 1, type: 'str' },
    };
    expect(await argsOf({ options }, '-l -p 1 -s 2 -s 3 -r 4')).toEqual({
      loud: true,
      port: 1,
      sizes: [2, 3],
      raw: '4',
    });
  });

  test('a handler cannot change a default for the next call', () => {
    const grow = command({ options: { tags: { action: 'append', default: ['a'] } } }, ({ tags }) => tags.push('b'));
    expect([grow(), grow()]).toEqual([2, 2]);
  });

  test('short flags and sorting', async () => {
    const options = { zone: false, host: false, all: false, any: false };
    expect(await output(echo({ options }), '-h')).toMatch('usage: prog [-h] [-z] [--host] [--all] [--any]\n');
    expect(await output(echo({ options, short_flags: false }), '-h', { sort_options: true })).toMatch(
      'usage: prog [-h] [--all] [--any] [--host] [--zone]\n',
    );
  });

  test('sources apply', async () => {
    expect(
      await argsOf({ options: { dryRun: false, tags: ['a'] } }, '', {
        sources: [env({ environment: { DRY_RUN: '1', TAGS: 'x,y' } })],
      }),
    ).toEqual({ dryRun: true, tags: ['x', 'y'] });
  });

  test.each([
    [{ options: { when: new Date(0) } }, 'gives no type'],
    [{ options: { a: { dest: 'b' } } }, 'the key is the dest'],
    [{ positionals: { a: true } }, 'a flag must be among the options'],
    [{ positionals: { a: '' }, options: { a: '' } }, 'both a positional and an option'],
  ])('%j is refused', async (bad, message) => {
    await expect(output(echo(bad), '')).rejects.toThrow(message);
  });
});

test.each([
  [
    '@param lines',
    'Copy 100% of it.\n\nSecond paragraph.\n\n@param {string} name - who to\n  greet, 5%\n@param dry_run only pretend\n@returns nothing',
  ],
  [
    'an Args block',
    '\n    Copy 100% of it.\n\n    Second paragraph.\n\n    Args:\n        name (str): who to\n            greet, 5%\n        dryRun: only pretend\n\n    Returns:\n        nothing\n  ',
  ],
  [
    'a comment',
    '/**\n * Copy 100% of it.\n *\n * Second paragraph.\n * @param name who to\n * greet, 5%\n * @param [dryRun=false] only pretend\n */',
  ],
])('doc gives the help, from %s', async (_, doc) => {
  const documented = echo({ doc, positionals: { name: 'world' }, options: { dryRun: false, times: 1 } });
  expect(await output([documented], '-h')).toContain('    echo      Copy 100% of it.\n');
  expect(await output([documented], 'echo -h')).toBe(`usage: prog echo [-h] [-d] [-t TIMES] [name]

Copy 100% of it.

Second paragraph.

positional arguments:
  name               who to greet, 5% (default: world)

options:
  -h, --help         show this help message and exit
  -d, --dry-run      only pretend (default: False)
  -t, --times TIMES  (default: 1)
`);
});

test('doc keeps examples, lists and what only looks like a tag', async () => {
  const doc = 'Install.\n\n@types/node is needed.\n\nExamples:\n  prog a\n  prog b\n\n- one\n- two';
  expect(await output(echo({ doc }), '-h')).toContain(`\n\n${doc}\n\n`);
});

describe('results', () => {
  async function* slowly() {
    yield 'a';
    yield 1;
  }

  test.each([
    ['text', 'text\n'],
    [0, '0\n'],
    [undefined, ''],
    [['a', 1], 'a\n1\n'],
    [new Set('ab'), 'a\nb\n'],
    [slowly(), 'a\n1\n'],
    [Promise.resolve('late'), 'late\n'],
    [[{ a: 1 }], '{"a":1}\n'],
    [
      [
        new Map([['a', new Set([1])]]),
        new (class {
          b = 2;
        })(),
        new URL('a:b'),
      ],
      '{"a":[1]}\n{"b":2}\na:b\n',
    ],
  ])('%o is printed', async (result, expected) => {
    expect(await output(() => result, '')).toBe(expected);
  });

  test('raw_output adds no newlines', async () => {
    expect(
      await output(
        command({ raw_output: true }, () => ['a', 'b']),
        '',
      ),
    ).toBe('ab');
  });

  test('an item is made only when the stream has room', async () => {
    let written = 0;
    const stdout = new Writable({
      highWaterMark: 1,
      write: (_chunk, _encoding, done) => setImmediate(() => done(void written++)),
    });
    const leads = [];
    await run(
      function* count() {
        for (let made = 0; made < 20; made++) yield leads.push(made - written);
      },
      { argv: [], io: { stdout } },
    );
    expect(leads).toEqual(Array(20).fill(0));
  });
});

describe('errors', () => {
  const failing = (error, spec = {}) =>
    command(spec, function* fail() {
      yield 'before';
      throw error;
    });

  test('CommandError and wrapped classes are printed and set the status', async () => {
    expect(await outcome(failing(new CommandError('no luck', 3)), '')).toEqual({
      stdout: 'before\n',
      stderr: 'prog: error: no luck\n',
      status: 3,
    });
    expect(await outcome(failing(new RangeError('far'), { wrap_errors: [RangeError] }), '')).toMatchObject({
      stderr: 'prog: error: far\n',
      status: 1,
    });
    expect(await outcome(failing(new RangeError('far')), '', { wrap_errors: [RangeError] })).toMatchObject({
      status: 1,
    });
  });

  test('others propagate', async () => {
    await expect(outcome(failing(new TypeError('a bug'), { wrap_errors: [RangeError] }), '')).rejects.toThrow('a bug');
  });
});

describe('several commands', () => {
  const named = (name, spec) => command({ name, options: { loud: false }, ...spec }, ({ loud }) => `${name} ${loud}`);
  const load = vi.fn(async () => ({ default: () => 'loaded' }));
  const tree = [
    named('status', { aliases: ['st'], default: true }),
    function dumpAll() {
      return 'dumped';
    },
    { db: [named('migrate'), named('seed')], heavy: command({}, lazy(load)) },
  ];

  test.each([
    ['st -l', 'status true'],
    ['', 'status false'],
    ['--loud', 'status true'],
    ['dump-all', 'dumped'],
    ['db seed -l', 'seed true'],
  ])('%j', async (line, expected) => {
    expect(await output(tree, line)).toBe(`${expected}\n`);
  });

  test('usage when none is given, and help despite a default', async () => {
    expect(await outcome(tree, 'db')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('usage: prog db [-h] {migrate,seed} ...'),
    });
    expect(await output(tree, '-h')).toContain('{status,st,dump-all,db,heavy}');
  });

  test('a lazy handler is loaded only when chosen', async () => {
    await output(tree, 'heavy -h');
    expect(load).not.toHaveBeenCalled();
    expect(await output(tree, 'heavy')).toBe('loaded\n');
  });

  test.each([
    ['--color x p build', 'build false'],
    ['p -qj 2 build -l', 'build true'],
    ['-qj2 p', 'serve false'],
    ['p -q -l', 'serve true'],
    ['build', 'serve false'],
  ])("a default command comes after the parser's own arguments: %s", (line, expected) => {
    const parser = ArgumentParser.from_schema({
      arguments: { '--color': { nargs: '?' }, '-q': { action: 'count' }, '-j': {}, project: {} },
    });
    add_commands(parser, [named('serve', { default: true }), named('build')]);
    expect(parse_and_run(parser, line.split(' '))).toBe(expected);
  });

  test('a hand-built parser', () => {
    const parser = new ArgumentParser();
    parser.add_argument('--home');
    parser
      .add_subparsers()
      .add_parser('old')
      .set_defaults({ func: () => 'by hand' });
    add_commands(parser, [echo({ options: { loud: false }, default: true })]);
    expect(parse_and_run(parser, ['--home', 'echo', '-l'])).toStrictEqual({ home: 'echo', loud: true });
    expect(parse_and_run(parser, ['old'])).toBe('by hand');
  });
});

describe('a real process', () => {
  const files = {
    'tool.mjs': `import { CommandError, run } from ${built('dispatch')};
      await run({ fail() { throw new CommandError('no luck', 3); }, *yes() { for (;;) yield 'y'; }, hi: () => 'hi' }, { main: import.meta });`,
    'importer.mjs': "import './tool.mjs';",
  };

  test('main runs only the program itself', () => {
    enter(files);
    symlinkSync('tool.mjs', 'link');
    expect(bash('node tool.mjs hi; node link hi; node importer.mjs hi').stdout).toBe('hi\nhi\n');
  });

  test('sets the status, and stops when the reader leaves', () => {
    enter(files);
    expect(bash('node tool.mjs fail')).toEqual({ status: 3, stdout: '', stderr: 'tool.mjs: error: no luck\n' });
    expect(bash('set -o pipefail; timeout 30 node tool.mjs yes | head -2')).toEqual({
      status: 0,
      stdout: 'y\ny\n',
      stderr: '',
    });
  });
});

test('a repeated list flag keeps every value, and leaves earlier results alone', () => {
  const parser = new ArgumentParser();
  add_commands(parser, [command({ name: 'tag', options: { tags: ['a'] } }, ({ tags }) => tags)]);
  const first = parse_and_run(parser, ['tag', '--tags', 'b', '--tags', 'c']);
  const many = Array.from({ length: 100_000 }, (_, index) => `v${index}`);
  expect(parse_and_run(parser, ['tag', ...many.flatMap((value) => ['--tags', value])])).toEqual(many);
  expect(first).toEqual(['b', 'c']);
  expect(parse_and_run(parser, ['tag'])).toEqual(['a']);
});

test('with nothing to wait for, the handler starts before run returns', async () => {
  const handler = vi.fn();
  const running = run([command({ name: 'go', options: { jobs: 1 } }, handler)], { argv: ['go', '-j', '2'] });
  expect(handler).toHaveBeenCalledWith({ jobs: 2 });
  await running;
});

test("the margin of a template literal makes no example of an option's help", async () => {
  const help = `how many jobs
        run at once`;
  const { stdout } = await outcome(echo({ options: { jobs: { help } } }), '-h');
  expect(stdout).toContain('how many jobs run at once\n');
});

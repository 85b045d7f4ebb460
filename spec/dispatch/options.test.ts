// Global options, the options that CPython lacks, numbers, short flags and async values.
import { Action, ArgumentDefaultsHelpFormatter, ArgumentParser, ArgumentTypeError } from 'argparse-typed';
import { add_commands, command, group, lazy, number, parse_and_run } from 'argparse-typed/dispatch';
import { format_markdown } from 'argparse-typed/manual';
import { env } from 'argparse-typed/sources';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { enter } from '../support/tools.js';
import { argsOf, echo, outcome, output, refusalOf } from './outcome.js';

describe('globals', () => {
  const globals = { verbose: { action: 'count', default: 0 }, tags: ['a'] };
  const tree = { db: { seed: echo({ globals, options: { version: '1' } }) }, plain: (args) => args };
  const seen = async (line, commands = tree) => JSON.parse(await output(commands, line, { globals }));

  test('stand anywhere, and reach every handler', async () => {
    expect(await seen('-v db -v -t b --verbose seed -v -t c')).toEqual({ verbose: 4, tags: ['b', 'c'], version: '1' });
    expect(await seen('plain -v')).toEqual({ verbose: 1, tags: ['a'] });
    expect(await seen('-vv', echo({}))).toEqual({ verbose: 2, tags: ['a'] });
    expect(await output(tree, 'db seed -h', { globals })).toMatch(/ {2}--version VERSION.*global options:\n {2}-v, /s);
  });

  test("a command's own parameter of the same key wins", async () => {
    const own = echo({ options: { verbose: 'no' } });
    expect([await seen('-v yes', own), await seen('echo -v yes', [own])]).toEqual(
      Array(2).fill({ verbose: 'yes', tags: ['a'] }),
    );
  });

  test('a direct call fills in their defaults', () => {
    expect(tree.db.seed({ tags: [] })).toEqual({ verbose: 0, tags: [], version: '1' });
  });

  test('a command cannot count on ones that the program lacks', async () => {
    await expect(output(tree, 'plain', { globals: { tags: [] } })).rejects.toThrow(
      'prog db seed: the program lacks the globals verbose',
    );
    await expect(output(tree, '', { globals: z.object({}) })).rejects.toThrow('only options can be a schema');
  });
});

describe('the default command', () => {
  const tree = [echo({ name: 'serve', default: true, options: { port: 1 } }), echo({ name: 'build' })];

  test('follows an abbreviation or an argument file', async () => {
    enter({ port: '--port=2', build: 'build' });
    const options = { globals: { quiet: false }, fromfile_prefix_chars: '@' };
    expect(await output(tree, '--qui @port', options)).toBe('{"quiet":true,"port":2}\n');
    expect(await output(tree, '@build', options)).toBe('{"quiet":false}\n');
  });

  test('may be a group', async () => {
    expect(await output({ web: group({ default: true }, tree), other() {} }, '-p 3')).toBe('{"port":3}\n');
  });
});

describe('the options that CPython lacks', () => {
  const options = {
    cert: { requires: ['keyFile'], conflicts: ['--plain'] },
    keyFile: { secret: true, default: 'hunter2', env: 'KEY_FILE' },
    plain: false,
    flags: { default: ['-g'], allow_dash_values: true },
    fast: { type: 'bool', default: true, show_default: false },
    jobs: { default: 8, show_default: '100% of the cores', help: 'how many' },
  };
  const sources = [env({ environment: {} })];

  test('apply', async () => {
    expect(await argsOf({ options }, '--flags -O2 --fast off', { sources })).toMatchObject({
      flags: ['-O2'],
      fast: false,
    });
    const refusal = (line) => refusalOf(echo({ options }), line, { sources, helpful_errors: true });
    expect(await refusal('-c a')).toBe('argument -c/--cert: not allowed without argument -k/--key-file');
    expect(await refusal('-c a -k b -p')).toBe('argument -c/--cert: not allowed with argument -p/--plain');
    expect(await refusal('--jbos')).toBe("unrecognized arguments: --jbos, maybe you meant '--jobs'?");
  });

  test.each([undefined, ArgumentDefaultsHelpFormatter])('defaults are told as asked, once', async (formatter_class) => {
    let manual = '';
    const setup = (parser) => (manual = format_markdown(parser));
    for (const text of [await output(echo({ options }), '-h', { formatter_class, setup }), manual]) {
      expect(text).not.toMatch(/hunter2|True|8/);
      expect(text.match(/100% of the cores/g)).toHaveLength(1);
    }
  });

  test('a direct call is not bound by them, and gives no warning', () => {
    const write = vi.spyOn(process.stderr, 'write');
    const called = echo({ options })({ cert: 'a', plain: true });
    const partly = echo({ options })({ keyFile: 'k' });
    expect([called.keyFile, partly.keyFile, write.mock.calls]).toEqual(['hunter2', 'k', []]);
    write.mockRestore();
  });

  test('a run without an env() source does warn', async () => {
    expect((await outcome(echo({ options }), '')).stderr).toMatch('KEY_FILE is never read');
  });
});

describe.each([[0], [[0]], [{ default: 0 }], [{ type: number }]])('a number, from %j', (id) => {
  test.each(['1234567890123456789', '-9007199254740993', '1_234_567_890_123_456_768', '9007199254740993.0'])(
    'refuses %s, which it would round',
    async (text) => {
      expect(await refusalOf(echo({ options: { id } }), `--id=${text}`)).toBe(
        `argument -i/--id: invalid int value: '${text.replace('.0', '')}' (beyond 2^53, the largest size held exactly)`,
      );
    },
  );

  test.each(['9007199254740992', '100000000000000000000', '1e30', '0.1', '12345678901234567.5'])(
    'takes %s',
    async (text) => {
      expect([(await argsOf({ options: { id } }, `--id=${text}`)).id].flat()).toEqual([Number(text)]);
    },
  );
});

describe('an automatic short flag', () => {
  const loud = echo({ options: { verbose: false } });
  const version = { action: 'version', version: '1.0' };

  test.each([
    ['the parser', (parser) => parser.add_argument('-v', version)],
    ['a group', (parser) => parser.add_argument_group('more').add_argument('-v', version)],
  ])('gives way to what setup adds to %s', async (_, setup) => {
    expect(await output(loud, '-v', { setup })).toBe('1.0\n');
    expect(await output(loud, '--verbose', { setup })).toBe('{"verbose":true}\n');
    expect(await output(loud, '-h', { setup })).toMatch('usage: prog [-h] [--verbose] [-v]\n');
  });

  test('gives way to a global option from above, and to no other there', async () => {
    const setup = (global) => (parser) => parser.add_argument('-v', { ...version, global });
    expect(await output([loud], 'echo -v', { setup: setup(true) })).toBe('1.0\n');
    expect(await output([loud], 'echo -v', { setup: setup(false) })).toBe('{"verbose":true}\n');
  });

  test('a long name does not', async () => {
    await expect(output(loud, '', { setup: (parser) => parser.add_argument('-v', '--verbose') })).rejects.toThrow(
      'conflicting option string: --verbose',
    );
  });
});

describe('async values', () => {
  const size = async (text) => (text === 'bad' ? Promise.reject(new ArgumentTypeError('no size')) : text.length);
  const spec = { options: { n: { type: size, default: 'a', choices: [1, 2] } }, async: true };

  test('async: true waits for functions', async () => {
    expect([await argsOf(spec, '-n ab'), await argsOf(spec, ''), await echo(spec)()]).toEqual([
      { n: 2 },
      { n: 1 },
      { n: 1 },
    ]);
    expect(await refusalOf([echo(spec)], 'echo -n bad')).toBe('argument -n/--n: no size');
    expect(await refusalOf([echo(spec)], 'echo -n abc')).toMatch("invalid choice: '3'");
  });

  test('schemas and globals are always waited for', async () => {
    const type = z.string().refine(async (text) => text !== 'bad', 'taken');
    expect(await argsOf({ options: { user: { type } } }, '-u a -s ab', { globals: { size: { type: size } } })).toEqual({
      user: 'a',
      size: 2,
    });
    expect(await refusalOf(echo({ options: { user: { type } } }), '-u bad')).toMatch("invalid value 'bad': taken");
  });

  test("otherwise the handler gets a function's promise", async () => {
    const chained = command({ options: { n: { type: size } } }, ({ n, m }) => n.catch(() => m.then((each) => -each)));
    const setup = (parser) => parser.add_argument('-m', { type: size });
    expect(await output(chained, '-n bad -m ab', { setup })).toBe('-2\n');
  });

  test('parse_and_run cannot wait', () => {
    const parser = new ArgumentParser({ prog: 'prog' });
    add_commands(parser, [echo(spec)]);
    expect(() => parse_and_run(parser, ['echo'])).toThrow('prog echo has async: true, so it needs run or handle');
  });
});

describe('a plain function with required parameters', () => {
  const greet = (name) => `hello ${name}`;
  const warnings = async (...parts) => (await outcome(...parts)).stderr.match(/warning: \w+(?= .*from_signature)/g);

  test('gets a warning, also where the command line is refused', async () => {
    expect(await warnings(greet, 'Ada')).toEqual(['warning: greet']);
    expect(await warnings({ db: [greet], ok() {} }, 'ok')).toEqual(['warning: greet']);
    expect(await warnings({ copy: (_from, _to) => {} }, 'copy', { globals: { a: 1 } })).toEqual(['warning: copy']);
  });

  test('unless it has a use for them', async () => {
    expect(await warnings([greet], 'greet', { globals: { a: 1 } })).toBeNull();
    expect(await warnings(greet, '', { setup: (parser) => parser.add_argument('-x') })).toBeNull();
    expect(await warnings({ a: lazy(async () => () => 1), b: (_x = 1) => {}, c: echo({}) }, 'a')).toBeNull();
  });
});

test('add_commands leaves no key of its own in a result', () => {
  const parser = new ArgumentParser();
  add_commands(parser, { go: echo({ options: { n: 1 } }) });
  expect({ ...parser.parse_args(['go']) }).toEqual({ n: 1 });
});

test('a custom action keeps a short of its own', async () => {
  class Summary extends Action {
    constructor({ short, ...options }) {
      super(options);
      this.short = short;
    }
    call(_parser, namespace) {
      namespace[this.dest] = this.short;
    }
  }
  expect(await argsOf({ options: { note: { action: Summary, short: 'brief' } } }, '-n x')).toEqual({ note: 'brief' });
});

import { inspect, parseArgs } from 'node:util';
import { ArgumentDefaultsHelpFormatter, ArgumentParser, RawTextHelpFormatter, SUPPRESS } from 'argparse-typed';
import { format_markdown } from 'argparse-typed/manual';
import { env, values } from 'argparse-typed/sources';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

const words = (line) => line.split(' ').filter(Boolean);
const node = (args, options) =>
  ArgumentParser.from_schema({ prog: 'tool', style: 'node', ...options, arguments: args });
const stored = (parser) => ArgumentParser.from_schema(JSON.parse(JSON.stringify(parser.to_schema())));
const outputOf = (parser, line) => parser.try_parse_args(words(line)).output;

const tool = node({
  '-v, --verbose': { action: 'count', global: true, help: '80% more' },
  command: {
    required: true,
    subcommands: {
      deploy: {
        aliases: ['d'],
        help: 'ship it',
        heading: 'Daily',
        arguments: {
          'input-file': { default: 'a.js' },
          '--dry-run': { default: false },
          '--color': { default: true },
          '--max-jobs': { default: 4, help: '100% sure of %d' },
          '--tag': { default: ['latest'] },
        },
      },
      test: { description: 'run tests\n\nAll of them.' },
      kv: { arguments: { resource: { required: true, subcommands: { key: {}, bulk: {} } } } },
      internal: { help: SUPPRESS },
    },
  },
});

describe.each([tool, stored(tool)])('a Node program: %#', (parser) => {
  const DEPLOY = { command: 'deploy', inputFile: 'a.js', dryRun: false, color: true, maxJobs: 4, tag: ['latest'] };

  test.each([
    ['d', {}],
    ['deploy --dry-run b.js', { dryRun: true, inputFile: 'b.js' }],
    ['deploy --max-jobs 2 --no-color', { maxJobs: 2, color: false }],
    ['deploy --tag a b --tag c', { tag: ['a', 'b', 'c'] }],
    ['deploy --dry-run=true --color=false', { dryRun: true, color: false }],
    ['deploy --dry-run --dry-run=false --no-color=false', {}],
  ])('tool %s', (line, changes) => {
    expect(parsed(parser, ...words(line))).toEqual({ ...DEPLOY, ...changes });
  });

  test('prints its result as a plain object', () => {
    expect(inspect(parser.parse_args(['test']))).toBe("{ verbose: undefined, command: 'test' }");
  });

  test('lists its commands', () => {
    expect(outputOf(parser, '-h')).toBe(`usage: tool [-h] [-v] COMMAND ...

commands:
  test           run tests
  kv

Daily:
  deploy (d)     ship it

options:
  -h, --help     show this help message and exit
  -v, --verbose  80% more

Run 'tool help COMMAND' for more on a command.
`);
    expect(outputOf(parser, 'kv')).toBe(
      "tool kv: error: a command is required\n\ncommands:\n  key\n  bulk\n\nRun 'tool kv --help' for usage.\n",
    );
  });

  test("shows a command's help, with its defaults", () => {
    const help = outputOf(parser, 'help d');
    expect(help).toBe(outputOf(parser, 'deploy -h'));
    expect(help).toContain('[input-file]\n\nship it\n');
    expect(help).toMatch(/--dry-run +\(default: false\)\n/);
    expect(help).toMatch(/--max-jobs MAX_JOBS +100% sure of %d \(default: 4\)\n/);
    expect([outputOf(parser, 'help'), outputOf(parser, 'help kv key')]).toEqual([
      outputOf(parser, '-h'),
      outputOf(parser, 'kv key -h'),
    ]);
  });

  test.each([
    ['kv kye', 'tool kv', "unknown command 'kye', maybe you meant 'key'?"],
    ['help kv kye', 'tool', "unknown command 'kye', maybe you meant 'key'?"],
    ['zzz', 'tool', "unknown command 'zzz' (choose from 'deploy', 'd', 'test', 'kv')"],
    ['deploy --dry', 'tool deploy', "unrecognized arguments: --dry, maybe you meant '--dry-run'?"],
    ['deploy --no-dry-run', 'tool deploy', "unrecognized arguments: --no-dry-run, maybe you meant '--dry-run=false'?"],
    [
      'deploy --max-jobs -x',
      'tool deploy',
      'argument --max-jobs: expected one argument (for a value that starts with a dash, write --max-jobs=VALUE)',
    ],
    ['deploy --max-jobs --dry-run', 'tool deploy', 'argument --max-jobs: expected one argument'],
    ['deploy --max-jobs x', 'tool deploy', "argument --max-jobs: invalid number value: 'x'"],
  ])('tool %s gives the message, and how to get help', (line, prog, message) => {
    expect(outputOf(parser, line)).toBe(`${prog}: error: ${message}\nRun '${prog} --help' for usage.\n`);
  });

  test('has the same sections in its manual', () => {
    const page = format_markdown(parser);
    expect(page).toMatch(/## Commands\n[^#]*`test`[^#]*## Daily\n[^#]*`deploy`/);
    expect(page).not.toMatch(/True|False|None/);
  });
});

test('a usage too long for one line keeps only what must be typed, and long names share a line with their help', () => {
  const parser = new ArgumentParser({ prog: 'tool', style: 'node' });
  parser.add_argument('--output-file', { help: 'where' });
  parser.add_argument('--token', { required: true });
  const format = parser.add_mutually_exclusive_group({ required: true });
  for (const name of ['--json', '--text']) format.add_argument(name, { default: false });
  parser.add_argument('files', { nargs: '*' });
  expect(parser.format_usage()).toBe('usage: tool [options] --token TOKEN (--json | --text) [files ...]\n');
  expect(parser.format_help()).toContain('\n  --output-file OUTPUT_FILE  where\n');
});

test('help marks a deprecated command, and tells of help COMMAND only where that works', () => {
  const help = (subcommands) => node({ command: { subcommands } }, { prog: '100%(x)s' }).format_help();
  expect(help({ old: { help: 'send', deprecated: 'use new' } })).toMatch(
    /old +send \(deprecated\)\n.*Run '100%\(x\)s help COMMAND'/s,
  );
  expect(help({ help: {} })).not.toContain('help COMMAND');
});

test('a setting that is given beside the style wins, and reaches every subcommand', () => {
  const options = { allow_abbrev: true, intermixed: false, formatter_class: RawTextHelpFormatter };
  const go = { arguments: { '--force': { default: false, help: 'a\nb' }, files: { nargs: '*' } } };
  const parser = node({ command: { subcommands: { go, plain: { ...go, style: 'python' } } } }, options);
  for (const each of [parser, stored(parser)]) {
    expect(parsed(each, 'go', '--fo').force).toBe(true);
    expect(refusal(each, ...words('go a --force b'))).toBe('unrecognized arguments: b');
    expect(outputOf(each, 'go -h')).toMatch(/a\n +b/);
    expect(parsed(each, 'plain', '--force', 'x').force).toBe('x');
  }
});

test('a dest is kept as written, and variables and keys keep their words', () => {
  const sources = [env({ prefix: 'T', environment: { T_MAX_JOBS: '2' } }), values({ dry_run: true })];
  const parser = node(
    { '--max-jobs': { default: 1 }, '--dry-run': { default: false }, '-o': { dest: 'out_dir' } },
    { sources },
  );
  expect(parsed(parser, '-ox')).toEqual({ maxJobs: 2, dryRun: true, out_dir: 'x' });
});

test.each([
  ['-p, --port <n>', 'metavar'],
  ['[out]', 'nargs'],
  ['files...', 'nargs'],
])('%s is refused as a name', (name, advice) => {
  expect(() => node({ [name]: {} })).toThrow(advice);
});

test("any Error from a converter is a refusal in the converter's words, except for a secret", () => {
  const type = (text) => {
    throw new Error(`${text.slice(1)} is too large`);
  };
  expect(refusal(node({ '-p': { type } }), '-p99')).toBe('argument -p: 9 is too large');
  expect(refusal(node({ '-p': { type, secret: true } }), '-p99')).toBe("argument -p: invalid value: '***'");
});

test('a default is told once under any formatter, and a secret one never', () => {
  const args = {
    '-a': { default: 1, help: 'A' },
    '-b': { default: 2, help: 'B %(default)s' },
    '-c': { default: 3, secret: true },
    '-d': { help: 'D' },
  };
  const help = node(args, { formatter_class: ArgumentDefaultsHelpFormatter, add_help: false }).format_help();
  expect(help.split('options:\n')[1]).toBe('  -a A  A (default: 1)\n  -b B  B 2\n  -c C\n  -d D  D\n');
});

test('a flag that is given as false is not given', () => {
  const flag = { action: 'store_true', group: 'one' };
  const parser = node(
    { '--a': flag, '--b': { ...flag, requires: ['--c'] }, '--c': {} },
    { groups: { one: { exclusive: true } } },
  );
  expect(parsed(parser, '--b=false', '--a')).toEqual({ a: true, b: false });
  expect(refusal(parser, '--b=false', '--a', '--b')).toBe('argument --b: not allowed with argument --a');
});

test('on lines that both understand, it agrees with util.parseArgs', () => {
  const options = {
    force: { type: 'boolean', short: 'f' },
    all: { type: 'boolean', short: 'a' },
    name: { type: 'string', short: 'n' },
    tag: { type: 'string', short: 't', multiple: true },
  };
  const flag = { action: 'store_true', default: undefined };
  const parser = node({
    '-f, --force': flag,
    '-a, --all': flag,
    '-n, --name': {},
    '-t, --tag': { action: 'append' },
    rest: { nargs: '*' },
  });
  const word = fc.constantFrom(
    ...words('-f --force -a -fa -n --name -nx -fnx -nx=y -fn --name=-x --name= --name=a=b -t --tag=1 -- - x y=z'),
    '',
    'a b',
  );
  let compared = 0;
  const agrees = fc.property(fc.array(word, { maxLength: 8 }), (args) => {
    let theirs: ReturnType<typeof parseArgs>;
    try {
      theirs = parseArgs({ args, options, allowPositionals: true });
    } catch {
      return;
    }
    compared++;
    expect(parsed(parser, ...args)).toEqual({ ...theirs.values, rest: theirs.positionals });
  });
  fc.assert(agrees, { seed: 314, numRuns: 3000 });
  expect(compared).toBeGreaterThan(1500);
});

describe('in any style', () => {
  const python = (args, options) => node(args, { style: 'python', ...options });
  const lint = { arguments: { '--fix': { action: 'store_true' }, files: { nargs: '*' } } };

  test.each(['parse_args', 'parse_intermixed_args', 'parse_args_async'])(
    'intermixed holds at every level in %s',
    async (method) => {
      const parser = stored(
        python(
          { '-q': { action: 'store_true' }, hosts: { nargs: '*' }, command: { subcommands: { lint } } },
          { intermixed: true },
        ),
      );
      expect({ ...(await parser[method](words('a -q b lint src --fix test'))) }).toEqual({
        q: true,
        hosts: ['a', 'b'],
        command: 'lint',
        fix: true,
        files: ['src', 'test'],
      });
    },
  );

  test.each([
    ['test a -- --inspect @x --', ['a'], ['--inspect', '@x', '--']],
    ['test -- -h', [], ['-h']],
    ['-- x', [], ['x']],
    ['test a --', ['a'], []],
    ['test a', ['a'], []],
  ])('passthrough keeps %s apart', (line, files, rest) => {
    const subcommands = { test: { arguments: { rest: { passthrough: true }, files: { nargs: '*' } } } };
    const parser = stored(python({ command: { default: 'test', subcommands } }, { fromfile_prefix_chars: '@' }));
    expect(parsed(parser, ...words(line))).toEqual({ command: 'test', files, rest });
    expect(outputOf(parser, 'test -h')).toContain('usage: tool test [-h] [files ...] [-- rest ...]\n');
  });

  test('only a positional without nargs passes strings through', () => {
    for (const args of [{ '--x': { passthrough: true } }, { x: { passthrough: true, nargs: 1 } }])
      expect(() => python(args)).toThrow('passthrough needs a positional without nargs');
  });

  test('a heading lists a command, and deprecated says what to use', () => {
    const subcommands = { a: { help: 'A' }, b: { heading: 'Old', deprecated: 'use a' } };
    const parser = stored(
      python({ '--dev': { action: 'store_true', deprecated: 'use --watch' }, command: { subcommands } }),
    );
    expect(parser.format_help()).toMatch(/\{a,b\}\n {4}a +A\n\nOld:\n {2}b\n\noptions/);
    expect(outputOf(parser, '--dev b')).toBe(
      "tool: warning: option '--dev' is deprecated: use --watch\ntool: warning: command 'b' is deprecated: use a\n",
    );
    expect(format_markdown(parser).match(/Deprecated: .*/g)).toEqual([
      'Deprecated: use a.',
      'Deprecated: use --watch.',
    ]);
  });

  test('a parser class keeps a heading of its own', () => {
    class Titled extends ArgumentParser {
      constructor({ heading, ...options }) {
        super(options);
        this.own = heading;
      }
    }
    const parser = new Titled({});
    expect(parser.add_subparsers().add_parser('a', { heading: 'Mine' }).own).toBe('Mine');
    expect(parser.format_help()).not.toContain('Mine');
  });

  test.each([
    [{ description: 'x' }, 'use help'],
    [{ alias: 'x' }, "'-p, --port'"],
    [{ hidden: true }, 'help: SUPPRESS'],
    [{ type: 'boolean' }, "action: 'store_true'"],
    [{ help: '80% coverage' }, 'write %%'],
    [{ help: '5% done' }, 'write %%'],
  ])('%j points to our word', (options, advice) => {
    expect(() => parserWith([['--x', options]])).toThrow(advice);
  });
});

test.each([
  [
    { folder: { default: '.' }, command: { required: true, subcommands: { build: {} } } },
    'biuld',
    "maybe you meant 'build'",
  ],
  [{ 'input-file': { choices: ['a'] } }, 'b', 'argument input-file: invalid choice'],
  [{ '--port': { default: 80 } }, '--port nan', "invalid number value: 'nan'"],
])('%j refuses %s', (args, line, message) => {
  for (const parser of [node(args), stored(node(args))]) expect(refusal(parser, ...words(line))).toContain(message);
});

test("a command's help and description stand in for each other with the same text", () => {
  const subcommands = { a: { description: 'uses %(title)s' }, b: { help: 'writes %%(title)s' } };
  const parser = stored(node({ command: { subcommands } }));
  expect(parser.format_help()).toMatch(/a +uses %\(title\)s\n +b +writes %\(title\)s\n/);
  expect(outputOf(parser, 'b -h')).toContain('\nwrites %(title)s\n');
});

test('any flag takes true and false, and a bare -- passes nothing through', () => {
  const parser = node({ '--json': { action: 'store_const', const: 1 }, rest: { passthrough: true, default: ['x'] } });
  expect([parsed(parser, '--json=true', '--'), parsed(parser, '--json=false')]).toEqual([
    { json: 1, rest: [] },
    { rest: ['x'] },
  ]);
  expect(() => node({ '--no-cache': { default: true } })).toThrow("write '--cache' with default: true");
});

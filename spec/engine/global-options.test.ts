import { ArgumentParser } from 'argparse-typed';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enter, parsed, refusal } from '../support/tools.js';

const app = (more = {}, deploy = {}, options = {}) =>
  ArgumentParser.from_schema({
    prog: 'app',
    ...options,
    arguments: {
      '-v, --verbose': { action: 'count', default: 0, global: true, help: 'say more' },
      '--tag': { action: 'append', global: true },
      ...more,
      command: {
        subcommands: {
          deploy: {
            arguments: {
              '-f': { action: 'store_true' },
              ...deploy,
              target: { subcommands: { web: { arguments: { '--port': {} } } } },
            },
          },
        },
      },
    },
  });

const words = (line) => line.split(' ');

test('moving global options across the names of subcommands changes nothing', () => {
  const parser = app({
    '--jobs': { type: 'int', default: '1', global: true },
    '--color': { action: 'boolean_optional', global: true },
    '--size': { nargs: 2, global: true },
    '--cflags': { allow_dash_values: true, global: true },
  });
  const option = fc.constantFrom(
    '-v',
    '-vv',
    '--verb',
    '--tag a',
    '--tag=b',
    '--jobs 4',
    '--jobs x',
    '--no-color',
    '--color',
    '--size 1 2',
    '--cflags -O2',
  );
  const answer = (parts) => {
    const { args, error } = parser.try_parse_args(parts.flatMap(words));
    return [{ ...args }, error?.message];
  };
  fc.assert(
    fc.property(fc.array(option), fc.nat(10), fc.nat(10), (options, first, more) => {
      const moved = options.toSpliced(first + more, 0, 'web').toSpliced(Math.min(first, options.length), 0, 'deploy');
      expect(answer(moved)).toEqual(answer([...options, 'deploy', 'web']));
    }),
    { seed: 314, numRuns: 1000 },
  );
  expect(parsed(parser, ...words('-v --tag a deploy -fv web --tag b -v'))).toMatchObject({
    verbose: 3,
    tag: ['a', 'b'],
    f: true,
    jobs: 1,
  });
});

test('required is checked once, and so is an exclusive group', () => {
  const parser = app(
    {
      '--key': { required: true, global: true },
      '-a': { group: 'one', global: true },
      '-b': { group: 'one', global: true },
    },
    {},
    { groups: { one: { exclusive: true } } },
  );
  expect(parsed(parser, ...words('deploy web --key k')).key).toBe('k');
  expect(refusal(parser, 'deploy')).toBe('the following arguments are required: --key');
  expect(refusal(parser, ...words('-a1 deploy -b2'))).toBe('argument -b: not allowed with argument -a');
});

test("a subcommand's own option of the same name wins there, and only there", () => {
  const parser = app({}, { '-v, --version': {} });
  expect(parsed(parser, ...words('-v deploy -v 2 --verbose web -v'))).toMatchObject({ verbose: 3, version: '2' });
  expect(parser.try_parse_args(words('deploy -h')).output).toContain('global options:\n  --verbose  ');
});

test("a subcommand's default does not undo a global option of the same dest", () => {
  const parser = app({}, { '--verbose': { type: 'int', default: 0 } });
  expect(
    ['-v deploy', 'deploy -v web', '-v deploy --verbose 7'].map((line) => parsed(parser, ...words(line)).verbose),
  ).toEqual([1, 1, 7]);
});

test('shared through parents, it is one option', () => {
  const common = new ArgumentParser({ add_help: false });
  common.add_argument('-v', { action: 'count', global: true });
  common.add_argument('--key', { required: true, global: true });
  const parser = new ArgumentParser({ prog: 'app', parents: [common] });
  const run = parser.add_subparsers().add_parser('run', { parents: [common] });
  expect(parsed(parser, ...words('-v --key k run -v'))).toEqual({ v: 2, key: 'k' });
  expect(run.format_usage()).toBe('usage: app run [-h] [-v] --key KEY\n');
});

test("subcommands' help lists it, at any depth", () => {
  expect(
    app().try_parse_args(words('deploy web -h')).output,
  ).toBe(`usage: app deploy web [-h] [--port PORT] [-v] [--tag TAG]

options:
  -h, --help     show this help message and exit
  --port PORT

global options:
  -v, --verbose  say more
  --tag TAG
`);
});

test('subcommands stay lazy, and it survives JSON', () => {
  const broken = { arguments: { x: { nargs: 0 } } };
  const lazy = ArgumentParser.from_schema({
    arguments: { '-v': { action: 'store_true', global: true }, command: { subcommands: { run: {}, broken } } },
  });
  expect(parsed(lazy, 'run', '-v').v).toBe(true);
  const stored = ArgumentParser.from_schema(JSON.parse(JSON.stringify(app().to_schema())));
  expect(parsed(stored, 'deploy', '-v').verbose).toBe(1);
});

test('it is known in argument files and to parsing hooks', () => {
  enter({ args: 'deploy\n--tag \n\n-v\n' });
  expect(parsed(app({}, {}, { fromfile_prefix_chars: '@' }), '@args')).toMatchObject({ tag: [''], verbose: 1 });
  class Hooked extends ArgumentParser {
    _parse_optional(text) {
      return super._parse_optional(text.toLowerCase());
    }
  }
  expect(parsed(Hooked.from_schema(app().to_schema()), 'deploy', '--VERB').verbose).toBe(1);
});

test('only an option can be global', () => {
  expect(() => app({ file: { global: true } })).toThrow('only an option can be global');
});

test('written alike at two levels of a schema, it is one option, so sharing through parents survives JSON', () => {
  const common = new ArgumentParser({ add_help: false });
  common.add_argument('-v', { action: 'count', global: true });
  common.add_argument('--key', { required: true, global: true, choices: ['k'] });
  const parser = new ArgumentParser({ prog: 'app', parents: [common] });
  const run = parser.add_subparsers().add_parser('run', { parents: [common] });
  run.add_subparsers().add_parser('now', { parents: [common] });
  const stored = ArgumentParser.from_schema(JSON.parse(JSON.stringify(parser.to_schema())));
  expect(parsed(stored, ...words('-v --key k run -v now -v'))).toEqual({ v: 3, key: 'k' });
  expect(stored.try_parse_args(words('run -h')).output).toBe(run.format_help());
  expect(stored.to_schema()).toEqual(parser.to_schema());
});

test('written otherwise below, or given other defaults there, it is the subcommand’s own', () => {
  const jobs = { '--jobs': { type: 'int', default: 1, global: true } };
  const subcommands = {
    text: { arguments: { '--jobs': { global: true } } },
    many: { arguments: jobs, defaults: { jobs: 8 } },
    plain: {},
  };
  const parser = ArgumentParser.from_schema({ arguments: { ...jobs, command: { subcommands } } });
  expect(['text --jobs x', 'many', 'plain'].map((line) => parsed(parser, ...words(line)).jobs)).toEqual(['x', 8, 1]);
});

import { ArgumentParser } from 'argparse-typed';
import { config_file, env, source_of, values } from 'argparse-typed/sources';
import { describe, expect, test } from 'vitest';
import { enter } from '../support/tools.js';
import { answer, parserOf } from './support.js';

const PORT = { '--port': { type: 'int', default: 80 } };
const variables = (environment) => env({ environment });
const commands = (subcommands, more) => ({ command: { subcommands, ...more } });

describe('a config file that only a subcommand has', () => {
  const up = { sources: [config_file({ dest: 'config' })], arguments: { '--config': {}, ...PORT } };
  const parser = ArgumentParser.from_schema({ prog: 'prog', arguments: { '--quiet': {}, ...commands({ up }) } });
  const withFile = (text) => {
    enter({ 'job.toml': text });
    return parser.try_parse_args(['up', '--config', 'job.toml']);
  };

  test.each(['port = 9000', '[up]\nport = 9000\n[other]\na = 1', 'port = 1\nup.port = 9000'])('holds %j', (text) => {
    expect(withFile(text)).toEqual({ ok: true, args: expect.objectContaining({ port: 9000 }) });
  });

  test('has its top level checked', () => {
    expect(withFile('prot = 1').error.message).toBe("job.toml: unknown key 'prot', maybe you meant 'port'?");
    expect(withFile('quiet = 1').error.message).toBe("job.toml: unknown key 'quiet'");
    expect(withFile('other = 1\n[up]').output).toBe("prog: warning: job.toml: unknown key 'other'\n");
  });
});

describe('a key', () => {
  const parser = parserOf(
    {
      '--name': {},
      ...commands({
        up: { aliases: ['u'], arguments: { ...PORT, '--name': { dest: 'job' } } },
        db: { arguments: { step: { subcommands: { dump: { arguments: { '--out': {} } } } } } },
      }),
    },
    config_file(),
  );

  test('at the top serves the subcommands that have it, unless their own section does', () => {
    enter({ 'config.toml': 'port = 1\nout = "top"\ndb.out = "db"' });
    expect([answer(parser, 'up').port, answer(parser, 'db', 'dump').out, answer(parser)]).toEqual([1, 'db', {}]);
    enter({ 'config.toml': 'prot = 1' });
    expect(answer(parser, 'db')).toBe("config.toml: unknown key 'prot', maybe you meant 'port'?");
  });

  test('keeps the meaning that it has where it stands, and a section may bear an alias', () => {
    enter({ 'config.toml': 'name = "a"\nu.port = 1' });
    expect(answer(parser, 'up')).toEqual({ name: 'a', command: 'up', port: 1 });
  });

  test('of the chosen subcommand leaves the others unbuilt', () => {
    enter({ 'config.toml': 'port = 1\n[broken]' });
    const lazy = parserOf(commands({ up: { arguments: PORT }, broken: { arguments: { '-h': {} } } }), config_file());
    expect(answer(lazy, 'up').port).toBe(1);
    expect(() => lazy.parse_args(['broken'])).toThrow('conflicting option string');
  });
});

describe("an option's name serves as a key", () => {
  const format = (name) => ({ action: 'store_const', const: name, dest: 'format' });
  const parser = parserOf(
    {
      '--out-dir': { dest: 'target' },
      '--no-cache': { action: 'store_false', dest: 'cache' },
      '--color': { action: 'boolean_optional' },
      '--verbose': { action: 'count', dest: 'level' },
      '--json': format('json'),
      '--csv': format('csv'),
    },
    config_file(),
  );

  test.each([
    ['out_dir = "a"', { cache: true, target: 'a' }],
    ['no-cache = true', { cache: false }],
    ['no-cache = false', { cache: true }],
    ['no-color = true', { cache: true, color: false }],
    ['verbose = 2', { cache: true, level: 2 }],
    ['json = false\ncsv = true', { cache: true, format: 'csv' }],
    ['json = true\ncsv = true', "config.toml: 'json' and 'csv' are the same key"],
    ['target = "a"\nout-dir = "b"', "config.toml: 'target' and 'out-dir' are the same key"],
    ['out-dri = 1', "config.toml: unknown key 'out-dri', maybe you meant 'out-dir'?"],
  ])('%j', (text, expected) => {
    enter({ 'config.toml': text });
    expect(answer(parser)).toEqual(expected);
  });
});

test("help names no variable on a command's row", () => {
  const help = parserOf(
    { ...PORT, ...commands({ deploy: { help: 'ships it' } }) },
    env({ prefix: 'SHIP' }),
  ).format_help();
  expect(help.match(/\[env: \w+\]/g)).toEqual(['[env: SHIP_PORT]']);
});

describe('a global option', () => {
  const GLOBALS = { '--tag': { action: 'append', global: true, required: true }, '--config': { global: true } };
  const tree = (own) => commands({ db: { ...own, arguments: { step: { subcommands: { dump: {} } } } } });
  const LINES = ['--tag=t db dump', 'db --tag=t dump', 'db dump --tag=t'].map((line) => line.split(' '));

  test.each([
    ['tag = ["top"]', 'top', 'tag'],
    ['tag = ["top"]\ndb.tag = ["db"]', 'db', 'db.tag'],
    ['db.tag = ["db"]\ndb.dump.tag = ["dump"]', 'dump', 'db.dump.tag'],
  ])('takes the deepest of %j, unless it is typed anywhere', (text, tag, key) => {
    enter({ 'a.toml': text });
    const sources = [config_file({ dest: 'config' })];
    for (const parser of [
      parserOf({ ...GLOBALS, ...tree() }, ...sources),
      parserOf({ ...GLOBALS, ...tree({ sources }) }),
    ]) {
      const args = parser.parse_args(['db', 'dump', '--config=a.toml']);
      expect([args.tag, source_of(args, 'tag').location]).toEqual([[tag], `key ${key} in a.toml`]);
      for (const line of LINES) {
        const typed = parser.parse_args(['--config=a.toml', ...line]);
        expect([typed.tag, source_of(typed, 'tag')]).toEqual([['t'], { source: 'passed' }]);
      }
    }
  });

  test('keeps the order of the sources, whatever the depth', () => {
    const parser = parserOf({ ...GLOBALS, ...tree() }, variables({ TAG: 'env' }), values({ db: { tag: 'db' } }));
    expect(answer(parser, 'db').tag).toEqual(['env']);
  });

  test('that is typed counts as passed under a default of the same dest', () => {
    const up = { defaults: { level: 'd' } };
    const args = parserOf({ '--level': { global: true }, ...commands({ up }) }, values({ level: 'v' })).parse_args([
      'up',
      '--level=t',
    ]);
    expect([args.level, source_of(args, 'level')]).toEqual(['t', { source: 'passed' }]);
  });

  test("typed below outranks a source's member of its exclusive group", () => {
    const flag = { action: 'store_true', group: 'format', global: true };
    const parser = ArgumentParser.from_schema({
      sources: [values({ json: true })],
      groups: { format: { exclusive: true } },
      arguments: { '--json': flag, '--csv': flag, ...commands({ up: {} }) },
    });
    expect(answer(parser, 'up', '--csv')).toEqual({ json: false, csv: true, command: 'up' });
  });

  test("is read by a subcommand's own env() without a warning", () => {
    const up = { sources: [variables({ TOKEN: 't' })] };
    const parser = parserOf({ '--token': { global: true, env: 'TOKEN' }, ...commands({ up }) });
    expect(parser.try_parse_args(['up'])).toEqual({ ok: true, args: expect.objectContaining({ token: 't' }) });
  });
});

test('the default subcommand reads its section, and was not passed', () => {
  const parser = parserOf(commands({ up: { arguments: PORT } }, { default: 'up' }), values({ up: { port: 1 } }));
  const args = parser.parse_args([]);
  expect([args.port, source_of(args, 'command').source]).toEqual([1, 'default']);
  expect(source_of(parser.parse_args(['up']), 'command').source).toBe('passed');
});

describe("for requires and conflicts, a source's value counts as given", () => {
  const ARGUMENTS = {
    '--cert': { requires: ['--key'], conflicts: ['plain'] },
    '--key': {},
    '--plain': { action: 'store_true' },
  };
  const within = (environment, ...argv) => answer(parserOf(ARGUMENTS, variables(environment)), ...argv);

  test('and an error names its place', () => {
    expect(within({ KEY: 'k', PLAIN: 'no' }, '--cert=c')).toEqual({ cert: 'c', key: 'k', plain: false });
    expect(within({ CERT: 'c' })).toBe(
      'argument --cert: not allowed without argument --key (from environment variable CERT)',
    );
    expect(within({ KEY: 'k', PLAIN: '1' }, '--cert=c')).toEqual({ cert: 'c', key: 'k', plain: false });
    expect(within({ KEY: 'k', PLAIN: '1', CERT: 'c' })).toMatch(
      'not allowed with argument --plain (from environment variable CERT; environment variable PLAIN)',
    );
  });

  test('across levels', () => {
    const below = parserOf(
      { '--key': {}, ...commands({ up: { arguments: { '--cert': { requires: ['key'] } } } }) },
      values({ key: 'k' }),
    );
    expect(answer(below, 'up', '--cert=c')).toMatchObject({ key: 'k', cert: 'c' });
    const above = parserOf({ ...ARGUMENTS, ...commands({ up: { arguments: { '--key': {} } } }) }, values({ key: 'k' }));
    expect(answer(above, '--cert=c', 'up')).toMatchObject({ key: 'k', cert: 'c' });
  });
});

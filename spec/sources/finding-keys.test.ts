// Nested tables, and which files are read.
import { resolve } from 'node:path';
import { config_file, source_of } from 'argparse-typed/sources';
import { describe, expect, test, vi } from 'vitest';
import { enter } from '../support/tools.js';
import { answer, parserOf } from './support.js';

describe('a nested table', () => {
  const DB = { '--db-host': {}, '--db.port': { type: 'int' }, '--db-pool-size': { dest: 'size' } };
  function read(path, text, args = DB, ...argv) {
    enter({ [path]: text });
    return answer(parserOf(args, config_file({ path })), ...argv);
  }

  test.each([
    ['a.toml', '[db]\nhost = "h"\nport = 1\npool.size = "2"'],
    ['a.yaml', 'db:\n  host: h\n  port: 1\n  pool: {size: 2}'],
    ['a.json', '{"db": {"host": "h", "port": 1, "poolSize": 2}}'],
    ['a.ini', '[db]\nhost = h\nport = 1\n[db.pool]\nsize = 2'],
  ])('fills options in %s', (path, text) => {
    expect(read(path, text)).toEqual({ db_host: 'h', 'db.port': 1, size: '2' });
    expect(source_of(parserOf(DB, config_file({ path })).parse_args([]), 'db_host').location).toBe(
      `key db.host in ${path}`,
    );
  });

  test('has a misspelt key reported by its whole path', () => {
    expect(read('a.toml', 'db.hots = 1')).toBe("a.toml: unknown key 'db.hots', maybe you meant 'db.host'?");
    expect(read('a.toml', 'other.host = 1')).toBe("a.toml: unknown key 'other'");
    expect(read('a.toml', 'db_host = 1\ndb.host = 2')).toBe("a.toml: 'db_host' and 'db.host' are the same key");
  });

  test('is left to a dest or a subcommand of its name', () => {
    expect(read('a.toml', 'db.host = "h"', { ...DB, '--db': { type: JSON.parse } })).toEqual({ db: { host: 'h' } });
    const command = { subcommands: { db: { arguments: { '--host': {} } }, up: { arguments: { '--log-level': {} } } } };
    const text = 'db.host = "h"\nlog.level = "l"';
    expect(read('a.toml', text, { ...DB, command }, 'db')).toEqual({ command: 'db', host: 'h' });
    expect(read('a.toml', text, { ...DB, command }, 'up')).toEqual({ command: 'up', log_level: 'l' });
  });
});

test.each([[{ action: 'store_const', const: [] }], [{ action: 'store_false' }]])(
  '--no-config as %j reads no file',
  (off) => {
    enter({ 'ship.toml': 'x = "file"' });
    const args = { '--no-config': { ...off, dest: 'config' }, '--config': {}, '--x': {} };
    const parser = parserOf(args, config_file({ app: 'ship', dest: 'config' }));
    expect([answer(parser).x, answer(parser, '--no-config').x]).toEqual(['file', undefined]);
  },
);

test('parents looks above the working folder, the nearest file wins, and XDG_CONFIG_DIRS is the weakest', () => {
  const keys = (value, ...names) => names.map((name) => `${name} = "${value}"`).join('\n');
  enter({
    'first/ship.toml': keys('first', 'a', 'b', 'c'),
    'second/ship/config.toml': keys('second', 'a', 'b', 'c', 'd'),
    'ship.toml': keys('far', 'a', 'b'),
    'project/ship.toml': keys('near', 'a'),
    'project/src/.keep': '',
  });
  vi.stubEnv('XDG_CONFIG_DIRS', `${resolve('first')}:${resolve('second')}`);
  process.chdir('project/src');
  const parse = (options) => parserOf({ '-a': {}, '-b': {}, '-c': {}, '-d': {} }, config_file(options)).parse_args([]);
  const args = parse({ app: 'ship', parents: true });
  expect({ ...args }).toEqual({ a: 'near', b: 'far', c: 'first', d: 'second' });
  expect(source_of(args, 'a').file).toBe(resolve('../ship.toml'));
  expect([parse({ app: 'ship' }).a, parse({ path: 'ship.toml', parents: true }).a]).toEqual(['first', 'near']);
});

test.each([
  ['stale = 1\nport = 1', "unknown key 'stale'", 1],
  ['port = = 1', 'line 1', 80],
  ['port = "x"', "invalid int value: 'x'", 80],
])('for a command with sources: [], %j is a warning', (text, message, port) => {
  enter({ 'a.toml': text });
  const command = { subcommands: { init: { sources: [] }, up: {} } };
  const parser = parserOf({ '--port': { type: 'int', default: 80 }, command }, config_file({ path: 'a.toml' }));
  const { args, output } = parser.try_parse_args(['init']);
  expect([args.port, output.split('\n').length]).toEqual([port, 2]);
  expect(output).toMatch(new RegExp(`^prog: warning: .*${message}`));
  expect(answer(parser, 'up')).toContain(message);
});

test('names that differ only by a dot keep their own keys, and a table may be empty', () => {
  enter({ 'a.yaml': 'a.b: 1\na-b: 2\ndb:\n  # host: h' });
  const parser = parserOf({ '--a.b': {}, '--a-b': {}, '--db-host': {} }, config_file({ path: 'a.yaml' }));
  expect(answer(parser)).toEqual({ 'a.b': '1', a_b: '2' });
});

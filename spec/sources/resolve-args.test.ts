import {
  assign_args,
  config_file,
  DEFAULT,
  env,
  PASSED,
  resolve_args,
  source_of,
  values,
  with_sources,
} from 'argparse-typed/sources';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { enter } from '../support/tools.js';

const app = (environment) => env({ prefix: 'APP', environment });

test('resolve_args fills an options object, typed by the defaults', () => {
  const spec = {
    host: 'localhost',
    port: 80,
    debug: false,
    tags: ['a'],
    level: { type: 'int', default: '1' },
    note: undefined,
    user: {},
  };
  const args = resolve_args(spec, { host: 'given', port: undefined, other: 1 }, [
    app({ APP_HOST: 'x', APP_PORT: '8080', APP_DEBUG: 'on', APP_TAGS: 'b,c', APP_USER: '', APP_OTHER: '2' }),
  ]);
  expect(args).toStrictEqual({
    host: 'given',
    port: 8080,
    debug: true,
    tags: ['b', 'c'],
    level: 1,
    note: undefined,
    user: '',
    other: 1,
  });
  expect(['host', 'port', 'level'].map((key) => source_of(args, key))).toEqual([
    { source: 'passed' },
    { source: 'env', location: 'environment variable APP_PORT' },
    { source: 'default' },
  ]);
});

test('markers and per-key options apply', () => {
  const sources = [app({ APP_A: '2', APP_B: '2', OTHER: '3' }), PASSED];
  expect(resolve_args({ a: 0, b: { sources: false }, c: { env: 'OTHER' } }, { a: 1, b: 'b' }, sources)).toEqual({
    a: 2,
    b: 'b',
    c: '3',
  });
  expect(resolve_args({ a: 0 }, { a: 1 }, [DEFAULT, PASSED])).toEqual({ a: 0 });
});

test('extra passed keys can be resolved too', () => {
  expect(resolve_args({}, { a: undefined, b: 1 }, [values({ a: [5], b: 2 })], { extra: true })).toEqual({
    a: [5],
    b: 1,
  });
});

test('what is bad or stays unresolved throws, naming each place', () => {
  enter({ 'config.toml': '' });
  expect(() => resolve_args({ port: 1 }, {}, [app({ APP_PORT: 'x' })])).toThrow(
    "argument port: invalid number value: 'x' (from environment variable APP_PORT)",
  );
  expect(() => resolve_args({ user: {}, key: {} }, {}, [app({}), config_file()], { name: 'db' })).toThrow(
    'no value for user (tried the passed arguments; environment variable APP_USER; key db.user in config.toml; a default)\nno value for key (',
  );
});

test("with_sources reads the function's section at each call, and passes the rest on", () => {
  const connect = with_sources(
    function connect({ host, port }, suffix) {
      return `${this?.scheme ?? ''}${host}:${port}${suffix ?? ''}`;
    },
    { host: {}, port: 80 },
    [config_file()],
  );
  enter({ 'config.toml': 'connect.host = "one"' });
  expect([connect.name, connect()]).toEqual(['connect', 'one:80']);
  enter({ 'config.toml': 'connect.host = "two"' });
  expect(connect.call({ scheme: 'db://' }, { port: 1 }, '/x')).toBe('db://two:1/x');
});

test("assign_args reads the class's section and sets fields", () => {
  class Server {
    constructor(passed, options) {
      assign_args(this, { port: 80, host: 'h' }, passed, [config_file()], options);
    }
  }
  enter({ 'config.yaml': 'Server:\n  port: 8080' });
  expect({ ...new Server({ host: 'x' }) }).toEqual({ port: 8080, host: 'x' });
  expect({ ...new Server(undefined, { underscore: true }) }).toEqual({ _port: 8080, _host: 'h' });
});

describe('an object from the program', () => {
  class Pool {}
  const cyclic = { run() {} };
  cyclic.self = cyclic;

  test.each([new Pool(), () => 1, cyclic, new URL('a:b'), new Map(), [new Pool()]].map((db) => [db]))(
    'is handed over itself: %#',
    (db) => {
      const sources = [values({ db })];
      for (const spec of [{}, undefined, { default: new Pool() }])
        expect(resolve_args({ db: spec }, {}, sources).db).toBe(db);
      expect(resolve_args({}, { db: undefined }, sources, { extra: true }).db).toBe(db);
    },
  );

  test('satisfies its class or a schema as the type, and no other', () => {
    const db = new Pool();
    const resolved = (spec) => resolve_args({ db: spec }, {}, [values({ db })]).db;
    expect(resolved({ type: Pool })).toBe(db);
    expect(resolved({ type: z.instanceof(Pool) })).toBe(db);
    expect(() => resolved({ type: z.string() })).toThrow('expected string');
    for (const spec of ['text', 1]) expect(() => resolved(spec)).toThrow('expected one value, not <Pool object>');
  });

  test("is not what a file's table is", () => {
    enter({ 'config.toml': 'db.password = "a"' });
    expect(() => resolve_args({ db: {} }, {}, [config_file()])).toThrow('expected one value, not {...}');
  });
});

test('env on a key draws no warning', () => {
  const write = vi.spyOn(process.stderr, 'write');
  const spec = { a: { env: 'A', default: 'a' }, b: { env: 'B' } };
  expect(resolve_args(spec, {}, [values({ b: 'b' })])).toEqual({ a: 'a', b: 'b' });
  expect(write).not.toHaveBeenCalled();
  write.mockRestore();
});

test('requires and conflicts name other keys', () => {
  const spec = { cert: { default: undefined, requires: ['key'], conflicts: ['plain'] }, key: undefined, plain: false };
  const resolved = (passed, environment) => resolve_args(spec, passed, [app(environment)]);
  expect(resolved({ cert: 'c', plain: false }, { APP_KEY: 'k' })).toEqual({ cert: 'c', key: 'k', plain: false });
  expect(() => resolved({}, { APP_CERT: 'c' })).toThrow(
    'argument cert: not allowed without argument key (from environment variable APP_CERT)',
  );
  expect(() => resolved({ cert: 'c', key: 'k', plain: true }, {})).toThrow(/not allowed with argument plain$/);
  expect(() => resolve_args({ a: { default: 1, requires: ['b'] } }, {}, [])).toThrow("'b' in requires matches no");
});

describe('with_sources and a list of parameters', () => {
  const sources = [app({ APP_HOST: 'h', APP_PASSWORD: 'p', APP_PORT: '1' })];

  test('fills those that are left out, and passes the rest on', () => {
    const connect = with_sources(
      (host, user, password, ...rest) => [host, user, password, ...rest],
      ['host', 'user', 'password'],
      sources,
    );
    expect(connect('localhost', 'admin')).toEqual(['localhost', 'admin', 'p']);
    expect(connect(undefined, 'admin', null, 4)).toEqual(['h', 'admin', null, 4]);
    expect(() => connect()).toThrow('no value for user (tried the passed arguments; environment variable APP_USER;');
  });

  test("converts by an entry's spec, and leaves the function's own defaults to it", () => {
    const list = [{ port: { type: 'int' } }, { tries: 3 }, 'host', 'scheme'];
    const open = with_sources((port, tries, host = 'x', scheme = 'tcp') => [port, tries, host, scheme], list, sources);
    expect(open()).toEqual([1, 3, 'h', 'tcp']);
  });

  test('wraps a method, which reads the section of its name', () => {
    class Client {
      scheme = 'db';
      connect(host) {
        return `${this.scheme}://${host}`;
      }
    }
    Client.prototype.connect = with_sources(Client.prototype.connect, ['host'], [config_file()]);
    enter({ 'config.toml': 'connect.host = "one"' });
    expect(new Client().connect()).toBe('db://one');
  });

  test.each([[[{ a: 1, b: 2 }]], [[{}]], [[1]], [['a', { a: 1 }]]])('refuses the list %j', (list) => {
    expect(() => with_sources(() => {}, list, sources)).toThrow(/^with_sources: /);
  });
});

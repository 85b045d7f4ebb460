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
import { expect, test } from 'vitest';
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

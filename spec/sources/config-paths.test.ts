import { join } from 'node:path';
import { ArgumentParser } from 'argparse-typed';
import { config_file, env, resolve_args, source_of } from 'argparse-typed/sources';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { enter } from '../support/tools.js';
import { answer, parserOf } from './support.js';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const PORT = { '--port': { type: 'int', default: 80 } };
const variables = (environment) => env({ environment });

function enterHome(files) {
  enter(files);
  const home = join(process.cwd(), 'home');
  vi.stubEnv('HOME', home);
  vi.stubEnv('XDG_CONFIG_HOME', undefined);
  return home;
}

describe('the argument that names the file', () => {
  const parserWithConfig = (options, environment = {}, source = {}) =>
    parserOf({ '--config': options, ...PORT }, variables(environment), config_file({ dest: 'config', ...source }));

  test.each([
    ['typed', {}, {}, ['--config=a.toml']],
    ['from a variable', {}, { CONFIG: 'a.toml' }, []],
    ['by default', { default: 'a.toml' }, {}, []],
    ['by default, under an empty variable', { default: 'a.toml' }, { CONFIG: '' }, []],
  ])('is converted once, and names the file that is read: %s', (_, options, environment, argv) => {
    enter({ 'a.toml': 'port = 1', 'etc/a.toml': 'port = 2' });
    const type = vi.fn((name) => `etc/${name}`);
    expect(answer(parserWithConfig({ ...options, type }, environment), ...argv)).toEqual({
      config: 'etc/a.toml',
      port: 2,
    });
    expect(type).toHaveBeenCalledOnce();
  });

  test('may have a default that is absent, but what the user names must exist', () => {
    enter({ 'config.toml': 'port = 1' });
    expect(answer(parserWithConfig({ default: 'gone.toml' }))).toEqual({ config: 'gone.toml', port: 80 });
    expect(answer(parserWithConfig({ default: '' })).port).toBe(1);
    expect(answer(parserWithConfig({ default: 'gone.toml' }), '--config=gone.toml')).toMatch('No such file');
    expect(answer(parserWithConfig({}, { CONFIG: 'gone.toml' }))).toMatch('No such file');
  });

  test('has its ~ expanded, as have path and search', () => {
    enterHome({ 'home/a.toml': 'port = 1' });
    const ports = [
      answer(parserWithConfig({ default: '~/a.toml' })),
      answer(parserWithConfig({}), '--config=~/a.toml'),
      answer(parserWithConfig({}, {}, { path: '~/a.toml' })),
      answer(parserWithConfig({}, {}, { search: ['~/a.toml'] })),
    ].map(({ port }) => port);
    expect(ports).toEqual([1, 1, 1, 1]);
  });

  test('may be a list, of which a later file wins', () => {
    enter({ 'a.toml': 'port = 1', 'b.toml': 'port = 2' });
    expect(answer(parserWithConfig({ action: 'append' }), '--config=a.toml', '--config=b.toml').port).toBe(2);
  });

  test("may come from another source's file", () => {
    enter({ 'config.toml': 'extra = "b.toml"', 'b.toml': 'port = 2' });
    const sources = [config_file({ dest: 'extra' }), config_file({ dest: 'config' })];
    expect(answer(parserOf({ '--config': {}, '--extra': {}, ...PORT }, ...sources)).port).toBe(2);
  });

  test('draws one warning if its file lacks the section', () => {
    enter({ 'a.toml': '[srve]\nport = 1', 'b.toml': 'port = 1', 'empty.toml': '', 'config.toml': 'other = 1' });
    const parser = parserWithConfig({}, {}, { section: 'serve' });
    parser.add_subparsers().add_parser('up');
    const warning = (...argv) => parser.try_parse_args([...argv, 'up']).output;
    for (const name of ['a.toml', 'b.toml'])
      expect(warning('--config', name)).toBe(
        `prog: warning: ${name}: nothing is read from it, as it has no section 'serve'\n`,
      );
    expect([warning('--config', 'empty.toml'), warning()]).toEqual([undefined, undefined]);
  });
});

describe('search', () => {
  const FILES = {
    'a.toml': 'host = "a"\nport = 1\njson = true',
    'b.yaml': 'port: 2\nhost:\ncsv: true',
    'config.toml': '?',
  };
  const flag = { action: 'store_true', group: 'format' };
  const parser = ArgumentParser.from_schema({
    sources: [config_file({ search: ['a.toml', 'gone.json', 'b.yaml'], dest: 'config' })],
    groups: { format: { exclusive: true } },
    arguments: { '--config': {}, '--host': {}, ...PORT, '--json': flag, '--csv': flag },
  });

  test('lets a later file win, key by key and in exclusive groups', () => {
    enter(FILES);
    const args = parser.parse_args([]);
    expect({ ...args }).toEqual({ host: 'a', port: 2, json: false, csv: true });
    expect(['host', 'port'].map((dest) => source_of(args, dest).location)).toEqual([
      'key host in a.toml',
      'key port in b.yaml',
    ]);
  });

  test('gives way to a file that the user names, checks every file, and needs none', () => {
    enter({ ...FILES, 'a.toml': 'prot = 1', 'c.toml': 'host = "c"' });
    expect(answer(parser, '--config=c.toml')).toMatchObject({ host: 'c', port: 80 });
    expect(answer(parser)).toBe("a.toml: unknown key 'prot', maybe you meant 'port'?");
    enter({ 'config.toml': '?' });
    expect(answer(parser).port).toBe(80);
    expect(() => resolve_args({ user: {} }, {}, [config_file({ search: ['a.toml', 'b.toml'] })])).toThrow(
      'key user in a.toml, b.toml (none exists)',
    );
  });
});

describe('app', () => {
  const parser = parserOf({ '--host': {}, ...PORT }, config_file({ app: 'ship' }));

  test("reads the user's folder and then the working one, and no other program's file", () => {
    const home = enterHome({
      'home/.config/ship/config.yaml': 'host: h\nport: 1',
      'ship.toml': 'port = 2',
      'config.yaml': 'a: 1',
    });
    const args = parser.parse_args([]);
    expect({ ...args }).toEqual({ host: 'h', port: 2 });
    expect(source_of(args, 'host').location).toBe(`key host in ${home}/.config/ship/config.yaml`);
  });

  test.each([
    ['linux', {}, 'home/.config/ship.toml'],
    ['linux', { XDG_CONFIG_HOME: 'xdg' }, 'xdg/ship/config.toml'],
    ['darwin', {}, 'home/Library/Application Support/ship/config.toml'],
    ['darwin', {}, 'home/.config/ship/config.toml'],
    ['win32', { APPDATA: 'roaming', USERPROFILE: 'home' }, 'roaming/ship/config.toml'],
  ])('on %s with %j finds %s', (platform, folders, path) => {
    enterHome({ [path]: 'port = 1' });
    for (const [name, folder] of Object.entries(folders)) vi.stubEnv(name, join(process.cwd(), folder));
    vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    expect(answer(parser).port).toBe(1);
  });

  test.each(['port = 1', '[DEFAULT]\nport = 1', '[ship]\nport = 1'])('reads the INI file %j', (text) => {
    enterHome({ 'ship.ini': text });
    expect(answer(parser).port).toBe(1);
  });
});

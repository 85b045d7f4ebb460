import { rmSync } from 'node:fs';
import { ArgumentParser } from 'argparse-typed';
import { config_file, env, source_of } from 'argparse-typed/sources';
import { expect, test } from 'vitest';
import { enter, parsed, refusal } from '../support/tools.js';

const parserOn = (options, ...before) =>
  ArgumentParser.from_schema({
    argument_default: '==SUPPRESS==',
    sources: [...before, config_file(options)],
    arguments: {
      '--config': {},
      '--name': {},
      '--max-size': { type: 'int' },
      '--big': { type: 'bigint' },
      '--tags': { nargs: '*' },
      command: { subcommands: { prune: { arguments: { '--keep': { type: 'int' } } } } },
    },
  });

function read(name, content, options = {}, ...argv) {
  enter({ [name]: content });
  const result = parserOn(options).try_parse_args(argv);
  return result.ok ? { ...result.args } : result.error.message;
}

const FILES = {
  'config.toml':
    '[tool.app]\nname = "é€"\nmax-size = 5\ntags = ["a", "b"]\nbig = 9007199254740993\n[tool.app.prune]\nkeep = 3\n',
  'config.yaml':
    'tool:\n  app:\n    name: é€\n    max_size: 5\n    tags: [a, b]\n    big: 9007199254740993\n    prune:\n      keep: 3\n',
  'config.json':
    '{"tool": {"app": {"name": "é€",\n"maxSize": 5, "tags": "a,b", "big": 9007199254740993, "prune": {"keep": 3}}}}\n',
};
const SAVED = {
  plain: (text) => text,
  'a mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'Windows-1252': (text) => Buffer.from(text.replace('€', '\x80'), 'latin1'),
};

test.each(Object.keys(FILES).flatMap((name) => Object.keys(SAVED).map((how) => [name, how])))(
  '%s, saved with %s',
  (name, how) => {
    expect(read(name, SAVED[how](FILES[name]), { section: 'tool.app' }, 'prune')).toEqual({
      name: 'é€',
      max_size: 5,
      tags: ['a', 'b'],
      big: 9007199254740993n,
      command: 'prune',
      keep: 3,
    });
  },
);

test('the working folder is searched in order, afresh for each parse', () => {
  const files = {
    'config.toml': 'name = "config.toml"',
    'config.yaml': 'name: config.yaml',
    'config.yml': 'name: config.yml',
    'config.json': '{"name": "config.json"}',
  };
  enter(files);
  const parser = parserOn();
  for (const name of Object.keys(files)) {
    const args = parser.parse_args([]);
    expect([args.name, source_of(args, 'name')]).toEqual([
      name,
      { source: 'config_file', location: `key name in ${name}` },
    ]);
    rmSync(name);
  }
  expect(parsed(parser).name).toBeUndefined();
});

test('an option, or a source behind it, names the file, for subcommands too', () => {
  enter({ 'a.toml': 'prune.keep = 1', 'b.yml': 'prune: {keep: 2}', apprc: '{"prune": {"keep": 3}}' });
  const options = { dest: 'config', path: 'apprc', format: 'json' };
  expect(parsed(parserOn(options), '--config=a.toml', 'prune').keep).toBe(1);
  expect(parsed(parserOn(options, env({ environment: { CONFIG: 'b.yml' } })), 'prune').keep).toBe(2);
  expect(parsed(parserOn(options), 'prune').keep).toBe(3);
  expect(refusal(parserOn(options), '--config=gone.toml')).toBe(
    "cannot read config file: [Errno 2] No such file or directory: 'gone.toml'",
  );
  expect(refusal(parserOn({ path: 'apprc' }))).toMatch('must end in .toml, .yaml, .yml or .json');
  expect(parserOn({ path: 'gone.toml' }).try_parse_args(['-h']).status).toBe(0);
});

test.each([
  ['config.toml', ''],
  ['config.yaml', '# nothing\n'],
  ['config.yaml', 'name:\nprune:\n'],
  ['config.json', ' \n'],
])('an empty %s is fine', (name, content) => {
  expect(read(name, content)).toEqual({});
});

test('a YAML number keeps its spelling for an argument that takes text', () => {
  expect(read('config.yaml', 'name: 1.10\ntags: [007, 1e3]\nmax-size: 0x10')).toEqual({
    name: '1.10',
    tags: ['007', '1e3'],
    max_size: 16,
  });
});

test('a converter gets a YAML number and a TOML time as they were written', () => {
  const splitting = (path) =>
    ArgumentParser.from_schema({ sources: [config_file({ path })], arguments: { '--at': { type: (text) => [text] } } });
  enter({ 'a.yaml': 'at: 1.10', 'a.toml': 'at = 07:30:00' });
  expect([parsed(splitting('a.yaml')), parsed(splitting('a.toml'))]).toEqual([{ at: ['1.10'] }, { at: ['07:30:00'] }]);
});

const laughs = [
  'a0: &a0 [x, x]',
  ...Array.from({ length: 40 }, (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]`),
].join('\n');

test.each([
  [
    'config.toml',
    'max-size = "big"',
    "argument --max-size: invalid int value: 'big' (from key max-size in config.toml)",
  ],
  ['config.json', '{"max_size": 9007199254740993}', "invalid int value: '9007199254740993' (beyond 2^53"],
  ['config.toml', 'max-sise = 1', "config.toml: unknown key 'max-sise', maybe you meant 'max-size'?"],
  ['config.json', '{"__proto__": {"name": "x"}}', "unknown key '__proto__'"],
  ['config.toml', 'max-size = 1\nmax_size = 2', "'max-size' and 'max_size' are the same key"],
  ['config.toml', 'prune = 1', "'prune' must be a section"],
  ['config.toml', 'name = "a"\n\nbig = = 1', 'config.toml, line 3: '],
  ['config.yaml', 'name: a\nname: b', 'config.yaml, line 2: invalid YAML'],
  ['config.json', '{\n"name":\n}', "config.json, line 3: invalid JSON: unexpected '}'"],
  ['config.json', '{\n"tags": [1, {}, []],\n"name": nope\n}', "config.json, line 3: invalid JSON: unexpected 'n'"],
  ['config.json', `{\n"name": "${'never closed '.repeat(9)}\n}`, 'config.json, line 2: invalid JSON'],
  ['config.json', '{\n"name": "a"\n', 'config.json, line 2: invalid JSON: unexpected end of file'],
  ['config.json', '[]', 'expected keys and values at the top level'],
  ['config.yaml', laughs, 'config.yaml: invalid YAML: Excessive alias count'],
  ['config.yaml', 'tags: &a [*a]', 'stands inside its own anchor'],
  ['config.json', ' '.repeat(2 ** 20 + 1), 'limited to 1 MiB'],
  ['config.json', Buffer.from([1, 0, 0, 0xff, 2]), 'it is a binary file'],
])('a bad %s is a usage error that names the cause: %#', (name, content, message) => {
  expect(read(name, content)).toContain(message);
});

test('unknown keys can be allowed, and other sections are left alone', () => {
  expect(read('config.toml', 'name = "a"\nother = 1', { allow_unknown: true })).toEqual({ name: 'a' });
  expect(read('config.toml', 'other = 1\napp.name = "a"', { section: 'app' })).toEqual({ name: 'a' });
  expect(read('config.toml', 'app.prune.kep = 1', { section: 'app' }, 'prune')).toBe(
    "config.toml: unknown key 'kep' in section app.prune, maybe you meant 'keep'?",
  );
  expect(read('config.toml', 'app = 1', { section: 'app' })).toBe('config.toml: app must be a section, not 1');
});

// The oldest smol-toml and yaml that the package allows read files as the newest do.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { execute, folderWith } from '../support/tools.js';

const PEERS = ['smol-toml', 'yaml'];
const manifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const nested = `${'['.repeat(5000)}${']'.repeat(5000)}`;

const CASES = [
  ['toml', 'x = { a = [1, { b = 2 }], big = 9007199254740993 }', { a: [1, { b: 2 }], big: '9007199254740993' }],
  ['toml', '[[x.a]]\nb = 0x10\n[[x.a]]\nb = 1.50', { a: [{ b: 16 }, { b: 1.5 }] }],
  [
    'toml',
    'words = [1.10, 1_000, 1979-05-27 07:32:00, 07:32:00]',
    ['1.10', '1_000', '1979-05-27 07:32:00', '07:32:00'],
  ],
  ['toml', '\nx = 2023-02-30', /^\d+\.toml, line 2: /],
  ['toml', 'x = 1\nx = 2', /^\d+\.toml, line 2: /],
  ['toml', `x = ${nested}`, /^\d+\.toml, line 1: .*nested/],
  ['yaml', 'x:\n  a: &a {p: 1}\n  b: {<<: *a, q: [2.50]}\n---\n', { a: { p: 1 }, b: { p: 1, q: [2.5] } }],
  ['yaml', 'words: [1.10, TRUE, 007, 9007199254740993]', ['1.10', 'TRUE', '007', '9007199254740993']],
  ['yaml', 'words:\n  - !vendor/**', /^\d+\.yaml, line 2: .* quotes$/],
  ['yaml', 'x: 1\nx: 2', /^\d+\.yaml, line 2: invalid YAML: Map keys must be unique$/],
  ['yaml', 'x: 1\nwords: "a', /^\d+\.yaml, line 2: invalid YAML: /],
  ['yaml', `x: ${nested}`, /^\d+\.yaml: values are nested too deeply$/],
];

const PROGRAM = `
  import { ArgumentParser } from 'argparse-typed';
  import { config_file } from 'argparse-typed/sources';
  const answers = process.argv.slice(2).map((path) => {
    const schema = { sources: [config_file({ path })], arguments: { '--x': { type: JSON.parse }, '--words': { nargs: '*' } } };
    const { args, error } = ArgumentParser.from_schema(schema).try_parse_args([]);
    return error?.message ?? args.x ?? args.words;
  });
  console.log(JSON.stringify(answers));`;

test.each(PEERS)('the oldest %s that is tested is the oldest that is allowed', (name) => {
  expect(`^${manifest(`node_modules/${name}-oldest`).version}`).toBe(manifest('.').peerDependencies[name]);
});

test.each([
  ['oldest', '-oldest'],
  ['newest', ''],
])('the %s versions read files', (_, suffix) => {
  const files = Object.fromEntries(CASES.map(([ending, text], index) => [`${index}.${ending}`, text]));
  const cwd = folderWith({ ...files, 'main.mjs': PROGRAM });
  for (const part of ['package.json', 'dist'])
    cpSync(part, join(cwd, 'node_modules/argparse-typed', part), { recursive: true });
  for (const name of PEERS) symlinkSync(resolve('node_modules', name + suffix), join(cwd, 'node_modules', name));
  const { stdout, stderr } = execute(process.execPath, ['main.mjs', ...Object.keys(files)], { cwd });
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual(CASES.map(([, , x]) => (x instanceof RegExp ? expect.stringMatching(x) : x)));
});

// The argparse-typed command, from the build.
import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { execute, folderWith } from '../support/tools.js';

const root = resolve(import.meta.dirname, '../..');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

function project(files) {
  const cwd = folderWith({ 'package.json': '{ "type": "module" }', ...files });
  return {
    cwd,
    tool: (...args) => execute(process.execPath, [join(root, manifest.bin['argparse-typed']), ...args], { cwd }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

const failure = (message, status = 1) => ({ status, stdout: '', stderr: expect.stringMatching(message) });

test('--version, and no command', () => {
  const { tool } = project({});
  expect(tool('--version')).toEqual({ status: 0, stdout: `argparse-typed ${manifest.version}\n`, stderr: '' });
  expect(tool()).toEqual(failure(/^usage: argparse-typed /, 2));
});

describe('run', () => {
  const commandsIn = (files) => {
    const { stdout, stderr } = project(files).tool('run', Object.keys(files)[0], '-h');
    return stdout.match(/\{(.*?)\}/)?.[1] ?? (stdout.split('\n')[0] || stderr);
  };

  test.each([
    [
      {
        'a.js': 'function a() {} export { a as firstOne, a as b }; export const n = [1].map((x) => x), _c = () => {};',
      },
      'first-one,b',
    ],
    [
      {
        'a.js': "export * from './b.js'; export { default as c } from './b.js';",
        'b.js': 'export const b = () => {}; export default () => {};',
      },
      'b,c',
    ],
    [{ 'a.js': 'export function a() {} export default function b() {}' }, 'a,b'],
    [{ 'a.js': 'export function a() {} export function b() {} export default a;' }, 'a,b'],
    [{ 'a.js': 'export function a(x = 1) {} export default a;' }, 'usage: a [-h] [x]'],
    [{ 'a.ts': 'interface I {} export { I }; export const a: (x: 1) => void = [(x: 1) => {}][0];' }, 'a'],
    [
      {
        'a.cjs': "exports.a = () => {}; module.exports.b = require('./b.cjs');",
        'b.cjs': 'module.exports = () => {};',
      },
      'a,b',
    ],
    [
      {
        'a.cjs': "const all = { a() {}, ...require('./b.cjs') }; module.exports = all;",
        'b.cjs': 'exports.b = () => {};',
      },
      'a,b',
    ],
    [{ 'a.ts': 'export function a() {} export function b() {}', 'package.json': '{}' }, 'a,b'],
  ])('the commands of %j', (files, commands) => expect(commandsIn(files)).toBe(commands));

  test.each([
    ['/** About. */\n\nexport function a() {}', 'About.'],
    ["/** About. */\nimport 'node:fs';\nexport function a() {}", 'About.'],
    ['/** About. */\n/** Of a. */\nexport function a() {}', 'About.'],
    ['/** @file About. */\nexport function a() {}', 'About.'],
    [
      '#!/usr/bin/env node\n// Copyright 2026\n// Example\n\n// @ts-check\n// 5% of\n// %(prog)s.\nexport function a() {}',
      '5% of %(prog)s.',
    ],
    ['/** Of a. */\nexport function a() {}', 'options:'],
    ['/**\n * @license MIT\n */\n/* eslint-disable */\nexport function a() {}', 'options:'],
  ])('the description in %j', (source, line) => {
    expect(project({ 'a.js': source }).tool('run', 'a.js', '-h').stdout.split('\n')[2]).toBe(line);
  });

  test.each([
    ["/** At the export. */\nexport * as db from './b.js';", 'At the export.'],
    ["export * as db from './b.js';", 'Of the module.'],
    ["import * as db from './b.js';\nexport { db };", 'Of the module.'],
    ['/** Of the namespace. */\nexport namespace db { export function c() {} }', 'Of the namespace.'],
    ['export namespace db { export function c() {} }', 'c'],
  ])('the help of the group in %j', (source, summary) => {
    const { tool } = project({
      'a.ts': `/** Of the program. */\n\nexport function a() {}\n${source}`,
      'b.ts': '/** Of the module. */\n\nexport function b() {}',
    });
    expect(tool('run', 'a.ts', '-h').stdout.match(/^ {4}db +(.*)/m)[1]).toBe(summary);
  });

  test("everything after the file is the program's", () => {
    const { tool } = project({
      'a.js': "export default (x = '', { prog = '', version = false } = {}) => [x, prog, version];",
    });
    expect(tool('run', 'a.js', '--prog', 'p', '--version').stdout).toBe('\np\ntrue\n');
    expect(tool('run', 'a.js', '--', '-h').stdout).toBe('-h\n\nfalse\n');
    expect(tool('run', '--prog', 'mine', 'a.js', '-h').stdout).toMatch(/^usage: mine /);
  });

  test.each([
    ['gone.js', '', /gone\.js: no such file/],
    ['package.json', '', /expected a file of TypeScript or JavaScript/],
    ['a.js', 'export const n = 1;', /a\.js: found no exported function/],
    ['a.js', '\nexport function a(x) {}', /a\.js:2: parameter 'x' of a: nothing tells.*mark it @internal/],
    [
      'a.js',
      'export const a = () => {};\nexport const b = a.bind(null);',
      /a\.js:2: cannot find the declaration of the function 'b'/,
    ],
    ['a.js', "export const a = () => {};\nexport * from 'node:path';", /a\.js:2: cannot tell what is exported/],
    ['a.js', 'export const aB = () => {}, a_b = aB;', /two exports are the command a-b/],
    ['a.cjs', 'exports.a = () => {}; Object.assign(exports, { b() {} });', /declaration of the function 'b'/],
  ])('refuses %s %j in one line', (file, source, message) => {
    const result = project({ 'a.js': source, 'a.cjs': source }).tool('run', file);
    expect(result).toEqual(failure(message));
    expect(result.stderr).toMatch(/^argparse-typed: error: .*\n$/);
  });

  test("the function's own failure keeps its stack", () => {
    const { tool } = project({ 'a.js': "export default function a() { throw new RangeError('bad'); }" });
    expect(tool('run', 'a.js')).toEqual(failure(/RangeError: bad\n\s+at .*a\.js:1/));
  });
});

describe('generate', () => {
  const SOURCE = 'export function add(x: number) { return x + 1; }';
  const done = { status: 0, stdout: '', stderr: '' };

  test('--check fails until the program is current, and writes nothing', () => {
    const { tool, cwd, read } = project({ 'a.ts': SOURCE });
    const generate = (...more) => tool('generate', 'a.ts', '-o', 'bin/cli.ts', ...more);
    expect(generate('--check')).toEqual(failure(/bin\/cli\.ts is missing/));
    expect(existsSync(join(cwd, 'bin'))).toBe(false);
    expect([generate(), generate('--check')]).toEqual([done, done]);
    const first = read('bin/cli.ts');
    writeFileSync(join(cwd, 'bin/cli.ts'), first.replaceAll('\n', '\r\n'));
    writeFileSync(join(cwd, 'a.ts'), SOURCE.replace('+ 1', '+ 2'));
    expect(generate('--check')).toEqual(done);
    writeFileSync(join(cwd, 'a.ts'), SOURCE.replace('number', 'string'));
    expect(generate('--check')).toEqual(failure(/bin\/cli\.ts is stale/));
    expect(generate()).toEqual(done);
    expect(read('bin/cli.ts')).not.toBe(first);
  });

  test('overwrites nothing that it did not write', () => {
    const { tool, cwd, read } = project({ 'a.ts': SOURCE, 'mine.ts': '// mine' });
    symlinkSync('a.ts', join(cwd, 'link.ts'));
    for (const output of ['a.ts', 'mine.ts', 'link.ts'])
      expect(tool('generate', 'a.ts', '-o', output)).toEqual(failure(/was not written by/));
    expect([read('a.ts'), read('mine.ts')]).toEqual([SOURCE, '// mine']);
    expect(tool('generate', 'a.ts', '-o', 'cli.txt')).toEqual(failure(/must end in/, 2));
    expect(tool('generate', 'a.ts', '-o', 'a.ts/cli.ts')).toEqual(failure(/^argparse-typed: error: E\w+: .*\n$/));
  });

  test('does not load the file, and warns of what it cannot see into', () => {
    const { tool } = project({ 'a.ts': `${SOURCE}\nexport const b = wrap(add);\nthrow new Error('loaded');` });
    expect(tool('generate', 'a.ts', '-o', 'cli.ts')).toEqual(failure(/warning: a\.ts:2: 'b' is left out/, 0));
  });

  test.each([
    [{}, [], '.ts', true],
    [{}, ['--import-extension', 'js'], '.js', false],
    [{ 'tsconfig.json': '{\n// "allowImportingTsExtensions": true\n}' }, [], '.js', false],
    [{ 'tsconfig.json': '{}' }, ['--import-extension', 'ts'], '.ts', true],
    [
      {
        'tsconfig.json': '{ "extends": "./base" }',
        'base.json': '{ "compilerOptions": { "rewriteRelativeImportExtensions": true } }',
      },
      [],
      '.ts',
      false,
    ],
  ])('with %j %j it imports %s', (files, flags, extension, excused) => {
    const { tool, read } = project({ 'src/a.ts': SOURCE, ...files });
    expect(tool('generate', 'src/a.ts', '-o', 'bin/cli.ts', ...flags)).toEqual(done);
    expect(read('bin/cli.ts')).toContain(`from '../src/a${extension}';`);
    expect(read('bin/cli.ts').includes('@ts-ignore')).toBe(excused);
  });
});

// What docs/porting.md promises to those who come from npm `argparse`.
import { cpSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import * as ours from 'argparse-typed';
import { beforeAll, describe, expect, test } from 'vitest';
import { projectWith, succeed } from '../support/install.js';
import { execute, folderWith } from '../support/tools.js';
import { COMPILERS, compile, inProject } from '../support/typescript.js';

const require = createRequire(import.meta.url);
const version3 = dirname(require.resolve('argparse/package.json', { paths: [resolve('node_modules/markdown-it')] }));

const SHARED = readFileSync('spec/types/npm-argparse.types.ts', 'utf8');

const FOR_VERSION_2 = `
  import type { SubParser } from 'argparse-typed';
  export const subparser: SubParser = commands;
  export class Nullable extends Action {
    call(parser: ArgumentParser, _namespace: Namespace, _values: string | string[], optionString: string | null) {
      parser.error(new Error(String(optionString)));
    }
  }`;

const FOR_VERSION_3 = `
  import type { SubparsersAction } from 'argparse-typed';
  export const subparser: SubparsersAction = commands;
  export const stated = parser.parse_args<Args>().file.length;`;

test.each(COMPILERS)('%s: code compiles with their types and with ours', (compiler) => {
  const importing = (name, more) => (SHARED + more).replaceAll("'argparse-typed'", `'${name}'`);
  const paths = { 'argparse-3': [join(version3, 'lib/argparse.d.ts')] };
  const files = {
    'tsconfig.json': JSON.stringify({
      extends: '../../spec/types/tsconfig.json',
      include: ['*.ts'],
      compilerOptions: { paths },
    }),
    'theirs-2.ts': importing('argparse', FOR_VERSION_2),
    'theirs-3.ts': importing('argparse-3', FOR_VERSION_3),
    'ours-2.ts': importing('argparse-typed', FOR_VERSION_2),
    'ours-3.ts': importing('argparse-typed', FOR_VERSION_3),
  };
  expect(inProject(files, (folder) => compile(compiler, folder))).toBe('');
});

describe.each([
  [2, require('argparse')],
  [3, require(version3)],
])('what differs from version %i', (_, theirs) => {
  function resultWith({ ArgumentParser }, options) {
    const parser = new ArgumentParser();
    parser.add_argument('-x', options);
    return parser.parse_args(options.required ? ['-x', 'given'] : []);
  }

  test('default: null', () => {
    expect(resultWith(theirs, { default: null }).x).toBeNull();
    expect(resultWith(ours, { default: null }).x).toBeUndefined();
  });

  test('hasOwnProperty', () => {
    expect(resultWith(theirs, {}).hasOwnProperty).toBeTypeOf('function');
    expect(resultWith(ours, {}).hasOwnProperty).toBeUndefined();
  });

  test('required: 1', () => {
    expect(resultWith(theirs, { required: 1 }).x).toBe('given');
    expect(() => resultWith(ours, { required: 1 })).toThrow('required must be a boolean');
  });

  test("FileType's parameters", () => {
    expect(new theirs.FileType({ flags: 'w' })).toBeInstanceOf(theirs.FileType);
    expect(() => new ours.FileType({ flags: 'w' })).toThrow("unknown option 'flags'");
  });
});

describe('the overrides in the docs', () => {
  const PACKAGES = ['js-yaml@4', 'js-yaml-3@npm:js-yaml@3', 'markdown-it@15'];
  const { overrides } = JSON.parse(readFileSync('docs/porting.md', 'utf8').match(/```json\n(.*?)```/s)[1]);
  let tarball = '';

  beforeAll(() => {
    // The build that the tests run on, as the oldest release that the docs ask for.
    const version = overrides['argparse@>=2'].match(/^npm:argparse-typed@\^(.+)/)[1];
    const manifest = { ...JSON.parse(readFileSync('package.json', 'utf8')), version, scripts: {} };
    const folder = folderWith({ 'package.json': JSON.stringify(manifest) });
    cpSync('dist', join(folder, 'dist'), { recursive: true });
    tarball = join(folder, succeed(folder, 'npm', 'pack', '--silent').trim());
  });

  const install = (rules) =>
    projectWith(PACKAGES, {
      'package.json': JSON.stringify({ overrides: { ...rules, 'argparse@>=2': `file:${tarball}` } }),
    });

  function parserOf(project, name) {
    const path = require.resolve('argparse/package.json', { paths: [join(project, 'node_modules', name)] });
    return JSON.parse(readFileSync(path, 'utf8')).name;
  }

  test('reach js-yaml 4 and markdown-it, and leave js-yaml 3 its own', () => {
    const project = install(overrides);
    const run = (script, input) => execute('node', [join(project, 'node_modules', script)], { input });
    expect(['js-yaml', 'markdown-it', 'js-yaml-3'].map((name) => parserOf(project, name))).toEqual([
      'argparse-typed',
      'argparse-typed',
      'argparse',
    ]);
    const json = { status: 0, stdout: '{\n  "a": 1\n}\n', stderr: '' };
    expect(run('js-yaml/bin/js-yaml.js', 'a: 1')).toEqual(json);
    expect(run('js-yaml-3/bin/js-yaml.js', 'a: 1')).toEqual(json);
    expect(run('markdown-it/bin/markdown-it.mjs', '# a').stdout).toBe('<h1>a</h1>\n');
  });

  test('need their second line', () => {
    expect(parserOf(install({}), 'js-yaml-3')).toBe('argparse-typed');
  });
});

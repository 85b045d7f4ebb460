// From the tarball: `run`, the generated program and `from_signature` give the same answers on every runtime.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { ANSWERS, FILES, VARIABLES } from '../signatures/project.js';
import { pack, projectWith, succeed } from '../support/install.js';
import { available, execute, folderWith } from '../support/tools.js';
import { COMPILERS, compile } from '../support/typescript.js';

const BIN = 'node_modules/.bin/argparse-typed';

const NEEDING_TSX = {
  'needs/json.ts': "import data from './data.json';\nexport default () => data.size;",
  'needs/decorator.ts': 'const same = <T>(value: T) => value;\n@same class A {}\nexport default () => 1;',
  'needs/accessor.ts': 'class A { accessor size = 1; }\nexport default () => new A().size;',
  'app/alias.ts': "import '@/jobs.js';\nexport default () => 1;",
};

const PLAIN = {
  'needs/data.json': '{ "size": 1 }',
  'needs/nothing.ts': "JSON.parse('{');\nexport default () => 1;",
  'plain/a.ts': 'export function list(size: number) { return size + 1; }',
  'plain/b.ts': 'export function list(size: string) { return size + 1; }\nexport default (x = 1) => x * 2;',
  'plain/main.ts': `
    import { run } from 'argparse-typed/dispatch';
    import { from_signature } from 'argparse-typed/signatures';
    import * as a from './a.ts';
    import twice, { list } from './b.ts';
    run({
      a: from_signature(a.list, import.meta),
      b: from_signature(list, import.meta),
      c: from_signature(twice, import.meta),
    });`,
  'commonjs/package.json': '{}',
  'commonjs/more.ts': FILES['my tasks/more.ts'],
  'commonjs/lone.ts': FILES['lone.ts'],
  'commonjs/main.cjs': `
    const { run } = require('argparse-typed/dispatch');
    const { from_signature } = require('argparse-typed/signatures');
    run(from_signature(function half(size = 1) { return size / 2; }, module));`,
};

const generated = (file) => `out/${file.match(/(\w+)\.\w+$/)[1]}.${file.endsWith('.ts') ? 'ts' : 'mjs'}`;

let project = '';
const inProject = (program, args, cwd = project) =>
  execute(program, args, { cwd, env: { ...VARIABLES, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } });

beforeAll(() => {
  const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const packages = ['oxc-parser', 'get-tsconfig', 'tsx', '@types/node'].map(
    (name) => `${name}@${devDependencies[name]}`,
  );
  project = projectWith([pack(), ...packages], { ...FILES, ...PLAIN, ...NEEDING_TSX });
  for (const file of Object.keys(ANSWERS)) succeed(project, BIN, 'generate', file, '-o', generated(file));
});

const installed = (path) => resolve(import.meta.dirname, '../runtimes/node_modules', path);
const OLDEST = installed('node-oldest/bin/node');
const CURRENT = installed('node-current/bin/node');
const DENO = [installed('.bin/deno'), 'run', '--allow-all', '--sloppy-imports'];

/** How each starts the command, and how a TypeScript program. */
const RUNTIMES = {
  'Node 20.19': [[OLDEST], [OLDEST, '--import', 'tsx']],
  'the current Node': [[CURRENT], [CURRENT, '--import', 'tsx']],
  Bun: [[installed('.bin/bun')], [installed('.bin/bun')]],
  Deno: [DENO, DENO],
};

const messageOnly = (result) => ({ ...result, stderr: result.stderr.replace(/^.*error: (.*)\n$/s, '$1') });

for (const [name, [[program, ...before], [, ...loading]]] of Object.entries(RUNTIMES)) {
  describe.runIf(available(program))(name, () => {
    describe.each(Object.entries(ANSWERS))('%s', (file, answers) => {
      test.each(answers)('%s', (line, answer) => {
        const direct = inProject(program, [...before, BIN, 'run', file, ...line.split(' ')]);
        expect(messageOnly(direct)).toEqual(answer);
        expect(inProject(program, [...loading, generated(file), ...line.split(' ')])).toEqual(direct);
      });
    });

    test('from_signature tells functions of one name apart', () => {
      const answers = ['a', 'b', 'c'].map((command) => inProject(program, [...loading, 'plain/main.ts', command, '4']));
      expect(answers.map(({ stdout, stderr }) => stdout + stderr)).toEqual(['5\n', '41\n', '8\n']);
    });

    test('in a CommonJS package', () => {
      const run = (...args) => messageOnly(inProject(program, [...before, ...args]));
      expect(run('commonjs/main.cjs', '3').stdout).toBe('1.5\n');
      expect(run(BIN, 'run', 'commonjs/lone.ts').stdout).toBe('Hello world\n');
      expect(run(BIN, 'run', 'commonjs/more.ts', 'drop', 'a')).toEqual({
        status: 3,
        stdout: '',
        stderr: 'a is in use',
      });
    });
  });
}

describe('the generated program', () => {
  const check = (compiler) => compile(compiler, join(project, 'strict.json'));
  beforeAll(() => {
    const strict = {
      strict: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noUnusedLocals: true,
    };
    const compilerOptions = { ...strict, noEmit: true, module: 'nodenext', target: 'es2022', types: ['node'] };
    writeFileSync(
      join(project, 'strict.json'),
      JSON.stringify({ extends: './app/tsconfig.json', compilerOptions, include: ['out/*.ts'] }),
    );
  });

  test.each(COMPILERS)('passes %s, until a signature changes', (compiler) => {
    expect(check(compiler)).toBe('');
    writeFileSync(join(project, 'lone.ts'), 'export default (name = 1) => name;');
    const complaint = check(compiler);
    writeFileSync(join(project, 'lone.ts'), FILES['lone.ts']);
    expect(complaint).toMatch(/out\/lone\.ts.*not assignable to parameter of type 'number/);
  });

  test.each(['ts', 'mjs'])('bundles from .%s, and then needs no package', (extension) => {
    const [entry, bundle] = [join(project, `entry.${extension}`), join(folderWith(), 'tool.cjs')];
    succeed(project, BIN, 'generate', 'my tasks/tasks.ts', '-o', entry);
    buildSync({ entryPoints: [entry], outfile: bundle, bundle: true, minify: true, platform: 'node' });
    for (const [line, answer] of ANSWERS['my tasks/tasks.ts'])
      expect(messageOnly(execute(process.execPath, [bundle, ...line.split(' ')])), line).toEqual(answer);
  });
});

test('from_signature in a bundle points to generate', () => {
  const outfile = join(folderWith(), 'tool.mjs');
  buildSync({ entryPoints: [join(project, 'plain/main.ts')], outfile, bundle: true, platform: 'node', format: 'esm' });
  expect(execute(process.execPath, [outfile]).stderr).toMatch(/\nSignatureError: .*bundled.*argparse-typed generate/);
});

describe('without the optional packages', () => {
  function without(name) {
    const copy = folderWith();
    cpSync(project, copy, { recursive: true, verbatimSymlinks: true });
    rmSync(join(copy, 'node_modules', name), { recursive: true });
    return copy;
  }

  test('oxc-parser is asked for, except by a generated program', () => {
    const cwd = without('oxc-parser');
    expect(inProject(BIN, ['run', 'legacy.cjs'], cwd).stderr).toMatch(
      /^argparse-typed: error: .*'npm install oxc-parser'.*\n$/,
    );
    expect(inProject(process.execPath, ['commonjs/main.cjs'], cwd).stderr).toContain("'npm install oxc-parser'");
    expect(inProject(process.execPath, ['out/single.mjs', '2'], cwd).stdout).toBe('4\n');
  });

  test('get-tsconfig is asked for only where a type needs it', () => {
    const cwd = without('get-tsconfig');
    expect(inProject(BIN, ['generate', 'app/wide.ts', '-o', 'a.ts'], cwd).stderr).toContain(
      "'npm install get-tsconfig'",
    );
    expect(inProject(BIN, ['generate', 'my tasks/tasks.ts', '-o', 'out/tasks.ts', '--check'], cwd).status).toBe(0);
  });

  test.runIf(available(OLDEST, CURRENT))('tsx is asked for only where Node cannot do without', () => {
    const cwd = without('tsx');
    const advice = /^argparse-typed: error: this Node cannot load .*'npm install tsx'.*\n$/;
    expect(inProject(OLDEST, [BIN, 'run', 'lone.ts'], cwd).stderr).toMatch(advice);
    expect(inProject(CURRENT, [BIN, 'run', 'my tasks/tasks.ts'], cwd).stderr).toMatch(advice);
    for (const file of Object.keys(NEEDING_TSX))
      expect(inProject(CURRENT, [BIN, 'run', file], cwd).stderr).toMatch(advice);
    expect(inProject(CURRENT, [BIN, 'run', 'needs/nothing.ts'], cwd).stderr).toMatch(/at JSON\.parse/);
    for (const args of [[BIN, 'run', 'lone.ts'], ['out/lone.ts']])
      expect(inProject(CURRENT, args, cwd)).toEqual({ status: 0, stdout: 'Hello world\n', stderr: '' });
    expect(inProject(CURRENT, ['plain/main.ts', 'b', '4'], cwd).stdout).toBe('41\n');
  });
});

// The tarball, through the test runners, compilers, bundlers and package managers that users have.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { transformSync } from '@babel/core';
import { buildSync, transformSync as compileSync } from 'esbuild';
import { createLogger, build as viteBuild } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { binary, pack, projectWith, succeed } from '../support/install.js';
import { filesOf } from '../support/pages.js';
import { available, execute, folderWith } from '../support/tools.js';
import { COMPILERS } from '../support/typescript.js';
import { DATA, expectWorking, IMPORTS, MAIN, NODE_20, REQUIRES, TEST, tool } from './program.js';

const require = createRequire(import.meta.url);
const hasTools = available(tool('.bin/ncc'), NODE_20);

const ENTRIES = { esm: 'main.mjs', cjs: 'main.cjs' };
const FORMATS = Object.keys(ENTRIES);
const FILES = { 'main.mjs': IMPORTS + MAIN, 'main.cjs': REQUIRES + MAIN, ...DATA };

const DOCUMENTED = filesOf('docs/testing.md');

let tarball = '';
let withPeers = '';
let withoutPeers = '';
beforeAll(() => {
  tarball = pack();
  withPeers = projectWith([tarball, 'smol-toml', 'yaml'], FILES);
  withoutPeers = projectWith([tarball], FILES);
});

const manifest = (format) => JSON.stringify({ type: format === 'esm' ? 'module' : 'commonjs' });

/** A project of the given format that shares the installed packages. */
function sibling(format, files, installed = withPeers) {
  const project = folderWith({ 'package.json': manifest(format), ...DATA, ...files });
  symlinkSync(join(installed, 'node_modules'), join(project, 'node_modules'));
  return project;
}

describe.runIf(hasTools)('test runners', () => {
  const expectPass = ({ status, stdout, stderr }) =>
    expect({ status, output: stdout + stderr }).toEqual({ status: 0, output: expect.stringMatching(/\b3 passed/) });

  describe.each([
    [29, 'jest-29'],
    [30, 'jest'],
  ])('Jest %d', (_, folder) => {
    const jest = (files) =>
      execute('node', [tool(`${folder}/bin/jest.js`), '--no-cache'], { cwd: sibling('cjs', files) });

    test('with no configuration', () => {
      expectPass(jest({ 'a.test.js': REQUIRES + TEST }));
    });

    test("with the docs' own tests", () => {
      const compiled = (text) => compileSync(text, { loader: 'ts', format: 'cjs' }).code;
      const tests = DOCUMENTED['parser.test.ts'].replace("'vitest'", "'@jest/globals'");
      expectPass(jest({ 'parser.js': compiled(DOCUMENTED['parser.ts']), 'parser.test.js': compiled(tests) }));
    });

    test('with ts-jest', () => {
      expectPass(
        jest({
          'a.test.ts': `${IMPORTS} declare const test: any, expect: any; ${TEST}`,
          'jest.config.json': JSON.stringify({ transform: { '\\.ts$': tool('ts-jest') } }),
          'tsconfig.json': JSON.stringify({
            compilerOptions: { target: 'es2022', strict: true, esModuleInterop: true },
          }),
        }),
      );
    });
  });

  test('Vitest', () => {
    const cwd = sibling('esm', { 'a.test.js': IMPORTS + TEST });
    expectPass(execute(binary('vitest'), ['run', '--globals', '--no-color'], { cwd }));
  });

  test("Vitest, with the docs' own tests", () => {
    const cwd = sibling('esm', DOCUMENTED);
    expectPass(execute(binary('vitest'), ['run', '--no-color'], { cwd }));
  });
});

describe('compilers', () => {
  test.each(['main.cts', 'main.mts'])('tsx runs %s', (entry) => {
    expectWorking(sibling('cjs', { [entry]: IMPORTS + MAIN }), [binary('tsx'), entry]);
  });

  test('Babel turns the imports into requires', () => {
    const presets = [[require.resolve('@babel/preset-env'), { targets: { node: '20' }, modules: 'commonjs' }]];
    const { code } = transformSync(IMPORTS + MAIN, { presets, configFile: false });
    expectWorking(sibling('cjs', { 'main.js': code }), ['node', 'main.js']);
  });

  describe.each(COMPILERS)('%s with module: node16', (compiler) => {
    function compiled(files) {
      const compilerOptions = { module: 'node16', target: 'es2022', strict: true, declaration: true, types: [] };
      const project = sibling('cjs', { 'tsconfig.json': JSON.stringify({ compilerOptions }), ...files });
      succeed(project, 'node', resolve(`node_modules/${compiler}/bin/tsc`));
      return project;
    }

    test('compiles and runs from CommonJS', () => {
      expectWorking(compiled({ 'main.ts': IMPORTS + MAIN }), ['node', 'main.js']);
    });

    test('import and require see the same types, and names that either registers', () => {
      const registering = (name) => `
        import argparse, { ArgumentParser } from 'argparse-typed';
        declare module 'argparse-typed' { interface RegisteredTypes { ${name}: number } }
        export const parser: ArgumentParser = new argparse.ArgumentParser();
        export const typed = () => {
          const args = ArgumentParser.from_schema({ arguments: { a: { type: 'octal' }, b: { type: 'hex' } } }).parse_args();
          const sum: number = args.a + args.b;
          // @ts-expect-error
          parser.add_argument('c', { type: 'binary' });
          return sum;
        };`;
      const project = compiled({
        'required.cts': registering('octal'),
        'imported.mts': `${registering('hex')}
          import { format_man } from 'argparse-typed/manual';
          import { parser as required } from './required.cjs';
          const same: ArgumentParser = required;
          console.log(same instanceof ArgumentParser, typeof format_man(required));`,
      });
      expect(succeed(project, 'node', 'imported.mjs')).toBe('true string\n');
    });
  });
});

/** Each writes a bundle of `entry` to `out/index.js`, and gives its warnings. */
const BUNDLERS = {
  esbuild(entry, format, out) {
    const outfile = join(out, 'index.js');
    return buildSync({ entryPoints: [entry], bundle: true, platform: 'node', format, outfile, logLevel: 'silent' })
      .warnings;
  },

  ncc(entry, format, out) {
    const project = sibling(format, { 'index.js': readFileSync(entry) }, join(entry, '..'));
    const { status, stdout, stderr } = execute(tool('.bin/ncc'), ['build', 'index.js', '-C', '-o', out], {
      cwd: project,
    });
    return status === 0 && !/warning/i.test(stdout + stderr) ? [] : [stdout + stderr];
  },

  async webpack(entry, format, out) {
    const module = format === 'esm';
    const output = { path: out, filename: 'index.js', module };
    const options = { entry, mode: 'production', target: 'node20', output, experiments: { outputModule: module } };
    const stats = await new Promise((done, fail) =>
      require(tool('webpack'))(options, (error, result) => (error ? fail(error) : done(result))),
    );
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    return [...errors, ...warnings];
  },

  async Rollup(entry, format, out) {
    const warnings = [];
    const bundle = await require(tool('rollup')).rollup({
      input: entry,
      plugins: [
        require(tool('@rollup/plugin-node-resolve/dist/cjs'))({ exportConditions: ['node'] }),
        require(tool('@rollup/plugin-commonjs/dist/cjs'))(),
      ],
      onwarn: ({ message }) => warnings.push(message),
    });
    await bundle.write({ file: join(out, 'index.js'), format });
    return warnings;
  },

  async 'Vite SSR'(entry, format, out) {
    const warnings = [];
    const warn = (message) => warnings.push(message);
    await viteBuild({
      root: join(entry, '..'),
      configFile: false,
      logLevel: 'warn',
      customLogger: { ...createLogger('silent'), warn, warnOnce: warn },
      ssr: { noExternal: true },
      build: {
        ssr: entry,
        outDir: out,
        emptyOutDir: false,
        rolldownOptions: { output: { format, entryFileNames: 'index.js' } },
      },
    });
    return warnings;
  },
};

describe.runIf(hasTools).each(Object.keys(BUNDLERS))('a bundle from %s', (bundler) => {
  describe.each(FORMATS)('as %s', (format) => {
    test.each([
      ['holds the optional peers', true],
      ['does without the optional peers, with no warning', false],
    ])('%s', async (_, hasPeers) => {
      const out = folderWith({ 'package.json': manifest(format), ...DATA });
      const entry = join(hasPeers ? withPeers : withoutPeers, ENTRIES[format]);
      expect(await BUNDLERS[bundler](entry, format, out)).toEqual([]);
      expectWorking(out, ['node', 'index.js'], { hasPeers });
    });
  });
});

test('an ESM bundle finds optional peers that were left out of it', () => {
  const project = sibling('esm');
  buildSync({
    entryPoints: [join(withPeers, ENTRIES.esm)],
    bundle: true,
    platform: 'node',
    format: 'esm',
    external: ['smol-toml', 'yaml'],
    outfile: join(project, 'index.js'),
  });
  expectWorking(project, ['node', 'index.js']);
});

describe.runIf(hasTools)('on Node 20', () => {
  test.each(FORMATS)('@vercel/nft traces all that %s needs', (format) => {
    const trace = `require(process.argv[1]).nodeFileTrace([process.argv[2]]).then(({ fileList }) => console.log([...fileList].join('\\n')))`;
    const files = succeed(withPeers, NODE_20, '-e', trace, tool('@vercel/nft'), ENTRIES[format]);
    const out = folderWith(DATA);
    for (const file of files.trim().split('\n')) cpSync(join(withPeers, file), join(out, file));
    expectWorking(out, [NODE_20, ENTRIES[format]]);
  });

  test.each([true, false])('Yarn PnP, with optional peers: %s', (hasPeers) => {
    // Yarn takes the packages that npm has fetched, so it needs no registry.
    const installed = join(hasPeers ? withPeers : withoutPeers, 'node_modules');
    const names = readdirSync(installed).filter((name) => !name.startsWith('.'));
    const resolutions = Object.fromEntries(names.map((name) => [name, `file:${join(installed, name)}`]));
    const dependencies = { 'argparse-typed': `file:${tarball}`, ...(hasPeers && { 'smol-toml': '*', yaml: '*' }) };
    delete resolutions['argparse-typed'];
    const project = folderWith({
      ...FILES,
      'package.json': JSON.stringify({ type: 'module', dependencies, resolutions }),
      '.yarnrc.yml': JSON.stringify({
        enableNetwork: false,
        enableTelemetry: false,
        enableImmutableInstalls: false,
        globalFolder: '.yarn/global',
      }),
    });
    const yarn = [NODE_20, tool('@yarnpkg/cli-dist/bin/yarn.js')];
    succeed(project, ...yarn, 'install');
    for (const entry of Object.values(ENTRIES)) expectWorking(project, [...yarn, 'node', entry], { hasPeers });
  });
});

test.each([
  ['throws', "throw new Error('damaged');", 'Error: damaged'],
  ['lacks a package of its own', "require('yaml-parts');", "Error: Cannot find module 'yaml-parts'"],
])('an optional peer that %s is not said to be missing', (_, code, cause) => {
  const project = folderWith({ ...FILES, 'node_modules/yaml/index.js': code });
  cpSync(join(withoutPeers, 'node_modules'), join(project, 'node_modules'), { recursive: true });
  const { status, stderr } = execute('node', [ENTRIES.esm, '--config', 'a.yaml'], { cwd: project });
  expect([status, stderr.split('\n')[1]]).toEqual([
    2,
    `tool: error: reading a.yaml needs the package yaml, which could not be loaded: ${cause}`,
  ]);
});

test('loading an optional peer leaves no global behind', () => {
  writeFileSync(join(withPeers, 'globals.mjs'), `${FILES['main.mjs']} console.log('require' in globalThis);`);
  expect(succeed(withPeers, 'node', 'globals.mjs', '--config', 'a.yaml')).toMatch(/^42 .*\nfalse\n$/);
});

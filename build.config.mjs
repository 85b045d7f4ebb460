// Builds dist/: one bundle per entry point, and the declarations. docs/architecture.md explains the files.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'esbuild';

/** Modules that a plain successful parse does not run. The rest may import only functions from them. */
const DEFERRED = [
  'help/layout',
  'help/mixing',
  'help/placeholders',
  'help/terminal',
  'help/usage',
  'model/conversion-errors',
  'model/file-streams',
  'model/naming',
  'model/option-faults',
  'model/number-grammar',
  'model/standard-schema',
  'parse/argument-files',
  'parse/file-lines',
  'parse/name-index',
  'parse/share-around',
  'parse/usage-errors',
  'parser/refusals',
  'schema/argument-to-schema',
  'model/equality',
  'parser/outline',
  'parser/pages',
  'schema/faults',
  'schema/json-values',
  'schema/stored-forms',
  'schema/to-schema',
  'text/close-match',
  'text/decode',
  'text/escapes',
  'text/floats',
  'text/percent',
  'text/repr',
  'text/strings',
  'text/styles',
  'text/system-error',
  'text/width',
  'text/wrap',
].map((name) => resolve(`lib/${name}.ts`));

async function bundle(options, ...plugins) {
  const { outputFiles } = await build({
    write: false,
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    // esbuild would wrap `require` in a helper, which a user's bundler could not follow.
    define: { require: 'REQUIRE_AS_WRITTEN' },
    external: ['*.cjs'],
    plugins: plugins.map((setup) => ({ name: 'build', setup })),
    ...options,
  });
  return outputFiles[0].text.replaceAll('REQUIRE_AS_WRITTEN', 'require');
}

const fromText = (contents) => ({ stdin: { contents, resolveDir: '.' } });
const sourceOf = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

/** The values, not types, that a file imports: `[name, module]` pairs. */
const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^import \{([^}]*)\} from '(.*)'/gm)].flatMap(([, names, specifier]) =>
    names.split(',').flatMap((name) => (/^\s*\w+\s*$/.test(name) ? [[name.trim(), sourceOf(file, specifier)]] : [])),
  );

const namesIn = (pairs, module) => [...new Set(pairs.filter(([, from]) => from === module).map(([name]) => name))];
const eachOnce = (pairs) => [...new Map(pairs.map((pair) => [String(pair), pair])).values()];

/** Gives minified classes their exported names back. esbuild's `keepNames` does so at run time, which slows `new` threefold. */
function withClassNames(code) {
  const exported = new Map(
    Array.from(code.slice(code.lastIndexOf('export{')).matchAll(/([\w$]+) as\s+(\w+)/g), ([, short, name]) => [
      short,
      name,
    ]),
  );
  return code.replace(/([\w$]+)=\s*class(?= extends|\{)/g, (start, short) => `${start} ${exported.get(short) ?? ''}`);
}

/**
 * Node's build, in two files, because compiling code takes longer than anything else at the start. The main file calls
 * deferred functions through stubs, and hands the deferred file what that imports, so both use the same classes.
 */
async function splitBuild() {
  const isShared = (module) => !DEFERRED.includes(module) && !/\/(host|lazy)\.ts$/.test(module);
  const shared = eachOnce(DEFERRED.flatMap(importsOf).filter(([, from]) => isShared(from)));
  const main = `
    export * from './lib/index.ts';
    export { default } from './lib/index.ts';
    import { handOver } from './lib/load-deferred.ts';
    ${shared.map(([name, from]) => `import { ${name} } from ${JSON.stringify(from)};`).join('\n')}
    handOver(() => ({ ${shared.map(([name]) => name)} }));`;
  const called = [];
  const stubs = (bundler) => {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!DEFERRED.includes(path))
        return void called.push(...importsOf(path).filter(([, from]) => DEFERRED.includes(from)));
      const functions = readFileSync(path, 'utf8').matchAll(/^export (?:function (\w+)|const (\w+) = \()/gm);
      const stub = (name) => `export const ${name} = /* @__PURE__ */ deferred('${name}');`;
      return {
        contents: `import { deferred } from '../load-deferred.js';${Array.from(functions, ([, a, b]) => stub(a ?? b)).join('')}`,
      };
    });
  };
  // V8 gets through short names faster, and through a `function` faster than through an arrow.
  writeFileSync(
    'dist/index.js',
    withClassNames(await bundle({ ...fromText(main), minifyIdentifiers: true, supported: { arrow: false } }, stubs)),
  );

  const handedOver = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      isShared(path) ? { contents: `export const { ${namesIn(shared, path)} } = shared;` } : undefined,
    );
  const entry = eachOnce(called).map(([name, from]) => `export { ${name} } from ${JSON.stringify(from)};`);
  const body = await bundle({ ...fromText(entry.sort().join('\n')), format: 'cjs' }, handedOver);
  writeFileSync(
    'dist/argparse-deferred.cjs',
    `'use strict';\nmodule.exports = (shared) => {\nconst module = {};\n${body}return { ...module.exports };\n};\n`,
  );
}

/** The add-ons share the main entry's classes, and carry their own copy of the stateless helpers that they use. */
const onMainEntry = (bundler) =>
  bundler.onResolve({ filter: /^\.\.\/index\.js$/ }, () => ({ path: 'argparse-typed', external: true }));

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await splitBuild();
writeFileSync('dist/index.bundler.js', await bundle({ entryPoints: ['lib/index.ts'] }));
for (const name of ['sources', 'dispatch', 'completion', 'manual']) {
  writeFileSync(`dist/${name}.js`, await bundle({ entryPoints: [`lib/${name}/index.ts`] }, onMainEntry));
}
for (const file of ['text/width-libraries.cjs', 'sources/config-libraries.cjs', 'schema/schema.json']) {
  copyFileSync(`lib/${file}`, `dist/${basename(file)}`);
}
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], { stdio: 'inherit' });

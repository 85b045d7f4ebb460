// Builds dist/: one bundle per entry point, and the declarations. docs/architecture.md explains the files.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { build } from 'esbuild';

const ADD_ONS = ['sources', 'dispatch', 'completion', 'manual'];

/** Modules that a plain successful parse does not run. The first use of any name from them loads them all. */
const DEFERRED = [
  'help/layout',
  'help/mixing',
  'help/page',
  'help/placeholders',
  'help/terminal',
  'help/usage',
  'model/action-faults',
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
  'parser/failure',
  'parser/format-checks',
  'parser/outline',
  'parser/output',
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
    external: ['*.cjs'],
    plugins: plugins.map((setup) => ({ name: 'build', setup })),
    ...options,
    // esbuild would wrap `require` in a helper, which a user's bundler could not follow.
    define: { require: 'REQUIRE_AS_WRITTEN', ...options.define },
  });
  return outputFiles[0].text.replaceAll('REQUIRE_AS_WRITTEN', 'require');
}

const fromText = (contents) => ({ stdin: { contents, resolveDir: '.' } });
const sourceOf = (importer, specifier) => resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));

const IMPORT = /^import \{([^}]*)\} from '(.*)';/gm;

/** The values, not types, that a file imports: `[name, module]` pairs. */
const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(IMPORT)].flatMap(([, names, specifier]) =>
    names.split(',').flatMap((name) => (/^\s*\w+\s*$/.test(name) ? [[name.trim(), sourceOf(file, specifier)]] : [])),
  );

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
 * Node's build, in two files, because compiling code takes longer than anything else at the start. The main file
 * hands the deferred file what that imports, so both use the same classes.
 */
async function splitBuild() {
  const isShared = (module) => !DEFERRED.includes(module) && !/\/(host|lazy)\.ts$/.test(module);
  const shared = eachOnce(DEFERRED.flatMap(importsOf).filter(([, from]) => isShared(from)));
  const main = `
    export * from './lib/index.ts';
    export { default } from './lib/index.ts';
    import { handOver } from './lib/load-deferred.ts';
    ${shared.map(([name, from]) => `import { ${name} } from ${JSON.stringify(from)};`).join('\n')}
    handOver(() => [${shared.map(([name]) => name)}]);`;
  const mainSide = readdirSync('lib', { recursive: true })
    .filter((file) => file.endsWith('.ts') && !ADD_ONS.includes(dirname(file)))
    .map((file) => resolve('lib', file))
    .filter((file) => !DEFERRED.includes(file));
  const called = eachOnce(mainSide.flatMap(importsOf).filter(([, from]) => DEFERRED.includes(from))).sort();
  const withoutDeferredImports = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      loader: 'ts',
      contents: readFileSync(path, 'utf8').replace(IMPORT, (line, _, specifier) =>
        DEFERRED.includes(sourceOf(path, specifier)) ? '' : line,
      ),
    }));
  const options = {
    ...fromText(main),
    inject: ['lib/load-deferred.ts'],
    define: Object.fromEntries(called.map(([name], index) => [name, `deferred.all.$${index}`])),
    // V8 gets through short names faster, and through a `function` faster than through an arrow.
    minifyIdentifiers: true,
    supported: { arrow: false },
  };
  writeFileSync('dist/index.js', withClassNames(await bundle(options, withoutDeferredImports)));

  const handedOver = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
      isShared(path)
        ? {
            contents: shared
              .map(([name, from], index) => (from === path ? `export const ${name} = shared[${index}];` : ''))
              .join(''),
          }
        : undefined,
    );
  const entry = called.map(([name, from], index) => `export { ${name} as $${index} } from ${JSON.stringify(from)};`);
  const body = await bundle({ ...fromText(entry.join('\n')), format: 'cjs' }, handedOver);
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
for (const name of ADD_ONS) {
  writeFileSync(`dist/${name}.js`, await bundle({ entryPoints: [`lib/${name}/index.ts`] }, onMainEntry));
}
for (const file of ['text/width-libraries.cjs', 'sources/config-libraries.cjs', 'schema/schema.json']) {
  copyFileSync(`lib/${file}`, `dist/${basename(file)}`);
}
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], { stdio: 'inherit' });

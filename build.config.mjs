// Builds dist/: one bundle per entry point, and the declarations.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const redirect = (filter, to) => ({ name: String(filter), setup: (bundle) => bundle.onResolve({ filter }, () => to) });

async function bundle(entry, name, ...plugins) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    write: false,
    bundle: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    // Names are kept: they show in stack traces and in printed actions.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 160,
    // esbuild would wrap `require` in a helper, which a user's bundler could not follow.
    define: { require: 'REQUIRE_AS_WRITTEN' },
    external: ['*.cjs'],
    plugins,
  });
  writeFileSync(`dist/${name}.js`, outputFiles[0].text.replaceAll('REQUIRE_AS_WRITTEN', 'require'));
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
await Promise.all([
  bundle('lib/index.ts', 'index'),
  bundle(
    'lib/index.ts',
    'index.bundler',
    redirect(/\/libraries\.js$/, { path: resolve('lib/text/libraries.bundler.ts') }),
  ),
  // The add-ons share the main entry's classes, and carry their own copy of the few stateless helpers that they use.
  ...['sources', 'dispatch', 'completion', 'manual'].map((name) =>
    bundle(`lib/${name}/index.ts`, name, redirect(/^\.\.\/index\.js$/, { path: 'argparse-typed', external: true })),
  ),
]);
copyFileSync('lib/sources/config-libraries.cjs', 'dist/config-libraries.cjs');
copyFileSync('lib/schema/schema.json', 'dist/schema.json');
copyFileSync('lib/text/width-libraries.cjs', 'dist/width-libraries.cjs');
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], { stdio: 'inherit' });

// Bundles lib/ into dist/. docs/build.md says which tool gets which files, and why.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build } from 'rolldown';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const ADD_ONS = Object.keys(manifest.exports).flatMap((path) => path.match(/^\.\/(\w+)$/)?.[1] ?? []);

/** The package's `exports`, built in every format. */
const ENTRIES = { index: 'lib/index.ts', ...Object.fromEntries(ADD_ONS.map((name) => [name, `lib/${name}/index.ts`])) };

/** Its `bin`, built for Node alone: `{ name: source }`. */
const PROGRAMS = { cli: 'lib/cli/index.ts' };

/** Files that are shipped as they are: `{ name in dist: source }`. */
const ASSETS = {
  ...Object.fromEntries(
    readdirSync('lib/port/python', { recursive: true })
      .filter((file) => file.endsWith('.py'))
      .map((file) => [join('python', file), join('lib/port/python', file)]),
  ),
  'schema.json': 'lib/schema/schema.json',
  'bundler/config-libraries.webpack.cjs': 'lib/sources/config/formats/config-libraries.webpack.cjs',
  'bundler/config-libraries.loader.cjs': 'lib/sources/config/formats/config-libraries.loader.cjs',
};

const WIDTH_LIBRARIES = 'lib/text/width-libraries.cjs';
const COMMONJS = '{ "type": "commonjs" }\n';

const emit = (files) => ({
  name: 'emit',
  generateBundle() {
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: 'asset', fileName, source });
  },
});

/** tsc's declarations count as CommonJS, which both formats can refer to. `import` gets a view of the same types. */
const DECLARATIONS = {
  'types/package.json': COMMONJS,
  ...Object.fromEntries(ADD_ONS.map((name) => [`types/${name}/index.d.mts`, "export * from './index.js';\n"])),
  'types/index.d.mts': `export * from './index.js';
declare const argparse: typeof import('./index.js').default;
export default argparse;
`,
};

/**
 * What Node's `require` gets. Under tsx, Node 20's plain `require` cannot load an ES module that imports. The line that
 * never runs tells Node the names, for `import(require.resolve(...))`.
 */
const bridges = {
  name: 'bridges',
  generateBundle(_, files) {
    for (const name of Object.keys(ENTRIES)) {
      const names = files[`${name}.js`].exports.filter((each) => each !== 'default');
      const source = `module.exports = module.require('./${name}.js');\n0 && (module.exports = { ${names.join(', ')} });\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.cjs`, source });
    }
  },
};

/** A `.cjs` file holds `require` calls that users' bundlers have to see, so it is copied instead of bundled. */
const copyLoaders = (...except) => ({
  name: 'copy-loaders',
  resolveId(specifier, importer) {
    if (!specifier.endsWith('-libraries.cjs')) return;
    const path = resolve(dirname(importer), specifier);
    if (except.some((other) => resolve(other) === path)) return;
    this.emitFile({ type: 'asset', fileName: basename(path), source: readFileSync(path) });
    return { id: `./${basename(path)}`, external: true };
  },
});

/** The licence of each package that is bundled into the chunk. */
function licences({ moduleIds }) {
  const folders = new Set(moduleIds.flatMap((id) => id.match(/.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/)?.[0] ?? []));
  const notices = Array.from(folders, (folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `/*! ${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8')}*/`;
  });
  return notices.join('\n');
}

const bundle = (options, output) => ({
  input: ENTRIES,
  platform: 'node',
  makeAbsoluteExternalsRelative: false,
  external: [/\.bundle\.cjs$/, ...Object.keys(manifest.peerDependencies)],
  transform: { target: 'es2022' },
  ...options,
  output: {
    // All that the main entry needs is one file, since each further file costs every start about a millisecond.
    codeSplitting: { groups: [{ name: 'core', test: (id) => id === resolve(ENTRIES.index) }] },
    chunkFileNames: '[name].js',
    minifyInternalExports: false,
    comments: false,
    charset: 'ascii',
    polyfillRequire: false,
    sourcemap: true,
    postBanner: licences,
    ...output,
  },
});

rmSync('dist', { recursive: true, force: true });
await build([
  bundle(
    {
      input: { ...ENTRIES, ...PROGRAMS },
      resolve: { alias: { './width-libraries.cjs': resolve('lib/host/width-libraries.ts') } },
      plugins: [
        copyLoaders(WIDTH_LIBRARIES),
        emit(Object.fromEntries(Object.entries(ASSETS).map(([name, path]) => [name, readFileSync(path)]))),
        emit(DECLARATIONS),
        bridges,
      ],
    },
    { dir: 'dist' },
  ),
  bundle({ input: WIDTH_LIBRARIES }, { file: 'dist/width-libraries.bundle.cjs', format: 'cjs', codeSplitting: false }),
  bundle(
    { plugins: [copyLoaders()] },
    { dir: 'dist/bundler', paths: { './config-libraries.cjs': '#config-libraries' } },
  ),
  bundle(
    { plugins: [copyLoaders(WIDTH_LIBRARIES), emit({ 'package.json': COMMONJS })] },
    {
      dir: 'dist/cjs',
      format: 'cjs',
      exports: 'named',
      esModule: true,
      // Node 20 takes the `module-sync` file, and @vercel/nft there traces this one. So this one names that.
      postFooter: ({ isEntry, name }) => (isEntry ? `0 && require('../${name}.cjs');` : ''),
    },
  ),
]);

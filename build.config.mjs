// Bundles lib/ into dist/. docs/architecture.md says which tool gets which files, and why.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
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
  'bundler/width-libraries.cjs': 'lib/text/width-libraries.cjs',
  'config-libraries.cjs': 'lib/sources/config/formats/config-libraries.cjs',
  'config-libraries.webpack.cjs': 'lib/sources/config/formats/config-libraries.webpack.cjs',
  'config-libraries.loader.cjs': 'lib/sources/config/formats/config-libraries.loader.cjs',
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

/** A `.cjs` file holds `require` calls that users' bundlers have to see, so it is shipped as it is and not bundled. */
const leaveOut = (name, id) => ({
  name: `leave-out-${name}`,
  resolveId: (specifier) => (specifier === `./${name}.cjs` ? { id, external: true } : undefined),
});

/** The add-ons are shipped once for Node and bundlers. `#core` leads each of those to its own main entry. */
const throughCore = {
  name: 'through-core',
  renderChunk: (code) => code.replace(/^(import .*)"\.\/index\.js";$/m, '$1"#core";'),
};

/** Keeps only the main entry, which has all the exports that the add-ons need. */
const coreOnly = {
  name: 'core-only',
  generateBundle(_, files) {
    for (const name of Object.keys(files)) if (name !== 'index.js') delete files[name];
  },
};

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

/** A chunk that is no entry gets its name from its last module. These are better named after their jobs. */
const CHUNK_NAMES = {
  dispatch: 'command-running',
  functions: 'function-finding',
  modules: 'module-loading',
  outline: 'parser-outline',
  places: 'config-places',
  plan: 'signature-reading',
  program: 'signature-programs',
  'to-command': 'signature-commands',
  recording: 'python-recording',
  shorthand: 'parameter-shorthand',
};

/** Only the main entry may export more than its source does. */
const addOns = {
  name: 'add-ons',
  buildStart() {
    for (const name of ADD_ONS)
      this.emitFile({ type: 'chunk', id: ENTRIES[name], name, fileName: `${name}.js`, preserveSignature: 'strict' });
  },
};

const bundle = (options, output) => ({
  input: { index: ENTRIES.index, ...PROGRAMS },
  platform: 'node',
  makeAbsoluteExternalsRelative: false,
  external: [/\.bundle\.cjs$/, ...Object.keys(manifest.peerDependencies)],
  transform: { target: 'es2022' },
  // The main entry is one file, since each further file costs every start a millisecond or two. So it also exports what
  // the add-ons need.
  preserveEntrySignatures: 'allow-extension',
  ...options,
  output: {
    codeSplitting: { groups: [{ name: 'index', test: (id) => id === resolve(ENTRIES.index) }] },
    chunkFileNames: ({ name }) => `${CHUNK_NAMES[name] ?? name}.js`,
    minifyInternalExports: false,
    comments: false,
    charset: 'ascii',
    polyfillRequire: false,
    postBanner: licences,
    ...output,
  },
});

rmSync('dist', { recursive: true, force: true });
await build([
  bundle(
    {
      resolve: { alias: { './width-libraries.cjs': resolve('lib/host/width-libraries.ts') } },
      plugins: [
        leaveOut('config-libraries', '#config-libraries'),
        emit(Object.fromEntries(Object.entries(ASSETS).map(([name, path]) => [name, readFileSync(path)]))),
        emit(DECLARATIONS),
        addOns,
        bridges,
        throughCore,
      ],
    },
    { dir: 'dist' },
  ),
  bundle({ input: WIDTH_LIBRARIES }, { file: 'dist/width-libraries.bundle.cjs', format: 'cjs', codeSplitting: false }),
  bundle(
    {
      plugins: [
        leaveOut('width-libraries', './width-libraries.cjs'),
        leaveOut('config-libraries', '#config-libraries'),
        addOns,
        coreOnly,
      ],
    },
    { dir: 'dist/bundler' },
  ),
  bundle(
    {
      input: { index: ENTRIES.index },
      plugins: [
        addOns,
        leaveOut('width-libraries', '../width-libraries.bundle.cjs'),
        leaveOut('config-libraries', '../config-libraries.cjs'),
        emit({ 'package.json': COMMONJS }),
      ],
    },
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

/** The file, and all the declarations that it refers to. */
function addReachable(path, reached) {
  if (reached.has(path)) return;
  reached.add(path);
  for (const [, target] of readFileSync(path, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g))
    addReachable(join(dirname(path), `${target}.d.ts`), reached);
}

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], { stdio: 'inherit' });
// tsc declares every module, but users' compilers read only what the entries refer to.
const reached = new Set();
for (const source of Object.values(ENTRIES))
  addReachable(join(source.replace(/^lib(.*)\.ts$/, 'dist/types$1.d.ts')), reached);
for (const file of readdirSync('dist/types', { recursive: true }).map((each) => join('dist/types', each)))
  if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);

import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { CONTESTANTS } from './contestants.mjs';
import { printTable } from './report.mjs';

const here = import.meta.dirname;
const kilobytes = (bytes) => Math.round(bytes / 1000).toLocaleString('en');

async function minified(name, external = []) {
  const stdin = { contents: `import * as library from '${name}'; console.log(library);`, resolveDir: here };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    write: false,
    platform: 'node',
    format: 'esm',
    external,
    logLevel: 'error',
  });
  return outputFiles[0].contents.length;
}

const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => !file.includes('node_modules'))
    .map((file) => statSync(join(folder, file)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);

/** The folders of a package and of all that it depends on. */
function foldersOf(name, from, found = new Set()) {
  const folder = join(from, 'node_modules', name);
  if (!existsSync(folder)) return foldersOf(name, join(from, '..'), found);
  if (found.has(folder)) return found;
  found.add(folder);
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  for (const dependency of Object.keys(dependencies)) foldersOf(dependency, folder, found);
  return found;
}

const rows = [];
const modules = Object.values(CONTESTANTS).flatMap((contestant) => contestant.modules);
const packages = new Set(modules.flatMap((name) => name.match(/^(@[\w-]+\/)?[\w-]+(?=\/|$)/)?.[0] ?? []));
for (const specifier of packages) {
  const sizes = [...foldersOf(specifier, here)].map(bytesIn);
  const { version, dependencies = {} } = JSON.parse(
    readFileSync(join(here, 'node_modules', specifier, 'package.json'), 'utf8'),
  );
  const all = [
    await minified(specifier, Object.keys(dependencies)),
    await minified(specifier),
    sizes[0],
    sizes.reduce((sum, size) => sum + size),
  ];
  rows.push([`${specifier} ${version}`, ...all.map(kilobytes)]);
}
printTable('Size, kB', ['Package', 'Minified', 'With dependencies', 'Installed', 'With dependencies'], rows);

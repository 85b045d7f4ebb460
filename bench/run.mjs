// `npm run bench`, or `npm run bench -- start warm signatures scaling sizes types` for some of it.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';

if (!existsSync('bench/node_modules/@stricli')) execSync('npm ci --prefix bench', { stdio: ['ignore', 2, 2] });

if (!existsSync('spec/runtimes/node_modules')) console.error('For the current Node too: npm ci --prefix spec/runtimes');

// Installed beside the peers, so that it is found and loaded as they are.
const installed = 'bench/node_modules/argparse-typed';
rmSync(installed, { recursive: true, force: true });
for (const part of ['package.json', 'README.md', 'LICENSE', 'dist', 'docs'])
  cpSync(part, `${installed}/${part}`, { recursive: true });

Object.assign(process.env, { COLUMNS: '80', NO_COLOR: '1' });
console.log(
  `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model}\n`,
);
const chosen = process.argv.slice(2);
for (const part of chosen.length > 0 ? chosen : ['start', 'warm', 'signatures', 'scaling', 'sizes', 'types'])
  await import(`./${part}.mjs`);

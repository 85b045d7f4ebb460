// `npm run bench`, or `npm run bench -- peers scaling sizes types` for some of it.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';

if (!existsSync('bench/node_modules/argparse')) execSync('npm ci --prefix bench', { stdio: ['ignore', 2, 2] });

// Installed beside the peers, so that it is found and loaded as they are.
const installed = 'bench/node_modules/argparse-typed';
rmSync(installed, { recursive: true, force: true });
for (const part of ['package.json', 'README.md', 'LICENSE', 'dist'])
  cpSync(part, `${installed}/${part}`, { recursive: true });

// The same package without its code, to show what Node itself takes.
const hollow = 'bench/node_modules/argparse-typed-hollow';
cpSync(installed, hollow, { recursive: true });
writeFileSync(`${hollow}/dist/index.js`, '');

Object.assign(process.env, { COLUMNS: '80', NO_COLOR: '1' });
console.log(
  `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model}\n`,
);
const chosen = process.argv.slice(2);
for (const part of chosen.length > 0 ? chosen : ['peers', 'scaling', 'sizes', 'types']) await import(`./${part}.mjs`);

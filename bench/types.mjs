// What inference costs the type checker. `CHECKOUT=folder` measures the build in another checkout instead.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { median, printTable } from './report.mjs';
import { PEER_PROGRAMS, PROGRAMS } from './type-programs.mjs';

const RUNS = 3;
const ROOT = join(import.meta.dirname, '..');
const FOLDER = join(ROOT, '.scratch/type-cost');
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
  paths: {
    'argparse-typed': [resolve(process.env.CHECKOUT ?? ROOT, 'dist/types/index.d.ts')],
    '@optique/core': [join(import.meta.dirname, 'node_modules/@optique/core/dist/index.d.ts')],
  },
};

function measure(compiler, source) {
  writeFileSync(join(FOLDER, 'main.ts'), source);
  const command = [join(ROOT, 'node_modules', compiler, 'bin/tsc'), '-p', FOLDER, '--extendedDiagnostics'];
  const reports = Array.from({ length: RUNS }, () => String(execFileSync(process.execPath, command)));
  const seconds = median(reports.map((report) => Number(report.match(/Check time:\s+([\d.]+)/)[1])));
  return [Number(reports[0].match(/Instantiations:\s+(\d+)/)[1]).toLocaleString('en'), `${seconds.toFixed(2)}s`];
}

mkdirSync(FOLDER, { recursive: true });
writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
printTable(
  'Type checking',
  ['Program', 'Instantiations, 5.9', 'Check time, 5.9', 'Instantiations, 7', 'Check time, 7'],
  Object.entries({ ...PROGRAMS, ...PEER_PROGRAMS }).map(([name, source]) => [
    name,
    ...measure('typescript-5', source),
    ...measure('typescript', source),
  ]),
);
rmSync(FOLDER, { recursive: true });

// What inference costs the type checker.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { printTable } from './report.mjs';
import { PROGRAMS } from './type-programs.mjs';

const FOLDER = '.scratch/type-cost';
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  lib: ['es2022'],
  types: [],
};

function measure(compiler, source) {
  writeFileSync(`${FOLDER}/main.ts`, source);
  const report = String(
    execFileSync(process.execPath, [`node_modules/${compiler}/bin/tsc`, '-p', FOLDER, '--extendedDiagnostics']),
  );
  return [
    Number(report.match(/Instantiations:\s+(\d+)/)[1]).toLocaleString('en'),
    report.match(/Check time:\s+(\S+)/)[1],
  ];
}

mkdirSync(FOLDER, { recursive: true });
writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
printTable(
  'Type checking',
  ['Program', 'Instantiations, 5.9', 'Check time, 5.9', 'Instantiations, 7', 'Check time, 7'],
  Object.entries(PROGRAMS).map(([name, source]) => [
    name,
    ...measure('typescript-5', source),
    ...measure('typescript', source),
  ]),
);
rmSync(FOLDER, { recursive: true });

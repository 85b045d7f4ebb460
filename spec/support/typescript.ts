import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The current major and 5.9. */
export const COMPILERS = ['typescript', 'typescript-5'];

/** What the compiler prints, which is nothing if all is well. */
export function compile(compiler, project) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [`node_modules/${compiler}/bin/tsc`, '--pretty', 'false', '-p', project],
    { encoding: 'utf8' },
  );
  return stdout + stderr || (status === 0 ? '' : `exit status ${status}`);
}

/** Runs `work` on a folder that holds `files` and lies inside the package, so that they can import it by name. */
export function inProject(files, work) {
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync('.scratch/types-');
  const config = { extends: '../../spec/types/tsconfig.json', include: ['*.ts', 'stage*/*.ts'] };
  try {
    for (const [name, text] of Object.entries({ 'tsconfig.json': JSON.stringify(config), ...files })) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

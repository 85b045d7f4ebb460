import { rmSync } from 'node:fs';

/** The temporary folders that the running test file has made. */
export const folders = [];

const start = process.cwd();

/** Some test files share a process, so each must leave the working folder as it found it. */
export function leaveFolders() {
  process.chdir(start);
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
}

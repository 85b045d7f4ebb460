// What workloads make their inputs of.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** A new folder, which goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'argparse-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  return folder;
}

export function fileWith(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/** Runs a script of this folder in a new process, and reads the JSON that it prints. */
export const inChild = (script, ...args) =>
  JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, script), ...args]));

export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 4 });

/** As Markdown, so that the docs can hold the output as it is. */
export function printTable(title, header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`### ${title}\n\n${lines.join('\n')}\n`);
}

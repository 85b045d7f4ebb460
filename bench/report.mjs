import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** How often each new process is started. */
export const ROUNDS = Number(process.env.ROUNDS ?? 31);

/** `ONLY=pattern` picks rows by name. */
export const isChosen = (name) => new RegExp(process.env.ONLY ?? '').test(name);

const CURRENT_NODE = join(import.meta.dirname, '../spec/runtimes/node_modules/node-current/bin/node');

/** This Node, and the current one if the tests' runtimes are installed. */
export const NODES = [process.execPath, CURRENT_NODE].filter(existsSync).map((path) => ({
  path,
  version: String(execFileSync(path, ['-p', 'process.versions.node'])).trim(),
}));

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

/** Takes turns, so that a slow moment of the machine falls on all alike. A missing sampler gets no samples. */
export async function interleaved(rounds, samplers) {
  const samples = samplers.map(() => []);
  for (let round = 0; round < rounds; round++)
    for (const [index, sample] of samplers.entries()) if (sample) samples[index].push(await sample());
  return samples;
}

/** A row's median, and our row's ratio to it. That is taken within each round, where both met the same machine. */
export function besideOurs(samples, row, note = '', ours = 0) {
  if (samples[row].length === 0) return '';
  const ratio = median(samples[row].map((sample, round) => samples[ours][round] / sample));
  return figure(median(samples[row])) + note + (row === ours ? '' : ` (${Number(ratio.toPrecision(2))} ×)`);
}

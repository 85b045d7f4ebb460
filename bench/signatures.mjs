// What reading signatures adds to a start: the same 20 functions as a generated program, which reads nothing.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './inputs.mjs';
import { figure, interleaved, median, NODES, printTable, ROUNDS } from './report.mjs';

const NAMES = Array.from({ length: 20 }, (_, index) => `task${'abcdefghijklmnopqrst'[index]}`);
const CLI = join(import.meta.dirname, 'node_modules/argparse-typed/dist/cli.js');

const typed = (name) => `
/**
 * Copy a file.
 * @param source where from
 */
export function ${name}(source: string, count = 1, { dryRun = false, level = 'low' }: Options = {}) {
  return [source, count, dryRun, level].join();
}`;

const commented = (name) => `
/**
 * Copy a file.
 * @param {string} source where from
 */
export function ${name}(source, count = 1, { dryRun = false, level = 'low' } = {}) {
  return [source, count, dryRun, level].join();
}`;

const SOURCES = {
  ts: `interface Options { dryRun?: boolean; level?: 'low' | 'high' }\n${NAMES.map(typed).join('\n')}`,
  js: NAMES.map(commented).join('\n'),
};

const folder = scratchFolder();
symlinkSync(join(import.meta.dirname, 'node_modules'), join(folder, 'node_modules'));
writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
for (const [ending, source] of Object.entries(SOURCES)) {
  writeFileSync(join(folder, `${ending}-tasks.${ending}`), source);
  writeFileSync(
    join(folder, `main.${ending}`),
    `import { run } from 'argparse-typed/dispatch';
    import { from_signature } from 'argparse-typed/signatures';
    import { ${NAMES} } from './${ending}-tasks.${ending}';
    await run([${NAMES}].map((task) => from_signature(task, import.meta)));`,
  );
  execFileSync(process.execPath, [CLI, 'generate', `${ending}-tasks.${ending}`, '-o', `generated.${ending}`], {
    cwd: folder,
  });
}

const sampler = (node, program) => () => {
  const start = performance.now();
  const output = execFileSync(node, [...program, 'taskt', 'a', '2', '--level', 'high'], { cwd: folder });
  const elapsed = performance.now() - start;
  assert.equal(String(output), 'a,2,false,high\n');
  return elapsed;
};

const rows = [];
for (const { path, version } of NODES) {
  const needsTsx = Number.parseInt(version, 10) < 23;
  for (const ending of ['js', 'ts']) {
    const loader = ending === 'ts' && needsTsx ? ['--import', import.meta.resolve('tsx')] : [];
    const programs = [[`generated.${ending}`], [`main.${ending}`], [CLI, 'run', `${ending}-tasks.${ending}`]];
    const [generated, ...readers] = await interleaved(
      ROUNDS,
      programs.map((program) => sampler(path, [...loader, ...program])),
    );
    const added = readers.map((samples) => figure(median(samples.map((each, round) => each - generated[round]))));
    rows.push([`Node ${version}, .${ending}${loader.length > 0 ? ', tsx' : ''}`, figure(median(generated)), ...added]);
  }
}
printTable('Reading 20 signatures, ms', ['Where', 'Generated program', '`from_signature` adds', '`run` adds'], rows);

// What a program costs from its first line to its exit, in a new process each time.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ARGV, CONTESTANTS, EXPECTED, normalized } from './contestants.mjs';
import { LARGE_ARGV, LARGE_PROGRAMS } from './large-program.mjs';
import { besideOurs, figure, interleaved, isChosen, median, NODES, printTable, ROUNDS } from './report.mjs';

const NARROW = 'Copies files from one place to another.';
const WIDE = 'ファイルをコピーします。✅';

const showsHelp = (description) => (run) => {
  assert.equal(run.status, 0);
  assert.ok(run.stdout.includes(description) && run.stdout.includes('output format'), run.stdout);
};

const TASKS = {
  Parse: {
    argv: ARGV,
    description: NARROW,
    check: (run) => assert.deepEqual(normalized(run.result), EXPECTED),
  },
  Help: { argv: ['--help'], description: NARROW, check: showsHelp(NARROW) },
  'Usage error': {
    argv: ['--nope', 'x', ...ARGV],
    description: NARROW,
    check(run) {
      assert.notEqual(run.status, 0);
      assert.match(run.stderr, /nope/);
    },
  },
  'Help with wide text': { argv: ['--help'], description: WIDE, check: showsHelp(WIDE) },
  '200 commands': {
    argv: LARGE_ARGV,
    programs: LARGE_PROGRAMS,
    ours: 'argparse-typed, schema',
    check: (run) => assert.deepEqual(run.result, ['command-150', 'x']),
  },
};

/** The program loads nothing else, since any module would warm up the loader that the contestant needs. */
function programText({ modules, build, parse, main = parse, read }, loader) {
  const load = (name) => (loader === 'import' ? `await import('${name}')` : `require('${name}')`);
  return `
const report = {};
process.on('exit', () => {
  report.elapsed = performance.now() - start;
  process.getBuiltinModule('node:fs').writeSync(3, JSON.stringify(report, (key, value) => key === 'result' ? (${read})(value) : value));
});
const start = performance.now();
const library = ${modules.length === 1 ? load(modules[0]) : `Object.assign({}, ${modules.map(load)})`};
const result = (${main})((${build})(library, process.env.DESCRIPTION), process.argv.slice(2));
const keep = (value) => process.argv.includes('--help') || process.exitCode || (report.result = value);
if (result instanceof Promise) result.then(keep);
else keep(result);
`;
}

function sampler(node, contestant, name, loader, { argv, description, check, programs }) {
  const folder = join(import.meta.dirname, 'node_modules/.programs');
  const file = join(folder, `${name.replace(/\W+/g, '-')}.${loader === 'import' ? 'mjs' : 'cjs'}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, programText({ ...contestant, ...programs?.[name] }, loader));
  return () => {
    const start = performance.now();
    const run = spawnSync(node, [file, ...argv], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      env: { ...process.env, DESCRIPTION: description },
    });
    const whole = performance.now() - start;
    assert.ok(run.output[3], `${name}: ${run.stderr}`);
    const { elapsed, result } = JSON.parse(run.output[3]);
    check({ ...run, result });
    return { elapsed, whole };
  };
}

const NO_PARSER = { modules: [], build: () => {}, parse: () => {}, read: () => {}, onlyParses: true };
const rows = [...Object.entries(CONTESTANTS).filter(([name]) => isChosen(name)), ['no parser', NO_PARSER]];

for (const { path: node, version } of NODES) {
  for (const loader of ['import', 'require']) {
    const columns = [];
    for (const task of Object.values(TASKS)) {
      const samplers = rows.map(([name, contestant]) => {
        if (contestant.onlyParses && task !== TASKS.Parse) return undefined;
        if (task.programs && !task.programs[name]) return undefined;
        return sampler(node, contestant, name, loader, contestant === NO_PARSER ? { ...task, check() {} } : task);
      });
      columns.push(await interleaved(ROUNDS, samplers));
    }
    function cell(samples, row, task) {
      if (samples[row].length === 0) return '';
      const inside = samples.map((runs) => runs.map(({ elapsed }) => elapsed));
      const whole = figure(median(samples[row].map((run) => run.whole)));
      const ours = Math.max(
        rows.findIndex(([name]) => name === task.ours),
        0,
      );
      return rows[row][1] === NO_PARSER ? `of ${whole}` : besideOurs(inside, row, ` of ${whole}`, ours);
    }
    printTable(
      `Node ${version}, \`${loader}\`, ms`,
      ['Parser', ...Object.keys(TASKS)],
      rows.map(([name], row) => [
        name,
        ...Object.values(TASKS).map((task, column) => cell(columns[column], row, task)),
      ]),
    );
  }
}

// How many mistakes `check` finds, for the figure in docs/port-command.md. Run it after `npm run build`:
//   node bench/mutation/run.mjs PYTHON [NAME...]
// PYTHON runs the test programs and the standard library's. The other programs are Debian's packages.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { mutantsOf } from './mutants.mjs';
import { HARMLESS, subjects } from './subjects.mjs';

const FOLDER = resolve('.scratch/mutation');
const WANTED = 0.98;

const [python, ...names] = process.argv.slice(2);
if (!python) throw new Error('name a Python, such as .scratch/python-3.14/bin/python3');

const command = (...args) =>
  spawnSync(process.execPath, ['dist/cli.js', ...args, '--timeout', '120'], {
    encoding: 'utf8',
    env: { ...process.env, HOME: FOLDER },
  });

function check(text, program) {
  writeFileSync(`${FOLDER}/port.ts`, text);
  const { status, stdout, stderr } = command('check', `${FOLDER}/port.ts`, ...program);
  if (status === 0) return 'passes';
  if (/^\d+ differences?\./m.test(stdout)) return 'differs';
  if (stderr.includes('cannot import')) return 'does not load';
  throw new Error(stdout + stderr);
}

/** Up to `most`, evenly spaced. */
const spread = (items, most) =>
  items.filter(
    (_, index) => Math.floor(((index + 1) * most) / items.length) > Math.floor((index * most) / items.length),
  );

mkdirSync(FOLDER, { recursive: true });
const results = [];
for (const { name, program, file, finish = (text) => text, most = Infinity } of subjects(python)) {
  if (names.length > 0 && !names.includes(name)) continue;
  const text = file ? readFileSync(file, 'utf8') : finish(command('port', ...program).stdout);
  if (/not_ported\('/.test(text) || check(text, program) !== 'passes')
    throw new Error(`the port of ${name} is not right`);
  const all = mutantsOf(text);
  for (const { kind, line, change, text: mutant } of spread(all, Math.min(most, all.length))) {
    const outcome = check(mutant, program);
    const excuse = HARMLESS[name]?.[change];
    const verdict =
      outcome === 'differs' ? 'caught' : outcome === 'passes' ? (excuse ? 'harmless' : 'missed') : outcome;
    if (verdict !== 'caught') console.error(`${name}:${line} ${verdict}: ${change}`);
    results.push({ name, kind, verdict });
  }
}

const count = (rows, verdict) => rows.filter((row) => row.verdict === verdict).length;
const VERDICTS = ['caught', 'missed', 'harmless', 'does not load'];
for (const key of ['name', 'kind']) {
  const groups = [...new Set(results.map((row) => row[key]))].map((value) => {
    const rows = results.filter((row) => row[key] === value);
    return [value, Object.fromEntries(VERDICTS.map((verdict) => [verdict, count(rows, verdict)]))];
  });
  console.table(Object.fromEntries(groups));
}
const [caught, missed] = [count(results, 'caught'), count(results, 'missed')];
console.log(`Caught ${caught} of ${caught + missed} (${((100 * caught) / (caught + missed)).toFixed(1)}%).`);
if (!(caught / (caught + missed) >= WANTED)) process.exitCode = 1;

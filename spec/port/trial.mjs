// Ports, compiles and checks real programs, for the figures in docs/port-command.md. Run it after `npm run build`:
//   node spec/port/trial.mjs [NAME...]
// It needs the Debian packages named below. The ports hold their authors' texts, and stay in .scratch/trial.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { resolve } from 'node:path';

const PYTHON = '/usr/bin/python3';
/** The command of each package. */
const PROGRAMS = {
  alembic: 'alembic',
  borgbackup: 'borg',
  certbot: 'certbot',
  codespell: 'codespell',
  'diffoscope-minimal': 'diffoscope',
  flake8: 'flake8',
  gcovr: 'gcovr',
  httpie: 'http',
  isort: 'isort',
  meson: 'meson',
  mypy: 'mypy',
  pipx: 'pipx',
  'pre-commit': 'pre-commit',
  pylint: 'pylint',
  'python3-sphinx': 'sphinx-build',
  streamlink: 'streamlink',
  tox: 'tox',
  virtualenv: 'virtualenv',
  yamllint: 'yamllint',
  'ansible-core': 'ansible-galaxy',
};

/** Its first parses only find out what else to load, and it writes a cache between them. */
const FLAGS = { virtualenv: ['--parse', '7'] };
const HOME = resolve('.scratch/trial/home');

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: { ...process.env, HOME },
  });
  if (status !== 0) process.stderr.write(stdout + stderr);
  return { ok: status === 0, text: stdout + stderr };
}

const compile = (file) =>
  node(
    'node_modules/typescript/bin/tsc',
    '--ignoreConfig',
    '--strict',
    '--noEmit',
    '--skipLibCheck',
    '--module',
    'nodenext',
    file,
  );
const count = (pattern, text) => Number(pattern.exec(text)?.[1] ?? 0);

function attempt(name, file, ...flags) {
  const program = ['--python', PYTHON, '--timeout', '120', ...(FLAGS[name] ?? []), `/usr/bin/${PROGRAMS[name]}`];
  const ported = node('dist/cli.js', 'port', ...program, '-o', file, '--force', ...flags);
  if (!ported.ok) return { ported, verdict: 'not ported' };
  if (!compile(file).ok) return { ported, verdict: 'does not compile' };
  const checked = node('dist/cli.js', 'check', file, ...program);
  return {
    ported,
    checked,
    verdict: checked.ok ? 'passes' : /^No differences/m.test(checked.text) ? 'no valid line' : 'differs',
  };
}

mkdirSync(HOME, { recursive: true });
console.log('| Package | Subcommands | Arguments | No hand work | Left to do | Lines compared | Statements | Schema |');
console.log('| --- | --- | --- | --- | --- | --- | --- | --- |');
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROGRAMS).sort();
for (const name of chosen) {
  if (!existsSync(`/usr/bin/${PROGRAMS[name]}`)) throw new Error(`install the package ${name}`);
  const { ported, checked, verdict } = attempt(name, `.scratch/trial/${name}.ts`);
  const schema = attempt(name, `.scratch/trial/${name}.schema.ts`, '--schema');
  const figures = [/(\d+) subcommand/, /Ported (\d+)/, /; (\d+) argument/, /to do \((\d+)/].map((each) =>
    count(each, ported.text),
  );
  console.log(
    `| ${[name, ...figures, count(/(\d+) command lines? \(/, checked?.text), verdict, schema.verdict].join(' | ')} |`,
  );
}

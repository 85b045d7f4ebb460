import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ArgumentParser } from 'argparse-typed';
import { folders } from './folders.js';

/** Whether the programs can be run. A missing one skips its tests with a notice, except under CI, where it fails them. */
export function available(...programs) {
  const missing = programs.filter((program) => spawnSync('sh', ['-c', 'command -v "$0"', program]).status !== 0);
  if (missing.length > 0 && process.env.CI) throw new Error(`not installed: ${missing.join(', ')}`);
  if (missing.length > 0) process.stderr.write(`Skipping the tests that need ${missing.join(', ')}: not installed.\n`);
  return missing.length === 0;
}

/** A new folder outside the checkout, holding `files`. */
export function folderWith(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'argparse-typed-')));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
  return folder;
}

/** Makes a new folder with `files` the working one. */
export const enter = (files) => process.chdir(folderWith(files));

const root = resolve(import.meta.dirname, '../..');

/** An entry point of the build, as a script anywhere can import it. */
export const built = (entry = 'index') => JSON.stringify(pathToFileURL(join(root, `dist/${entry}.js`)).href);

export function execute(program, args, options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    ...options,
    env: { ...process.env, ...options.env },
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export const bash = (line, options) => execute('bash', ['-c', line], options);

/** A parser named `prog` with these `add_argument` calls. */
export function parserWith(calls, options = {}) {
  const parser = new ArgumentParser({ prog: 'prog', ...options });
  for (const call of calls) parser.add_argument(...call);
  return parser;
}

export const parsed = (parser, ...argv) => {
  const result = parser.try_parse_args(argv);
  if (!result.ok) throw new Error(result.output);
  return { ...result.args };
};

/** The message of the usage error that the command line gives. */
export const refusal = (parser, ...argv) => parser.try_parse_args(argv).error?.message;

/** An `io` that keeps what is written, and throws on exit. */
export function fakeIo({ stdoutIsTTY = false, stderrIsTTY = false } = {}) {
  const seen = { stdout: '', stderr: '', status: undefined };
  const stream = (name, isTTY) => ({
    isTTY,
    write(text) {
      seen[name] += text;
    },
  });
  function exit(status) {
    seen.status = status;
    throw new Error(`exit ${status}`);
  }
  return { seen, io: { stdout: stream('stdout', stdoutIsTTY), stderr: stream('stderr', stderrIsTTY), exit } };
}

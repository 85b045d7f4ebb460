// Running another program, and the folders that it works in. Only the command uses this, so it may import Node's modules.
import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type Variables = Readonly<Record<string, string | undefined>>;

export const allVariables = (): Variables => ({ ...process.env });
export const workingFolder = (): string => process.cwd();

export interface ChildOptions {
  readonly variables: Variables;
  /** It is killed after this many seconds without progress. */
  readonly patience: number;
  /** Asked a few times a second. A new answer counts as progress. */
  progress(): number;
}

export interface ChildEnd {
  readonly status: number | string;
  readonly timedOut: boolean;
  /** The end of what it printed there. */
  readonly stderr: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const cleanUps = new Set<() => void>();

function interrupt(signal: NodeJS.Signals): void {
  for (const cleanUp of [...cleanUps].reverse()) cleanUp();
  for (const each of SIGNALS) process.off(each, interrupt);
  process.kill(process.pid, signal);
}

/** Runs `cleanUp` after `work`, even if a signal ends the process first. */
async function tidily<Result>(cleanUp: () => void, work: () => Promise<Result>): Promise<Result> {
  if (cleanUps.size === 0) for (const signal of SIGNALS) process.on(signal, interrupt);
  cleanUps.add(cleanUp);
  try {
    return await work();
  } finally {
    cleanUps.delete(cleanUp);
    if (cleanUps.size === 0) for (const signal of SIGNALS) process.off(signal, interrupt);
    cleanUp();
  }
}

/** Runs it without input or a terminal, and ends whatever it leaves running. Rejects if it cannot be started. */
export function runChild(program: string, args: readonly string[], options: ChildOptions): Promise<ChildEnd> {
  const hasGroups = process.platform !== 'win32';
  const child = spawn(program, args, {
    env: options.variables,
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: hasGroups,
  });
  let stderr = '';
  let timedOut = false;
  let latest = { progress: options.progress(), time: Date.now() };
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-2000);
  });

  function kill(): void {
    try {
      if (child.pid !== undefined && hasGroups) process.kill(-child.pid, 'SIGKILL');
      else child.kill();
    } catch {
      // Nothing of it was left.
    }
  }
  const watch = setInterval(() => {
    const progress = options.progress();
    if (progress !== latest.progress) latest = { progress, time: Date.now() };
    timedOut ||= Date.now() - latest.time > options.patience * 1000;
    if (timedOut) kill();
  }, 200);
  const ended = new Promise<ChildEnd>((resolve, reject) => {
    child
      .on('error', reject)
      .on('close', (code, signal) => resolve({ status: code ?? String(signal), timedOut, stderr }));
    child.on('exit', () => {
      kill();
      // A daemon that it started may hold the pipe open.
      setTimeout(() => child.stderr.destroy(), 500).unref();
    });
  });
  const cleanUp = (): void => {
    clearInterval(watch);
    if (child.exitCode === null && child.signalCode === null) kill();
  };
  return tidily(cleanUp, () => ended);
}

export function withTemporaryFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'argparse-typed-')));
  return tidily(
    () => rmSync(folder, { recursive: true, force: true }),
    () => work(folder),
  );
}

/** Leaves the folder with just these files. */
export function layOut(folder: string, files: Readonly<Record<string, string>>): void {
  const paths = Object.keys(files).flatMap((name) => [join(folder, name), join(folder, dirname(name))]);
  // What is laid out is dated 1970, so any change shows. Few parses make one.
  const isUntouched = (path: string): boolean => existsSync(path) && statSync(path).mtimeMs === 0;
  if (paths.length > 0 && paths.every(isUntouched)) return;
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) writeText(join(folder, name), text, true);
  for (const path of paths) utimesSync(path, 0, 0);
}

export function writeText(path: string, text: string, overwrite: boolean): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: overwrite ? 'w' : 'wx' });
}

/** The lines that have been written whole. */
export const finishedLines = (path: string): string[] => readFileSync(path, 'utf8').split('\n').slice(0, -1);

export const realPath = (path: string): string => realpathSync(path);

// Runs a user's code in this process as though it were a program of its own, without letting it print or exit.
import type { Variables } from './children.js';

export interface Stage {
  readonly folder: string;
  readonly variables: Variables;
  readonly argv: readonly string[];
}

export interface Performance<Result> {
  readonly result?: Result;
  readonly status?: number;
  readonly thrown?: unknown;
  readonly stdout: string;
  readonly stderr: string;
}

function setVariables(variables: Variables): void {
  for (const name of Object.keys(process.env)) if (variables[name] === undefined) delete process.env[name];
  for (const [name, value] of Object.entries(variables)) if (value !== undefined) process.env[name] = value;
}

/** Gives the process this folder, environment and command line until `work` is done. */
export async function onStage<Result>(stage: Stage, work: () => Promise<Result>): Promise<Result> {
  const before = { folder: process.cwd(), variables: { ...process.env }, argv: process.argv };
  process.chdir(stage.folder);
  setVariables(stage.variables);
  process.argv = [process.execPath, ...stage.argv];
  try {
    return await work();
  } finally {
    process.chdir(before.folder);
    setVariables(before.variables);
    process.argv = before.argv;
  }
}

/** What `work` returns or throws, what it prints, and the status if it exits. */
export async function capture<Result>(work: () => Result | Promise<Result>): Promise<Performance<Result>> {
  const seen: { stdout: string; stderr: string; status?: number } = { stdout: '', stderr: '' };
  const { exit, exitCode, stdout, stderr } = process;
  const writes = { stdout: stdout.write, stderr: stderr.write };
  for (const name of ['stdout', 'stderr'] as const) {
    process[name].write = (chunk: string | Uint8Array): boolean => {
      seen[name] += typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString();
      return true;
    };
  }
  process.exit = (status): never => {
    seen.status ??= Number(status ?? 0);
    throw new Error(`exit with status ${seen.status}`);
  };
  try {
    const result = await work();
    return seen.status === undefined ? { result, ...seen } : seen;
  } catch (thrown) {
    return seen.status === undefined ? { thrown, ...seen } : seen;
  } finally {
    Object.assign(process, { exit, exitCode });
    stdout.write = writes.stdout;
    stderr.write = writes.stderr;
  }
}

export function standardStreamName(value: unknown): string | undefined {
  const descriptor = typeof value === 'object' && value !== null && 'pipe' in value && 'fd' in value && value.fd;
  return typeof descriptor === 'number' ? ['stdin', 'stdout', 'stderr'][descriptor] : undefined;
}

export const isTerminal = (): boolean => process.stderr.isTTY === true;

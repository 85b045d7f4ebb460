// The only file that touches the process or the file system. Everything is looked up on need, so that importing the
// package costs nothing and works in a browser.
import type { Readable, Writable } from 'node:stream';
import type { OutputStream } from './text/stream.js';

interface Globals {
  process?: NodeJS.Process;
  Deno?: { permissions: { querySync(query: { name: 'env'; variable: string }): { state: string } } };
}

const globals: Globals = globalThis as Globals;

function currentProcess(): NodeJS.Process {
  if (!globals.process?.getBuiltinModule) throw new Error('this runtime has no file system');
  return globals.process;
}

const fileSystem = (): typeof import('node:fs') => currentProcess().getBuiltinModule('node:fs');

/** Loads a module synchronously, as `require` in the file at `url` would. */
export function requireFrom(url: string, specifier: string): unknown {
  return currentProcess().getBuiltinModule('node:module').createRequire(url)(specifier);
}

/** A variable that the program can do without, so it is not worth one of Deno's permission prompts. */
export function optionalVariable(name: string): string | undefined {
  // Deno lets every program read these two.
  const guard = name === 'NO_COLOR' || name === 'FORCE_COLOR' ? undefined : globals.Deno?.permissions;
  if (guard && guard.querySync({ name: 'env', variable: name }).state !== 'granted') return undefined;
  return environmentVariable(name);
}

export const terminalColumns = (): number | undefined => globals.process?.stdout?.columns;

/** With `node -e CODE`, argv holds no script. */
function hasScript(): boolean {
  const { argv = [], execArgv = [] } = globals.process ?? {};
  return argv.length > 1 && !execArgv.some((flag) => /^(-e|-p|-pe|--eval|--print)(=|$)/.test(flag));
}

export const commandLine = (): string[] => globals.process?.argv?.slice(hasScript() ? 2 : 1) ?? [];

export function programName(): string {
  const path = globals.process?.argv?.[hasScript() ? 1 : 0] ?? 'program';
  const backslash = globals.process?.platform === 'win32' ? path.lastIndexOf('\\') : -1;
  return path.slice(Math.max(path.lastIndexOf('/'), backslash) + 1);
}

export function standardStream(name: 'stdout' | 'stderr'): OutputStream {
  const log = name === 'stdout' ? 'log' : 'error';
  return globals.process?.[name] ?? { write: (text: string): void => console[log](text.replace(/\n$/, '')) };
}

type ProcessStream = Writable & { _handle?: { setBlocking?(blocking: boolean): void } };

const unfinishedWrites = new Set<Promise<void>>();

/** Writes so that an exit right afterwards loses nothing, and a reader that has gone away is no error. */
export function write(stream: OutputStream, text: string): void {
  if (stream !== globals.process?.stdout && stream !== globals.process?.stderr) {
    stream.write(text);
    return;
  }
  const pipe = stream as ProcessStream;
  if (!pipe.writableLength) pipe._handle?.setBlocking?.(true);
  let finish = (): void => {};
  const fitted = pipe.write(text, (error) => {
    if (error) pipe.once('error', () => {});
    finish();
  });
  // Bun's pipes neither block nor tell how much they hold.
  if (fitted || !globals.process?.versions.bun) return;
  const written = new Promise<void>((resolve) => {
    finish = (): void => {
      unfinishedWrites.delete(written);
      resolve();
    };
  });
  unfinishedWrites.add(written);
}

/** Thrown where the process cannot be stopped on the spot, so that the code after `exit` still does not run. */
export class SystemExit extends Error {
  override name = 'SystemExit';

  constructor(readonly status: number) {
    super(`exit with status ${status}`);
  }
}

export function exit(status: number): never {
  const { process } = globals;
  if (!process?.exit) throw new SystemExit(status);
  const backlog = [process.stdout, process.stderr].filter((stream) => stream.writableLength > 0 && !stream.destroyed);
  const pending = [
    ...unfinishedWrites,
    ...backlog.map((stream) => new Promise((drained) => stream.write('', drained))),
  ];
  // Output is still queued for a slow pipe, and only the event loop can deliver it.
  if (pending.length > 0) exitAfter(Promise.all(pending), status);
  // A test may have replaced `process.exit` with a function that returns.
  (process.exit as (status: number) => void)(status);
  throw new SystemExit(status);
}

/** Unwinds the caller now and ends the process once `work` is done. Until then nothing else may end it. */
export function exitAfter(work: Promise<unknown>, status: number): never {
  const process = currentProcess();
  const realExit = process.exit;
  const unwind = (): never => {
    throw new SystemExit(status);
  };
  process.exit = unwind;
  process.exitCode = status;
  for (const event of ['uncaughtException', 'unhandledRejection'])
    process.removeAllListeners(event).on(event, () => {});
  void work.finally(() => realExit.call(process, status));
  return unwind();
}

/** Lets the program end by itself, with this status. */
export function setExitStatus(status: number): void {
  if (globals.process) globals.process.exitCode = status;
}

export const environmentVariable = (name: string): string | undefined => globals.process?.env?.[name];

/** Whether the module at this `file:` URL is the one that was run, through whatever link or shortened path. */
export function isProgram(url: string): boolean {
  if (!hasScript() || !url.startsWith('file:')) return false;
  const process = currentProcess();
  try {
    const script = process
      .getBuiltinModule('node:module')
      .createRequire(url)
      .resolve(process.argv[1] as string);
    return fileSystem().realpathSync(script) === fileSystem().realpathSync(new URL(url));
  } catch {
    return false;
  }
}

export const fileExists = (path: string): boolean => fileSystem().existsSync(path);

export interface FileContent {
  /** `undefined` when the file is longer than the limit. */
  readonly bytes: Uint8Array | undefined;
  /** The same for every path to one regular file; `undefined` for pipes and devices. */
  readonly identity: string | undefined;
}

/** Reads a file, pipe or device to its end, but stops once it has given more than `limit` bytes. */
export function readFile(path: string, limit: number): FileContent {
  const fs = fileSystem();
  // Linux cannot reopen a standard input that is a socket, which is what Node gives its children.
  const inherited = path === '/dev/stdin';
  const descriptor = inherited ? 0 : fs.openSync(path, 'r');
  try {
    const stats = fs.fstatSync(descriptor, { bigint: true });
    const identity = stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
    if (stats.size > limit) return { bytes: undefined, identity };
    let buffer = new Uint8Array(Number(stats.size) + 4096);
    for (let length = 0; length <= limit; ) {
      if (length === buffer.length) {
        const larger = new Uint8Array(Math.min(length * 4, limit + 1));
        larger.set(buffer);
        buffer = larger;
      }
      const count = readWaiting(descriptor, buffer.subarray(length));
      if (count === 0) return { bytes: buffer.subarray(0, length), identity };
      length += count;
    }
    return { bytes: undefined, identity };
  } finally {
    if (!inherited) fs.closeSync(descriptor);
  }
}

/** An inherited pipe may be non-blocking. */
function readWaiting(descriptor: number, into: Uint8Array): number {
  for (;;) {
    try {
      return fileSystem().readSync(descriptor, into, 0, into.length, null);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

export interface StreamOptions {
  readonly flags: string;
  readonly encoding: BufferEncoding | undefined;
  readonly highWaterMark: number | undefined;
}

/** Opens at once, so that a bad path is known now and not in a later `error` event. `-` is stdin or stdout. */
export function openStream(path: string, { flags, encoding, highWaterMark }: StreamOptions): Readable | Writable {
  const reading = flags.startsWith('r');
  if (path === '-') {
    if (!reading) return currentProcess().stdout;
    return encoding ? currentProcess().stdin.setEncoding(encoding) : currentProcess().stdin;
  }
  const fs = fileSystem();
  const fd = fs.openSync(path, flags);
  if (fs.fstatSync(fd).isDirectory()) {
    fs.closeSync(fd);
    throw Object.assign(new Error('is a directory'), { code: 'EISDIR' });
  }
  if (reading) return Object.assign(fs.createReadStream(path, { fd, encoding, highWaterMark }), { path });
  // Node's own file stream writes later, so an exit in between would leave the file empty.
  const stream = new (currentProcess().getBuiltinModule('node:stream').Writable)({
    defaultEncoding: encoding,
    highWaterMark,
    write(bytes: Uint8Array, _encoding, done): void {
      try {
        fs.writeFileSync(fd, bytes);
      } catch (error) {
        done(error as Error);
        return;
      }
      done();
    },
    destroy: (error, done) => fs.close(fd, (closing) => done(error ?? closing)),
  });
  return Object.assign(stream, { path, fd });
}

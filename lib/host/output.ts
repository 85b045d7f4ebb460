// The standard streams.
import type { Writable } from 'node:stream';
import type { OutputStream } from '../text/stream.js';
import { fileSystem, globals } from './process.js';

export const terminalColumns = (): number | undefined => globals.process?.stdout?.columns;

export function standardStream(name: 'stdout' | 'stderr'): OutputStream {
  const log = name === 'stdout' ? 'log' : 'error';
  return globals.process?.[name] ?? { write: (text: string): void => console[log](text.replace(/\n$/, '')) };
}

export const isStandardStream = (stream: OutputStream): boolean =>
  stream === globals.process?.stdout || stream === globals.process?.stderr;

type ProcessStream = Writable & { _handle?: { setBlocking?(blocking: boolean): void } };

const unfinishedWrites = new Set<Promise<void>>();

/** Writes so that an exit right afterwards loses nothing, and a reader that has gone away is no error. */
export function write(stream: OutputStream, text: string): void {
  if (!isStandardStream(stream)) {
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

/** Settles once all that is still queued for a slow reader has left. `undefined` if nothing is queued. */
export function queuedOutput(): Promise<unknown> | undefined {
  const backlog = [globals.process?.stdout, globals.process?.stderr].flatMap((stream) =>
    stream?.writableLength && !stream.destroyed ? new Promise((drained) => stream.write('', drained)) : [],
  );
  return backlog.length + unfinishedWrites.size > 0 ? Promise.all([...unfinishedWrites, ...backlog]) : undefined;
}

/** Whether this is the process's stdout, and something has gone into the pipe or file behind it since the start. */
export function hasPrinted(stream: OutputStream): boolean {
  const stdout = globals.process?.stdout;
  if (stream !== stdout || stdout.isTTY) return false;
  if (stdout.bytesWritten > 0) return true;
  if (stdout.fd === undefined) return false;
  // Node keeps no count for a file.
  const file = fileSystem().fstatSync(stdout.fd);
  return file.isFile() && file.size > 0 && file.mtimeMs > performance.timeOrigin;
}

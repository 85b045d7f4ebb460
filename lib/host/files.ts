// Reading and opening files.
import type { Readable, Writable } from 'node:stream';
import { currentProcess, fileSystem } from './process.js';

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

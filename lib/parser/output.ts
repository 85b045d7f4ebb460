// Where a parser prints and how it exits.
import { exit, SystemExit, standardStream, write } from '../host.js';
import type { ArgumentError } from '../model/errors.js';
import type { OutputStream } from '../text/stream.js';

/** Stands in for the process. Each part is optional, and subparsers inherit each. */
export interface IO {
  stdout?: OutputStream | undefined;
  stderr?: OutputStream | undefined;
  /** Should throw. If it returns, the parser throws an error named `SystemExit`, since its caller must not go on. */
  exit?: ((status: number) => unknown) | undefined;
}

interface Speaker {
  readonly io: IO | undefined;
  readonly _parent: Speaker | undefined;
}

/** Collects what every parser would print while `try_parse_args` runs. */
export class Recording implements OutputStream {
  output = '';
  error: ArgumentError | undefined;

  write(text: string): void {
    this.output += text;
  }
}

let recording: Recording | undefined;

export function record<Result>(into: Recording, work: () => Result): Result {
  const outer = recording;
  recording = into;
  try {
    return work();
  } finally {
    recording = outer;
  }
}

/** Keeps the first error, which is the most exact: it becomes a mere message on its way to `error()`. */
export function noteError(error: ArgumentError): void {
  if (recording) recording.error ??= error;
}

function inherited<Part extends keyof IO>(speaker: Speaker | undefined, part: Part): IO | undefined {
  return !speaker || speaker.io?.[part] ? speaker?.io : inherited(speaker._parent, part);
}

export function streamOf(speaker: Speaker, name: 'stdout' | 'stderr'): OutputStream {
  return recording ?? inherited(speaker, name)?.[name] ?? standardStream(name);
}

export function print(stream: OutputStream, text: string): void {
  write(recording ?? stream, text);
}

export function stop(speaker: Speaker, status: number): never {
  if (!recording) (inherited(speaker, 'exit') ?? { exit }).exit?.(status);
  throw new SystemExit(status);
}

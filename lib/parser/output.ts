// Where a parser prints and how it exits.
import { exit, standardStream, write } from '../host.js';
import type { ActionParser } from '../model/action.js';
import { ArgumentError } from '../model/errors.js';
import type { OutputStream } from '../text/stream.js';
import { currentRecording, noteError, unwind } from './recording.js';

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
  _target: OutputStream | undefined;
  _print_message(message: string, file: OutputStream): void;
}

function inherited<Part extends keyof IO>(speaker: Speaker | undefined, part: Part): IO | undefined {
  return !speaker || speaker.io?.[part] ? speaker?.io : inherited(speaker._parent, part);
}

export function streamOf(speaker: Speaker, name: 'stdout' | 'stderr'): OutputStream {
  return currentRecording() ?? inherited(speaker, name)?.[name] ?? standardStream(name);
}

export function print(stream: OutputStream, text: string): void {
  write(currentRecording() ?? stream, text);
}

export function stop(speaker: Speaker, status: number | string, message: string | null | undefined): never {
  if (typeof status === 'object') throw new TypeError('exit takes a status and then a message');
  if (message) speaker._print_message(message, streamOf(speaker, 'stderr'));
  // As Python's `sys.exit('text')`.
  if (typeof status !== 'number') speaker._print_message(`${status}\n`, streamOf(speaker, 'stderr'));
  const code = typeof status === 'number' ? status : 1;
  if (!currentRecording()) (inherited(speaker, 'exit') ?? { exit }).exit?.(code);
  return unwind(code);
}

/** The `format_` methods take no stream, yet colour has to suit the one that their text goes to. */
export function printFormatted(speaker: Speaker, file: OutputStream | null | undefined, format: () => string): void {
  const stream = (speaker._target = file ?? streamOf(speaker, 'stdout'));
  try {
    speaker._print_message(format(), stream);
  } finally {
    speaker._target = undefined;
  }
}

export function reportError(parser: Speaker & ActionParser, message: string): never {
  noteError(new ArgumentError(undefined, message));
  parser.print_usage(streamOf(parser, 'stderr'));
  return parser.exit(2, `${parser.prog}: error: ${message}\n`);
}

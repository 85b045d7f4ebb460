// Where a parser prints and how it exits.
import { themeFor } from '../help/terminal.js';
import { exit, SystemExit } from '../host/exit.js';
import { standardStream, write } from '../host/output.js';
import { SHARED } from '../model/definitions.js';
import { inDialect } from '../model/dialect.js';
import type { OutputStream } from '../text/stream.js';
import { fillIn, template, translating } from '../text/translation.js';
import { currentRecording } from './recording.js';
import { type Parser, STATE } from './state.js';

/** Stands in for the process. Each part is optional, and subparsers inherit each. */
export interface IO {
  stdout?: OutputStream | undefined;
  stderr?: OutputStream | undefined;
  /** Should throw. If it returns, the parser throws an error named `SystemExit`, since its caller must not go on. */
  exit?: ((status: number) => unknown) | undefined;
}

function inherited(parser: Parser | undefined, part: keyof IO): IO | undefined {
  return !parser || parser.io?.[part] ? parser?.io : inherited(parser[STATE].parent, part);
}

/** What takes the place of the process's own stream, which is slow to make and may not be needed. */
export const standInFor = (parser: Parser, name: 'stdout' | 'stderr'): OutputStream | undefined =>
  currentRecording() ?? inherited(parser, name)?.[name];

export const streamOf = (parser: Parser, name: 'stdout' | 'stderr'): OutputStream =>
  standInFor(parser, name) ?? standardStream(name);

export function print(stream: OutputStream, text: string): void {
  write(currentRecording() ?? stream, text);
}

export function stop(parser: Parser, status: number): never {
  if (!currentRecording()) (inherited(parser, 'exit') ?? { exit }).exit?.(status);
  // To `try_parse_args`, or to the program if its `io.exit` has returned.
  throw new SystemExit(status);
}

/** The `format_` methods take no stream, yet colour has to suit the one that their text goes to. */
export function printFormatted(parser: Parser, file: OutputStream | null | undefined, format: () => string): void {
  const state = parser[STATE];
  const stream = (state.target = file ?? streamOf(parser, 'stdout'));
  try {
    parser._print_message(inDialect(parser[SHARED].dialect, format), stream);
  } finally {
    state.target = undefined;
  }
}

/** `prog: error: message`, as a line for stderr. */
export function labelled(parser: Parser, kind: 'error' | 'warning', message: string): string {
  const { traits, translator } = parser[SHARED].dialect;
  const values = { prog: parser.prog, message: String(message) };
  const line = translating(translator, () => template(kind, values));
  const theme = themeFor(traits.colorsMessages && parser.color, streamOf(parser, 'stderr'));
  const colored = `${theme[kind]}${kind}:${theme.reset} ${theme.message}%(message)s${theme.reset}`;
  return fillIn(line.replace(`${kind}: %(message)s`, colored), values);
}

// Where a parser prints and how it exits.

import { themeFor } from '../help/terminal.js';
import { exit, SystemExit } from '../host/exit.js';
import { isStandardStream, standardStream, write } from '../host/output.js';
import { SHARED } from '../model/definitions.js';
import { inDialect, sayIn } from '../model/dialect.js';
import { abandonIfWaiting } from '../model/hook-runs.js';
import { _HelpAction } from '../model/stock-actions.js';
import { oneLine } from '../text/escapes.js';
import { currentFrame, inFrame } from '../text/frame.js';
import type { OutputStream } from '../text/stream.js';
import { fillIn, template } from '../text/translation.js';
import { ancestorsOf, type Parser } from './state.js';

/** Stands in for the process. Each part is optional, and subparsers inherit each. */
export interface IO {
  stdout?: OutputStream | undefined;
  stderr?: OutputStream | undefined;
  /** Should throw. If it returns, the parser throws an error named `SystemExit`, since its caller must not go on. */
  exit?: ((status: number) => unknown) | undefined;
}

const inherited = (parser: Parser, part: keyof IO): IO | undefined =>
  [parser, ...ancestorsOf(parser)].find(({ io }) => io?.[part])?.io;

/** The stream that replaces stdout or stderr, if any. Does not touch the process's stream, which is slow to create. */
export const standInFor = (parser: Parser, name: 'stdout' | 'stderr'): OutputStream | undefined =>
  currentFrame().recording ?? inherited(parser, name)?.[name];

export const streamOf = (parser: Parser, name: 'stdout' | 'stderr'): OutputStream =>
  standInFor(parser, name) ?? standardStream(name);

/** Writes the text. `try_parse_args` captures text for stdout and stderr, but not text for any other file. */
export function print(parser: Parser, stream: OutputStream, text: string): void {
  abandonIfWaiting();
  const { recording } = currentFrame();
  const isOutput = (name: 'stdout' | 'stderr'): boolean => stream === inherited(parser, name)?.[name];
  write(recording && (isStandardStream(stream) || isOutput('stdout') || isOutput('stderr')) ? recording : stream, text);
}

export function stop(parser: Parser, status: number): never {
  abandonIfWaiting();
  if (!currentFrame().recording) (inherited(parser, 'exit') ?? { exit }).exit?.(status);
  // `try_parse_args` catches this error. The program sees it only if its `io.exit` has returned.
  throw new SystemExit(status);
}

/** The `format_` methods take no stream, yet colour has to suit the one that their text goes to. */
export function printFormatted(parser: Parser, file: OutputStream | null | undefined, format: () => string): void {
  const target = file ?? streamOf(parser, 'stdout');
  parser._print_message(inFrame({ ...currentFrame(), dialect: parser[SHARED].dialect, target }, format), target);
}

/** `prog: error: message`, as a line for stderr. */
export function labelled(parser: Parser, kind: 'error' | 'warning', message: string): string {
  const { dialect } = parser[SHARED];
  const values = { prog: parser.prog, message: String(message) };
  const line = inDialect(dialect, () => template(kind, values));
  const theme = themeFor(dialect.traits.colorsMessages && parser.color, streamOf(parser, 'stderr'));
  const colored = `${theme[kind]}${kind}:${theme.reset} ${theme.message}%(message)s${theme.reset}`;
  return fillIn(line.replace(`${kind}: %(message)s`, colored), values);
}

/** In a style with brief errors, the line that follows `message` and says how to get help. Otherwise nothing. */
export function helpHintOf(parser: Parser, message: string): string {
  const { dialect } = parser[SHARED];
  const help = dialect.style.givesBriefErrors
    ? parser._actions.find((action) => action instanceof _HelpAction)
    : undefined;
  const name = help?.option_strings.at(-1);
  if (name === undefined) return '';
  return `${message.includes('\n') ? '\n' : ''}${sayIn(dialect, 'helpHint', `${oneLine(parser.prog)} ${name}`)}\n`;
}

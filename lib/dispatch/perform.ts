// Calls a handler as a program does: its result is printed, and so are the errors that are meant for users.
import { setExitStatus } from '../host/exit.js';
import { isProgram } from '../host/main-module.js';
import type { ArgumentParser, Namespace } from '../index.js';
import { BOOLEAN, FUNCTION, OBJECT, type OptionRules, STRINGS } from '../seam/define.js';
import { labelled, streamOf } from '../seam/parse.js';
import type { Around } from './around.js';
import { printResult } from './print.js';

/** A failure that is the user's to hear of: `run` prints its message, without a stack, and sets the exit status. */
export class CommandError extends Error {
  override name = 'CommandError';

  constructor(
    message: string,
    readonly status: number = 1,
  ) {
    super(message);
  }
}

export interface Reporting {
  /** Prints results without adding newlines. */
  raw_output?: boolean | undefined;
  /** Errors of these classes are printed as a `CommandError` is. */
  wrap_errors?: readonly (abstract new (...parts: never) => unknown)[] | undefined;
}

export const REPORTING_RULES: OptionRules = {
  raw_output: BOOLEAN,
  wrap_errors: {
    expected: 'an array of classes',
    accepts: (value) => Array.isArray(value) && value.every((item) => typeof item === 'function'),
  },
};

export interface HandleOptions<Args = Namespace> extends Reporting {
  /** Is called in the handler's place. `next()` runs the handler, and what `around` returns is the result. */
  around?: Around<Args> | undefined;
  /** Default: the process's arguments. */
  argv?: readonly string[] | undefined;
  /** Given `import.meta`, nothing runs unless that module is the program. */
  main?: { readonly url: string; readonly main?: boolean } | undefined;
}

export const HANDLE_RULES: OptionRules = { ...REPORTING_RULES, around: FUNCTION, argv: STRINGS, main: OBJECT };

export const isOnlyImported = ({ main }: HandleOptions<never>): boolean =>
  Boolean(main && !main.main && !isProgram(main.url ?? ''));

/** `own` are the command's settings, and `shared` the program's. */
export async function perform(
  parser: ArgumentParser<unknown>,
  call: () => unknown,
  own: Reporting,
  shared: Reporting,
): Promise<void> {
  try {
    await printResult(await call(), streamOf(parser, 'stdout'), own.raw_output ?? shared.raw_output ?? false);
  } catch (error) {
    const expected = [CommandError, ...(shared.wrap_errors ?? []), ...(own.wrap_errors ?? [])];
    if (!expected.some((kind) => error instanceof kind)) throw error;
    parser._print_message(labelled(parser, 'error', (error as Error).message || String(error)));
    const status = error instanceof CommandError ? error.status : 1;
    if (parser.io?.exit) parser.io.exit(status);
    else setExitStatus(status);
  }
}

// `try_parse_args`: a parse whose printing and exit are caught.

import { SystemExit } from '../host/exit.js';
import { ArgumentError } from '../model/errors.js';
import { currentFrame, inFrame } from '../text/frame.js';
import type { OutputStream } from '../text/stream.js';

/** What `try_parse_args` returns. `output` is what would have been printed: help, an error or warnings. */
export type ParseResult<Args> =
  { ok: true; args: Args; output?: string } | { ok: false; status: number; output: string; error?: ArgumentError };

/** Collects what every parser would print while `try_parse_args` runs. */
export class Recording implements OutputStream {
  output = '';
  error: ArgumentError | undefined;

  write(text: string): void {
    this.output += text;
  }
}

/** Runs `parse` without printing or exiting. `report` is for an error that `exit_on_error: false` lets through. */
export function attempt<Args>(parse: () => Args, report: (message: string) => never): ParseResult<Args> {
  const own = new Recording();
  try {
    const args = inFrame({ ...currentFrame(), recording: own, hook: undefined }, () => reporting(parse, report));
    return own.output ? { ok: true, args, output: own.output } : { ok: true, args };
  } catch (thrown) {
    if (!(thrown instanceof SystemExit)) throw thrown;
    return { ok: false, status: thrown.status, output: own.output, ...(own.error && { error: own.error }) };
  }
}

function reporting<Args>(parse: () => Args, report: (message: string) => never): Args {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    noteError(error);
    return report(error.message);
  }
}

/** Keeps the first error for `try_parse_args`, because `error()` receives only the error's message. */
export function noteError(error: ArgumentError): void {
  const { recording } = currentFrame();
  if (recording) recording.error ??= error;
}

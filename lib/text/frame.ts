// The one ambient variable. Overrides pass on only CPython's parameters, and `new ArgumentError()` has no parser to ask
// for a translation, so whatever else a call needs to know travels here.

import type { Expander } from '../engine/argument-files.js';
import type { Entry, Level } from '../engine/record.js';
import type { Dialect } from '../model/dialect.js';
import type { HookRun } from '../model/hook-runs.js';
import type { Supply } from '../model/usage-errors.js';
import type { Recording } from '../parser/recording.js';
import type { Parser } from '../parser/state.js';
import type { OutputStream } from './stream.js';

export interface Frame {
  /** How the parser at work answers. */
  readonly dialect: Dialect | undefined;
  /** While a subcommand's parser is being constructed: the parser whose settings it starts from. */
  readonly parentToBe: Parser | undefined;
  /** The parser that is about to be entered. */
  readonly entry: Entry | undefined;
  /** The parser at work, as part of its parse. */
  readonly level: Level | undefined;
  /** The argument files that a parser is in the middle of. */
  readonly expansion: { readonly parser: object; readonly expander: Expander } | undefined;
  /** The source's value that is being applied. */
  readonly supply: Supply | undefined;
  /** The program's hook that is running in a parse that waits. */
  readonly hook: HookRun | undefined;
  /** Collects what would be printed, under `try_parse_args`. */
  readonly recording: Recording | undefined;
  /** The stream that the text being formatted is for. */
  readonly target: OutputStream | undefined;
  /** Whether messages need no masking: they have had it, or nobody is going to see them. */
  readonly isMasked: boolean;
}

let frame: Frame = {
  dialect: undefined,
  parentToBe: undefined,
  entry: undefined,
  level: undefined,
  expansion: undefined,
  supply: undefined,
  hook: undefined,
  recording: undefined,
  target: undefined,
  isMasked: false,
};

export const currentFrame = (): Frame => frame;

/** Runs `work` in the frame. The frame ends when `work` returns, so it is never held across an `await`. */
export function inFrame<Result>(inner: Frame, work: () => Result): Result {
  const outer = frame;
  frame = inner;
  try {
    return work();
  } finally {
    frame = outer;
  }
}

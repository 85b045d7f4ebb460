// Prints what a handler returns.
import type { Writable } from 'node:stream';
import type { OutputStream } from '../text/stream.js';
import { textOf } from './result-text.js';

export function itemsOf(result: unknown): Iterable<unknown> | AsyncIterable<unknown> {
  const isCollection = typeof result === 'object' && result !== null && !(result instanceof Uint8Array);
  return isCollection && (Symbol.iterator in result || Symbol.asyncIterator in result)
    ? (result as Iterable<unknown>)
    : [result];
}

/** Takes the next item only when the stream has room for it, and stops when its reader has gone. */
export async function printResult(result: unknown, output: OutputStream, raw: boolean): Promise<void> {
  const stream = output as OutputStream & Partial<Writable>;
  let ended: { error?: NodeJS.ErrnoException | undefined } | undefined;
  let wake = (): void => {};
  function onEnd(error?: unknown): void {
    ended ??= { error: error instanceof Error ? error : undefined };
    wake();
  }
  stream.on?.('error', onEnd);
  stream.on?.('close', onEnd);
  try {
    for await (const item of itemsOf(result)) {
      const data = item instanceof Uint8Array ? item : textOf(item);
      if (data === undefined) continue;
      const accepted = stream.write(typeof data === 'string' && !raw ? `${data}\n` : (data as string));
      if (accepted === false && stream.once && !ended && !stream.destroyed) {
        await new Promise<void>((resolve) => {
          wake = resolve;
          stream.once?.('drain', resolve);
        });
      } else {
        await accepted;
      }
      if (ended || stream.destroyed) break;
    }
  } finally {
    stream.off?.('close', onEnd);
    // What is still queued can fail later.
    if (!stream.writableLength && !stream.errored) stream.off?.('error', onEnd);
  }
  if (ended?.error && ended.error.code !== 'EPIPE') throw ended.error;
}

// Prints what a handler returns.
import type { Writable } from 'node:stream';
import { isPlainObject, ownText } from '../text/objects.js';
import type { OutputStream } from '../text/stream.js';

function itemsOf(result: unknown): Iterable<unknown> | AsyncIterable<unknown> {
  const isCollection = typeof result === 'object' && result !== null && !(result instanceof Uint8Array);
  return isCollection && (Symbol.iterator in result || Symbol.asyncIterator in result)
    ? (result as Iterable<unknown>)
    : [result];
}

function jsonForm(_key: string, value: unknown): unknown {
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  return typeof value === 'bigint' ? String(value) : value;
}

/** An object prints as JSON, unless it has a text of its own. */
function textOf(item: unknown): string {
  const text = Array.isArray(item) || isPlainObject(item) ? undefined : ownText(item);
  return text ?? JSON.stringify(item, jsonForm);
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
      if (item === undefined || item === null) continue;
      const accepted = stream.write(item instanceof Uint8Array ? (item as never) : textOf(item) + (raw ? '' : '\n'));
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

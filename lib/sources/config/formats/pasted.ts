// Names the stray characters that come with settings pasted from a web page or a chat, because they are hard to see.

import type { ArgumentError } from '../../../index.js';
import { say } from '../../../text/translation.js';
import type { TextFile } from './text-file.js';

const TEXT_OR_COMMENT = /"(?:[^"\\]|\\.)*"?|'[^']*'?|(?:#|\/\/).*/g;

export const isFence = (line: string): boolean => /^\s*(?:```|~~~)/.test(line);

function pastedCause(line: string, column: number): string | undefined {
  if (isFence(line)) return say('pastedFence');
  if (/[“”„‘’]/.test(line.charAt(column))) return say('pastedQuote');
  return line.replace(TEXT_OR_COMMENT, '').includes('\xa0') ? say('pastedSpace') : undefined;
}

/** The error for a fault at `offset`. It has the reader's `message` unless something pasted is the cause. */
export function syntaxError(file: TextFile, offset: number, message: string): ArgumentError {
  const start = file.text.slice(0, offset).lastIndexOf('\n') + 1;
  const [line = ''] = file.text.slice(start).split('\n', 1);
  return file.errorAt(offset, pastedCause(line, offset - start) ?? message);
}

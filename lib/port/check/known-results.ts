// Why a faithful port may answer a command line otherwise than Python.
import { isAtLeast, type Recording } from '../recording.js';

export function explainResult(recording: Recording, line: readonly string[]): string | undefined {
  if (!isAtLeast(recording, 14) && line.includes('--')) return "Python has since changed how it reads '--'";
  return undefined;
}

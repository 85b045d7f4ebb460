// Why a faithful port may answer a command line otherwise than Python.
import type { Recording, Value } from '../recording.js';
import type { Answer, PortAnswer } from './port-side.js';

export function explainResult(
  recording: Recording,
  line: readonly string[],
  python: Answer<Value>,
  port: PortAnswer,
): string | undefined {
  return undefined;
}

// What `run` and `generate` share: reading the file, and reporting what cannot be read.
import { CommandError } from '../dispatch/index.js';
import { realFile } from '../host/modules.js';
import { type Program, readProgram } from '../signatures/program.js';
import { SignatureError } from '../signatures/syntax/faults.js';

export function programIn(file: string, prog: string | undefined): Program {
  let program: Program;
  try {
    const path = realFile(file);
    if (!path) throw new CommandError(`${file}: no such file`);
    if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path) || /\.d\.[cm]?ts$/.test(path))
      throw new CommandError(`${file}: expected a file of TypeScript or JavaScript code`);
    program = readProgram(path);
  } catch (error) {
    throw withoutStack(error);
  }
  return { ...program, name: prog ?? program.name };
}

/** A fault in the source, or a file that cannot be read or written, is no bug of ours. */
export const withoutStack = (error: unknown): unknown =>
  error instanceof SignatureError || (error instanceof Error && 'syscall' in error)
    ? new CommandError(error.message)
    : error;

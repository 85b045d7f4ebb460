import type { _SubParsersAction } from '../index.js';
import { addProgramArguments } from '../port/arguments.js';
import type { PortOptions } from '../port/port.js';

export function addPortCommand(subparsers: _SubParsersAction): void {
  const parser = subparsers.add_parser('port', {
    help: "write a Python program's parser as TypeScript",
    description:
      "Writes a Python program's parser as a TypeScript module that exports `parser`. This RUNS the program, as if " +
      'with --help, up to the parse that would answer, and may do so several times. Use it only on programs that you trust.',
  });
  addProgramArguments(parser);
  parser.add_argument('-o', '--output', {
    metavar: 'OUT',
    help: 'the file to write (default: stdout)',
    complete: 'file',
  });
  parser.add_argument('--force', { action: 'store_true', help: 'overwrite OUT if it exists' });
  parser.add_argument('--schema', { action: 'store_true', help: 'write one from_schema call, for inferred types' });
  parser.set_defaults({ func: async (args: PortOptions) => (await import('../port/port.js')).port(args) });
}

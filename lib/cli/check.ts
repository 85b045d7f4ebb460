import type { _SubParsersAction } from '../index.js';
import { addProgramArguments, positive } from '../port/arguments.js';
import type { CheckOptions } from '../port/check/check.js';

async function checkPort(options: CheckOptions): Promise<void> {
  const [{ check }, { importProgram }] = await Promise.all([
    import('../port/check/check.js'),
    import('../signatures/run-program.js'),
  ]);
  await check(options, (file) => importProgram(file, /\.([cm]?ts|tsx)$/.test(file)));
}

export function addCheckCommand(subparsers: _SubParsersAction): void {
  const parser = subparsers.add_parser('check', {
    help: 'compare a port with its Python program',
    description:
      "Compares a port's parser with the Python program's, and exits with 1 if they differ or no valid line " +
      'could be compared. This RUNS the program up ' +
      "to its parse, imports PORT, and calls both sides' converters and actions, in a scratch folder.",
  });
  parser.add_argument('port', { metavar: 'PORT', help: 'a module that exports `parser`', complete: 'file' });
  addProgramArguments(parser);
  parser.add_argument('--lines', {
    type: positive,
    metavar: 'N',
    help: 'how many command lines to generate (default: 1000, or more if there are more values to try)',
  });
  parser.add_argument('--cases', {
    metavar: 'FILE',
    help: 'further command lines, one to a line, quoted as for a shell',
    complete: 'file',
  });
  parser.add_argument('--strict', { action: 'store_true', help: 'also fail if anything was not compared' });
  parser.add_argument('--seed', {
    type: 'int',
    default: 0,
    metavar: 'N',
    help: 'chooses the lines (default: %(default)s)',
  });
  parser.set_defaults({ func: checkPort });
}

// The arguments that `port` and `check` share. Loaded at every start of the command, so it imports nothing heavy.
import { type ArgumentParser, ArgumentTypeError } from '../index.js';

export function positive(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new ArgumentTypeError(`expected a whole number above 0, not '${text}'`);
  return Number(text);
}

export function addProgramArguments(parser: ArgumentParser): void {
  const program = parser.add_mutually_exclusive_group({ required: true });
  program.add_argument('script', { nargs: '?', metavar: 'SCRIPT', help: 'the Python program', complete: 'file' });
  program.add_argument('-m', { dest: 'module', help: 'the Python program, as for python -m' });
  parser.add_argument('--python', { metavar: 'EXE', help: 'Python 3.9 or later (default: python3)', complete: 'file' });
  parser.add_argument('--parse', {
    type: positive,
    metavar: 'N',
    help: "stop at the program's Nth parse (default: the one that would answer --help)",
  });
  parser.add_argument('--keep-env', {
    action: 'append',
    default: [],
    metavar: 'NAME',
    help: 'show the program this environment variable; it sees few others',
  });
  parser.add_argument('--timeout', {
    type: positive,
    default: 30,
    metavar: 'SECONDS',
    help: 'how long to wait for the program (default: %(default)s)',
  });
}

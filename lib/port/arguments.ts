// The arguments that `port` and `check` share. Loaded at every start of the command, so it imports nothing heavy.
import { type ArgumentParser, ArgumentTypeError, type Namespace } from '../index.js';

export function positive(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new ArgumentTypeError(`expected a whole number above 0, not '${text}'`);
  return Number(text);
}

/** Keeps what follows `--` as `lead`. A positional would not do: with `-m`, SCRIPT would take the first word. */
function takeLead(parser: ArgumentParser): void {
  parser.add_argument_group('after --', { description: "ARG...: the words that lead to the program's parser" });
  parser.set_defaults({ lead: [] });
  const parse = parser.parse_known_args.bind(parser);
  function parse_known_args(args: Iterable<string>, namespace?: object): [Namespace, string[]] {
    const words = [...args];
    const at = words.indexOf('--');
    // Where the program is still to be named, `--` stands before a SCRIPT whose name starts with a dash.
    if (at < 0 || !parser.try_parse_args(words.slice(0, at)).ok) return parse(words, namespace);
    const [values, extras] = parse(words.slice(0, at), namespace);
    values.lead = words.slice(at + 1);
    return [values, extras];
  }
  Object.assign(parser, { parse_known_args });
}

export function addProgramArguments(parser: ArgumentParser): void {
  const program = parser.add_mutually_exclusive_group({ required: true });
  program.add_argument('script', { nargs: '?', metavar: 'SCRIPT', help: 'the Python program', complete: 'file' });
  program.add_argument('-m', { dest: 'module', help: 'the Python program, as for python -m' });
  parser.add_argument('--python', {
    metavar: 'EXE',
    help: 'Python 3.9 or later (default: python3, python or py)',
    complete: 'file',
  });
  parser.add_argument('--parse', {
    type: positive,
    metavar: 'N',
    help: "stop at the program's Nth parse (default: the one that would answer --help)",
  });
  parser.add_argument('--cwd', {
    metavar: 'DIR',
    help: 'run the program in this folder (default: an empty one)',
    complete: 'directory',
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
  takeLead(parser);
}

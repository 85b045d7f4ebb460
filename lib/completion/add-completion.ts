import { exitAfter } from '../host/exit.js';
import { standardStream, write } from '../host/output.js';
import { optionalVariable } from '../host/process.js';
import type { ArgumentParser as Parser } from '../index.js';
import { Action, type ActionOptions, type ArgumentParser, type Namespace, SUPPRESS } from '../index.js';
import { checkOptions, isSubcommands, mainPrefix, STRING, streamOf } from '../seam.js';
import { answering, type CompletionOptions, completion_script, type Shell, WRITERS } from './script.js';
import { argumentKey, isOfferable } from './tables.js';
import { KEY_VARIABLE, PREFIX_VARIABLE } from './template.js';

/** An installed script may be older than the program, so an unknown key is no error. */
function candidatesFor(root: Parser, key: string): Iterable<string> | PromiseLike<Iterable<string>> {
  const commands: string[] = JSON.parse(key).slice(0, -1);
  const parser = commands.reduce<Parser | undefined>(
    (outer, name) => outer?._actions.find(isSubcommands)?._name_parser_map[name],
    root,
  );
  const complete = parser?._actions.find((action) => argumentKey(commands, action) === key)?.complete;
  return typeof complete === 'function' ? complete(optionalVariable(PREFIX_VARIABLE) ?? '') : [];
}

const asLines = (candidates: Iterable<string>): string =>
  Array.from(candidates, String)
    .filter(isOfferable)
    .map((candidate) => `${candidate}\n`)
    .join('');

class CompletionAction extends Action<never> {
  readonly command: string | undefined;

  constructor(options: ActionOptions & CompletionOptions) {
    super(options);
    this.command = options.command;
    answering.add(this);
  }

  /** A call back has this option as its only argument, so no other action runs before the exit. */
  override call(parser: ArgumentParser, _namespace: Namespace, shell: Shell): void {
    const key = optionalVariable(KEY_VARIABLE);
    const answer = key ? candidatesFor(parser, key) : undefined;
    if (typeof answer === 'object' && 'then' in answer) {
      exitAfter(
        Promise.resolve(answer).then((candidates) => write(standardStream('stdout'), asLines(candidates))),
        0,
      );
    }
    const text = key ? asLines(answer ?? []) : completion_script(parser, shell, { command: this.command });
    parser._print_message(text, streamOf(parser, 'stdout'));
    parser.exit();
  }
}

/** Adds `--completion SHELL`, which prints that shell's script and exits. */
export function add_completion(parser: ArgumentParser<unknown>, options: CompletionOptions = {}): Action {
  checkOptions(options, { command: STRING }, 'add_completion');
  const prefix = mainPrefix(parser.prefix_chars);
  return parser.add_argument(`${prefix}${prefix}completion`, {
    action: CompletionAction,
    choices: [...WRITERS.keys()],
    metavar: 'SHELL',
    default: SUPPRESS,
    sources: false,
    help: 'print the completion script for SHELL (%(choices)s) and exit',
    command: options.command,
  });
}

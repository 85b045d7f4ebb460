import { exitAfter } from '../host/exit.js';
import { writeSourceText } from '../host/modules.js';
import { hasPrinted, standardStream, write } from '../host/output.js';
import { optionalVariable } from '../host/process.js';
import type { ArgumentParser as Parser } from '../index.js';
import { Action, type ActionOptions, type ArgumentParser, type Namespace, SUPPRESS } from '../index.js';
import { addFacts, checkOptions, mainPrefix, STRING } from '../seam/define.js';
import { inLanguageOf, isSubcommands } from '../seam/describe.js';
import { streamOf } from '../seam/parse.js';
import { describeSystemError } from '../text/system-error.js';
import { say, template } from '../text/translation.js';
import { type CompletionOptions, completion_script, type Shell, WRITERS } from './script.js';
import { argumentKey, isOfferable } from './tables.js';
import { KEY_VARIABLE, MARK_VARIABLE, PREFIX_VARIABLE } from './template.js';

/** Names a file for the script, where nothing else that the program prints can get into it. */
const FILE_VARIABLE = 'ARGPARSE_COMPLETE_FILE';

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

/** A script that was saved before there was a mark asks for none. */
function asLines(candidates: Iterable<string>): string {
  const mark = optionalVariable(MARK_VARIABLE) ?? '';
  const lines = Array.from(candidates, String)
    .filter(isOfferable)
    .map((candidate) => `${mark}${candidate}\n`);
  // What the program has printed may not end its line.
  return (mark && '\n') + lines.join('');
}

function answer(parser: Parser, key: string): void {
  const candidates = candidatesFor(parser, key);
  if (typeof candidates === 'object' && 'then' in candidates) {
    exitAfter(
      Promise.resolve(candidates).then((found) => write(standardStream('stdout'), asLines(found))),
      0,
    );
  }
  parser._print_message(asLines(candidates ?? []), streamOf(parser, 'stdout'));
}

function save(parser: Parser, script: string, path: string): void {
  try {
    writeSourceText(path, script);
  } catch (error) {
    parser.error(say('cannotOpen', { filename: path, error: describeSystemError(error, path) }));
  }
}

class CompletionAction extends Action<never> {
  readonly command: string | undefined;

  constructor(options: ActionOptions & CompletionOptions) {
    super(options);
    this.command = options.command;
    addFacts(this, { answersCompletion: true });
  }

  /** A call back has this option as its only argument, so no other action runs before the exit. */
  override call(parser: ArgumentParser, _namespace: Namespace, shell: Shell): void {
    const key = optionalVariable(KEY_VARIABLE);
    if (key) answer(parser, key);
    else this.deliver(parser, shell);
    parser.exit();
  }

  private deliver(parser: Parser, shell: Shell): void {
    const script = completion_script(parser, shell, { command: this.command });
    const path = optionalVariable(FILE_VARIABLE);
    if (path) {
      save(parser, script, path);
      return;
    }
    const stream = streamOf(parser, 'stdout');
    const isSpoilt = hasPrinted(stream);
    parser._print_message(script, stream);
    const cure = `${FILE_VARIABLE}=FILE ${this.command ?? parser.prog} ${this.option_strings[0]} ${shell}`;
    if (isSpoilt) parser._warning(say('completionAfterOutput', cure));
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
    help: inLanguageOf(parser, () => template('completionHelp', { choices: '' })),
    command: options.command,
  });
}

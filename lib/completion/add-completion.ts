import { writeSourceText } from '../host/modules.js';
import { hasPrinted } from '../host/output.js';
import { optionalVariable } from '../host/process.js';
import type { ArgumentParser as Parser } from '../index.js';
import { Action, type ActionOptions, type ArgumentParser, type Namespace, SUPPRESS } from '../index.js';
import { addFacts, checkOptions, mainPrefix, STRING } from '../seam/define.js';
import { inLanguageOf } from '../seam/describe.js';
import { streamOf } from '../seam/parse.js';
import { describeSystemError } from '../text/system-error.js';
import { say, template } from '../text/translation.js';
import { answer } from './answer.js';
import { KEY_VARIABLE } from './protocol.js';
import { type CompletionOptions, completion_script, type Shell, WRITERS } from './script.js';

/** Names a file for the script, where nothing else that the program prints can get into it. */
const FILE_VARIABLE = 'ARGPARSE_COMPLETE_FILE';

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
    if (key) answer(parser, key, shell);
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
    const line = `${this.command ?? parser.prog} ${this.option_strings[0]} ${shell}`;
    const cure =
      shell === 'powershell'
        ? `$env:${FILE_VARIABLE}='FILE'; ${line}; $env:${FILE_VARIABLE}=$null`
        : `${FILE_VARIABLE}=FILE ${line}`;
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

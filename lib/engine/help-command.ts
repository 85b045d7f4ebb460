// The built-in command `help CMD...`, which `style: 'node'` adds.
import type { Action } from '../model/action.js';
import { isSubcommands } from '../model/commands.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { usageError } from '../model/usage-errors.js';
import type { EngineParser } from './record.js';
import { invalidChoice } from './values.js';

/** Whether the word is the `help` of `help CMD...`. */
export const asksForHelp = (parser: Definitions, action: Action, word: string | undefined): boolean =>
  word === 'help' &&
  parser[SHARED].dialect.style.hasHelpCommand &&
  isSubcommands(action) &&
  !Object.hasOwn(action._name_parser_map, word);

/** Prints the help of the command that the words lead to, and exits. */
export function showHelp(parser: EngineParser, words: readonly string[]): never {
  const [word, ...rest] = words.filter((each) => !parser.prefix_chars.includes(each.charAt(0)));
  const action = parser._actions.find(isSubcommands);
  if (word === undefined || (action && asksForHelp(parser, action, word))) {
    parser.print_help();
    return parser.exit();
  }
  if (!action)
    throw usageError({
      code: 'unrecognized_arguments',
      message: { id: 'unrecognizedArguments', values: [{ inputs: words }] },
    });
  if (!Object.hasOwn(action._name_parser_map, word)) throw usageError(invalidChoice(action, word, true));
  return showHelp(action._name_parser_map[word] as EngineParser, rest);
}

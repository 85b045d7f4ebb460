import { fewestValues } from '../parse/nargs.js';
import { isSubcommands } from '../parser/outline.js';
import type { Parser } from '../parser/parser.js';
import { defaultCommands } from './add-commands.js';

/** Where the parser's own options, spelt in full, and their values end. */
function endOfOwnOptions(parser: Parser<unknown>, argv: readonly string[]): number {
  let index = 0;
  for (let text = argv[0]; text !== undefined; text = argv[index]) {
    const exact = parser._option_string_actions[text];
    const hasValueAttached =
      (text.split('=')[0] as string) in parser._option_string_actions ||
      text.slice(0, 2) in parser._option_string_actions;
    if (!exact && !hasValueAttached) break;
    index += 1 + (exact ? fewestValues(exact) : 0);
  }
  return index;
}

/** The command line with the default command's name put in, at each level that names none. */
export function withDefaultCommands(parser: Parser<unknown>, argv: readonly string[]): readonly string[] {
  const commands = parser._actions.find(isSubcommands)?.choices;
  const at = endOfOwnOptions(parser, argv);
  const next = argv[at];
  // What an argument file holds is not known yet.
  if (!commands || at > argv.length || (next && parser.fromfile_prefix_chars?.includes(next.charAt(0)))) return argv;
  const isNamed = next !== undefined && next in commands;
  const name = isNamed ? next : defaultCommands.get(parser);
  if (name === undefined) return argv;
  return [
    ...argv.slice(0, at),
    name,
    ...withDefaultCommands(commands[name] as Parser, argv.slice(isNamed ? at + 1 : at)),
  ];
}

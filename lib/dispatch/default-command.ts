import type { ArgumentParser as Parser } from '../index.js';
import type { Action } from '../model/action.js';
import { COMMANDS, fewestValues, isSubcommands, mostValues } from '../seam.js';

/** The most strings that may follow as the values of this option of the parser; `undefined` if it is not one. */
function roomAfter(parser: Parser<unknown>, text: string): number | undefined {
  const options = parser._option_string_actions;
  const exact = options[text];
  if (exact) return mostValues(exact);
  if ((text.split('=')[0] as string) in options) return 0;
  const letters = [...text.slice(1)];
  for (const [index, letter] of letters.entries()) {
    const action: Action | undefined = options[text.charAt(0) + letter];
    if (!action) return undefined;
    if (mostValues(action) > 0) return index === letters.length - 1 ? mostValues(action) : 0;
  }
  return letters.length > 0 ? 0 : undefined;
}

/** Where the parser's own options, unabbreviated, and the positionals before its commands end. */
function endOfOwnArguments(parser: Parser<unknown>, commands: Action, argv: readonly string[]): number {
  const earlier = parser._actions.slice(0, parser._actions.indexOf(commands));
  let owed = earlier.reduce((sum, action) => sum + (action.option_strings.length === 0 ? fewestValues(action) : 0), 0);
  let room = 0;
  const end = argv.findIndex((text) => {
    const roomNow = roomAfter(parser, text);
    if (roomNow !== undefined) room = roomNow;
    else if (parser.prefix_chars.includes(text.charAt(0) || ' ') && !/^-(\.?\d|$)/.test(text)) return true;
    else if (room > 0) room--;
    else return owed-- <= 0;
    return false;
  });
  return end < 0 ? argv.length : end;
}

/** The command line with the default command's name put in, at each level that names none. */
export function withDefaultCommands(parser: Parser<unknown>, argv: readonly string[]): readonly string[] {
  const commands = parser._actions.find(isSubcommands);
  if (!commands) return argv;
  const at = endOfOwnArguments(parser, commands, argv);
  const next = argv[at];
  // What an argument file holds is not known yet.
  if (next && parser.fromfile_prefix_chars?.includes(next.charAt(0))) return argv;
  const isNamed = next !== undefined && next in commands.choices;
  const name = isNamed ? next : commands[COMMANDS].default;
  // An option that lacks its value would take the name for one.
  const lacksValue = !isNamed && at > 0 && (roomAfter(parser, argv[at - 1] as string) ?? 0) > 0;
  if (name === undefined || lacksValue) return argv;
  return argv
    .slice(0, at)
    .concat(name, withDefaultCommands(commands.choices[name] as Parser, argv.slice(isNamed ? at + 1 : at)));
}

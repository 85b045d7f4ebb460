import type { ArgumentParser } from '../index.js';
import { checkOptions, STRING } from '../seam/define.js';
import { factsOf } from '../seam/describe.js';
import { oneLine } from '../text/escapes.js';
import { repr } from '../text/repr.js';
import { bashScript } from './bash.js';
import { fishScript } from './fish.js';
import { powershellScript } from './powershell.js';
import { tabulate } from './tables.js';
import type { ScriptParts } from './template.js';
import { zshScript } from './zsh.js';

export type Shell = 'bash' | 'zsh' | 'fish' | 'powershell';

export interface CompletionOptions {
  /** The command as users type it. Default: the parser's `prog`. */
  command?: string | undefined;
}

export const WRITERS: ReadonlyMap<string, (parts: ScriptParts) => string> = new Map([
  ['bash', bashScript],
  ['zsh', zshScript],
  ['fish', fishScript],
  ['powershell', powershellScript],
]);

/** A script that completes the parser's command line in `shell`. It starts the program only for `complete` functions. */
export function completion_script(
  parser: ArgumentParser<unknown>,
  shell: Shell,
  options: CompletionOptions = {},
): string {
  checkOptions(options, { command: STRING }, 'completion_script');
  const write = WRITERS.get(shell);
  if (!write)
    throw new TypeError(`completion_script: the shells are bash, zsh, fish and powershell, not ${repr(shell)}`);
  const command = options.command ?? oneLine(parser.prog);
  if (command === '') throw new TypeError('completion_script: the parser has no prog, so give a command');
  const tables = tabulate(parser);
  const option = parser._actions.find((action) => factsOf(action).answersCompletion)?.option_strings[0];
  if (option === undefined && tables.arguments.some(({ kind }) => kind === 'call')) {
    throw new TypeError(
      'completion_script: a complete function needs add_completion(parser), through which the shell calls it',
    );
  }
  const id = `_argparse_${command.replace(/[^A-Za-z\d]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;
  return write({ command, id, option: option ?? '', tables });
}

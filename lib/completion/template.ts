import type { Tables } from './tables.js';

/** The environment variables with which a script asks the program for an argument's candidates. */
export const KEY_VARIABLE = 'ARGPARSE_COMPLETE';
export const PREFIX_VARIABLE = 'ARGPARSE_COMPLETE_PREFIX';

export interface ScriptParts {
  /** The command to complete. */
  readonly command: string;
  /** Starts the name of each of the script's functions. */
  readonly id: string;
  /** The option that `add_completion` added, through which the script calls back. */
  readonly option: string;
  readonly tables: Tables;
}

/** Shell code. Backslashes are taken as written, and `@{...}` stands for `${...}`, which JavaScript would expand. */
export function shell(code: TemplateStringsArray, ...values: readonly string[]): string {
  return String.raw({ raw: code.raw.map((part) => part.replaceAll('@{', '${')) }, ...values);
}

/** Every variable that the tables set. */
export const variablesOf = ({ parsers, arguments: all }: Tables): string[] => Object.keys({ ...parsers[0], ...all[0] });

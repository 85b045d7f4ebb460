import type { Tables } from './tables.js';

/** After these, fish expects the word to go on and adds no space. The other scripts do the same. */
export const UNFINISHED = '[-/=@:.,]';

/** A quoted pattern for words that start as options do and yet are values: a lone prefix, a negative number, a space. */
export const VALUE_LIKE: string = String.raw`'^.$|^-\.?\d| '`;

/** A flag with one of these after its `=`, in capitals or not, counts as not given. */
export const OFF_WORDS: readonly string[] = ['false', 'no', 'off', '0'];

export interface ScriptParts {
  /** The command to complete. */
  readonly command: string;
  /** Starts the name of each of the script's functions. */
  readonly id: string;
  /** The option that `add_completion` added, through which the script calls back. */
  readonly option: string;
  readonly tables: Tables;
}

/** Escaped for the shell. A template cannot hold one as it is. */
export const BACKTICK = '\\`';

/** Shell code. Backslashes are taken as written. `@{` stands for `${`, which JavaScript would expand, and `@@{` for `@{`. */
export function shell(code: TemplateStringsArray, ...values: readonly string[]): string {
  return String.raw(
    { raw: code.raw.map((part) => part.replace(/@?@\{/g, (found) => (found === '@{' ? '${' : '@{'))) },
    ...values,
  );
}

/** Every variable that the tables set. */
export const variablesOf = ({ parsers, arguments: all }: Tables): string[] => Object.keys({ ...parsers[0], ...all[0] });

// The user's own command lines, from the file that `--cases` names.
import { CommandError } from '../../dispatch/index.js';
import { readSource, realFile } from '../../host/modules.js';

const PIECE = /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^\s'"\\]+)/gs;
const WORD = new RegExp(`#.*|(?:${PIECE.source.replace(']+)', '])')})+|\\S`, 'gs');

const unquoted = (word: string): string =>
  word.replace(
    PIECE,
    (_, single, double, escaped, plain) => single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? plain,
  );

/** Each line holds the words after the program's name, quoted as for a POSIX shell. Nothing is expanded. */
export function readCases(name: string): string[][] {
  const file = realFile(name);
  if (file === undefined) throw new CommandError(`--cases ${name}: no such file`);
  const { text, fault } = readSource(file);
  if (fault) throw new CommandError(`--cases ${name}: ${fault}`);
  return text
    .split('\n')
    .map((line, index) => {
      const words = (line.match(WORD) ?? []).filter((word) => !word.startsWith('#'));
      if (words.some((word) => /^['"\\]$/.test(word)))
        throw new CommandError(`${name}:${index + 1}: a quote is not closed, or a backslash ends the line`);
      return words.map(unquoted);
    })
    .filter((words) => words.length > 0);
}

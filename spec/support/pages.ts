// The code blocks of the docs.
import { readFileSync } from 'node:fs';

export const blocksOf = (page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/^```(\w+)\n(.*?)^```$/gms), ([, language, text]) => ({
    language,
    text,
  }));

/**
 * A block whose first line is a comment with a file's name is that file. If a page gives a file twice, the second
 * counts from there on. These are the files as the block at `position` finds them.
 */
export function filesOf(page, position = Infinity) {
  const files = {};
  blocksOf(page).forEach(({ language, text }, index) => {
    const name = text.match(/^(?:\/\/|#) ([\w.-]+\.\w+)\n/)?.[1] ?? (language === 'ts' && `snippet${index}.ts`);
    if (name && (index <= position || !(name in files))) files[name] = text;
  });
  return files;
}

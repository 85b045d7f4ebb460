// The docs' snippets are type-checked and their transcripts are run.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bash } from './support/tools.js';
import { COMPILERS, compile, inProject } from './support/typescript.js';

const within = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const PAGES = ['README.md', ...within('docs', '.md')];
const read = (path) => readFileSync(path, 'utf8');

const blocksOf = (page) =>
  Array.from(read(page).matchAll(/^```(\w+)\n(.*?)^```$/gms), ([, language, text]) => ({ language, text }));

/** A block whose first line is a comment with a file's name is that file, for the page's transcripts. */
const filesOf = (page) =>
  Object.fromEntries(
    blocksOf(page).flatMap(({ language, text }, index) => {
      const name = text.match(/^(?:\/\/|#) ([\w-]+\.\w+)\n/)?.[1] ?? (language === 'ts' && `snippet${index}.ts`);
      return name ? [[name, text]] : [];
    }),
  );

test.each(COMPILERS)('snippets and examples compile with %s', (compiler) => {
  const snippets = PAGES.flatMap((page, index) =>
    Object.entries(filesOf(page)).map(([name, text]) => [`page${index}-${name}`, text]),
  );
  const examples = within('docs/examples', '.ts').map((path, index) => [`example${index}.ts`, read(path)]);
  expect(snippets.length).toBeGreaterThan(PAGES.length);
  expect(inProject(Object.fromEntries([...snippets, ...examples]), (folder) => compile(compiler, folder))).toBe('');
});

describe.each(PAGES)('%s', (page) => {
  const commands = blocksOf(page)
    .filter(({ language }) => language === 'console')
    .flatMap(({ text }) =>
      text
        .split(/^\$ /m)
        .slice(1)
        .map((part) => part.match(/(.*?)\n(.*)/s).slice(1)),
    );

  test.each(commands)('$ %s', (command, output) => {
    const { stdout } = inProject(filesOf(page), (cwd) => {
      for (const folder of ['docs', 'node_modules']) symlinkSync(resolve(folder), join(cwd, folder));
      const local = command
        .replaceAll('npx tsx', 'node_modules/.bin/tsx')
        .replaceAll('npx argparse-typed', `node '${resolve('dist/cli.js')}'`);
      return bash(`exec 2>&1; ${local}`, { cwd });
    });
    expect(stdout).toBe(output);
  });

  test('links lead somewhere', () => {
    const prose = read(page).replace(/^```.*?^```$/gms, '');
    const targets = Array.from(prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) =>
      join(dirname(page), target),
    );
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });
});

test('every example is run by some transcript', () => {
  const everything = PAGES.map(read).join('');
  expect(within('docs/examples', '.ts').filter((path) => !everything.includes(`npx tsx ${path}`))).toEqual([]);
});

test('every difference from CPython names a test that exists', () => {
  const rows = read('docs/differences.md')
    .split('\n')
    .filter((line) => /^\| (?!CPython|---)/.test(line));
  expect(rows.length).toBeGreaterThan(0);
  for (const row of rows) {
    const [, title, path] = row.match(/\[([^\]]+)\]\(\.\.\/([^)]+)\) \|$/);
    expect(read(path), row).toContain(title);
  }
});

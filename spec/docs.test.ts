// The docs' snippets are type-checked and their transcripts are run.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { blocksOf, filesOf } from './support/pages.js';
import { bash } from './support/tools.js';
import { COMPILERS, compile, inProject } from './support/typescript.js';

const within = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const PAGES = ['README.md', ...within('docs', '.md')];
const read = (path) => readFileSync(path, 'utf8');

test.each(COMPILERS)('snippets and examples compile with %s', (compiler) => {
  const stages = PAGES.flatMap((page) => blocksOf(page).map((_, position) => JSON.stringify(filesOf(page, position))));
  const snippets = [...new Set(stages)].flatMap((stage, index) =>
    Object.entries(JSON.parse(stage)).map(([name, text]) => [`stage${index}/${name}`, text]),
  );
  const examples = [
    ...within('docs/examples', '.ts').map((path, index) => [`example${index}.ts`, read(path)]),
    ...within('docs/examples/wrangler', '.ts').map((path) => [`stage-wrangler/${basename(path)}`, read(path)]),
  ];
  expect(snippets.length).toBeGreaterThan(PAGES.length);
  expect(inProject(Object.fromEntries([...snippets, ...examples]), (folder) => compile(compiler, folder))).toBe('');
});

describe.each(PAGES)('%s', (page) => {
  const commands = blocksOf(page).flatMap(({ language, text }, position) =>
    (language === 'console' ? text.split(/^\$ /m).slice(1) : []).map((part) => [
      ...part.match(/(.*?)\n(.*)/s).slice(1),
      position,
    ]),
  );

  test.each(commands)('$ %s', (command, output, position) => {
    const { stdout } = inProject(filesOf(page, position), (cwd) => {
      for (const folder of ['docs', 'node_modules']) symlinkSync(resolve(folder), join(cwd, folder));
      const local = command
        .replace(/npx (tsx|esbuild)/g, 'node_modules/.bin/$1')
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

test("the testing page tests the tutorial's parser", () => {
  expect(read('docs/tutorial.md')).toContain(filesOf('docs/testing.md')['parser.ts']);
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

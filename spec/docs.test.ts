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

/** What a failed command prints: an error line, in one of the docs' languages. */
const FAILURE = /^[\w .-]+: (error|Fehler): /m;

const proseOf = (page) => read(page).replace(/^```.*?^```$/gms, '');

/** As GitHub makes them from headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );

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
    const { stdout, status } = inProject(filesOf(page, position), (cwd) => {
      for (const folder of ['docs', 'node_modules']) symlinkSync(resolve(folder), join(cwd, folder));
      const local = command
        .replace(/npx (tsx|esbuild)/g, 'node_modules/.bin/$1')
        .replaceAll('npx argparse-typed', `node '${resolve('dist/cli.js')}'`);
      return bash(`exec 2>&1; ${local}\nexit $PIPESTATUS`, { cwd });
    });
    expect(stdout).toBe(output);
    // A printed `$?` was compared above. `head` may close its pipe early, which changes the status by chance.
    if (!/\$\?|\| head/.test(command)) expect(status !== 0, `status ${status}`).toBe(FAILURE.test(output));
  });

  test('links lead somewhere', () => {
    const links = Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g));
    const broken = links.filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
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

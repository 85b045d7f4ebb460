// The type tests are written with one name, on a parser. Here they run with more names, and on groups.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { COMPILERS, compile, inProject } from '../support/typescript.js';

const FILES = ['faults', 'options', 'ports', 'statements'];

/** Short names in front leave the dest as it is. */
const withNames = (source, names) =>
  source
    .replaceAll(/(?<=add_argument\()(?='--)/g, names.map((name) => `'${name}', `).join(''))
    .replaceAll(/(?<=')(?=--[\w-]+': \{)/g, names.map((name) => `${name}, `).join(''));

const GROUP = "plain.add_argument_group('title')";

const VARIANTS = {
  'group-1': [GROUP, []],
  'parser-2': ['plain', ['-1']],
  'exclusive-2': ['plain.add_mutually_exclusive_group()', ['-1']],
  'parser-3': ['plain', ['-1', '-2']],
  'group-3': [GROUP, ['-1', '-2']],
};

function variantsOf(file) {
  const source = readFileSync(`spec/types/${file}.types.ts`, 'utf8');
  return Object.entries(VARIANTS).map(([variant, [receiver, names]]) => [
    `${file}-${variant}.ts`,
    withNames(source, names).replaceAll('plain.add_argument(', `${receiver}.add_argument(`),
  ]);
}

test.each(COMPILERS)('%s: every check holds with one, two and three names, on parsers and groups', (compiler) => {
  const files = Object.fromEntries(FILES.flatMap(variantsOf));
  expect(files['faults-group-3.ts']).toContain("group('title').add_argument('-1', '-2', '--x', {");
  expect(files['faults-parser-2.ts']).toContain("typed.add_argument('-1', '--x', {");
  expect(files['faults-parser-2.ts']).toContain("'-1, --x': {");
  files['same.ts'] = readFileSync('spec/types/same.ts', 'utf8');
  expect(inProject(files, (folder) => compile(compiler, folder))).toBe('');
});

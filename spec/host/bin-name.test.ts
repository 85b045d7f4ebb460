import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ArgumentParser } from 'argparse-typed';
import { afterEach, expect, test } from 'vitest';
import { enter } from '../support/tools.js';

const { argv } = process;
afterEach(() => {
  process.argv = argv;
});

function install(folder, manifest) {
  enter({ [`${folder}/package.json`]: JSON.stringify(manifest) ?? '{' });
  process.argv = [process.execPath, resolve(folder, 'dist/cli.js')];
}

test.each([
  ['node_modules/tool', { name: 'tool', bin: { other: 'other.js', ship: './dist/cli.js' } }, 'ship'],
  ['node_modules/.pnpm/@a+ship@1.0.0/node_modules/@a/ship', { name: '@a/ship', bin: 'dist/cli.js' }, 'ship'],
  ['node_modules/ship', { name: 'ship', bin: { s: 'dist/cli.js', ship: 'dist/cli.js' } }, 'ship'],
  ['node_modules/ship', { name: 'ship', bin: 'other.js' }, 'cli.js'],
  ['node_modules/ship', undefined, 'cli.js'],
  ['ship', { name: 'ship', bin: 'dist/cli.js' }, 'cli.js'],
])('an installed script is named after its bin: %s %j', (folder, manifest, prog) => {
  install(folder, manifest);
  expect(new ArgumentParser().format_usage()).toBe(`usage: ${prog} [-h]\n`);
});

test('the package is read only when prog is needed, and a given prog wins', () => {
  install('node_modules/ship', { bin: { early: 'dist/cli.js' } });
  const parser = new ArgumentParser();
  parser.add_argument('--x', { help: 'a value' });
  parser.parse_args(['--x', '1']);
  writeFileSync('node_modules/ship/package.json', JSON.stringify({ bin: { late: 'dist/cli.js' } }));
  expect([parser.prog, new ArgumentParser({ prog: 'given' }).prog]).toEqual(['late', 'given']);
  parser.prog = 'assigned';
  expect(parser.format_usage()).toBe('usage: assigned [-h] [--x X]\n');
});

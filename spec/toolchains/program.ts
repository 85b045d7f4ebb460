// One program for every toolchain: wide and styled help, a usage error, and all the add-ons with both optional peers.
import { resolve } from 'node:path';
import { expect } from 'vitest';
import { execute } from '../support/tools.js';

export const tool = (path) => resolve(import.meta.dirname, 'node_modules', path);

/** The version on which `require` of an ES module and the `module-sync` condition are least well supported. */
export const NODE_20 = resolve(import.meta.dirname, '../runtimes/node_modules/node-oldest/bin/node');

const IMPORTED = {
  'argparse-typed': 'ArgumentParser',
  'argparse-typed/completion': 'completion_script',
  'argparse-typed/dispatch': 'add_commands, command, parse_and_run',
  'argparse-typed/manual': 'format_man',
  'argparse-typed/sources': 'config_file, source_of',
};
const linesOf = (format) => Object.entries(IMPORTED).map(format).join('\n');

export const IMPORTS = `import argparse from 'argparse-typed';
${linesOf(([entry, names]) => `import { ${names} } from '${entry}';`)}`;

export const REQUIRES = `const argparse = require('argparse-typed').default;
${linesOf(([entry, names]) => `const { ${names} } = require('${entry}');`)}`;

/** Valid as JavaScript and as strict TypeScript. */
const DEFINITION = `
const parser = new argparse.ArgumentParser({ prog: 'tool', sources: [config_file({ dest: 'config' })] });
parser.add_argument('--config', { metavar: 'FILE' });
parser.add_argument('--名前', { help: '\\x1b[1m✅ 名前 👍🏽' });
parser.add_argument('--size', { type: 'int' });
const commands = new ArgumentParser();
add_commands(commands, [command({ name: 'next', options: { size: 1 } }, ({ size }) => size + 1)]);
const addOns = () => [
  parser instanceof ArgumentParser,
  format_man(parser).includes('size'),
  completion_script(parser, 'fish').includes('size'),
  parse_and_run(commands, ['next', '--size', '2']),
].join(' ');`;

export const MAIN = `${DEFINITION}
const args = parser.parse_args();
console.log(args.size, source_of(args, 'size')?.location, addOns());`;

export const DATA = { 'a.toml': 'size = 41', 'a.yaml': 'size: 42' };

const USAGE = 'usage: tool [-h] [--config FILE] [--名前 名前] [--size SIZE]\n';

const HELP = `${USAGE}
options:
  -h, --help     show this help message and exit
  --config FILE
  --名前 名前    \x1b[1m✅ 名前 👍🏽\x1b[22m
  --size SIZE
`;

const REFUSAL = `${USAGE}tool: error: argument --size: invalid int value: 'x'\n`;

const ADD_ONS = 'true true true 3';

/** The checks of `expectWorking`, as three tests for a test runner. */
export const TEST = `${DEFINITION}
test('help', () => expect(parser.format_help()).toBe(${JSON.stringify(HELP)}));
test('a usage error', () => {
  expect(parser.try_parse_args(['--size', 'x'])).toMatchObject({ ok: false, output: ${JSON.stringify(REFUSAL)} });
});
test('the add-ons', () => {
  const sizes = ['a.toml', 'a.yaml'].map((file) => parser.parse_args(['--config', file]).size);
  expect([sizes, addOns()]).toEqual([[41, 42], '${ADD_ONS}']);
});`;

/** The command runs MAIN in the folder `cwd`, which holds DATA. */
export function expectWorking(cwd, [program, ...before], { hasPeers = true } = {}) {
  const run = (...args) => execute(program, [...before, ...args], { cwd });
  const refused = (message) => ({ status: 2, stdout: '', stderr: `${USAGE}tool: error: ${message}\n` });
  expect(run('-h')).toEqual({ status: 0, stdout: HELP, stderr: '' });
  expect(run('--size', 'x')).toEqual({ status: 2, stdout: '', stderr: REFUSAL });
  for (const [file, peer, size] of [
    ['a.toml', 'smol-toml', 41],
    ['a.yaml', 'yaml', 42],
  ]) {
    expect(run('--config', file)).toEqual(
      hasPeers
        ? { status: 0, stdout: `${size} key size in ${file} ${ADD_ONS}\n`, stderr: '' }
        : refused(`reading ${file} needs the package ${peer}: npm install ${peer}`),
    );
  }
}

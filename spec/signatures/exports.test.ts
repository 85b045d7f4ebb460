// No function of a file is left out in silence.
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { execute, folderWith } from '../support/tools.js';

const CLI = resolve(import.meta.dirname, '../../dist/cli.js');

const tool = (source, ...args) =>
  execute(process.execPath, [CLI, ...args], {
    cwd: folderWith({ 'package.json': '{"type":"module"}', 'a.ts': source }),
  });
const generate = (source) => tool(source, 'generate', 'a.ts', '-o', 'cli.ts');

test('all the faults of a file are told at once', () => {
  const source =
    'export function a(x) {}\nexport function b() {}\nexport namespace c { export const d = (y: any) => {} }';
  const told =
    /^argparse-typed: error: found 2 faults:\n {2}a\.ts:1: parameter 'x' of a.*\n {2}a\.ts:3: parameter 'y' of d.*\n$/;
  for (const { status, stderr } of [generate(source), tool(source, 'run', 'a.ts')])
    expect([status, stderr]).toEqual([1, expect.stringMatching(told)]);
});

test('generate warns of each function that it leaves out', () => {
  const { status, stderr } = generate(`
    export function a() {}
    export namespace a { export function b() {} }
    export const c: any = wrap(a);
    export const d: { (): void; size: 1 } = wrap(a);
    export const e = new Proxy(a, {});
    export import f = a.b;
    export const { g } = { g: wrap(a) };
    export const h = new Map();`);
  expect([status, stderr.match(/(?<=')[\w.]+(?=' is left out)/g)]).toEqual([0, ['a.b', 'c', 'd', 'e', 'f', 'g']]);
});

test('a namespace that shares its name with a class is a group', () => {
  const source = 'export class Db {}\nexport namespace Db { export const size = () => 2; }';
  expect(tool(source, 'run', 'a.ts', 'Db', 'size')).toMatchObject({ stdout: '2\n', stderr: '' });
});

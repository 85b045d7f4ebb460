// Unions, records and what is left out.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are TypeScript
import { from_signature } from 'argparse-typed/signatures';
import { env, values } from 'argparse-typed/sources';
import { describe, expect, test } from 'vitest';
import { output } from '../dispatch/outcome.js';
import { reading } from './reading.js';

const option = (type, options) => reading(`function f(o: { x?: ${type} }) {}`, 'f', options);

describe.each(['python', 'node'])('an option in the %s style', (style) => {
  test.each([
    ['Record<string, string>', '--x a=1 --x b=c=d --x e=', { a: '1', b: 'c=d', e: '' }],
    ['Record<string, number>', '--x a=1 --x a=2', { a: 2 }],
    ['Record<string, unknown>', '--x a=1', { a: '1' }],
    ['Record<string, string | string[]>', '--x a=1 --x a=2', { a: ['1', '2'] }],
    ['Record<string, string>', '--x __proto__=1', JSON.parse('{"__proto__":"1"}')],
    ['{ [name: string]: boolean }', '--x a=no', { a: false }],
    ["Partial<{ [K in string]: 1 | 'a' }>", '--x a=1', { a: 1 }],
    ['NodeJS.ProcessEnv', '--x A=1', { A: '1' }],
    ['Record<string, string> | false', '--no-x', false],
    ['string | string[]', '--x a', ['a']],
    ['number | readonly number[]', '--x 1 --x 2', [1, 2]],
    ["'a' | 'b' | ('a' | 'b')[]", '--x b --x a', ['b', 'a']],
    ['string | RegExp | (string | RegExp)[]', '--x a', ['a']],
    ['string | string[] | false', '--no-x', false],
    ['boolean | string', '--x', true],
    ['boolean | string', '--x page', 'page'],
    ['boolean | string', '--x=false', false],
    ['boolean | number', '--x 9229', 9229],
    ['string | true', '--x', true],
    ['string | false', '--x value', 'value'],
    ['string | false', '--no-x', false],
    ['URL | false', '--x https://a.example', new URL('https://a.example')],
    ["number | 'auto'", '--x auto', 'auto'],
    ["number | 'auto'", '--x 2.5', 2.5],
    ["(number | 'auto')[]", '--x auto 1', ['auto', 1]],
    ["[number | 'auto', string]", '--x 1 1', [1, '1']],
    ["bigint | 'latest'", '--x 1', 1n],
    ['Date | number', '--x 5', 5],
    ['Date | number', '--x 2020-01-02', new Date('2020-01-02')],
    ['number | bigint', '--x 9007199254740993', 9007199254740993n],
    ['string | number', '--x 7', 7],
    ['string | number', '--x 007', '007'],
    ['string | URL | (() => string)', '--x https://a.example', 'https://a.example'],
    ['boolean | { max: number }', '--x', true],
    ['number | [number, number]', '--x 1', 1],
    ['RegExp', '--x ^a+', /^a+/],
    ['`${number}px` | 0', '--x 1.5px', '1.5px'],
    ["`${'a' | 'b'}-${1}`", '--x b-1', 'b-1'],
    ['BufferEncoding', '--x hex', 'hex'],
  ])('%s takes %s', (type, line, x) => {
    const { call } = option(type, { style });
    expect(call(line)).toStrictEqual([{ x }]);
    expect(call()).toStrictEqual([{}]);
  });
});

test.each([
  ['Record<string, string>', '--x a', "argument --x: invalid KEY=VALUE value: 'a'"],
  ['Record<string, string>', '--x =a', "invalid KEY=VALUE value: '=a'"],
  ['Record<string, number>', '--x a=b', "argument --x: invalid number value: 'b'"],
  ["Record<string, 'a' | 'b'>", '--x a=c', "invalid choice: 'c'"],
  ["number | 'auto'", '--x atuo', "argument --x: invalid number or 'auto' value: 'atuo'"],
  ["Date | 'now'", '--x 2021-02-30', "invalid Date or 'now' value"],
  ['string | false', '--x', 'expected one argument'],
  ['string | false', '--x a --no-x', 'not allowed with'],
  ['RegExp', '--x (', "invalid RegExp value: '('"],
  ['`${number}.x`', '--x 1ax', "invalid `${number}.x` value: '1ax'"],
])('%s refuses %s', (type, line, message) => expect(() => option(type).call(line)).toThrow(message));

test.each([
  ['x: Record<string, number>', 'a=1 b=2', [{ a: 1, b: 2 }]],
  ['x?: Record<string, number>', '', [undefined]],
  ['x: string | string[]', 'a b', [['a', 'b']]],
  ["x: string | string[] = 'a'", '', [undefined]],
  ['x: string | false', 'false', [false]],
  ["x: number | 'auto' = 4", '', [4]],
  ["x: number | string = '1'", '', [undefined]],
  ['x = /a/', 'b', [/b/]],
  ['a: string, o: { x?: string | string[] }', '--x 1 a', ['a', { x: ['1'] }]],
  ['a: string, o: { x?: Record<string, string> }', '--x k=1 a', ['a', { x: { k: '1' } }]],
  ['a: string, o: { x?: string | false }', '--no-x a', ['a', { x: false }]],
  ['{ x = true }: { x?: boolean | string }', '--no-x', [{ x: false }]],
  ['{ x = true }: { x?: boolean | string }', '', [{ x: true }]],
  ['o: { x: string | false }', '--no-x', [{ x: false }]],
  ['o: { x: number }, a: string, ...more: string[]', 'a b --x 1', [{ x: 1 }, 'a', 'b']],
  ['a: string, done?: () => void, b = 1', 'a 2', ['a', undefined, 2]],
  ['o: { x?: number } = {}, signal?: AbortSignal', '--x 1', [{ x: 1 }, undefined]],
  ['clock: { now(): number } = Date', '', [undefined]],
  ['o?: { x?: number } | (() => void)', '--x 1', [{ x: 1 }]],
  ['o: { x?: number; [key: string]: unknown }', '--x 1', [{ x: 1 }]],
  ['o: { x?: number } & Record<string, unknown> & unknown', '--x 1', [{ x: 1 }]],
  ['{ x = 1, log = console.log, done = () => {} } = {}', '', [{ x: 1 }]],
])('f(%s) %s', (parameters, line, call) => {
  expect(reading(`function f(${parameters}) {}`).call(line)).toStrictEqual(call);
});

test('a required `string | false` needs one of its flags', () => {
  expect(() => reading('function f(o: { x: string | false }) {}').call()).toThrow(
    'one of the arguments --x --no-x is required',
  );
});

test('JSDoc spells records and callbacks its own way', () => {
  const tags = ['{Object.<string, number>} [o.a]', '{function(string): void} [o.b]', '{*} [o.c]'];
  const source = `/**\n${tags.map((tag) => ` * @param ${tag}\n`).join('')} */\nfunction f(o) {}`;
  expect(reading({ 'main.js': source }).usage).toBe('[--a KEY=VALUE]');
});

describe('an optional member', () => {
  const before = `import type { Writable } from 'node:stream'; import type { Level } from 'logger';
    class Pool {} interface Hook { (): void } interface Loud extends Error { code: 1 }`;
  const usageWith = (member) => reading(`${before}\nfunction f(o: { a?: string; ${member} }) {}`).usage;

  test.each([
    'x?: () => void',
    'x?(): void',
    'x: Hook | undefined',
    'x?: Hook[]',
    'x?: AbortSignal | null',
    'x?: Promise<Level>',
    'x?: Map<string, string>',
    'x?: Writable',
    'x?: NodeJS.WritableStream',
    'x?: Pool',
    'x?: Loud',
    'x?: typeof fetch',
    'x?: { inner: string }',
    'x?: Record<string, Hook>',
    'x?: string[][]',
    'x?: unknown',
    'x?: never',
  ])('%s is left out', (member) => expect(usageWith(member)).toBe('[--a A]'));

  test.each([
    ['x?: Level', "comes from 'logger'"],
    ['x?: Misspelt', 'cannot read the type `Misspelt`'],
    ["x?: 'all' | string[]", "cannot tell 'all' from array"],
    ['x: () => void', 'cannot read the type `() => void`'],
    ['x?: string | false; noX?: boolean', '--no-x is taken'],
  ])('%s is an error, and not left out', (member, message) => expect(() => usageWith(member)).toThrow(message));
});

test.each(['x?: unknown', 'x?: RequestInit', 'x?: { a: 1 } | { b: 1 }'])('the parameter %s is not left out', (x) => {
  expect(() => reading(`function f(${x}) {}`)).toThrow("parameter 'x' of f");
});

describe('sources', () => {
  const serve = (options: { define?: Record<string, number>; open?: string | false }) => options;
  const answer = async (line, source) =>
    JSON.parse(await output(from_signature(serve, import.meta), line, { sources: [source] }));

  test.each([
    ['', values({ define: { a: 1, b: 2 }, open: false }), { define: { a: 1, b: 2 }, open: false }],
    ['', env({ environment: { DEFINE: 'a=1,b=2', OPEN: 'page' } }), { define: { a: 1, b: 2 }, open: 'page' }],
    ['--no-open -d c=3', env({ environment: { DEFINE: 'a=1', OPEN: 'page' } }), { define: { c: 3 }, open: false }],
    ['--open page', env({ environment: { NO_OPEN: '1' } }), { open: 'page' }],
  ])('%j %#', async (line, source, options) => expect(await answer(line, source)).toEqual(options));
});

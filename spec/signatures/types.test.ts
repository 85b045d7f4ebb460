import { describe, expect, test } from 'vitest';
import { reading } from './reading.js';

describe('a parameter gets its value by its type', () => {
  test.each([
    ['x: string', '', '1', '1'],
    ['x: number', '', '1_000.5', 1000.5],
    ['x: bigint', '', '9007199254740993', 9007199254740993n],
    ['x: boolean', '', 'No', false],
    ['x: URL', '', 'https://a.example', new URL('https://a.example')],
    ['x: U', "import { URL as U } from 'node:url';", 'https://a.example', new URL('https://a.example')],
    ['x: Date', '', '2020-01-02', new Date('2020-01-02')],
    ['x: Date', '', '2020-02-29', new Date('2020-02-29')],
    ['x: Date', 'type Date = number;', '2020', 2020],
    ['x: string | null', '', 'a', 'a'],
    ["x: 'a' | (string & {})", '', 'other', 'other'],
    ["x: number & { brand: 'Id' }", '', '3', 3],
    ['x: -1 | 1', '', '-1', -1],
    ['x: 0.5 | 1', '', '0.5', 0.5],
    ['x: 1n | -2n', '', '-2', -2n],
    ["x: boolean | 'auto'", '', 'true', true],
    ['x: readonly number[]', '', '1 2', [1, 2]],
    ['x: ReadonlyArray<bigint>', '', '1', [1n]],
    ['x: [number, number]', '', '1 2', [1, 2]],
    ['x: [name: string, size?: number]', '', 'a', ['a']],
    ['x: [name: string, size?: number]', '', 'a 1', ['a', 1]],
    ['x: List<Id<Id<number>>>', 'type Id<T> = T; type List<T = string> = T[];', '1', [1]],
    ["x: O['size']", 'interface O { size: number; next: O }', '1', 1],
    ['x: typeof PORT', 'let PORT = 80;', '1', 1],
    ['x: E', 'enum E { A = 1 << 2, B = A | 1, C = E.B + 1 }', 'C', 6],
    ['x = 1', '', '2.5', 2.5],
    ['x = -1n', '', '2', 2n],
    ['x = [1]', '', '2 3', [2, 3]],
    ['x = SIZE * 2', 'const SIZE = 4;', '2', 2],
    ['x = Date.now()', '', '2', 2],
    ['x = new Date()', '', '2020-01-02', new Date('2020-01-02')],
    ['x = size()', 'function size(): number { return 1; }', '2', 2],
    ['x = config.size', 'const config: { size: number } = load();', '2', 2],
    ['x = config.size', 'const config = { size: 1 } as const;', '2', 2],
  ])('%s %s', (parameter, before, line, value) => {
    expect(reading(`${before}\nfunction f(${parameter}) {}`).call(line)).toEqual([value]);
  });
});

describe('choices', () => {
  test.each([
    ["'a' | 'b'", ''],
    ['(typeof X)[number]', "const X = ['a', 'b'] as const;"],
    ['(typeof X)[number]', "const A = ['a'] as const; const X = [...A, 'b'] as const satisfies string[];"],
    ['keyof typeof X', "const X = { a: load(), 'b'() {} };"],
    ['keyof typeof X', 'enum X { a, b }'],
    ['X', "const X = { A: 'a', B: 'b' } as const; type X = (typeof X)[keyof typeof X];"],
    ['(typeof X)[keyof typeof X]', "const X = Object.freeze({ A: 'a', B: 'b' });"],
    ["(typeof X)[number]['id']", "const X = [{ id: 'a' }, { id: 'b' }] as const;"],
    ['X', "const enum X { A = 'a', B = `b` }"],
    ['X', 'enum X { a, b }'],
    ['X.A | X.B', "enum X { A = 'a', B = 'b', C = 'c' }"],
    ["Exclude<X, 'c'>", "type X = 'a' | 'b' | 'c';"],
    ['Extract<X, string>', "type X = 'a' | 1 | 'b';"],
    ["NonNullable<O['x']>", "type O = { x?: 'a' | 'b' };"],
    ["Text<'a' | 1 | 'b'>", 'type Text<T> = T extends string ? T : never;'],
    ['Keys<{ a: 1; b: 1 }>', 'type Keys<T> = keyof T extends never ? 0 : T extends object ? keyof T : 1;'],
    ['N.X', "namespace N { export type X = 'a' | 'b'; }"],
  ])('%s %s', (type, before) => {
    expect(reading(`${before}\nfunction f(x: ${type}) {}`).usage).toBe('{a,b}');
  });

  test.each([
    ["const X: 'a' | 'b' = 'a'; function f(x = X) {}", '[{a,b}]'],
    ["function f(x = 'a' as 'a' | 'b') {}", '[{a,b}]'],
    ["enum X { A = 'a', B = 'b' } function f(x = X.A) {}", '[{a,b}]'],
    ["const X = 'a'; function f(x = X) {}", '[x]'],
    ["const X = ['a', 'b']; function f(x: (typeof X)[number]) {}", 'x'],
    ["function f<T extends 'a' | 'b'>(x: T) {}", '{a,b}'],
    ['function f([w, maxH]: [number, number], o: { at: [x: number, y: string] }) {}', '--at X Y w max-h'],
  ])('%s', (source, usage) => expect(reading(source).usage).toBe(usage));
});

describe('options', () => {
  const before = 'interface A { a: string; b?: number } interface C { c?: string }';
  test.each([
    ['A', '', '--a A [--b B]'],
    ['A & C', '', '--a A [--b B] [--c C]'],
    ["A & { a: 'x' | 'y'; b: number }", '', '--a {x,y} --b B'],
    ['D', 'interface D extends A, C { b: 1 }', '--a A --b {1} [--c C]'],
    ['D', "interface D extends Omit<A, 'a'> {} interface D { d?: string }", '[--b B] [--d D]'],
    ['D<1 | 2>', 'interface D<T> { d: T }', '--d {1,2}'],
    ['Partial<A>', '', '[--a A] [--b B]'],
    ['Required<Readonly<A>>', '', '--a A --b B'],
    ["Pick<A, 'b'>", '', '[--b B]'],
    ["Omit<A & { run(): void }, 'run' | 'b'>", '', '--a A'],
    ["Record<'x' | 'y', string>", '', '--x X --y Y'],
    ['Flat<A & C>', 'type Flat<T> = { [K in keyof T]: T[K] } & {};', '--a A [--b B] [--c C]'],
    ['{ a: string | undefined }', '', '[--a A]'],
    ["{ 'dry-run'?: boolean; max_size?: number; _own?: string }", '', '[--dry-run] [--max-size MAX_SIZE] [--own OWN]'],
    ['{ a?: string; /** @internal */ signal?: AbortSignal }', '', '[--a A]'],
  ])('%s %s', (type, more, usage) => {
    expect(reading(`${before} ${more}\nfunction f(options: ${type}) {}`).usage).toBe(usage);
  });

  test('keep their own keys, and are left out when not given', () => {
    const { call } = reading(
      "function f({ 'dry-run': dry, _own, out: to = 'x' }: { 'dry-run'?: boolean; _own?: string; out?: string }) {}",
    );
    expect(call()).toStrictEqual([{ out: 'x' }]);
    expect(call('--dry-run --own a --out b')).toStrictEqual([{ 'dry-run': true, _own: 'a', out: 'b' }]);
  });

  test('are not required where the pattern or the whole object has a default', () => {
    const { call } = reading('function f({ a = 1, b = 5 }: { a: number; b: number; c: number } = { b: 2, c: 3 }) {}');
    expect(call('--c 4')).toEqual([{ a: 1, b: 2, c: 4 }]);
  });

  test('can be switched off unless they are known to start so', () => {
    const source = `function f({ a = false, b = true, c = isOn() }: {
      a?: boolean; b?: boolean; c?: boolean; d?: boolean;
      /** @default true */ e?: boolean }) {}`;
    expect(reading(source).usage).toBe('[--a] [--b | --no-b] [--c | --no-c] [--d] [--e | --no-e]');
  });
});

describe("a default that the source does not decide is the function's own", () => {
  test.each([
    'let X = 1; function f(x = X) {}',
    'const X = [1]; X.push(2); function f(x = X) {}',
    'const X = { size: 1 }; Object.assign(X, load()); function f(x = X.size) {}',
    'const X = { size: 1 }; X.size++; function f(x = X.size) {}',
    'function f(x: string[] = load()) {}',
  ])('%s', (source) => {
    const { call, help } = reading(source);
    expect(call()).toEqual([undefined]);
    expect(help).not.toContain('default');
  });

  test('an earlier parameter hides a constant', () => {
    expect(reading("const a = 'no'; function f(a: string, b: string = a) {}").call('x')).toEqual(['x', undefined]);
  });

  test('and one that it decides is shown', () => {
    const { help } = reading(`const S = 1000; const D = { e: \`\${S}s\` }; function f(a = 60 * S, b = D.e, c = '') {}`);
    expect(help.match(/\(default: .*\)/g)).toEqual(['(default: 60000)', '(default: 1000s)', "(default: '')"]);
  });
});

describe('imports', () => {
  const X = "export type X = 'a' | 'b';";
  test.each([
    ["import type { X } from './x.js';", 'X', { 'x.ts': X, 'x.js': '' }],
    ["import { type X as Y } from './x.ts';", 'Y', { 'x.ts': X }],
    ["import type { X } from './x.mjs';", 'X', { 'x.mts': X }],
    ["import type { X } from './x.js';", 'X', { 'x.d.ts': X }],
    ["import type { X } from './a b';", 'X', { 'a b/index.ts': "export * from '../x';", 'x.tsx': X }],
    [
      "import type { Y } from './y';",
      'Y',
      { 'y.ts': "export * from './y'; export type { X as Y } from './x';", 'x.ts': X },
    ],
    ["import type * as all from './x.js';", 'all.X', { 'x.ts': X }],
    ["import X from './x.js';", 'X', { 'x.ts': 'enum E { a, b } export default E;' }],
    ['', "import('./x.js').X", { 'x.ts': X }],
    ["import { Unused } from './missing.js'; type X = 'a' | 'b';", 'X', {}],
  ])('%s %s', (line, type, files) => {
    expect(reading({ 'main.ts': `${line}\nfunction f(x: ${type}) {}`, ...files }).usage).toBe('{a,b}');
  });
});

describe('JSDoc', () => {
  const usageOf = (tags, parameters, before = '') =>
    reading({
      'main.js': `${before}\n/**\n${tags.map((tag) => ` * ${tag}\n`).join('')} */\nfunction f(${parameters}) {}`,
      'x.js': "/** @typedef {'a'|'b'} X */",
    });

  test.each([
    [
      ['@param {number} a', '@param {Number} [b]', '@param {?number=} c'],
      'a, b, c',
      'a [b] [c]',
      '1 2',
      [1, 2, undefined],
    ],
    [['@param {...number} a'], '...a', '[a ...]', '1 2', [1, 2]],
    [['@arg {Array.<number>} a - the numbers'], 'a', 'a [a ...]', '1', [[1]]],
    [['@param {Object} o', '@param {number} o.a', '@param {boolean} [o.b]'], 'o', '--a A [--b]', '--a 1', [{ a: 1 }]],
    [
      ['@param {object} [o]', '@param {number} [o.a]'],
      '{ a, b = 2 } = {}',
      '[--a A] [--b B]',
      '--a 1',
      [{ a: 1, b: 2 }],
    ],
    [['@param {{ a: number,', '  b?: string }} o'], '{ a, b }', '--a A [--b B]', '--a 1', [{ a: 1 }]],
    [['@param {number} a'], '{ a }', '--a A', '--a 1', [{ a: 1 }]],
    [["@param {import('./x.js').X} a"], 'a', '{a,b}', 'a', ['a']],
    [['@type {(a: number) => void}'], 'a', 'a', '1', [1]],
    [[], '/** @type {number} */ a', 'a', '1', [1]],
  ])('%j', (tags, parameters, usage, line, values) => {
    const command = usageOf(tags, parameters);
    expect(command.usage).toBe(usage);
    expect(command.call(line)).toEqual(values);
  });

  test.each([
    "/** @import { X } from './x.js' */",
    "const ALL = /** @type {const} */ (['a', 'b']);\n/** @typedef {typeof ALL[number]} X */",
  ])('%s', (before) => expect(usageOf(['@param {X} a'], 'a', before).usage).toBe('{a,b}'));

  test('a default in a tag is shown, and left to the function', () => {
    const { help, call } = usageOf(['@param {number[]} [a=[1, 2]] the sizes'], 'a');
    expect(help).toContain('the sizes (default: [1, 2])');
    expect(call()).toEqual([undefined]);
  });

  test('gives no types in TypeScript', () => {
    expect(() => reading('/** @param {number} a */\nfunction f(a) {}')).toThrow('nothing tells its type');
  });
});

describe('what cannot be read is an error with a place and a remedy', () => {
  test.each([
    ['x', /nothing tells its type\. Annotate/],
    ['x = load()', /nothing tells its type/],
    ['x = []', /nothing tells its type/],
    ['x = {}', /nothing tells its type/],
    ['x = null', /nothing tells its type/],
    ['...x', /nothing tells its type/],
    ['x: any', /cannot read the type `any`\. Use string/],
    ['x: () => void', /cannot read the type `\(\) => void`/],
    ['x: Map<string, string>', /cannot read the type `Map<string, string>`/],
    ['x: Record<string, symbol>', /cannot read the type `symbol`/],
    ['x: number | string[]', /cannot tell number from array\. Choose/],
    ['x: string[][]', /a nested array/],
    ['x: { a: 1 } extends { a: number } ? 1 : 2', /cannot read the type `\{ a: 1 \} extends/],
    ['x: never', /no value/],
    ["x: 1 | '1'", /two of its choices are typed as '1'/],
    ['x: [string, ...number[]]', /no fixed length/],
    ['o: { a: 1 }, x: { b: 1 }', /only one parameter can be an object\. Merge/],
    ['x: Loop', /is defined by itself \(main\.ts:1\)/],
    ['x: Stats', /which comes from 'node:fs'\. Only relative imports/],
    ['x: Gone', /cannot find '\.\/gone\.js' \(main\.ts:1\)/],
    ['x: Odd', /Odd\.A is computed/],
  ])('%s', (parameters, message) => {
    const before = `import type { Stats } from 'node:fs'; import { Gone } from './gone.js'; type Loop = string | Loop[]; enum Odd { A = size() }`;
    const read = () => reading(`${before}\r\n// 名前 😀\r\nfunction f(${parameters}) {}`);
    expect(read).toThrow(/^main\.ts:3: parameter 'x' of f: /);
    expect(read).toThrow(message);
  });

  test.each([
    ['o: { help?: boolean }', "option 'help' of f: --help is taken. Rename it."],
    ['o: { dryRun?: boolean; dry_run?: boolean }', '--dry-run is taken'],
    ['{ cache = true, noCache = false }', '--no-cache is taken'],
    ['a: string, o: { a: string }', 'another parameter is called a too'],
    ["o: { 'a b': string }", 'its name cannot be typed'],
    ['o: { inner: { a: 1 } }', "option 'inner' of f: a nested object"],
    ['o: { signal?: Unheard }', 'Or mark it @internal'],
    ['o: { [key: number]: string }', 'Give its keys the type string'],
    ['o: { a: number } = load()', 'Give each member its own default'],
    ['{ a }', "option 'a' of f: nothing tells its type"],
  ])('%s', (parameters, message) => expect(() => reading(`function f(${parameters}) {}`)).toThrow(message));

  test('a member is reported in its own file', () => {
    const files = {
      'main.ts': "import { O } from './o.js'; function f(o: O) {}",
      'o.ts': 'export interface O {\n  a: symbol }',
    };
    expect(() => reading(files)).toThrow(/^o\.ts:2: option 'a' of f: cannot read the type `symbol`/);
  });

  test('a syntax error', () => {
    expect(() => reading('\nfunction f(a: ) {}')).toThrow(/^main\.ts:2: .*Correct the syntax/);
    expect(() => reading({ 'main.js': '/**\n * @param {a b} x\n */\nfunction f(x) {}' })).toThrow(
      /cannot read the type `a b` \(main\.js:2\)/,
    );
  });

  test.each([
    [{ 'main.js': 'function f(source) {}' }],
    [{ 'main.js': "function f(level = 'low') {}\n//# sourceMappingURL=main.js.map" }],
    [{ 'main.js': "// src/main.ts\nfunction f({ level = 'low' } = {}) {}" }],
    [{ 'main.js': "function f(level = 'low') {}", 'main.d.ts': '' }],
    [{ 'main.js': 'function g() {}' }],
    [{ 'main.js': 'import{a as n}from"tools";function f(e=1){}' }],
    [{ 'out/main.js': 'function f(a = 1) {}', 'tsconfig.json': '{ "compilerOptions": { "outDir": "./out" } }' }],
  ])('compiled code points to generate: %j', (files) => {
    expect(() => reading(files)).toThrow(/main\.js:\d: .*argparse-typed generate/);
  });
});

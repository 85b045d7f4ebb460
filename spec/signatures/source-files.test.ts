// Tags, tsconfig.json, encodings and faults.
import { env } from 'argparse-typed/sources';
import { describe, expect, test } from 'vitest';
import { reading } from './reading.js';

describe('@internal', () => {
  const usageUnder = (comment) => reading(`function f(o: {\n${comment}\nx?: string }) {}`).usage;

  test.each([
    '/** @beta @internal */',
    '/** @since 1.0 @hidden */',
    '/**\n * @deprecated use y @internal\n */',
    '/**\n * A `code` span. @internal\n */',
    '/** An open ` quote. @internal */',
  ])('is a tag in %j', (comment) => expect(usageUnder(comment)).toBe(''));

  test.each([
    '/** Skips `an @internal export`. */',
    '/** Skips ``a ` @internal export``. */',
    '/**\n * ```\n * @internal\n * ```\n */',
    '/** See {@link y the @internal one}. */',
    '/** Ask me@internal or \\@internal now. */',
  ])('is text in %j', (comment) => expect(usageUnder(comment)).toBe('[--x X]'));
});

describe('@short, @env and @deprecated', () => {
  test.each([
    'function f(o: {\n/** the key @short k @env KEY */\ntoken?: string }) {}',
    'function f(o: {\n/**\n * the key\n * @env KEY\n * @short -k\n */\ntoken?: string }) {}',
    '/**\n * @param o.token the key @short k\n * @env KEY\n */\nfunction f(o: { token?: string }) {}',
    'interface A {\n/** the key @env KEY */\ntoken?: string }\ninterface B extends A {\n/** @short k */\ntoken?: string }\nfunction f(o: B) {}',
  ])('%j', (source) => {
    const { call, help } = reading(source, 'f', { sources: [env({ environment: { KEY: 'a' } })] });
    expect([call(), call('-k b')]).toEqual([[{ token: 'a' }], [{ token: 'b' }]]);
    expect(help).toMatch(/-k, --token TOKEN +the key(?! @)/);
  });

  function warningOf(source, line) {
    let text = '';
    reading(source, 'f', { io: { stderr: { write: (part) => (text += part) } } }).call(line);
    return text;
  }

  test.each([
    ['function f(o: { /** @deprecated use --y */ x?: boolean }) {}', '--x', /'--x' is deprecated.*use --y\n$/],
    ['function f(o: { /** @deprecated */ x?: string | false }) {}', '--no-x', /'--no-x' is deprecated\n$/],
    ['/** Old. @deprecated use {@link g} */\nfunction f() {}', '', /'f' is deprecated.*use g\n$/],
    ['/** @deprecated */\nfunction f(): void;\nfunction f(x: 1): void;\nfunction f(x?: 1) {}', '', /^$/],
  ])('%j warns', (source, line, warning) => expect(warningOf(source, line)).toMatch(warning));

  test.each([
    ['o: { /** @short force */ x?: 1 }', "@short takes one character, not 'force'"],
    ['o: { /** @short h */ x?: 1 }', '-h is taken. Choose another @short.'],
    ['o: { /** @short a */ x?: 1; /** @short a */ y?: 1 }', "option 'y' of f: -a is taken"],
    ['/** @short a */ x: 1', 'a positional has no short flag'],
    ['o: { /** @env */ x?: 1 }', '@env takes the name of a variable'],
  ])('%s is an error', (parameters, message) => {
    expect(() => reading(`function f(${parameters}) {}`)).toThrow(message);
  });
});

describe('tsconfig.json', () => {
  const usageWith = (specifier, files) =>
    reading({
      'app/main.ts': `import type { X } from '${specifier}';\nfunction f(x: X) {}`,
      'src/x.ts': "export type X = 'a' | 'b';",
      ...files,
    }).usage;
  const config = (compilerOptions) => JSON.stringify({ compilerOptions });

  test.each([
    [
      '@/x.js',
      { 'tsconfig.json': '{ // mine\n"compilerOptions": { /* all */ "paths": { "@/*": ["./src/*",], }, }, }' },
    ],
    ['x', { 'tsconfig.json': config({ baseUrl: 'src' }) }],
    ['~x', { 'tsconfig.json': config({ baseUrl: 'src', paths: { '~x': ['gone.ts', 'x.ts'] } }) }],
    [
      '@/x',
      { 'tsconfig.json': '{ "extends": "./c/base" }', 'c/base.json': config({ paths: { '@/*': ['../src/*'] } }) },
    ],
    [
      'x',
      {
        'tsconfig.json': '{ "extends": ["shared/base.json"] }',
        'node_modules/shared/base.json': config({ baseUrl: '../../src' }),
      },
    ],
  ])('leads %s to its file: %j', (specifier, files) => expect(usageWith(specifier, files)).toBe('{a,b}'));

  test('that cannot be read is an error only where a type needs it', () => {
    const files = { 'tsconfig.json': '{ "extends": "./gone" }' };
    expect(() => usageWith('@/x', files)).toThrow(/tsconfig\.json cannot be read: .*gone/);
    expect(reading({ 'main.ts': "import { N } from 'n'; function f(x: number = N) {}", ...files }).usage).toBe('[x]');
  });
});

describe('a source file', () => {
  const SOURCE = '/** Größe in €. */\nfunction f() {}';

  test.each([
    ['Windows-1252', Buffer.from(SOURCE.replace('€', '\x80'), 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${SOURCE}`, 'utf16le')],
    ['UTF-8 with a NUL', `${SOURCE} '\0';`],
  ])('in %s', (_, bytes) => expect(reading({ 'main.ts': bytes }).help).toContain('Größe in €.'));

  test('in an unknown encoding', () => {
    const bytes = Buffer.from('\n// \x83\x65\x83\x58\x83\x67\nfunction f() {}', 'latin1');
    expect(() => reading({ 'main.ts': bytes })).toThrow('main.ts: line 2 is in an unknown encoding');
  });

  test('may return at its top level, unless it is an ES module', () => {
    const source = 'function f(x = 1) {}\nif (require.main !== module) return;';
    for (const name of ['main.cjs', 'main.js', 'main.cts']) expect(reading({ [name]: source }).usage).toBe('[x]');
    expect(() => reading({ 'main.mjs': source })).toThrow('Correct the syntax');
  });
});

test('all the faults of a function are told at once', () => {
  const read = () => reading('function f(\na,\nb: symbol,\no: {\nc: Gone;\nhelp?: boolean }) {}');
  expect(read).toThrow(/^found 4 faults:(\n {2}main\.ts:\d: .*){4}$/);
  for (const start of ["2: parameter 'a'", "3: parameter 'b'", "5: option 'c'", "6: option 'help'"])
    expect(read).toThrow(start);
});

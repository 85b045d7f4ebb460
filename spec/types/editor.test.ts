// What an editor shows, asked of the language service.
import { resolve } from 'node:path';
import { ArgumentParser } from 'argparse-typed';
import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';

const FILE = resolve('spec/types/edited.ts');
const PRELUDE = `
  import { ArgumentParser, type TypedParser } from 'argparse-typed';
  const plain = new ArgumentParser();
  const typed: TypedParser = new ArgumentParser();`;

let source = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? source : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? source : (ts.sys.readFile(name) ?? '')),
});

/** Makes the code the file's text, and gives the place of its `|`. */
function edit(code) {
  const marked = PRELUDE + code;
  source = marked.replace('|', '');
  return marked.indexOf('|');
}

const hover = (code) => ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, edit(code))?.documentation);
const completions = (code) => service.getCompletionsAtPosition(FILE, edit(code), {})?.entries.map(({ name }) => name);

function errors(code) {
  edit(code);
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ''));
}

function thrownBy(define) {
  try {
    define();
  } catch (error) {
    return error.message;
  }
}

const schema = (keys) => `ArgumentParser.from_schema({ ${keys} });`;

describe.each([
  ['one name', (options) => `plain.add_argument('--x', { ${options} });`],
  ['three names', (options) => `plain.add_argument('-x', '--x', '--ex', { ${options} });`],
  ['a group', (options) => `plain.add_argument_group('g').add_argument('-x', '--x', { ${options} });`],
  ['a TypedParser', (options) => `typed.add_argument('-x', '--x', { ${options} });`],
  ["a schema's option", (options) => schema(`arguments: { '--x': { ${options} } }`)],
  ['an option beside a positional', (options) => schema(`arguments: { file: {}, '--x': { ${options} } }`)],
  ["a schema's positional", (options) => schema(`arguments: { x: { ${options} } }`)],
  ['a list of pairs', (options) => schema(`arguments: [['--x', { ${options} }]]`)],
  [
    'a subcommand',
    (options) => schema(`arguments: { c: { subcommands: { a: { arguments: { x: { ${options} } } } } } }`),
  ],
])('%s', (_, define) => {
  test('keys have their comment on hover', () => {
    expect(hover(define("na|rgs: '+'"))).toBe('How many strings it takes. Default: one, not in an array.');
    expect(hover(define("ty|pe: 'int'"))).toBe('Converts each string.');
    expect(hover(define('sec|ret: true'))).toContain('appear in no error');
  });

  test('keys and values complete', () => {
    expect(completions(define("help: 'h', |"))).toEqual(expect.arrayContaining(['nargs', 'choices', 'requires']));
    expect(completions(define("type: '|'"))).toEqual(expect.arrayContaining(['int', 'bool']));
    expect(completions(define("action: '|'"))).toContain('store_true');
  });

  test("type: 'number' is told the valid types", () => {
    expect(errors(define("type: 'number'"))).toEqual([
      expect.stringContaining("unknown type 'number'; use 'str', 'int', 'float', 'bigint', 'bool' or a function"),
    ]);
  });

  test.each(['description', 'describe', 'alias', 'aliases', 'short', 'hidden', 'multiple', 'demandOption'])(
    "another library's %s gets the advice that is thrown",
    (key) => {
      const advice = thrownBy(() => new ArgumentParser().add_argument('--x', { [key]: 'a' })).match(
        /unknown.*; use.*/,
      )[0];
      expect(errors(define(`${key}: 'a'`))).toEqual([expect.stringContaining(advice)]);
      expect(errors(define(`help: 'h', ${key}: 'a'`))).toEqual([expect.stringContaining(advice)]);
    },
  );

  test("type: 'boolean' is told of store_true", () => {
    expect(errors(define("type: 'boolean'"))).toEqual([expect.stringContaining("for a flag use action: 'store_true'")]);
  });
});

test.each(['-p, --port <n>', '[out]', '<file>'])("under style: 'node', %s gets the advice that is thrown", (name) => {
  const advice = thrownBy(() => new ArgumentParser({ style: 'node' }).add_argument(name)).match(/write .*/)[0];
  const statement = `const node: TypedParser<{ style: 'node' }> = new ArgumentParser(); node.add_argument('${name}');`;
  for (const code of [schema(`style: 'node', arguments: { '${name}': { help: 'h' } }`), statement])
    expect(errors(code)).toEqual([expect.stringContaining(advice)]);
});

test.each([
  ["pr|og: 'p'", "The program's name"],
  ['argu|ments: {}', 'Arguments by name'],
  ["prefix_|chars: '+'", 'The characters that start options'],
  ['groups: { g: { exclu|sive: true } }', 'At most one'],
  ["groups: { g: {} }, arguments: { x: { gro|up: 'g' } }", "A key of the schema's"],
  ['arguments: { c: { subcom|mands: {} } }', 'The subcommands by name'],
  ["arguments: { c: { def|ault: 'a', subcommands: { a: {} } } }", 'The subcommand that runs when none is named'],
  ["arguments: { c: { subcommands: { a: { ali|ases: ['b'] } } } }", 'Other names for it'],
  ["arguments: { c: { subcommands: { a: { epi|log: 'e' } } } }", 'Text below'],
])('hovering over %s in a schema explains it', (keys, text) => {
  expect(hover(schema(keys))).toContain(text);
});

test.each([
  ["plain.add_argument('-x', '--x', { gro|up: plain.add_argument_group('g') });", "that group's"],
  ["typed.add_argument('--x', { gro|up: typed.add_argument_group('g') });", "that group's"],
  ["typed.add_argu|ment('--x');", 'Defines a positional'],
  ["plain.add_argu|ment('--x');", 'Defines a positional'],
  ['typed.parse_|args();', 'Parses'],
])('hovering over %s explains it', (code, text) => {
  expect(hover(code)).toContain(text);
});

// What an editor offers inside a command's spec.
import { resolve } from 'node:path';
import ts from 'typescript-5';
import { expect, test } from 'vitest';

const file = resolve(import.meta.dirname, 'edited.ts');
const settings = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };
let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => settings,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
});

/** Gives the position of the `|`. */
function edit(call) {
  const source = `import { command, run } from 'argparse-typed/dispatch';\n${call}`;
  text = source.replace('|', '');
  return source.indexOf('|');
}
const offered = (call) => service.getCompletionsAtPosition(file, edit(call), {})?.entries.map(({ name }) => name);
const hover = (call) => ts.displayPartsToString(service.getQuickInfoAtPosition(file, edit(call))?.documentation);

const PLACES = [
  'command({ options: { n: { $ } } }, () => {})',
  'command({ options: { a: 1, n: { default: 1, $ } } }, (args) => args)',
  'command({ positionals: { n: { $ } } }, () => {})',
  'run([], { globals: { n: { $ } } })',
];

test.each(PLACES)('keys and values complete in %s', (call) => {
  const keys = offered(call.replace('$', '|'));
  expect(keys).toEqual(expect.arrayContaining(['type', 'help', 'choices', 'requires', 'secret']));
  expect(keys.filter((key) => ['dest', 'length', '~standard'].includes(key))).toEqual([]);
  expect(offered(call.replace('$', 'he|'))).toContain('help');
  expect(offered(call.replace('$', "type: '|'"))).toEqual(expect.arrayContaining(['int', 'bool']));
});

test.each(PLACES)('keys have hover text in %s', (call) => {
  expect(hover(call.replace('$', "ty|pe: 'int'"))).toBe('Converts each string.');
  expect(hover(call.replace('$', "he|lp: 'h'"))).toMatch('%(default)s');
});

test("the spec's own keys complete, and have hover text", () => {
  expect(offered('command({ | }, () => {})')).toEqual(expect.arrayContaining(['doc', 'options', 'globals']));
  expect(hover('command({ opt|ions: { n: 1 } }, () => {})')).toMatch('object schema');
});

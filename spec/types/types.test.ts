import { resolve } from 'node:path';
import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';
import { PROGRAMS } from '../../bench/type-programs.mjs';
import { COMPILERS, compile, inProject } from '../support/typescript.js';

describe.each(COMPILERS)('%s', (compiler) => {
  test('the type tests pass against the built declarations', () => {
    expect(compile(compiler, 'spec/types')).toBe('');
  });

  test('large parsers compile', () => {
    const files = Object.fromEntries(Object.values(PROGRAMS).map((source, index) => [`large${index}.ts`, source]));
    expect(inProject(files, (folder) => compile(compiler, folder))).toBe('');
  });

  test("the declarations are valid by themselves, without Node's types", () => {
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      noEmit: true,
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
    };
    const entries = ['', '/sources', '/dispatch', '/completion', '/manual'];
    const files = {
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'main.ts': entries.map((entry, index) => `export * as entry${index} from 'argparse-typed${entry}';`).join('\n'),
    };
    expect(inProject(files, (folder) => compile(compiler, folder))).toBe('');
  });
});

function inspect(source, look) {
  return inProject({ 'main.ts': source }, (folder) => {
    const file = resolve(folder, 'main.ts');
    const program = ts.createProgram([file], {
      strict: true,
      declaration: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2023,
      types: [],
    });
    return look(program, program.getSourceFile(file));
  });
}

test('hovering over a result shows a flat object', () => {
  const source = `
    import { ArgumentParser } from 'argparse-typed';
    const args = ArgumentParser.from_schema({
      arguments: { '-v': { action: 'store_true' }, '--tag': { action: 'append' }, '--port': { type: 'int', default: 80 } },
    }).parse_args();`;
  const shown = inspect(source, (program, file) => {
    const checker = program.getTypeChecker();
    return checker.typeToString(checker.getTypeAtLocation(file.statements[1].declarationList.declarations[0].name));
  });
  expect(shown).toBe('{ v: boolean; tag: string[] | undefined; port: number; }');
});

test("a user's declarations need no type that is not exported", () => {
  const source = `
    import { ArgumentParser, FileType, type Infer, type TypedParser } from 'argparse-typed';
    import { command } from 'argparse-typed/dispatch';
    import { env, with_sources } from 'argparse-typed/sources';
    export const parser = ArgumentParser.from_schema({
      arguments: {
        a: { nargs: '?' },
        b: { choices: ['x', 'y'], nargs: '*' },
        '-c': { action: 'append', nargs: 2, type: 'int' },
        d: { subcommands: { o: { parents: [new ArgumentParser()] }, e: { aliases: ['h'], arguments: { f: { choices: ['x', 'y'] } }, defaults: { g: [] } } } },
      },
    });
    export const result = parser.try_parse_args();
    export const later = parser.parse_args_async();
    export const heir = ArgumentParser.from_schema({ parents: [parser] });
    export function typed() {
      const stated: TypedParser = new ArgumentParser();
      stated.register('type', 'size', (text) => text.length);
      stated.add_argument('-s', '--size', { type: 'size' });
      stated.set_defaults({ size: 0 });
      return stated;
    }
    export const tool = ArgumentParser.from_schema({
      style: 'node',
      arguments: {
        '--dry-run': { default: false },
        '--tag': { default: ['a'], global: true },
        c: { subcommands: { o: { aliases: ['p'], arguments: { '-t': { dest: 'tag', default: [1] }, rest: { passthrough: true } } } } },
      },
    });
    export function styled() {
      const stated: TypedParser<{ style: 'node' }> = new ArgumentParser({ style: 'node' });
      stated.add_argument('--max-jobs', { default: 1 });
      return stated;
    }
    export const parseWith = <P extends ArgumentParser>(one: P) => one.parse_args() as Infer<P>;
    export const subparsers = new ArgumentParser().add_subparsers();
    export const { nargs, type, choices } = new ArgumentParser().add_argument('x', { type: new FileType() });
    export const copy = command({ positionals: { a: { nargs: '?' }, b: {} }, options: { c: 1, d: { type: 'int' } } }, (args) => args);
    export const connect = with_sources((args) => args, { a: 1, b: {} }, [env()]);`;
  const emitted = inspect(source, (program, file) => {
    let text = '';
    program.emit(file, (_, declarations) => (text = declarations), undefined, true);
    return text;
  });
  expect(emitted).toContain('declare const connect');
  expect(emitted.match(/\S*dist\/types\S*/g)).toBeNull();
});

const instantiationsOf = (name) =>
  inspect(PROGRAMS[name], (program, file) => {
    expect(program.getSemanticDiagnostics(file)).toEqual([]);
    return program.getInstantiationCount();
  });

test('200 arguments cost fewer than 25,000 instantiations', () => {
  expect(instantiationsOf('200 arguments')).toBeLessThan(25_000);
});

test("200 arguments under style: 'node' cost fewer than 35,000 instantiations", () => {
  expect(instantiationsOf("200 arguments, style: 'node'")).toBeLessThan(35_000);
});

test('ten times the TypedParser statements cost under ten times the instantiations', () => {
  expect(instantiationsOf('200 TypedParser statements')).toBeLessThan(
    10 * instantiationsOf('20 TypedParser statements'),
  );
});

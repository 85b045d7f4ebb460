// Parses for real with every combination of options, and has the compiler compare the results with the inferred type.
import { inspect } from 'node:util';
import { ArgumentParser, SUPPRESS } from 'argparse-typed';
import { expect, test } from 'vitest';
import { COMPILERS, compile, inProject } from '../support/typescript.js';

const ACTIONS = [
  {},
  { action: 'append' },
  { action: 'extend' },
  { action: 'store_const', const: 7 },
  { action: 'append_const', const: 7 },
  { action: 'store_true' },
  { action: 'store_false' },
  { action: 'count' },
  { action: 'boolean_optional' },
];
const NARGS = [
  {},
  ...[1, 2, '?', '*', '+', '...', 'A...', SUPPRESS].map((nargs) => ({ nargs })),
  { nargs: '?', const: '5' },
];
const DEFAULTS = [{}, ...[null, 3, '4', [true], SUPPRESS].map((value) => ({ default: value }))];

const combinations = ['x', '--x'].flatMap((name) =>
  ACTIONS.flatMap((action) =>
    NARGS.flatMap((nargs) =>
      DEFAULTS.flatMap((fallback) =>
        [{}, { required: true }].map((required) => {
          const type = [undefined, 'append', 'extend'].includes(action.action) ? { type: 'int' } : {};
          return [name, { ...action, ...nargs, ...fallback, ...required, ...type }];
        }),
      ),
    ),
  ),
);

const literal = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

function resultsOf(parser, name) {
  const once = [[], ['1'], ['1', '2']].map((values) => (name === 'x' ? values : [name, ...values]));
  return [[], ...once, ...once.map((argv) => [...argv, ...argv])].flatMap((argv) => {
    try {
      const result = parser.try_parse_args(argv);
      return result.ok ? [{ ...result.args }] : [];
    } catch (error) {
      // Such as appending to a default that is no list.
      expect(error.message).toMatch(/^cannot (append|extend|count)/);
      return [undefined];
    }
  });
}

function assertionsFor([name, options], index) {
  const schema = { arguments: { [name]: options } };
  const definition = `const p${index} = ArgumentParser.from_schema(${literal(schema)});`;
  let parser: ArgumentParser;
  try {
    parser = ArgumentParser.from_schema(schema);
  } catch {
    return `// @ts-expect-error\n${definition}`;
  }
  const attempts = resultsOf(parser, name);
  const results = attempts.filter(Boolean);
  const Result = `Infer<typeof p${index}>`;
  const sound = `${definition} [${[...new Set(results.map(literal))]}] satisfies ${Result}[];`;
  if (results.length < attempts.length || !results.some((result) => 'x' in result)) return sound;
  const canBeUndefined = results.some((result) => 'x' in result && result.x === undefined);
  const canBeMissing = results.some((result) => !('x' in result));
  return `${sound} [${canBeUndefined}, ${canBeMissing}] satisfies Holes<${Result}>;`;
}

test.each(COMPILERS)('%s: results fit the inferred type, which has holes only where results do', (compiler) => {
  const lines = [
    "import { ArgumentParser, type Infer } from 'argparse-typed';",
    "type Holes<T extends { x?: unknown }> = [undefined extends Required<T>['x'] ? true : false, {} extends T ? true : false];",
    ...combinations.map(assertionsFor),
  ].join('\n');
  const config = {
    extends: '../../spec/types/tsconfig.json',
    include: ['*.ts'],
    compilerOptions: { exactOptionalPropertyTypes: true },
  };
  const report = inProject({ 'table.ts': lines, 'tsconfig.json': JSON.stringify(config) }, (folder) =>
    compile(compiler, folder),
  );
  const faulty = [...report.matchAll(/table\.ts\((\d+),.*/g)].map(
    ([message, line]) =>
      `${lines
        .split('\n')
        .slice(line - 1, +line + 1)
        .find((text) => !text.startsWith('//'))}\n  ${message}`,
  );
  expect(faulty).toEqual([]);
  expect(report).toBe('');
  expect(lines.match(/satisfies Holes/g).length).toBeGreaterThan(300);
});

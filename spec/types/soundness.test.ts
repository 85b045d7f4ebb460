// Parses for real with every combination of options, and has the compiler compare the results with the inferred type.
import { inspect } from 'node:util';
import { ArgumentParser, SUPPRESS } from 'argparse-typed';
import { describe, expect, test } from 'vitest';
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

const SAMPLES = [undefined, null, true, false, 3, 3n, '4', [], [3], [3n], ['4'], [true], [null], SUPPRESS];
const BESIDE_A_SAMPLE = [
  {},
  { type: 'int' },
  { type: undefined },
  { action: 'store' },
  { nargs: '+' },
  { choices: [1, '1', 3] },
  { metavar: 'X' },
  { required: true },
  { allow_dash_values: true },
  { passthrough: true },
  { passthrough: true, type: 'int', nargs: '*' },
  { passthrough: true, nargs: '+' },
  { passthrough: false },
];

/** What a default or `passthrough` implies. A `defaults` key takes a schema off the compiler's shortcut. */
const implying = [{}, { style: 'node' }, { style: 'node', defaults: {} }].flatMap((settings) =>
  ['x', '--x'].flatMap((name) =>
    [{}, ...SAMPLES.map((value) => ({ default: value }))].flatMap((fallback) =>
      BESIDE_A_SAMPLE.map((options) => [name, { ...fallback, ...options }, settings]),
    ),
  ),
);

const literal = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

function resultsOf(parser, name) {
  const once = [[], ['1'], ['1', '2'], ['--', '1']].map((values) => (name === 'x' ? values : [name, ...values]));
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

function assertionsFor([name, options, settings], index) {
  const schema = { ...settings, arguments: { [name]: options } };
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

/** Has the compiler check the assertions, and gives their text. */
function expectToCompile(compiler, assertions) {
  const lines = [
    "import { ArgumentParser, type Infer } from 'argparse-typed';",
    "type Holes<T extends { x?: unknown }> = [undefined extends Required<T>['x'] ? true : false, {} extends T ? true : false];",
    ...assertions,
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
  return lines;
}

const ON_ONE_DEST = [
  { action: 'store_const', const: 'json' },
  { action: 'store_true' },
  { action: 'append', type: 'int' },
  { action: 'append' },
  { type: 'int', default: 3 },
  { choices: ['1'], default: 'text' },
  { nargs: '?' },
  { default: SUPPRESS },
];

/** `-a` above and `-b` in a subcommand share a dest, and either is global. */
const sharing = ON_ONE_DEST.flatMap((above) =>
  ON_ONE_DEST.flatMap((below) =>
    [true, false].map((isAbove) => ({
      arguments: {
        '-a': { ...above, dest: 'x', global: isAbove },
        command: { subcommands: { run: { arguments: { '-b': { ...below, dest: 'x', global: !isAbove } } } } },
      },
    })),
  ),
);

function sharingAssertion(schema, index) {
  const parser = ArgumentParser.from_schema(schema);
  const uses = (name) => [[], [name], [`${name}1`]];
  const results = uses('-a').flatMap((before) =>
    uses('-b').flatMap((after) => {
      try {
        const result = parser.try_parse_args([...before, 'run', ...after]);
        return result.ok ? [literal({ ...result.args })] : [];
      } catch (error) {
        expect(error.message).toMatch(/^cannot append/);
        return [];
      }
    }),
  );
  return `const p${index} = ArgumentParser.from_schema(${literal(schema)}); [${results}] satisfies Infer<typeof p${index}>[];`;
}

describe.each(COMPILERS)('%s', (compiler) => {
  test.each([
    ['every action, count and default', combinations],
    ['implied options', implying],
  ])('with %s, results fit the inferred type, which has holes only where results do', (_, table) => {
    const lines = expectToCompile(compiler, table.map(assertionsFor));
    expect(lines.match(/satisfies Holes/g).length).toBeGreaterThan(300);
  });

  test("results fit the inferred type where levels share a global option's dest", () => {
    expect(expectToCompile(compiler, sharing.map(sharingAssertion))).toContain("{ x: 'text', command: 'run' }");
  });
});

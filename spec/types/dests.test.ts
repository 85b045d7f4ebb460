// Builds parsers for real, and has the compiler agree on each dest and on each name that `requires` may hold.
import { ArgumentParser } from 'argparse-typed';
import { expect, test } from 'vitest';
import { COMPILERS, compile, inProject } from '../support/typescript.js';

const NAMES = ['-f', '-foo', '-a-b', '--long-one', '--x', '---deep'];
const PAIRS = NAMES.flatMap((first) => NAMES.filter((name) => name !== first).map((second) => [first, second]));
const LISTS = [...NAMES.map((name) => [name]), ...PAIRS, ['-f', '-g', '-foo'], ['-f', '-foo', '--x', '--long-one']];
const WORDS = [
  '--a_b',
  '--a--b',
  '--a-_b-c',
  '--a-',
  '--_a',
  '--a-1b',
  '--URL-of',
  '--dryRun',
  '--é-é',
  'in-file',
  'in_file',
  '_x',
];
const DIALECTS = [
  { python_version: '3.14' },
  { python_version: '3.15' },
  { style: 'node' },
  { style: 'node', python_version: '3.15' },
];

const literal = JSON.stringify;

function destAssertions(dialect, names) {
  const schemas = [
    { ...dialect, arguments: { [names.join(', ')]: {} } },
    { ...dialect, prefix_chars: '+-', arguments: { [names.join(',').replace('-', '+')]: {} } },
  ];
  const keyOf = (schema) => literal(ArgumentParser.from_schema(schema)._actions.at(-1).dest);
  return [
    ...schemas.map((schema) => `same<${keyOf(schema)}>()(key(ArgumentParser.from_schema(${literal(schema)})));`),
    `{ const p: TypedParser<${literal(dialect)}> = new ArgumentParser();
       p.add_argument(${names.map((name) => literal(name))}); same<${keyOf(schemas[0])}>()(key(p)); }`,
  ];
}

const CANDIDATES = [
  '-c',
  '--color',
  '--no-color',
  '-noc',
  'color',
  'c',
  '-s',
  '-size',
  's',
  'size',
  '-h',
  'help',
  'in-file',
  'in_file',
  'inFile',
  'dry_run',
  'dryRun',
  '--no-dry-run',
  '--no-quiet',
  '--no-typed',
];

function relationAssertion(dialect, name) {
  const schema = {
    ...dialect,
    arguments: {
      '-c, --color': { action: 'boolean_optional' },
      '-s, -size': {},
      'in-file': {},
      '--dry-run': { default: true },
      '--quiet': { default: false },
      '--typed': { type: 'bool', default: true },
      '-x': { requires: [name] },
    },
  };
  const definition = `ArgumentParser.from_schema(${literal(schema)});`;
  try {
    ArgumentParser.from_schema(schema).format_help();
    return definition;
  } catch (error) {
    expect(error.message).toContain('matches no argument');
    return `// @ts-expect-error\n${definition}`;
  }
}

const KEYS = [
  '-p, --port <n>',
  '--port [n]',
  '-p <n>, --port',
  '-p,--port',
  '-p, --port',
  '-a, -b, --c n',
  '--files...',
  '[out]',
  '<file>',
  'a b',
  'a, b',
  'files...',
  'a.b',
];

/** The statement, marked as an error if `define` throws. */
function asItRuns(statement, define) {
  try {
    define();
    return statement;
  } catch (error) {
    expect(error.message).toContain('nargs');
    return `// @ts-expect-error\n${statement}`;
  }
}

function placeholderAssertions(style, key) {
  const schemas = [{ [key]: {} }, { [key]: {}, other: {} }, [[key, {}]], [[[key], {}]]].map((args) => ({
    style,
    arguments: args,
  }));
  const calls = [[key], ...(key.startsWith('-') ? [['-x', key]] : [])];
  return [
    ...schemas.map((schema) =>
      asItRuns(`ArgumentParser.from_schema(${literal(schema)});`, () => ArgumentParser.from_schema(schema)),
    ),
    ...calls.map((names) =>
      asItRuns(
        `{ const p: TypedParser<{ style: '${style}' }> = new ArgumentParser(); p.add_argument(${names.map((name) => literal(name))}); }`,
        () => new ArgumentParser({ style }).add_argument(...names),
      ),
    ),
  ];
}

test.each(COMPILERS)('%s: types know the same names as the parser', (compiler) => {
  const source = [
    "import { ArgumentParser, type Infer, type TypedParser } from 'argparse-typed';",
    "import { same } from '../../spec/types/same.js';",
    'declare function key<Parser>(parser: Parser): keyof Infer<Parser>;',
    ...DIALECTS.flatMap((dialect) =>
      [...LISTS, ...WORDS.map((word) => [word])].flatMap((names) => destAssertions(dialect, names)),
    ),
    ...DIALECTS.flatMap((dialect) => CANDIDATES.map((name) => relationAssertion(dialect, name))),
    ...['python', 'node'].flatMap((style) => KEYS.flatMap((key) => placeholderAssertions(style, key))),
  ].join('\n');
  const report = inProject({ 'names.ts': source }, (folder) => compile(compiler, folder));
  const statementAt = (line) =>
    source
      .split('\n')
      .slice(line - 1)
      .find((text) => !text.startsWith('//'));
  expect(report.replaceAll(/\S*names\.ts\((\d+),.*/g, (_, line) => statementAt(line))).toBe('');
});

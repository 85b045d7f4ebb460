// Builds parsers for real, and has the compiler agree on each dest and on each name that `requires` may hold.
import { ArgumentParser } from 'argparse-typed';
import { expect, test } from 'vitest';
import { COMPILERS, compile, inProject } from '../support/typescript.js';

const NAMES = ['-f', '-foo', '-a-b', '--long-one', '--x', '---deep'];
const PAIRS = NAMES.flatMap((first) => NAMES.filter((name) => name !== first).map((second) => [first, second]));
const LISTS = [...NAMES.map((name) => [name]), ...PAIRS, ['-f', '-g', '-foo'], ['-f', '-foo', '--x', '--long-one']];
const VERSIONS = ['3.14', '3.15'];

const literal = JSON.stringify;

function destAssertions(python_version, names) {
  const schemas = [
    { python_version, arguments: { [names.join(', ')]: {} } },
    { python_version, prefix_chars: '+-', arguments: { [names.join(',').replace('-', '+')]: {} } },
  ];
  const keyOf = (schema) => literal(Object.keys(ArgumentParser.from_schema(schema).parse_args([]))[0]);
  return [
    ...schemas.map((schema) => `same<${keyOf(schema)}>()(key(ArgumentParser.from_schema(${literal(schema)})));`),
    `{ const p: TypedParser<{ python_version: '${python_version}' }> = new ArgumentParser();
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
];

function relationAssertion(python_version, name) {
  const schema = {
    python_version,
    arguments: {
      '-c, --color': { action: 'boolean_optional' },
      '-s, -size': {},
      'in-file': {},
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

test.each(COMPILERS)('%s: types know the same names as the parser', (compiler) => {
  const source = [
    "import { ArgumentParser, type Infer, type TypedParser } from 'argparse-typed';",
    "import { same } from '../../spec/types/same.js';",
    'declare function key<Parser>(parser: Parser): keyof Infer<Parser>;',
    ...VERSIONS.flatMap((version) => LISTS.flatMap((names) => destAssertions(version, names))),
    ...VERSIONS.flatMap((version) => CANDIDATES.map((name) => relationAssertion(version, name))),
  ].join('\n');
  const report = inProject({ 'names.ts': source }, (folder) => compile(compiler, folder));
  expect(report.replaceAll(/\S*names\.ts\((\d+),.*/g, (_, line) => source.split('\n')[line - 1])).toBe('');
});

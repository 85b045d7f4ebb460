// Large programs for measuring the type checker. Each reads every key of its result, so that none stays unevaluated.
const KINDS = [
  (index) => ({
    spec: `{ action: 'store_true', help: 'flag ${index}' }`,
    optique: (name, help) => `option(${name}, ${help})`,
    type: 'boolean',
  }),
  (index) => ({
    spec: `{ help: 'text ${index}' }`,
    optique: (name, help) => `optional(option(${name}, string(), ${help}))`,
    type: 'string | undefined',
  }),
  (index) => ({
    spec: `{ type: 'int', default: ${index}, help: 'number ${index}' }`,
    optique: (name, help) => `withDefault(option(${name}, integer(), ${help}), ${index})`,
    type: 'number',
  }),
  (index) => ({
    spec: `{ choices: ['a', 'b'], required: true, help: 'choice ${index}' }`,
    optique: (name, help) => `option(${name}, choice(['a', 'b']), ${help})`,
    type: "'a' | 'b'",
  }),
  (index) => ({
    spec: `{ action: 'append', help: 'list ${index}' }`,
    optique: (name, help) => `multiple(option(${name}, string(), ${help}))`,
    type: 'readonly string[] | undefined',
  }),
];

const options = (count) =>
  Array.from({ length: count }, (_, index) => ({
    ...KINDS[index % KINDS.length](index),
    name: `'--option-${index}'`,
    dest: `option_${index}`,
  }));

const each = (items, write) => items.map(write).join('\n');
const entries = (count) => each(options(count), ({ name, spec }) => `${name}: ${spec},`);
const uses = (count) => each(options(count), ({ dest, type }) => `args.${dest} satisfies ${type};`);
const IMPORT = "import { ArgumentParser, type TypedParser } from 'argparse-typed';";

const schema = (count) => `${IMPORT}
const args = ArgumentParser.from_schema({ arguments: {\n${entries(count)}\n} }).parse_args();
${uses(count)}`;

const statements = (count) => `${IMPORT}
const parser: TypedParser = new ArgumentParser();
${each(options(count), ({ name, spec }) => `parser.add_argument(${name}, ${spec});`)}
const args = parser.parse_args();
${uses(count)}`;

/** Under the style, the defaults say what the flags and numbers are, and every fourth option has a short name. */
const nodeSchema = (count) =>
  schema(count)
    .replace('({ arguments', "({ style: 'node', arguments")
    .replaceAll("action: 'store_true'", 'default: false')
    .replaceAll("type: 'int', ", '')
    .replaceAll(/'--option-(\d+)'/g, (name, index) => (index % 4 ? name : `'-o${index}, --option-${index}'`))
    .replaceAll('args.option_', 'args.option');

const commands = Array.from({ length: 100 }, (_, index) => `command${index}`);

export const PROGRAMS = {
  '5 arguments': schema(5),
  '200 arguments': schema(200),
  "200 arguments, style: 'node'": nodeSchema(200),
  '500 arguments': schema(500),
  '100 subcommands of 5 arguments': `${IMPORT}
const args = ArgumentParser.from_schema({ arguments: { command: { required: true, subcommands: {
${each(commands, (name) => `${name}: { arguments: {\n${entries(5)}\n} },`)}
} } } }).parse_args();
${each(commands, (name) => `if (args.command === '${name}') {\n${uses(5)}\n}`)}`,
  '20 TypedParser statements': statements(20),
  '200 TypedParser statements': statements(200),
};

// Optique is told each key, which a schema has to work out from the option's names.
const optique = (count) => `
import { choice, integer, message, multiple, object, option, optional, parse, string, withDefault } from '@optique/core';
const result = parse(object({
${each(options(count), ({ name, dest, optique }) => `${dest}: ${optique(name, `{ description: message\`${dest}\` }`)},`)}
}), []);
if (!result.success) throw new Error();
const args = result.value;
${uses(count)}`;

export const PEER_PROGRAMS = {
  'Optique, 5 arguments': optique(5),
  'Optique, 200 arguments': optique(200),
};

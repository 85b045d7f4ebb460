// Large programs for measuring the type checker. Each reads every key of its result, so that none stays unevaluated.
const KINDS = [
  (index) => [`{ action: 'store_true', help: 'flag ${index}' }`, 'boolean'],
  (index) => [`{ help: 'text ${index}' }`, 'string | undefined'],
  (index) => [`{ type: 'int', default: ${index}, help: 'number ${index}' }`, 'number'],
  (index) => [`{ choices: ['a', 'b'], required: true, help: 'choice ${index}' }`, "'a' | 'b'"],
  (index) => [`{ action: 'append', help: 'list ${index}' }`, 'string[] | undefined'],
];

const options = (count) =>
  Array.from({ length: count }, (_, index) => {
    const [spec, type] = KINDS[index % KINDS.length](index);
    return { name: `'--option-${index}'`, spec, use: `args.option_${index} satisfies ${type};` };
  });

const each = (items, write) => items.map(write).join('\n');
const entries = (count) => each(options(count), ({ name, spec }) => `${name}: ${spec},`);
const uses = (count) => each(options(count), ({ use }) => use);
const IMPORT = "import { ArgumentParser, type TypedParser } from 'argparse-typed';";

const schema = (count) => `${IMPORT}
const args = ArgumentParser.from_schema({ arguments: {\n${entries(count)}\n} }).parse_args();
${uses(count)}`;

const commands = Array.from({ length: 100 }, (_, index) => `command${index}`);

export const PROGRAMS = {
  '200 arguments': schema(200),
  '500 arguments': schema(500),
  '100 subcommands of 5 arguments': `${IMPORT}
const args = ArgumentParser.from_schema({ arguments: { command: { required: true, subcommands: {
${each(commands, (name) => `${name}: { arguments: {\n${entries(5)}\n} },`)}
} } } }).parse_args();
${each(commands, (name) => `if (args.command === '${name}') {\n${uses(5)}\n}`)}`,
  '200 TypedParser statements': `${IMPORT}
const parser: TypedParser = new ArgumentParser();
${each(options(200), ({ name, spec }) => `parser.add_argument(${name}, ${spec});`)}
const args = parser.parse_args();
${uses(200)}`,
};

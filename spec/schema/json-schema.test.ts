import { Ajv2020 } from 'ajv/dist/2020.js';
import { ArgumentParser } from 'argparse-typed';
import { expect, test } from 'vitest';
import jsonSchema from '../../lib/schema/schema.json';

const validate = new Ajv2020({ allowUnionTypes: true }).compile(jsonSchema);
const { parser, group, argument, fileType, subcommands, command } = jsonSchema.$defs;

/** For each kind of object: its keys, and a schema that holds one. */
const PLACES = {
  parser: [{ ...parser.properties, ...jsonSchema.properties }, (spec) => spec],
  group: [group.properties, (spec) => ({ groups: { g: spec } })],
  'exclusive group': [group.properties, (spec) => ({ groups: { g: { exclusive: true, ...spec } } })],
  argument: [argument.properties, (spec) => ({ arguments: { '-x': spec } })],
  FileType: [
    fileType.properties.FileType.properties,
    (spec) => ({ arguments: { '-x': { type: { FileType: spec } } } }),
  ],
  subcommands: [subcommands.properties, (spec) => ({ arguments: { c: { subcommands: {}, ...spec } } })],
  command: [command.properties, (spec) => ({ arguments: { c: { subcommands: { run: spec } } } })],
};

function builds(schema) {
  try {
    return Boolean(ArgumentParser.from_schema(schema).to_schema());
  } catch {
    return false;
  }
}

test.each(Object.entries(PLACES))('schema.json takes null where from_schema does: %s', (_, [keys, holding]) => {
  const taken = (accepts) => Object.keys(keys).filter((key) => accepts(holding({ [key]: null })));
  expect(taken(builds)).not.toEqual([]);
  expect(taken(validate)).toEqual(taken(builds));
});

test.each([{ nargs: 0, action: 'store_true' }, { nargs: 0 }, { type: 'bool' }, { show_default: 1 }, { env: true }])(
  'schema.json and from_schema agree on %j',
  (spec) => {
    const schema = { arguments: { '-x': spec } };
    expect(validate(schema)).toBe(builds(schema));
  },
);

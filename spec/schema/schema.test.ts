import { Ajv2020 } from 'ajv/dist/2020.js';
import {
  _SubParsersAction,
  Action,
  ArgumentDefaultsHelpFormatter,
  ArgumentParser,
  BooleanOptionalAction,
  combine_formatters,
  FileType,
  RawTextHelpFormatter,
  SUPPRESS,
} from 'argparse-typed';
import { describe, expect, test } from 'vitest';
import jsonSchema from '../../lib/schema/schema.json';
import { parsed, parserWith, refusal } from '../support/tools.js';
import storedWithCures from './version-1.1.json';
import stored from './version-1.json';

const validate = new Ajv2020({ allowUnionTypes: true }).compile(jsonSchema);

function throughJson(parser) {
  const schema = JSON.parse(JSON.stringify(parser.to_schema()));
  expect(validate(schema), JSON.stringify(validate.errors)).toBe(true);
  return ArgumentParser.from_schema(schema);
}

describe('from_schema', () => {
  test('builds what the calls would', () => {
    const base = parserWith([['--base']], { add_help: false });
    const fromSchema = ArgumentParser.from_schema({
      prog: 'prog',
      parents: [base],
      types: { length: (text) => text.length },
      groups: { format: { exclusive: true, group: 'output' }, output: { title: 'output' } },
      arguments: {
        '-n,--name': { type: 'length', default: 'x', help: 'was %(default)s' },
        '--json': { action: 'store_true', group: 'format' },
        '--csv': { action: 'store_true', group: 'format' },
        command: { title: 'commands', subcommands: { run: { help: 'go', aliases: ['r'] } } },
      },
      defaults: { name: 'four' },
    });
    const byHand = new ArgumentParser({ prog: 'prog', parents: [base] });
    const format = byHand.add_argument_group('output').add_mutually_exclusive_group();
    byHand.add_argument('-n', '--name', { type: (text) => text.length, default: 'four', help: 'was %(default)s' });
    for (const name of ['--json', '--csv']) format.add_argument(name, { action: 'store_true' });
    byHand.add_subparsers({ title: 'commands', dest: 'command' }).add_parser('run', { help: 'go', aliases: ['r'] });
    expect(fromSchema.format_help()).toBe(byHand.format_help());
    expect(parsed(fromSchema, 'r')).toEqual({ base: undefined, name: 4, json: false, csv: false, command: 'r' });
  });

  test('builds a subcommand only when it is needed, as the subclass that it is called on', () => {
    const built = [];
    class Counting extends ArgumentParser {
      constructor(options) {
        super(options);
        built.push(options.prog);
      }
    }
    const subcommands = Object.fromEntries(
      Array.from({ length: 1000 }, (_, index) => [`c${index}`, { help: 'one of many' }]),
    );
    const parser = Counting.from_schema({ prog: 'p', arguments: { command: { subcommands } } });
    expect(parser).toBeInstanceOf(Counting);
    parser.format_help();
    refusal(parser, 'nope');
    parsed(parser, 'c7');
    parser.try_parse_args(['c7', '-h']);
    expect(built).toEqual(['p', 'p c7']);
    parser.to_schema();
    expect(built).toHaveLength(1001);
  });

  test.each([
    [{ arguments: { '--port': { nargs: 'x' } } }, 'arguments["--port"].nargs: '],
    [
      { arguments: { file: { hlep: '' } } },
      "arguments.file.hlep: argument file: unknown option 'hlep', maybe you meant 'help'?",
    ],
    [
      {
        arguments: [
          ['a', {}],
          ['-b', { action: 'count', type: 'int' }],
        ],
      },
      'arguments[1][1].type: ',
    ],
    [{ arguments: ['a'] }, "arguments[0]: expected a [name, spec] pair, not 'a'"],
    [{ arguments: { a: 'int' } }, "arguments.a: expected an object, not 'int'"],
    [{ arguments: { '-h': {} } }, 'arguments["-h"]: argument -h: conflicting option string: -h'],
    [
      { arguments: { '-a': { group: 'otput' } }, groups: { output: {} } },
      `arguments["-a"].group: unknown group 'otput', maybe you meant 'output'?`,
    ],
    [{ arguments: { '-v --verbose': {} } }, "expected commas between the names, not '-v --verbose'"],
    [{ argumnets: {} }, "argumnets: unknown option 'argumnets', maybe you meant 'arguments'?"],
    [{ formatter_class: 'Raw' }, "formatter_class: unknown formatter_class 'Raw'"],
    [{ groups: { g: { exclusive: true, title: 't' } } }, 'groups.g.title: '],
    [
      { arguments: { c: { subcommands: { run: { arguments: { '-x': { type: 'integer' } } } } } } },
      'arguments.c.subcommands.run.arguments["-x"].type: ',
    ],
    [{ schema_version: 1, arguments: { a: { default: { $bigint: 'x' } } } }, "arguments.a.default: 'x' is no $bigint"],
    [
      { schema_version: 2, future: true },
      'schema_version: schema_version 2 is newer than this release of argparse-typed, which reads version 1',
    ],
    [[], 'schema: expected an object, not []'],
  ])('a wrong schema throws with the path of the fault: %j', (schema, message) => {
    expect(() => ArgumentParser.from_schema(schema).to_schema()).toThrow(message);
  });

  test.each([
    { argumnets: {} },
    { arguments: { a: { nargs: 'x' } } },
    { arguments: [['a']] },
    { schema_version: 2 },
    { arguments: { c: { subcommands: { run: { alias: [] } } } } },
  ])('the JSON Schema refuses %j', (schema) => {
    expect(validate(schema)).toBe(false);
  });
});

describe('to_schema', () => {
  test('is short for a plain parser', () => {
    expect(
      parserWith([
        ['-v', '--verbose', { action: 'store_true' }],
        ['n', { type: 'int' }],
      ]).to_schema(),
    ).toStrictEqual({
      schema_version: 1,
      prog: 'prog',
      arguments: { '-v, --verbose': { action: 'store_true' }, n: { type: 'int' } },
    });
  });

  test('uses pairs where an object would lose order or a name', () => {
    const parser = parserWith([['x'], ['x'], ['-,', '--comma']]);
    const subparsers = parser.add_subparsers({ dest: 'command' });
    for (const name of ['b', '10']) subparsers.add_parser(name);
    expect(parser.to_schema().arguments).toEqual([
      ['x', {}],
      ['x', {}],
      [['-,', '--comma'], {}],
      [
        'command',
        {
          prog: 'prog x x',
          subcommands: [
            ['b', {}],
            ['10', {}],
          ],
        },
      ],
    ]);
    expect(throughJson(parser).format_help()).toBe(parser.format_help());
  });

  test('keeps values that JSON lacks', () => {
    const values = {
      inf: -Infinity,
      nan: Number.NaN,
      zero: -0,
      big: 2n ** 70n,
      holes: [undefined, null],
      tag: { $bigint: '1' },
      ['__proto__']: 1,
    };
    const parser = parserWith([
      ['-f', { type: 'float', default: Infinity, choices: new Set([Infinity]) }],
      ['-i', { type: new FileType('rb') }],
    ]);
    parser.set_defaults(values);
    expect(Object.entries(throughJson(parser).parse_args([]))).toEqual(Object.entries(parser.parse_args([])));
    expect(String(throughJson(parser)._actions[2].type)).toBe("FileType('rb')");
  });

  test('keeps what was changed afterwards', () => {
    const parser = parserWith([['file'], ['-x', { help: 'x', action: BooleanOptionalAction }]], {
      formatter_class: combine_formatters(RawTextHelpFormatter, ArgumentDefaultsHelpFormatter),
    });
    parser.set_defaults({ x: true });
    parser._actions[0].help = 'changed';
    parser._actions[1].required = false;
    parser._actions[2].default = false;
    parser._optionals.title = 'Flags';
    parser.add_argument_group('extra').add_argument('-e');
    parser._action_groups.push(parser._action_groups.shift());
    parser.add_argument_group('gone').add_argument('-g');
    const copy = throughJson(parser);
    expect(copy.format_help()).toBe(parser.format_help());
    expect(parsed(copy)).toEqual(parsed(parser));
    parser._action_groups.pop();
    expect(throughJson(parser).format_help()).toBe(parser.format_help());
  });

  test('keeps the name of a replaced member of an exclusive group', () => {
    const parser = new ArgumentParser({ conflict_handler: 'resolve' });
    const group = parser.add_mutually_exclusive_group({ required: true });
    for (const name of ['-a', '--old', '-b']) group.add_argument(name);
    parser.add_argument('--old');
    expect(refusal(throughJson(parser))).toBe('one of the arguments -a old -b is required');
  });

  test('keeps a negatable flag that lost one half in a parent', () => {
    const parent = parserWith(
      [
        ['--foo', { action: BooleanOptionalAction }],
        ['--foo', { dest: 'text' }],
      ],
      { add_help: false, conflict_handler: 'resolve' },
    );
    expect(parsed(throughJson(new ArgumentParser({ parents: [parent] })), '--no-foo', '--foo', 'x')).toEqual({
      foo: false,
      text: 'x',
    });
  });

  test('keeps help that a later default no longer suits', () => {
    const parser = parserWith([['-n', { type: 'int', default: 1, help: '%(default)d' }]]);
    parser.set_defaults({ n: '12' });
    expect([parsed(throughJson(parser)), throughJson(parser)._actions[1].help]).toEqual([{ n: 12 }, '%(default)d']);
  });

  test('keeps an alias that was added to choices', () => {
    const parser = new ArgumentParser();
    const subparsers = parser.add_subparsers({ dest: 'command' });
    subparsers.choices.b = subparsers.add_parser('a');
    expect(parsed(throughJson(parser), 'b')).toEqual({ command: 'b' });
  });

  test('keeps functions and classes by reference', () => {
    class Times extends Action {
      constructor({ factor, ...options }) {
        super(options);
        this.factor = factor;
      }
      call(_parser, namespace, value) {
        namespace[this.dest] = value * this.factor;
      }
    }
    const parser = parserWith([['-n', { action: Times, factor: 3, type: Number, default: SUPPRESS }]]);
    expect(parser.to_schema().arguments).toEqual({
      '-n': { action: Times, factor: 3, type: Number, default: SUPPRESS },
    });
    expect(parsed(ArgumentParser.from_schema(parser.to_schema()), '-n2')).toEqual({ n: 6 });
  });
});

test('a stored version 1 schema opens whole', () => {
  expect(validate(stored)).toBe(true);
  const parser = ArgumentParser.from_schema(stored);
  expect(parser.to_schema()).toEqual(stored);
  expect(parsed(parser, '--no-color', 'p', '3')).toEqual({
    timeout: Infinity,
    color: false,
    input: undefined,
    command: 'p',
    keep: 3n,
    limit: 2n ** 64n,
  });
});

test('so does one with the keys that 1.1 added', () => {
  expect(validate(storedWithCures)).toBe(true);
  const parser = ArgumentParser.from_schema(storedWithCures);
  expect(parser.to_schema()).toEqual(storedWithCures);
  expect(parsed(parser, '--cflags', '-O2', '--cache', 'off', '-v')).toEqual({
    verbose: 1,
    command: 'build',
    cflags: '-O2',
    cache: false,
  });
  const deploying = (...argv) => refusal(parser, 'deploy', ...argv);
  expect(deploying('--cert', 'a')).toBe('argument --cert: not allowed without argument --key');
  expect(deploying('--cert', 'a', '--key', '1', '--plain')).toBe('argument --cert: not allowed with argument --plain');
  expect(deploying('--key', 'hunter2')).toBe("argument --key: invalid int value: '***'");
  expect(deploying('--plian')).toBe("unrecognized arguments: --plian, maybe you meant '--plain'?");
});

describe("to_schema keeps a custom action's own options", () => {
  test.each(['unit', 'group', 'set', 'subcommands'])('one named %s', (key) => {
    class Tagged extends Action {
      constructor(options) {
        super(options);
        this.tag = options[key];
      }
      call(_parser, namespace, value) {
        namespace[this.dest] = `${value} ${this.tag}`;
      }
    }
    const parser = new ArgumentParser();
    parser.add_argument('--size', { action: Tagged, [key]: 'kB' });
    const once = ArgumentParser.from_schema(parser.to_schema());
    expect(once.parse_args(['--size', '2']).size).toBe('2 kB');
    expect(ArgumentParser.from_schema(once.to_schema()).parse_args(['--size', '2']).size).toBe('2 kB');
  });

  test('of a subparsers action', () => {
    class Labelled extends _SubParsersAction {
      constructor(options) {
        super(options);
        this.label = options.label;
      }
    }
    const parser = new ArgumentParser();
    parser.add_subparsers({ action: Labelled, label: 'tools' }).add_parser('run');
    expect(ArgumentParser.from_schema(parser.to_schema())._actions[1].label).toBe('tools');
  });
});

// Each directive stands on the line of the faulty key, so an error reported anywhere else fails too.
import { Action, ArgumentParser, BooleanOptionalAction, type TypedParser } from 'argparse-typed';

class Custom extends Action {}

const plain = new ArgumentParser({
  prog: 'p',
  // @ts-expect-error
  descripton: 'misspelt',
});
const typed: TypedParser = new ArgumentParser();

plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  defualt: 1,
});
typed.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  defualt: 1,
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      help: 'h',
      // @ts-expect-error
      defualt: 1,
    },
  },
});

plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  action: 'store_ture',
});
typed.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  action: 'store_ture',
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      help: 'h',
      // @ts-expect-error
      action: 'store_ture',
    },
  },
});

plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  type: 'integer',
});
typed.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  type: 'integer',
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      help: 'h',
      // @ts-expect-error
      type: 'integer',
    },
  },
});

plain.add_argument('--x', {
  action: 'store_true',
  // @ts-expect-error
  nargs: 2,
});
typed.add_argument('--x', {
  action: 'store_true',
  // @ts-expect-error
  nargs: 2,
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      action: 'store_true',
      // @ts-expect-error
      nargs: 2,
    },
  },
});

plain.add_argument('--x', {
  action: 'count',
  // @ts-expect-error
  type: 'int',
});
typed.add_argument('--x', {
  action: 'count',
  // @ts-expect-error
  type: 'int',
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      action: 'count',
      // @ts-expect-error
      type: 'int',
    },
  },
});

plain.add_argument('--x', {
  action: BooleanOptionalAction,
  // @ts-expect-error
  choices: ['a'],
});
typed.add_argument('--x', {
  action: BooleanOptionalAction,
  // @ts-expect-error
  choices: ['a'],
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      action: BooleanOptionalAction,
      // @ts-expect-error
      choices: ['a'],
    },
  },
});

plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  nargs: 0,
});
typed.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  nargs: 0,
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      help: 'h',
      // @ts-expect-error
      nargs: 0,
    },
  },
});

plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  nargs: '**',
});
typed.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  nargs: '**',
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      help: 'h',
      // @ts-expect-error
      nargs: '**',
    },
  },
});

plain.add_argument('--x', {
  nargs: '+',
  // @ts-expect-error
  const: 1,
});
typed.add_argument('--x', {
  nargs: '+',
  // @ts-expect-error
  const: 1,
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      nargs: '+',
      // @ts-expect-error
      const: 1,
    },
  },
});

plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  version: '1',
});
typed.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  version: '1',
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      help: 'h',
      // @ts-expect-error
      version: '1',
    },
  },
});

plain.add_argument('--x', {
  nargs: 3,
  // @ts-expect-error
  metavar: ['A', 'B'],
});
typed.add_argument('--x', {
  nargs: 3,
  // @ts-expect-error
  metavar: ['A', 'B'],
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      nargs: 3,
      // @ts-expect-error
      metavar: ['A', 'B'],
    },
  },
});

plain.add_argument('--x', {
  action: Custom,
  // @ts-expect-error
  separator: '=',
});
typed.add_argument('--x', {
  action: Custom,
  // @ts-expect-error
  separator: '=',
});
ArgumentParser.from_schema({
  arguments: {
    '--x': {
      action: Custom,
      // @ts-expect-error
      separator: '=',
    },
  },
});

plain.add_argument('--x', {
  type: 'int',
  // @ts-expect-error
  help: 1,
});
typed.add_argument('--x', {
  type: 'int',
  // @ts-expect-error
  help: 1,
});

plain.add_argument('x', {
  help: 'h',
  // @ts-expect-error
  required: true,
});
typed.add_argument('x', {
  help: 'h',
  // @ts-expect-error
  required: true,
});
ArgumentParser.from_schema({
  arguments: {
    x: {
      help: 'h',
      // @ts-expect-error
      required: true,
    },
  },
});

plain.add_argument('x', {
  help: 'h',
  // @ts-expect-error
  dest: 'y',
});
typed.add_argument('x', {
  help: 'h',
  // @ts-expect-error
  dest: 'y',
});
ArgumentParser.from_schema({
  arguments: {
    x: {
      help: 'h',
      // @ts-expect-error
      dest: 'y',
    },
  },
});

plain.add_argument('x', {
  help: 'h',
  // @ts-expect-error
  action: 'store_true',
});
typed.add_argument('x', {
  help: 'h',
  // @ts-expect-error
  action: 'store_true',
});
ArgumentParser.from_schema({
  arguments: {
    x: {
      help: 'h',
      // @ts-expect-error
      action: 'store_true',
    },
  },
});

ArgumentParser.from_schema({
  prog: 'p',
  // @ts-expect-error
  argumnets: {},
});

ArgumentParser.from_schema({
  arguments: {
    '-x': {
      help: 'h',
      // @ts-expect-error
      group: 'nowhere',
    },
  },
});

ArgumentParser.from_schema({
  groups: {
    g: {
      title: 't',
      required: true,
      // @ts-expect-error
      group: 'g',
    },
  },
});

ArgumentParser.from_schema({
  arguments: {
    command: {
      subcommands: {},
      // @ts-expect-error
      nargs: 2,
    },
  },
});

ArgumentParser.from_schema({
  arguments: {
    command: {
      subcommands: {
        run: {
          help: 'h',
          // @ts-expect-error
          alias: ['r'],
        },
      },
    },
  },
});

ArgumentParser.from_schema({
  arguments: {
    command: {
      subcommands: {
        run: {
          arguments: {
            '-x': {
              type: (text) => text.length,
              // @ts-expect-error
              action: 'apend',
            },
          },
        },
      },
    },
  },
});

ArgumentParser.from_schema({
  arguments: [
    [
      '-x',
      {
        help: 'h',
        // @ts-expect-error
        type: 'integer',
      },
    ],
  ],
});

plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  nargs: -1,
});

ArgumentParser.from_schema({
  groups: { one: { exclusive: true } },
  arguments: {
    '-x': {
      required: true,
      // @ts-expect-error
      group: 'one',
    },
    y: {
      // @ts-expect-error
      group: 'one',
    },
    z: { nargs: '?', group: 'one' },
  },
});

ArgumentParser.from_schema({
  groups: [
    [
      'g',
      {
        description: 'd',
        // @ts-expect-error
        titel: 't',
      },
    ],
  ],
});

plain.add_argument('--x', {
  type: (text) => text.length,
  // @ts-expect-error
  action: 'apend',
});

const parser = ArgumentParser.from_schema({ arguments: { '--port': { type: 'int', default: 80 } } });
// @ts-expect-error
parser.parse_args().prot;
// @ts-expect-error: where the result goes must not change what it is
export const wrong: { port: string } = parser.parse_args();
// @ts-expect-error
typed.parse_args().prot;
// @ts-expect-error
export const missing: { port: number; host: string } = parser.parse_args();
// @ts-expect-error
export const missingToo: { host: string } = typed.parse_args();
// @ts-expect-error
export const empty: { host: string } = ArgumentParser.from_schema({}).parse_args();
// @ts-expect-error
export const stated: { host: string } = plain.parse_args<{ port: number }>();

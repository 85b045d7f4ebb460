// The options that CPython lacks, and `python_version`.
import { ArgumentParser, type Arguments, type Infer, SUPPRESS, type TypedParser } from 'argparse-typed';
import { z } from 'zod';
import { same } from './same.js';

type Text = string | undefined;

const plain = new ArgumentParser({ helpful_errors: true, translate: { gettext: (id) => id } });
const typed: TypedParser = new ArgumentParser({ helpful_errors: true });

plain.add_argument('--cache', { type: 'bool', global: true, secret: true, show_default: 'auto', conflicts: ['--x'] });
typed.add_argument('--cache', { type: 'bool', default: 'yes', global: true, show_default: false, requires: ['x'] });
typed.add_argument('--cflags', { allow_dash_values: true, secret: true });
same<{ cache: boolean; cflags: Text }>()(typed.parse_args());
same<{ cache: boolean; cflags: Text }>()(
  ArgumentParser.from_schema({
    helpful_errors: true,
    translate: { gettext: (id) => id.trim(), ngettext: (one, many, count) => (count === 1 ? one : many) },
    arguments: {
      '--cache': { type: 'bool', default: 'yes', global: true, show_default: false },
      '--cflags': { allow_dash_values: true, secret: true },
    },
  }).parse_args(),
);

plain.add_argument('file', {
  help: 'h',
  // @ts-expect-error
  global: true,
});
typed.add_argument('file', {
  help: 'h',
  // @ts-expect-error
  global: true,
});
plain.add_argument('--x', {
  action: 'store_true',
  // @ts-expect-error
  allow_dash_values: true,
});
plain.add_argument('--x', {
  help: 'h',
  // @ts-expect-error
  secret: 'yes',
  // @ts-expect-error
  show_default: 1,
  // @ts-expect-error
  requires: '--key',
  // @ts-expect-error
  complete: 'fiel',
  // @ts-expect-error
  env: true,
});
ArgumentParser.from_schema({
  arguments: {
    file: {
      // @ts-expect-error
      global: true,
    },
    '--x': {
      // @ts-expect-error
      secret: 'yes',
    },
  },
});

// A global option that was given keeps its value under a subcommand with the same dest.
same<{ command: 'run'; step: 'fast'; level: number | 'low' | 'high'; local: 'low' | 'high' }>()(
  ArgumentParser.from_schema({
    arguments: {
      '--level': { type: 'int', global: true },
      '--local': { type: 'int' },
      command: {
        required: true,
        subcommands: {
          run: {
            arguments: {
              step: {
                required: true,
                subcommands: {
                  fast: {
                    arguments: {
                      '--level': { choices: ['low', 'high'], default: 'low' },
                      '--local': { choices: ['low', 'high'], default: 'low' },
                    },
                  },
                },
              },
            },
          },
        },
      },
    },
  }).parse_args(),
);

// requires and conflicts
const tls = { '--cert': { requires: ['--key'] }, '--key': { conflicts: ['cert_dir'] } } satisfies Arguments;
declare const computed: string[];
ArgumentParser.from_schema({
  arguments: {
    ...tls,
    '-d, --cert-dir': {},
    '--color': { action: 'boolean_optional', conflicts: ['-d', '--help', 'command'] },
    '--out': { dest: 'target', requires: computed },
    command: {
      subcommands: {
        push: {
          arguments: [
            ['file', { requires: ['target', '--no-color', '-f'] }],
            [['-f', '--force'], { conflicts: ['file', '--cert-dir'] }],
          ],
        },
      },
    },
  },
});
ArgumentParser.from_schema({ parents: [plain], arguments: { '--x': { requires: ['--cache'] } } });
ArgumentParser.from_schema({
  add_help: false,
  arguments: {
    '--out': { dest: 'target' },
    '--a': {
      // @ts-expect-error: misspelt
      requires: ['--out', '--otu'],
      // @ts-expect-error: its dest is another
      conflicts: ['out'],
    },
    '--b': {
      // @ts-expect-error: it lies below
      requires: ['--force'],
      // @ts-expect-error: there is no help
      conflicts: ['-h'],
    },
    '--c': {
      // @ts-expect-error: itself
      requires: ['--c'],
    },
    command: {
      subcommands: {
        push: { arguments: { '--force': {} } },
        pull: {
          arguments: {
            '--all': {
              // @ts-expect-error: it is a sibling's
              conflicts: ['--force'],
            },
          },
        },
      },
    },
  },
});
// @ts-expect-error: a piece is checked where it is used
ArgumentParser.from_schema({ arguments: tls });

// A default subcommand
const subcommands = { status: { aliases: ['st'] }, push: {} } as const;
same<{ command: 'status' | 'st' } | { command: 'push' }>()(
  ArgumentParser.from_schema({ arguments: { command: { default: 'status', subcommands } } }).parse_args(),
);
same<{ command: 'status' | 'st' } | { command: 'push' } | { command: undefined }>()(
  ArgumentParser.from_schema({ arguments: { command: { default: null, subcommands } } }).parse_args(),
);
ArgumentParser.from_schema({ arguments: { command: { default: 'st', dest: SUPPRESS, subcommands } } });
ArgumentParser.from_schema({ arguments: { command: { default: String(1), subcommands } } });
ArgumentParser.from_schema({
  arguments: {
    command: {
      // @ts-expect-error
      default: 'stauts',
      subcommands,
    },
  },
});
plain.add_subparsers({ default: 'status' });

// parse_args_async
type Json = string | Json[] | { [key: string]: Json };
const size = async (text: string) => text.length;
const later = ArgumentParser.from_schema({
  arguments: {
    size: { type: size },
    pair: { type: size, nargs: 2 },
    user: { type: z.string().transform(async (name) => ({ name })) },
    json: { type: async (text): Promise<Json> => text },
    '--limit': { type: size, default: 5 },
    '--rows': { type: size, action: 'append', nargs: '+' },
    '--level': { type: size, choices: [1, 2], required: true },
    '--words': { type: async (text) => text.split(' '), action: 'extend', default: [] },
  },
});
const { json, ...awaited } = await later.parse_args_async();
json satisfies Json;
same<{
  size: number;
  pair: [number, number];
  user: { name: string };
  limit: number;
  rows: number[][] | undefined;
  level: 1 | 2;
  words: string[];
}>()(awaited);
same<Promise<number>>()(later.parse_args().size);
same<{ command: 'a'; n: number } | { command: undefined }>()(
  await ArgumentParser.from_schema({
    arguments: { command: { subcommands: { a: { arguments: { n: { type: size } } } } } },
  }).parse_args_async(),
);
const stated: TypedParser = new ArgumentParser();
stated.add_argument('--size', { type: size, nargs: '+', required: true });
same<{ size: number[] }>()(await stated.parse_args_async());
(await plain.parse_args_async()).anything.at.all;

// python_version
const names = { '-f, -foo': {}, '-a, -bar, --long': {}, '-x, -y': {} } as const;
same<{ f: Text; long: Text; x: Text }>()(ArgumentParser.from_schema({ arguments: names }).parse_args());
same<{ foo: Text; long: Text; x: Text }>()(
  ArgumentParser.from_schema({ python_version: '3.15', arguments: names }).parse_args(),
);
same<{ plus_one: Text }>()(
  ArgumentParser.from_schema({
    python_version: '3.15',
    prefix_chars: '+',
    arguments: [[['+p', '+plus-one'], {}]],
  }).parse_args(),
);
const versions = ArgumentParser.from_schema({
  python_version: '3.15',
  arguments: {
    command: {
      required: true,
      subcommands: {
        heir: { arguments: { '-f, -foo': { action: 'boolean_optional' }, '-g': { requires: ['foo', '-nofoo'] } } },
        older: { python_version: '3.14', arguments: { '-f, -foo': {} } },
      },
    },
  },
});
same<{ command: 'heir'; foo: boolean | undefined; g: Text } | { command: 'older'; f: Text }>()(
  {} as Infer<typeof versions>,
);
const newer: TypedParser<{ python_version: '3.15' }> = new ArgumentParser({ python_version: '3.15' });
newer.add_argument('-f', '-foo');
same<{ foo: Text }>()(newer.parse_args());
ArgumentParser.from_schema({
  prog: 'p',
  // @ts-expect-error
  python_version: '3.13',
});

ArgumentParser.from_schema({
  groups: { input: { title: 'input', required: true } },
  arguments: { '--x': { group: 'input' }, '--y': {}, '--z': { requires: [['--x', 'y']] } },
});
// @ts-expect-error an alternative that matches no argument
ArgumentParser.from_schema({ arguments: { '--x': {}, '--z': { requires: [['--x', '--nope']] } } });
new ArgumentParser().add_argument_group({ required: true }).add_argument('--z', { requires: [['--x', '--y']] });

import type { Readable, Writable } from 'node:stream';
import argparse, {
  Action,
  type ActionOptions,
  ArgumentParser,
  type Arguments,
  BooleanOptionalAction,
  type CommandSchema,
  FileType,
  type Infer,
  type Namespace,
  type ParserOptions,
  REMAINDER,
  type Schema,
  SUPPRESS,
} from 'argparse-typed';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { same } from './same.js';

type Text = string | undefined;

// The check itself can fail.
// @ts-expect-error
same<{ a: string }>()({ a: 1 });
// @ts-expect-error
same<{ a: string }>()(JSON.parse(''));

// Dests
same<{
  dry_run: Text;
  x: Text;
  long: Text;
  first: Text;
  'in-file': string;
  other: Text;
  one_dash: Text;
  tight: Text;
  late: Text;
  a__b: Text;
}>()(
  ArgumentParser.from_schema({
    arguments: {
      '--dry-run': {},
      '-x, -y': {},
      '-l, --long': {},
      '--first, --second, -f': {},
      'in-file': {},
      '--named': { dest: 'other' },
      '-one-dash': {},
      '-t,--tight': {},
      '-a, -b, --late, --later': {},
      '--a--b': {},
      '--gone': { dest: SUPPRESS, action: 'help' },
    },
  }).parse_args(),
);
same<{ plus: Text; s: Text; '-minus': string }>()(
  ArgumentParser.from_schema({
    prefix_chars: '+/',
    arguments: { '+p, ++plus': {}, '/s': {}, '-minus': {} },
  }).parse_args(),
);
same<{ verbose: Text; file: string }>()(
  ArgumentParser.from_schema({
    arguments: [
      [['-v', '--verbose'], {}],
      ['file', {}],
    ],
  }).parse_args(),
);

// Actions
same<{
  yes: boolean;
  no: boolean;
  level: 42 | undefined;
  count: number | undefined;
  zero: number;
  tag: string[] | undefined;
  seeded: number[];
  more: string[] | undefined;
  consts: 'a'[] | undefined;
  color: boolean | undefined;
  cache: boolean;
  rows: [number, number][] | undefined;
}>()(
  ArgumentParser.from_schema({
    arguments: {
      '--yes': { action: 'store_true' },
      '--no': { action: 'store_false' },
      '--level': { action: 'store_const', const: 42 },
      '--count': { action: 'count' },
      '--zero': { action: 'count', default: 0 },
      '--tag': { action: 'append' },
      '--seeded': { action: 'append', type: 'int', default: [] },
      '--more': { action: 'extend', nargs: '+' },
      '--consts': { action: 'append_const', const: 'a' },
      '--color': { action: BooleanOptionalAction },
      '--cache': { action: 'boolean_optional', default: true },
      '--rows': { action: 'append', nargs: 2, type: 'float' },
      '--version': { action: 'version', version: '1' },
    },
  }).parse_args(),
);

// nargs, defaults, required and choices
same<{
  pair: [string, string];
  maybe: Text;
  filled: number;
  any: string[];
  rest: string[];
  port: number;
  text_default: number;
  must: bigint;
  mode: 'fast' | 'slow';
  size: 1 | 2 | undefined;
  outside: 'a' | 'b' | 'none';
  keys: 'x' | 'y' | undefined;
  bare: number | undefined;
  full: string;
  nothing: Text;
  list: string[];
  hidden?: number;
}>()(
  ArgumentParser.from_schema({
    arguments: {
      pair: { nargs: 2 },
      maybe: { nargs: '?' },
      filled: { nargs: '?', type: 'int', default: '3' },
      any: { nargs: '*' },
      rest: { nargs: REMAINDER },
      '--port': { type: 'int', default: 80 },
      '--text-default': { type: 'float', default: '1.5' },
      '--must': { type: 'bigint', required: true },
      '--mode': { choices: ['fast', 'slow'], default: 'fast' },
      '--size': { type: 'int', choices: [1, 2] },
      '--outside': { choices: ['a', 'b'], default: 'none' },
      '--keys': { choices: { x: 1, y: 2 } },
      '--bare': { nargs: '?', type: 'int', default: 1 },
      '--full': { nargs: '?', const: 'c', default: 'd' },
      '--nothing': { default: null },
      '--list': { nargs: '+', default: ['a'] },
      '--hidden': { type: 'int', default: SUPPRESS },
    },
  }).parse_args(),
);
same<{ b: number; a?: string; c?: boolean }>()(
  ArgumentParser.from_schema({
    argument_default: SUPPRESS,
    arguments: { '-a': {}, '-b': { type: 'int', default: 1 }, '-c': { action: 'store_true' } },
  }).parse_args(),
);

// Shared dests and `defaults`
same<{ format: 'json' | 'csv' | 'text'; items: (string | 0)[] | undefined; jobs: number; extra: true }>()(
  ArgumentParser.from_schema({
    arguments: {
      '--json': { action: 'store_const', const: 'json', dest: 'format' },
      '--csv': { action: 'store_const', const: 'csv', dest: 'format' },
      '--item': { action: 'append', dest: 'items' },
      '--zero': { action: 'append_const', const: 0, dest: 'items' },
      '--jobs': { type: 'int' },
    },
    defaults: { format: 'text', jobs: '4', extra: true },
  }).parse_args(),
);

// Converters and custom actions
class Pairs extends Action<Map<string, string>> {
  constructor(options: ActionOptions & { separator?: string }) {
    super(options);
  }
  override call(parser: ArgumentParser, namespace: Namespace, values: string): void {
    namespace[this.dest] = new Map([[values, parser.prog]]);
  }
}
class Undeclared extends Action {}

same<{
  length: number;
  url: URL;
  number: number;
  big: bigint;
  zod: number;
  valibot: Date;
  ark: number;
  input: Readable;
  output: Writable;
  hex: number[];
  pairs: Map<string, string> | undefined;
  named: Map<string, string>;
  unknown: unknown;
}>()(
  ArgumentParser.from_schema({
    types: { hex: (text) => Number.parseInt(text, 16) },
    actions: { pairs: Pairs },
    arguments: {
      length: { type: (text) => text.length },
      url: { type: URL },
      number: { type: Number },
      big: { type: BigInt },
      zod: { type: z.coerce.number() },
      valibot: {
        type: v.pipe(
          v.string(),
          v.transform((text) => new Date(text)),
        ),
      },
      ark: { type: type('string.integer.parse') },
      input: { type: new FileType() },
      output: { type: new FileType('w') },
      hex: { type: 'hex', nargs: '+' },
      '--pairs': { action: Pairs, separator: '=' },
      named: { action: 'pairs' },
      '--unknown': { action: Undeclared },
    },
  }).parse_args(),
);

// Subcommands
const backup = ArgumentParser.from_schema({
  groups: { output: { title: 'output' }, format: { exclusive: true, group: 'output' } },
  arguments: {
    '--json': { action: 'store_true', group: 'format' },
    command: {
      required: true,
      subcommands: {
        create: {
          aliases: ['c'],
          help: 'make an archive',
          arguments: { paths: { nargs: '+', type: (path) => path.length } },
        },
        prune: { arguments: { '--json': { type: 'int', required: true } }, defaults: { dry: false } },
        remote: { arguments: { verb: { subcommands: { add: { arguments: { url: {} } }, list: {} } } } },
      },
    },
  },
});
same<
  | { json: boolean; command: 'create' | 'c'; paths: number[] }
  | { json: number; command: 'prune'; dry: false }
  | { json: boolean; command: 'remote'; verb: 'add'; url: string }
  | { json: boolean; command: 'remote'; verb: 'list' }
  | { json: boolean; command: 'remote'; verb: undefined }
>()(backup.parse_args());
same<Infer<typeof backup>>()(backup.parse_known_args()[0]);
same<ReturnType<typeof backup.parse_args>>()(backup.parse_intermixed_args());
const tried = backup.try_parse_args([]);
if (tried.ok && tried.args.command === 'prune') same<number>()(tried.args.json);
same<{ kind: 'a' } | { kind: 'b' }>()(
  ArgumentParser.from_schema({
    arguments: {
      _: {
        dest: SUPPRESS,
        required: true,
        subcommands: [
          ['a', { defaults: { kind: 'a' } }],
          ['b', { defaults: { kind: 'b' } }],
        ],
      },
    },
  }).parse_args(),
);

// Shared pieces
const logging = {
  '-v': { action: 'count', default: 0 },
  '--log': { choices: ['info', 'debug'], required: true },
  '--at': { nargs: 2, dest: 'place' },
} satisfies Arguments;
const status = { aliases: ['st'], arguments: { '--short': { action: 'store_true' } } } satisfies CommandSchema;
const base = ArgumentParser.from_schema({ add_help: false, arguments: { '--port': { type: 'int', default: 80 } } });
same<{
  port: number;
  v: number;
  log: 'info' | 'debug';
  place: [string, string] | undefined;
  command: 'status' | 'st';
  short: boolean;
}>()(
  ArgumentParser.from_schema({
    parents: [base],
    arguments: { ...logging, command: { required: true, subcommands: { status } } },
  }).parse_args(),
);
same<{ short: boolean }>()({} as Infer<typeof status>);

const child = { parents: [base], arguments: { '-z': {} } } satisfies CommandSchema;
const parents = [base, ArgumentParser.from_schema({ arguments: status.arguments })];
declare const sometimes: boolean;
same<{ port: number; z: Text }>()({} as Infer<typeof child>);
same<{ port: number; short: boolean }>()(ArgumentParser.from_schema({ parents }).parse_args());
same<{ a?: string; b: string[]; c: 'x' | 'y'; d?: number }>()(
  ArgumentParser.from_schema({
    arguments: {
      '-a': { default: argparse.SUPPRESS },
      b: { nargs: argparse.ZERO_OR_MORE },
      '-c': { type: 'str', choices: ['x', 'y'], default: 'x' },
      ...(sometimes ? { '-d': { type: 'int', default: 1 } } : {}),
    },
  }).parse_args(),
);
same<number>()(
  ArgumentParser.from_schema({
    parents: [new ArgumentParser()],
    arguments: { n: { type: 'int' }, c: { subcommands: { a: {} } } },
  }).parse_args().n,
);

// Subclasses, and schemas that are not known
class Loud extends ArgumentParser {
  constructor({ volume: _, ...options }: ParserOptions & { volume?: number } = {}) {
    super(options);
  }
  shout(): string {
    return this.parse_args().anything;
  }
}
Loud.from_schema({ volume: 1 });
const loud = Loud.from_schema({ volume: 11, arguments: { name: {} } });
same<string>()(loud.shout());
same<{ name: string }>()(loud.parse_args());
same<{ name: string }>()({} as Infer<typeof loud>);
export const ordinary: ArgumentParser[] = [backup, loud];
ArgumentParser.from_schema(JSON.parse('{}')).parse_args().anything;
ArgumentParser.from_schema(backup.to_schema() satisfies Schema).parse_args().anything;

// Parts that depend on a condition, and values of which nothing is known
same<{ x: number | boolean | undefined }>()(
  ArgumentParser.from_schema({
    arguments: { '--x': sometimes ? { type: 'int' } : { action: 'store_true' } },
  }).parse_args(),
);
same<{ extra?: 1 | undefined }>()(
  ArgumentParser.from_schema({ defaults: { ...(sometimes ? { extra: 1 } : {}) } }).parse_args(),
);
same<{ command: 'a' } | { command: undefined }>()(
  ArgumentParser.from_schema({
    arguments: { ...(sometimes ? { command: { required: true, subcommands: { a: {} } } } : {}) },
  }).parse_args(),
);
same<{ parsed: 1 | 2 }>()(
  ArgumentParser.from_schema({ arguments: { parsed: { type: JSON.parse, choices: [1, 2] } } }).parse_args(),
);
ArgumentParser.from_schema({ arguments: { '--x': JSON.parse('{}') } }).parse_args().any_dest;

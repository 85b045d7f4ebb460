// Files as users write them, and command lines with what they must give. `run` and generated programs share these.
import { expect } from 'vitest';

const TYPES = `
export const LEVELS = ['low', 'high'] as const;
export type Level = (typeof LEVELS)[number];
export enum Color { Red = 'red', Green = 'green' }
export const enum Priority { Low, High = 10, Top }
export interface Common {
  /** Print 100% of it. */
  verbose?: boolean;
}`;

const TASKS = `#!/usr/bin/env node
/*! Copyright 2026 Example. MIT licence. */
/** Chores, for 名前 😀. */
import { Color, type Common, type Level, Priority } from './shared types/index.js';

export { list as listAll } from './more.js';
/** Tend the tables. */
export * as db from './more.js';
export const VERSION = '1.0';
export class Helper {}

const show = (...values: unknown[]) =>
  JSON.stringify(values, (_, value) => (typeof value === 'bigint' ? value + 'n' : value === undefined ? '?' : value));

interface CopyOptions extends Common {
  dryRun?: boolean;
  /** how hard to try */
  level?: Level;
}

/**
 * Copy a file.
 * @param source where from
 */
export async function copyFile(source: string, count = 1, { dryRun = false, level = 'low', ...rest }: CopyOptions = {}) {
  return show(source, count, dryRun, level, rest);
}

export const paint = (color: Color = Color.Green, priority = Priority.High, ...more: Color[]) => show(color, priority, more);

export function scalars(size: number, big: bigint, url: URL, when?: Date, offset = -1.5, huge = -2n) {
  return show(size, big, url.host, when?.getTime(), offset, huge);
}

export function lists(
  files: readonly [string, ...string[]],
  options: { tag?: string[]; port?: Array<number>; size?: [w: number, h: number]; pair?: [string, number]; env?: [string, Priority][] },
) {
  return show(files, options);
}

export function point(at: [string, number] = ['origin', 0], { ids = [1, 2], names = ['a'] } = {}) {
  return show(at, ids, names);
}

const computed = () => Math.min(7, 8);
export function own(urls: URL[] = [new URL('https://own.example')], { jobs = computed(), color = computed() > 0 }: { jobs?: number; color?: boolean } = {}) {
  return show(urls.map(({ host }) => host), jobs, color);
}

export function demand(options: { token: string; force: boolean; mode: 'auto' | 1 | false | undefined }) {
  return show(options);
}

const DEFAULTS = { retries: 3, quiet: false, proxy: null };
export function merged(options: { retries: number; quiet: boolean; proxy: string | null } = DEFAULTS) {
  return show(options.retries, options.quiet, options.proxy);
}

export function whole(options: { jobs?: number; name?: string } = { jobs: computed() }) {
  return show(options);
}

export function over(value: string): string;
export function over(value: string, times: 1 | 2): string;
export function over(value: string, times?: 1 | 2) {
  return show(value, times);
}

export function toggle(on: boolean, { noCache = true }: { noCache?: boolean } = {}) {
  return show(on, noCache);
}

export async function* count(this: void, upTo = 2) {
  for (let each = 1; each <= upTo; each++) yield each;
}

/** @internal */
export function helper(callback: () => void) {
  callback();
}
`;

const MORE = `
import { CommandError } from 'argparse-typed/dispatch';

/** List the tables: 'it' "said" \\ \`\${x}\` *\\/ */
export const list = function () {
  return ['users', 'orders'];
};

export function drop(table: string) {
  throw new CommandError(table + ' is in use', 3);
}`;

const LEGACY = `'use strict';
/**
 * @typedef {object} Options
 * @property {'a'|'b'} [kind] which one
 */

/**
 * @param {number} size
 * @param {Options} [options]
 */
function grow(size, options = {}) {
  return [size + 1, options.kind];
}

module.exports = { grow, twice(size = 1) { return this.grow(size * 2); } };
`;

const WIDE = `
import type { Jobs } from '@/jobs.js';

interface Options {
  define?: Record<string, number>;
  tag?: string | string[];
  open?: boolean | string;
  cache?: string | false;
  jobs?: Jobs;
  size?: \`\${number}px\`;
  match?: RegExp;
  /** @short k @env WIDE_KEY */
  token?: string;
  /** Not the variable PATH. */
  path?: string;
  signal?: AbortSignal;
  done: (() => void) | undefined;
}

export function build({ match, ...options }: Options, report?: () => void, cores: Jobs = 4) {
  return JSON.stringify([options, match?.source, report, cores]);
}

export const need = (options: { out: string | false }) => JSON.stringify([options]);

export namespace db.users {
  export const add = (name: string) => 'added ' + name;
}
export namespace db.users {
  /** @deprecated use add */
  export const create = (name: string) => 'created ' + name;
}
export namespace db {
  export const size = () => 2;
}`;

/** What the programs find in their environment. */
export const VARIABLES = { WIDE_KEY: 'k1' };

export const FILES = {
  'app/tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'app/src/jobs.ts': "export type Jobs = number | 'auto';",
  'app/wide.ts': WIDE,
  'my tasks/shared types/index.ts': TYPES,
  'my tasks/tasks.ts': TASKS.replaceAll('\n', '\r\n'),
  'my tasks/more.ts': `\ufeff${MORE}`,
  'legacy.cjs': LEGACY,
  'lone.ts': '// Greets.\n\n/** @param name who */\nexport default (name = "world") => "Hello " + name;',
  'single.cjs': 'module.exports = function (times = 2) { return times * 2; };',
};

const printed = (...values) => ({ status: 0, stdout: `${JSON.stringify(values)}\n`, stderr: '' });
const lines = (stdout) => ({ status: 0, stdout, stderr: '' });
const refused = (message, status = 2) => ({ status, stdout: '', stderr: message });

const COPY_HELP = `usage: tasks copy-file [-h] [-v] [-d] [-l {low,high}] source [count]

Copy a file.

positional arguments:
  source                where from
  count                 (default: 1)

options:
  -h, --help            show this help message and exit
  -v, --verbose         Print 100% of it.
  -d, --dry-run         (default: False)
  -l, --level {low,high}
                        how hard to try (default: low)
`;

const DB_HELP = `usage: tasks db [-h] {list,drop} ...

Tend the tables.

options:
  -h, --help   show this help message and exit

commands:
  {list,drop}
    list       List the tables: 'it' "said" \\ \`\${x}\` *\\/
    drop
`;

/** By file: the command line, and the answer. Of stderr, only the message that ends it is given. */
export const ANSWERS = {
  'my tasks/tasks.ts': [
    ['copy-file notes.txt 2 --dry-run --level high', printed('notes.txt', 2, true, 'high', {})],
    ['copy-file -v -- -x', printed('-x', 1, false, 'low', { verbose: true })],
    ['copy-file -h', lines(COPY_HELP)],
    ['copy-file', refused('the following arguments are required: source')],
    ['paint', printed('green', 10, [])],
    ['paint red Top green red', printed('red', 11, ['green', 'red'])],
    ['paint red 10', refused("argument {Low,High,Top}: invalid choice: '10' (choose from 'Low', 'High', 'Top')")],
    [
      'scalars 1e3 9007199254740993 https://a.example/x',
      printed(1000, '9007199254740993n', 'a.example', '?', -1.5, '-2n'),
    ],
    ['scalars 1 2 https://a.example 1970-01-02 -3 4', printed(1, '2n', 'a.example', 86400000, -3, '4n')],
    ['lists a', printed(['a'], {})],
    [
      'lists a b --tag x y --tag z --port 1 --size 2 3 --pair k 4 --env A Low --env B Top',
      printed(['a', 'b'], {
        tag: ['x', 'y', 'z'],
        port: [1],
        size: [2, 3],
        pair: ['k', 4],
        env: [
          ['A', 0],
          ['B', 11],
        ],
      }),
    ],
    ['lists a --pair k v', refused("argument --pair: invalid number value: 'v'")],
    ['point', printed(['origin', 0], [1, 2], ['a'])],
    ['point p 1 --ids 5 --names b --names c', printed(['p', 1], [5], ['b', 'c'])],
    ['point p', refused('argument at: expected 2 arguments')],
    ['own', printed(['own.example'], 7, true)],
    ['own https://b.example -j 2 --no-color', printed(['b.example'], 2, false)],
    ['demand', refused('the following arguments are required: -t/--token, -f/--force/--no-force')],
    ['demand -t x --no-force -m 1', printed({ token: 'x', force: false, mode: 1 })],
    ['merged --quiet', printed(3, true, null)],
    ['whole', printed({ jobs: 7 })],
    ['whole -n x', printed({ name: 'x' })],
    ['over a 2', printed('a', 2)],
    ['toggle yes --no-cache off', printed(true, false)],
    ['count', lines('1\n2\n')],
    ['list-all', lines('users\norders\n')],
    ['db -h', lines(DB_HELP)],
    ["paint red '", refused(`argument {Low,High,Top}: invalid choice: "'" (choose from 'Low', 'High', 'Top')`)],
    [
      'scalars 9007199254740993',
      refused("argument size: invalid int value: '9007199254740993' (beyond 2^53, the largest size held exactly)"),
    ],
    ['db drop users', refused('users is in use', 3)],
  ],
  'app/wide.ts': [
    ['build', printed({ token: 'k1' }, null, null, 4)],
    [
      'build --define a=1 --define b=2 --tag x --no-cache auto --open --jobs 2 --size 1px --match a+ -k k2',
      printed(
        { define: { a: 1, b: 2 }, tag: ['x'], open: true, cache: false, jobs: 2, size: '1px', token: 'k2' },
        'a+',
        null,
        'auto',
      ),
    ],
    ['build --jobs x', refused("argument -j/--jobs: invalid number or 'auto' value: 'x'")],
    ['build --define x', refused("argument -d/--define: invalid KEY=VALUE value: 'x'")],
    ['need', refused('one of the arguments --out --no-out is required', 2)],
    ['db size', lines('2\n')],
    ['db users add a', lines('added a\n')],
    ['db users create a', { ...lines('created a\n'), stderr: expect.stringMatching(/deprecated.*use add\n$/) }],
  ],
  'legacy.cjs': [
    ['grow 1 --kind b', lines('2\nb\n')],
    ['twice 4', lines('9\n')],
  ],
  'lone.ts': [
    ['Ada', lines('Hello Ada\n')],
    [
      '-h',
      lines(`usage: lone [-h] [name]

Greets.

positional arguments:
  name        who (default: world)

options:
  -h, --help  show this help message and exit
`),
    ],
  ],
  'single.cjs': [['21', lines('42\n')]],
};

import { ArgumentParser, type TypedParser } from 'argparse-typed';
import {
  type Commands,
  command,
  group,
  type HandleOptions,
  type Handlers,
  handle,
  number,
  type RunOptions,
  run,
} from 'argparse-typed/dispatch';
import { type } from 'arktype';
import { z } from 'zod';
import { same } from './same.js';

const size = async (text: string) => text.length;

// handle
const parser = ArgumentParser.from_schema({
  arguments: {
    '-v': { action: 'count', default: 0 },
    command: {
      required: true,
      subcommands: {
        deploy: { aliases: ['up'], arguments: { size: { type: size } } },
        db: { arguments: { task: { required: true, subcommands: { seed: { arguments: { file: {} } }, drop: {} } } } },
      },
    },
  },
});
await handle(parser, {
  deploy: (args) => same<{ v: number; command: 'deploy' | 'up'; size: number }>()(args),
  db: {
    seed: (args) => same<{ v: number; command: 'db'; task: 'seed'; file: string }>()(args),
    drop: (args) => same<{ v: number; command: 'db'; task: 'drop' }>()(args),
  },
});
const handlers: Handlers<typeof parser> = { deploy() {}, db: ({ task }) => same<'seed' | 'drop'>()(task) };
await handle(parser, handlers, { main: import.meta, wrap_errors: [RangeError] });
await handle(parser, (args) => same<'deploy' | 'up' | 'db'>()(args.command));
// @ts-expect-error: db is missing
await handle(parser, { deploy() {} });
// @ts-expect-error: drop is missing
await handle(parser, { deploy() {}, db: { seed() {} } });
// @ts-expect-error: misspelt
await handle(parser, { deploy() {}, db: { seed() {}, drop() {}, dorp() {} } });
// @ts-expect-error: an alias
await handle(parser, { deploy() {}, up() {}, db() {} });
// @ts-expect-error: deploy has no subcommands
await handle(parser, { deploy: {}, db() {} });
// @ts-expect-error: a value of another branch
await handle(parser, { deploy: ({ file }) => file, db() {} });
await handle(new ArgumentParser(), { any: { depth: (args) => args.whatever } });
const typed: TypedParser = new ArgumentParser();
typed.add_argument('--port', { type: 'int', default: 1 });
await handle(typed, { any: (args) => same<number>()(args.port) });

// Global options
const globals = { verbose: { action: 'count', default: 0 }, quiet: false, size: { type: size } } as const;
type Globals = { verbose: number; quiet: boolean; size: number | undefined };
const build = command({ globals, options: { quiet: 'no', jobs: { type: number, required: true } } }, (args) => {
  same<{ verbose: number; quiet: string; size: number | undefined; jobs: number }>()(args);
});
const copy = command({ positionals: { from: {} } }, ({ from }) => from);
build({ jobs: 1, verbose: 2 });
await run(
  {
    build,
    copy,
    plain: (args) => same<Globals>()(args),
    nested: { list: [copy, () => 1], inner: (args) => same<Globals>()(args) },
    db: group({ doc: 'd' }, { build, copy, inner: command({ globals }, (args) => same<Globals>()(args)) }),
  },
  { globals, setup: (made) => made.prog },
);
await run({ plain: ({ depth }) => same<number>()(depth) }, { globals: { depth: 1 } });
const apart = group({ name: 'db' }, [build, copy]);
await run([apart], { globals });
await run([apart]);
// @ts-expect-error: build needs verbose
await run({ build }, { globals: { quiet: false } });
// @ts-expect-error: no such global
await run({ plain: ({ loud }) => loud }, { globals });
// @ts-expect-error
await run([copy], { globals: { a: { type: 'itn' } } });
// @ts-expect-error: not a command
await run({ a: 1 });
// @ts-expect-error: nor is a function of two parameters
await run({ a: (_from: string, _to: string) => {} });
const tree: Commands = { copy, old: (args: { home: string }) => args.home };
const options: RunOptions = { prog: 'p' };
await run(tree, options);

// Async values
const later = command({ async: true, options: { n: { type: size, required: true } } }, (args) => {
  same<{ n: number }>()(args);
  return 'done';
});
same<Promise<string>>()(later({ n: 1 }));
command({ options: { n: { type: size, required: true } } }, (args) => same<{ n: Promise<number> }>()(args));

// The options that CPython lacks
command(
  {
    options: {
      fast: { type: 'bool', default: true, show_default: false },
      key: { secret: true, requires: ['fast'], conflicts: ['--flags'] },
      flags: { default: ['-g'], allow_dash_values: true },
    },
  },
  (args) => same<{ fast: boolean; key: string | undefined; flags: string[] }>()(args),
);

// Object schemas
const zod = z.object({
  host: z.string().transform((text) => new URL(text)),
  port: z.int().default(80),
  tag: z.string().optional(),
});
const serve = command({ positionals: { root: '.' }, options: zod }, (args) => {
  same<{ root: string; host: URL; port: number; tag?: string | undefined }>()(args);
});
serve({ host: 'h' });
// @ts-expect-error: a call takes the input
serve({ host: new URL('a:b') });
// @ts-expect-error: host has no default
serve({ port: 1 });
command({ options: type({ host: 'string.url.parse', port: 'number = 80' }) }, (args) => {
  same<{ host: URL; port: number }>()(args);
});
// @ts-expect-error: not an object
command({ options: z.string() }, () => {});

// Short flags
command(
  { options: { force: { short: 'f', default: false }, out: { short: 'o' }, n: { short: false, default: 1 } } },
  (args) => same<{ force: boolean; out: string | undefined; n: number }>()(args),
);
await run((args) => same<{ loud: boolean }>()(args), { globals: { loud: { short: 'L', default: false } } });
// @ts-expect-error: a key is a bare name
command({ options: { '-f, --force': false } }, () => {});
// @ts-expect-error: also among the globals
await run([], { globals: { '--force': { default: false } } });
// @ts-expect-error: no dash
command({ options: { force: { short: '-f' } } }, () => {});
// @ts-expect-error: true chooses nothing
command({ options: { force: { short: true } } }, () => {});
// @ts-expect-error: a positional has none
command({ positionals: { file: { short: 'f' } } }, () => {});
// @ts-expect-error: other options are still checked
command({ options: { force: { short: 'f', hlep: '' } } }, () => {});

// passthrough, and how commands are listed
const test = command(
  {
    heading: 'Daily',
    deprecated: 'use check',
    hidden: true,
    positionals: { rest: { passthrough: true } },
    options: { old: { deprecated: 'use --new' } },
  },
  (args) => same<{ rest: string[]; old: string | undefined }>()(args),
);
test();
group({ heading: 'Rare', deprecated: true, hidden: false }, [test]);

// around
await run([copy], { globals, style: 'node', around: (args, next) => [same<Globals>()(args), same<unknown>()(next())] });
await run([copy], { around: (args) => same<Record<string, unknown>>()(args) });
// @ts-expect-error: no such global
await run([copy], { globals, around: ({ loud }) => loud });
await handle(parser, handlers, {
  around: (args) => [same<number>()(args.v), args.command === 'deploy' && same<number>()(args.size)],
});
// @ts-expect-error: a value of one branch only
await handle(parser, handlers, { around: ({ file }) => file });
declare const shared: HandleOptions;
await handle(parser, handlers, shared);
await run([copy], { ...shared, globals });

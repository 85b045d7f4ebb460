import { ArgumentParser, ArgumentTypeError } from 'argparse-typed';
import { add_commands, CommandError, command, handle } from 'argparse-typed/dispatch';
import { env, source_of } from 'argparse-typed/sources';
import { expect, test, vi } from 'vitest';
import { outcomeOf } from './outcome.js';

const size = async (text) => (text === 'bad' ? Promise.reject(new ArgumentTypeError('no size')) : text.length);

const schema = {
  prog: 'app',
  sources: [env({ environment: { HOME_DIR: '/h' } })],
  arguments: {
    '--home-dir': {},
    command: {
      default: 'status',
      subcommands: {
        status: {},
        deploy: { aliases: ['up'], arguments: { size: { type: size } } },
        db: { aliases: ['d'], arguments: { task: { subcommands: { seed: { aliases: ['s'] }, drop: {} } } } },
      },
    },
  },
};
const handlers = { status: () => 'fine', deploy: (args) => args, db: { seed: () => ['a', 'b'], drop: () => 'gone' } };

const handled = (line, given = handlers, options = {}) =>
  outcomeOf(line, ({ io, argv }) => handle(ArgumentParser.from_schema({ ...schema, io }), given, { argv, ...options }));

test.each([
  ['', 'fine\n'],
  ['up abc', '{"home_dir":"/h","command":"up","size":3}\n'],
  ['d s', 'a\nb\n'],
  ['db drop', 'gone\n'],
])('%j goes to the handler of its main name', async (line, stdout) => {
  expect(await handled(line)).toEqual({ stdout, stderr: '', status: undefined });
});

test('a function serves all that is below it', async () => {
  const db = ({ task }) => `db ${task}`;
  expect((await handled('db drop', { ...handlers, db })).stdout).toBe('db drop\n');
  expect((await handled('db', { ...handlers, db })).stdout).toBe('db undefined\n');
  expect((await handled('db', ({ command }) => command)).stdout).toBe('db\n');
});

test('usage errors', async () => {
  expect(await handled('db')).toMatchObject({
    status: 2,
    stderr: 'usage: app db [-h] {seed,s,drop} ...\napp db: error: a command is required\n',
  });
  expect((await handled('up bad')).stderr).toMatch('app deploy: error: argument size: no size\n');
});

test('results and errors are reported as by run', async () => {
  const failing = (error) => ({ ...handlers, status: () => Promise.reject(error) });
  expect(await handled('', failing(new CommandError('busy', 3)))).toEqual({
    stdout: '',
    stderr: 'app: error: busy\n',
    status: 3,
  });
  expect((await handled('', failing(new RangeError('far')), { wrap_errors: [RangeError] })).status).toBe(1);
  await expect(handled('', failing(new RangeError('far')))).rejects.toThrow('far');
  expect((await handled('db seed', handlers, { raw_output: true })).stdout).toBe('ab');
  expect((await handled('', handlers, { main: { url: 'file:///other.js' } })).stdout).toBe('');
  await expect(handled('', handlers, { prog: 'x' })).rejects.toThrow("handle: unknown option 'prog'");
});

test('a handler keeps its object, and the result its origins', async () => {
  const own = {
    ...handlers,
    status(args) {
      return [source_of(args, 'home_dir').source, this.db.drop()];
    },
  };
  expect((await handled('', own)).stdout).toBe('env\ngone\n');
});

test.each([
  ['', { status() {} }, "handle: no handler for 'deploy', 'db'"],
  ['', { ...handlers, delpoy() {} }, "handle: 'delpoy' is no subcommand, maybe you meant 'deploy'?"],
  ['', { ...handlers, up() {} }, "handle: 'up' is an alias; its handler goes under 'deploy'"],
  ['', { ...handlers, deploy: undefined }, 'handle: deploy: expected a function, not None'],
  ['', { ...handlers, status: { now() {} } }, 'handle: status: there are no subcommands'],
  ['db seed', { ...handlers, db: { seed() {} } }, "handle: db: no handler for 'drop'"],
  ['', null, 'handle: expected a function or an object of handlers, not None'],
])('on %j, wrong handlers are refused: %#', async (line, given, message) => {
  await expect(handled(line, given)).rejects.toThrow(message);
});

test('lazy subcommands stay lazy', async () => {
  const build = vi.fn(() => ({}));
  const subcommands = { quick: {}, slow: Object.defineProperty({}, 'arguments', { enumerable: true, get: build }) };
  const parser = ArgumentParser.from_schema({ arguments: { command: { subcommands } } });
  const quick = vi.fn();
  await handle(parser, { quick, slow() {} }, { argv: ['quick'] });
  expect([quick.mock.calls, build.mock.calls]).toEqual([[[{ command: 'quick' }]], []]);
});

test.each([
  ['o', 'by hand'],
  ['new abc', '3'],
  ['tools own', 'own'],
])('a hand-built parser without a dest, beside added commands: %s', async (line, expected) => {
  const { stdout } = await outcomeOf(line, ({ io, argv }) => {
    const parser = new ArgumentParser({ io });
    parser.add_subparsers().add_parser('old', { aliases: ['o'] });
    const added = command({ async: true, positionals: { size: { type: size } } }, (args) => args.size);
    add_commands(parser, { new: added, tools: { own: () => 'own' } });
    return handle(parser, { old: () => 'by hand' }, { argv });
  });
  expect(stdout).toBe(`${expected}\n`);
});

import { ArgumentParser } from 'argparse-typed';
import { CommandError, command, handle, lazy } from 'argparse-typed/dispatch';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { echo, outcome, outcomeOf, output } from './outcome.js';

test('it gets the values, and gives the result', async () => {
  const around = ({ loud }, next) => (loud ? next().toUpperCase() : next());
  expect(await output({ hi: () => 'hi' }, 'hi --loud', { globals: { loud: false }, around })).toBe('HI\n');
});

test('the handler runs only if next is called', async () => {
  const hi = vi.fn();
  expect(await output({ hi }, 'hi', { around: () => 'skipped' })).toBe('skipped\n');
  expect(hi).not.toHaveBeenCalled();
});

test("its errors are handled as a handler's, and it can catch the handler's", async () => {
  const fail = command({ wrap_errors: [RangeError] }, async () => {
    throw new RangeError('too far');
  });
  expect(await outcome(fail, '', { around: (_, next) => next() })).toMatchObject({ status: 1 });
  const around = (_, next) => next().catch(({ message }) => Promise.reject(new CommandError(`db: ${message}`, 3)));
  expect(await outcome(fail, '', { around })).toMatchObject({ status: 3, stderr: 'prog: error: db: too far\n' });
  await expect(outcome(fail, '', { around: () => Promise.reject(new Error('bug')) })).rejects.toThrow('bug');
  await expect(outcome(fail, '', { around: 1 })).rejects.toThrow('around must be a function');
});

function* rows() {
  yield 'a';
  yield 'b';
}

test.each([rows, lazy(async () => rows), () => ['a', 'b'], async () => ['a', 'b'], () => 'a\nb'])(
  'a generator stays open while the result is printed',
  async (list) => {
    async function* around(_, next) {
      yield 'open';
      yield next();
      yield 'close';
    }
    expect(await output({ list }, 'list', { around })).toBe('open\na\nb\nclose\n');
    expect(await output({ list }, 'list', { around: (_, next) => next() })).toBe('a\nb\n');
  },
);

test('a generator is closed when the handler fails', async () => {
  const close = vi.fn();
  function* list() {
    yield 'a';
    throw new CommandError('lost');
  }
  function* around(_, next) {
    try {
      yield next();
    } finally {
      close();
    }
  }
  expect(await outcome([list], 'list', { around })).toMatchObject({ stdout: 'a\n', status: 1 });
  expect(close).toHaveBeenCalledOnce();
});

test("it gets a schema's output, and is not called on a usage error", async () => {
  const around = vi.fn((args) => args);
  const serve = echo({ options: z.object({ port: z.int().min(1).default(80) }) });
  expect((await outcome(serve, '--port 0', { around })).status).toBe(2);
  expect(around).not.toHaveBeenCalled();
  expect(JSON.parse(await output(serve, '', { around, globals: { loud: false } }))).toEqual({ port: 80, loud: false });
});

test('handle takes it', async () => {
  const { stdout } = await outcomeOf('up', ({ io, argv }) => {
    const parser = ArgumentParser.from_schema({ io, arguments: { task: { subcommands: { up: {} } } } });
    return handle(parser, { up: () => 'done' }, { argv, around: ({ task }, next) => `${task}: ${next()}` });
  });
  expect(stdout).toBe('up: done\n');
});

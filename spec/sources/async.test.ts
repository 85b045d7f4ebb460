import { Action, ArgumentParser, ArgumentTypeError } from 'argparse-typed';
import { config_file, define_source, env, values } from 'argparse-typed/sources';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { enter } from '../support/tools.js';

const parse = async (args, sources, ...argv) => ({
  ...(await ArgumentParser.from_schema({ exit_on_error: false, sources, arguments: args }).parse_args_async(argv)),
});
const doubling = () => vi.fn(async (text) => Number(text) * 2);

test("a source's values are awaited, each converted once", async () => {
  const type = doubling();
  const args = {
    '--one': { type, choices: [2] },
    '--list': { type, nargs: '+' },
    '--each': { type, action: 'append' },
  };
  expect(await parse(args, [values({ one: 1, list: [2, 3], each: '4,5' })])).toEqual({
    one: 2,
    list: [4, 6],
    each: [8, 10],
  });
  expect(type).toHaveBeenCalledTimes(5);
});

test('an action runs once, and a list is not started over for each item', async () => {
  const calls = [];
  class Noting extends Action {
    call(_parser, _namespace, given) {
      calls.push(given.length);
    }
  }
  const type = doubling();
  const parser = ArgumentParser.from_schema({
    sources: [values({ x: Array.from({ length: 100 }, (_, index) => index) })],
    arguments: { '--x': { action: Noting, nargs: '+', type } },
  });
  const conversions = vi.spyOn(parser, '_get_value');
  await parser.parse_args_async([]);
  expect(calls).toEqual([100]);
  expect(type).toHaveBeenCalledTimes(100);
  // The spy is a hook around a promise, so it runs once to start each conversion and once to get its value.
  expect(conversions).toHaveBeenCalledTimes(200);
});

test("an async schema is offered the file's own values, and its refusal names the place", async () => {
  const args = { '--x': { nargs: '+', type: z.number().refine(async (x) => x < 5, 'too large') } };
  expect(await parse(args, [values({ x: [1, 2] })])).toEqual({ x: [1, 2] });
  await expect(parse(args, [values({ x: [1, 7] })])).rejects.toThrow(
    /^argument --x: invalid value '7': too large \(from key x in values\(\)\)$/,
  );
});

test('an empty variable that an async converter refuses is unset', async () => {
  const type = async (text) => text || Promise.reject(new ArgumentTypeError('empty'));
  expect(await parse({ '--x': { type } }, [env({ environment: { X: '' } }), values({ x: 'a' })])).toEqual({ x: 'a' });
});

test.each([
  [{}, {}, ['--config=a', 'up']],
  [{}, { CONFIG: 'a' }, ['up']],
  [{ default: 'a' }, {}, ['up']],
])("--config's own type is awaited before the file is read: %#", async (options, environment, argv) => {
  enter({ 'a.toml': 'size = 1\nup.port = 2' });
  const type = vi.fn(async (name) => `${name}.toml`);
  const check = vi.fn();
  const up = { arguments: { '--port': { type: doubling() } } };
  const args = { '--config': { ...options, type }, '--size': { type: doubling() }, command: { subcommands: { up } } };
  const sources = [
    define_source({ name: 'own', get() {}, check }),
    env({ environment }),
    config_file({ dest: 'config' }),
  ];
  expect(await parse(args, sources, ...argv)).toEqual({ config: 'a.toml', size: 2, command: 'up', port: 4 });
  expect(type).toHaveBeenCalledOnce();
  expect(check).toHaveBeenCalledTimes(2);
});

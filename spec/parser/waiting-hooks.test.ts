// A program's own synchronous code, in a parse that waits.
import { inspect } from 'node:util';
import { _SubParsersAction, Action, ArgumentParser, Namespace } from 'argparse-typed';
import { handle } from 'argparse-typed/dispatch';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fakeIo, parserWith } from '../support/tools.js';

const later = async (text) => text.length;

function withOverride(method, override, type = later) {
  class Tool extends ArgumentParser {}
  const calls = vi.fn();
  Tool.prototype[method] = function (...parameters) {
    calls();
    return override.call(this, (...own) => ArgumentParser.prototype[method].apply(this, own), ...parameters);
  };
  const { io, seen } = fakeIo();
  const parser = new Tool({ prog: 'prog', io, exit_on_error: false });
  parser.add_argument('x', { type });
  return { parser, calls, seen };
}

test.each([[undefined], [z.string()]])(
  'with no promise an override runs once, and catches nothing: %#',
  async (type) => {
    const caught = [];
    function override(stock, ...parameters) {
      try {
        return [...stock(...parameters)];
      } catch (error) {
        caught.push(error);
      }
    }
    const { parser, calls } = withOverride('parse_known_args', override, type ?? null);
    await parser.parse_args_async(['a']);
    await handle(parser, () => {}, { argv: ['a'] });
    expect([calls.mock.calls.length, caught]).toEqual([2, []]);
  },
);

test.each(['parse_args', 'parse_known_args'])(
  'an override of %s that passes the result on runs once',
  async (method) => {
    const { parser, calls } = withOverride(method, (stock, ...parameters) => stock(...parameters));
    expect(await parser.parse_args_async(['abc'])).toEqual(new Namespace({ x: 3 }));
    expect(calls).toHaveBeenCalledOnce();
  },
);

test.each([(args) => args.x, (args) => Object.keys(args).length + 2, (args) => Number(/\d/.exec(inspect(args)))])(
  'one that looks at the result sees the real one: %#',
  async (look) => {
    const seen = [];
    const { parser } = withOverride('parse_args', (stock, ...parameters) => {
      const args = stock(...parameters);
      seen.push(look(args));
      return args;
    });
    await parser.parse_args_async(['abc']);
    expect(seen).toEqual([3]);
  },
);

test('so does one that holds the namespace itself', async () => {
  const { parser } = withOverride('parse_known_args', (stock, argv) => {
    const own = new Namespace();
    const result = stock(argv, own);
    own.twice = own.x * 2;
    return result;
  });
  expect({ ...(await parser.parse_args_async(['abc'])) }).toEqual({ x: 3, twice: 6 });
});

test.each([() => 0, (parser) => parser.error('no good')])('no catch can hide the wait: %#', async (recover) => {
  const { parser, seen } = withOverride('_get_value', function (stock, ...parameters) {
    try {
      return stock(...parameters);
    } catch {
      return recover(this);
    }
  });
  expect([(await parser.parse_args_async(['abc'])).x, seen.stderr]).toEqual([3, '']);
});

test('what an abandoned run wrote to the namespace is undone', async () => {
  class Counting extends Action {
    call(parser, namespace) {
      namespace.calls = (namespace.calls ?? 0) + 1;
      (namespace.log ??= []).push('before');
      namespace[this.dest] = parser._get_value(this, 'four');
    }
  }
  class Noting extends _SubParsersAction {
    call(parser, namespace, values) {
      namespace.log.push('command');
      namespace.y = 'preset';
      try {
        super.call(parser, namespace, values);
      } catch {
        namespace.failed = true;
      }
    }
  }
  const parser = parserWith([['-c', { action: Counting, nargs: 0, type: later }]]);
  parser.add_subparsers({ action: Noting }).add_parser('go').add_argument('y', { type: later });
  expect({ ...(await parser.parse_args_async(['-cc', 'go', 'ab'])) }).toEqual({
    c: 4,
    calls: 2,
    log: ['before', 'before', 'command'],
    y: 2,
  });
});

test('of two faults it reports the one that parse_args does', async () => {
  const type = async () => Promise.reject(new RangeError());
  const parser = parserWith([['-x', { type }]], { helpful_errors: true, exit_on_error: false });
  await expect(parser.parse_args_async(['-x', 'a', '--nope'])).rejects.toThrow(
    "argument -x: invalid <lambda> value: 'a'",
  );
});

test("a refusal keeps its cause, and tells that one's reason", async () => {
  const failure = new TypeError('fetch failed', { cause: new Error('connect ECONNREFUSED') });
  const user = () => Promise.reject(failure);
  const errorOf = (secret) =>
    parserWith([['x', { type: user, secret }]], { exit_on_error: false })
      .parse_args_async(['ada'])
      .catch((error) => error);
  expect(await errorOf(false)).toMatchObject({
    message: "argument x: invalid user value: 'ada' (connect ECONNREFUSED)",
    cause: failure,
  });
  expect(await errorOf(true)).not.toHaveProperty('cause');
});

test('a hook that is run again gets its parameters as they were, and may keep the result', async () => {
  class Pair extends Action {
    call(parser, namespace, values) {
      namespace.pair = [values.shift(), parser._get_value(helper, values[0])];
    }
  }
  const { parser } = withOverride('parse_args', function (stock, ...parameters) {
    return (this.last = stock(...parameters));
  });
  const helper = parser.add_argument('--helper', { type: later });
  parser.add_argument('--pair', { action: Pair, nargs: 2 });
  const args = await parser.parse_args_async(['a', '--pair', 'k', 'abc']);
  expect(args.pair).toEqual(['k', 3]);
  expect(parser.last).toBe(args);
});

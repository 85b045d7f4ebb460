import { setTimeout as sleep } from 'node:timers/promises';
import { Action, ArgumentParser, ArgumentTypeError } from 'argparse-typed';
import fc from 'fast-check';
import * as valibot from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { cases } from '../../conformance/differential/cases.js';
import { build, io } from '../../conformance/differential/run.js';
import { fakeIo, parserWith, refusal } from '../support/tools.js';

async function length(text) {
  await sleep(1);
  if (text === 'bad') throw new ArgumentTypeError('no good');
  if (text === 'junk') throw new RangeError();
  if (text === 'boom') throw new Error('boom');
  return text.length;
}

const throwing = (calls, options) => parserWith(calls, { exit_on_error: false, ...options });

test('values, lists, constants and defaults are awaited, and choices apply to the results', async () => {
  const parser = throwing([
    ['-a', { type: length, choices: [1, 2] }],
    ['-b', { type: length, action: 'append', nargs: 2 }],
    ['-c', { type: length, nargs: '?', const: 'four' }],
    ['-d', { type: length, default: 'seven!!' }],
  ]);
  expect({ ...(await parser.parse_args_async(['-axx', '-b', 'x', 'xxx', '-c'])) }).toEqual({
    a: 2,
    b: [[1, 3]],
    c: 4,
    d: 7,
  });
  await expect(parser.parse_args_async(['-axxx'])).rejects.toThrow("invalid choice: '3' (choose from '1', '2')");
  expect(parser.parse_args([]).d).toBeInstanceOf(Promise);
});

test('refusals are usage errors, and other failures pass', async () => {
  const { io, seen } = fakeIo();
  const parser = parserWith([['x', { type: length, nargs: '+' }]], { io });
  await expect(parser.parse_args_async(['a', 'bad', 'boom'])).rejects.toThrow('exit 2');
  expect(seen.stderr).toBe('usage: prog [-h] x [x ...]\nprog: error: argument x: no good\n');
  await expect(parser.parse_args_async(['junk'])).rejects.toThrow('exit 2');
  expect(seen.stderr).toContain("invalid length value: 'junk'");
  await expect(parser.parse_args_async(['boom'])).rejects.toThrow('boom');
  await expect(parser.parse_args_async([1])).rejects.toThrow('must be a string');
});

test('Standard Schemas are awaited, and leave no rejection behind', async () => {
  const parser = throwing([
    ['-z', { type: z.string().transform(length).pipe(z.number().max(5, 'too long')) }],
    [
      '-v',
      {
        type: valibot.pipeAsync(
          valibot.string(),
          valibot.checkAsync(async (text) => text === 'ok', 'not ok'),
        ),
      },
    ],
  ]);
  expect({ ...(await parser.parse_args_async(['-zabc', '-vok'])) }).toEqual({ z: 3, v: 'ok' });
  await expect(parser.parse_args_async(['-zabcdef'])).rejects.toThrow("argument -z: invalid value 'abcdef': too long");
  await expect(parser.parse_args_async(['-vno'])).rejects.toThrow('not ok');
  await expect(parser.parse_args_async(['-zbad'])).rejects.toThrow('argument -z: no good');
  // Vitest fails the run if a rejection goes unhandled.
  await sleep(10);
});

test('a synchronous transform that throws is a usage error, not an async schema', () => {
  const parser = parserWith([['x', { type: z.string().transform((text) => new URL(text)) }]]);
  expect(refusal(parser, 'nope')).toBe("argument x: invalid zod value: 'nope'");
});

test('each converter and action runs once, in order, in subcommands too', async () => {
  const log = [];
  const type = (text) => {
    log.push(`convert ${text}`);
    return length(text);
  };
  class Logging extends Action {
    call(_parser, namespace, value) {
      log.push(`act ${value}`);
      namespace[this.dest] = value;
      // A parse of its own is an ordinary one.
      expect(parserWith([['x', { type: 'int' }]]).parse_args(['1']).x).toBe(1);
    }
  }
  const { io, seen } = fakeIo();
  const parser = parserWith([['-g', { type, action: Logging, global: true }]], { io });
  parser
    .add_subparsers()
    .add_parser('run', { deprecated: true })
    .add_argument('x', { type, action: Logging, nargs: '+' });
  expect({ ...(await parser.parse_args_async(['-ga', 'run', 'bb', 'ccc', '-gdddd'])) }).toEqual({ g: 4, x: [2, 3] });
  expect(log).toEqual(['convert a', 'act 1', 'convert bb', 'convert ccc', 'act 2,3', 'convert dddd', 'act 4']);
  expect(seen.stderr).toBe("prog: warning: command 'run' is deprecated\n");
});

test("a subclass's overrides take effect, and parses may overlap", async () => {
  class Tool extends ArgumentParser {
    parse_known_args(args, namespace) {
      const [result, extras] = super.parse_known_args(args, namespace);
      return [Object.assign(result, { extras }), []];
    }
    _get_value(action, text) {
      return super._get_value(action, text.trim());
    }
  }
  const parser = new Tool();
  parser.add_subparsers().add_parser('run').add_argument('x', { type: length });
  const results = await Promise.all([' a ', 'bb'].map((text) => parser.parse_args_async(['-q', 'run', text])));
  expect(results.map((args) => ({ ...args }))).toEqual([1, 2].map((x) => ({ x, extras: ['-q'] })));
});

test('on random parsers it answers as parse_args does with synchronous converters', async () => {
  async function answer(parse) {
    const written = [vi.spyOn(io.stdout, 'write'), vi.spyOn(io.stderr, 'write')];
    const result = await (async () => ({ ...(await parse()) }))().catch((error) => [error.status, error.message]);
    const output = written.map((spy) => spy.mock.calls.join(''));
    vi.restoreAllMocks();
    return [result, output];
  }
  let promises = 0;
  /** The case with a converter of ours on every argument that takes values. */
  function converting(testCase, waits) {
    function converterFor(type) {
      function convertNow(text) {
        if (text === 'baz') throw new ArgumentTypeError('no good');
        if (type !== 'int' && type !== 'float') return text;
        if (Number.isNaN(Number(text))) throw new RangeError();
        return Number(text);
      }
      // Messages and help name the converter, so the twins have one name.
      return function convert(text) {
        if (!waits) return convertNow(text);
        promises++;
        return Promise.resolve(text).then(convertNow);
      };
    }
    const takesValues = ({ call, kwargs }) =>
      call === 'add_argument' && ['store', 'append', 'extend'].includes(kwargs.action ?? 'store');
    const steps = testCase.steps.map((step) =>
      takesValues(step) ? { ...step, kwargs: { ...step.kwargs, type: converterFor(step.kwargs.type) } } : step,
    );
    return { ...testCase, steps };
  }
  const waited = { accepted: 0, refused: 0 };
  const agrees = fc.asyncProperty(cases, async (testCase) => {
    const [plain, awaiting] = [false, true].map((waits) => build(converting(testCase, waits)));
    fc.pre(plain.length === testCase.steps.length);
    for (const { on, argv } of testCase.checks.filter((check) => check.argv)) {
      promises = 0;
      const awaited = await answer(() => awaiting[on].parse_args_async(argv));
      expect(awaited).toEqual(await answer(() => plain[on].parse_args(argv)));
      if (promises > 0) waited[Array.isArray(awaited[0]) ? 'refused' : 'accepted']++;
    }
  });
  await fc.assert(agrees, { seed: 314, numRuns: 300 });
  expect(waited.accepted).toBeGreaterThan(100);
  expect(waited.refused).toBeGreaterThan(500);
});

test('a converter runs once for each string, even if strings repeat or it does not always wait', async () => {
  const calls = [];
  function box(text) {
    calls.push(text);
    return text === 'now' ? { text } : Promise.resolve({ text });
  }
  const texts = ['now', 'a', 'a', 'now', 'b', 'a'];
  const { x } = await throwing([['x', { type: box, nargs: '+' }]]).parse_args_async(texts);
  expect(calls).toEqual(texts);
  expect(x).toEqual(texts.map((text) => ({ text })));
  expect(new Set(x).size).toBe(texts.length);
});

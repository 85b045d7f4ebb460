import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { ArgumentParser } from 'argparse-typed';
import { add_commands, command, parse_and_run } from 'argparse-typed/dispatch';
import { env, source_of } from 'argparse-typed/sources';
import { type } from 'arktype';
import * as valibot from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { argsOf, echo, output, refusalOf } from './outcome.js';

describe.each([
  [
    'zod',
    z.object({
      host: z.string().describe('100% needed'),
      port: z.int().min(1).default(80),
      level: z.enum(['low', 'high']).default('low'),
      dryRun: z.boolean().default(false),
      color: z.boolean().default(true),
      weights: z.array(z.number()).default([1]),
      url: z
        .string()
        .transform((text) => new URL(text))
        .optional(),
    }),
  ],
  [
    'arktype',
    type({
      host: type('string').describe('100% needed'),
      port: 'number.integer >= 1 = 80',
      level: "'low' | 'high' = 'low'",
      dryRun: 'boolean = false',
      color: 'boolean = true',
      weights: type('number[]').default(() => [1]),
      'url?': 'string.url.parse',
    }),
  ],
])('%s', (_, options) => {
  const spec = { positionals: { file: 'f' }, options };
  const defaults = { file: 'f', port: 80, level: 'low', dryRun: false, color: true, weights: [1] };

  test('gives types and defaults', async () => {
    expect(await argsOf(spec, '--host h')).toEqual({ ...defaults, host: 'h' });
    expect(await argsOf(spec, 'g --host 1 -p 2 -l high -d --no-color -w 2 3 -w .5 -u http://a.example')).toEqual({
      file: 'g',
      host: '1',
      port: 2,
      level: 'high',
      dryRun: true,
      color: false,
      weights: [2, 3, 0.5],
      url: 'http://a.example/',
    });
  });

  test('gives help', async () => {
    const help = (await output(echo(spec), '-h')).replace(/\s+/g, ' ');
    expect(help).toMatch(/--host HOST 100% needed .*--port PORT \(default: 80\)/);
    expect(help).toMatch(/--level \{(low,high|high,low)\} \(default: low\)/);
  });

  test.each([
    ['', /^the following arguments are required: --host$/],
    ['--host h -p 1.5', /^argument -p\/--port: invalid int value: '1.5'$/],
    ['--host h -l mid', /^argument -l\/--level: invalid choice: 'mid'/],
    ['--host h -p 0', /^argument -p\/--port: .*(>=|at least )1/],
    ['--host h -u nope', /^argument -u\/--url: .*URL/],
  ])('refuses %j', async (line, message) => expect(await refusalOf([echo(spec)], `echo ${line}`)).toMatch(message));

  test('validates a direct call', () => {
    expect(echo(spec)({ host: 'h' })).toEqual({ ...defaults, host: 'h' });
    expect(() => echo(spec)()).toThrow('echo needs host');
    expect(() => echo(spec)({ host: 'h', port: 0 })).toThrow(/^echo: port: .*1/);
  });

  test('takes values from sources', async () => {
    const sources = [env({ environment: { HOST: 'h', PORT: '2', DRY_RUN: 'yes', COLOR: 'no', WEIGHTS: '3,4' } })];
    const told = command(spec, (args) => [args, source_of(args, 'port').source]);
    const [args, source] = (await output(told, '', { sources })).split('\n');
    expect([JSON.parse(args), source]).toEqual([
      { ...defaults, host: 'h', port: 2, dryRun: true, color: false, weights: [3, 4] },
      'env',
    ]);
  });
});

const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree).optional();
  },
});

test.each([
  [z.boolean(), '--no-x', false],
  [z.boolean().optional(), '', undefined],
  [z.int().nullable(), '', null],
  [z.int().nullable(), '-x 1', 1],
  [z.int().nullable().default(2), '', 2],
  [z.int().meta({ id: 'a/b' }), '-x 1', 1],
  [z.literal([1, 'a', true]), '-x 1', 1],
  [z.literal([1, 'a', true]), '-x true', true],
  [z.union([z.literal('auto'), z.number()]), '-x auto', 'auto'],
  [z.union([z.literal('auto'), z.number()]), '-x 2.5', 2.5],
  [z.array(z.boolean()), '-x yes no', [true, false]],
  [z.tuple([z.int(), z.int()]), '-x 1 2', [1, 2]],
  [z.tuple([z.string(), z.int()]), '-x ["a",2]', ['a', 2]],
  [z.record(z.string(), z.int()), '-x {"a":1}', { a: 1 }],
  [z.record(z.string(), z.any()), '-x {"12345678901234567891\\"":1e30}', { '12345678901234567891"': 1e30 }],
  [z.union([z.string(), z.number()]), '-x 1234567890123456789', '1234567890123456789'],
  [z.union([z.string(), z.array(z.string())]), '-x [a-z]*', '[a-z]*'],
  [z.union([z.string(), z.array(z.string())]), '-x ["a"]', ['a']],
  [z.array(Tree), '-x {"name":"a","children":[]}', [{ name: 'a', children: [] }]],
  [z.coerce.date(), '-x 2020-01-02', '2020-01-02T00:00:00.000Z'],
  [z.coerce.bigint(), '-x 1234567890123456789', '1234567890123456789'],
  [z.stringbool().default(true), '', true],
  [z.number().catch(1), '', 1],
])('a property of another kind: %#', async (x, line, expected) => {
  expect((await argsOf({ options: z.object({ x }) }, line)).x).toEqual(expected);
});

test.each([
  [z.record(z.string(), z.number()), '{"id":1234567890123456789}'],
  [z.tuple([z.string(), z.number()]), '["a",-1234567890123456789]'],
  [z.union([z.string(), z.array(z.number())]), '[1234567890123456789]'],
  [z.union([z.literal('auto'), z.number()]), '1234567890123456789'],
])('a whole number that would be rounded is refused: %#', async (x, text) => {
  expect(await refusalOf(echo({ options: z.object({ x }) }), ['-x', text])).toMatch('beyond 2^53');
});

test.each([
  [z.object({ x: z.url(), y: z.int() }), 'a:b'],
  [z.object({ x: z.string().transform((text) => new URL(text)), y: z.int() }), 'a:b'],
  [type({ x: 'string > 0', y: 'number' }), 'a:b'],
  [z.object({ x: z.string(), y: z.int() }), ''],
  [type({ x: 'string', y: 'number' }), ''],
])('an empty variable is unset if the schema would refuse it: %#', async (options, x) => {
  const sources = [env({ environment: { X: '' } }), env({ environment: { X: 'a:b' } })];
  expect(await argsOf({ options }, '-y 1', { sources })).toEqual({ x, y: 1 });
});

test('no part of secret JSON is shown', async () => {
  const options = z.object({ x: z.array(z.object({})).meta({ secret: true }) });
  expect(await refusalOf(echo({ options }), '-x {"id":1234567890123456789}')).toMatch(/: '\*\*\*' \(beyond/);
});

describe('the whole', () => {
  const range = z.object({ min: z.int(), max: z.int() });

  test('is refined, transformed and described', async () => {
    const ordered = range.refine(({ min, max }) => min <= max, 'min is above max').describe('Count up.');
    expect(await refusalOf(echo({ options: ordered }), '--min 2 --max 1')).toBe('min is above max');
    expect(await output([echo({ options: ordered })], '-h')).toMatch(/echo +Count up\./);
    const options = range.transform(({ min, max }) => ({ span: max - min }));
    expect(await argsOf({ options }, '--min 1 --max 4', { globals: { a: 1 } })).toEqual({ span: 3, a: 1 });
  });

  test('may be async, except under parse_and_run', async () => {
    const options = range.refine(async ({ min }) => min > 0, { path: ['min'], message: 'too low' });
    expect(await refusalOf(echo({ options }), '--min 0 --max 1')).toBe('argument --min: too low');
    expect(await echo({ options, async: true })({ min: 1, max: 2 })).toEqual({ min: 1, max: 2 });
    const parser = new ArgumentParser({ exit_on_error: false });
    add_commands(parser, { later: echo({ options }), now: echo({ options: range.refine(() => false, 'no') }) });
    expect(() => parse_and_run(parser, ['later', '--min=1', '--max=1'])).toThrow('the schema is async');
    expect(() => parse_and_run(parser, ['now', '--min=1', '--max=1'])).toThrow(
      expect.objectContaining({ name: 'ArgumentError', code: 'invalid_value', message: 'no' }),
    );
  });
});

test("metadata holds an argument's options", async () => {
  const token = z.string().refine((text) => text.length > 9, { error: ({ input }) => `${input} is short` });
  const options = z.object({
    token: token.default('0123456789').meta({ secret: true, requires: ['user'], env: 'API_KEY' }),
    user: z.string().optional(),
  });
  const sources = [env({ environment: { API_KEY: 'hunter2' } })];
  expect(await output(echo({ options }), '-h')).not.toMatch('0123');
  expect(await refusalOf(echo({ options }), '', { sources })).toMatch('not allowed without argument -u/--user');
  expect(await refusalOf([echo({ options })], 'echo -u a', { sources })).toBe(
    'argument -t/--token: *** is short (from environment variable API_KEY)',
  );
});

const complete = () => ['eu'];

test.each([
  z.object({ region: z.string().meta({ complete, metavar: 'R' }).optional() }),
  type({ 'region?': type('string').configure({ complete, metavar: 'R' }) }),
  type({ region: type('string').configure({ complete, metavar: 'R' }) }).pipe((values) => values),
])('metadata may hold a function: %#', (options) => {
  const parser = new ArgumentParser();
  add_commands(parser, [echo({ options })]);
  const action = parser._actions.at(-1).choices.echo._option_string_actions['--region'];
  expect([action.metavar, action.complete]).toEqual(['R', complete]);
});

test.each([
  [valibot.object({}), /this valibot schema does not offer Standard JSON Schema.*toStandardJsonSchema\(\)/],
  [mini.object({}), /zod 4\.2 or later.*zod\/mini in z\.toJSONSchema\(/],
  [z.record(z.string(), z.string()), 'the zod schema is a record'],
  [z.record(z.enum(['a']), z.unknown()), 'is a record'],
  [type({ '[string]': 'string' }), 'is a record'],
  [toStandardJsonSchema(valibot.record(valibot.string(), valibot.string())), 'is a record'],
  [z.string(), 'the zod schema must describe one object, not string'],
  [z.union([z.object({ a: z.int() }), z.object({ b: z.int() })]), 'must describe one object, not a union'],
])('a schema without keys is refused: %#', async (options, message) => {
  await expect(output(echo({ options }), '')).rejects.toThrow(message);
});

test('the wrappers that the refusals name work', async () => {
  const size = mini._default(
    mini.pipe(
      mini.number(),
      mini.transform((value) => value + 1),
    ),
    0,
  );
  expect(await argsOf({ options: mini.toJSONSchema(mini.object({ size }), { io: 'input' }) }, '--size 1')).toEqual({
    size: 2,
  });
  const options = toStandardJsonSchema(valibot.object({ at: valibot.tuple([valibot.number(), valibot.number()]) }));
  expect(await argsOf({ options }, '--at 1 2')).toEqual({ at: [1, 2] });
});

describe('a secret hides its property however it is wrapped', () => {
  const SECRET = { secret: true };
  const zod = z.string().meta(SECRET);
  const ark = type('string').configure(SECRET);
  const same = (value) => value;
  const inZod = (key) => z.object({ key, port: z.int().default(80) });
  const inArk = (key) => type({ key, port: 'number = 80' });
  const { optional, pipe, string, number, metadata, transform } = valibot;
  const inValibot = (key) =>
    toStandardJsonSchema(valibot.object({ key: optional(key, 'hunter2'), port: optional(number(), 80) }));

  test.each([
    ['a zod union', inZod(z.union([z.number(), zod]).default('hunter2'))],
    ['a zod array', inZod(z.array(zod).default(['hunter2']))],
    ['a zod record', inZod(z.record(z.string(), zod).default({ a: 'hunter2' }))],
    ['a zod object', inZod(z.object({ password: zod }).default({ password: 'hunter2' }))],
    ['a zod reference', inZod(z.array(z.lazy(() => zod).meta({ id: 'Key' })).default(['hunter2']))],
    ['the middle of a zod pipe', inZod(z.string().pipe(zod).pipe(z.string()).prefault('hunter2'))],
    ['a refined zod string', inZod(zod.min(1).refine(Boolean).default('hunter2'))],
    ['an arktype union', inArk(ark.or('number').default('hunter2'))],
    ['an arktype array', inArk(ark.array().default(() => ['hunter2']))],
    ['a narrowed arktype string', inArk(ark.narrow(Boolean).default('hunter2'))],
    ['the end of an arktype pipe', inArk(type('string').pipe(same, ark).default('hunter2'))],
    ['an arktype pipe in a pipe', inArk(ark.pipe(same).default('hunter2')).pipe(same)],
    ['a valibot union', inValibot(valibot.union([number(), pipe(string(), metadata(SECRET))]))],
    ['the end of a valibot pipe', inValibot(pipe(string(), transform(same), string(), metadata(SECRET)))],
  ])('%s', async (_, options) => {
    const help = await output(echo({ options }), '-h');
    expect(help).not.toContain('hunter2');
    expect(help).toContain('(default: 80)');
  });

  test('in errors too', async () => {
    const options = inZod(z.union([zod, z.number()]).refine(() => false, { error: ({ input }) => `bad ${input}` }));
    expect(await refusalOf(echo({ options }), '--key hunter2')).toBe('argument -k/--key: bad ***');
  });
});

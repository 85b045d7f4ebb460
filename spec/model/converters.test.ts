import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { ArgumentTypeError, FileType, HelpFormatter, MetavarTypeHelpFormatter } from 'argparse-typed';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { enter, parsed, parserWith, refusal } from '../support/tools.js';

const taking = (type, more) => parserWith([['x', { type, ...more }]]);

describe('numbers', () => {
  test('an int beyond 2^53 is refused, and exact as a bigint', () => {
    expect(parsed(taking('int'), '9007199254740992')).toEqual({ x: 2 ** 53 });
    for (const digits of ['9007199254740993', '-9007199254740993']) {
      expect(refusal(taking('int'), digits)).toBe(
        `argument x: invalid int value: '${digits}' (beyond 2^53, the largest size held exactly)`,
      );
      expect(parsed(taking('bigint'), digits)).toEqual({ x: BigInt(digits) });
    }
  });

  test.each([
    ['１２', 12],
    ['-0', 0],
    [' 8 ', 8],
    ['1_000', 1000],
  ])('%j is %d', (given, x) => {
    expect(parsed(taking('int'), given)).toEqual({ x });
  });
});

describe('functions and classes', () => {
  function Compiled(given) {
    this.given = given;
  }
  Compiled.prototype.show = () => {};

  test('each is called in its own way, with the text alone', () => {
    expect(parsed(taking(URL), 'https://example.com/').x).toBeInstanceOf(URL);
    expect(parsed(taking(Compiled), 'a').x).toBeInstanceOf(Compiled);
    expect(parsed(taking(Number), '0x10')).toEqual({ x: 16 });
    expect(parsed(taking(Number.parseInt, { nargs: 2 }), '10', '10')).toEqual({ x: [10, 10] });
  });

  test.each([
    [JSON.parse, '{', 'parse'],
    [BigInt, '1.5', 'BigInt'],
    [BigInt, '', 'BigInt'],
    [Number, 'x', 'Number'],
    [Number, ' ', 'Number'],
    [URL, 'x', 'URL'],
    [Date, 'x', 'Date'],
    [Date, '2023-02-29', 'Date'],
    [Date, '2023/4/31 10:00', 'Date'],
    [decodeURIComponent, '%', 'decodeURIComponent'],
    [(given) => 'x'.repeat(given), '-1', '<lambda>'],
  ])('%o refuses %j as a usage error', (converter, given, name) => {
    expect(refusal(taking(converter), given)).toBe(`argument x: invalid ${name} value: '${given}'`);
  });

  test('ArgumentTypeError shows its message, and other errors propagate', () => {
    const throwing = (error) =>
      taking(() => {
        throw error;
      });
    expect(refusal(throwing(new ArgumentTypeError('too odd')), '1')).toBe('argument x: too odd');
    expect(() => refusal(throwing(new Error('a bug')), '1')).toThrow('a bug');
  });
});

describe('Standard Schema', () => {
  test.each([
    ['zod', z.coerce.number().min(5), /Too small/],
    ['valibot', v.pipe(v.string(), v.transform(Number), v.minValue(5)), /Expected >=5/],
    ['arktype', type('string.integer.parse').to('number >= 5'), /at least 5/],
  ])('%s converts, and its issues are the usage error', (_, schema, issue) => {
    expect(parsed(taking(schema), '7')).toEqual({ x: 7 });
    expect(refusal(taking(schema), '3')).toMatch(/^argument x: invalid value '3': /);
    expect(refusal(taking(schema), '3')).toMatch(issue);
  });

  test('an async one is refused', () => {
    expect(() => parsed(taking(z.string().refine(async () => true)), 'a')).toThrow(
      'argument x: the type is an async schema',
    );
  });
});

describe('choices', () => {
  function* letters() {
    yield* 'ab';
  }

  test.each([
    [['a', 'b']],
    [new Set('ab')],
    ['ab'],
    [letters()],
    [{ a: 0, b: 0 }],
    [
      new Map([
        ['a', 0],
        ['b', 0],
      ]),
    ],
  ])('%o', (choices) => {
    const parser = taking(undefined, { choices });
    expect([parsed(parser, 'b'), parsed(parser, 'a')]).toEqual([{ x: 'b' }, { x: 'a' }]);
    for (const stray of ['ab', 'toString'])
      expect(refusal(parser, stray)).toBe(`argument x: invalid choice: '${stray}' (choose from 'a', 'b')`);
  });

  test('an iterator can be used again', () => {
    const choices = Array(3).keys();
    const parser = parserWith([
      ['a', { type: 'int', choices }],
      ['b', { type: 'int', choices }],
      ['c', { type: 'int' }],
    ]);
    parser._actions[3].choices = Array(3).keys();
    for (const _ of 'twice') expect(parsed(parser, '0', '1', '2')).toEqual({ a: 0, b: 1, c: 2 });
  });

  test('arrays and numbers compare by value, other objects by identity', () => {
    expect(parsed(taking(JSON.parse, { choices: [[1, [2]]] }), '[1,[2]]')).toEqual({ x: [1, [2]] });
    expect(parsed(taking('bigint', { choices: [1] }), '1')).toEqual({ x: 1n });
    expect(parsed(taking('int', { choices: { 1: 'one' } }), '1')).toEqual({ x: 1 });
    expect(refusal(taking(JSON.parse, { choices: [{}] }), '{}')).toMatch('invalid choice');
    expect(refusal(taking(JSON.parse, { choices: [1] }), 'true')).toMatch('invalid choice');
  });
});

describe('FileType', () => {
  test('gives streams', async () => {
    enter({ in: 'é', log: 'one\n' });
    expect(await parsed(taking(new FileType()), 'in').x.toArray()).toEqual(['é']);
    expect(await parsed(taking(new FileType('rb')), 'in').x.toArray()).toEqual([Buffer.from('é')]);
    expect(await text(parsed(taking(new FileType({ encoding: 'latin-1' })), 'in').x)).toBe('Ã©');
    await finished(parsed(taking(new FileType('a')), 'log').x.end('two\n'));
    expect(readFileSync('log', 'utf8')).toBe('one\ntwo\n');
    expect(parsed(taking(new FileType('w')), '-').x).toBe(process.stdout);
  });

  test('what is written is in the file at once, so an exit loses nothing', () => {
    enter();
    const { x } = parsed(taking(new FileType('w', -1, 'latin-1')), 'out');
    x.write('é');
    x.end('!');
    expect(readFileSync('out', 'latin1')).toBe('é!');
  });

  test('a file that cannot be opened is a usage error', () => {
    enter({ 'folder/file': '' });
    expect(refusal(taking(new FileType()), 'gone')).toBe(
      "argument x: can't open 'gone': [Errno 2] No such file or directory: 'gone'",
    );
    expect(refusal(taking(new FileType()), 'folder')).toMatch('[Errno 21] Is a directory');
    expect(refusal(taking(new FileType('x')), 'folder/file')).toMatch('[Errno 17] File exists');
  });

  test('what streams cannot do is refused at once', () => {
    expect(() => new FileType('q')).toThrow("invalid mode: 'q'");
    expect(() => new FileType('r', { encoding: 'cp437' })).toThrow("do not support the encoding 'cp437'");
    expect(() => new FileType('r', { errors: 'ignore' })).toThrow("errors must be 'replace'");
    expect(() => taking(FileType)).toThrow('instance of it must be passed');
  });
});

test('help names a type', () => {
  const parser = parserWith(
    [
      ['-u', { type: URL }],
      ['-z', { type: z.string() }],
      ['-f', { type: (given) => given }],
    ],
    { formatter_class: MetavarTypeHelpFormatter },
  );
  expect(parser.format_usage()).toBe('usage: prog [-h] [-u URL] [-z zod] [-f <lambda>]\n');
  expect(parser._get_formatter()).toBeInstanceOf(HelpFormatter);
});

test("'bool' takes yes/no, true/false, on/off and 1/0, in any case", () => {
  const parser = parserWith([['x', { type: 'bool', nargs: '+' }]]);
  expect(parsed(parser, ...'yes TRUE On 1 No false OFF 0'.split(' ')).x).toEqual(
    [...Array(8).keys()].map((at) => at < 4),
  );
  expect(refusal(parser, '')).toBe("argument x: invalid bool value: '' (choose from yes/no, true/false, on/off, 1/0)");
});

test('a date prints the same in any time zone', () => {
  const parser = parserWith([['-x', { default: new Date(0), help: '%(default)s' }]]);
  expect(parser.format_help()).toContain('  1970-01-01T00:00:00Z\n');
});

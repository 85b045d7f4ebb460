import { ArgumentParser } from 'argparse-typed';
import { describe, expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

enum Color {
  red,
  blue,
}

describe('a numeric enum', () => {
  test('offers its names to a text argument, also through JSON', () => {
    const original = parserWith([['-c', { choices: Color }]]);
    for (const parser of [original, ArgumentParser.from_schema(JSON.parse(JSON.stringify(original.to_schema())))]) {
      expect(parser.format_usage()).toBe('usage: prog [-h] [-c {red,blue}]\n');
      expect(parsed(parser, '-c', 'red')).toEqual({ c: 'red' });
      expect(refusal(parser, '-c', '0')).toBe("argument -c: invalid choice: '0' (choose from 'red', 'blue')");
    }
  });

  test('offers its numbers to a number argument, and takes what a converter looks up', () => {
    const parser = parserWith([
      ['-n', { choices: Color, type: 'int' }],
      ['-c', { choices: Color, type: (name) => Color[name] }],
    ]);
    expect(parser.format_usage()).toBe('usage: prog [-h] [-n {0,1}] [-c {red,blue}]\n');
    expect(parsed(parser, '-n1', '-cblue')).toEqual({ n: 1, c: Color.blue });
  });
});

test("a container's answer is final, and one that cannot be listed shows its own text", () => {
  class Even {
    has = (value) => value % 2 === 0;
    toString = () => 'even';
  }
  class Never extends Set {
    has = () => false;
  }
  const parser = parserWith([
    ['-e', { type: 'int', choices: new Even() }],
    ['-n', { choices: new Never(['a']) }],
  ]);
  expect(parsed(parser, '-e4').e).toBe(4);
  expect(refusal(parser, '-e3')).toBe("argument -e: invalid choice: '3' (choose from 'even')");
  expect(refusal(parser, '-na')).toContain('invalid choice');
});

test('a table of handlers is not asked, though one is named has', () => {
  const parser = parserWith([['op', { choices: { get: () => 1, has: () => true } }]]);
  expect(parsed(parser, 'get')).toEqual({ op: 'get' });
  expect(refusal(parser, 'put')).toContain("(choose from 'get', 'has')");
});

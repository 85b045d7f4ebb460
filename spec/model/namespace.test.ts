import { inspect } from 'node:util';
import { ArgumentParser, Namespace, SUPPRESS } from 'argparse-typed';
import { expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

const NAMES = ['toString', '__proto__', 'constructor', '10', 'hasOwnProperty'];

test('None is undefined, as an own key, and null is accepted for it', () => {
  const args = parserWith([
    ['-a', { default: null, help: null }],
    ['-b', { action: 'store_true', default: undefined }],
  ]).parse_args([]);
  expect(Object.entries(args)).toEqual([
    ['a', undefined],
    ['b', undefined],
  ]);
  expect(parsed(parserWith([['-a', { default: undefined }], ['-b']], { argument_default: SUPPRESS }))).toStrictEqual({
    a: undefined,
  });
});

test('values print as the nearest Python value', () => {
  const list = [1];
  list.push(list);
  const args = new Namespace({ a: 3.0, b: new Set([true]), c: { k: undefined }, f: Math.max, list, 'x-y': 0.5 });
  const shown = "Namespace(a=3, b={True}, c={'k': None}, f=<function max>, list=[1, [...]], **{'x-y': 0.5})";
  expect([String(args), `${args}`, inspect(args)]).toEqual([shown, shown, shown]);
  expect(String(parserWith([]))).toBe(
    "ArgumentParser(prog='prog', usage=None, description=None, formatter_class=<class 'HelpFormatter'>, conflict_handler='error', add_help=True)",
  );
  const parser = parserWith([
    ['-a', { default: 3.0, help: '%(default)s' }],
    ['-b', { type: 'float', default: 3, help: '%(default)s' }],
    ['-c', { nargs: 2, metavar: ['L', 'H'], help: '%(metavar)s' }],
  ]);
  expect(parser.format_help()).toMatch(/-a A +3\n {2}-b B +3\.0\n {2}-c L H +\['L', 'H'\]/);
});

test('keys that are whole numbers come first', () => {
  expect(Object.keys(parserWith([['-b'], ['--10'], ['-a']]).parse_args([]))).toEqual(['10', 'b', 'a']);
});

test.each(NAMES)('%s works as an option, a dest and a default, in any namespace', (name) => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  const parser = parserWith([[`--${name}`, { action: 'append' }]]);
  for (const namespace of [() => undefined, () => ({}), () => new (class {})()]) {
    expect(Object.entries(parser.parse_args([], namespace()))).toEqual([[name, undefined]]);
    expect(Object.entries(parser.parse_args([`--${name}`, 'x'], namespace()))).toEqual([[name, ['x']]]);
  }
  parser.set_defaults({ [name]: ['d'] });
  expect(parser.get_default(name)).toEqual(['d']);
  expect(String(parser.parse_args([]))).toContain("['d']");
  expect(name in new Namespace()).toBe(false);
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before);
});

test('choices and subcommands with such names work, and keep their order', () => {
  const parser = new ArgumentParser({ prog: 'prog' });
  const subparsers = parser.add_subparsers({ dest: 'command' });
  for (const name of NAMES) subparsers.add_parser(name).add_argument('choice', { choices: NAMES });
  expect(parser.format_usage()).toContain(`{${NAMES}}`);
  for (const name of NAMES) expect(parsed(parser, name, name)).toEqual({ command: name, choice: name });
  expect(refusal(parser, 'valueOf')).toMatch("invalid choice: 'valueOf'");
});

test("a caller's object keeps what it has, inherited values included", () => {
  const settings = Object.create({ a: 'inherited' });
  expect(
    parserWith([
      ['-a', { default: 1 }],
      ['-b', { default: 2 }],
    ]).parse_args([], settings),
  ).toBe(settings);
  expect([settings.a, settings.b]).toEqual(['inherited', 2]);
});

test('a class field without a value gets its default', () => {
  class Settings {
    a;
    b = null;
  }
  const parser = parserWith([
    ['-a', { default: 1 }],
    ['-b', { default: 2 }],
  ]);
  expect({ ...parser.parse_args([], Object.assign(new Settings(), { a: undefined })) }).toEqual({ a: 1, b: null });
  expect(parser.parse_args([], new Namespace({ a: undefined })).a).toBeUndefined();
});

test('null is accepted on a changed action', () => {
  const parser = parserWith([['x', { nargs: '+', metavar: 'X', choices: ['b'], type: 'int' }]]);
  Object.assign(parser._actions[1], { nargs: null, metavar: null, choices: null, type: null, help: null });
  expect([parsed(parser, 'a'), refusal(parser)]).toEqual([{ x: 'a' }, 'the following arguments are required: x']);
  expect(parser.format_usage()).toBe('usage: prog [-h] x\n');
});

import { Action, ArgumentParser, HelpFormatter, SUPPRESS } from 'argparse-typed';
import { expect, test, vi } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

test.each([
  [
    (p) => p.add_argument('-p', '--port', { defualt: 1 }),
    "argument -p/--port: unknown option 'defualt', maybe you meant 'default'?",
  ],
  [(p) => p.add_argument('-x', { toString: 1 }), "argument -x: unknown option 'toString'"],
  [
    (p) => p.add_argument('-x', { action: 'store_true', nargs: 1 }),
    "argument -x: action 'store_true' takes no 'nargs'",
  ],
  [(p) => p.add_argument('-x', { action: 'count', const: undefined }), "takes no 'const'"],
  [(p) => p.add_argument('-x', { action: 'store_ture' }), "unknown action 'store_ture', maybe you meant 'store_true'?"],
  [
    (p) => p.add_argument('-x', { type: 'integer' }),
    "'integer' is not callable; the named types are 'str', 'int', 'float', 'bigint'",
  ],
  [(p) => p.add_argument('-x', { help: '50% done' }), 'badly formed help string'],
  [
    (p) => p.add_argument('-x', { help: '%(default)s', default: SUPPRESS }),
    'badly formed help string: no value for %(default)',
  ],
  [(p) => p.add_argument('-x', { help: 1 }), 'help must be a string, not 1'],
  [(p) => p.add_argument_group().add_argument('-x', { nargs: -1 }), 'invalid nargs value'],
  [(p) => p.add_argument(['-x', '--ex'], {}), "takes names and then an options object, not ['-x', '--ex'], {}"],
  [
    (p) => p.add_argument('-x', { group: new ArgumentParser().add_argument_group() }),
    "group must be one of this parser's groups",
  ],
  [(p) => p.add_argument_group('t', { titel: 't' }), "add_argument_group: unknown option 'titel'"],
  [(p) => p.add_mutually_exclusive_group({ title: 't' }), "unknown option 'title'"],
  [(p) => p.add_subparsers({ requird: true }), "add_subparsers: unknown option 'requird'"],
  [(p) => p.add_subparsers().add_parser('x', { alias: [] }), "unknown option 'alias'"],
  [(p) => p.register('formatter', 'x', String), "the registries are 'type' and 'action'"],
  [
    () => new ArgumentParser({ addHelp: false }),
    "ArgumentParser: unknown option 'addHelp', maybe you meant 'add_help'?",
  ],
  [() => new ArgumentParser({ io: { stdout: {} } }), 'stdout must be an object with write(text)'],
  [() => new HelpFormatter('prog'), 'expected an options object'],
])('a bad definition is a TypeError that names the cause: %#', (define, message) => {
  expect(() => define(new ArgumentParser())).toThrow(
    expect.objectContaining({ name: 'TypeError', message: expect.stringContaining(message) }),
  );
});

test('an undefined option counts as left out', () => {
  expect(parsed(parserWith([['x', { required: undefined, dest: undefined, stray: undefined }]]), 'a')).toEqual({
    x: 'a',
  });
});

test('a custom action receives its own extra keys, if it has a constructor to take them', () => {
  class Suffix extends Action {
    constructor(options) {
      super(options);
      this.suffix = options.suffix;
    }
    call(_parser, namespace, values) {
      namespace[this.dest] = values + this.suffix;
    }
  }
  const parser = parserWith([
    ['a', { action: Suffix, suffix: '!', help: 'adds %(suffix)s' }],
    ['b', { action: (options) => new Suffix({ ...options, suffix: '?' }) }],
  ]);
  expect(parsed(parser, 'x', 'y')).toEqual({ a: 'x!', b: 'y?' });
  expect(parser.format_help()).toContain('adds !');
  expect(() => parserWith([['a', { action: class extends Action {}, suffix: '!' }]])).toThrow(
    "unknown option 'suffix'",
  );
});

test("a custom action's constructor may give stock keys its own meaning, but a misspelt one is refused", () => {
  class Ranged extends Action {
    constructor({ nargs, group, ...options }) {
      super({ ...options, nargs: '+' });
      this.own = [nargs, group];
    }
  }
  expect(parserWith([['-x', { action: Ranged, nargs: [2, 3], group: 'net' }]])._actions[1].own).toEqual([
    [2, 3],
    'net',
  ]);
  expect(() => parserWith([['-x', { action: Ranged, requierd: true }]])).toThrow("unknown option 'requierd'");
  expect(() => parserWith([['-x', { action: Ranged, help: 1 }]])).toThrow('help must be a string');
  expect(() => parserWith([['-x', { group: 'net' }]])).toThrow("group must be one of the parser's groups");
});

test('group files an argument as that group would', () => {
  const parser = new ArgumentParser();
  const group = parser.add_argument_group({ title: 'format', argument_default: 'none' }).add_mutually_exclusive_group();
  for (const name of ['-a', '-b']) parser.add_argument(name, { group });
  expect(parsed(parser)).toEqual({ a: 'none', b: 'none' });
  expect(refusal(parser, '-a1', '-b2')).toBe('argument -b: not allowed with argument -a');
  expect(parser.format_help()).toContain('format:\n  -a A\n  -b B\n');
});

test('add_argument builds no formatter', () => {
  const made = vi.spyOn(HelpFormatter.prototype, '_set_color');
  const parser = parserWith([['-x', { nargs: 2, metavar: ['A', 'B'], default: 1, help: '%(default)d' }]]);
  expect(made).not.toHaveBeenCalled();
  parser.format_help();
  expect(made).toHaveBeenCalled();
  made.mockRestore();
});

test('env on a parser without sources draws a warning, unless a custom action reads it', () => {
  class FromEnvironment extends Action {
    constructor({ env, ...options }) {
      super({ ...options, default: process.env[env] });
    }
  }
  const parent = parserWith(
    [
      ['--token', { env: 'TOKEN' }],
      ['--own', { action: FromEnvironment, env: 'OWN' }],
    ],
    { add_help: false },
  );
  expect(parserWith([], { parents: [parent] }).try_parse_args([]).output).toBe(
    'prog: warning: argument --token: TOKEN is never read, because the parser has no env() source\n',
  );
});

// Every private name of CPython's classes either works here or draws a warning. The names come from the oracles.
import { readFileSync } from 'node:fs';
import argparse from 'argparse-typed';
import { describe, expect, test } from 'vitest';
import { fakeIo } from '../spec/support/tools.js';
import { oracleFor, VERSIONS } from './oracle/cpython.js';

const SCRIPT = `
import json
parser = argparse.ArgumentParser()
samples = [parser, parser.add_argument_group(), parser.add_mutually_exclusive_group(), parser.add_argument('x'),
           parser.add_subparsers(), parser._get_formatter(), argparse.FileType(), argparse.Namespace()]
print(json.dumps([[type(x).__name__, name] for x in samples for name in dir(x) if name[0] == '_' and name[1] != '_']))`;

const oracles = await Promise.all(VERSIONS.map(oracleFor));
const pairs = new Map(
  oracles.flatMap(({ runScript }) => JSON.parse(runScript(SCRIPT).stdout)).map((pair) => [String(pair), pair]),
);

/** For each class, how an instance of it or of a subclass gets into a parser. `change` may alter the instance. */
const USES = {
  ArgumentParser: (Class, change, options) => [change(new Class(options))],
  HelpFormatter: (Class, change, options) => [
    new argparse.ArgumentParser({ ...options, formatter_class: (given) => change(new Class(given)) }),
  ],
  Namespace: (Class, change, options) => [new argparse.ArgumentParser(options), change(new Class())],
  ...Object.fromEntries(
    Object.entries({
      _ArgumentGroup: (parser, Class, change) => parser._action_groups.push(change(new Class(parser))),
      _MutuallyExclusiveGroup: (parser, Class, change) =>
        parser._mutually_exclusive_groups.push(change(new Class(parser))),
      _StoreAction: (parser, action, change) => change(parser.add_argument('-x', { action })),
      _SubParsersAction: (parser, action, change) => change(parser.add_subparsers({ action })),
      FileType: (parser, Class, change) => parser.add_argument('-x', { type: change(new Class()) }),
    }).map(([name, add]) => [
      name,
      (Class, change, options) => {
        const parser = new argparse.ArgumentParser(options);
        add(parser, Class, change);
        return [parser];
      },
    ]),
  ),
};

function warnings(className, Class, change) {
  const { io, seen } = fakeIo();
  const [parser, namespace] = USES[className](Class, change, { prog: 'prog', io });
  for (const _ of [1, 2]) {
    parser.parse_args([], namespace);
    parser.format_help();
  }
  return seen.stderr.split('\n').filter(Boolean);
}

function exists(className, name) {
  let found = false;
  warnings(className, argparse[className], (instance) => {
    found = name in instance;
    return instance;
  });
  return found;
}

const reference = readFileSync('docs/subclassing.md', 'utf8');

test('the oracles list many names', () => {
  expect(pairs.size).toBeGreaterThan(120);
});

describe.each([...pairs.values()])('%s.%s', (className, name) => {
  test('works and is documented, or draws one warning', () => {
    if (exists(className, name)) {
      expect(reference).toContain(`\`${name}`);
      return;
    }
    const expected = [
      expect.stringMatching(new RegExp(`^prog: warning: \\S*${name} is never used .*; use .+ instead$`)),
    ];
    class Overriding extends argparse[className] {
      [name]() {}
    }
    expect(warnings(className, Overriding, (instance) => instance)).toEqual(expected);
    expect(warnings(className, argparse[className], (instance) => Object.assign(instance, { [name]: 1 }))).toEqual(
      expected,
    );
  });
});

test("a subcommand's class does not repeat its parent's warning", () => {
  class Ported extends argparse.ArgumentParser {
    _get_nargs_pattern() {}
  }
  const parser = new Ported({ prog: 'prog' });
  parser.add_subparsers().add_parser('run');
  expect(parser.try_parse_args(['run']).output).toBe(
    'prog: warning: Ported._get_nargs_pattern is never used by argparse-typed; use _match_argument or nargs instead\n',
  );
});

// Subclasses with names of their own, and subclasses that a compiler has rewritten.

import { resolve } from 'node:path';
import { transformSync } from '@babel/core';
import argparse, { Action, ArgumentParser, FileType, HelpFormatter } from 'argparse-typed';
import { constant } from 'argparse-typed/sources';
import ts from 'typescript-5';
import { describe, expect, test } from 'vitest';
import { parsed, parserWith, refusal } from '../support/tools.js';

test("every name that an instance has is in its own class's declaration", () => {
  const entry = resolve('dist/types/index.d.ts');
  const program = ts.createProgram([entry], { noLib: true, types: [], module: ts.ModuleKind.Node16 });
  const checker = program.getTypeChecker();
  const classes = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const declaredBy = (className) => {
    const symbol = checker.getAliasedSymbol(classes.find(({ name }) => name === className));
    return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol)).map(({ name }) => name);
  };
  const parser = new ArgumentParser();
  const commands = parser.add_subparsers();
  const instances = [
    parser,
    commands,
    commands.add_parser('run').add_argument('-x', { global: true }),
    parser.add_mutually_exclusive_group(),
    parser._get_formatter(),
    new FileType(),
  ];
  parser.parse_args(['run']);
  parser.format_help();
  const namesOf = (object) =>
    object === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
  const undeclared = instances.flatMap((instance) => {
    const declared = ['constructor', ...declaredBy(instance.constructor.name)];
    return namesOf(instance).flatMap((name) => (declared.includes(name) ? [] : `${instance.constructor.name}.${name}`));
  });
  expect(new Set(instances.flatMap(namesOf)).size).toBeGreaterThan(100);
  expect(undeclared).toEqual([]);
});

test("a subclass's own underscore names are left alone", () => {
  class Keyed extends Action {
    _section = 'db';
    call(_parser, namespace, value) {
      namespace[this.dest] = `${this._section}.${value}`;
    }
  }
  class Paged extends HelpFormatter {
    _page = 1;
  }
  class Tool extends ArgumentParser {
    _parent = 'app';
    _target = 'file';
    _definitions = [];
    _parse() {
      return 'mine';
    }
  }
  const parser = new Tool({ prog: 'tool', formatter_class: Paged });
  const run = parser.add_subparsers().add_parser('run');
  run.add_argument('-k', { action: Keyed });
  expect(parsed(parser, 'run', '-k', 'host')).toEqual({ k: 'db.host' });
  expect(parser.try_parse_args(['-h']).output).toContain('usage: tool [-h] {run} ...');
  expect([run._parent, parser._target, parser._parse()]).toEqual(['app', 'file', 'mine']);
});

test('an attribute may be an accessor', () => {
  class Lazy extends Action {
    get choices() {
      return ['a', 'b'];
    }
    set choices(_) {}
  }
  expect(parserWith([['-x', { action: Lazy, help: 'one of %(choices)s' }]]).format_help()).toContain('one of a, b');
});

describe('a name that is new here keeps the meaning that a program gave it', () => {
  test('in a custom action', () => {
    class Vault extends Action {
      constructor({ requires, ...options }) {
        super(options);
        this.own = [requires];
        this.secret = options.secret;
      }
    }
    const parser = parserWith([['-x', { action: Vault, requires: ['python3'], secret: true, type: 'int' }]]);
    expect(parser._actions[1].own).toEqual([['python3']]);
    expect(refusal(parser, '-x', 'shown')).toContain("'shown'");
  });

  test('but a custom action that has no use for it gets ours', () => {
    class Plain extends Action {
      constructor(options) {
        super({ ...options, metavar: 'M' });
      }
    }
    for (const action of [Plain, class extends Action {}])
      expect(refusal(parserWith([['-x', { action, secret: true, type: 'int' }]]), '-x', 'hush')).toContain("'***'");
  });

  test('in a parser and in a registered type', () => {
    class Tool extends ArgumentParser {
      constructor({ translate, ...options }) {
        super(options);
        this.translate = translate;
        this.python_version = 2;
      }
    }
    const parser = new Tool({ translate: true });
    parser.register('type', 'bool', (text) => text.length);
    const run = parser.add_subparsers().add_parser('run');
    parser.add_argument('-x', { type: 'bool' });
    expect([parsed(parser, '-x', 'four'), parser.translate, run.translate]).toEqual([{ x: 4 }, true, undefined]);
  });
});

const SOURCE = `
  class Point { constructor(text) { this.x = Number(text); } }
  class Hidden { #x; constructor(text) { this.#x = text; } }
  class Suffixed extends argparse.Action {
    constructor(options) { super(options); this.size = options.metavars.length; }
  }
  class Spread extends argparse.Action {
    constructor(options) { super({ ...options, nargs: 0 }); this.size = options.metavars.length; }
  }
  class Rest extends argparse.Action {
    constructor({ metavars, ...options }) { super(options); this.size = metavars.length; }
  }
  class Later extends argparse.Action {
    constructor(options) { super(options); this.options = options; }
    get size() { return this.options.metavars.length; }
  }
  class Bare extends argparse.Action { call() {} }
  Object.assign(made, { Point, Hidden, Suffixed, Spread, Rest, Later, Bare });`;

describe.each([
  ['as written', SOURCE],
  ['after Babel', transformSync(SOURCE, { presets: [['@babel/preset-env', { targets: 'ie 11' }]] }).code],
])('classes %s', (_, code) => {
  const made = {};
  new Function('argparse', 'made', code)(argparse, made);

  test.each(['Suffixed', 'Spread', 'Rest', 'Later'])("%s's own key is no misspelling", (name) => {
    expect(parserWith([['-x', { action: made[name], metavars: ['a', 'b'] }]])._actions[1].size).toBe(2);
  });

  test.each(['Suffixed', 'Spread', 'Rest', 'Bare'])('%s still refuses a misspelling', (name) => {
    expect(() => parserWith([['-x', { action: made[name], requierd: true, metavars: [] }]])).toThrow(
      "unknown option 'requierd'",
    );
  });

  test.each(['Point', 'Hidden'])('%s, which has no methods, is a type', (name) => {
    expect(parsed(parserWith([['x', { type: made[name] }]]), '1').x).toBeInstanceOf(made[name]);
  });
});

test('so is a class that TypeScript compiled for ES5, while a plain function is still called', () => {
  const { outputText } = ts.transpileModule('class point { constructor(text) { this.x = +text; } }', {
    compilerOptions: { target: 'es5' },
  });
  const point = new Function(`${outputText}; return point;`)();
  function check(_text) {}
  function Upper(text) {
    return text.toUpperCase();
  }
  const parser = parserWith([point, check, Upper].map((type, index) => [`p${index}`, { type }]));
  expect(parsed(parser, '1', 'a', 'b')).toEqual({ p0: new point('1'), p1: undefined, p2: 'B' });
});

test("a parser that a subcommand's constructor makes for itself is no subcommand", () => {
  class WithHelper extends ArgumentParser {
    helper = parserWith([['--x']]);
  }
  const parser = new ArgumentParser({ sources: [constant('1')] });
  const go = parser.add_subparsers({ parser_class: WithHelper }).add_parser('go');
  go.add_argument('--x');
  expect([parsed(go).x, parsed(go.helper).x]).toEqual(['1', undefined]);
});

test("try_parse_args leaves a program's own file its text", () => {
  const written = [];
  class Logging extends ArgumentParser {
    error(message) {
      this.print_usage({ write: (text) => written.push(text) });
      this.print_usage(process.stderr);
      return this.exit(2, message);
    }
  }
  expect(new Logging({ prog: 'p' }).try_parse_args(['x']).output).toBe('usage: p [-h]\nunrecognized arguments: x');
  expect(written).toEqual(['usage: p [-h]\n']);
});

import { config_file, source_of } from 'argparse-typed/sources';
import fc from 'fast-check';
import { stringify as toToml } from 'smol-toml';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { parse as fromYaml, stringify as toYaml } from 'yaml';
import { z } from 'zod';
import { enter } from '../support/tools.js';
import { answer, parserOf, xFrom } from './support.js';

const LIST = { nargs: '*' };
const DATA = { type: z.unknown() };
const TAG = "a value that starts with '!' is a YAML tag; if it is text, put it in quotes";

describe('text keeps its spelling', () => {
  test.each([
    ['a.yaml', 'x: TRUE', { choices: ['TRUE', 'FALSE'] }, 'TRUE'],
    ['a.yaml', 'x: TRUE', { type: z.enum(['TRUE', 'FALSE']) }, 'TRUE'],
    ['a.yaml', 'x: True', { choices: ['true', 'false'] }, 'true'],
    ['a.yaml', 'x: True', { type: JSON.parse }, true],
    ['a.yaml', 'x: False', { action: 'store_false' }, false],
    ['a.yaml', 'x: 1.10', { type: z.coerce.string() }, '1.10'],
    ['a.yaml', '%YAML 1.1\n---\nx: [no, 2001-01-02, 1:30]', LIST, ['no', '2001-01-02', '1:30']],
    ['a.json', '{"x": [1.10, 1e3, -0]}', LIST, ['1.10', '1e3', '-0']],
    ['a.json', '{"x": 1e3}', { type: 'int' }, 1000],
    ['a.toml', 'x = [1.10, 0x1F, 1_000, +1, inf]', LIST, ['1.10', '0x1F', '1_000', '+1', 'inf']],
    ['a.toml', 'x = [0x1F, 1_000]', { ...LIST, type: (text) => parseInt(text, 10) }, [31, 1000]],
    ['a.toml', 'x = 1979-05-27 07:32:00.123456-07:00 # 1.0', {}, '1979-05-27 07:32:00.123456-07:00'],
    ['a.toml', 'x = 1979-05-27 07:32:00z', { type: Date }, new Date('1979-05-27T07:32:00Z')],
    ['a.toml', 'x = 2024-02-29', {}, '2024-02-29'],
    ['a.toml', `x = ["= 1.0", '''"\n1.0'''', """\\"""1.0""", # "\n 1.0]`, LIST, ['= 1.0', `"\n1.0'`, '"""1.0', '1.0']],
    ['a.toml', '[x.007]\n1.0 = { 01 = [1.50], 02 = 2 }', DATA, { '007': { 1: { 0: { '01': [1.5], '02': 2 } } } }],
  ])('%s: %j', (name, content, options, x) => {
    expect(xFrom(name, content, options)).toEqual(x);
  });

  test('a TOML date that does not exist is refused', () => {
    expect(xFrom('a.toml', '\nx = 2023-02-30')).toBe(
      'a.toml, line 2: there is no such date; if it is text, put it in quotes',
    );
  });
});

describe("a Standard Schema is offered the file's own value, and then its text", () => {
  test.each([
    ['false', z.coerce.boolean(), false],
    ['4', z.number(), 4],
    ['4', v.number(), 4],
    ['4', z.string(), '4'],
    ['4', z.string().transform((text) => text.length), 1],
    ['[1, 2]', z.array(z.number()), [1, 2]],
    ['2020-01-02', z.date().transform((date) => date.getTime()), Date.UTC(2020, 0, 2)],
    ['2020-01-02', z.iso.date(), '2020-01-02'],
    ['4', z.number().min(5), expect.stringContaining("invalid value '4': Too small")],
  ])('x = %s: %#', (text, type, x) => {
    expect(xFrom('a.toml', `x = ${text}`, { type })).toEqual(x);
  });

  test('item by item', () => {
    expect(xFrom('a.yaml', 'x: [1, 2.50]', { action: 'append', type: z.number() })).toEqual([1, 2.5]);
  });
});

test('any data survives each format', () => {
  const leaf = fc.oneof(
    fc.string(),
    fc.boolean(),
    fc.integer(),
    fc.integer({ min: 1, max: 1e6 }).map((n) => n / 64),
  );
  const key = fc.stringMatching(/^[a-z\d .=#[\]-]{1,5}$/);
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('data'), { maxLength: 3 }),
      fc.dictionary(key, tie('data'), { maxKeys: 3 }),
    ),
  }));
  const check = (inner) => {
    const x = { inner };
    const texts = { 'a.json': JSON.stringify({ x }, null, 1), 'a.toml': toToml({ x }), 'a.yaml': toYaml({ x }) };
    for (const [name, text] of Object.entries(texts)) expect(xFrom(name, text, DATA), text).toEqual(x);
  };
  fc.assert(fc.property(data, check), { numRuns: 60 });
});

describe('JSON', () => {
  test('may have comments, trailing commas and a $schema', () => {
    const text = '// top\n{"$schema": "s.json", /* "x": 1, */ "x": ["http://a/*b*/", "c",], // end\n}';
    for (const name of ['a.json', 'a.jsonc']) expect(xFrom(name, text, LIST)).toEqual(['http://a/*b*/', 'c']);
    expect(xFrom('a.json', '// nothing yet\n')).toBeUndefined();
  });

  test.each([
    ['{"x": [,]}', "line 1: invalid JSON: unexpected ','"],
    ['{"x": 1,,}', "line 1: invalid JSON: unexpected ','"],
    ['{"x": 1 "y": 2}', `line 1: invalid JSON: unexpected '"'`],
    ['{"x": 01}', "line 1: invalid JSON: unexpected '1'"],
    ['/* a\nb */ {}\n/* open', "line 3: invalid JSON: unexpected '/'"],
  ])('%j is refused', (text, message) => {
    expect(xFrom('a.json', text)).toBe(`a.json, ${message}`);
  });
});

describe('YAML', () => {
  test.each([
    ['\nx: !env DB_PASSWORD', 2],
    ['x:\n  - a\n  - !vendor/**\n', 3],
    ['x: ! a', 1],
    ['x: !a!b', 1],
    ['x: !!python/object\n  - a', 1],
    ['!top\nx: 1', 1],
  ])('the tag in %j is refused', (text, line) => {
    expect(xFrom('a.yaml', text, LIST)).toBe(`a.yaml, line ${line}: ${TAG}`);
  });

  test("a tag in another program's part does no harm, but one on the section does", () => {
    expect(xFrom('a.yaml', 'other: !env A\napp: {x: !!str 1}', {}, { section: 'app' })).toBe('1');
    expect(xFrom('a.yaml', 'app: !include b.yaml', {}, { section: 'app' })).toBe(`a.yaml, line 1: ${TAG}`);
  });

  test.each(['x: a\n---\n', '---\nx: a\n...\n', '---\n---\nx: a\n--- # end\n'])('%j is one document', (text) => {
    expect(xFrom('a.yaml', text)).toBe('a');
  });

  test('an anchor may be used often', () => {
    expect(xFrom('a.yaml', `x: [&a b${', *a'.repeat(5000)}]`, LIST)).toEqual(Array(5001).fill('b'));
  });

  test.each([
    'x: {a: &a {p: 1, q: 2}, b: &b {q: 3, r: 4}, c: {p: 0, <<: [*a, *b], r: 5}, "<<": 6}',
    'x: [&a 1, *a, &a [&a 2], *a, k: v, {1: a, ~: b, true: c, __proto__: d}]',
    'x:\n  a: |\n    one\n  b: >-\n    two\n    three\n  ? c\n',
  ])('%j is read as the yaml package reads it', (text) => {
    expect(xFrom('a.yaml', text, DATA)).toEqual(fromYaml(text, { merge: true }).x);
  });

  test.each([
    ['x: a\n---\nx: b', 'line 2: invalid YAML: a config file holds one document, and a second starts here'],
    ['x:\n  - *.js', "line 2: invalid YAML: a value that starts with '*' is an alias"],
    ['x:\n  <<: 1', 'line 2: invalid YAML: Merge sources must be maps'],
  ])('%j is refused', (text, message) => {
    expect(xFrom('a.yaml', text)).toContain(`a.yaml, ${message}`);
  });
});

describe('INI', () => {
  test.each([
    ['x = a, b', ['a', 'b']],
    ['x =\n  requests>=2,<3\n\n  # why\n  six\n', ['requests>=2,<3', 'six']],
    ['x = E1, E2,\n  W3,\n', ['E1', 'E2', 'W3']],
    ['x = [\n  "a,b",\n  "c"\n  ]', ['a,b', 'c']],
    ['x =', []],
  ])('%j is a list', (text, x) => {
    expect(xFrom('a.ini', `[app]\n${text}`, LIST, { section: 'app' })).toEqual(x);
  });

  test("keys match in any case, a dot nests sections, and others' sections are not judged", () => {
    const sections = ['[DEFAULT]\nroot = /srv\nother = 1', '[app]\nLogDir: %(root)s/%(leaf)s\nleaf = log'];
    enter({ 'setup.cfg': [...sections, '[app.prune]\nDRY-RUN = on', '[o]\np = 5%\n[o.p.q]'].join('\n') });
    const command = { subcommands: { prune: { arguments: { '--dry-run': { action: 'store_true' } } } } };
    const parser = parserOf({ '--logDir': {}, command }, config_file({ path: 'setup.cfg', section: 'app' }));
    const args = parser.parse_args(['prune']);
    expect({ ...args }).toEqual({ logDir: '/srv/log', command: 'prune', dry_run: true });
    expect(source_of(args, 'dry_run').location).toBe('key app.prune.dry-run in setup.cfg');
  });

  test.each([
    ['x = 1\nX = 2', "a.ini, line 2: the key 'x' is given twice"],
    ['[a]\n[a]', "a.ini, line 2: the section 'a' is given twice"],
    ['\nhunter2', "a.ini, line 2: expected 'key = value' or '[section]'"],
    ['x = 5%', 'a.ini, line 1: a percent sign must be doubled, unless it refers to another key'],
    ['x = %(x)s', 'a.ini, line 1: the value refers to other keys in a circle, or to too many'],
    ['[DEFAULT]\nxx = 1', "a.ini: unknown key 'xx', maybe you meant 'x'?"],
  ])('%j is refused', (text, message) => {
    expect(xFrom('a.ini', text)).toBe(message);
  });

  test('references that explode are refused', () => {
    const levels = Array.from({ length: 9 }, (_, level) => `k${level + 1} = ${`%(k${level})s`.repeat(30)}`);
    expect(xFrom('a.ini', ['k0 = a', ...levels, 'x = %(k9)s'].join('\n'))).toMatch(
      'line 11: the value refers to other',
    );
  });

  test('format names it, or outranks its endings', () => {
    expect(xFrom('apprc', 'x: "a"', {}, { format: 'ini' })).toBe('"a"');
    expect(xFrom('a.cfg', 'x = "a"', {}, { format: 'toml' })).toBe('a');
  });
});

test.each([
  ['a.json', `{"x": ${'['.repeat(5000)}${']'.repeat(5000)}}`],
  ['a.yaml', `x: ${'['.repeat(5000)}${']'.repeat(5000)}`],
  ['a.yaml', `x: [&a ${'['.repeat(550)}${']'.repeat(550)}, ${'['.repeat(550)}*a${']'.repeat(550)}]`],
  ['a.toml', `${'x.'.repeat(5000)}x = 1`],
])('%s nested too deeply is a usage error: %#', (name, content) => {
  expect(xFrom(name, content, { type: JSON.parse })).toMatch(/^a\.\w+(, line 1)?: values are nested too deeply$/);
});

test.each([
  ['a.json', (text) => `{"x": "${text}"}`],
  ['a.toml', (text) => `x = """${text}"""`],
])('%s may be one long string of escapes', (name, wrap) => {
  expect(xFrom(name, wrap('\\n'.repeat(500_000)))).toHaveLength(500_000);
});

describe('an error', () => {
  const TABLE = 'x = { password = "hunter2" }';

  test.each([
    [TABLE, {}, {}, 'expected one value, not {...}'],
    [TABLE, { action: 'store_true' }, {}, 'expected one value, not {...}'],
    [TABLE, { type: (text) => BigInt(text) }, {}, 'invalid <lambda> value: {...}'],
    [TABLE, { type: z.object({ user: z.string() }) }, {}, 'invalid value {...}: user: '],
    [`[[x]]\n${TABLE}`, { type: 'int' }, {}, 'expected one value, not [{...}]'],
    [`[[app]]\n${TABLE}`, {}, { section: 'app' }, 'app must be a section, not [{...}]'],
  ])("does not show a table's contents: %#", (text, options, source, part) => {
    const message = xFrom('a.toml', text, options, source);
    expect(message).toContain(part);
    expect(message).not.toContain('hunter2');
  });

  test.each(['x: |hunter2', 'x: *hunter2', 'x: !hunter2', 'x: "a" hunter2', 'x: [a] hunter2'])(
    'does not quote the line %j',
    (text) => {
      expect(xFrom('a.yaml', text)).toMatch(/^a\.yaml, line 1: (?!.*hunter2)/);
    },
  );

  test('holds no control characters', () => {
    expect(xFrom('a.yaml', 'x: "\\\x1b[2J"')).toBe('a.yaml, line 1: invalid YAML: Invalid escape sequence \\\\x1b');
    enter({ 'a\x1b.toml': 'x = "a"', 'b\x1b.toml': 'y = 1' });
    const parser = parserOf({ '--config': {}, '--x': { type: 'int' } }, config_file({ dest: 'config' }));
    expect(answer(parser, '--config=a\x1b.toml')).toMatch('(from key x in a\\x1b.toml)');
    expect(answer(parser, '--config=b\x1b.toml')).toBe("b\\x1b.toml: unknown key 'y'");
  });
});

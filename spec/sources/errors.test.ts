import { ArgumentParser } from 'argparse-typed';
import { config_file, env, resolve_args, source_of, values } from 'argparse-typed/sources';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { enter } from '../support/tools.js';
import { answer, parserOf } from './support.js';

const SECRET = 'postgres://admin:hunter2@db';

test.each([
  [{ type: 'int' }, SECRET],
  [{ type: z.email() }, SECRET],
  [{ choices: ['a'] }, SECRET],
  [{ action: 'store_true' }, SECRET],
  [{ action: 'count' }, SECRET],
  [{ nargs: '+', type: 'int' }, `1,${SECRET}`],
  [{ default: 'd' }, [SECRET]],
  [{ type: (text) => BigInt(text) }, [SECRET]],
])('a secret stays out of the error of %j', (options, x) => {
  const spec = { ...options, secret: true };
  const masked = /^(?!.*hunter2).*\*\*\*.*\(from key x in values\(\)\)$/;
  expect(answer(parserOf({ '--x': spec }, values({ x })))).toMatch(masked);
  expect(() => resolve_args({ x: spec }, {}, [values({ x })])).toThrow(masked);
});

test('a schema whose transform throws gives a usage error', () => {
  const parser = parserOf({ '--x': { type: z.string().transform((text) => new URL(text)) } }, values({ x: 'nope' }));
  expect(answer(parser)).toBe("argument --x: invalid zod value: 'nope' (from key x in values())");
});

const translated = (args, ...sources) =>
  ArgumentParser.from_schema({ prog: 'prog', translate: { gettext: (id) => `«${id}»` }, sources, arguments: args });

test.each([
  ['a.toml', 'n = "a"', "««argument --n: «invalid count value: 'a'»» (from «key n in a.toml»)»"],
  ['a.toml', 'x = [1]', '««argument --x: «expected one value, not [1]»» (from «key x in a.toml»)»'],
  ['a.toml', 'xx = 1', "«a.toml: ««unknown key 'xx'», maybe you meant 'x'?»»"],
  ['a.json', '{', '«a.json, line 1: «invalid JSON: unexpected end of file»»'],
  ['a.yaml', 'x: 1\nx: 2', '«a.yaml, line 2: «invalid YAML: «Map keys must be unique»»»'],
  ['a.ini', 'x', "«a.ini, line 1: «expected 'key = value' or '[section]'»»"],
  [
    'a.txt',
    'x',
    "«a.txt: «a config file's name must end in .toml, .yaml, .yml or .json, or else in .jsonc, .ini or .cfg»»",
  ],
])("%s with %j is refused in the parser's language", (path, text, message) => {
  enter({ [path]: text });
  expect(answer(translated({ '--x': {}, '--n': { action: 'count' } }, config_file({ path })))).toBe(message);
});

test('so is the place of a value named', () => {
  const args = translated({ '--x': {} }, env({ environment: { X: 'a' } })).parse_args([]);
  expect(source_of(args, 'x')).toEqual({ source: 'env', location: '«environment variable X»' });
});

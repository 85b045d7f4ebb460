import { command } from 'argparse-typed/dispatch';
import { type } from 'arktype';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { argsOf, echo, outcome, output } from './outcome.js';

const force = { default: false, short: 'f' };

test.each([
  { force, format: 'text' },
  { format: 'text', force },
])('a chosen flag beats an automatic one', async (options) => {
  expect(await argsOf({ options }, '-f')).toEqual({ force: true, format: 'text' });
});

test('an option that chooses leaves its first letter to another', async () => {
  const options = { force: { ...force, short: 'F' }, fast: { default: false, short: false }, format: 'text' };
  expect(await output(echo({ options }), '-h')).toContain('[-F] [--fast] [-f FORMAT]');
});

test('short_flags: false keeps the chosen flags', async () => {
  expect(await output(echo({ short_flags: false, options: { force, all: false } }), '-h')).toContain('[-f] [--all]');
});

test.each([
  z.object({ force: z.boolean().default(false).meta({ short: 'f' }), format: z.string().optional() }),
  type({ 'force?': type('boolean').configure({ short: 'f' }), 'format?': 'string' }),
])("a schema's metadata chooses it", async (options) => {
  expect(await argsOf({ options }, '-f')).toEqual({ force: true });
});

test.each([
  [(each) => each, ''],
  [(each) => [each], 'echo '],
])('it is settled against the globals', async (wrap, name) => {
  const parse = async (options, globals) => JSON.parse(await output(wrap(echo({ options })), `${name}-f`, { globals }));
  expect(await parse({ force }, { fast: false })).toEqual({ force: true, fast: false });
  expect(await parse({ fast: false }, { force })).toEqual({ force: true, fast: false });
  expect(await parse({ force }, { force })).toEqual({ force: true });
  await expect(parse({ force }, { fast: force })).rejects.toThrow('parameter force: -f is taken by -f/--fast');
});

test.each([
  [{ options: { force, fast: force } }, 'parameter fast: -f is taken by -f/--force; choose another short'],
  [{ options: { host: { short: 'h' } } }, '-h is taken by -h/--help'],
  [
    { options: { force: { short: '-f' } } },
    "short must be one character without a dash, such as 'f', or false, not '-f'",
  ],
  [{ options: { force: { short: true } } }, 'short must be'],
  [{ positionals: { file: { short: 'f' } } }, 'a positional has no short flag'],
  [
    { options: { '-f, --force': false } },
    "parameter '-f, --force': a key is a bare name; choose a short flag as in force: { short: 'f' }",
  ],
  [{ options: { '--force': false } }, 'a key is a bare name'],
])('%j is refused', async (spec, message) => {
  await expect(outcome(echo(spec), '')).rejects.toThrow(message);
});

test('a direct call ignores it', () => {
  expect(command({ options: { force }, globals: { fast: force } }, (args) => args)()).toEqual({
    force: false,
    fast: false,
  });
});

// What holds under `style: 'node'`, and the options that came with it.
import { ArgumentParser, HelpFormatter } from 'argparse-typed';
import { add_commands, group, handle, parse_and_run } from 'argparse-typed/dispatch';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { argsOf, echo, outcome, outcomeOf, output } from './outcome.js';

const node = { style: 'node' };

describe.each(['python', 'node'])('in the style %s', (style) => {
  const commands = {
    up: echo({ heading: 'Daily', doc: 'Start it.' }),
    old: echo({ deprecated: 'use up' }),
    debug: echo({ hidden: true }),
    db: group({ heading: 'Data', deprecated: true }, { seed: echo({}), wipe: echo({ hidden: true }) }),
    inner: group({ hidden: true }, { peek: echo({}) }),
  };

  test('commands have headings, and may be hidden', async () => {
    const help = await output(commands, '-h', { style });
    expect(help).toMatch(/Daily:\n +up +Start it\.\n\nData:\n +db +seed\b/);
    expect(help.includes('seed (deprecated)')).toBe(style === 'node');
    expect(help).not.toMatch(/debug|wipe|inner|SUPPRESS/);
    expect(await output(commands, 'debug -h', { style })).not.toContain('SUPPRESS');
    expect(await output(commands, 'inner peek', { style })).toBe('{}\n');
  });

  test('what is deprecated warns', async () => {
    const warning = async (given, line) => (await outcome(given, line, { style })).stderr;
    expect(await warning(commands, 'old')).toMatch(/'old' is deprecated.*use up\n$/);
    expect(await warning(commands, 'db seed')).toMatch(/'db' is deprecated\n$/);
    expect(await warning(commands.old, '')).toMatch(/'prog' is deprecated.*use up\n$/);
    for (const options of [{ x: { deprecated: 'use -y' } }, z.object({ x: z.string().meta({ deprecated: 'use -y' }) })])
      expect(await warning(echo({ options }), '--x 1')).toMatch(/deprecated.*use -y\n$/);
  });

  test('passthrough takes what follows --', async () => {
    const spec = { positionals: { files: [], rest: { passthrough: true } } };
    expect(await argsOf(spec, 'a -- --inspect x', { style })).toEqual({ files: ['a'], rest: ['--inspect', 'x'] });
    expect(echo(spec)()).toEqual({ files: [], rest: [] });
    const typed = { positionals: { ids: { passthrough: true, type: 'int', default: [1] } } };
    expect(await argsOf(typed, '', { style })).toEqual({ ids: [1] });
    await expect(argsOf({ options: { rest: { passthrough: true } } }, '')).rejects.toThrow('is for a positional');
  });

  test("passthrough may be an array's metadata", async () => {
    const spec = (rest) => ({ options: z.object({ my_rest: rest.meta({ passthrough: true }) }) });
    expect(await argsOf(spec(z.array(z.int())), '-- -1 2', { style })).toEqual({ my_rest: [-1, 2] });
    expect(await argsOf(spec(z.array(z.int())), '', { style })).toEqual({ my_rest: [] });
    expect(await argsOf(spec(z.array(z.int()).default([3])), '', { style })).toEqual({ my_rest: [3] });
    await expect(argsOf(spec(z.string()), '', { style })).rejects.toThrow('or for an array in a schema');
  });

  test('percent signs stay text', async () => {
    const text = '100% of %(prog)s, 5%% of %s';
    const options = z.object({ b: z.string().default('9%').describe(text) });
    const cover = echo({ doc: `${text}\n@param a ${text}`, positionals: { a: {} }, options });
    expect(await output([cover], '-h', { style })).toContain(text);
    const help = await output([cover], 'echo -h', { style });
    expect(help.split(text)).toHaveLength(4);
    expect(help).toContain('(default: 9%)');
  });
});

const lint = echo({
  doc: 'Lint files.',
  positionals: { out_dir: {}, 'more-files': [] },
  options: { fix: false, color: true, max_jobs: 2, tags: ['a'], name: '', level: { short: 'L', default: 1n } },
});

test('keys stay as they are written, and options mix with values', async () => {
  expect(JSON.parse(await output([lint], 'echo out a --fix b --color=false --max-jobs 3 c -t x -t y', node))).toEqual({
    out_dir: 'out',
    'more-files': ['a', 'b', 'c'],
    fix: true,
    color: false,
    max_jobs: 3,
    tags: ['x', 'y'],
    name: '',
    level: '1',
  });
});

test("defaults are told once, in JavaScript's spelling", async () => {
  const defaults = async (given, options) => (await output(given, '-h', options)).match(/(?<=\(default: ).*?(?=\))/g);
  expect(await defaults(lint, node)).toEqual(['[]', 'false', 'true', '2', "['a']", "''", '1']);
  const schema = echo({ options: z.object({ color: z.boolean().default(true) }) });
  expect(await defaults(schema)).toEqual(['True']);
  expect(await defaults(schema, node)).toEqual(['true']);
});

test('help takes a command, and a missing command lists them', async () => {
  const commands = { db: { lint } };
  expect(await output(commands, 'help db lint', node)).toMatch(/^usage: prog db lint .*Lint files\./s);
  expect(await output(commands, 'help db', node)).toMatch(/\.\.\.\n\n(options|commands):/);
  expect((await outcome(commands, 'db', node)).stderr).toMatch(/lint +Lint files\./);
  const { stderr, status } = await outcomeOf('', ({ io, argv }) => {
    const schema = { ...node, io, arguments: { task: { subcommands: { up: { help: 'start it' } } } } };
    return handle(ArgumentParser.from_schema(schema), { up() {} }, { argv });
  });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/up +start it/)]);
  const bare = await outcomeOf('', async ({ io, argv }) => parse_and_run(new ArgumentParser({ ...node, io }), argv));
  expect(bare.status).toBe(2);
});

test('settings are inherited', async () => {
  expect((await outcome([lint], 'echo out --fi', node)).status).toBe(2);
  expect((await outcome([lint], 'echo out --fi', { ...node, allow_abbrev: true })).status).toBeUndefined();
  const parser = new ArgumentParser({ ...node, formatter_class: HelpFormatter });
  add_commands(parser, [lint]);
  expect(parser._actions.at(-1).choices.echo.formatter_class).toBe(HelpFormatter);
});

test('the parser survives to_schema', () => {
  const parser = new ArgumentParser({ ...node, prog: 'prog' });
  const rest = echo({ heading: 'Daily', positionals: { n: 1, rest: { passthrough: true } } });
  add_commands(parser, { lint, more: { rest } });
  const copy = ArgumentParser.from_schema(parser.to_schema());
  for (const line of ['lint out a -t x -t y -L 2 -m 3', 'more rest 2 -- -x'])
    expect(copy.parse_args(line.split(' '))).toEqual(parser.parse_args(line.split(' ')));
  const helps = (each) => [each, ...Object.values(each._actions.at(-1).choices)].map((one) => one.format_help());
  expect(helps(copy)).toEqual(helps(parser));
});

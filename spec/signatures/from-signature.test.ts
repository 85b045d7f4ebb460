import { ArgumentParser } from 'argparse-typed';
import { add_completion, completion_script } from 'argparse-typed/completion';
import { add_commands, parse_and_run, run } from 'argparse-typed/dispatch';
import { format_markdown } from 'argparse-typed/manual';
import { from_signature } from 'argparse-typed/signatures';
import { env, values } from 'argparse-typed/sources';
import { describe, expect, test, vi } from 'vitest';
import { output } from '../dispatch/outcome.js';
import { fakeIo } from '../support/tools.js';
import { reading } from './reading.js';

/**
 * Copy a file.
 * @param source where from
 */
function copyFile(source: string, count = 1, { level = 'low' }: { level?: 'low' | 'high'; tag?: string[] } = {}) {
  return [source, count, level];
}

function parserOf(commands, options = {}) {
  const parser = new ArgumentParser({ prog: 'prog', exit_on_error: false, ...options });
  add_commands(parser, commands);
  return parser;
}

describe('an ordinary command', () => {
  const copy = from_signature(copyFile, import.meta);

  test('runs', async () => {
    const { io, seen } = fakeIo();
    await run(copy, { argv: ['a', '2', '-l', 'high'], io });
    expect(seen.stdout).toBe('a\n2\nhigh\n');
  });

  test('is called with its values by name', () => {
    expect(copy({ source: 'a', level: 'high' })).toEqual(['a', 1, 'high']);
  });

  test('takes values from sources', () => {
    vi.stubEnv('APP_LEVEL', 'high');
    vi.stubEnv('APP_SOURCE', 'a');
    expect(parse_and_run(parserOf([copy], { sources: [env({ prefix: 'APP' })] }), ['copy-file'])).toEqual([
      'a',
      1,
      'high',
    ]);
  });

  test('takes a list of mixed tuples from a source', () => {
    const weigh = ({ item }: { item: [string, number][] }) => item;
    const item = [
      ['a', 1],
      ['b', 2],
    ];
    const parser = parserOf([from_signature(weigh, import.meta)], { sources: [values({ item })] });
    expect(parse_and_run(parser, ['weigh'])).toEqual(item);
    expect(parse_and_run(parser, ['weigh', '--item', 'c', '3'])).toEqual([['c', 3]]);
  });

  test('has completion and a manual', () => {
    expect(completion_script(parserOf([copy]), 'fish')).toContain('high');
    expect(format_markdown(parserOf([copy]))).toContain('where from');
  });

  test('takes settings', () => {
    const parser = parserOf([from_signature(copyFile, import.meta, { name: 'copy', aliases: ['cp'] })]);
    expect(parse_and_run(parser, ['cp', 'a'])).toEqual(['a', 1, 'low']);
    expect(() => from_signature(copyFile, import.meta, { options: {} })).toThrow('without positionals and options');
    expect(() => from_signature(copyFile, import.meta, { alias: 'x' })).toThrow('alias');
  });

  test('needs a function and a module', () => {
    expect(() => from_signature('copyFile', import.meta)).toThrow('takes a function first');
    expect(() => from_signature(copyFile)).toThrow('and then import.meta');
    expect(() => from_signature(copyFile, { url: 'file:///$bunfs/root/app' })).toThrow('argparse-typed generate');
  });

  test('may be declared in a block, or in place', () => {
    type Size = number;
    const inner = (size: Size) => size + 1;
    const parser = parserOf({
      a: from_signature(inner, import.meta),
      b: from_signature((text: string) => text + 1, import.meta),
    });
    expect([parse_and_run(parser, ['a', '1']), parse_and_run(parser, ['b', '1'])]).toEqual([2, '11']);
  });
});

describe('finding the declaration', () => {
  const F = 'export function f(x: number) {}';
  test.each([
    ['const f = async (x: number) => {};', {}],
    ['export const g = function* f(this: Window, x: number) {};', {}],
    ['type F<T> = (x: T) => void; const f: F<number> = (x) => {};', {}],
    ['const f = ((x) => {}) satisfies (x: number) => void;', {}],
    ['function f(x: 1): void; function f(x: 2): void; function f(x: number) {}', {}],
    ['const tasks = { f(x: number) {} }; from_signature(tasks.f, import.meta);', {}],
    ["import { f as g } from './x.js'; from_signature(g, import.meta);", { 'x.ts': F }],
    ["import g from './x.js';", { 'x.ts': 'export default function f(x: number) {}' }],
    [
      "import * as all from './y.js'; Object.values(all).map((each) => from_signature(each, import.meta));",
      { 'y.ts': "export * from './x.js';", 'x.ts': F },
    ],
    ["import { f } from './x.js';", { 'x.d.ts': 'export declare function f(x: number): void;' }],
    ["const { f } = require('./x.cjs');", { 'x.cjs': 'exports.f = /** @param {number} x */ function f(x) {};' }],
    ["import { f as g } from './x.js'; function f(x: string) {} from_signature(g, import.meta);", { 'x.ts': F }],
  ])('%s', (source, files) => expect(reading({ 'main.ts': source, ...files }).call('1')).toEqual([1]));

  test('a function from a package or a wrapper is an error', () => {
    for (const source of ["import { f } from 'tools';", 'const f = wrap((x: number) => {});'])
      expect(() => reading(`${source}\nfrom_signature(f, import.meta);`)).toThrow(
        "main.ts:2: cannot find the declaration of the function 'f'. Pass a function",
      );
  });

  test('two of one name are never guessed at', () => {
    const files = { 'main.ts': "import { f as g } from './x.js';\nfunction f(x: string) {}", 'x.ts': F };
    expect(() => reading(files)).toThrow("functions called 'f' are declared at x.ts:1 and main.ts:2. Rename");
  });
});

describe('in a whole program', () => {
  enum Speed {
    Slow,
    Fast,
  }
  function send(size: number, { value, speed = Speed.Slow }: { value?: number; speed?: Speed } = {}) {
    return [size, value, speed].join();
  }
  async function outcome(argv, options = {}) {
    const { io, seen } = fakeIo();
    const all = { prog: 'prog', argv, io, globals: { verbose: false }, ...options };
    await run({ mail: [from_signature(send, import.meta)] }, all).catch((error) => {
      if (seen.status === undefined) throw error;
    });
    return seen;
  }

  test('with global options and sources', async () => {
    const sources = [env({ environment: { VALUE: '7', SPEED: 'Fast' } })];
    expect((await outcome(['mail', 'send', '1', '-v'], { sources })).stdout).toBe('1,7,1\n');
  });

  test('with completion and a manual', async () => {
    const script = await outcome(['--completion', 'fish'], { setup: add_completion });
    expect(script.stdout).toMatch(/verbose.*speed/s);
    let manual = '';
    await outcome(['mail', 'send', '1'], { setup: (parser) => (manual = format_markdown(parser)) });
    expect(manual).toMatch(/--speed \{Slow,Fast\}`\s+\(default: Slow\)/);
  });

  test('in another language', async () => {
    const translate = { gettext: (id) => id.replace('invalid choice', 'keine Wahl').replace('(default:', '(Vorgabe:') };
    expect((await outcome(['mail', 'send', '1', '-s', 'x'], { translate })).stderr).toMatch("keine Wahl: 'x'");
    expect((await outcome(['mail', 'send', '-h'], { translate })).stdout).toMatch('(Vorgabe: Slow)');
  });
});

describe.each(['python', 'node'])('in the %s style', (style) => {
  /**
   * Fill 50% of %(prog)s.
   * @param tank 100% goes
   */
  function fill(
    tank: string,
    {
      /** 5%% of %(dest)s */
      share = '1%',
      dry_run = false,
    } = {},
  ) {
    return [tank, share, dry_run].join();
  }
  const answer = (line, settings) => output(from_signature(fill, import.meta, settings), line, { style });

  test('a percent sign is text', async () => {
    const help = await answer('-h');
    for (const text of ['Fill 50% of %(prog)s.', ' 100% goes\n', ' 5%% of %(dest)s (default: 1%)\n'])
      expect(help).toContain(text);
  });

  test.each(['\n    Mine.\n\n    More.\n  ', '/** Mine. */'])(
    'the doc %j keeps the help of parameters',
    async (doc) => {
      expect(await answer('-h', { doc })).toMatch(/^Mine\.$.*100% goes/ms);
    },
  );

  test('the function gets its own keys', async () => expect(await answer('a --dry-run')).toBe('a,1%,true\n'));
});

describe('help', () => {
  test('comes from every kind of comment', () => {
    const { help, listing } = reading(`
      interface Base {
        /** inherited */
        a?: string;
      }
      interface Options extends Base {
        a?: string;
        // two plain
        // lines
        b?: string;
        c?: string; // at the end
        d?: string;
        /** outranked */
        e?: string;
        g?: string;
      }
      /**
       * Send 5% of the mail, wrapped
       * here, to {@link Box the box}.
       *
       * Write to me@example.com.
       * @param x - the first,
       *   at 100%(prog)s
       * @param options.e dotted
       * @param g plain
       * @returns nothing
       * @example f('a')
       */
      // biome-ignore lint: a note
      export function f(x: string, /** inline */ y: string, options: Options) {}`);
    expect(listing).toContain('Send 5% of the mail, wrapped here, to the box.\n');
    expect(help.slice(help.indexOf('\n\n') + 2)).toBe(`Send 5% of the mail, wrapped here, to the box.

Write to me@example.com.

positional arguments:
  x           the first, at 100%(prog)s
  y           inline

options:
  -h, --help  show this help message and exit
  --a A       inherited
  --b B       two plain lines
  --c C       at the end
  --d D
  --e E       dotted
  --g G       plain
`);
  });

  test.each([
    '/** Add. @param x the number */\nfunction f(x: number) {}',
    '/**\n * Add.\n *\n * Args:\n *   x: the number\n */\nfunction f(x: number) {}',
    '/** Add.\n@param x the number */\nfunction f(x: 1): void;\nfunction f(x: number) {}',
    '\ufeff#!/usr/bin/env node\r\n/**\r\n * Add.\r\n * @param x the number\r\n */\r\nconst f = (x: number) => {};',
  ])('%j', (source) => {
    expect(reading(source).help).toContain('\nAdd.\n\npositional arguments:\n  x           the number\n');
  });
});

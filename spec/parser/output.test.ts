import { readFileSync } from 'node:fs';
import { Action, ArgumentError, ArgumentParser } from 'argparse-typed';
import { describe, expect, test, vi } from 'vitest';
import { openTerminal } from '../support/terminal.js';
import { available, bash, built, enter, fakeIo, parserWith } from '../support/tools.js';

describe('io', () => {
  test('subparsers inherit each part', () => {
    const [outer, inner] = [fakeIo(), fakeIo()];
    const parser = new ArgumentParser({ prog: 'prog', io: outer.io });
    parser
      .add_subparsers()
      .add_parser('run', { io: { stdout: inner.io.stdout } })
      .add_argument('x');
    expect(() => parser.parse_args(['run', '-h'])).toThrow('exit 0');
    expect(() => parser.parse_args(['run'])).toThrow('exit 2');
    expect(inner.seen).toEqual({ stdout: expect.stringContaining('usage: prog run'), stderr: '', status: undefined });
    expect(outer.seen).toEqual({ stdout: '', stderr: expect.stringContaining('prog run: error'), status: 2 });
  });

  test('a text as the status is printed, and means 1', () => {
    const { io, seen } = fakeIo();
    expect(() => parserWith([], { io }).exit('bye')).toThrow('exit 1');
    expect(seen.stderr).toBe('bye\n');
  });

  test('an exit that returns still stops the caller', () => {
    const exit = vi.fn();
    expect(() => parserWith([], { io: { exit } }).exit(3)).toThrow(
      expect.objectContaining({ name: 'SystemExit', status: 3 }),
    );
    expect(exit).toHaveBeenCalledWith(3);
  });
});

describe('try_parse_args', () => {
  class Objecting extends Action {
    call(parser) {
      parser.error('I object');
    }
  }
  const { io, seen } = fakeIo();
  const make = (options) =>
    ArgumentParser.from_schema({
      prog: 'prog',
      usage: 'USAGE',
      io,
      fromfile_prefix_chars: '@',
      groups: { one: { exclusive: true } },
      arguments: {
        '--old': { action: 'store_true', deprecated: true, group: 'one' },
        '--other': { type: 'int', group: 'one' },
        '-x': { action: Objecting, nargs: 0 },
        command: {
          subcommands: {
            run: { arguments: { file: {} } },
            pick: { groups: { g: { exclusive: true, required: true } }, arguments: { '-a': { group: 'g' } } },
          },
        },
      },
      ...options,
    });

  test('neither prints nor exits', () => {
    expect(make().try_parse_args(['--other=1'])).toEqual({ ok: true, args: expect.objectContaining({ other: 1 }) });
    expect(make().try_parse_args(['--old'])).toMatchObject({
      ok: true,
      output: "prog: warning: option '--old' is deprecated\n",
    });
    expect(make().try_parse_args(['run', '-h'])).toStrictEqual({
      ok: false,
      status: 0,
      output: expect.stringContaining('usage: prog run [-h] file'),
    });
    expect(seen).toEqual({ stdout: '', stderr: '', status: undefined });
  });

  test.each([
    ['--o', 'ambiguous_option'],
    ['@gone', 'argument_file'],
    ['--old --other=1', 'conflicting_arguments'],
    ['-x', 'custom'],
    ['nope', 'invalid_choice'],
    ['--other=x', 'invalid_value'],
    ['run', 'missing_argument'],
    ['pick', 'missing_one_of'],
    ['--other', 'missing_value'],
    ['--old=1', 'unexpected_value'],
    ['-z', 'unrecognized_arguments'],
  ])('%s has the code %s', (line, code) => {
    for (const exit_on_error of [true, false]) {
      const { status, output, error } = make({ exit_on_error }).try_parse_args(line.split(' '));
      expect([status, error.code, error instanceof ArgumentError]).toEqual([2, code, true]);
      expect(output.endsWith(`: error: ${error.message}\n`)).toBe(true);
    }
  });

  test("an error's message names the argument", () => {
    expect(make().try_parse_args(['--other']).error).toMatchObject({
      message: 'argument --other: expected one argument',
      argument_name: '--other',
    });
  });
});

describe('a real process', () => {
  const PROGRAM = `
    import { ArgumentParser } from ${built()};
    const parser = new ArgumentParser({ prog: 'prog' });
    for (let index = 0; index < Number(process.env.OPTIONS ?? 600); index++) parser.add_argument('--option-' + index, { metavar: 'M'.repeat(99), help: 'words '.repeat(5) });
    if (process.env.EARLIER) console[process.env.EARLIER]('x'.repeat(300000));
    if (process.env.PRINT) parser.print_help();
    async function main() {
      try { parser.parse_args(); } finally { if (!process.env.EARLIER) console.log('unwound'); }
      console.log('went on');
    }
    main().catch(() => process.exit(9));`;
  const run = (line) => {
    enter({ 'prog.mjs': PROGRAM });
    return bash(`set -o pipefail; ${line}`);
  };

  test('exit ends it on the spot', () => {
    expect(run('OPTIONS=0 node prog.mjs -h')).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/and exit\n$/),
    });
  });

  test.each([
    ['-h', 0],
    ['--nope', 2],
  ])('a slow pipe gets all of %s, after what was printed earlier', (argument, status) => {
    const whole = run(`node prog.mjs ${argument} > whole 2>&1; cat whole`).stdout;
    expect(whole.length).toBeGreaterThan(65_536);
    const slowly = `node prog.mjs ${argument} 2>&1 | (sleep 1; cat)`;
    expect(run(slowly)).toEqual({ status, stdout: whole, stderr: '' });
    expect(run(`EARLIER=${status ? 'error' : 'log'} ${slowly}`)).toEqual({
      status,
      stdout: `${'x'.repeat(300_000)}\n${whole}`,
      stderr: '',
    });
  });

  test.each(['node prog.mjs -h', 'PRINT=1 node prog.mjs', 'EARLIER=log node prog.mjs -h'])(
    '%s into a reader that leaves gives no stack trace',
    (line) => {
      expect(run(`${line} | head -c 1`)).toMatchObject({ status: 0, stderr: '' });
    },
  );

  test.runIf(available('tmux'))(
    'in a terminal, help has colour and its width, and a redirected error has no colour',
    async () => {
      run('true');
      const terminal = openTerminal(
        process.cwd(),
        ['sh', '-c', 'export OPTIONS=0; unset COLUMNS; node prog.mjs x 2> error; node prog.mjs -h; sleep 60'],
        {},
        40,
      );
      try {
        await vi.waitFor(
          () => expect(terminal.screen()).toContain('show this help message\n              and exit'),
          15_000,
        );
        expect(terminal.screen('-e')).toContain('\x1b[34musage: ');
        expect(readFileSync('error', 'utf8')).toBe('usage: prog [-h]\nprog: error: unrecognized arguments: x\n');
      } finally {
        terminal.close();
      }
    },
  );
});

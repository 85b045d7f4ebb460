import {
  ArgumentDefaultsHelpFormatter,
  ArgumentParser,
  combine_formatters,
  HelpFormatter,
  MetavarTypeHelpFormatter,
  RawDescriptionHelpFormatter,
  RawTextHelpFormatter,
  SUPPRESS,
} from 'argparse-typed';
import { describe, expect, test, vi } from 'vitest';
import { fakeIo, parsed, parserWith, refusal } from '../support/tools.js';

describe('colour', () => {
  function colored(terminals, options) {
    const { io, seen } = fakeIo(terminals);
    const parser = parserWith([], { io, ...options });
    parser.print_help();
    expect(() => parser.error('no')).toThrow('exit 2');
    return [seen.stdout.includes('\x1b'), seen.stderr.includes('\x1b')];
  }

  test('is decided for the stream being written', () => {
    expect(colored({ stdoutIsTTY: true })).toEqual([true, false]);
    expect(colored({ stderrIsTTY: true })).toEqual([false, true]);
  });

  test.each([
    [{ NO_COLOR: '1' }, true, false],
    [{ NO_COLOR: '' }, true, true],
    [{ TERM: 'dumb' }, true, false],
    [{ FORCE_COLOR: '1', TERM: 'dumb' }, false, true],
    [{ FORCE_COLOR: '1', NO_COLOR: '1' }, true, false],
    [{ FORCE_COLOR: '0' }, true, false],
    [{ PYTHON_COLORS: '1' }, false, false],
  ])('follows the environment: %j', (environment, isTTY, expected) => {
    for (const [name, value] of Object.entries(environment)) vi.stubEnv(name, value);
    expect(colored({ stdoutIsTTY: isTTY, stderrIsTTY: isTTY })).toEqual([expected, expected]);
  });

  test('color: false beats all', () => {
    vi.stubEnv('FORCE_COLOR', '1');
    expect(colored({ stdoutIsTTY: true }, { color: false })).toEqual([false, false]);
  });
});

test('a subcommand with help: SUPPRESS is hidden everywhere, and still runs', () => {
  const parser = new ArgumentParser({ prog: 'prog', suggest_on_error: true });
  const subparsers = parser.add_subparsers({ dest: 'command' });
  subparsers.add_parser('shown', { help: 'a command' });
  subparsers.add_parser('secret', { help: SUPPRESS, aliases: ['sec'] });
  expect(parser.format_help()).not.toMatch(/sec|SUPPRESS/);
  expect(refusal(parser, 'secrt')).toBe("argument command: invalid choice: 'secrt' (choose from 'shown')");
  expect(parsed(parser, 'sec')).toEqual({ command: 'sec' });
});

test('an undefined help lists no subcommand, and an empty one lists it bare', () => {
  const parser = new ArgumentParser();
  const subparsers = parser.add_subparsers();
  subparsers.add_parser('a', { help: undefined });
  subparsers.add_parser('b', { help: '' });
  expect(parser.format_help()).toContain('  {a,b}\n    b\n');
});

test('messages are in English in any locale', () => {
  for (const name of ['LANGUAGE', 'LC_ALL']) vi.stubEnv(name, 'de_DE.UTF-8');
  expect(parserWith([]).format_help()).toContain('show this help message and exit');
});

test('what crashes CPython gets an answer', () => {
  expect(parserWith([['-x']], { formatter_class: MetavarTypeHelpFormatter }).format_usage()).toBe(
    'usage: prog [-h] [-x str]\n',
  );
  expect(parserWith([['-x', { default: ' ', help: '%(default)s' }]]).format_help()).toMatch(/-x X +\n$/);
  const parent = new ArgumentParser({ add_help: false });
  parent.add_argument('n', { type: parent.register('type', 'length', (text) => text.length) });
  expect(parsed(new ArgumentParser({ parents: [parent] }), 'abc')).toEqual({ n: 3 });
  expect(parserWith([['-', { dest: 'stdin', action: 'store_true' }]]).try_parse_args(['-=x']).error.message).toBe(
    "argument -: ignored explicit argument 'x'",
  );
});

describe('combine_formatters', () => {
  const helpWith = (formatter_class) =>
    parserWith([['-x', { default: 1, help: 'one\ntwo' }]], { formatter_class, add_help: false }).format_help();
  class Starred extends HelpFormatter {
    constructor(options) {
      super({ ...options, indent_increment: 1 });
    }
    _get_help_string(action) {
      return `*${super._get_help_string(action)}`;
    }
  }

  test('takes from all, and can be extended', () => {
    class Upper extends combine_formatters(RawTextHelpFormatter, ArgumentDefaultsHelpFormatter) {
      _split_lines(text, width) {
        return super._split_lines(text.toUpperCase(), width);
      }
    }
    expect(helpWith(Upper)).toContain('  -x X  ONE\n        TWO (DEFAULT: 1)\n');
  });

  test('a shared ancestor yields to every class that extends it', () => {
    class Boxed extends RawDescriptionHelpFormatter {
      _fill_text() {
        return 'boxed';
      }
    }
    expect(
      parserWith([], {
        description: 'x',
        formatter_class: combine_formatters(RawTextHelpFormatter, Boxed),
      }).format_help(),
    ).toContain('boxed');
  });

  test("the earlier class wins, and super goes to a class's own parent", () => {
    expect(helpWith(combine_formatters(Starred, ArgumentDefaultsHelpFormatter))).toContain('\n -x X  *one two\n');
    expect(helpWith(combine_formatters(ArgumentDefaultsHelpFormatter, Starred))).toContain(
      '\n -x X  one two (default: 1)\n',
    );
  });

  test('takes only formatter classes', () => {
    expect(() => combine_formatters(Date)).toThrow('is not a subclass of HelpFormatter');
  });
});

test('a function can make the formatter', () => {
  const formatter_class = (options) => new HelpFormatter({ ...options, width: 20 });
  expect(parserWith([['--alpha'], ['-b']], { formatter_class }).format_usage()).toBe(
    'usage: prog [-h]\n            [--alpha ALPHA]\n            [-b B]\n',
  );
});

test('the format methods take a formatter as either version', () => {
  for (const python_version of ['3.14', '3.15'])
    expect(parserWith([], { python_version }).format_usage(new HelpFormatter({ prog: 'other' }))).toBe(
      'usage: other [-h]\n',
    );
});

// Each trait in which 3.15 differs from 3.14. `twins` holds both versions to their oracles.
import { ArgumentParser } from 'argparse-typed';
import { expect, test } from 'vitest';
import { twins } from './oracle/twin.js';

function expectChange(transcripts, text) {
  expect(transcripts['3.15']).toContain(text);
  expect(transcripts['3.14']).not.toContain(text);
}

test('suggestions are on by default', () => {
  const transcripts = twins(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser
      .add_subparsers()
      .add_parser('run')
      .add_argument('speed', { choices: ['fast', 'slow'] });
    parse(parser, 'run fsat');
  });
  expectChange(transcripts, "maybe you meant 'fast'?");
});

test('BooleanOptionalAction negates any long option', () => {
  const transcripts = twins(({ ArgumentParser, BooleanOptionalAction: action }, { parse, attempt }) => {
    const parser = new ArgumentParser({ prefix_chars: '-+' });
    parser.add_argument('-foo', { action });
    parser.add_argument('+b', '++bar', { action });
    for (const line of ['-nofoo ++no-bar', '-foo +b', '-h']) parse(parser, line);
    for (const name of ['-nope', '++no-way']) attempt(() => parser.add_argument(name, { action }) && 'added');
  });
  expectChange(transcripts, 'Namespace(foo=False, bar=False)');
});

test('a single-dash long name gives the dest', () => {
  const transcripts = twins(({ ArgumentParser }, { parse, attempt }) => {
    const parser = new ArgumentParser();
    parser.add_argument('-f', '-foo');
    parser.add_argument('-b', '-bar', '--baz');
    parse(parser, '');
    attempt(() => parser.add_argument('-', '---'));
  });
  expectChange(transcripts, 'Namespace(foo=None, baz=None)');
});

test("a subcommand's usage shows the parent's required options", () => {
  const transcripts = twins(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--key', { required: true });
    parser.add_argument('host');
    parser.add_subparsers().add_parser('run');
    parse(parser, 'here run -h');
  });
  expectChange(transcripts, 'usage: prog.py --key KEY host run [-h]');
});

test('an option with REMAINDER takes the separator', () => {
  const transcripts = twins(({ ArgumentParser, REMAINDER }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--exec', { nargs: REMAINDER });
    parse(parser, '--exec a -- -b', 'parse_known_args');
  });
  expectChange(transcripts, "exec=['a', '--', '-b']");
});

test('an empty name leaves no gap in usage', () => {
  const transcripts = twins(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('first', { metavar: '' });
    parser.add_argument('second');
    parse(parser, '');
  });
  expectChange(transcripts, '[-h] second');
});

test('messages, defaults, values and code have colour', () => {
  const transcripts = twins(
    ({ ArgumentParser, ArgumentDefaultsHelpFormatter: formatter_class }, { parse }) => {
      const parser = new ArgumentParser({ formatter_class, description: 'Run `make`.' });
      parser.add_argument('--old', { deprecated: true, default: '', help: 'was ``-o``' });
      parser.add_argument('-n', { default: 3, help: '%(default)03d%%' });
      for (const line of ['-h', '--old x', '-n']) parse(parser, line);
    },
    undefined,
    { color: true },
  );
  for (const text of [
    '\x1b[35mmake\x1b[0m',
    '\x1b[90m(default:',
    '\x1b[33m003',
    '\x1b[1;33mwarning:',
    '\x1b[1;35merror:',
  ])
    expectChange(transcripts, text);
});

test('the format methods take a formatter, and the print methods pass one', () => {
  const python = `
class P(argparse.ArgumentParser):
    def format_help(self, formatter=None):
        print('given', formatter is not None)
        return super().format_help(formatter) if formatter else super().format_help()
parser = P(description='Run \`make\`.')
parser.print_help()
if sys.version_info >= (3, 15):
    print(parser.format_usage(argparse.HelpFormatter('other')))
    print(parser.format_help(argparse.HelpFormatter('other', width=20)))`;
  const transcripts = twins(
    ({ ArgumentParser, HelpFormatter }, { print }) => {
      let isPassed = false;
      class P extends ArgumentParser {
        format_help(formatter) {
          isPassed = formatter !== undefined;
          print('given', isPassed ? 'True' : 'False');
          return super.format_help(formatter);
        }
      }
      const parser = new P({ description: 'Run `make`.' });
      parser.print_help();
      if (!isPassed) return;
      print(parser.format_usage(new HelpFormatter({ prog: 'other' })));
      print(parser.format_help(new HelpFormatter({ prog: 'other', width: 20 })));
    },
    python,
    { color: true },
  );
  expectChange(transcripts, 'usage: other [-h]');
});

test("a new argument's help is tried on the formatter_class, not through _get_formatter", () => {
  const python = `
class F(argparse.HelpFormatter):
    def _get_help_string(self, action): return action.help.replace('%', '%%')
class P(argparse.ArgumentParser):
    def _get_formatter(self, **more): return F(self.prog)
attempt(lambda: P().add_argument('-x', help='100%').dest)`;
  const transcripts = twins(({ ArgumentParser, HelpFormatter }, { print }) => {
    class F extends HelpFormatter {
      _get_help_string(action) {
        return action.help.replaceAll('%', '%%');
      }
    }
    class P extends ArgumentParser {
      _get_formatter() {
        return new F({ prog: this.prog });
      }
    }
    try {
      print(new P().add_argument('-x', { help: '100%' }).dest);
    } catch (error) {
      // Our message goes on to name the cause.
      print(`[raised ${error.message.split(':')[0]}]`);
    }
  }, python);
  expectChange(transcripts, 'badly formed help string');
});

test('subcommands inherit the version, in their constructors too, and may choose another', () => {
  class WithFlag extends ArgumentParser {
    constructor(options) {
      super(options);
      this.add_argument('-f', '-foo');
    }
  }
  const parser = new ArgumentParser({ python_version: '3.15' });
  const commands = parser.add_subparsers({ parser_class: WithFlag });
  commands.add_parser('new');
  commands.add_parser('old', { python_version: '3.14' });
  expect([{ ...parser.parse_args(['new']) }, { ...parser.parse_args(['old']) }]).toStrictEqual([
    { foo: undefined },
    { f: undefined },
  ]);
});

test.each(['3.13', '3.16', 3.15])('the version %j is refused by name', (python_version) => {
  expect(() => new ArgumentParser({ python_version })).toThrow(
    `python_version must be '3.14' or '3.15', not ${JSON.stringify(python_version).replaceAll('"', "'")}`,
  );
});

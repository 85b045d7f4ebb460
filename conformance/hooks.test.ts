// Real programs reach past the documented API. Each test has the same subclass in both languages.
import { expect, test } from 'vitest';
import { twin } from './oracle/twin.js';

test("overriding a formatter's hooks", () => {
  const python = `
class F(argparse.HelpFormatter):
    def __init__(self, prog): super().__init__(prog, max_help_position=30, width=50, indent_increment=3)
    def _split_lines(self, text, width): return [*super()._split_lines(text, width), '']
    def _fill_text(self, text, width, indent): return super()._fill_text(text.upper(), width, indent + '| ')
    def _get_help_string(self, action): return action.help + ' [%(dest)s]'
    def _format_action_invocation(self, action): return super()._format_action_invocation(action).replace(', ', '/')
    def _format_action(self, action): return '' if action.dest == 'skipped' else super()._format_action(action)
    def _format_args(self, action, default): return '<' + super()._format_args(action, default) + '>'
    def _format_usage(self, usage, actions, groups, prefix): return '* ' + super()._format_usage(usage, actions, groups, prefix)
    def _get_default_metavar_for_optional(self, action): return 'opt'
    def _get_default_metavar_for_positional(self, action): return action.dest.upper()
    def add_usage(self, usage, actions, groups, prefix=None): super().add_usage(usage, actions, groups, 'Usage: ' if prefix is None else prefix)
    def add_arguments(self, actions): super().add_arguments(sorted(actions, key=lambda action: action.dest))
    def start_section(self, heading): super().start_section(heading.upper())
    def end_section(self):
        self.add_text('end')
        super().end_section()
parser = argparse.ArgumentParser(formatter_class=F, description='a description that is long enough to be wrapped over lines')
parser.add_argument('-z', '--zebra', nargs='+', help='stripes, and more words than fit on a line')
parser.add_argument('--skipped')
parser.add_argument('file', help='a file')
parser.add_subparsers(dest='command').add_parser('run', help='go')
parse(parser, '-h')
parse(parser, 'f run -h')`;
  const transcript = twin(({ ArgumentParser, HelpFormatter }, { parse }) => {
    class F extends HelpFormatter {
      constructor(options) {
        super({ ...options, max_help_position: 30, width: 50, indent_increment: 3 });
      }
      _split_lines(text, width) {
        return [...super._split_lines(text, width), ''];
      }
      _fill_text(text, width, indent) {
        return super._fill_text(text.toUpperCase(), width, `${indent}| `);
      }
      _get_help_string(action) {
        return `${action.help} [%(dest)s]`;
      }
      _format_action_invocation(action) {
        return super._format_action_invocation(action).replace(', ', '/');
      }
      _format_action(action) {
        return action.dest === 'skipped' ? '' : super._format_action(action);
      }
      _format_args(action, fallback) {
        return `<${super._format_args(action, fallback)}>`;
      }
      _format_usage(...parts) {
        return `* ${super._format_usage(...parts)}`;
      }
      _get_default_metavar_for_optional() {
        return 'opt';
      }
      _get_default_metavar_for_positional(action) {
        return action.dest.toUpperCase();
      }
      add_usage(usage, actions, groups, prefix = 'Usage: ') {
        super.add_usage(usage, actions, groups, prefix);
      }
      add_arguments(actions) {
        super.add_arguments(actions.toSorted((a, b) => a.dest.localeCompare(b.dest)));
      }
      start_section(heading) {
        super.start_section(heading.toUpperCase());
      }
      end_section() {
        this.add_text('end');
        super.end_section();
      }
    }
    const parser = new ArgumentParser({
      formatter_class: F,
      description: 'a description that is long enough to be wrapped over lines',
    });
    parser.add_argument('-z', '--zebra', { nargs: '+', help: 'stripes, and more words than fit on a line' });
    parser.add_argument('--skipped');
    parser.add_argument('file', { help: 'a file' });
    parser.add_subparsers({ dest: 'command' }).add_parser('run', { help: 'go' });
    parse(parser, '-h');
    parse(parser, 'f run -h');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -h
    * Usage: prog.py [-h] [-z <opt [opt ...]>]
                   [--skipped <opt>]
                   <FILE> <{run} ...>

    | A DESCRIPTION THAT IS LONG ENOUGH TO BE WRAPPED
    | OVER LINES

    POSITIONAL ARGUMENTS:
       {run}
          run                     go [run]
                                  
       FILE                       a file [file]
                                  
       | END

    OPTIONS:
       -h/--help                  show this help
                                  message and exit
                                  [help]
                                  
       -z/--zebra <opt [opt ...]>
                                  stripes, and more
                                  words than fit on a
                                  line [zebra]
                                  
       | END
    [exit 0]
    $ f run -h
    usage: * prog.py <FILE> run [-h]

    options:
      -h, --help  show this help message and exit
    [exit 0]
    "
  `);
});

test("overriding a parser's hooks, which its subparsers inherit", () => {
  const python = `
class P(argparse.ArgumentParser):
    def _print_message(self, message, file=None): super()._print_message(message.upper(), file)
    def _get_formatter(self, **more): return argparse.HelpFormatter('renamed')
    def _get_value(self, action, text): return super()._get_value(action, text.strip('#'))
    def _check_value(self, action, value):
        if value != 99: super()._check_value(action, value)
    def format_usage(self): return 'short\\n'
parser = P()
parser.add_subparsers().add_parser('run').add_argument('n', type=int, choices=[1])
for line in 'run #1#', 'run 99', 'run 2', 'run -h': parse(parser, line)`;
  const transcript = twin(({ ArgumentParser, HelpFormatter }, { parse }) => {
    class P extends ArgumentParser {
      _print_message(message, file) {
        super._print_message(message.toUpperCase(), file);
      }
      _get_formatter() {
        return new HelpFormatter({ prog: 'renamed' });
      }
      _get_value(action, text) {
        return super._get_value(action, text.replaceAll('#', ''));
      }
      _check_value(action, value) {
        if (value !== 99) super._check_value(action, value);
      }
      format_usage() {
        return 'short\n';
      }
    }
    const parser = new P();
    parser
      .add_subparsers()
      .add_parser('run')
      .add_argument('n', { type: 'int', choices: [1] });
    for (const line of ['run #1#', 'run 99', 'run 2', 'run -h']) parse(parser, line);
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ run #1#
    Namespace(n=1)
    $ run 99
    Namespace(n=99)
    $ run 2
    SHORT
    PROG.PY RUN: ERROR: ARGUMENT N: INVALID CHOICE: '2' (CHOOSE FROM '1')
    [exit 2]
    $ run -h
    USAGE: RENAMED [-H] {1}

    POSITIONAL ARGUMENTS:
      {1}

    OPTIONS:
      -H, --HELP  SHOW THIS HELP MESSAGE AND EXIT
    [exit 0]
    "
  `);
});

test('reading and changing the model, between parses too', () => {
  const python = `
parser = argparse.ArgumentParser()
level = parser.add_argument('--level', type=int)
parser.add_mutually_exclusive_group().add_argument('-q', action='store_true')
subparsers = parser.add_subparsers(dest='command')
subparsers.add_parser('run')
parse(parser, '')
level.default = '3'
parse(parser, '')
subparsers.required = True
parse(parser, '')
subparsers.choices['run'].add_argument('--late')
parse(parser, 'run --la x')
parser._positionals.title, parser._optionals.title = 'Commands', 'Flags'
parser._action_groups.reverse()
parser._mutually_exclusive_groups[0].required = True
parser._option_string_actions['-q'].help = 'hush'
parser.print_help()
print(*(action.dest for action in parser._actions), *subparsers.choices, len(parser._optionals._group_actions))`;
  const transcript = twin(({ ArgumentParser }, { parse, print }) => {
    const parser = new ArgumentParser();
    const level = parser.add_argument('--level', { type: 'int' });
    parser.add_mutually_exclusive_group().add_argument('-q', { action: 'store_true' });
    const subparsers = parser.add_subparsers({ dest: 'command' });
    subparsers.add_parser('run');
    parse(parser, '');
    level.default = '3';
    parse(parser, '');
    subparsers.required = true;
    parse(parser, '');
    subparsers.choices.run.add_argument('--late');
    parse(parser, 'run --la x');
    parser._positionals.title = 'Commands';
    parser._optionals.title = 'Flags';
    parser._action_groups.reverse();
    parser._mutually_exclusive_groups[0].required = true;
    parser._option_string_actions['-q'].help = 'hush';
    parser.print_help();
    print(
      ...parser._actions.map((action) => action.dest),
      ...subparsers.choices,
      parser._optionals._group_actions.length,
    );
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    Namespace(level=None, q=False, command=None)
    $
    Namespace(level=3, q=False, command=None)
    $
    usage: prog.py [-h] [--level LEVEL] [-q] {run} ...
    prog.py: error: the following arguments are required: command
    [exit 2]
    $ run --la x
    Namespace(level=3, q=False, command='run', late='x')
    usage: prog.py [-h] [--level LEVEL] -q {run} ...

    Flags:
      -h, --help     show this help message and exit
      --level LEVEL
      -q             hush

    Commands:
      {run}
    help level q command run 3
    "
  `);
});

test('extending the stock actions, and keeping a list that is still being appended to', () => {
  const python = `
class Upper(argparse._StoreAction):
    def __call__(self, parser, namespace, values, option_string=None): super().__call__(parser, namespace, values.upper(), option_string)
class Mark(argparse.Action):
    def __call__(self, parser, namespace, values, option_string=None): namespace.mark = namespace.n
class Logged(argparse._SubParsersAction):
    def __call__(self, parser, namespace, values, option_string=None):
        print('running', *values)
        super().__call__(parser, namespace, values, option_string)
parser = argparse.ArgumentParser()
parser.register('action', 'parsers', Logged)
parser.add_argument('-u', action=Upper)
parser.add_argument('-n', action='append_const', const=1)
parser.add_argument('--mark', action=Mark, nargs=0)
parser.add_subparsers().add_parser('run')
parse(parser, '-u x -nnnnnnnnnnnn --mark -n run extra', 'parse_known_args')`;
  const transcript = twin(({ _StoreAction, _SubParsersAction, Action, ArgumentParser }, { parse, print }) => {
    class Upper extends _StoreAction {
      call(parser, namespace, values, option_string) {
        super.call(parser, namespace, values.toUpperCase(), option_string);
      }
    }
    class Mark extends Action {
      call(_parser, namespace) {
        namespace.mark = namespace.n;
      }
    }
    class Logged extends _SubParsersAction {
      call(parser, namespace, values, option_string) {
        print('running', ...values);
        super.call(parser, namespace, values, option_string);
      }
    }
    const parser = new ArgumentParser();
    parser.register('action', 'parsers', Logged);
    parser.add_argument('-u', { action: Upper });
    parser.add_argument('-n', { action: 'append_const', const: 1 });
    parser.add_argument('--mark', { action: Mark, nargs: 0 });
    parser.add_subparsers().add_parser('run');
    parse(parser, '-u x -nnnnnnnnnnnn --mark -n run extra', 'parse_known_args');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -u x -nnnnnnnnnnnn --mark -n run extra
    running run extra
    (Namespace(u='X', n=[1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1], mark=[1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]), ['extra'])
    "
  `);
});

test('hooks also apply while a parser is defined', () => {
  const python = `
class F(argparse.HelpFormatter):
    def _get_help_string(self, action): return action.help.replace('%', '%%')
    def _format_args(self, action, default): return ' '.join(action.metavar or '')
class P(argparse.ArgumentParser):
    def _get_formatter(self): return F(self.prog)
    def add_argument_group(self, title, description=None, **more): return super().add_argument_group(title.upper(), description, **more)
class Keep(argparse._AppendAction):
    def __call__(self, parser, namespace, values, option_string=None):
        super().__call__(parser, namespace, values, option_string)
        kept.append(namespace.k)
kept = []
parent = argparse.ArgumentParser(add_help=False)
parent.add_argument_group('shared').add_argument('-k', action=Keep, metavar='K')
parser = P(parents=[parent])
parser.add_argument('-x', nargs='+', metavar=('A', 'B', '[C]'), help='100% done, 5% left')
parser.print_help()
parser.parse_args(['-k1'] * 12)
print(*map(len, kept))`;
  const transcript = twin(
    ({ _AppendAction, ArgumentParser, HelpFormatter }, { print }) => {
      class F extends HelpFormatter {
        _get_help_string(action) {
          return action.help.replaceAll('%', '%%');
        }
        _format_args(action) {
          return [...action.metavar].join(' ');
        }
      }
      class P extends ArgumentParser {
        _get_formatter() {
          return new F({ prog: this.prog });
        }
        add_argument_group(title, description, more) {
          return super.add_argument_group(title.toUpperCase(), description, more);
        }
      }
      const kept = [];
      class Keep extends _AppendAction {
        call(parser, namespace, values, option_string) {
          super.call(parser, namespace, values, option_string);
          kept.push(namespace.k);
        }
      }
      const parent = new ArgumentParser({ add_help: false });
      parent.add_argument_group('shared').add_argument('-k', { action: Keep, metavar: 'K' });
      const parser = new P({ parents: [parent] });
      parser.add_argument('-x', { nargs: '+', metavar: ['A', 'B', '[C]'], help: '100% done, 5% left' });
      parser.print_help();
      parser.parse_args(Array(12).fill('-k1'));
      print(...kept.map((list) => list.length));
    },
    python,
    { versions: ['3.14'] },
  );
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: prog.py [-h] [-k K] [-x A B [C]]

    OPTIONS:
      -h, --help  show this help message and exit
      -x A B [C]  100% done, 5% left

    SHARED:
      -k K
    1 2 3 4 5 6 7 8 9 10 11 12
    "
  `);
});

test('definitions that CPython refuses, in its words', () => {
  const transcript = twin(({ ArgumentParser, BooleanOptionalAction }, { attempt }) => {
    const parser = new ArgumentParser();
    const refused = [
      ['x', { dest: 'y' }],
      ['x', { required: true }],
      ['x', { nargs: 0 }],
      ['x', { action: 'store_true' }],
      ['-x', 'y'],
      ['--'],
      ['-x', { nargs: 0 }],
      ['-x', { action: 'append', nargs: 0 }],
      ['-x', { const: 1 }],
      ['-x', { action: 'zzz' }],
      ['-x', { nargs: 3, metavar: ['A', 'B'] }],
      ['--no-x', { action: BooleanOptionalAction }],
      ['-h', '--help'],
    ];
    for (const call of refused) attempt(() => parser.add_argument(...call));
    attempt(() => new ArgumentParser({ conflict_handler: 'ignore' }));
    attempt(() => new ArgumentParser({ parents: ['x'] }));
    attempt(() => parser.add_argument_group('a').add_argument_group('b'));
    attempt(() => parser.add_mutually_exclusive_group().add_mutually_exclusive_group());
    attempt(() => parser.add_mutually_exclusive_group().add_argument('x'));
    const subparsers = parser.add_subparsers();
    subparsers.add_parser('a', { aliases: ['b'] });
    attempt(() => parser.add_subparsers());
    attempt(() => subparsers.add_parser('b'));
    attempt(() => subparsers.add_parser('c', { aliases: ['a'] }));
    attempt(() => parser.parse_intermixed_args([]));
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    [raised dest supplied twice for positional argument, did you mean metavar?]
    [raised 'required' is an invalid argument for positionals]
    [raised nargs for positionals must be != 0]
    [raised action 'store_true' is not valid for positional arguments]
    [raised invalid option string 'y': must start with a character '-']
    [raised dest= is required for options like '--']
    [raised nargs for store actions must be != 0; if you have nothing to store, actions such as store true or store const may be more appropriate]
    [raised nargs for append actions must be != 0; if arg strings are not supplying the value to append, the append const action may be more appropriate]
    [raised nargs must be '?' to supply const]
    [raised unknown action 'zzz']
    [raised length of metavar tuple does not match nargs]
    [raised invalid option name '--no-x' for BooleanOptionalAction]
    [raised argument -h/--help: conflicting option strings: -h, --help]
    [raised invalid conflict_resolution value: 'ignore']
    [raised parents must be a list of ArgumentParser]
    [raised argument groups cannot be nested]
    [raised mutually exclusive groups cannot be nested]
    [raised mutually exclusive arguments must be optional]
    [raised cannot have multiple subparser arguments]
    [raised conflicting subparser: b]
    [raised conflicting subparser alias: a]
    [raised parse_intermixed_args: positional arg with nargs=A...]
    "
  `);
});

import { expect, test } from 'vitest';
import { twin } from '../oracle/twin.js';

test('name or flags', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-f', '--foo');
    parser.add_argument('bar');
    parse(parser, 'BAR');
    parse(parser, 'BAR --foo FOO');
    parse(parser, '--foo FOO');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ BAR
    Namespace(foo=None, bar='BAR')
    $ BAR --foo FOO
    Namespace(foo='FOO', bar='BAR')
    $ --foo FOO
    usage: PROG [-h] [-f FOO] bar
    PROG: error: the following arguments are required: bar
    [exit 2]
    "
  `);
});

test('name or flags: dashes', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('--foo-bar');
    parse(parser, '--foo-bar FOO-BAR');
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo-bar FOO-BAR
    Namespace(foo_bar='FOO-BAR')
    usage: PROG [-h] [--foo-bar FOO_BAR]

    options:
      -h, --help         show this help message and exit
      --foo-bar FOO_BAR
    "
  `);
});

test('store_const', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { action: 'store_const', const: 42 });
    parse(parser, '--foo');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo
    Namespace(foo=42)
    "
  `);
});

test('store_true and store_false', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { action: 'store_true' });
    parser.add_argument('--bar', { action: 'store_false' });
    parser.add_argument('--baz', { action: 'store_false' });
    parse(parser, '--foo --bar');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo --bar
    Namespace(foo=True, bar=False, baz=True)
    "
  `);
});

test('append', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { action: 'append', default: ['0'] });
    parse(parser, '--foo 1 --foo 2');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo 1 --foo 2
    Namespace(foo=['0', '1', '2'])
    "
  `);
});

test('append_const', () => {
  const python = `
Text, Whole = (type(name, (), {'__module__': 'builtins'}) for name in ['Text', 'Whole'])
parser = argparse.ArgumentParser()
parser.add_argument('--str', dest='types', action='append_const', const=Text)
parser.add_argument('--int', dest='types', action='append_const', const=Whole)
parse(parser, '--str --int')`;
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    class Text {}
    class Whole {}
    const parser = new ArgumentParser();
    parser.add_argument('--str', { dest: 'types', action: 'append_const', const: Text });
    parser.add_argument('--int', { dest: 'types', action: 'append_const', const: Whole });
    parse(parser, '--str --int');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --str --int
    Namespace(types=[<class 'Text'>, <class 'Whole'>])
    "
  `);
});

test('extend', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { action: 'extend', nargs: '+', type: 'str' });
    parse(parser, '--foo f1 --foo f2 f3 f4');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo f1 --foo f2 f3 f4
    Namespace(foo=['f1', 'f2', 'f3', 'f4'])
    "
  `);
});

test('count', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--verbose', '-v', { action: 'count', default: 0 });
    parse(parser, '-vvv');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -vvv
    Namespace(verbose=3)
    "
  `);
});

test('version', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('--version', { action: 'version', version: '%(prog)s 2.0' });
    parse(parser, '--version');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --version
    PROG 2.0
    [exit 0]
    "
  `);
});

test('a custom action', () => {
  const python = `
class FooAction(argparse.Action):
    def __init__(self, option_strings, dest, nargs=None, **kwargs):
        if nargs is not None: raise ValueError('nargs not allowed')
        super().__init__(option_strings, dest, **kwargs)
    def __call__(self, parser, namespace, values, option_string=None):
        print(namespace, values, option_string)
        setattr(namespace, self.dest, values)
parser = argparse.ArgumentParser()
parser.add_argument('--foo', action=FooAction)
parser.add_argument('bar', action=FooAction)
parse(parser, '1 --foo 2')
attempt(lambda: parser.add_argument('--baz', action=FooAction, nargs=2))`;
  const transcript = twin(({ Action, ArgumentParser }, { attempt, parse, print }) => {
    class FooAction extends Action {
      constructor(options) {
        if (options.nargs !== undefined) throw new Error('nargs not allowed');
        super(options);
      }
      call(_parser, namespace, values, option_string) {
        print(namespace, values, option_string ?? 'None');
        namespace[this.dest] = values;
      }
    }
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { action: FooAction });
    parser.add_argument('bar', { action: FooAction });
    parse(parser, '1 --foo 2');
    attempt(() => parser.add_argument('--baz', { action: FooAction, nargs: 2 }));
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 1 --foo 2
    Namespace(foo=None, bar=None) 1 None
    Namespace(foo=None, bar='1') 2 --foo
    Namespace(foo='2', bar='1')
    [raised nargs not allowed]
    "
  `);
});

test('BooleanOptionalAction', () => {
  const transcript = twin(({ ArgumentParser, BooleanOptionalAction }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { action: BooleanOptionalAction });
    parse(parser, '--no-foo');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --no-foo
    Namespace(foo=False)
    "
  `);
});

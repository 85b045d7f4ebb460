import { expect, test } from 'vitest';
import { twin } from '../oracle/twin.js';

test('a and b', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('--foo', { action: 'store_true', help: 'foo help' });
    const subparsers = parser.add_subparsers({ help: 'subcommand help' });
    subparsers.add_parser('a', { help: 'a help' }).add_argument('bar', { type: 'int', help: 'bar help' });
    subparsers
      .add_parser('b', { help: 'b help' })
      .add_argument('--baz', { choices: ['X', 'Y', 'Z'], help: 'baz help' });
    for (const line of ['a 12', '--foo b --baz Z', '--help', 'a --help', 'b --help']) parse(parser, line);
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ a 12
    Namespace(foo=False, bar=12)
    $ --foo b --baz Z
    Namespace(foo=True, baz='Z')
    $ --help
    usage: PROG [-h] [--foo] {a,b} ...

    positional arguments:
      {a,b}       subcommand help
        a         a help
        b         b help

    options:
      -h, --help  show this help message and exit
      --foo       foo help
    [exit 0]
    $ a --help
    usage: PROG a [-h] bar

    positional arguments:
      bar         bar help

    options:
      -h, --help  show this help message and exit
    [exit 0]
    $ b --help
    usage: PROG b [-h] [--baz {X,Y,Z}]

    options:
      -h, --help     show this help message and exit
      --baz {X,Y,Z}  baz help
    [exit 0]
    "
  `);
});

test('title and description', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    const subparsers = parser.add_subparsers({
      title: 'subcommands',
      description: 'valid subcommands',
      help: 'additional help',
    });
    subparsers.add_parser('foo');
    subparsers.add_parser('bar');
    parse(parser, '-h');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -h
    usage: prog.py [-h] {foo,bar} ...

    options:
      -h, --help  show this help message and exit

    subcommands:
      valid subcommands

      {foo,bar}   additional help
    [exit 0]
    "
  `);
});

test('aliases', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser
      .add_subparsers()
      .add_parser('checkout', { aliases: ['co'] })
      .add_argument('foo');
    parse(parser, 'co bar');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ co bar
    Namespace(foo='bar')
    "
  `);
});

test('deprecated', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'chicken.py' });
    const subparsers = parser.add_subparsers();
    subparsers.add_parser('run');
    subparsers.add_parser('fly', { deprecated: true });
    parse(parser, 'fly');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ fly
    chicken.py: warning: command 'fly' is deprecated
    Namespace()
    "
  `);
});

test('functions through set_defaults', () => {
  const python = `
parser = argparse.ArgumentParser()
subparsers = parser.add_subparsers(required=True)
foo = subparsers.add_parser('foo')
foo.add_argument('-x', type=int, default=1)
foo.add_argument('y', type=float)
foo.set_defaults(func=lambda args: print(args.x * args.y))
bar = subparsers.add_parser('bar')
bar.add_argument('z')
bar.set_defaults(func=lambda args: print('((%s))' % args.z))
for line in 'foo 1 -x 2', 'bar XYZYX':
    args = parser.parse_args(line.split())
    args.func(args)`;
  const transcript = twin(({ ArgumentParser }, { print }) => {
    const parser = new ArgumentParser();
    const subparsers = parser.add_subparsers({ required: true });
    const foo = subparsers.add_parser('foo');
    foo.add_argument('-x', { type: 'int', default: 1 });
    foo.add_argument('y', { type: 'float' });
    foo.set_defaults({ func: (args) => print((args.x * args.y).toFixed(1)) });
    const bar = subparsers.add_parser('bar');
    bar.add_argument('z');
    bar.set_defaults({ func: (args) => print(`((${args.z}))`) });
    for (const line of ['foo 1 -x 2', 'bar XYZYX']) {
      const args = parser.parse_args(line.split(' '));
      args.func(args);
    }
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    2.0
    ((XYZYX))
    "
  `);
});

test('dest', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    const subparsers = parser.add_subparsers({ dest: 'subparser_name' });
    subparsers.add_parser('1').add_argument('-x');
    subparsers.add_parser('2').add_argument('y');
    parse(parser, '2 frobble');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 2 frobble
    Namespace(subparser_name='2', y='frobble')
    "
  `);
});

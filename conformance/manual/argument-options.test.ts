import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { twin } from '../oracle/twin.js';

test('nargs: N', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { nargs: 2 });
    parser.add_argument('bar', { nargs: 1 });
    parse(parser, 'c --foo a b');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ c --foo a b
    Namespace(foo=['a', 'b'], bar=['c'])
    "
  `);
});

test('nargs: ?', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { nargs: '?', const: 'c', default: 'd' });
    parser.add_argument('bar', { nargs: '?', default: 'd' });
    parse(parser, 'XX --foo YY');
    parse(parser, 'XX --foo');
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ XX --foo YY
    Namespace(foo='YY', bar='XX')
    $ XX --foo
    Namespace(foo='c', bar='XX')
    $
    Namespace(foo='d', bar='d')
    "
  `);
});

test('nargs: ? for files', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('infile', { nargs: '?' });
    parser.add_argument('outfile', { nargs: '?' });
    parse(parser, 'input.txt output.txt');
    parse(parser, 'input.txt');
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ input.txt output.txt
    Namespace(infile='input.txt', outfile='output.txt')
    $ input.txt
    Namespace(infile='input.txt', outfile=None)
    $
    Namespace(infile=None, outfile=None)
    "
  `);
});

test('nargs: *', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { nargs: '*' });
    parser.add_argument('--bar', { nargs: '*' });
    parser.add_argument('baz', { nargs: '*' });
    parse(parser, 'a b --foo x y --bar 1 2');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ a b --foo x y --bar 1 2
    Namespace(foo=['x', 'y'], bar=['1', '2'], baz=['a', 'b'])
    "
  `);
});

test('nargs: +', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('foo', { nargs: '+' });
    parse(parser, 'a b');
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ a b
    Namespace(foo=['a', 'b'])
    $
    usage: PROG [-h] foo [foo ...]
    PROG: error: the following arguments are required: foo
    [exit 2]
    "
  `);
});

test('default', () => {
  const transcript = twin(({ ArgumentParser, Namespace }, { parse, print }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { default: 42 });
    parse(parser, '--foo 2');
    parse(parser, '');
    print(parser.parse_args([], new Namespace({ foo: 101 })));
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo 2
    Namespace(foo='2')
    $
    Namespace(foo=42)
    Namespace(foo=101)
    "
  `);
});

test('default: a string is converted', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--length', { default: '10', type: 'int' });
    parser.add_argument('--width', { default: 10.5, type: 'int' });
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    Namespace(length=10, width=10.5)
    "
  `);
});

test('default: a positional', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('foo', { nargs: '?', default: 42 });
    parse(parser, 'a');
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ a
    Namespace(foo='a')
    $
    Namespace(foo=42)
    "
  `);
});

test('default: SUPPRESS', () => {
  const transcript = twin(({ ArgumentParser, SUPPRESS }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { default: SUPPRESS });
    parse(parser, '');
    parse(parser, '--foo 1');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    Namespace()
    $ --foo 1
    Namespace(foo='1')
    "
  `);
});

test('type: built-in converters', () => {
  const python = `
import pathlib
parser = argparse.ArgumentParser()
parser.add_argument('count', type=int)
parser.add_argument('distance', type=float)
parser.add_argument('street', type=ascii)
parser.add_argument('code_point', type=ord)
parser.add_argument('datapath', type=lambda text: str(pathlib.Path(text)))
parse(parser, '3 1.5 Straße A data//in')`;
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const ascii = (text) => `'${text.replace(/[\x80-\xff]/g, (letter) => `\\x${letter.charCodeAt(0).toString(16)}`)}'`;
    const ord = (text) => text.codePointAt(0);
    const parser = new ArgumentParser();
    parser.add_argument('count', { type: 'int' });
    parser.add_argument('distance', { type: 'float' });
    parser.add_argument('street', { type: ascii });
    parser.add_argument('code_point', { type: ord });
    parser.add_argument('datapath', { type: posix.normalize });
    parse(parser, '3 1.5 Straße A data//in');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 3 1.5 Straße A data//in
    Namespace(count=3, distance=1.5, street="'Stra\\\\xdfe'", code_point=65, datapath='data/in')
    "
  `);
});

test('type: a function of your own', () => {
  const python = `
parser = argparse.ArgumentParser()
parser.add_argument('short_title', type=lambda text: '-'.join(word[:4] for word in text.casefold().split()))
print(parser.parse_args(['"The Tale of Two Cities"']))`;
  const transcript = twin(({ ArgumentParser }, { print }) => {
    const hyphenated = (text) =>
      text
        .toLowerCase()
        .split(' ')
        .map((word) => word.slice(0, 4))
        .join('-');
    const parser = new ArgumentParser();
    parser.add_argument('short_title', { type: hyphenated });
    print(parser.parse_args(['"The Tale of Two Cities"']));
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    Namespace(short_title='"the-tale-of-two-citi')
    "
  `);
});

test('choices', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'game.py' });
    parser.add_argument('move', { choices: ['rock', 'paper', 'scissors'] });
    parse(parser, 'rock');
    parse(parser, 'fire');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ rock
    Namespace(move='rock')
    $ fire
    usage: game.py [-h] {rock,paper,scissors}
    game.py: error: argument move: invalid choice: 'fire' (choose from 'rock', 'paper', 'scissors')
    [exit 2]
    "
  `);
});

test('required', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { required: true });
    parse(parser, '--foo BAR');
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo BAR
    Namespace(foo='BAR')
    $
    usage: prog.py [-h] --foo FOO
    prog.py: error: the following arguments are required: --foo
    [exit 2]
    "
  `);
});

test('help', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'frobble' });
    parser.add_argument('bar', {
      nargs: '?',
      type: 'int',
      default: 42,
      help: 'the bar to %(prog)s (default: %(default)s)',
    });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: frobble [-h] [bar]

    positional arguments:
      bar         the bar to frobble (default: 42)

    options:
      -h, --help  show this help message and exit
    "
  `);
});

test('help: SUPPRESS', () => {
  const transcript = twin(({ ArgumentParser, SUPPRESS }) => {
    const parser = new ArgumentParser({ prog: 'frobble' });
    parser.add_argument('--foo', { help: SUPPRESS });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: frobble [-h]

    options:
      -h, --help  show this help message and exit
    "
  `);
});

test('metavar: the default', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo');
    parser.add_argument('bar');
    parse(parser, 'X --foo Y');
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ X --foo Y
    Namespace(foo='Y', bar='X')
    usage: prog.py [-h] [--foo FOO] bar

    positional arguments:
      bar

    options:
      -h, --help  show this help message and exit
      --foo FOO
    "
  `);
});

test('metavar', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { metavar: 'YYY' });
    parser.add_argument('bar', { metavar: 'XXX' });
    parse(parser, 'X --foo Y');
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ X --foo Y
    Namespace(foo='Y', bar='X')
    usage: prog.py [-h] [--foo YYY] XXX

    positional arguments:
      XXX

    options:
      -h, --help  show this help message and exit
      --foo YYY
    "
  `);
});

test('metavar: several', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-x', { nargs: 2 });
    parser.add_argument('--foo', { nargs: 2, metavar: ['bar', 'baz'] });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [-h] [-x X X] [--foo bar baz]

    options:
      -h, --help     show this help message and exit
      -x X X
      --foo bar baz
    "
  `);
});

test('dest: a positional', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('bar');
    parse(parser, 'XXX');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ XXX
    Namespace(bar='XXX')
    "
  `);
});

test('dest: from option strings', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('-f', '--foo-bar', '--foo');
    parser.add_argument('-x', '-y');
    parse(parser, '-f 1 -x 2');
    parse(parser, '--foo 1 -y 2');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -f 1 -x 2
    Namespace(foo_bar='1', x='2')
    $ --foo 1 -y 2
    Namespace(foo_bar='1', x='2')
    "
  `);
});

test('dest: given', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { dest: 'bar' });
    parse(parser, '--foo XXX');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo XXX
    Namespace(bar='XXX')
    "
  `);
});

test('deprecated', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'snake.py' });
    parser.add_argument('--legs', { default: 0, type: 'int', deprecated: true });
    parse(parser, '');
    parse(parser, '--legs 4');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    Namespace(legs=0)
    $ --legs 4
    snake.py: warning: option '--legs' is deprecated
    Namespace(legs=4)
    "
  `);
});

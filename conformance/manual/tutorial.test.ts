import { expect, test } from 'vitest';
import { twin } from '../oracle/twin.js';

test('the basics', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parse(parser, '');
    parse(parser, '--help');
    parse(parser, '--verbose');
    parse(parser, 'foo');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    Namespace()
    $ --help
    usage: prog.py [-h]

    options:
      -h, --help  show this help message and exit
    [exit 0]
    $ --verbose
    usage: prog.py [-h]
    prog.py: error: unrecognized arguments: --verbose
    [exit 2]
    $ foo
    usage: prog.py [-h]
    prog.py: error: unrecognized arguments: foo
    [exit 2]
    "
  `);
});

test('positional arguments', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('echo');
    const main = (args) => args.echo;
    session(parser, main, '', '--help', 'foo');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    usage: prog.py [-h] echo
    prog.py: error: the following arguments are required: echo
    [exit 2]
    $ --help
    usage: prog.py [-h] echo

    positional arguments:
      echo

    options:
      -h, --help  show this help message and exit
    [exit 0]
    $ foo
    foo
    "
  `);
});

test('positional arguments: help', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('echo', { help: 'echo the string you use here' });
    parse(parser, '-h');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -h
    usage: prog.py [-h] echo

    positional arguments:
      echo        echo the string you use here

    options:
      -h, --help  show this help message and exit
    [exit 0]
    "
  `);
});

test('positional arguments: a string unless told otherwise', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('square', { help: 'display a square of a given number' });
    parse(parser, '4');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4
    Namespace(square='4')
    "
  `);
});

test('positional arguments: int', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('square', { type: 'int', help: 'display a square of a given number' });
    const main = (args) => args.square ** 2;
    session(parser, main, '4', 'four');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4
    16
    $ four
    usage: prog.py [-h] square
    prog.py: error: argument square: invalid int value: 'four'
    [exit 2]
    "
  `);
});

test('optional arguments', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--verbosity', { help: 'increase output verbosity' });
    const main = (args) => (args.verbosity ? 'verbosity turned on' : '');
    session(parser, main, '--verbosity 1', '', '--help', '--verbosity');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --verbosity 1
    verbosity turned on
    $

    $ --help
    usage: prog.py [-h] [--verbosity VERBOSITY]

    options:
      -h, --help            show this help message and exit
      --verbosity VERBOSITY
                            increase output verbosity
    [exit 0]
    $ --verbosity
    usage: prog.py [-h] [--verbosity VERBOSITY]
    prog.py: error: argument --verbosity: expected one argument
    [exit 2]
    "
  `);
});

test('optional arguments: a flag', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--verbose', { help: 'increase output verbosity', action: 'store_true' });
    const main = (args) => (args.verbose ? 'verbosity turned on' : '');
    session(parser, main, '--verbose', '--verbose 1', '--help');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --verbose
    verbosity turned on
    $ --verbose 1
    usage: prog.py [-h] [--verbose]
    prog.py: error: unrecognized arguments: 1
    [exit 2]
    $ --help
    usage: prog.py [-h] [--verbose]

    options:
      -h, --help  show this help message and exit
      --verbose   increase output verbosity
    [exit 0]
    "
  `);
});

test('short options', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('-v', '--verbose', { help: 'increase output verbosity', action: 'store_true' });
    const main = (args) => (args.verbose ? 'verbosity turned on' : '');
    session(parser, main, '-v', '--help');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -v
    verbosity turned on
    $ --help
    usage: prog.py [-h] [-v]

    options:
      -h, --help     show this help message and exit
      -v, --verbose  increase output verbosity
    [exit 0]
    "
  `);
});

test('combining: a flag', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('square', { type: 'int', help: 'display a square of a given number' });
    parser.add_argument('-v', '--verbose', { action: 'store_true', help: 'increase output verbosity' });
    const main = ({ square, verbose }) => (verbose ? `the square of ${square} equals ${square ** 2}` : square ** 2);
    session(parser, main, '', '4', '4 --verbose', '--verbose 4');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    usage: prog.py [-h] [-v] square
    prog.py: error: the following arguments are required: square
    [exit 2]
    $ 4
    16
    $ 4 --verbose
    the square of 4 equals 16
    $ --verbose 4
    the square of 4 equals 16
    "
  `);
});

test('combining: levels', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('square', { type: 'int', help: 'display a square of a given number' });
    parser.add_argument('-v', '--verbosity', { type: 'int', help: 'increase output verbosity' });
    const main = ({ square, verbosity }) => {
      const answer = square ** 2;
      if (verbosity === 2) return `the square of ${square} equals ${answer}`;
      return verbosity === 1 ? `${square}^2 == ${answer}` : answer;
    };
    session(parser, main, '4', '4 -v', '4 -v 1', '4 -v 2', '4 -v 3');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4
    16
    $ 4 -v
    usage: prog.py [-h] [-v VERBOSITY] square
    prog.py: error: argument -v/--verbosity: expected one argument
    [exit 2]
    $ 4 -v 1
    4^2 == 16
    $ 4 -v 2
    the square of 4 equals 16
    $ 4 -v 3
    16
    "
  `);
});

test('combining: choices', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('square', { type: 'int', help: 'display a square of a given number' });
    parser.add_argument('-v', '--verbosity', { type: 'int', choices: [0, 1, 2], help: 'increase output verbosity' });
    parse(parser, '4 -v 3');
    parse(parser, '4 -h');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4 -v 3
    usage: prog.py [-h] [-v {0,1,2}] square
    prog.py: error: argument -v/--verbosity: invalid choice: '3' (choose from '0', '1', '2')
    [exit 2]
    $ 4 -h
    usage: prog.py [-h] [-v {0,1,2}] square

    positional arguments:
      square                display a square of a given number

    options:
      -h, --help            show this help message and exit
      -v, --verbosity {0,1,2}
                            increase output verbosity
    [exit 0]
    "
  `);
});

test('combining: count', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('square', { type: 'int', help: 'display a square of a given number' });
    parser.add_argument('-v', '--verbosity', { action: 'count', help: 'increase output verbosity' });
    const main = ({ square, verbosity }) => {
      const answer = square ** 2;
      if (verbosity === 2) return `the square of ${square} equals ${answer}`;
      return verbosity === 1 ? `${square}^2 == ${answer}` : answer;
    };
    session(parser, main, '4', '4 -v', '4 -vv', '4 --verbosity --verbosity', '4 -v 1', '4 -h', '4 -vvv');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4
    16
    $ 4 -v
    4^2 == 16
    $ 4 -vv
    the square of 4 equals 16
    $ 4 --verbosity --verbosity
    the square of 4 equals 16
    $ 4 -v 1
    usage: prog.py [-h] [-v] square
    prog.py: error: unrecognized arguments: 1
    [exit 2]
    $ 4 -h
    usage: prog.py [-h] [-v] square

    positional arguments:
      square           display a square of a given number

    options:
      -h, --help       show this help message and exit
      -v, --verbosity  increase output verbosity
    [exit 0]
    $ 4 -vvv
    16
    "
  `);
});

test('combining: count with a default', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('square', { type: 'int', help: 'display a square of a given number' });
    parser.add_argument('-v', '--verbosity', { action: 'count', default: 0, help: 'increase output verbosity' });
    const main = ({ square, verbosity }) => {
      const answer = square ** 2;
      if (verbosity >= 2) return `the square of ${square} equals ${answer}`;
      return verbosity >= 1 ? `${square}^2 == ${answer}` : answer;
    };
    session(parser, main, '4 -vvv', '4 -vvvv', '4');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4 -vvv
    the square of 4 equals 16
    $ 4 -vvvv
    the square of 4 equals 16
    $ 4
    16
    "
  `);
});

test('more advanced: powers', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('x', { type: 'int', help: 'the base' });
    parser.add_argument('y', { type: 'int', help: 'the exponent' });
    parser.add_argument('-v', '--verbosity', { action: 'count', default: 0 });
    const main = ({ x, y, verbosity }) => {
      if (verbosity >= 2) return `${x} to the power ${y} equals ${x ** y}`;
      return verbosity >= 1 ? `${x}^${y} == ${x ** y}` : x ** y;
    };
    session(parser, main, '', '-h', '4 2 -v');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    usage: prog.py [-h] [-v] x y
    prog.py: error: the following arguments are required: x, y
    [exit 2]
    $ -h
    usage: prog.py [-h] [-v] x y

    positional arguments:
      x                the base
      y                the exponent

    options:
      -h, --help       show this help message and exit
      -v, --verbosity
    [exit 0]
    $ 4 2 -v
    4^2 == 16
    "
  `);
});

test('more advanced: more text', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser();
    parser.add_argument('x', { type: 'int', help: 'the base' });
    parser.add_argument('y', { type: 'int', help: 'the exponent' });
    parser.add_argument('-v', '--verbosity', { action: 'count', default: 0 });
    const main = ({ x, y, verbosity }) =>
      `${verbosity >= 2 ? "Running 'prog.py'\n" : ''}${verbosity >= 1 ? `${x}^${y} == ` : ''}${x ** y}`;
    session(parser, main, '4 2', '4 2 -v', '4 2 -vv');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4 2
    16
    $ 4 2 -v
    4^2 == 16
    $ 4 2 -vv
    Running 'prog.py'
    4^2 == 16
    "
  `);
});

test('specifying ambiguous arguments', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-n', { nargs: '+' });
    parser.add_argument('args', { nargs: '*' });
    parse(parser, '-f');
    parse(parser, '-- -f');
    parse(parser, '-n 1 2 3');
    parse(parser, '-n 1 -- 2 3');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -f
    usage: PROG [-h] [-n N [N ...]] [args ...]
    PROG: error: unrecognized arguments: -f
    [exit 2]
    $ -- -f
    Namespace(n=None, args=['-f'])
    $ -n 1 2 3
    Namespace(n=['1', '2', '3'], args=[])
    $ -n 1 -- 2 3
    Namespace(n=['1'], args=['2', '3'])
    "
  `);
});

test('conflicting options', () => {
  const transcript = twin(({ ArgumentParser }, { session }) => {
    const parser = new ArgumentParser({ description: 'calculate X to the power of Y' });
    const group = parser.add_mutually_exclusive_group();
    group.add_argument('-v', '--verbose', { action: 'store_true' });
    group.add_argument('-q', '--quiet', { action: 'store_true' });
    parser.add_argument('x', { type: 'int', help: 'the base' });
    parser.add_argument('y', { type: 'int', help: 'the exponent' });
    const main = ({ x, y, quiet, verbose }) => {
      if (quiet) return x ** y;
      return verbose ? `${x} to the power ${y} equals ${x ** y}` : `${x}^${y} == ${x ** y}`;
    };
    session(parser, main, '4 2', '4 2 -q', '4 2 -v', '4 2 -vq', '4 2 -v --quiet', '--help');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 4 2
    4^2 == 16
    $ 4 2 -q
    16
    $ 4 2 -v
    4 to the power 2 equals 16
    $ 4 2 -vq
    usage: prog.py [-h] [-v | -q] x y
    prog.py: error: argument -q/--quiet: not allowed with argument -v/--verbose
    [exit 2]
    $ 4 2 -v --quiet
    usage: prog.py [-h] [-v | -q] x y
    prog.py: error: argument -q/--quiet: not allowed with argument -v/--verbose
    [exit 2]
    $ --help
    usage: prog.py [-h] [-v | -q] x y

    calculate X to the power of Y

    positional arguments:
      x              the base
      y              the exponent

    options:
      -h, --help     show this help message and exit
      -v, --verbose
      -q, --quiet
    [exit 0]
    "
  `);
});

test('custom type converters', () => {
  const python = `
parser = argparse.ArgumentParser(prefix_chars='-+')
parser.add_argument('-a', metavar='<value>', action='append', type=lambda text: ['-', text])
parser.add_argument('+a', metavar='<value>', action='append', type=lambda text: ['+', text])
parse(parser, '-a value1 +a value2')`;
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prefix_chars: '-+' });
    parser.add_argument('-a', { metavar: '<value>', action: 'append', type: (text) => ['-', text] });
    parser.add_argument('+a', { metavar: '<value>', action: 'append', type: (text) => ['+', text] });
    parse(parser, '-a value1 +a value2');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -a value1 +a value2
    Namespace(a=[['-', 'value1'], ['+', 'value2']])
    "
  `);
});

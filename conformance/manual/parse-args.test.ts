import { expect, test } from 'vitest';
import { twin } from '../oracle/twin.js';

test('option value syntax', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-x');
    parser.add_argument('--foo');
    parse(parser, '-x X');
    parse(parser, '--foo FOO');
    parse(parser, '--foo=FOO');
    parse(parser, '-xX');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -x X
    Namespace(x='X', foo=None)
    $ --foo FOO
    Namespace(x=None, foo='FOO')
    $ --foo=FOO
    Namespace(x=None, foo='FOO')
    $ -xX
    Namespace(x='X', foo=None)
    "
  `);
});

test('option value syntax: clusters', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-x', { action: 'store_true' });
    parser.add_argument('-y', { action: 'store_true' });
    parser.add_argument('-z');
    parse(parser, '-xyzZ');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -xyzZ
    Namespace(x=True, y=True, z='Z')
    "
  `);
});

test('invalid arguments', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('--foo', { type: 'int' });
    parser.add_argument('bar', { nargs: '?' });
    parse(parser, '--foo spam');
    parse(parser, '--bar');
    parse(parser, 'spam badger');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo spam
    usage: PROG [-h] [--foo FOO] [bar]
    PROG: error: argument --foo: invalid int value: 'spam'
    [exit 2]
    $ --bar
    usage: PROG [-h] [--foo FOO] [bar]
    PROG: error: unrecognized arguments: --bar
    [exit 2]
    $ spam badger
    usage: PROG [-h] [--foo FOO] [bar]
    PROG: error: unrecognized arguments: badger
    [exit 2]
    "
  `);
});

test('arguments containing -', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-x');
    parser.add_argument('foo', { nargs: '?' });
    parse(parser, '-x -1');
    parse(parser, '-x -1 -5');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -x -1
    Namespace(x='-1', foo=None)
    $ -x -1 -5
    Namespace(x='-1', foo='-5')
    "
  `);
});

test('arguments containing -: an option that looks like a number', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-1', { dest: 'one' });
    parser.add_argument('foo', { nargs: '?' });
    parse(parser, '-1 X');
    parse(parser, '-2');
    parse(parser, '-1 -1');
    parse(parser, '-- -f');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -1 X
    Namespace(one='X', foo=None)
    $ -2
    usage: PROG [-h] [-1 ONE] [foo]
    PROG: error: unrecognized arguments: -2
    [exit 2]
    $ -1 -1
    usage: PROG [-h] [-1 ONE] [foo]
    PROG: error: argument -1: expected one argument
    [exit 2]
    $ -- -f
    Namespace(one=None, foo='-f')
    "
  `);
});

test('argument abbreviations', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-bacon');
    parser.add_argument('-badger');
    parse(parser, '-bac MMM');
    parse(parser, '-bad WOOD');
    parse(parser, '-ba BA');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -bac MMM
    Namespace(bacon='MMM', badger=None)
    $ -bad WOOD
    Namespace(bacon=None, badger='WOOD')
    $ -ba BA
    usage: PROG [-h] [-bacon BACON] [-badger BADGER]
    PROG: error: ambiguous option: -ba could match -bacon, -badger
    [exit 2]
    "
  `);
});

test('beyond sys.argv', () => {
  const python = `
parser = argparse.ArgumentParser()
parser.add_argument('integers', metavar='int', type=int, choices=range(10), nargs='+', help='an integer in the range 0..9')
parser.add_argument('--sum', dest='accumulate', action='store_const', const=sum, default=max, help='sum the integers (default: find the max)')
for argv in ['1', '2', '3', '4'], ['1', '2', '3', '4', '--sum']:
    args = parser.parse_args(argv)
    print(args.accumulate(args.integers))
parse(parser, '10')`;
  const transcript = twin(({ ArgumentParser }, { parse, print }) => {
    const sum = (numbers) => numbers.reduce((total, number) => total + number);
    const max = (numbers) => Math.max(...numbers);
    const parser = new ArgumentParser();
    parser.add_argument('integers', {
      metavar: 'int',
      type: 'int',
      choices: Array(10).keys(),
      nargs: '+',
      help: 'an integer in the range 0..9',
    });
    parser.add_argument('--sum', {
      dest: 'accumulate',
      action: 'store_const',
      const: sum,
      default: max,
      help: 'sum the integers (default: find the max)',
    });
    for (const argv of [
      ['1', '2', '3', '4'],
      ['1', '2', '3', '4', '--sum'],
    ]) {
      const args = parser.parse_args(argv);
      print(args.accumulate(args.integers));
    }
    parse(parser, '10');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    4
    10
    $ 10
    usage: prog.py [-h] [--sum] int [int ...]
    prog.py: error: argument int: invalid choice: '10' (choose from '0', '1', '2', '3', '4', '5', '6', '7', '8', '9')
    [exit 2]
    "
  `);
});

test('the Namespace object', () => {
  const python = `
import json
parser = argparse.ArgumentParser()
parser.add_argument('--foo')
print(json.dumps(vars(parser.parse_args(['--foo', 'BAR'])), separators=',:'))
class C: pass
c = C()
parser.parse_args(args=['--foo', 'BAR'], namespace=c)
print(c.foo)`;
  const transcript = twin(({ ArgumentParser }, { print }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo');
    print(JSON.stringify({ ...parser.parse_args(['--foo', 'BAR']) }));
    class C {}
    const c = new C();
    parser.parse_args(['--foo', 'BAR'], c);
    print(c.foo);
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    {"foo":"BAR"}
    BAR
    "
  `);
});

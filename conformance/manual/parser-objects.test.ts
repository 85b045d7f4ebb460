import { expect, test } from 'vitest';
import { enter } from '../../spec/support/tools.js';
import { twin } from '../oracle/twin.js';

test('introduction', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({
      prog: 'ProgramName',
      description: 'What the program does',
      epilog: 'Text at the bottom of help',
    });
    parser.add_argument('filename');
    parser.add_argument('-c', '--count');
    parser.add_argument('-v', '--verbose', { action: 'store_true' });
    parse(parser, 'notes.txt -c 3 -v');
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ notes.txt -c 3 -v
    Namespace(filename='notes.txt', count='3', verbose=True)
    usage: ProgramName [-h] [-c COUNT] [-v] filename

    What the program does

    positional arguments:
      filename

    options:
      -h, --help         show this help message and exit
      -c, --count COUNT
      -v, --verbose

    Text at the bottom of help
    "
  `);
});

test('prog', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'myprogram' });
    parser.print_help();
    parser.add_argument('--foo', { help: 'foo of the %(prog)s program' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: myprogram [-h]

    options:
      -h, --help  show this help message and exit
    usage: myprogram [-h] [--foo FOO]

    options:
      -h, --help  show this help message and exit
      --foo FOO   foo of the myprogram program
    "
  `);
});

test('usage', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG', usage: '%(prog)s [options]' });
    parser.add_argument('--foo', { nargs: '?', help: 'foo help' });
    parser.add_argument('bar', { nargs: '+', help: 'bar help' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [options]

    positional arguments:
      bar          bar help

    options:
      -h, --help   show this help message and exit
      --foo [FOO]  foo help
    "
  `);
});

test('description and epilog', () => {
  const transcript = twin(({ ArgumentParser }) => {
    new ArgumentParser({ description: 'A foo that bars', epilog: "And that's how you'd foo a bar" }).print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: prog.py [-h]

    A foo that bars

    options:
      -h, --help  show this help message and exit

    And that's how you'd foo a bar
    "
  `);
});

test('parents', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parent = new ArgumentParser({ add_help: false });
    parent.add_argument('--parent', { type: 'int' });
    const foo = new ArgumentParser({ parents: [parent] });
    foo.add_argument('foo');
    parse(foo, '--parent 2 XXX');
    const bar = new ArgumentParser({ parents: [parent] });
    bar.add_argument('--bar');
    parse(bar, '--bar YYY');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --parent 2 XXX
    Namespace(parent=2, foo='XXX')
    $ --bar YYY
    Namespace(parent=None, bar='YYY')
    "
  `);
});

test('formatter_class: the default', () => {
  const transcript = twin(({ ArgumentParser }) => {
    new ArgumentParser({
      prog: 'PROG',
      description: 'this description\n    was indented weird\n        but that is okay',
      epilog:
        '\n        likewise for this epilog whose whitespace will\n    be cleaned up and whose words will be wrapped\n    across a couple lines',
    }).print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [-h]

    this description was indented weird but that is okay

    options:
      -h, --help  show this help message and exit

    likewise for this epilog whose whitespace will be cleaned up and whose words
    will be wrapped across a couple lines
    "
  `);
});

test('formatter_class: RawDescriptionHelpFormatter', () => {
  const transcript = twin(({ ArgumentParser, RawDescriptionHelpFormatter }) => {
    new ArgumentParser({
      prog: 'PROG',
      formatter_class: RawDescriptionHelpFormatter,
      description:
        'Please do not mess up this text!\n--------------------------------\n    I have indented it\n    exactly the way\n    I want it\n',
    }).print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [-h]

    Please do not mess up this text!
    --------------------------------
        I have indented it
        exactly the way
        I want it

    options:
      -h, --help  show this help message and exit
    "
  `);
});

test('formatter_class: ArgumentDefaultsHelpFormatter', () => {
  const transcript = twin(({ ArgumentDefaultsHelpFormatter, ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG', formatter_class: ArgumentDefaultsHelpFormatter });
    parser.add_argument('--foo', { type: 'int', default: 42, help: 'FOO!' });
    parser.add_argument('bar', { nargs: '*', default: [1, 2, 3], help: 'BAR!' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [-h] [--foo FOO] [bar ...]

    positional arguments:
      bar         BAR! (default: [1, 2, 3])

    options:
      -h, --help  show this help message and exit
      --foo FOO   FOO! (default: 42)
    "
  `);
});

test('formatter_class: MetavarTypeHelpFormatter', () => {
  const transcript = twin(({ ArgumentParser, MetavarTypeHelpFormatter }) => {
    const parser = new ArgumentParser({ prog: 'PROG', formatter_class: MetavarTypeHelpFormatter });
    parser.add_argument('--foo', { type: 'int' });
    parser.add_argument('bar', { type: 'float' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [-h] [--foo int] float

    positional arguments:
      float

    options:
      -h, --help  show this help message and exit
      --foo int
    "
  `);
});

test('prefix_chars', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG', prefix_chars: '-+' });
    parser.add_argument('+f');
    parser.add_argument('++bar');
    parse(parser, '+f X ++bar Y');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ +f X ++bar Y
    Namespace(f='X', bar='Y')
    "
  `);
});

test('fromfile_prefix_chars', () => {
  const python = `
with open('args.txt', 'w') as file: file.write('-f\\nbar')
parser = argparse.ArgumentParser(fromfile_prefix_chars='@')
parser.add_argument('-f')
parse(parser, '-f foo @args.txt')`;
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    enter({ 'args.txt': '-f\nbar' });
    const parser = new ArgumentParser({ fromfile_prefix_chars: '@' });
    parser.add_argument('-f');
    parse(parser, '-f foo @args.txt');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ -f foo @args.txt
    Namespace(f='bar')
    "
  `);
});

test('argument_default', () => {
  const transcript = twin(({ ArgumentParser, SUPPRESS }, { parse }) => {
    const parser = new ArgumentParser({ argument_default: SUPPRESS });
    parser.add_argument('--foo');
    parser.add_argument('bar', { nargs: '?' });
    parse(parser, '--foo 1 BAR');
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo 1 BAR
    Namespace(foo='1', bar='BAR')
    $
    Namespace()
    "
  `);
});

test('allow_abbrev', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG', allow_abbrev: false });
    parser.add_argument('--foobar', { action: 'store_true' });
    parser.add_argument('--foonley', { action: 'store_false' });
    parse(parser, '--foon');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foon
    usage: PROG [-h] [--foobar] [--foonley]
    PROG: error: unrecognized arguments: --foon
    [exit 2]
    "
  `);
});

test('conflict_handler: error', () => {
  const transcript = twin(({ ArgumentParser }, { attempt }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.add_argument('-f', '--foo', { help: 'old foo help' });
    attempt(() => parser.add_argument('--foo', { help: 'new foo help' }));
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    [raised argument --foo: conflicting option string: --foo]
    "
  `);
});

test('conflict_handler: resolve', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG', conflict_handler: 'resolve' });
    parser.add_argument('-f', '--foo', { help: 'old foo help' });
    parser.add_argument('--foo', { help: 'new foo help' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [-h] [-f FOO] [--foo FOO]

    options:
      -h, --help  show this help message and exit
      -f FOO      old foo help
      --foo FOO   new foo help
    "
  `);
});

test('add_help', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG', add_help: false });
    parser.add_argument('--foo', { help: 'foo help' });
    parser.print_help();
    new ArgumentParser({ prog: 'PROG', prefix_chars: '+/' }).print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [--foo FOO]

    options:
      --foo FOO  foo help
    usage: PROG [+h]

    options:
      +h, ++help  show this help message and exit
    "
  `);
});

test('exit_on_error', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ exit_on_error: false });
    parser.add_argument('--integers', { type: 'int' });
    parse(parser, '--integers a');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --integers a
    [raised argument --integers: invalid int value: 'a']
    "
  `);
});

test('suggest_on_error', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    for (const suggest_on_error of [true, false]) {
      const parser = new ArgumentParser({ description: 'Process some integers.', suggest_on_error });
      parser.add_argument('--action', { choices: ['sum', 'max'] });
      parser.add_argument('integers', {
        metavar: 'N',
        type: 'int',
        nargs: '+',
        help: 'an integer for the accumulator',
      });
      parse(parser, '--action sumn 1 2 3');
    }
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --action sumn 1 2 3
    usage: prog.py [-h] [--action {sum,max}] N [N ...]
    prog.py: error: argument --action: invalid choice: 'sumn', maybe you meant 'sum'? (choose from 'sum', 'max')
    [exit 2]
    $ --action sumn 1 2 3
    usage: prog.py [-h] [--action {sum,max}] N [N ...]
    prog.py: error: argument --action: invalid choice: 'sumn' (choose from 'sum', 'max')
    [exit 2]
    "
  `);
});

test('color', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ description: 'Process some integers.', color: false });
    parser.add_argument('--action', { choices: ['sum', 'max'] });
    parser.add_argument('integers', { metavar: 'N', type: 'int', nargs: '+', help: 'an integer for the accumulator' });
    parse(parser, '--help');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --help
    usage: prog.py [-h] [--action {sum,max}] N [N ...]

    Process some integers.

    positional arguments:
      N                   an integer for the accumulator

    options:
      -h, --help          show this help message and exit
      --action {sum,max}
    [exit 0]
    "
  `);
});

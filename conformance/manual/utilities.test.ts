import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { enter } from '../../spec/support/tools.js';
import { twin } from '../oracle/twin.js';

test('FileType objects', () => {
  const python = `
import os
parser = argparse.ArgumentParser()
parser.add_argument('--raw', type=argparse.FileType('wb', 0))
parser.add_argument('out', type=argparse.FileType('w', encoding='UTF-8'))
args = parser.parse_args(['--raw', 'raw.dat', 'file.txt'])
for file in args.raw, args.out: print(file.name, 'exists' if os.path.exists(file.name) else 'is missing')
print(argparse.FileType('wb', 0), argparse.FileType('w', encoding='UTF-8'))`;
  const transcript = twin(({ ArgumentParser, FileType }, { print }) => {
    enter();
    const parser = new ArgumentParser();
    parser.add_argument('--raw', { type: new FileType('wb', 0) });
    parser.add_argument('out', { type: new FileType('w', { encoding: 'UTF-8' }) });
    const { raw, out } = parser.parse_args(['--raw', 'raw.dat', 'file.txt']);
    for (const file of [raw, out]) {
      print(file.path, existsSync(file.path) ? 'exists' : 'is missing');
      file.end();
    }
    print(new FileType('wb', 0), new FileType('w', { encoding: 'UTF-8' }));
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    raw.dat exists
    file.txt exists
    FileType('wb', 0) FileType('w', encoding='UTF-8')
    "
  `);
});

test('FileType objects: -', () => {
  const python = `
parser = argparse.ArgumentParser()
parser.add_argument('infile', type=argparse.FileType('r'))
print('stdin' if parser.parse_args(['-']).infile is sys.stdin else 'a file')`;
  const transcript = twin(({ ArgumentParser, FileType }, { print }) => {
    const parser = new ArgumentParser();
    parser.add_argument('infile', { type: new FileType('r') });
    print(parser.parse_args(['-']).infile === process.stdin ? 'stdin' : 'a file');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    stdin
    "
  `);
});

test('argument groups', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG', add_help: false });
    const group = parser.add_argument_group('group');
    group.add_argument('--foo', { help: 'foo help' });
    group.add_argument('bar', { help: 'bar help' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [--foo FOO] bar

    group:
      --foo FOO  foo help
      bar        bar help
    "
  `);
});

test('argument groups: descriptions', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG', add_help: false });
    parser.add_argument_group('group1', 'group1 description').add_argument('foo', { help: 'foo help' });
    parser.add_argument_group('group2', 'group2 description').add_argument('--bar', { help: 'bar help' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [--bar BAR] foo

    group1:
      group1 description

      foo        foo help

    group2:
      group2 description

      --bar BAR  bar help
    "
  `);
});

test('mutual exclusion', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    const group = parser.add_mutually_exclusive_group();
    group.add_argument('--foo', { action: 'store_true' });
    group.add_argument('--bar', { action: 'store_false' });
    for (const line of ['--foo', '--bar', '--foo --bar']) parse(parser, line);
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo
    Namespace(foo=True, bar=True)
    $ --bar
    Namespace(foo=False, bar=False)
    $ --foo --bar
    usage: PROG [-h] [--foo | --bar]
    PROG: error: argument --bar: not allowed with argument --foo
    [exit 2]
    "
  `);
});

test('mutual exclusion: required', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    const group = parser.add_mutually_exclusive_group({ required: true });
    group.add_argument('--foo', { action: 'store_true' });
    group.add_argument('--bar', { action: 'store_false' });
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    usage: PROG [-h] (--foo | --bar)
    PROG: error: one of the arguments --foo --bar is required
    [exit 2]
    "
  `);
});

test('mutual exclusion: in a titled group', () => {
  const transcript = twin(({ ArgumentParser }) => {
    const parser = new ArgumentParser({ prog: 'PROG' });
    const group = parser
      .add_argument_group('Group title', 'Group description')
      .add_mutually_exclusive_group({ required: true });
    group.add_argument('--foo', { help: 'foo help' });
    group.add_argument('--bar', { help: 'bar help' });
    parser.print_help();
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: PROG [-h] (--foo FOO | --bar BAR)

    options:
      -h, --help  show this help message and exit

    Group title:
      Group description

      --foo FOO   foo help
      --bar BAR   bar help
    "
  `);
});

test('set_defaults', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('foo', { type: 'int' });
    parser.set_defaults({ bar: 42, baz: 'badger' });
    parse(parser, '736');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ 736
    Namespace(foo=736, bar=42, baz='badger')
    "
  `);
});

test('set_defaults: the last default wins', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { default: 'bar' });
    parser.set_defaults({ foo: 'spam' });
    parse(parser, '');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $
    Namespace(foo='spam')
    "
  `);
});

test('get_default', () => {
  const transcript = twin(({ ArgumentParser }, { print }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { default: 'badger' });
    print(parser.get_default('foo'));
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    badger
    "
  `);
});

test('printing help', () => {
  const transcript = twin(({ ArgumentParser }, { print }) => {
    const parser = new ArgumentParser();
    parser.print_usage();
    parser.print_help();
    print(parser.format_usage());
    print(parser.format_help());
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    usage: prog.py [-h]
    usage: prog.py [-h]

    options:
      -h, --help  show this help message and exit
    usage: prog.py [-h]

    usage: prog.py [-h]

    options:
      -h, --help  show this help message and exit

    "
  `);
});

test('partial parsing', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo', { action: 'store_true' });
    parser.add_argument('bar');
    parse(parser, '--foo --badger BAR spam', 'parse_known_args');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --foo --badger BAR spam
    (Namespace(foo=True, bar='BAR'), ['--badger', 'spam'])
    "
  `);
});

test('customizing file parsing', () => {
  const python = `
class MyArgumentParser(argparse.ArgumentParser):
    def convert_arg_line_to_args(self, arg_line): return arg_line.split()
with open('words.txt', 'w') as file: file.write('-f bar\\n\\n-g  baz')
parser = MyArgumentParser(fromfile_prefix_chars='@')
parser.add_argument('-f')
parser.add_argument('-g')
parse(parser, '@words.txt')`;
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    class MyArgumentParser extends ArgumentParser {
      convert_arg_line_to_args(line) {
        return line.split(/\s+/).filter(Boolean);
      }
    }
    enter({ 'words.txt': '-f bar\n\n-g  baz' });
    const parser = new MyArgumentParser({ fromfile_prefix_chars: '@' });
    parser.add_argument('-f');
    parser.add_argument('-g');
    parse(parser, '@words.txt');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ @words.txt
    Namespace(f='bar', g='baz')
    "
  `);
});

test('exiting methods', () => {
  const python = `
class ErrorCatchingArgumentParser(argparse.ArgumentParser):
    def exit(self, status=0, message=None):
        if status: raise Exception(f'Exiting because of an error: {message}')
        sys.exit(status)
parser = ErrorCatchingArgumentParser()
parse(parser, '--nope')
attempt(lambda: parser.error('my own words'))
attempt(lambda: parser.exit())`;
  const transcript = twin(({ ArgumentParser }, { attempt, parse }) => {
    class ErrorCatchingArgumentParser extends ArgumentParser {
      exit(status, message) {
        if (status) throw new Error(`Exiting because of an error: ${message}`);
        super.exit(status);
      }
    }
    const parser = new ErrorCatchingArgumentParser();
    parse(parser, '--nope');
    attempt(() => parser.error('my own words'));
    attempt(() => parser.exit());
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ --nope
    usage: prog.py [-h]
    [raised Exiting because of an error: prog.py: error: unrecognized arguments: --nope
    ]
    usage: prog.py [-h]
    [raised Exiting because of an error: prog.py: error: my own words
    ]
    [exit 0]
    "
  `);
});

test('intermixed parsing', () => {
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    parser.add_argument('--foo');
    parser.add_argument('cmd');
    parser.add_argument('rest', { nargs: '*', type: 'int' });
    parse(parser, 'doit 1 --foo bar 2 3', 'parse_known_args');
    parse(parser, 'doit 1 --foo bar 2 3', 'parse_intermixed_args');
  });
  expect(transcript).toMatchInlineSnapshot(`
    "
    $ doit 1 --foo bar 2 3
    (Namespace(foo='bar', cmd='doit', rest=[1]), ['2', '3'])
    $ doit 1 --foo bar 2 3
    Namespace(foo='bar', cmd='doit', rest=[1, 2, 3])
    "
  `);
});

test('registering custom types', () => {
  const python = `
parser = argparse.ArgumentParser(prog='PROG')
parser.register('type', 'hexadecimal integer', lambda s: int(s, 16))
print(parser.add_argument('--foo', type='hexadecimal integer'))
parse(parser, '--foo 0xFA')
parse(parser, '--foo 1.2')`;
  const transcript = twin(({ ArgumentParser }, { parse, print }) => {
    function hexadecimal(text) {
      if (!/^(0x)?[\da-f]+$/i.test(text)) throw new SyntaxError(text);
      return Number.parseInt(text, 16);
    }
    const parser = new ArgumentParser({ prog: 'PROG' });
    parser.register('type', 'hexadecimal integer', hexadecimal);
    print(parser.add_argument('--foo', { type: 'hexadecimal integer' }));
    parse(parser, '--foo 0xFA');
    parse(parser, '--foo 1.2');
  }, python);
  expect(transcript).toMatchInlineSnapshot(`
    "
    _StoreAction(option_strings=['--foo'], dest='foo', nargs=None, const=None, default=None, type='hexadecimal integer', choices=None, required=False, help=None, metavar=None, deprecated=False)
    $ --foo 0xFA
    Namespace(foo=250)
    $ --foo 1.2
    usage: PROG [-h] [--foo FOO]
    PROG: error: argument --foo: invalid 'hexadecimal integer' value: '1.2'
    [exit 2]
    "
  `);
});

import {
  Action,
  ArgumentDefaultsHelpFormatter,
  ArgumentError,
  ArgumentParser,
  ArgumentTypeError,
} from 'argparse-typed';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { enter, parsed, parserWith, refusal } from '../support/tools.js';

const SECRET = "Hunter'2\\x";

class Echoing extends Action {
  call(_parser, _namespace, value) {
    throw new ArgumentError(this, `${JSON.stringify(value)} has expired`);
  }
}

function shouting(text) {
  throw new ArgumentTypeError(`${text.toUpperCase()} is too short`);
}

test.each([
  [{ type: 'int' }, "invalid int value: '***'"],
  [{ type: 'bool' }, 'invalid bool value: "***"'],
  [{ choices: ['Hunter'] }, "invalid choice: '***' (choose from ***)"],
  [{ type: shouting }, '*** is too short'],
  [{ type: z.url('no URL') }, 'invalid value "***": no URL'],
  [{ action: Echoing }, '"***" has expired'],
])('no error shows the value: %#', (options, message) => {
  const parser = parserWith([['--key', { ...options, secret: true }]], { suggest_on_error: true });
  expect(refusal(parser, '--key', SECRET)).toContain(`argument --key: ${message}`);
});

test('nor does an error about where or how the option stands', () => {
  enter({ args: '--key hunter2' });
  const parser = parserWith([['-k', '--key', { secret: true }], ['--keep']], { fromfile_prefix_chars: '@' });
  parser.add_subparsers().add_parser('run');
  expect(refusal(parser, '--ke=hunter2')).toBe('ambiguous option: --ke=*** could match --key, --keep');
  expect(refusal(parser, 'run', '--key', 'hunter2', 'x', '-khunter2', '--key=hunter2')).toBe(
    'unrecognized arguments: --key *** x -k*** --key=***',
  );
  expect(refusal(parserWith([['--key', { secret: true }]], { fromfile_prefix_chars: '@' }), '@args')).toMatch(
    /^unrecognized arguments: --key \*{3} \(args, line 1: .* '--key \*{3}' needs/,
  );
});

test('help shows no secret default, and says of others what show_default asks', () => {
  const parser = parserWith(
    [
      ['-a', { secret: true, default: 'hunter2', help: 'A' }],
      ['-b', { secret: true, type: 'int', default: 1234, help: 'B %(default)d' }],
      ['-c', { secret: true, default: 'hunter2', show_default: 'from the vault', help: 'C' }],
      ['-d', { default: 8, show_default: '50% of the cores', help: 'D' }],
      ['-e', { default: 8, show_default: false, help: 'E' }],
    ],
    { formatter_class: ArgumentDefaultsHelpFormatter, add_help: false },
  );
  expect(parser.format_help().split('options:\n')[1]).toBe(`  -a A  A
  -b B  B ***
  -c C  C (default: from the vault)
  -d D  D (default: 50% of the cores)
  -e E  E
`);
  expect(String(parser._actions[0])).toContain("default='***'");
  expect(parsed(parser).a).toBe('hunter2');
});

test.each([false, true])(
  'nor is it shown when it is typed for another command; helpful_errors: %s',
  (helpful_errors) => {
    enter({ args: '--key hunter2' });
    const login = { arguments: { '-k, --key': { secret: true } } };
    const schema = {
      helpful_errors,
      fromfile_prefix_chars: '@',
      arguments: {
        command: {
          subcommands: {
            user: { arguments: { verb: { subcommands: { login } } } },
            wait: { arguments: { n: { type: 'int' } } },
          },
        },
      },
    };
    const lines = [
      '--key hunter2 user login',
      'user -k hunter2 login',
      'wait 1 --key hunter2',
      'wait --ke hunter2',
      'wait 1 -khunter2',
    ];
    for (const line of [...lines, '@args', 'user @args', 'wait @args', 'wait 1 @args']) {
      const message = refusal(ArgumentParser.from_schema(schema), ...line.split(' '));
      expect(message, line).toMatch(/\*{3}|unrecognized arguments: (--key?|-k)( \(|$)/);
      expect(message, line).not.toContain('hunter2');
    }
  },
);

test('looking for secrets builds no subcommand that has none', () => {
  const subcommands = { run: {}, broken: { arguments: { '--x': { nargs: 'bad' } } } };
  const parser = ArgumentParser.from_schema({ arguments: { command: { subcommands } } });
  expect(refusal(parser, 'run', '--x', '1')).toBe('unrecognized arguments: --x 1');
});

test("another command's ordinary option of the same name is shown", () => {
  const subcommands = {
    login: { arguments: { '-p': { secret: true } } },
    serve: { arguments: { '-p': { type: 'int' } } },
  };
  const parser = ArgumentParser.from_schema({ arguments: { command: { subcommands } } });
  expect(refusal(parser, 'serve', '-p', 'http')).toBe("argument -p: invalid int value: 'http'");
});

class Complaining extends Action {
  call(parser, _namespace, value) {
    parser.error(`${value} has expired`);
  }
}

class Copying extends Action {
  constructor(options) {
    super(options);
    Object.assign(this, options);
  }
}

test.each([
  [{}, 'login -k @hunter2', "[Errno 2] No such file or directory: '***'"],
  [{}, 'login -k @nested', "[Errno 2] No such file or directory: '***'"],
  [{ nargs: '?' }, 'login -k -uhunter2', 'unrecognized arguments: ***'],
  [{}, 'other -vk hunter2', 'unrecognized arguments: -k ***'],
  [{}, 'other -zkhunter2', 'unrecognized arguments: -zk***'],
  [{}, 'other --key -vhunter2x', undefined],
  [{}, '--key othre login', "argument command: invalid choice: '***' (choose from 'login', 'other')"],
  [{ action: Complaining }, 'login -k hunter2', '*** has expired'],
  [{ action: Copying, type: 'int' }, 'login -k hunter2', "argument -k/--key: invalid int value: '***'"],
])('with %j, %s shows no secret', (options, line, message) => {
  enter({ nested: '@hunter2' });
  const login = { arguments: { '-k, --key': { secret: true, ...options } } };
  const other = { add_help: false, arguments: { '-v': { action: 'count' } } };
  const schema = { fromfile_prefix_chars: '@', suggest_on_error: true };
  const parser = ArgumentParser.from_schema({ ...schema, arguments: { command: { subcommands: { login, other } } } });
  const { output, error } = parser.try_parse_args(line.split(' '));
  expect(error.message).toBe(message ?? 'unrecognized arguments: --key ***');
  expect(output + error.stack).not.toContain('hunter2');
});

test('help shows no choices of a secret', () => {
  const parser = parserWith([['-k', { secret: true, choices: ['hunter2'], help: 'one of %(choices)s' }]]);
  expect(parser.format_help()).toMatch(/\[-k K\].*-k K +one of \*{3}\n/s);
  expect(String(parser._actions[1])).not.toContain('hunter2');
});

test.each([
  ['--keys hunter2 --nmae bob', 'unrecognized arguments: --nmae bob'],
  ['--keys $hunter2t -n t', "argument -n: invalid int value: 't'"],
  ['@line', 'unrecognized arguments: -n 1 --keys ***'],
])('%s masks the secret alone', (line, message) => {
  enter({ line: ' -n 1 --keys hunter2' });
  const parser = parserWith(
    [
      ['--keys', { secret: true, nargs: '+' }],
      ['-n', { type: 'int' }],
    ],
    { fromfile_prefix_chars: '@' },
  );
  expect(refusal(parser, ...line.split(' ')).replace(':  ', ': ')).toBe(message);
});

test.each(['@hunter2', '-Xhunter2'])('a secret positional is masked as %s too', (text) => {
  const parser = parserWith([['key', { secret: true, nargs: '?' }]], { fromfile_prefix_chars: '@' });
  expect(refusal(parser, text)).toMatch(/^[^2]*(Errno 2)?[^2]*\*{3}'?$/);
});

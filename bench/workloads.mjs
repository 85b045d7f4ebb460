// Work that should cost ten times as much at ten times the size. Each prepares its input and returns the timed part,
// which gives a count that has to equal the size.
import { ArgumentParser } from 'argparse-typed';
import { add_commands, command, parse_and_run } from 'argparse-typed/dispatch';
import { fileWith, times } from './inputs.mjs';
import { PAGE_WORKLOADS } from './page-workloads.mjs';
import { SOURCE_WORKLOADS } from './source-workloads.mjs';

const parserOf = (args, options) => ArgumentParser.from_schema({ prog: 'tool', arguments: args, ...options });

function parsing(args, makeArgv, count, method = 'parse_args') {
  return (size) => {
    const parser = parserOf(args, { fromfile_prefix_chars: makeArgv === fileOf ? '@' : undefined });
    const argv = makeArgv(size);
    return () => count(parser[method](argv));
  };
}

const pairs = (size) => times(size, (index) => (index % 2 === 0 ? '--tag' : `value${index}`));
const words = (size) => times(size, (index) => `value${index}`);

const fileOf = (size) => [`@${fileWith('args', words(size).join('\n'))}`];

function withOptions(size) {
  const parser = new ArgumentParser({ prog: 'tool' });
  for (let index = 0; index < size; index++)
    parser.add_argument(`--option-${index}-name`, { help: 'sets one of many options' });
  return parser;
}

function withSubcommands(size) {
  const parser = new ArgumentParser({ prog: 'tool' });
  const subparsers = parser.add_subparsers({ dest: 'command' });
  for (let index = 0; index < size; index++)
    subparsers.add_parser(`command${index}`, { help: 'one of many' }).add_argument('--flag');
  return parser;
}

function helping(make) {
  return (size) => {
    const parser = make(size);
    return () => parser.format_help().split('one of many').length - 1;
  };
}

export const WORKLOADS = {
  append: [100_000, parsing({ '--tag': { action: 'append' } }, pairs, ({ tag }) => tag.length * 2)],
  extend: [100_000, parsing({ '--tag': { action: 'extend', nargs: '+' } }, pairs, ({ tag }) => tag.length * 2)],
  positionals: [100_000, parsing({ files: { nargs: '+' } }, words, ({ files }) => files.length)],
  'unknown options after a subcommand': [
    100_000,
    parsing(
      { command: { subcommands: { run: {} } } },
      (size) => ['run', ...times(size, (index) => `--x${index}`)],
      ([, extras]) => extras.length,
      'parse_known_args',
    ),
  ],
  'one flag cluster': [
    100_000,
    parsing(
      { '-v': { action: 'count' } },
      (size) => [`-${'v'.repeat(size)}`],
      ({ v }) => v,
    ),
  ],
  intermixed: [
    100_000,
    parsing(
      { '--tag': { action: 'count' }, files: { nargs: '+' } },
      pairs,
      ({ tag, files }) => tag + files.length,
      'parse_intermixed_args',
    ),
  ],
  'a global option, after the default subcommand': [
    100_000,
    parsing(
      {
        '--tag': { action: 'append', global: true },
        command: { default: 'run', subcommands: { run: { arguments: { '-x': { action: 'store_true' } } } } },
      },
      (size) => ['-x'].concat(pairs(size)),
      ({ tag }) => tag.length * 2,
    ),
  ],
  'dash values': [
    100_000,
    parsing(
      { '--flags': { nargs: '+', allow_dash_values: true } },
      (size) => ['--flags'].concat(times(size, (index) => `-O${index}`)),
      ({ flags }) => flags.length,
    ),
  ],
  'async converter': [
    10_000,
    (size) => {
      const parser = parserOf({ files: { nargs: '+', type: async (text) => text } });
      const argv = words(size);
      return async () => (await parser.parse_args_async(argv)).files.length;
    },
  ],
  '@file': [100_000, parsing({ files: { nargs: '+' } }, fileOf, ({ files }) => files.length)],
  'dispatch: a list flag': [
    100_000,
    (size) => {
      const parser = new ArgumentParser({ prog: 'tool' });
      add_commands(parser, [command({ name: 'run', options: { tag: [] } }, ({ tag }) => tag.length * 2)]);
      const argv = ['run'].concat(pairs(size));
      return () => parse_and_run(parser, argv);
    },
  ],
  'options: build': [500, (size) => () => withOptions(size)._actions.length - 1],
  'options: each one abbreviated': [
    500,
    (size) => {
      const parser = withOptions(size);
      const argv = times(size, (index) => `--option-${index}-n=x`);
      return () => Object.values(parser.parse_args(argv)).filter(Boolean).length;
    },
  ],
  'options: help': [500, helping(withOptions)],
  'options: each requires the next': [
    500,
    (size) => {
      const parser = parserOf(times(size, (index) => [`--o${index}`, { requires: [`--o${(index + 1) % size}`] }]));
      const argv = times(size, (index) => `--o${index}=x`);
      return () => Object.keys(parser.parse_args(argv)).length;
    },
  ],
  'help: wide text': [
    5000,
    (size) => {
      const parser = parserOf({}, { description: '名'.repeat(size) });
      return () => parser.format_help().split('名').length - 1;
    },
  ],
  'subcommands: build': [100, (size) => () => [...withSubcommands(size)._actions[1].choices].length],
  'subcommands: help': [100, helping(withSubcommands)],
  'subcommands: from a schema, and parse': [
    100,
    (size) => {
      const subcommands = Object.fromEntries(
        times(size, (index) => [`command${index + 1}`, { help: 'one of many', arguments: { '--flag': {} } }]),
      );
      return () =>
        Number(
          parserOf({ command: { subcommands } })
            .parse_args([`command${size}`])
            .command.slice('command'.length),
        );
    },
  ],
  ...SOURCE_WORKLOADS,
  ...PAGE_WORKLOADS,
  // No parser runs here. It shows what the machine makes of plainly linear work on a page's worth of text.
  'control: joining lines': [
    500,
    (size) => {
      const lines = times(size, () => 'x'.repeat(130));
      return () => lines.join('\n').split('\n').length;
    },
  ],
};

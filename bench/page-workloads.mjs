// Manuals and completion scripts, in the shape of the workloads in workloads.mjs.
import { ArgumentParser } from 'argparse-typed';
import { completion_script } from 'argparse-typed/completion';
import { format_man, format_markdown } from 'argparse-typed/manual';
import { env } from 'argparse-typed/sources';
import { times } from './inputs.mjs';

/** Each parser holds the words `item0`, `item1` and so on, all of which must reach the output. */
const PARSERS = {
  choices: [
    2000,
    (size) => {
      const parser = new ArgumentParser({ prog: 'tool' });
      parser.add_argument('--pick', { choices: times(size, (index) => `item${index}`) });
      return parser;
    },
  ],
  'exclusive options': [
    500,
    (size) => {
      const parser = new ArgumentParser({ prog: 'tool' });
      const group = parser.add_mutually_exclusive_group();
      for (let index = 0; index < size; index++) group.add_argument(`--item${index}`, { help: 'one of many' });
      return parser;
    },
  ],
  'subcommands with a global option': [
    100,
    (size) => {
      const parser = new ArgumentParser({ prog: 'tool', sources: [env({ prefix: 'TOOL' })] });
      parser.add_argument('--quiet', { action: 'store_true', global: true });
      const subparsers = parser.add_subparsers({ dest: 'command' });
      for (let index = 0; index < size; index++)
        subparsers.add_parser(`item${index}`).add_argument('--log', { conflicts: ['--quiet'], env: 'LOG' });
      return parser;
    },
  ],
};

const WRITERS = {
  format_man,
  format_markdown,
  'bash script': (parser) => completion_script(parser, 'bash'),
  'zsh script': (parser) => completion_script(parser, 'zsh'),
  'fish script': (parser) => completion_script(parser, 'fish'),
};

/** A man page may offer to break a line inside a word. */
const itemsIn = (text) => new Set(text.replaceAll('\\:', '').match(/item\d+/g)).size;

function writing(write, make) {
  return (size) => {
    const parser = make(size);
    return () => itemsIn(write(parser));
  };
}

const withList = (size) =>
  ArgumentParser.from_schema({
    prog: 'tool',
    formatter_class: 'ParagraphHelpFormatter',
    description: times(size, (index) => `- see https://example.com/item${index}\n\n      an example`).join('\n'),
  });

export const PAGE_WORKLOADS = {
  ...Object.fromEntries(
    Object.entries(WRITERS).flatMap(([writer, write]) =>
      Object.entries(PARSERS).map(([what, [size, make]]) => [`${writer}: ${what}`, [size, writing(write, make)]]),
    ),
  ),
  'format_man: a list': [1000, writing(format_man, withList)],
  'format_markdown: a list': [1000, writing(format_markdown, withList)],
};

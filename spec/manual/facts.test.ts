// What manuals say of the options that CPython lacks, and in which language.
import { ArgumentParser, SUPPRESS } from 'argparse-typed';
import { add_commands, command } from 'argparse-typed/dispatch';
import { format_man, format_markdown } from 'argparse-typed/manual';
import { env } from 'argparse-typed/sources';
import { describe, expect, test, vi } from 'vitest';
import { parserWith } from '../support/tools.js';

const schema = (args, options) =>
  ArgumentParser.from_schema({ prog: 'app', add_help: false, arguments: args, ...options });

/** Each format as one line of words, without its markup or full stops. */
const FORMATS = {
  man: (parser) =>
    format_man(parser)
      .replace(/^\.\w+|\\f.|\\&|["\\]/gm, '')
      .replace(/\\\[u00AB\]|\[u00AB\]/g, '«')
      .replace(/\[u00BB\]/g, '»'),
  Markdown: (parser) => format_markdown(parser).replace(/```text|^#+|^- |[`\\]/gm, ''),
};

describe.each(Object.entries(FORMATS))('%s', (_, format) => {
  const words = (parser) =>
    format(parser)
      .replace(/(?<!\.)\.(?=\s)|(?<=options):/g, '')
      .replace(/\s+/g, ' ');

  test('lists global options at every depth, less the names that a subcommand has taken', () => {
    const text = words(
      schema({
        '-v, --verbose': { global: true, action: 'store_true', help: 'say more' },
        '--trace': { global: true, help: SUPPRESS },
        '--local': {},
        one: {
          subcommands: {
            db: {
              add_help: false,
              arguments: {
                two: { subcommands: { dump: { add_help: false, arguments: { '-v': { help: 'a view' } } } } },
              },
            },
          },
        },
      }),
    );
    expect(text).toMatch(/app db \[-v\] \{dump\} .* global options -v, --verbose say more app db dump /i);
    expect(text).toMatch(/dump \[-v V\] \[--verbose\] options -v V a view global options --verbose say more $/i);
    expect(text).not.toContain('trace');
  });

  test('states requires and conflicts, but names nothing hidden', () => {
    const text = words(
      schema({
        '--cert': { requires: ['key', '--debug'], conflicts: ['--plain', 'file'] },
        '--key-file': { dest: 'key' },
        '-k': { dest: 'key' },
        '--plain': { conflicts: ['cert'] },
        '--debug': { help: SUPPRESS, conflicts: ['--plain'] },
        file: { nargs: '?' },
      }),
    );
    expect(text).toContain('--cert CERT Requires: --key-file | -k Not allowed with: --plain, file --key-file');
    expect(text).toMatch(/--plain PLAIN Not allowed with: --cert $/);
    expect(text).toContain('file Not allowed with: --cert');
    expect(text).not.toContain('debug');
  });

  test('marks the default subcommand, once', () => {
    const subcommands = { up: { help: 'start' }, down: { help: 'stop' } };
    expect(words(schema({ command: { default: 'up', subcommands } }))).toMatch(
      /up start The default command down stop (COMMAND|app up)/,
    );
    const parser = new ArgumentParser({ prog: 'app' });
    add_commands(parser, [command({ name: 'up', doc: 'start', default: true }, () => {})]);
    expect(words(parser)).toMatch(/up start (\(default\)|The default command) (COMMAND|app up)/);
  });

  test.each(['HelpFormatter', 'ArgumentDefaultsHelpFormatter'])(
    'keeps secrets, and follows show_default: %s',
    (formatter_class) => {
      const text = words(
        schema(
          {
            '--token': { secret: true, default: 'hunter2', help: 'the token' },
            '--pin': { secret: true, default: 'hunter2', choices: ['hunter2'], metavar: 'PIN', help: 'is %(default)s' },
            '--home': { default: '/home/me', show_default: false, help: 'where' },
            '--jobs': { default: 64, show_default: 'one per core', help: 'how many' },
            '--key': { secret: true, default: 'hunter2', show_default: 'from the keyring' },
          },
          { formatter_class },
        ),
      );
      expect(text).not.toMatch(/hunter2|home\/me|64/);
      expect(text.match(/default: (one per core|from the keyring)/gi)).toHaveLength(2);
      expect(text.match(/default:/gi)).toHaveLength(2);
    },
  );

  test("gives the words for 'bool', unless the program has its own, and runs no type", () => {
    expect(words(schema({ '--cache': { type: 'bool' } }))).toContain('--cache CACHE Choices: yes, no');
    const type = vi.fn(async () => 1);
    const parser = parserWith([]);
    parser.register('type', 'bool', type);
    parser.add_argument('--cache', { type: 'bool', default: 'x' });
    expect(words(parser)).toContain('--cache CACHE Default: x');
    expect(type).not.toHaveBeenCalled();
  });

  test("says every word of its own in the parser's language", () => {
    const translate = { gettext: (id) => `«${id.replace(/%(\(\w+\))?s|[a-z]/gi, (part) => (part[1] ? part : '_'))}»` };
    const parser = schema(
      {
        '-x': { global: true, required: true, requires: ['-y'], conflicts: ['-z'] },
        '-y': { deprecated: true, choices: ['1'], default: '1' },
        '-z': { group: 'x' },
        x: { dest: 'xx', default: 'y', subcommands: { y: { arguments: { '-y': {} } } } },
      },
      { prog: 'x', epilog: 'x', translate, groups: { x: { description: 'x' } }, sources: [env({ prefix: 'X' })] },
    );
    const text = words(parser).replace('-h, --help', '');
    expect(text).toContain('«_______: 1»');
    expect(text.match(/[a-z]{2,}/gi)?.filter((word) => !/^(coding|UTF)$/.test(word)) ?? []).toEqual([]);
  });
});

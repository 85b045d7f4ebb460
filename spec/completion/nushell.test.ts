// Nushell borrows fish's script, through the completer that the docs give.
import { resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { blocksOf } from '../support/pages.js';
import { available, built } from '../support/tools.js';
import { AWKWARD, hasOptional, installed, openShell } from './ask.js';

const { text: completer } = blocksOf(resolve('docs/completion.md')).find(({ language }) => language === 'nu');

const PROGRAM = `
import { ArgumentParser } from ${built()};
import { add_completion } from ${built('completion')};
const parser = ArgumentParser.from_schema({
  prog: 'tool',
  arguments: {
    '--namespace': { help: 'where "it" is' },
    '--name': { choices: ${JSON.stringify(AWKWARD)} },
    '--pod': { complete: (_, { args }) => [{ value: 'in-' + args.namespace.length, help: 'a pod' }] },
    verb: { subcommands: { remote: { arguments: { kind: { choices: ['git'] } } } } },
  },
});
add_completion(parser);
parser.parse_args();
`;

const CASES = [
  ['rem\t', ['remote']],
  ['remote \t', ['remote', 'git']],
  ['--names\t', ['--namespace']],
  ['--namespace data-f\t', ['--namespace', 'data-file one.txt']],
  ["--namespace 'a b' --pod \t", ['--namespace', 'a b', '--pod', 'in-3']],
  ['--name=f\t', ['--name=f:colon']],
  ...AWKWARD.map((word) => [`--name ${word[0]}\t`, ['--name', word]]),
];

describe.runIf(hasOptional('nu') && available('tmux', 'fish'))('nushell', () => {
  let shell = null;
  beforeAll(async () => {
    const folder = installed('fish', PROGRAM, {
      'data-file one.txt': '',
      '.config/fish/completions/tool.fish': 'source ~/script.fish',
      '.data/fish/generated_completions/none': '',
      'config.nu': `$env.config.show_banner = false\n${completer}`,
    });
    shell = await openShell(folder, ['nu', '--config', 'config.nu'], 'touch ready');
  });
  afterAll(() => shell.terminal.close());

  test.each(CASES)('%j', async (keys, argv) => {
    expect(await shell.enter(keys)).toEqual(argv);
  });
});

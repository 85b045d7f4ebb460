// The scripts read a command line by themselves, so they are held against the parser, on random command lines.
import { ArgumentParser } from 'argparse-typed';
import { completion_script } from 'argparse-typed/completion';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { folderWith } from '../support/tools.js';
import { candidatesIn, SHELLS, scriptName } from './ask.js';

const flag = { action: 'store_true' };
const parser = ArgumentParser.from_schema({
  prog: 'tool',
  arguments: {
    '-v': { action: 'count', global: true },
    '--zone': { choices: ['north'], global: true },
    '-q': flag,
    '--many': { nargs: '+', choices: ['m1'] },
    '--dashes': { nargs: '+', choices: ['-O2'], allow_dash_values: true },
    command: {
      default: 'show',
      subcommands: {
        show: { arguments: { '-w': { ...flag, conflicts: ['--zone'] }, page: { nargs: '?', choices: ['index'] } } },
        test: {
          intermixed: true,
          arguments: { files: { nargs: '*', choices: ['unit'] }, rest: { passthrough: true, choices: ['raw'] } },
        },
        db: {
          arguments: {
            '--zone': flag,
            verb: {
              default: 'dump',
              subcommands: {
                dump: { arguments: { '--pair': { nargs: 2, choices: ['p1'] } } },
                load: { arguments: { how: { nargs: '*', choices: ['-fast'], allow_dash_values: true } } },
              },
            },
          },
        },
      },
    },
  },
});

const WORDS =
  '-v --zone north -q --many m1 --dashes -O2 show -w index test unit raw db dump --pair p1 load -fast'.split(' ');
const PHRASES = [
  ...WORDS,
  'db load',
  'db dump',
  '-vq',
  '-vv',
  '--zone north',
  '--zon=north',
  '--man m1',
  '--dashes -O2',
  '--pair p1 p1',
  '--',
];

const accepts = (words) => parser.try_parse_args(words).ok;

/** Command lines grow by a random phrase whenever the parser accepts that. */
function grown(phrases) {
  const words = [];
  for (const more of phrases.map((phrase) => phrase.split(' '))) if (accepts([...words, ...more])) words.push(...more);
  return words;
}

/** What an option that stands last may still need. */
const ENDINGS = [[], ['north'], ['m1'], ['-O2'], ['p1'], ['p1', 'p1']];

const beginnings = fc
  .sample(fc.array(fc.constantFrom(...PHRASES), { minLength: 10, maxLength: 10 }), { seed: 1, numRuns: 70 })
  .map(grown)
  .flatMap((words) => words.map((_, index) => ['tool', ...words.slice(0, index + 1)].join(' ')));

/** For the words before a Tab, all those that the parser accepts next. */
const expected = Object.fromEntries(
  Array.from(new Set(beginnings), (line) => {
    const before = line.split(' ').slice(1);
    return [line, WORDS.filter((next) => ENDINGS.some((ending) => accepts([...before, next, ...ending]))).sort()];
  }),
);

test.each(SHELLS)('%s offers the words that the parser accepts, and no others', (shell) => {
  const lines = Object.keys(expected);
  // PowerShell searches long for a program that does not exist.
  const folder = folderWith({ 'bin/tool': '', [scriptName(shell)]: completion_script(parser, shell) });
  // Options are offered only once their prefix is typed.
  const answers = candidatesIn(
    shell,
    folder,
    lines.flatMap((line) => [`${line} `, `${line} -`]),
  );
  const offered = lines.map((line, index) => {
    const words = new Set([...answers[2 * index], ...answers[2 * index + 1]]);
    return [line, [...words].filter((word) => word !== '-h' && word !== '--help').sort()];
  });
  expect(lines.length).toBeGreaterThan(100);
  expect(Object.fromEntries(offered)).toEqual(expected);
});

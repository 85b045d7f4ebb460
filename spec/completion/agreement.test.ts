// The scripts read a command line by themselves, so they are held against the parser, on random command lines.
import { ArgumentParser } from 'argparse-typed';
import { completion_script } from 'argparse-typed/completion';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { available, enter, execute } from '../support/tools.js';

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

const WHOLE = '-v --zone north -q --many m1 --dashes -O2 show -w index db dump --pair p1 load -fast'.split(' ');
const PHRASES = [
  ...WHOLE,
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

/** Command lines grow by a random phrase whenever the parser accepts that. */
function grown(phrases) {
  const words = [];
  for (const more of phrases.map((phrase) => phrase.split(' ')))
    if (parser.try_parse_args([...words, ...more]).ok) words.push(...more);
  return words;
}

/** The words before a Tab, and a word that the parser accepts there. */
const accepted = fc
  .sample(fc.array(fc.constantFrom(...PHRASES), { minLength: 10, maxLength: 10 }), { seed: 1, numRuns: 150 })
  .map(grown)
  .flatMap((words) => words.map((next, index) => ({ before: words.slice(0, index), next })))
  .filter(({ next }) => WHOLE.includes(next));
const cases = [...new Map(accepted.map((each) => [JSON.stringify(each), each])).values()];
const lines = cases.map(({ before, next }) => ['tool', ...before, next[0]].join(' '));

/** Each prints one line of candidates for each line that it reads. */
const ASKING = {
  bash: `source ./script; compopt() { :; }
    while read -r COMP_LINE; do
      COMP_POINT=\${#COMP_LINE} COMP_WORDS=(tool); _argparse_tool; echo " \${COMPREPLY[*]}"
    done`,
  zsh: `compdef() { : }; source ./script
    while read -rA words; do offers=() lead=; _argparse_tool_walk 1 $words; echo " $offers"; done`,
  fish: `source ./script
    while read line; echo '' (complete -C $line | string replace -r '\\t.*' ''); end`,
};

for (const [shell, asking] of Object.entries(ASKING)) {
  test.runIf(available(shell))(`${shell} offers every word that the parser accepts`, () => {
    enter({ script: completion_script(parser, shell) });
    const { stdout, stderr } = execute(shell, ['-c', asking], {
      input: `${lines.join('\n')}\n`,
      env: { HOME: process.cwd() },
    });
    const offers = stdout.split('\n').map((line) => line.split(' '));
    expect(stderr).toBe('');
    expect(cases.length).toBeGreaterThan(200);
    expect(cases.filter(({ next }, index) => !offers[index].includes(next)).map(JSON.stringify)).toEqual([]);
  });
}

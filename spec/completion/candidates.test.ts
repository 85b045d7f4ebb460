// One table for all shells: each command line, and the whole set of candidates for its last word.
import { readFileSync } from 'node:fs';
import { completion_script } from 'argparse-typed/completion';
import { beforeAll, describe, expect, test } from 'vitest';
import { built, folderWith, parserWith } from '../support/tools.js';
import { candidatesIn, installed, SHELLS, scriptName } from './ask.js';

const PROGRAM = `
import { ArgumentParser, REMAINDER, SUPPRESS } from ${built()};
import { add_completion } from ${built('completion')};
const flag = { action: 'store_true' };
const global = { ...flag, global: true };
const of = (choices, more) => ({ choices: choices.split(' '), ...more });
const quiet = (commands) =>
  Object.fromEntries(Object.entries(commands).map(([name, schema]) => [name, { add_help: false, ...schema }]));
const commands = (table, more) => ({ subcommands: quiet(table), ...more });
const echo = { complete: (prefix, { args }) => [Object.entries(args).sort().map(([dest, value]) =>
  dest + '=' + (Array.isArray(value) ? value.join('+') + '+' : value)).join('/').replace(/^/, prefix).replace(/ /g, '_')] };
const never = () => { throw new Error('a type has run'); };
const lint = { '--fix': flag, files: of('src test', { nargs: '*' }) };

const parser = ArgumentParser.from_schema({
  prog: 'tool',
  add_help: false,
  arguments: { area: commands({
    pods: { aliases: ['po'], arguments: {
      '-v': { action: 'count' },
      '-a, --all': flag,
      '--color': { action: 'boolean_optional' },
      '--fast': { action: 'store_const', const: 9, dest: 'speed' },
      '-l': { action: 'append', dest: 'labels' },
      '--tags': { nargs: '+', ...echo },
      '--token': { secret: true },
      '--show': echo,
      '--described': { complete: async () => [{ value: 'web', help: 'the\\tfront\\nend' }, { value: 'db' }, 'cache'] },
      pod: echo,
      container: { nargs: '?', ...echo },
      rest: { passthrough: true, ...echo },
    } },
    copy: { arguments: { '-f': flag, sources: of('s1', { nargs: '+' }), target: echo } },
    kube: { style: 'node', arguments: { '--dry-run': flag, '-n, --namespace': { global: true, type: never, default: 'unseen' }, verb: commands({
      logs: { arguments: { '--tail': {}, pods: { nargs: '*', ...echo } } },
      describe: { aliases: ['d'], arguments: { pod: echo } },
    }, { default: 'logs' }) } },
    values: { arguments: {
      '-v': { action: 'count' },
      '-l, --level': of('debug info -dash'),
      '--pair': of('left right', { nargs: 2 }),
      '--case': of('Upper under'),
      '-V': of('capital'),
      '--input': {},
      '--into': { complete: 'directory' },
      '--jobs': { type: 'int' },
      '--cache': { type: 'bool' },
      '--token': of('hunter2', { secret: true }),
      '--unlisted': { help: SUPPRESS },
      '--cflags': of('-O2', { allow_dash_values: true }),
      kind: of('git hg'),
      speeds: of('fast -turbo', { nargs: '*' }),
    } },
    exec: { arguments: { '--quiet': flag, program: of('ls'), rest: of('more', { nargs: REMAINDER }) } },
    plus: { prefix_chars: '+', arguments: { '++wide': of('yes') } },
    cc: { arguments: { flag: of('-Wall', { allow_dash_values: true }), then: of('link') } },
    site: { arguments: {
      '-z, --zone': of('north', { global: true }),
      '--tags': of('t1', { nargs: '*' }),
      verb: commands({
        show: { arguments: { '--wide': of('yes'), page: of('index') } },
        clean: { aliases: ['rm'], arguments: {
          '--all': { ...flag, conflicts: ['item', '--zone'] },
          item: of('pear', { nargs: '?' }),
        } },
        unlisted: { help: SUPPRESS },
      }, { default: 'show' }),
    } },

    plain: { arguments: lint },
    mixed: { intermixed: true, arguments: lint },
    two: { arguments: { '--fix': flag, first: of('one', { nargs: '*' }), second: of('two', { nargs: '?' }) } },
    both: { intermixed: true, arguments: { '--fix': flag, first: of('one', { nargs: '?' }), second: of('two', { nargs: '?' }) } },
    test: { arguments: {
      ...lint,
      '--env': of('dom', { nargs: REMAINDER }),
      rest: of('--inspect raw', { passthrough: true }),
    } },
    outer: { arguments: { rest: of('raw', { passthrough: true }), verb: commands({ inner: { arguments: lint } }) } },
    node: { style: 'node', groups: { format: { exclusive: true } }, arguments: {
      '-q': flag,
      '-j, --json': { ...flag, group: 'format' },
      '--csv': { ...flag, group: 'format' },
      '--color': { action: 'boolean_optional' },
      '--loud': { action: 'count' },
      verb: commands({
        kv: { heading: 'Storage', aliases: ['store'], arguments: { noun: commands({ key: { arguments: lint }, bulk: {} }) } },
        own: { heading: 'Storage', arguments: { noun: commands({ help: { arguments: { topic: of('intro') } } }) } },
        unlisted: { help: SUPPRESS },
      }),
    } },
    strict: { allow_abbrev: false, arguments: {
      '--zone': of('north', { global: true }),
      verb: commands({ loose: { allow_abbrev: true, arguments: { '--zoom': of('in'), item: of('pear') } } }),
    } },
    twins: { groups: { format: { exclusive: true } }, arguments: {
      '--json': { ...global, group: 'format' },
      '--csv': { ...global, group: 'format' },
      '--wide': global,
      verb: commands({
        again: { arguments: { '--json': global } },
        group: { groups: { size: { exclusive: true } }, arguments: {
          '--wide': { ...global, group: 'size' },
          '--slim': { ...flag, group: 'size' },
        } },
      }),
    } },
  }) },
});
add_completion(parser);
parser.parse_args();
`;

const CASES = [
  // Options and their values
  ['--', '--completion'],
  ['values -', '-v -l --level --pair --case -V --input --into --jobs --cache --token --cflags'],
  ['values --in', '--input --into'],
  ['values --level ', 'debug info'],
  ['values --lev ', 'debug info'],
  ['values -vl ', 'debug info'],
  ['values -V ', 'capital'],
  ['values -linfo ', 'git hg'],
  ['values --level=', '--level=debug --level=info --level=-dash'],
  ['values --level=info ', 'git hg'],
  ['values --pair left ', 'left right'],
  ['values --pair left right ', 'git hg'],
  ['values --case U', 'Upper'],
  ['values --input data', 'data.txt data-dir'],
  ['values --into data', 'data-dir'],
  ['values --jobs ', ''],
  ['values --cache ', 'yes no'],
  ['values --token ', ''],
  ['values --cflags ', '-O2'],
  ['values --input git ', 'git hg'],
  ['plus +', '++wide'],
  ['plus ++wide ', 'yes'],

  // Positionals
  ['values git ', 'fast'],
  ['values git -v ', 'fast'],
  ['values git -- ', 'fast -turbo'],
  ['exec --', '--quiet'],
  ['exec ls --', ''],
  ['exec ls ', 'more'],
  ['cc -', '-Wall'],
  ['cc -Wall ', 'link'],

  // Commands, the default command, global options and conflicts
  ['site ', 'show clean rm index'],
  ['site --', '--zone --tags --wide'],
  ['site --wide ', 'yes'],
  ['site index --', '--zone --wide'],
  ['site --tags t1 ', 't1'],
  ['site --tags t1 --', '--zone --tags --wide'],
  ['site rm --', '--zone --all'],
  ['site rm -z ', 'north'],
  ['site rm pear --', '--zone'],
  ['site rm --all ', ''],
  ['site rm --all --', '--all'],
  ['site -z north rm --', '--zone'],
  ['site help ', '-z --zone --wide'],

  // An option ends a positional's values, unless the parser is intermixed
  ['plain src ', 'src test'],
  ['plain --fix ', 'src test'],
  ['plain src --fix ', '--fix'],
  ['mixed src --fix ', 'src test'],
  ['node kv key src --fix ', 'src test'],
  ['two one ', 'one'],
  ['two one --fix ', 'two'],
  ['both ', 'one'],
  ['both one --fix ', 'two'],

  // Passthrough
  ['test ', 'src test'],
  ['test src ', 'src test'],
  ['test src --', '--fix --env'],
  ['test -- ', '--inspect raw'],
  ['test src -- --fix -- ', '--inspect raw'],
  ['test --env dom -- ', '--inspect raw'],
  ['outer ', 'inner'],
  ['outer inner ', 'src test'],
  ['outer inner src -- ', 'raw'],
  ['outer -- inner ', 'raw'],

  // help CMD...
  ['node ', 'kv store own help'],
  ['node help ', 'kv store own help'],
  ['node help store ', 'key bulk help'],
  ['node help kv key ', ''],
  ['node help kv --', ''],
  ['node kv help b', 'bulk'],
  ['node own help ', 'intro'],

  // --flag=true|false
  ['node --json=', '--json=true --json=false'],
  ['node --no-color=t', '--no-color=true'],
  ['node --loud=', ''],
  ['plain --fix=', ''],
  ['node --json k', 'kv'],
  ['node --json=true --c', '--color'],
  ['node --json=false --c', '--csv --color'],
  ['node --json -qj=OFF --c', '--csv --color'],
  ['node --color=false --json --c', '--color'],

  // A global option is abbreviated only where its own parser allows that
  ['strict loose --zo ', 'in'],
  ['strict loose --zon ', 'pear'],
  ['strict loose --zone ', 'north'],
  ['site rm --zo ', 'north'],

  // One global option, declared at two levels
  ['twins again --', '--json --csv --wide'],
  ['twins again --json --', '--json --wide'],
  ['twins --json again --', '--json --wide'],
  ['twins --csv again --', '--csv --wide'],
  ['twins --wide group --', '--json --csv --wide'],
  ['twins group --slim --', '--json --csv --slim'],

  // A completer that repeats its args. A list ends in a plus.
  ['pods ', 'area=pods'],
  ['po web ', 'area=po/pod=web'],
  ['pods web main --show ', 'area=pods/container=main/pod=web'],
  ['pods web --show=x', '--show=xarea=pods/pod=web'],
  ['pods -vav --no-color --fast ', 'all=true/area=pods/color=false/speed=9/v=2'],
  ['pods -la -l b -vl=c ', 'area=pods/labels=a+b+c+/v=1'],
  ['pods --tags a --tags b c ', 'area=pods/tags=b+c+'],
  ["pods --sh 'a b' --tok=hunter2 ", 'area=pods/show=a_b/token=hunter2'],
  ['pods --show= ', 'area=pods/show='],
  ['pods web -- -a b ', 'area=pods/pod=web/rest=-a+b+'],
  ['copy a b ', 's1 area=copy/sources=a+b+'],
  ['copy a -f ', 'area=copy/f=true/sources=a+'],
  ['kube -n prod d ', 'area=kube/namespace=prod/verb=describe'],
  ['kube -n old d --namespace=new ', 'area=kube/namespace=new/verb=describe'],
  ['kube --dry-run=false a --tail 5 b ', 'area=kube/dryRun=false/pods=a+b+/tail=5'],
  ['pods --described ', 'web db cache'],
];

describe.each(SHELLS)('%s', (shell) => {
  let answers = [];
  let folder = '';
  beforeAll(() => {
    folder = installed(shell, PROGRAM, { 'data.txt': '', 'data-dir/file': '' });
    answers = candidatesIn(
      shell,
      folder,
      CASES.map(([line]) => `tool ${line}`),
    );
  });
  test.each(CASES.map((each, index) => [...each, index]))('%j offers %j', (_, words, index) => {
    expect(answers[index]).toEqual(words.split(' ').filter(Boolean).sort());
  });
  test('a program that may call parse_intermixed_args is offered values after an option', () => {
    const parser = parserWith(
      [
        ['--fix', { action: 'store_true' }],
        ['files', { nargs: '*', choices: ['src'] }],
      ],
      { prog: 'tool' },
    );
    const cwd = folderWith({ 'bin/tool': '', [scriptName(shell)]: completion_script(parser, shell) });
    expect(candidatesIn(shell, cwd, ['tool src --fix '])).toEqual([['src']]);
  });
  test("nothing typed is on the program's command line", () => {
    expect(readFileSync(`${folder}/starts`, 'utf8')).toMatch(/^(--completion \w+\n)+$/);
  });
});

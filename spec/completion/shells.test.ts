// Presses Tab in the real shells, then Enter, and looks at the arguments that the program got.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { available, built, execute, folderWith } from '../support/tools.js';
import { AWKWARD, openShell, patiently, TOOL } from './ask.js';

const PROGRAM = `
import { writeFileSync } from 'node:fs';
import { Action, ArgumentParser, REMAINDER, SUPPRESS } from ${built()};
import { add_completion } from ${built('completion')};
import { add_commands, command } from ${built('dispatch')};
const AWKWARD = ${JSON.stringify(AWKWARD)};
class Loud extends Action { call() { writeFileSync('ran', ''); } }
if (process.env.ARGPARSE_COMPLETE) {
  process.stdout.write('noise before\\nnoise without an end');
  process.on('exit', () => console.log('noise after'));
}
const loud = async () => writeFileSync('ran', '');
const parser = ArgumentParser.from_schema({
  prog: 'tool',
  groups: { format: { exclusive: true } },
  arguments: {
    '-v, --verbose': { action: 'count', help: "say more: it's [loud] $(touch ran) \`touch ran\` 100%%" },
    '--version': { action: 'version', version: '1', help: 'show %(prog)s version' },
    '--json': { action: 'store_true', group: 'format' },
    '--csv': { action: 'store_true', group: 'format' },
    '--secret': { help: SUPPRESS },
    '-l, --level': { choices: ['debug', 'info', '-dash'] },
    '--pair': { nargs: 2, choices: ['left', 'right'] },
    '--awkward': { choices: AWKWARD },
    '--o$(touch ran)': { action: 'store_true' },
    '--input': {},
    '--jobs': { type: 'int' },
    '--into': { complete: 'directory' },
    '--user': { complete: (prefix) => [prefix + '-echo', '-option-like'] },
    '--place': { complete: () => ['logs/', 'color=', '~/my notes', '~/src/'] },
    '--pod': { complete: () => [{ value: 'web', help: 'the $(touch ran) end' }, { value: 'logs/', help: 'all' }] },
    '--tilde': { choices: ['~/notes'] },
    '--case': { choices: ['Upper', 'under'] },
    '-z, --zone': { global: true, choices: ['north'] },
    '--host': { global: true, complete: () => ['alpha'], type: loud, default: 'x' },
    '--airgap': { global: true, action: 'store_true' },
    '--cache': { type: 'bool' },
    '--token': { secret: true, choices: ['hunter2'] },
    '--password': { secret: true },
    '--cflags': { allow_dash_values: true, choices: ['-O2'] },
    '--libs': { allow_dash_values: true, nargs: '+', complete: () => ['-lm'] },
    command: {
      subcommands: {
        remote: {
          aliases: ['origin'],
          help: 'manage remotes',
          heading: '100% $(touch ran)',
          arguments: {
            verb: { subcommands: { add: { arguments: {
              '--branch': { complete: async () => { await new Promise((done) => setTimeout(done, 20)); return ['main line', ...AWKWARD]; } },
              kind: { choices: ['git', 'hg'], action: Loud },
              speeds: { nargs: '*', choices: ['fast', 'slow', '-turbo'], action: Loud },
            } } } },
          },
        },
        exec: { arguments: { '--quiet': { action: 'store_true' }, program: {}, rest: { nargs: REMAINDER } } },
        plus: { prefix_chars: '+', arguments: { '++wide': { choices: ['yes'] } } },
        'x y': { arguments: { '--inner': {} } },
        hidden: { help: SUPPRESS },
        tasks: {},
        get: { arguments: {
          '-z': { action: 'store_true' },
          '--fresh': { action: 'store_true', conflicts: ['--airgap'] },
          '--all': { action: 'store_true', conflicts: ['item'] },
          item: { nargs: '?', choices: ['pear'] },
        } },
        cc: { arguments: { flag: { allow_dash_values: true, choices: ['-Wall'] }, then: { choices: ['link'] } } },
        site: { arguments: {
          '-q, --quiet': { action: 'count' },
          '--tags': { nargs: '*' },
          verb: { default: 'show', subcommands: {
            show: { arguments: { '-w, --wide': { choices: ['yes'] }, page: { choices: ['index'] } } },
            clean: {},
          } },
        } },
      },
    },
  },
});
add_commands(parser._actions.at(-1).choices.tasks, [
  command({ name: 'serve', default: true, options: { mode: { choices: ['dev'] } } }, () => {}),
  function build() {},
]);
add_completion(parser);
async function main() {
  await parser.parse_args_async();
  writeFileSync('ran', '');
}
main().catch(() => process.exit(1));
`;

const SHELLS = {
  bash: {
    start: ['bash', '--norc', '--noprofile'],
    install: 'set -u; shopt -s nocasematch; source <(tool --completion bash)',
  },
  zsh: { start: ['zsh', '-f'], install: 'bindkey -e; setopt no_unset; source <(tool --completion zsh)' },
  'zsh, from fpath': {
    start: ['zsh', '-f'],
    install: 'bindkey -e; tool --completion zsh > bin/_tool; fpath+=($PWD/bin); autoload -Uz compinit; compinit -u -D',
  },
  fish: {
    start: ['fish', '--no-config'],
    install: 'set fish_autosuggestion_enabled 0; tool --completion fish | source',
  },
};

/** With no proper match, fish settles for a fuzzy one. */
const anythingBut = (word) => expect.not.stringContaining(word);

const CASES = [
  ['--verb\t', ['--verbose']],
  ['--sec\t', [anythingBut('--secret')]],
  ['--cs\t', ['--csv']],
  ['--json --cs\t', ['--json', anythingBut('--csv')]],
  ['--level d\t', ['--level', 'debug']],
  ['--lev i\t', ['--lev', 'info']],
  ['-vl i\t', ['-vl', 'info']],
  ['-linfo rem\t', ['-linfo', 'remote']],
  ['--level=d\t', ['--level=debug']],
  ['--level=-\t', ['--level=-dash']],
  ['--level -d\t', ['--level', '-d']],
  ['--level=info rem\t', ['--level=info', 'remote']],
  ['--pair left r\t', ['--pair', 'left', 'right']],
  ['--pair left right r\t', ['--pair', 'left', 'right', 'remote']],
  ['--input remote --verb\t', ['--input', 'remote', '--verbose']],
  ['--input data-f\t', ['--input', 'data-file one.txt']],
  ['--input=data-f\t', ['--input=data-file one.txt']],
  ['--jobs data-f\t', ['--jobs', 'data-f']],
  ['--into data-\t', ['--into', expect.stringMatching(/^data-dir\/?$/)]],
  ['--o\t', ['--o$(touch ran)']],
  ['hid\t', ['hid']],
  ['ori\t', ['origin']],
  ['origin a\t', ['origin', 'add']],
  ['remote --verb\t', ['remote', '--verb']],
  ['remote add g\t', ['remote', 'add', 'git']],
  ['remote add f\t', ['remote', 'add', 'f']],
  ['remote add git fast s\t', ['remote', 'add', 'git', 'fast', 'slow']],
  ['remote add git -- -\t', ['remote', 'add', 'git', '--', '-turbo']],
  ['exec --q\t', ['exec', '--quiet']],
  ['exec ls --q\t', ['exec', 'ls', '--q']],
  ['plus ++w\t', ['plus', '++wide']],
  ['plus ++wide \t', ['plus', '++wide', 'yes']],
  ['tasks --mo\t', ['tasks', '--mode']],
  ['tasks --mode \t', ['tasks', '--mode', 'dev']],
  ['tasks bu\t', ['tasks', 'build']],
  ['plus ++wide y\t', ['plus', '++wide', 'yes']],
  ['x\t', ['x y']],
  ['--case U\t', ['--case', 'Upper']],
  ['--cache y\t', ['--cache', 'yes']],
  ['--token h\t', ['--token', 'h']],
  ['--password data-f\t', ['--password', 'data-f']],

  // Global options
  ['remote add --zo\t\t', ['remote', 'add', '--zone', 'north']],
  ['remote -z north a\t', ['remote', '-z', 'north', 'add']],
  ['plus --zone=\t', ['plus', '--zone=north']],
  ['get -z \t', ['get', '-z', 'pear']],
  ['get --zone \t', ['get', '--zone', 'north']],

  // Conflicts
  ['get --fre\t', ['get', '--fresh']],
  ['--airgap get --fre\t', ['--airgap', 'get', anythingBut('--fresh')]],
  ['get --fresh --air\t', ['get', '--fresh', anythingBut('--airgap')]],
  ['get --fresh --fre\t', ['get', '--fresh', '--fresh']],
  ['get pear --al\t', ['get', 'pear', anythingBut('--all')]],
  ['get --all pe\t', ['get', '--all', 'pe']],

  // The default subcommand
  ['site ind\t', ['site', 'index']],
  ['site --wi\t', ['site', '--wide']],
  ['site --wide=\t', ['site', '--wide=yes']],
  ['site -qq --qui cl\t', ['site', '-qq', '--qui', 'clean']],
  ['site -w yes \t', ['site', '-w', 'yes', 'index']],
  ['site --tags a --wi\t', ['site', '--tags', 'a', '--wide']],
  ['site --tags a --wide \t', ['site', '--tags', 'a', '--wide', 'yes']],
  ['site index --qui\t', ['site', 'index', '--qui']],

  // Values with dashes
  ['--cflags -\t', ['--cflags', '-O2']],
  ['--cflags --json --cs\t', ['--cflags', '--json', '--csv']],
  ['--libs -la -lb --json --cs\t', ['--libs', '-la', '-lb', '--json', anythingBut('--csv')]],
  ['cc -W\t', ['cc', '-Wall']],
  ['cc -Wall \t', ['cc', '-Wall', 'link']],

  ["'x y' --inn\t", ['x y', '--inner']],
  ['--awkward f:\t', ['--awkward', 'f:colon']],
  ['--awkward k@\t', ['--awkward', 'k@host']],
  ['--awkward a\\ t\t', ['--awkward', 'a two words']],
  ...AWKWARD.flatMap((word) => [
    [`--awkward ${word[0]}\t`, ['--awkward', word]],
    [`--awkward=${word[0]}\t`, [`--awkward=${word}`]],
    [`--awkward '${word[0]}\t`, ['--awkward', word]],
    [`--awkward "${word[0]}\t`, ['--awkward', word]],
  ]),
];

const CALLING = [
  ['--host \t', ['--host', 'alpha']],
  ['remote add --host \t', ['remote', 'add', '--host', 'alpha']],
  ['--libs -la -lm\tx', ['--libs', '-la', '-lm', 'x']],
  ['--place l\tx', ['--place', 'logs/x']],
  ['--place c\tx', ['--place', 'color=x']],
  ['--place=c\tx', ['--place=color=x']],
  ['--place ~/m\t', ['--place', expect.stringMatching(/^\/.*\/my notes$/)]],
  ['--place ~/s\tx', ['--place', expect.stringMatching(/^\/.*\/src\/x$/)]],
  ["--place '~/m\t", ['--place', '~/my notes']],
  ['--place \\~/m\t', ['--place', '~/my notes']],
  ['--user bo\t', ['--user', 'bo-echo']],
  ['--user -o\t', ['--user', anythingBut('-option-like')]],
  ['--user=bo\t', ['--user=bo-echo']],
  ['origin add --branch m\t', ['origin', 'add', '--branch', 'main line']],
  ['remote add git --branch d\t', ['remote', 'add', 'git', '--branch', 'd$(touch ran)']],
];

for (const [name, { start, install }] of Object.entries(SHELLS)) {
  describe.runIf(available('tmux', start[0]))(name, () => {
    let folder = '';
    let terminal = null;
    const at = (file) => join(folder, file);
    let enter = null;

    beforeAll(async () => {
      folder = folderWith({ 'program.mjs': PROGRAM, 'bin/tool': TOOL, 'data-file one.txt': '', 'data-dir/file': '' });
      ({ terminal, enter } = await openShell(folder, start, `${install}; touch ready`));
      rmSync(at('starts'));
    });
    afterAll(() => terminal.close());

    test.each(name.includes('fpath') ? CASES.slice(0, 5) : CASES)('%j', async (keys, argv) => {
      expect(await enter(keys)).toEqual(argv);
      expect(existsSync(at('starts'))).toBe(false);
    });

    test.each(name.includes('fpath') ? CALLING.slice(0, 1) : CALLING)('%j calls the program', async (keys, argv) => {
      expect(await enter(keys)).toEqual(argv);
      expect(existsSync(at('starts'))).toBe(true);
    });

    test.each(['$HOME/bin/tool', '~/bin/tool', '"$HOME"/bin/tool', 'A=1 tool'])('%s is called too', async (program) => {
      expect(await enter('--host \t', program)).toEqual(['--host', 'alpha']);
    });

    test('so is a program behind an alias', async () => {
      const more = name === 'bash' ? 'complete -F _argparse_tool up' : 'true';
      terminal.type(`alias up='tool remote add'; ${more}\r`);
      expect(await enter('--branch m\t', 'up')).toEqual(['remote', 'add', '--branch', 'main line']);

      // Nothing of this name is on the path any longer.
      const setting = name.startsWith('zsh') ? 'setopt complete_aliases' : 'true';
      terminal.type(`mv bin/tool bin/moved; alias tool='sh $HOME/bin/moved'; ${setting}\r`);
      expect(await enter('--host \t')).toEqual(['--host', 'alpha']);
      terminal.type(`mv bin/moved bin/tool; ${name === 'fish' ? 'functions -e' : 'unalias'} tool\r`);
    });

    test.runIf(name !== 'fish')('a choice is never expanded', async () => {
      expect(await enter('--tilde \t')).toEqual(['--tilde', '~/notes']);
    });

    test.runIf(name === 'bash')("the user's options stay as they were", async () => {
      expect(await enter('--verb\t"$(shopt -p nocasematch; shopt -po nounset)"')).toEqual([
        '--verbose',
        'shopt -s nocasematch',
        'set -o nounset',
      ]);
    });

    test('redirections are no arguments', async () => {
      expect(await enter('remote add 2>/dev/null g\t')).toEqual(['remote', 'add', 'git']);
      expect(await enter('remote 2> /dev/null add >>log g\t')).toEqual(['remote', 'add', 'git']);
      // To bash's line editor, a new command starts after the ampersand.
      if (name !== 'bash') expect(await enter('remote add 2>&1 g\t')).toEqual(['remote', 'add', 'git']);
      expect(await enter("--input '>' rem\t")).toEqual(['--input', '>', 'remote']);
      expect(await enter('remote < data-f\ta\t')).toEqual(['remote', 'add']);
    });

    test('a substitution is one word', async () => {
      expect(await enter('--input $(echo a; echo b) rem\t')).toEqual(['--input', 'a', 'b', 'remote']);
    });

    test.runIf(name.startsWith('zsh'))('commands are grouped by heading', async () => {
      terminal.type("zstyle ':completion:*' group-name ''; zstyle ':completion:*:descriptions' format '<%d>'\r");
      terminal.type('tool \t');
      await patiently(() =>
        expect(terminal.screen()).toMatch(/^<100% \$\(touch ran\)>\n(origin|remote) +-- manage remotes/m),
      );
      terminal.type('\x15');
    });

    test.runIf(name !== 'bash')("a candidate's help shows as its description", async () => {
      terminal.type('tool --pod \t');
      await patiently(() => expect(terminal.screen()).toMatch(/web .*the \$\(touch ran\) end/));
      terminal.type('\x15');
      expect(await enter('--pod l\tx')).toEqual(['--pod', 'logs/x']);
    });

    test.runIf(name !== 'bash')('help shows as descriptions', async () => {
      terminal.type('tool --ver\t');
      await patiently(() => expect(terminal.screen()).toMatch(/--version .*show tool version/));
      expect(terminal.screen()).toContain("say more: it's [loud] $(touch ran) `touch ran` 100%");
    });

    test('no text was run as code, and no action or handler ran', () => {
      expect(existsSync(at('ran'))).toBe(false);
      // The marker does appear when the program really runs.
      execute(process.execPath, ['program.mjs'], { cwd: folder });
      expect(existsSync(at('ran'))).toBe(true);
    });
  });
}

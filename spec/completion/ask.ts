// Asks real shells for candidates: for many command lines in one process, or by pressing Tab in a terminal.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { expect, vi } from 'vitest';
import { openTerminal } from '../support/terminal.js';
import { available, execute, folderWith } from '../support/tools.js';

/** Words that a shell would take for syntax. Each has its own first letter. */
export const AWKWARD = [
  'a two words',
  "b it's",
  'c "quoted"',
  'd$(touch ran)',
  'e`touch ran`',
  'f:colon',
  'g[x]*?',
  'h\\back',
  'i;&|<>!#{a,b}',
  'j=é名',
  'k@host',
];

/** The program as a shell finds it. It notes each start for completion in `starts`, and other arguments in `argv`. */
export const TOOL = `#!/bin/sh
if [ "$1" = --completion ]; then echo "$@" >> starts; exec '${process.execPath}' program.mjs "$@"; fi
printf '%s\\n' "$@" > argv.part && mv argv.part argv
`;

/** Each reads lines from `lines`, and prints for each its candidates and then an empty line. */
const ASKING = {
  bash: String.raw`source ./script.bash
    compopt() { case $2 in default) listing=-f ;; dirnames) listing=-d ;; esac; }
    while IFS= read -r COMP_LINE; do
      COMP_POINT=@{#COMP_LINE} COMP_WORDS=(tool) COMP_WORDBREAKS=' ' listing=
      _argparse_tool
      for word in "@{COMPREPLY[@]}"; do eval "printf '%s\n' $word"; done
      [[ -z $listing ]] || compgen $listing -- "@{COMP_LINE##* }"
      echo
    done < lines`,
  zsh: `compdef() { : }; source ./script.zsh
    while IFS= read -r line; do
      words=("@{(@Q)@{(z)line}}"); [[ $line == *' ' ]] && words+=('')
      offers=() notes=() sections=() lead= paths=
      _argparse_tool_walk 1 "$words[@]"
      case $paths in file) offers+=(*) ;; directory) offers+=(*(/)) ;; esac
      for word in $offers; print -r -- $lead$word
      echo
    done < lines`,
  fish: String.raw`source ./script.fish
    while read line; complete -C $line | string replace -r '\t.*' ''; echo; end < lines`,
  powershell: `Set-StrictMode -Version Latest; $ErrorActionPreference = 'Stop'; . ./script.ps1
    foreach ($line in Get-Content lines) {
      (TabExpansion2 $line $line.Length).CompletionMatches | Where-Object ResultType -ne Text |
        ForEach-Object { $_.CompletionText -replace "^'(.*)'$", '$1' }
      ''
    }`,
};

/** A program from `.ci/shells` may be missing even under CI, unless that script has installed it. */
export function hasOptional(program) {
  if (process.env.INSTALLED_SHELLS?.split(' ').includes(program)) return available(program);
  const isThere = execute('sh', ['-c', 'command -v "$0"', program]).status === 0;
  if (!isThere) process.stderr.write(`Skipping the tests that need ${program}: not installed.\n`);
  return isThere;
}

/** The shells that are installed. */
export const SHELLS = Object.keys(ASKING).filter((shell) =>
  shell === 'powershell' ? hasOptional('pwsh') : available(shell),
);

export const scriptName = (shell) => `script.${shell === 'powershell' ? 'ps1' : shell}`;

/** For a shell that is to find only the folder's programs and settings, and to stay off the network. */
const environmentIn = (folder) => ({
  HOME: folder,
  XDG_CACHE_HOME: `${folder}/.cache`,
  XDG_CONFIG_HOME: `${folder}/.config`,
  XDG_DATA_HOME: `${folder}/.data`,
  PATH: `${folder}/bin:${process.env.PATH}`,
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
});

/** What the code prints in that shell. It must print no error. */
export function runIn(shell, cwd, code) {
  const [program, ...flags] = shell === 'powershell' ? ['pwsh', '-NoProfile', '-NonInteractive'] : [shell];
  const { stdout, stderr } = execute(program, [...flags, '-c', code], { cwd, env: environmentIn(cwd) });
  expect(stderr).toBe('');
  return stdout;
}

/** For each line, the sorted words that its last word can become. The folder holds the shell's script. */
export function candidatesIn(shell, cwd, lines) {
  writeFileSync(`${cwd}/lines`, `${lines.join('\n')}\n`);
  const answers = runIn(shell, cwd, ASKING[shell].replaceAll('@{', '${')).split(/^\n/m);
  return lines.map((line, index) => {
    // A shell may leave the matching to its line editor, or add fuzzy matches.
    const words = (answers[index].match(/.+/g) ?? []).filter((word) => word.startsWith(line.split(' ').at(-1)));
    return [...new Set(words.map((word) => word.replace(/\/$/, '')))].sort();
  });
}

/** A folder with the program as `bin/tool`, and its script for the shell. */
export function installed(shell, program, files = {}) {
  const cwd = folderWith({ 'program.mjs': program, 'bin/tool': TOOL, ...files });
  const { stdout, stderr } = execute(process.execPath, ['program.mjs', '--completion', shell], { cwd });
  expect(stderr).toBe('');
  writeFileSync(`${cwd}/${scriptName(shell)}`, stdout);
  return cwd;
}

export const patiently = (check) => vi.waitFor(check, { timeout: 15_000, interval: 10 });

/** `setup` makes the file `ready`. `enter` types the keys and Enter, and gives the arguments that the program got. */
export async function openShell(folder, command, setup) {
  const terminal = openTerminal(folder, command, environmentIn(folder));
  async function enter(keys, program = 'tool') {
    rmSync(`${folder}/argv`, { force: true });
    terminal.type(`${program} ${keys}\r`);
    try {
      return await patiently(() => readFileSync(`${folder}/argv`, 'utf8').split('\n').slice(0, -1));
    } catch {
      const screen = terminal.screen();
      terminal.type('\x03');
      throw new Error(`the program did not run:\n${screen.trim()}`);
    }
  }
  terminal.type(`${setup}\r`);
  await patiently(() => readFileSync(`${folder}/ready`));
  return { terminal, enter };
}

// Asks a shell for the candidates of many command lines, in one process and without a terminal.
import { writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { available, execute, folderWith } from '../support/tools.js';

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
};

/** The shells that are installed. */
export const SHELLS = Object.keys(ASKING).filter((shell) => available(shell));

/** For each line, the sorted words that its last word can become. The folder holds `script.SHELL`. */
export function candidatesIn(shell, cwd, lines) {
  writeFileSync(`${cwd}/lines`, `${lines.join('\n')}\n`);
  const { stdout, stderr } = execute(shell, ['-c', ASKING[shell].replaceAll('@{', '${')], {
    cwd,
    env: { HOME: cwd, PATH: `${cwd}/bin:${process.env.PATH}` },
  });
  expect(stderr).toBe('');
  const answers = stdout.split(/^\n/m);
  return lines.map((line, index) => {
    // A shell may leave the matching to its line editor, or add fuzzy matches.
    const words = (answers[index].match(/.+/g) ?? []).filter((word) => word.startsWith(line.split(' ').at(-1)));
    return [...new Set(words.map((word) => word.replace(/\/$/, '')))].sort();
  });
}

/** A folder with the program as `bin/tool`, and its script for the shell. */
export function installed(shell, program, files = {}) {
  const tool = `#!/bin/sh\nexec '${process.execPath}' program.mjs "$@"\n`;
  const cwd = folderWith({ 'program.mjs': program, 'bin/tool': tool, ...files });
  const { stdout, stderr } = execute(process.execPath, ['program.mjs', '--completion', shell], { cwd });
  expect(stderr).toBe('');
  writeFileSync(`${cwd}/script.${shell}`, stdout);
  return cwd;
}

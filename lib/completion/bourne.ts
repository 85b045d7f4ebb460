// The part of the script that bash and zsh share: the tables, and the walk over the words before the cursor.
import type { Row } from './tables.js';
import { KEY_VARIABLE, PREFIX_VARIABLE, type ScriptParts, shell, variablesOf } from './template.js';

export const quote = (word: string | number): string =>
  /^[\w-]+$/.test(String(word)) ? String(word) : `'${String(word).replaceAll("'", "'\\''")}'`;

function table(name: string, rows: readonly Row[]): string {
  const assign = ([key, value]: [string, Row[string]]): string =>
    `${key}=${typeof value === 'object' ? `(${value.map(quote).join(' ')})` : quote(value)}`;
  const cases = rows.map((row, index) => `    ${index}) ${Object.entries(row).map(assign).join('; ')} ;;\n`);
  return `${name}() {\n  case $1 in\n${cases.join('')}  esac\n}`;
}

/**
 * `ID_walk WORD...` takes the program, the finished words and the current one, unquoted. It sets `offers` and their
 * `notes`, `paths` to `file` or `directory` if those are wanted, and `lead` to the `--name=` that they all follow.
 */
export const walk = ({ id, option, tables }: ScriptParts): string => shell`${table(`${id}_parser`, tables.parsers)}

${table(`${id}_argument`, tables.arguments)}

# Sets "found" to the option with this name or, given a second argument, with this abbreviation.
${id}_find() {
  local at matches=0
  found=
  for ((at = 0; at < @{#names[@]}; at++)); do
    if [[ @{names[at]} == "$1" ]]; then found=@{name_ids[at]}; return 0; fi
    if [[ -n @{2-} && $abbreviates == 1 && @{#1} -gt 2 && @{names[at]} == "$1"* ]]; then
      found=@{name_ids[at]}; matches=$((matches + 1))
    fi
  done
  [[ $matches == 1 ]]
}

${id}_prefixed() {
  local prefix
  for prefix in "@{prefixes[@]}"; do [[ $1 == "$prefix"* ]] && return 0; done
  return 1
}

${id}_value_like() {
  [[ @{#1} == 1 || $1 == -[0-9]* || $1 == -.[0-9]* || $1 == *' '* ]]
}

# Notes the options in one word, and sets "open" to the one that waits for values. Fails if the word is a value.
${id}_option() {
  local at
  ${id}_prefixed "$1" || return 1
  if ${id}_find "@{1%%=*}" abbreviated; then
    used="$used$found "; open=$found; taken=0
    [[ $1 == *=* ]] && open=
    return 0
  fi
  if ! ${id}_find "@{1:0:2}"; then
    ${id}_value_like "$1" && return 1
    open=; return 0
  fi
  open=; taken=0
  for ((at = 1; at < @{#1}; at++)); do
    ${id}_find "@{1:0:1}@{1:$at:1}" || break
    used="$used$found "
    ${id}_argument "$found"
    if ((most > 0)); then ((at + 1 == @{#1})) && open=$found; break; fi
  done
  return 0
}

${id}_values() {
  local at line
  ${id}_argument "$1"
  for ((at = 0; at < @{#choices[@]}; at++)); do offers+=("@{choices[at]}"); notes+=("@{choice_notes[at]}"); done
  if [[ -n $lead$ended ]]; then
    for ((at = 0; at < @{#dashed[@]}; at++)); do offers+=("@{dashed[at]}"); notes+=(''); done
  fi
  [[ -n @{2-} ]] && return 0
  case $kind in
    file) paths=file ;;
    directory) paths=@{paths:-directory} ;;
    call)
      while IFS= read -r line; do
        [[ -z $lead$ended ]] && ${id}_prefixed "$line" && ! ${id}_value_like "$line" && continue
        offers+=("$line"); notes+=('')
      done < <(
        ${KEY_VARIABLE}=$key ${PREFIX_VARIABLE}=@{current:@{#lead}} "$program" ${quote(option)} bash </dev/null 2>/dev/null
      ) ;;
  esac
}

${id}_options() {
  local at rival
  for ((at = 0; at < @{#names[@]}; at++)); do
    for rival in @{name_rivals[at]}; do [[ $used == *" $rival "* ]] && continue 2; done
    offers+=("@{names[at]}"); notes+=("@{name_notes[at]}")
  done
}

${id}_offer() {
  local at
  if [[ -n $open ]] && ((taken < least || greedy)); then
    ${id}_values "$open"
  elif [[ -z $ended ]] && ${id}_prefixed "$current"; then
    if [[ $current == *=* ]] && ${id}_find "@{current%%=*}" abbreviated; then
      lead=@{current%%=*}=
      ${id}_argument "$found"
      ((most > 0)) && ${id}_values "$found"
    else
      ${id}_options
      for at in @{open:-$slot}; do ${id}_values "$at" choices-only; done
    fi
  else
    for at in @{open:-$slot}; do ${id}_values "$at"; done
    [[ -z $open$slot$ended ]] && ${id}_options
  fi
}

${id}_walk() {
  [[ -n @{ZSH_VERSION-} ]] && emulate -L zsh -o ksh_arrays -o sh_word_split
  local IFS=' ' ${variablesOf(tables).join(' ')}
  local program=$1 current= found= open= taken=0 count=0 ended= used=' always ' at slot target
  [[ $program == '~/'* ]] && program=$HOME@{program:1}
  ${id}_parser 0
  shift
  while :; do
    if [[ -n $open ]]; then ${id}_argument "$open"; ((taken >= most)) && open=; fi
    slot=@{slots[count < @{#slots[@]} ? count : @{#slots[@]} - 1]}
    ((count >= rest_from)) && ended=1
    current=$1
    (($# > 1)) || break
    target=
    for ((at = 0; at < @{#subcommands[@]}; at++)); do
      ((count >= command_from)) && [[ @{subcommands[at]} == "$current" ]] && target=@{targets[at]}
    done
    if [[ -n $fallback && -z $open$target ]] && ((count >= command_from)) && ! ${id}_find "@{current%%=*}"; then
      ${id}_parser "$fallback"; count=0
      continue
    fi
    shift
    if [[ -z $ended && $current == -- ]]; then ended=1; open=
    elif [[ -n $open && $greedy == 1 ]]; then taken=$((taken + 1))
    elif [[ -z $ended ]] && ${id}_option "$current"; then :
    elif [[ -n $open ]]; then taken=$((taken + 1))
    elif [[ -n $target ]]; then ${id}_parser "$target"; count=0; ended=
    else
      [[ $slot == *' '* ]] || used="$used$slot "
      count=$((count + 1))
    fi
  done

  ${id}_offer
  while [[ -n $fallback && -z $open ]] && ((count >= command_from)); do
    ${id}_parser "$fallback"; count=0; slot=@{slots[0]}
    ${id}_offer
  done
  return 0
}`;

// The part of the script that bash and zsh share: the tables, and the walk over the words before the cursor.
import { KEY_VARIABLE, MARK, MARK_VARIABLE, PREFIX_VARIABLE, STEP, STEPS_VARIABLE } from './protocol.js';
import type { Row } from './tables.js';
import { BACKTICK, OFF_WORDS, type ScriptParts, shell, variablesOf } from './template.js';

export const quote = (word: string | number): string =>
  /^[\w-]+$/.test(String(word)) ? String(word) : `'${String(word).replaceAll("'", "'\\''")}'`;

const OFF_PATTERN = OFF_WORDS.join(' | ').replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

function table(name: string, rows: readonly Row[]): string {
  const assign = ([key, value]: [string, Row[string]]): string =>
    `${key}=${typeof value === 'object' ? `(${value.map(quote).join(' ')})` : quote(value)}`;
  const cases = rows.map((row, index) => `    ${index}) ${Object.entries(row).map(assign).join('; ')} ;;\n`);
  return `${name}() {\n  case $1 in\n${cases.join('')}  esac\n}`;
}

/** Starts the program as the command line would, without running any of the line's text as code. */
const calling = ({
  id,
  option,
}: ScriptParts): string => shell`# Sets "expansion" to what an alias stands for. $1 names the table of aliases.
${id}_unalias() {
  local name text seen=' '
  expansion=$2
  while name=@{expansion%%[[:space:]]*}; [[ -n $name && $seen != *" $name "* ]]; do
    eval "text=\@{$1[\$name]-}"
    [[ -n $text ]] || break
    seen+="$name "; expansion=$text@{expansion:@{#name}}
  done
  # One that does more than start a program is passed over.
  case $expansion in *[\;\&\|\<\>\(${BACKTICK}]* | *$'\n'*) expansion=$2 ;; esac
}

${id}_call() {
  local __word __rest __variable='^([^$]*)[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(.*)$' __home='^(~[A-Za-z0-9._-]*)(/.*)$'
  local -a __words; __words=()
  for __rest in "@{launcher[@]}"; do
    __word=
    # What the patterns let through to eval is a name.
    if [[ $__rest =~ $__home ]]; then eval "__word=@{BASH_REMATCH[1]}"; __rest=@{BASH_REMATCH[2]}; fi
    while [[ $__rest =~ $__variable ]]; do
      __word+=@{BASH_REMATCH[1]}; __rest=@{BASH_REMATCH[3]}
      eval "__word+=\@{@{BASH_REMATCH[2]}-}"
    done
    __word+=$__rest
    if [[ @{#__words[@]} == 0 && $__word == *=* && @{__word%%=*} != *[!A-Za-z0-9_]* ]]; then export "$__word"
    else __words+=("$__word"); fi
  done
  ${KEY_VARIABLE}=$key ${PREFIX_VARIABLE}=@{current:@{#lead}} ${MARK_VARIABLE}=${MARK} ${STEPS_VARIABLE}=$steps "@{__words[@]}" ${quote(option)} bash
}`;

/** Reads finished words as the parser would. */
const reading = ({
  id,
}: ScriptParts): string => shell`# Sets "found" and "named" to the option with this name or, given a second argument, with this abbreviation.
${id}_find() {
  local at matches=0
  found=
  for ((at = 0; at < @{#names[@]}; at++)); do
    if [[ @{names[at]} == "$1" ]]; then found=@{name_ids[at]}; named=$1; return 0; fi
    if [[ -n @{2-} && @{abbreviable[at]} == 1 && @{#1} -gt 2 && @{names[at]} == "$1"* ]]; then
      found=@{name_ids[at]}; named=@{names[at]}; matches=$((matches + 1))
    fi
  done
  [[ $matches == 1 ]]
}

${id}_prefixed() {
  local prefix
  for prefix in "@{prefixes[@]}"; do [[ $1 == "$prefix"* ]] && return 0; done
  return 1
}

# Whether it is read as an option, known or not. A lone prefix, a negative number and text with a space are not.
${id}_dashed() {
  [[ -z $ended ]] && ${id}_prefixed "$1" || return 1
  [[ @{#1} == 1 || $1 == -[0-9]* || $1 == -.[0-9]* || $1 == *' '* ]] || return 0
  ${id}_find "@{1%%=*}" abbreviated || ${id}_find "@{1:0:2}"
}

# Sets "given" to the options in one word, and "spelt" to their steps. The last option may have a value "attached", or be
# "waiting" for the next words. Fails if an option is unknown.
${id}_spell() {
  local at rest
  given=; waiting=; attached=; spelt=()
  if ${id}_find "@{1%%=*}" abbreviated; then
    given=$found; spelt=("${STEP.option}$named")
    if [[ $1 == *=* ]]; then attached=@{1#*=}; spelt+=("${STEP.value}$attached"); else waiting=$found; fi
    return 0
  fi
  for ((at = 1; at < @{#1}; at++)); do
    ${id}_find "@{1:0:1}@{1:$at:1}" || return 1
    given+=" $found"; spelt+=("${STEP.option}$named"); rest=@{1:$((at + 1))}
    ${id}_argument "$found"
    ((most > 0)) || [[ $rest == '='* ]] || continue
    if [[ -n $rest ]]; then attached=@{rest#=}; spelt+=("${STEP.value}$attached"); else waiting=$found; fi
    break
  done
  return 0
}

${id}_step() {
  local step
  for step in "$@"; do steps+=$step$'\036'; done
}

${id}_use() {
  ${id}_argument "$1"
  used+=" $tags ;"
}

${id}_read_options() {
  local each
  ${id}_spell "$1"
  for each in $given; do ${id}_use "$each"; done
  ${id}_step "@{spelt[@]}"
  case $attached in ${OFF_PATTERN}) ((most > 0)) || used=@{used//" $tags ;"/} ;; esac
  open=$waiting; taken=0; place=@{after_option[place]}
}

${id}_enter() {
  ${id}_parser "$1"
  place=0; slot=@{slots[0]}; open=
}

# Whether the open option takes the word.
${id}_takes() {
  ${id}_argument "$open"
  if [[ $1 == -- ]]; then [[ $appetite == all && -z $passes_to ]]; return; fi
  [[ $appetite == options || $appetite == all ]] || ! ${id}_dashed "$1" && return 0
  [[ $appetite == unknown ]] && { ((taken < least)) || ! ${id}_find "@{1%%=*}"; }
}

# Whether a positional takes the word.
${id}_fills() {
  local each
  ${id}_dashed "$1" || return 0
  for each in $slot; do
    ${id}_argument "$each"
    [[ $appetite == unknown ]] && ! ${id}_spell "$1" && return 0
  done
  return 1
}

# Whether the word is an option of this parser's, rather than the start of its default command.
${id}_keeps() {
  local name
  ${id}_dashed "$1" || return 1
  ${id}_find "@{1%%=*}" && return 0
  for name in "@{fallback_names[@]}"; do [[ $name == "@{1%%=*}"* || $name == "@{1:0:2}" ]] && return 1; done
  ${id}_spell "$1"
}`;

/** Finds the candidates for the current word. */
const offering = ({
  id,
}: ScriptParts): string => shell`# Whether the argument with these tags is hidden or has a rival on the line. The first tag is its own.
${id}_barred() {
  local tag
  [[ $1 == hidden ]] && return 0
  [[ $used == *" @{1%% *} "* ]] && return 1
  for tag in $1; do [[ $used == *" $tag "* ]] && return 0; done
  return 1
}

${id}_values() {
  local at line note
  ${id}_argument "$1"
  [[ -z $open$lead ]] && ${id}_barred "$tags" && return 0
  offers+=("@{choices[@]}"); notes+=("@{choice_notes[@]}"); sections+=("@{headings[@]}")
  if [[ -n $lead$ended ]]; then
    for ((at = 0; at < @{#dashed[@]}; at++)); do offers+=("@{dashed[at]}"); notes+=(''); done
  fi
  [[ -n @{2-} && ( $appetite == none || $kind != call ) ]] && return 0
  case $kind in
    file) paths=file ;;
    directory) paths=@{paths:-directory} ;;
    call)
      while IFS= read -r line; do
        [[ $line == ${MARK}* ]] || continue
        line=@{line#${MARK}}; note=
        [[ $line == *$'\t'* ]] && { note=@{line#*$'\t'}; line=@{line%%$'\t'*}; }
        [[ -z $lead && $appetite == none ]] && ${id}_dashed "$line" && continue
        offers+=("$line"); notes+=("$note"); called=1
      done < <(${id}_call </dev/null 2>/dev/null) ;;
  esac
}

${id}_options() {
  local at
  for ((at = 0; at < @{#names[@]}; at++)); do
    [[ -n @{name_tags[at]} ]] && ${id}_barred "@{name_tags[at]}" && continue
    [[ -n $offered && $offered == *" @{names[at]} "* ]] && continue
    offers+=("@{names[at]}"); notes+=("@{name_notes[at]}")
  done
}

${id}_offer() {
  local at
  [[ -n $open ]] && ${id}_argument "$open"
  if [[ -n $open ]] && { ((taken < least)) || [[ $appetite == options || $appetite == all ]]; }; then
    ${id}_values "$open"
  elif [[ -z $ended ]] && ${id}_prefixed "$current"; then
    if [[ $current == *=* ]] && ${id}_find "@{current%%=*}" abbreviated; then
      lead=@{current%%=*}=; offers=(); notes=()
      ${id}_values "$found"
    else
      ${id}_options
      for at in @{open:-$slot}; do ${id}_values "$at" no-paths; done
    fi
  else
    for at in @{open:-$slot}; do ${id}_values "$at"; done
    [[ -z $open$slot$ended$offered ]] && ${id}_options
  fi
}`;

/**
 * `ID_walk COUNT WORD...` takes the finished words and the current one, unquoted; the first COUNT are the command or
 * what its alias stands for. It sets `offers` and their `notes`, `called` if the program gave some of them, `paths` to
 * `file` or `directory` if those are wanted, `lead` to the `--name=` that they all follow, and `sections` to pairs of
 * an offer and its heading.
 */
export function walk(parts: ScriptParts): string {
  const { id, command, tables } = parts;
  return shell`${table(`${id}_parser`, tables.parsers)}

${table(`${id}_argument`, tables.arguments)}

${calling(parts)}

${reading(parts)}

${offering(parts)}

${id}_walk() {
  [[ -n @{ZSH_VERSION-} ]] && emulate -L zsh -o ksh_arrays -o sh_word_split -o bash_rematch
  local IFS=' ' ${variablesOf(tables).join(' ')}
  local current= found= open= taken=0 ended= used= offered= at=$1 place slot target given waiting attached named steps=$'\036'
  local -a launcher spelt; launcher=()
  shift
  # Words that an alias puts after the program's name are arguments.
  while ((at-- > 0 && $# > 1)); do
    launcher+=("$1"); [[ @{1##*/} == ${quote(command)} ]] && at=0
    shift
  done
  ${id}_enter 0
  while :; do
    if [[ -n $open ]]; then ${id}_argument "$open"; ((taken >= most)) && open=; fi
    slot=@{slots[place]}
    [[ @{phases[place]} == rest ]] && ended=1
    current=$1
    (($# > 1)) || break
    if [[ -n $open ]] && ${id}_takes "$current"; then
      taken=$((taken + 1)); ${id}_step "${STEP.value}$current"; shift
      continue
    fi
    open=; target=
    if [[ @{phases[place]} == command ]]; then
      for ((at = 0; at < @{#subcommands[@]}; at++)); do
        [[ @{subcommands[at]} == "$current" ]] && target=@{targets[at]}
      done
      if [[ -n $fallback && -z $target ]] && ! ${id}_keeps "$current"; then
        ${id}_enter "$fallback"; ${id}_step ${STEP.command}
        continue
      fi
    fi
    shift
    if [[ -n $passes_to && $current == -- ]]; then ${id}_enter "$passes_to"; ${id}_step ${STEP.passing}
    elif [[ -z $ended && $current == -- ]]; then ended=1
    elif ! ${id}_fills "$current"; then ${id}_read_options "$current"
    elif [[ -n $target ]]; then ${id}_enter "$target"; ended=; ${id}_step "${STEP.command}$current"
    else
      [[ -z $slot || $slot == *' '* ]] || ${id}_use "$slot"
      place=@{after_value[place]}; ${id}_step "${STEP.word}$current"
    fi
  done

  ${id}_offer
  while [[ -n $fallback && -z $lead && @{phases[place]} == command ]]; do
    # The default command's options, but nothing else of it, end a list of values.
    if [[ -n $open ]]; then
      ${id}_argument "$open"
      ((taken >= least)) && [[ $appetite == none ]] && ${id}_prefixed "$current" || break
    fi
    offered+=" @{names[*]} "
    ${id}_enter "$fallback"; ${id}_step ${STEP.command}
    ${id}_offer
  done
  return 0
}`;
}

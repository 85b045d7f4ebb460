// The same walk as in bourne.ts, in fish's language. Lists count from 1.
import type { Row } from './tables.js';
import { KEY_VARIABLE, PREFIX_VARIABLE, type ScriptParts, shell, variablesOf } from './template.js';

const quote = (word: string | number): string =>
  /^[\w-]+$/.test(String(word)) ? String(word) : `'${String(word).replace(/['\\]/g, '\\$&')}'`;

/** Words that start as options do and yet are values: a lone prefix, a negative number, anything with a space. */
const VALUE_LIKE = String.raw`'^.$|^-\.?\d| '`;

function table(name: string, rows: readonly Row[]): string {
  const assign = ([key, value]: [string, Row[string]]): string => ['set', key, ...[value].flat().map(quote)].join(' ');
  const cases = rows.map((row, index) => `    case ${index}; ${Object.entries(row).map(assign).join('; ')}\n`);
  return `function ${name} -S\n  switch $argv[1]\n${cases.join('')}  end\nend`;
}

export const fishScript = ({
  id,
  command,
  option,
  tables,
}: ScriptParts): string => shell`${table(`${id}_parser`, tables.parsers)}

${table(`${id}_argument`, tables.arguments)}

# Sets "found" to the option with this name or, given a second argument, with this abbreviation.
function ${id}_find -S
  set -l at (contains -i -- $argv[1] $names)
  if test -z "$at" -a -n "$argv[2]" -a $abbreviates = 1; and test (string length -- $argv[1]) -gt 2
    for name in (string match -er -- '^'(string escape --style=regex -- $argv[1]) $names)
      set -a at (contains -i -- $name $names)
    end
  end
  test (count $at) = 1; and set found $name_ids[$at]
end

function ${id}_prefixed -S
  contains -- (string sub -l 1 -- "$argv[1]")[1] $prefixes; and test -n "$argv[1]"
end

# Notes the options in one word, and sets "open" to the one that waits for values. Fails if the word is a value.
function ${id}_option -S
  ${id}_prefixed $argv[1]; or return 1
  set -l halves (string split -m 1 = -- $argv[1])
  if ${id}_find $halves[1] abbreviated
    set -a used $found; set open $found; set taken 0
    set -q halves[2]; and set open
    return 0
  end
  set -l letters (string split '' -- $argv[1])
  if not ${id}_find "$letters[1]$letters[2]"
    string match -qr -- ${VALUE_LIKE} $argv[1]; and return 1
    set open; return 0
  end
  set open; set taken 0
  set -l prefix $letters[1]
  set -e letters[1]
  while set -q letters[1]; and ${id}_find $prefix$letters[1]
    set -e letters[1]
    set -a used $found
    ${id}_argument $found
    if test $most -gt 0
      set -q letters[1]; or set open $found
      break
    end
  end
  return 0
end

function ${id}_values -S
  ${id}_argument $argv[1]
  set -l at 0
  for choice in $choices
    set at (math $at + 1)
    printf '%s%s\t%s\n' "$lead" $choice $choice_notes[$at]
  end
  if test -n "$lead$ended"
    for choice in $dashed; printf '%s%s\n' "$lead" $choice; end
  end
  set -q argv[2]; and return 0
  set -l skip (math (string length -- "$lead") + 1)
  switch $kind
    case file directory
      # A command that does not exist gets fish's own completion of paths.
      for path in (complete -C "${id}_none "(commandline -ct | string sub -s $skip))
        if test $kind = file; or string match -qr '/(\t|$)' -- $path
          printf '%s%s\n' "$lead" $path
        end
      end
    case call
      set -lx ${KEY_VARIABLE} $key
      set -lx ${PREFIX_VARIABLE} (string sub -s $skip -- "$current")
      type -q -- $program; or return 0
      for line in ($program ${quote(option)} fish </dev/null 2>/dev/null)
        test -z "$lead$ended"; and ${id}_prefixed $line; and not string match -qr -- ${VALUE_LIKE} $line; and continue
        printf '%s%s\n' "$lead" $line
      end
  end
end

function ${id}_options -S
  set -l at 0
  for name in $names
    set at (math $at + 1)
    set -l excluded
    for rival in (string split -n ' ' -- $name_rivals[$at]); contains -- $rival $used; and set excluded 1; end
    set -q excluded[1]; or printf '%s\t%s\n' $name $name_notes[$at]
  end
end

function ${id}_offer -S
  set -q open[1]; and set slot $open
  if set -q open[1]; and test $taken -lt $least -o $greedy = 1
    ${id}_values $open
  else if test -z "$ended"; and ${id}_prefixed $current
    set -l halves (string split -m 1 = -- $current)
    if set -q halves[2]; and ${id}_find $halves[1] abbreviated
      set lead $halves[1]=
      ${id}_argument $found
      test $most -gt 0; and ${id}_values $found
    else
      ${id}_options
      for argument in $slot; ${id}_values $argument choices-only; end
    end
  else
    for argument in $slot; ${id}_values $argument; end
    test -z "$slot$ended"; and ${id}_options
  end
end

function ${id}
  ${[...variablesOf(tables), 'found', 'open', 'ended', 'lead', 'slot', 'current'].map((name) => `set -l ${name}`).join('; ')}
  set -l token (commandline -ct | string unescape)
  set -l words (commandline -opc) "$token"
  set -l program (string replace -r '^~/' "$HOME/" -- $words[1])
  set -l taken 0; set -l count 0; set -l used always
  ${id}_parser 0
  while true
    set -e words[1]
    if set -q open[1]; ${id}_argument $open; test $taken -ge $most; and set open; end
    set slot (string split -n ' ' -- $slots[(math "min($count + 1, "(count $slots)")")])
    test $count -ge $rest_from; and set ended 1
    set current "$words[1]"
    set -q words[2]; or break
    if set -q fallback[1]; and not set -q open[1]; and test $count -ge $command_from
      and not contains -- $current $subcommands; and not ${id}_find (string split -m 1 = -- $current)[1]
      ${id}_parser $fallback; set count 0; set -p words again
    else if test -z "$ended"; and test $current = --
      set ended 1; set open
    else if set -q open[1]; and test $greedy = 1
      set taken (math $taken + 1)
    else if test -z "$ended"; and ${id}_option $current
      continue
    else if set -q open[1]
      set taken (math $taken + 1)
    else if test $count -ge $command_from; and set -l at (contains -i -- $current $subcommands)
      ${id}_parser $targets[$at]; set count 0; set ended
    else
      set -q slot[2]; or set -a used $slot
      set count (math $count + 1)
    end
  end

  ${id}_offer
  while set -q fallback[1]; and not set -q open[1]; and test $count -ge $command_from
    ${id}_parser $fallback; set count 0; set slot (string split -n ' ' -- $slots[1])
    ${id}_offer
  end
end

complete -c ${quote(command)} -e
complete -c ${quote(command)} -f -a '(${id})'
`;

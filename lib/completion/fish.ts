// The same walk as in bourne.ts, in fish's language. Lists count from 1.
import { KEY_VARIABLE, MARK, MARK_VARIABLE, PREFIX_VARIABLE, STEP, STEPS_VARIABLE } from './protocol.js';
import type { Row } from './tables.js';
import { OFF_WORDS, type ScriptParts, shell, VALUE_LIKE, variablesOf } from './template.js';

const quote = (word: string | number): string =>
  /^[\w-]+$/.test(String(word)) ? String(word) : `'${String(word).replace(/['\\]/g, '\\$&')}'`;

function table(name: string, rows: readonly Row[]): string {
  const assign = ([key, value]: [string, Row[string]]): string => ['set', key, ...[value].flat().map(quote)].join(' ');
  const cases = rows.map((row, index) => `    case ${index}; ${Object.entries(row).map(assign).join('; ')}\n`);
  return `function ${name} -S\n  switch $argv[1]\n${cases.join('')}  end\nend`;
}

/** Starts the program as the command line would, without running any of the line's text as code. */
const calling = ({ id, option }: ScriptParts): string => shell`function ${id}_call
  set -l __word
  set -l __rest $argv[1]
  # What the pattern lets through to eval is a name.
  if set -l __home (string match -r -- '^(~[A-Za-z0-9._-]*)(/.*)$' $__rest)
    eval set __word $__home[2]; set __rest $__home[3]
  end
  while set -l __parts (string match -r -- '^([^$]*?)\{?\$(\w+)\}?(.*)$' $__rest)
    set -l __name $__parts[3]
    set __word "$__word$__parts[2]$$__name"; set __rest $__parts[4]
  end
  set __word "$__word$__rest"
  type -q -- $__word; or return
  set -lx ${KEY_VARIABLE} $argv[2]
  set -lx ${PREFIX_VARIABLE} "$argv[3]"
  set -lx ${MARK_VARIABLE} ${MARK}
  set -lx ${STEPS_VARIABLE} "$argv[4]"
  $__word ${quote(option)} fish </dev/null 2>/dev/null
end`;

/** Reads finished words as the parser would. */
const reading = ({
  id,
}: ScriptParts): string => shell`# Sets "found" and "named" to the option with this name or, given a second argument, with this abbreviation.
function ${id}_find -S
  set -l at (contains -i -- $argv[1] $names)
  if test -z "$at" -a -n "$argv[2]"; and test (string length -- $argv[1]) -gt 2
    for name in (string match -er -- '^'(string escape --style=regex -- $argv[1]) $names)
      set -l index (contains -i -- $name $names)
      test $abbreviable[$index] = 1; and set -a at $index
    end
  end
  test (count $at) = 1; or return 1
  set found $name_ids[$at]; set named $names[$at]
  return 0
end

function ${id}_prefixed -S
  contains -- (string sub -l 1 -- "$argv[1]")[1] $prefixes; and test -n "$argv[1]"
end

# Whether it is read as an option, known or not.
function ${id}_dashed -S
  test -z "$ended"; and ${id}_prefixed $argv[1]; or return 1
  string match -qr -- ${VALUE_LIKE} $argv[1]; or return 0
  ${id}_find (string split -m 1 = -- $argv[1])[1] abbreviated; or ${id}_find (string sub -l 2 -- $argv[1])[1]
end

# Sets "given" to the options in one word, and "spelt" to their names. The last option may have a value "attached", or be
# "waiting" for the next words. Fails if an option is unknown.
function ${id}_spell -S
  set given; set spelt; set waiting; set attached
  set -l halves (string split -m 1 = -- $argv[1])
  if ${id}_find $halves[1] abbreviated
    set given $found; set spelt $named; set attached $halves[2]
    set -q halves[2]; or set waiting $found
    return 0
  end
  set -l letters (string split '' -- $argv[1])
  set -l prefix $letters[1]
  set -e letters[1]
  while set -q letters[1]
    ${id}_find $prefix$letters[1]; or return 1
    set -e letters[1]
    set -a given $found; set -a spelt $named
    ${id}_argument $found
    if test $most -gt 0; or contains -- "$letters[1]" =
      if set -q letters[1]; set attached (string join '' -- $letters | string replace -r '^=' '')
      else; set waiting $found; end
      break
    end
  end
  return 0
end

function ${id}_step -S
  for step in $argv; set steps "$steps$step"\x1e; end
end

function ${id}_use -S
  ${id}_argument $argv[1]
  set used "$used $tags ;"
end

function ${id}_read_options -S
  ${id}_spell $argv[1]
  for each in $given; ${id}_use $each; end
  ${id}_step ${STEP.option}$spelt ${STEP.value}$attached
  if set -q attached[1]; and test $most = 0; and contains -- (string lower -- $attached) ${OFF_WORDS.join(' ')}
    set used (string replace -a -- " $tags ;" '' "$used")
  end
  set open $waiting; set taken 0; set place (math $after_option[$place] + 1)
end

function ${id}_enter -S
  ${id}_parser $argv[1]
  set place 1; set slot (string split -n ' ' -- $slots[1]); set open
end

# Whether the open option takes the word.
function ${id}_takes -S
  ${id}_argument $open
  if contains -- $argv[1] --; test $appetite = all -a -z "$passes_to"; return; end
  contains $appetite options all; or not ${id}_dashed $argv[1]; and return 0
  test $appetite = unknown; or return 1
  test $taken -lt $least; or not ${id}_find (string split -m 1 = -- $argv[1])[1]
end

# Whether a positional takes the word.
function ${id}_fills -S
  ${id}_dashed $argv[1]; or return 0
  for each in $slot
    ${id}_argument $each
    test $appetite = unknown; and not ${id}_spell $argv[1]; and return 0
  end
  return 1
end

# Whether the word is an option of this parser's, rather than the start of its default command.
function ${id}_keeps -S
  ${id}_dashed $argv[1]; or return 1
  set -l name (string split -m 1 = -- $argv[1])[1]
  ${id}_find $name; and return 0
  contains -- (string sub -l 2 -- $argv[1])[1] $fallback_names; and return 1
  string match -qr -- '^'(string escape --style=regex -- $name) '' $fallback_names; and return 1
  ${id}_spell $argv[1]
end`;

/** Prints the candidates for the current word. */
const offering = ({
  id,
}: ScriptParts): string => shell`# Whether the argument with these tags is hidden or has a rival on the line. The first tag is its own.
function ${id}_barred -S
  test "$argv[1]" = hidden; and return 0
  set -l own (string split -n ' ' -- "$argv[1]"); or return 1
  string match -q -- "* $own[1] *" "$used"; and return 1
  for tag in $own; string match -q -- "* $tag *" "$used"; and return 0; end
  return 1
end

function ${id}_values -S
  ${id}_argument $argv[1]
  test -z "$open$lead"; and ${id}_barred $tags; and return 0
  set -l at 0
  for choice in $choices
    set at (math $at + 1)
    printf '%s%s\t%s\n' "$lead" $choice $choice_notes[$at]
  end
  if test -n "$lead$ended"
    for choice in $dashed; printf '%s%s\n' "$lead" $choice; end
  end
  set -q argv[2]; and test $appetite = none -o $kind != call; and return 0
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
      set -l typed (string sub -s $skip -- "$current" | string collect)
      for line in (${id}_call $program $key "$typed" $steps | string replace -rf -- '^${MARK}' '')
        test -z "$lead" -a $appetite = none; and ${id}_dashed (string split \t -- $line)[1]; and continue
        printf '%s%s\n' "$lead" $line
      end
  end
end

function ${id}_options -S
  set -l at 0
  for name in $names
    set at (math $at + 1)
    test -n "$name_tags[$at]"; and ${id}_barred $name_tags[$at]; and continue
    contains -- $name $offered; or printf '%s\t%s\n' $name $name_notes[$at]
  end
end

function ${id}_offer -S
  if set -q open[1]; set slot $open; ${id}_argument $open; end
  if set -q open[1]; and test $taken -lt $least -o $appetite = options -o $appetite = all
    ${id}_values $open
  else if test -z "$ended"; and ${id}_prefixed $current
    set -l halves (string split -m 1 = -- $current)
    if set -q halves[2]; and ${id}_find $halves[1] abbreviated
      set lead $halves[1]=
      ${id}_values $found
    else
      ${id}_options
      for argument in $slot; ${id}_values $argument no-paths; end
    end
  else
    for argument in $slot; ${id}_values $argument; end
    test -z "$slot$ended"; and not set -q offered[1]; and ${id}_options
  end
end`;

/** fish drops a redirection's operator from the words, but may keep its target. */
const splitting = ({ id }: ScriptParts): string => shell`# Sets "words" to the finished words, without redirections.
function ${id}_split -S
  set -l plain (commandline -opc)
  set -l line (commandline -pc | string collect)
  set -l token (commandline -ct | string collect)
  set line (string sub -l (math (string length -- "$line") - (string length -- "$token")) -- "$line" | string collect)
  printf %s "$line" | read -zlat tokens
  set -l is_target
  for word in $tokens
    if test -n "$is_target"; set is_target
    else if string match -qr -- '^(\d*|&)(<|>>?)[&?]?$' $word; and not contains -- $word $plain[1]
      set is_target 1
      continue
    else; set -a words $word; end
    contains -- $word $plain[1]; and set -e plain[1]
  end
end`;

const STATE =
  'words steps named spelt found open ended lead place slot current given waiting attached used offered'.split(' ');

export function fishScript(parts: ScriptParts): string {
  const { id, command, tables } = parts;
  return shell`${table(`${id}_parser`, tables.parsers)}

${table(`${id}_argument`, tables.arguments)}

${calling(parts)}

${splitting(parts)}

${reading(parts)}

${offering(parts)}

function ${id}
  ${[...variablesOf(tables), ...STATE].map((name) => `set -l ${name}`).join('; ')}
  set -l token (commandline -ct | string unescape)
  ${id}_split
  set -a words "$token"
  set -l program $words[1]
  set -l taken 0; set steps \x1e
  ${id}_enter 0
  while true
    set -e words[1]
    if set -q open[1]; ${id}_argument $open; test $taken -ge $most; and set open; end
    set slot (string split -n ' ' -- $slots[$place])
    test $phases[$place] = rest; and set ended 1
    set current "$words[1]"
    set -q words[2]; or break
    if set -q open[1]; and ${id}_takes $current
      set taken (math $taken + 1); ${id}_step ${STEP.value}$current
      continue
    end
    set open
    if test -n "$fallback" -a $phases[$place] = command
      and not contains -- $current $subcommands; and not ${id}_keeps $current
      ${id}_enter $fallback; ${id}_step ${STEP.command}; set -p words again
    else if test -n "$passes_to"; and contains -- $current --
      ${id}_enter $passes_to; ${id}_step ${STEP.passing}
    else if test -z "$ended"; and contains -- $current --
      set ended 1
    else if not ${id}_fills $current
      ${id}_read_options $current
    else if test $phases[$place] = command; and set -l at (contains -i -- $current $subcommands)
      ${id}_enter $targets[$at]; set ended; ${id}_step ${STEP.command}$current
    else
      test (count $slot) = 1; and ${id}_use $slot
      set place (math $after_value[$place] + 1); ${id}_step ${STEP.word}$current
    end
  end

  ${id}_offer
  while test -n "$fallback" -a $phases[$place] = command; and test -z "$lead"
    # The default command's options, but nothing else of it, end a list of values.
    if set -q open[1]
      ${id}_argument $open
      test $taken -ge $least -a $appetite = none; and ${id}_prefixed $current; or break
    end
    set -a offered '' $names
    ${id}_enter $fallback; ${id}_step ${STEP.command}
    ${id}_offer
  end
end

complete -c ${quote(command)} -e
complete -c ${quote(command)} -f -a '(${id})'
`;
}

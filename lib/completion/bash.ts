import { quote, walk } from './bourne.js';
import { BACKTICK, type ScriptParts, shell, UNFINISHED } from './template.js';

/** Bash hands over words that are still quoted and are cut at `=` and `:`, so the line is split here, without `eval`. */
export const bashScript = (parts: ScriptParts): string => shell`${walk(parts)}

# Sets "typed" to the finished words, and "word" to the last.
${parts.id}_split() {
  local line=$1 at char started= quoted_at=0 depth=0
  typed=(); word=; quoting=; kept=0; redirected=; escaped=
  for ((at = 0; at < @{#line}; at++)); do
    char=@{line:at:1}
    if [[ -n $quoting && $char == "$quoting" ]]; then quoting=
    elif [[ $char == \\ && ( -z $quoting || ( $quoting == \" && @{line:at+1:1} == [\\\"\$${BACKTICK}] ) ) ]]; then
      [[ -n $started ]] || escaped=1
      at=$((at + 1)); word+=@{line:at:1}; started=1
    elif [[ -n $quoting ]]; then word+=$char
    elif [[ $char == [\'\"] ]]; then quoting=$char; quoted_at=@{#word}; started=1
    elif [[ $char == '(' ]]; then depth=$((depth + 1)); word+=$char; started=1
    elif ((depth > 0)); then word+=$char; [[ $char == ')' ]] && depth=$((depth - 1))
    elif [[ $char == [[:space:]\<\>] ]]; then
      # A redirection is no argument, and neither is the descriptor before it.
      [[ $char == [\<\>] && $word == [0-9\&] ]] && started=
      if [[ -n $started ]]; then [[ -n $redirected ]] || typed+=("$word"); redirected=; fi
      [[ $char == [\<\>] ]] && redirected=1
      word=; started=; kept=0; escaped=
    else
      [[ $char == @ && $COMP_WORDBREAKS == *@* ]] && kept=@{#word}
      word+=$char; started=1
      [[ $char != @ && $COMP_WORDBREAKS == *"$char"* ]] && kept=@{#word}
    fi
  done
  [[ -n $quoting ]] && kept=$quoted_at
}

${parts.id}_reply() {
  # Readline replaces the word from its last break character or its open quote; "kept" is what stands before that.
  local word quoting kept redirected escaped expansion lead= paths= called= offer rest at char
  local -a typed=() start=() offers=() notes=() sections=()
  ${parts.id}_unalias BASH_ALIASES "@{COMP_WORDS[0]}"
  ${parts.id}_split "$expansion "
  [[ $expansion == "@{COMP_WORDS[0]}" ]] || start=("@{typed[@]}")
  ${parts.id}_split "@{COMP_LINE:0:COMP_POINT}"
  ((@{#start[@]} > 0)) || start=("@{typed[0]}")
  if [[ -n $redirected ]]; then paths=file
  else ${parts.id}_walk @{#start[@]} "@{start[@]}" "@{typed[@]:1}" "$word"; fi

  COMPREPLY=()
  for offer in "@{offers[@]}"; do
    offer=$lead$offer
    [[ $offer == "$word"* ]] || continue
    [[ $offer == *${UNFINISHED} ]] && compopt -o nospace
    rest=@{offer:kept}; offer=
    # The program means a path by this, which the shell is to expand.
    if [[ -n $called && -z $quoting$escaped && $rest == '~/'* ]]; then offer='~'; rest=@{rest:1}; fi
    if [[ $rest != *[!A-Za-z0-9_./-]* ]]; then offer+=$rest; rest=; fi
    for ((at = 0; at < @{#rest}; at++)); do
      char=@{rest:at:1}
      case $quoting$char in
        \'\') offer+="'\\''" ;;
        \"!) offer+='"\!"' ;;
        \"[\\\"\$${BACKTICK}]) offer+=\\$char ;;
        ??) offer+=$char ;;
        [][\ \!\"\#\$\&\'\(\)\*\;\<\>\?\\\^${BACKTICK}\{\|\}\~]) offer+=\\$char ;;
        *) offer+=$char ;;
      esac
    done
    # Readline closes the quote, unless the text happens to end in one.
    [[ -n $quoting && $offer == *"$quoting" ]] && offer+=$quoting
    COMPREPLY+=("$offer")
  done
  case $paths in
    file) compopt -o default ;;
    directory) compopt -o dirnames ;;
  esac
}

# The user's options would change what the code above means.
${parts.id}() {
  local folds= strict=
  if shopt -q nocasematch; then folds=1; shopt -u nocasematch; fi
  if [[ -o nounset ]]; then strict=1; set +u; fi
  ${parts.id}_reply || :
  if [[ -n $folds ]]; then shopt -s nocasematch; fi
  if [[ -n $strict ]]; then set -u; fi
}

complete -F ${parts.id} -- ${quote(parts.command)}
`;

import { quote, walk } from './bourne.js';
import { type ScriptParts, shell } from './template.js';

const BACKTICK = '\\`';

/** Bash hands over words that are still quoted and are cut at `=` and `:`, so the line is split here, without `eval`. */
export const bashScript = (parts: ScriptParts): string => shell`${walk(parts)}

${parts.id}() {
  local line=@{COMP_LINE:0:COMP_POINT} at char word= started= quoting= lead= paths= offer rest
  # Readline replaces the word from its last break character or its open quote; "kept" is what stands before that.
  local kept=0 quoted_at=0 depth=0 redirected=
  local -a typed=() offers=() notes=()
  for ((at = 0; at < @{#line}; at++)); do
    char=@{line:at:1}
    if [[ -n $quoting && $char == "$quoting" ]]; then quoting=
    elif [[ $char == \\ && ( -z $quoting || ( $quoting == \" && @{line:at+1:1} == [\\\"\$${BACKTICK}] ) ) ]]; then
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
      word=; started=; kept=0
    else
      [[ $char == @ && $COMP_WORDBREAKS == *@* ]] && kept=@{#word}
      word+=$char; started=1
      [[ $char != @ && $COMP_WORDBREAKS == *"$char"* ]] && kept=@{#word}
    fi
  done
  [[ -n $quoting ]] && kept=$quoted_at
  if [[ -n $redirected ]]; then paths=file; else ${parts.id}_walk "@{typed[@]}" "$word"; fi

  COMPREPLY=()
  for offer in "@{offers[@]}"; do
    offer=$lead$offer
    [[ $offer == "$word"* ]] || continue
    rest=@{offer:kept}; offer=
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
  return 0
}

complete -F ${parts.id} -- ${quote(parts.command)}
`;

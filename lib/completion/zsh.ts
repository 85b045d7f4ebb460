import { quote, walk } from './bourne.js';
import { type ScriptParts, shell, UNFINISHED } from './template.js';

/** Works both when sourced and as a file in `fpath`, where its first run must complete too. */
export const zshScript = (
  parts: ScriptParts,
): string => shell`${/^\w[\w.+-]*$/.test(parts.command) ? `#compdef ${parts.command}\n` : ''}
${walk(parts)}

${parts.id}() {
  local lead= paths= called= expansion=$words[1] at word line heading width=0 before=$compstate[nmatches] current=$PREFIX
  local -a start offers notes sections display displays described bare flags expl headed
  local -A heading_of
  [[ $compstate[quote] == \' ]] || current=@{(Q)PREFIX}
  # Without this option, zsh has expanded the alias.
  [[ -o complete_aliases ]] && ${parts.id}_unalias aliases "$words[1]"
  start=("@{(@Q)@{(z)expansion}}")
  ${parts.id}_walk $#start "$start[@]" "@{(@Q)words[2,CURRENT-1]}" "$current"
  [[ -n $lead ]] && compset -P 1 '*='
  for ((at = 1; at <= $#offers; at++)); do
    [[ $lead$offers[at] == "$current"* ]] && (($#offers[at] > width)) && width=$#offers[at]
  done
  heading_of=("$sections[@]")
  _description values expl value
  for ((at = 1; at <= $#offers; at++)); do
    word=$offers[at]; heading=@{heading_of[$word]-}; line=$word; flags=()
    [[ -n $notes[at] ]] && printf -v line '%-*s  -- %s' $width "$word" "$notes[at]"
    display=("$line[1,COLUMNS-1]")
    [[ -n $notes[at] ]] && flags=(-l -d display)
    [[ $word == *${UNFINISHED} ]] && flags+=(-S '')
    if [[ -n $called && -z $compstate[quote] && $word == '~/'* && $PREFIX != \\* ]]; then
      # The program means a path by this, which the shell is to expand.
      word=@{word#'~/'}
      compadd "$expl[@]" "$flags[@]" -Q -- "~/@{word:+@{(q)word}}"
    elif [[ -n $heading ]]; then
      _description "commands-@{sections[(ie)$heading]}" headed "@{heading//\%/%%}"
      compadd "$headed[@]" "$flags[@]" -- "$word"
    elif [[ $word == *${UNFINISHED} ]]; then compadd "$expl[@]" "$flags[@]" -- "$word"
    elif [[ -n $notes[at] ]]; then described+=("$word"); displays+=("$display")
    else bare+=("$word"); fi
  done
  compadd "$expl[@]" -l -d displays -a described
  compadd "$expl[@]" -a bare
  case $paths in
    file) _files ;;
    directory) _files -/ ;;
  esac
  ((compstate[nmatches] > before))
}

(($+functions[compdef])) || { autoload -Uz compinit && compinit; }
compdef ${parts.id} ${quote(parts.command)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${parts.id} "$@"; fi
`;

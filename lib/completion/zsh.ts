import { quote, walk } from './bourne.js';
import { type ScriptParts, shell } from './template.js';

/** Works both when sourced and as a file in `fpath`, where its first run must complete too. */
export const zshScript = (
  parts: ScriptParts,
): string => shell`${/^\w[\w.+-]*$/.test(parts.command) ? `#compdef ${parts.command}\n` : ''}
${walk(parts)}

${parts.id}() {
  local lead= paths= at line width=0 before=$compstate[nmatches] current=$PREFIX
  local -a offers notes displays described bare expl
  [[ $compstate[quote] == \' ]] || current=@{(Q)PREFIX}
  ${parts.id}_walk "@{(@Q)words[1,CURRENT-1]}" "$current"
  [[ -n $lead ]] && compset -P 1 '*='
  for ((at = 1; at <= $#offers; at++)); do
    [[ $lead$offers[at] == "$current"* ]] && (($#offers[at] > width)) && width=$#offers[at]
  done
  for ((at = 1; at <= $#offers; at++)); do
    if [[ -z $notes[at] ]]; then bare+=("$offers[at]"); continue; fi
    described+=("$offers[at]")
    printf -v line '%-*s  -- %s' $width "$offers[at]" "$notes[at]"
    displays+=("$line[1,COLUMNS-1]")
  done
  _description values expl value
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

# shellcheck shell=bash disable=SC1001,SC2016,SC2034,SC2154
# Keeps always-on mode's place in bash's prompt variables, whatever the user's rc file and theme do to them.

# Keeps the snippet's hook first, and ours last, where it sees the prompts that the user's hooks have set.
__outkeep_arrange() {
  if [[ -n ${_ble_attached-} ]]; then
    return 0
  elif [[ -n ${bash_preexec_imported-}${__bp_imported-} && ${PROMPT_COMMAND[*]-} == *__bp_interactive_mode* ]]; then
    __outkeep_arrange_in_preexec
  else
    [[ $- != *v* && -z ${__outkeep_is_hushed-} ]] || __outkeep_hush
    [[ ${PROMPT_COMMAND-} == "$__outkeep_hook_text"* ]] || __outkeep_stand_alone
    [[ ${PROMPT_COMMAND[*]-} != *"$__outkeep_last_text" ]] || return 0
    __outkeep_go_last
  fi
  __outkeep_mark_prompts
}

# Under `set -v` bash prints PROMPT_COMMAND as it reads it, before any hook can stop that. So each of ours then starts
# with a comment that rubs out its own "#" and opens a mark. The proxy drops what follows, up to the hook's next mark.
__outkeep_hush() {
  local hush=$'#\b\e[K\e]6973;'$__outkeep_secret$';\n' now='' at text hook
  [[ $- != *v* ]] || now=$hush
  __outkeep_hook_text=${__outkeep_hook_text#"$hush"} __outkeep_last_text=${__outkeep_last_text#"$hush"}
  for at in "${!PROMPT_COMMAND[@]}"; do
    text=${PROMPT_COMMAND[at]//"$hush"/}
    for hook in "$__outkeep_hook_text" "$__outkeep_last_text"; do
      [[ $text != *"$hook"* ]] || text=${text%%"$hook"*}$now$hook${text#*"$hook"}
    done
    PROMPT_COMMAND[at]=$text
  done
  __outkeep_hook_text=$now$__outkeep_hook_text __outkeep_last_text=$now$__outkeep_last_text __outkeep_is_hushed=${now:+1}
}

# Takes our last hook out of PROMPT_COMMAND.
__outkeep_leave() {
  local at text
  for at in "${!PROMPT_COMMAND[@]}"; do
    if [[ $at != 0 && ${PROMPT_COMMAND[at]} == "$__outkeep_last_text" ]]; then
      \builtin unset -v "PROMPT_COMMAND[$at]"
    else
      # A whole line goes. Within a line `:` takes its place, which `set -x` would show.
      text=${PROMPT_COMMAND[at]%$'\n'"$__outkeep_last_text"}
      text=${text//"$__outkeep_last_text"$'\n'/}
      PROMPT_COMMAND[at]=${text//"$__outkeep_last_text"/:}
    fi
  done
}

__outkeep_go_last() {
  # shellcheck disable=SC2178 # it stays text for as long as it is
  PROMPT_COMMAND=${PROMPT_COMMAND-}
  __outkeep_leave
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)); then
    PROMPT_COMMAND+=("$__outkeep_last_text")
  else
    PROMPT_COMMAND[0]+=$'\n'$__outkeep_last_text
  fi
}

# $1 names a prompt variable that must have the mark $2 after all its visible text.
__outkeep_end_with() {
  local text=${!1-} rest
  rest=${text##*"$2"}
  [[ $rest != "$text" && ($rest == '' || $rest == '\['*'\]') ]] || \builtin printf -v "$1" %s "${text//"$2"/}$2"
}

# bash has no hook before a command, but prints PS0 then. So the marks for a line's start and for the prompts are part
# of PS0, PS1 and PS2, and are put back whenever a theme has set those.
__outkeep_mark_prompts() {
  __outkeep_next_entry=${HISTCMD:-0}
  [[ -z ${_ble_attached-} ]] || return 0
  [[ ${PS0-}${PS1-}${PS2-}${OUTKEEP_TERMINAL-} != "${__outkeep_marked-}" ]] || return 0
  local open="\\e]6973;$__outkeep_secret;" close="$__outkeep_secret\\a" start=start\\037echo\\037
  # The subscript of an array that is never set counts the commands of a paste, and prints nothing.
  \shopt -q promptvars && start+='$?\037${PWD-}${__outkeep_nothing[++__outkeep_starts]-}'
  # What the user's own PS0 prints is neither the typed line nor its output.
  PS0=${PS0-}
  PS0=${open}entered$close${PS0//"${open}entered$close"/}
  __outkeep_end_with PS0 "$open$start$close"
  __outkeep_end_with PS1 "\\[${open}prompt\\037p${__outkeep_shell:-${OUTKEEP_TERMINAL-}}.\\#$close\\]"
  __outkeep_end_with PS2 "\\[${open}more$close\\]"
  __outkeep_marked=$PS0$PS1$PS2${OUTKEEP_TERMINAL-}
  \export -n __outkeep_marked
}

# shellcheck shell=bash disable=SC1001,SC2016,SC2034,SC2154
# Always-on mode's hooks. They use builtins only, and leave the history and the DEBUG trap alone.

__outkeep_mark() {
  local IFS=$'\037'
  \builtin printf '\e]6973;%s;%s%s\a' "$__outkeep_secret" "$*" "$__outkeep_secret"
}

# The snippet's own prompt hook calls this, ahead of the user's hooks.
# Not by `local -`: before bash 5.1 that puts the rest of PROMPT_COMMAND into the history.
__outkeep_line_ended() {
  local options=$-
  \set +a
  __outkeep_report_end "$1"
  [[ $options != *a* ]] || \set -a
}

__outkeep_report_end() {
  local IFS=$'\037' turn='' version=0 aliases
  __outkeep_turn=${__outkeep_shell:-${OUTKEEP_TERMINAL-}}.$((++__outkeep_turns))
  aliases="${!BASH_ALIASES[*]}$IFS${BASH_ALIASES[*]}"
  {
    [[ $aliases == "${__outkeep_aliases-}" ]] || __outkeep_mark aliases "$aliases"
    __outkeep_tell_surroundings
    if ((__outkeep_starts == 1 && ${HISTCMD:-0} == __outkeep_next_entry + 1)); then
      \builtin printf '\e]6973;%s;end\037%s\037%s\037%s\037%s\037' "$__outkeep_secret" "$__outkeep_turn" "$1" \
        "${OUTKEEP_TERMINAL-}" "${PWD-}"
      HISTTIMEFORMAT='' \builtin history 1
      \builtin printf '%s\a' "$__outkeep_secret"
    else
      __outkeep_mark end "$__outkeep_turn" "$1" "${OUTKEEP_TERMINAL-}" "${PWD-}"
    fi
  } 2>/dev/null >/dev/tty || return 0
  __outkeep_aliases=$aliases __outkeep_starts=0
  if [[ -p $__outkeep_proxy/answers ]]; then
    while IFS=' ' \builtin read -r -t 10 turn version && [[ $turn != "$__outkeep_turn" ]]; do :; done \
      2>/dev/null <>"$__outkeep_proxy/answers"
  fi
  [[ $turn == "$__outkeep_turn" ]] || version=0
  [[ $version == "${__outkeep_version-}" ]] || __outkeep_load_output "$version"
  __outkeep_lead_with_pagers
  __outkeep_arrange
}

__outkeep_load_output() {
  __outkeep_version=$1
  \builtin unset -v CMDOUTPUT
  [[ $1 == 0 ]] || IFS='' \builtin read -r -d '' CMDOUTPUT <"$__outkeep_proxy/output" || :
} 2>/dev/null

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

__outkeep_mark_prompts() {
  __outkeep_next_entry=${HISTCMD:-0}
  [[ -z ${_ble_attached-} ]] || return 0
  [[ ${PS0-}${PS1-}${PS2-}${OUTKEEP_TERMINAL-} != "${__outkeep_marked-}" ]] || return 0
  local open="\\e]6973;$__outkeep_secret;" close="$__outkeep_secret\\a" start=start\\037echo\\037
  \shopt -q promptvars && start+='$?\037${PWD-}${__outkeep_nothing[++__outkeep_starts]-}'
  PS0=${PS0-}
  PS0=${open}entered$close${PS0//"${open}entered$close"/}
  __outkeep_end_with PS0 "$open$start$close"
  __outkeep_end_with PS1 "\\[${open}prompt\\037p${__outkeep_shell:-${OUTKEEP_TERMINAL-}}.\\#$close\\]"
  __outkeep_end_with PS2 "\\[${open}more$close\\]"
  __outkeep_marked=$PS0$PS1$PS2${OUTKEEP_TERMINAL-}
  \export -n __outkeep_marked
}

# An assignment to PROMPT_COMMAND replaces its first element alone, which is the snippet's hook.
__outkeep_after_hooks() {
  local status=$?
  [[ -z ${__outkeep_is_hushed-} ]] || __outkeep_mark heard >/dev/tty
  [[ -z ${_ble_attached-} ]] || return 0
  if [[ ${precmd_functions-} == __outkeep_precmd ]]; then
    __outkeep_rearm_preexec
  elif [[ ${PROMPT_COMMAND[*]-} != *"$__outkeep_hook_text"* ]]; then
    __outkeep_line_ended "$status"
  fi
  __outkeep_mark_prompts
  [[ $- != *a* ]] || \export -n __outkeep_next_entry __outkeep_starts
}

__outkeep_last_hook=__outkeep_after_hooks __outkeep_marked=''
: "${__outkeep_turns=0}" "${__outkeep_starts=0}" "${__outkeep_next_entry=0}"

# As the snippet's hook, but on a line of its own, by which bash-preexec knows it from a typed command. bash runs
# PROMPT_COMMAND as it stood before the prompt, so this must be there now if the first prompt is to be marked.
__outkeep_last_text=$'{\n"${__outkeep_last_hook-:}" "$_"; } 2>/dev/null'
[[ -n ${_ble_attached-} ]] || __outkeep_go_last

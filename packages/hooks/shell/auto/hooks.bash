# shellcheck shell=bash disable=SC1001,SC2016,SC2034,SC2154
# Always-on mode's hooks. They use builtins only, and leave the history and the DEBUG trap alone.

# A mark is a message to the proxy, written into the terminal's output. core's always-on/session.ts lists them.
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

# Tells the proxy that a line has ended with status $1, and waits until it has dealt with it. Each such exchange is a
# numbered turn. The answer names the turn and the version of $CMDOUTPUT, where 0 means that there is none.
__outkeep_report_end() {
  local IFS=$'\037' turn='' version=0 aliases
  __outkeep_turn=${__outkeep_shell:-${OUTKEEP_TERMINAL-}}.$((++__outkeep_turns))
  aliases="${!BASH_ALIASES[*]}$IFS${BASH_ALIASES[*]}"
  {
    [[ $aliases == "${__outkeep_aliases-}" ]] || __outkeep_mark aliases "$aliases"
    __outkeep_tell_surroundings
    # If one command ran and the history has gained one entry, that is the line, more exact than its echo.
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

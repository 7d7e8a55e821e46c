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
    __outkeep_lead_with_pagers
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
  __outkeep_arrange
}

__outkeep_load_output() {
  __outkeep_version=$1
  \builtin unset -v CMDOUTPUT
  [[ $1 == 0 ]] || IFS='' \builtin read -r -d '' CMDOUTPUT <"$__outkeep_proxy/output" || :
} 2>/dev/null

# Keeps the snippet's hook first, and ours last, where it sees the prompts that the user's hooks have set.
__outkeep_arrange() {
  local last='"${__outkeep_last_hook-:}" "$_"' at
  [[ ${PROMPT_COMMAND-} == "$__outkeep_hook_text"* ]] || __outkeep_stand_alone
  [[ ${PROMPT_COMMAND[*]} != *"$last" ]] || return 0
  for at in "${!PROMPT_COMMAND[@]}"; do PROMPT_COMMAND[at]=${PROMPT_COMMAND[at]//"$last"/:}; done
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)); then
    PROMPT_COMMAND+=("$last")
  else
    PROMPT_COMMAND[0]+=$'\n'$last
  fi
  __outkeep_mark_prompts
}

# $1 names a prompt variable that must have the mark $2 after all its visible text.
__outkeep_end_with() {
  local text=${!1-} rest
  rest=${text##*"$2"}
  [[ $rest != "$text" && ($rest == '' || $rest == '\['*'\]') ]] || \builtin printf -v "$1" %s "${text//"$2"/}$2"
}

__outkeep_mark_prompts() {
  __outkeep_next_entry=${HISTCMD:-0}
  [[ ${PS0-}${PS1-}${PS2-}${OUTKEEP_TERMINAL-} != "${__outkeep_marked-}" ]] || return 0
  local open="\\e]6973;$__outkeep_secret;" close="$__outkeep_secret\\a" start=start\\037echo\\037
  \shopt -q promptvars && start+='$?\037${PWD-}${__outkeep_nothing[++__outkeep_starts]-}'
  __outkeep_end_with PS0 "$open$start$close"
  __outkeep_end_with PS1 "\\[${open}prompt\\037p${__outkeep_shell:-${OUTKEEP_TERMINAL-}}.\\#$close\\]"
  __outkeep_end_with PS2 "\\[${open}more$close\\]"
  __outkeep_marked=$PS0$PS1$PS2${OUTKEEP_TERMINAL-}
  \export -n __outkeep_marked
}

# An assignment to PROMPT_COMMAND replaces its first element alone, which is the snippet's hook.
__outkeep_after_hooks() {
  local status=$?
  [[ ${PROMPT_COMMAND[*]-} == *"$__outkeep_hook_text"* ]] || __outkeep_line_ended "$status"
  __outkeep_mark_prompts
}

__outkeep_last_hook=__outkeep_after_hooks __outkeep_marked=''
: "${__outkeep_turns=0}" "${__outkeep_starts=0}" "${__outkeep_next_entry=0}"

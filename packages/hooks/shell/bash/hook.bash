# shellcheck shell=bash disable=SC1001,SC2034,SC2154,SC2178,SC2128
# bash's prompt hook. The syntax is that of bash 3.2.

# Whether the history's last entry is this line: "typed" if so, and "repeat" if it may stand for it.
__outkeep_describe_line() {
  local origin=unknown
  if [[ :$SHELLOPTS: != *:history:* ]]; then
    :
  elif ((__outkeep_bash < 501)); then
    # Here HISTCMD does not tell whether a line was entered.
    [[ -z ${HISTCONTROL-}${HISTIGNORE-} ]] && origin=typed || origin=repeat
  elif [[ $1 == prompt && $HISTCMD != "${__outkeep_entry-}" || $1 == res && $HISTCMD == "${__outkeep_entry-}" ]]; then
    # At the prompt HISTCMD is the next entry's number, and during a command its own.
    origin=typed
  elif [[ ${HISTCONTROL-} == *dups* || ${HISTCONTROL-} == *both* ]]; then
    origin=repeat
  fi
  \printf '%s %s %s\n' "$1" "$origin" "$2"
  [[ $origin == unknown ]] || HISTTIMEFORMAT='' \builtin history 1
}

__outkeep_prompt() {
  local status=$? statuses=("${PIPESTATUS[@]}") IFS=' ' hook
  # Tools such as starship keep a copy of PROMPT_COMMAND, and run it from a function of their own.
  [[ ${#FUNCNAME[@]} == 1 || ${PROMPT_COMMAND-} != "$__outkeep_hook_text" ]] || return "$status"
  # bash-preexec puts itself first, and leaves the statuses in a variable.
  [[ ${PROMPT_COMMAND-} != __bp_precmd_invoke_cmd* ]] || statuses=("${BP_PIPESTATUS[@]-}")
  __outkeep_note prompt "${statuses[*]}"
  __outkeep_word=''
  __outkeep_count_commands
  __outkeep_line=$((${__outkeep_line:-0} + 1)) __outkeep_entry=${HISTCMD-} __outkeep_commands=$__outkeep_word
  if [[ -n ${__outkeep_proxy-} ]] && \declare -F __outkeep_line_ended >/dev/null; then
    __outkeep_line_ended "$status"
  fi
  __outkeep_before_prompt
  for hook in "${PROMPT_COMMAND[@]-}"; do
    # No hook reads this status, and the user's ERR trap would.
    [[ $hook != "$__outkeep_hook_text" ]] || return 0
  done
  __outkeep_stand_alone
  return "$status"
}

# From bash 5.1 each element of PROMPT_COMMAND sees the command's own $?, $_ and PIPESTATUS. Ours becomes the
# first element at a prompt and not at load, so that the rest of the rc file can treat the variable as text.
__outkeep_stand_alone() {
  ((__outkeep_bash >= 501)) || return 0
  # bash-preexec and its kind install themselves at the first prompt, and then take their text out of element 0.
  [[ ${__outkeep_line:-0} -gt 1 || ${PROMPT_COMMAND-} != *install* ]] || return 0
  local hook known hooks=("$__outkeep_hook_text")
  for hook in "${PROMPT_COMMAND[@]}"; do
    hook=${hook#"$__outkeep_hook_text"$'\n'}
    hook=${hook//"$__outkeep_hook_text"/:}
    # An rc file that is read again sets the first element, and its hook is then there twice.
    for known in "${hooks[@]}"; do [[ $hook != "$known" ]] || continue 2; done
    hooks+=("$hook")
  done
  PROMPT_COMMAND=("${hooks[@]}")
}

# The function is named through a variable, so that a nested bash that inherits PROMPT_COMMAND runs `:`.
# The argument keeps $_.
# shellcheck disable=SC2016
__outkeep_hook_text='"${__outkeep_hook-:}" "$_"'
if [[ $- == *i* ]]; then
  __outkeep_hook=__outkeep_prompt
  [[ ${PROMPT_COMMAND[*]-} == *"$__outkeep_hook_text"* ]] ||
    PROMPT_COMMAND=$__outkeep_hook_text${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}
fi

# shellcheck shell=bash disable=SC1001,SC2016,SC2034,SC2154,SC2178,SC2128
# bash's prompt hook, which runs from PROMPT_COMMAND. The syntax is that of bash 3.2.
# __outkeep_bash is the version as a number, such as 501 for 5.1.

# A line has ended with status $1. $2 has the statuses of its last pipeline.
__outkeep_after_line() {
  __outkeep_note prompt "$2"
  __outkeep_word='' __outkeep_typed=''
  __outkeep_count_commands
  __outkeep_line=$((${__outkeep_line:-0} + 1)) __outkeep_entry=${HISTCMD-} __outkeep_commands=$__outkeep_word
  if [[ -n ${__outkeep_proxy-} ]] && \declare -F __outkeep_line_ended >/dev/null; then
    __outkeep_line_ended "$1"
  fi
}

__outkeep_prompt() {
  local status=$? statuses=("${PIPESTATUS[@]}") IFS=' ' hook
  __outkeep_join_plugins
  if [[ -n ${__outkeep_typed-} ]]; then
    # This line has loaded ble.sh again, which dropped the hook that was to end it.
    __outkeep_after_line "$status" ''
  elif [[ -n ${_ble_attached-}${__outkeep_is_done-} ]]; then
    __outkeep_is_done=''
  elif [[ ${#FUNCNAME[@]} == 1 || ${PROMPT_COMMAND-} != "$__outkeep_hook_text" ]]; then
    # Otherwise this is a second call, by a tool such as starship that runs a copy of PROMPT_COMMAND from its own hook.
    # A tool that runs ahead of us has used the statuses up, and left them in variables.
    [[ ${PROMPT_COMMAND-} != __bp_precmd_invoke_cmd* ]] || statuses=("${BP_PIPESTATUS[@]-}")
    [[ ${FUNCNAME[1]-} != starship_precmd ]] || status=${STARSHIP_CMD_STATUS-$status} statuses=("${STARSHIP_PIPE_STATUS[@]-}")
    __outkeep_after_line "$status" "${statuses[*]}"
  fi
  __outkeep_before_prompt
  for hook in "${PROMPT_COMMAND[@]-}"; do
    # No hook reads this status, and the user's ERR trap would.
    [[ $hook != "$__outkeep_hook_text" || ${#FUNCNAME[@]} != 1 ]] || return 0
  done
  [[ ${PROMPT_COMMAND-} == "$__outkeep_hook_text" ]] || __outkeep_stand_alone
  return "$status"
}

# From bash 5.1 each element of PROMPT_COMMAND sees the command's own $?, $_ and PIPESTATUS. Ours becomes the
# first element at a prompt and not at load, so that the rest of the rc file can treat the variable as text.
__outkeep_stand_alone() {
  ((__outkeep_bash >= 501)) || return 0
  # bash-preexec must stay first, and ble.sh is served by its own hooks.
  ! __outkeep_has_preexec && [[ -z ${BLE_VERSION-} ]] || return 0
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

__outkeep_add_hook() {
  [[ ${PROMPT_COMMAND[*]-} == *"$__outkeep_hook_text"* ]] ||
    PROMPT_COMMAND=$__outkeep_hook_text${PROMPT_COMMAND:+$'\n'$PROMPT_COMMAND}
}

# The function is named through a variable, so that a nested bash that inherits PROMPT_COMMAND runs `:`.
# The argument keeps $_, and the redirection takes what `set -x` prints.
__outkeep_hook_text='{ "${__outkeep_hook-:}" "$_"; } 2>/dev/null'
if [[ $- == *i* ]]; then
  __outkeep_hook=__outkeep_prompt __outkeep_has_joined=''
  __outkeep_add_hook
  __outkeep_join_plugins
  # An rc file that is read again may load ble.sh again, before this or after.
  __outkeep_has_joined=''
fi

# shellcheck shell=bash disable=SC1001,SC2016,SC2034,SC2154,SC2178,SC2128
# bash's prompt hook. The syntax is that of bash 3.2.

# Whether the history's last entry is this line: "typed" if so, and "repeat" if it may stand for it.
__outkeep_describe_line() {
  local origin=unknown
  if [[ -n ${_ble_attached-} ]]; then
    __outkeep_is_kept_out "${__outkeep_typed-}" || origin=typed
    \printf '%s %s %s\n' "$1" "$origin" "$2"
    [[ $origin == unknown ]] || \printf '    1  %s\n' "$__outkeep_typed"
    return
  elif [[ :$SHELLOPTS: != *:history:* ]]; then
    :
  elif __outkeep_has_preexec && [[ $(HISTTIMEFORMAT='' \builtin history 1) =~ ^\ *[0-9]+[\ *]\ [[:blank:]] ]]; then
    # bash-preexec takes ignorespace out of HISTCONTROL, so the history has lines that the user meant to hide.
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

# Whether the user's settings keep line $1 out of the history. ble.sh has a history of its own, and tells us the line.
__outkeep_is_kept_out() {
  local pattern patterns=${HISTIGNORE-}:
  [[ -n $1 && :$SHELLOPTS: == *:history:* ]] || return 0
  if [[ $1 == [[:blank:]]* ]]; then
    [[ ${HISTCONTROL-} != *ignore[sb]* ]] && ! __outkeep_has_preexec || return 0
  fi
  while [[ -n $patterns ]]; do
    pattern=${patterns%%:*} patterns=${patterns#*:}
    # shellcheck disable=SC2053 # it is a pattern
    [[ $1 != $pattern ]] || return 0
  done
  return 1
}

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

__outkeep_has_preexec() { [[ -n ${bash_preexec_imported-}${__bp_imported-} ]]; }

# bash-preexec and ble.sh run hooks of their own ahead of PROMPT_COMMAND, so ours becomes the first of those. Either
# may be loaded at any time, and so this is asked at each prompt.
__outkeep_join_plugins() {
  local hook hooks=(__outkeep_precmd)
  if [[ ${BLE_VERSION-} == 0.3.* ]]; then
    __outkeep_join_old_ble
  elif [[ -n ${BLE_VERSION-} ]]; then
    [[ ${_ble_hook_h_POSTEXEC-} != __outkeep_ble_ended ]] && \declare -F blehook >/dev/null || return 0
    __outkeep_advised=''
    blehook PREEXEC-+=__outkeep_ble_started
    blehook POSTEXEC+-=__outkeep_ble_ended
  elif __outkeep_has_preexec && [[ ${precmd_functions-} != __outkeep_precmd ]]; then
    for hook in "${precmd_functions[@]-}"; do [[ -z $hook || $hook == __outkeep_precmd ]] || hooks+=("$hook"); done
    precmd_functions=("${hooks[@]}")
  fi
}

# ble.sh 0.3 has no hooks, so our calls are written into the start of three of its functions.
__outkeep_join_old_ble() {
  [[ -z ${__outkeep_has_joined-} ]] || return 0
  __outkeep_has_joined=1
  __outkeep_prefix_function ble-edit/exec:gexec/.eval-prologue '__outkeep_ble_started "$1";'
  __outkeep_prefix_function ble-edit/exec:gexec/.save-last-arg 'BLE_PIPESTATUS=("${PIPESTATUS[@]}")'
  __outkeep_prefix_function ble-edit/exec/.adjust-eol 'ble-edit/exec/.setexit; __outkeep_ble_ended;'
}

# Puts the code $2 before the first command of function $1, unless it is there.
__outkeep_prefix_function() {
  local text
  text=$(\declare -f "$1") && [[ $text != *__outkeep_* && $text != *BLE_PIPESTATUS* ]] || return 0
  text=${text#*\{}
  \builtin eval "function $1 { $2 ${text#*$'\n'}"
}

# For bash-preexec. Our hook in PROMPT_COMMAND comes later, and has nothing left to do.
__outkeep_precmd() {
  local status=$? IFS=' '
  [[ -z ${_ble_attached-} ]] || return 0
  __outkeep_after_line "$status" "${BP_PIPESTATUS[*]-}"
  __outkeep_is_done=1
} 2>/dev/null

__outkeep_ble_started() {
  # ble.sh may have drawn its first prompt, and put PROMPT_COMMAND aside, before this file was read.
  __outkeep_add_hook
  [[ -n ${__outkeep_line-} ]] || __outkeep_after_line 0 ''
  __outkeep_typed=$1 __outkeep_commands=''
  [[ -z ${__outkeep_proxy-} ]] || ! \declare -F __outkeep_ble_prepare >/dev/null || __outkeep_ble_prepare
} 2>/dev/null

__outkeep_ble_ended() {
  local status=$? IFS=' '
  __outkeep_after_line "$status" "${BLE_PIPESTATUS[*]-}"
} 2>/dev/null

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

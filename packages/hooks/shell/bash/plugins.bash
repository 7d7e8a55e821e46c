# shellcheck shell=bash disable=SC1001,SC2016,SC2034,SC2154,SC2128
# bash-preexec and ble.sh take over the prompt, and have hooks of their own. This joins them. ble.sh sets _ble_attached
# while it is the line editor.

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

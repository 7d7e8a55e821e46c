# shellcheck shell=bash disable=SC1001,SC2016,SC2034,SC2154
# Always-on mode beside bash-preexec and ble.sh. The snippet (bash/plugins.bash) joins their hooks, and calls these.

# bash-preexec takes the first command after its own last step for a typed one, so our last hook goes just before that.
__outkeep_arrange_in_preexec() {
  local at hook hooks=(__outkeep_decoration) pair=$__outkeep_last_text$'\n'__bp_interactive_mode
  if [[ ${PROMPT_COMMAND[*]} != *"$pair"* ]]; then
    __outkeep_leave
    for at in "${!PROMPT_COMMAND[@]}"; do PROMPT_COMMAND[at]=${PROMPT_COMMAND[at]/__bp_interactive_mode/"$pair"}; done
  fi
  [[ ${preexec_functions[*]-} != __outkeep_decoration*__outkeep_resume ]] || return 0
  for hook in "${preexec_functions[@]-}"; do [[ -z $hook || $hook == __outkeep_* ]] || hooks+=("$hook"); done
  preexec_functions=("${hooks[@]}" __outkeep_resume)
}

# At the first prompt our last hook may still come after that step, and so undo it.
__outkeep_rearm_preexec() {
  [[ -n ${__outkeep_has_rearmed-} ]] || __bp_preexec_interactive_mode=on __outkeep_has_rearmed=1
}

# Its preexec functions run after PS0 has started the line, which cannot wait for them: a subshell runs none.
__outkeep_decoration() { __outkeep_mark decoration; } 2>/dev/null >/dev/tty
__outkeep_resume() { __outkeep_mark output; } 2>/dev/null >/dev/tty

# ble.sh draws the line itself, so the prompts' marks are of no use. Its hooks come too early for the start of the
# output, which PS0 follows, and too late for its end, which "[ble: EOF]" follows. Those two steps are advised: ble.sh
# calls a function of ours beside each. This runs as its PREEXEC hook.
__outkeep_ble_prepare() {
  local name
  ((__outkeep_turns > 0)) || __outkeep_line_ended 0
  if [[ ${PS0-}${PS1-} == *"$__outkeep_secret"* ]]; then
    for name in PS0 PS1 PS2; do __outkeep_unmark "$name"; done
    __outkeep_marked=''
  fi
  if [[ -z ${__outkeep_advised-} ]]; then
    __outkeep_advised=1 __outkeep_starts_late=''
    __outkeep_ble_advise before ble-edit/exec/.adjust-eol __outkeep_ble_stop || :
    __outkeep_ble_advise after ble-edit/exec/print-PS0 __outkeep_ble_start && __outkeep_starts_late=1
  fi
  [[ -n ${__outkeep_starts_late-} ]] || __outkeep_ble_start
}

__outkeep_ble_advise() {
  [[ $BLE_VERSION != 0.3.* ]] && \declare -F ble/function#advice "$2" >/dev/null && ble/function#advice "$@"
}

__outkeep_ble_start() { __outkeep_mark start told '' "${PWD-}" '' "$__outkeep_typed"; } 2>/dev/null >/dev/tty
__outkeep_ble_stop() { __outkeep_mark stop; } 2>/dev/null >/dev/tty

# Takes our marks out of the prompt variable that $1 names.
__outkeep_unmark() {
  local rest text=${!1-} open="\\e]6973;$__outkeep_secret;" close="$__outkeep_secret\\a"
  [[ $1 == PS0 ]] || open="\\[$open" close="$close\\]"
  while [[ $text == *"$open"*"$close"* ]]; do
    rest=${text#*"$open"}
    text=${text%%"$open"*}${rest#*"$close"}
    \builtin printf -v "$1" %s "$text"
  done
}

# shellcheck shell=bash disable=SC1001,SC2034,SC2154
# bash's version of sh/plain.sh.

# The version as one number: 404 for 4.4.
__outkeep_bash=$((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1]))

# Must run first in its caller, while $? and PIPESTATUS are still those of the command before.
__outkeep_flush() {
  local IFS=' ' status=$? statuses=("${PIPESTATUS[@]}")
  __outkeep_before=$status
  __outkeep_note res "${statuses[*]}"
}

# Inside $(…) Ctrl-C also reaches this shell, which would drop the status of a command that handles it.
__outkeep_fetch_here() {
  [[ $- == *i* ]] || {
    __outkeep_fetch "$@"
    return
  }
  local __outkeep_trap='' __outkeep_interrupted='' __outkeep_result=0
  # With stdout closed this fails only if there is a trap to print, so the usual case needs no fork.
  ((__outkeep_bash >= 500)) && \trap -p INT >&- 2>/dev/null || __outkeep_trap=$(\trap -p INT)
  \trap '__outkeep_interrupted=1' INT
  __outkeep_fetch "$@" || __outkeep_result=$?
  \eval "${__outkeep_trap:-\\trap - INT}"
  [[ -z $__outkeep_interrupted || $__outkeep_result != 130 ]] || \kill -INT "${BASHPID:-$$}"
  return "$__outkeep_result"
}

# From bash 4.4 the prompt's \# can be read. It moves on once a line has been typed.
__outkeep_count_commands() {
  local escape='\#'
  ((__outkeep_bash < 404)) || __outkeep_word=${escape@P}
}

# A typed command has only this function and __outkeep_wrapped on the stack, and \# has moved on since the prompt.
__outkeep_is_typed() {
  __outkeep_word=typed
  __outkeep_count_commands
  [[ ${#FUNCNAME[@]} == 2 && $__outkeep_word != "${__outkeep_commands-}" ]]
}

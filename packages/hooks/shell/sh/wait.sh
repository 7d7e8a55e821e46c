# shellcheck shell=sh disable=SC2034
# Waits for the child $1, however often a trap cuts `wait` short, and sets __outkeep_status. Every trap must set
# __outkeep_was_woken. __outkeep_after_waking, which the sourcing file defines, runs before each try.

__outkeep_wait() {
  __outkeep_status=''
  while :; do
    __outkeep_was_woken=''
    __outkeep_after_waking
    kill -0 "$1" 2>/dev/null && __outkeep_was_running=1 || __outkeep_was_running=''
    [ -z "$__outkeep_was_woken" ] || continue
    # Without the redirection, some shells would print "Terminated".
    wait "$1" 2>/dev/null
    __outkeep_answer=$?
    # 127 for a child that has gone: the last try had its true status, and the shell has forgotten it since.
    [ "$__outkeep_answer" = 127 ] && [ -z "$__outkeep_was_running" ] && [ -n "$__outkeep_status" ] && return
    __outkeep_status=$__outkeep_answer
    [ -n "$__outkeep_was_woken" ] && [ "$__outkeep_status" -gt 128 ] || return 0
  done
}

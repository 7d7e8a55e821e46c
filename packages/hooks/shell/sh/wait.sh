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
    # When a signal and the child's end come together, the last try has taken the status. bash then answers -1, and
    # the others 127. Our own SIGURG says nothing of the child, so after that a 127 is the child's own.
    case $__outkeep_answer:$__outkeep_was_running:$__outkeep_status in
      -1:*:?*) return 0 ;;
      127::?*) [ "$(kill -l "$__outkeep_status" 2>/dev/null)" = URG ] || return 0 ;;
    esac
    __outkeep_status=$__outkeep_answer
    [ -n "$__outkeep_was_woken" ] && [ "$__outkeep_status" -gt 128 ] || return 0
  done
}

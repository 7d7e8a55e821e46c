# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Bare `res` without Node. It needs base.sh.

# Sets __outkeep_newest when bare res is no more than cat of a file. The store withdraws `newest` whenever there
# is more to say. In always-on mode only the proxy knows what came before res in the line.
__outkeep_find_newest() {
  [ -z "${__outkeep_proxy-}" ] || return 1
  __outkeep_locate
  __outkeep_locate_tmp
  [ ! -L "$__outkeep_tmp/gap.${OUTKEEP_TERMINAL-}" ] && [ -f "$__outkeep_here/newest" ] &&
    { IFS='' \read -r __outkeep_newest <"$__outkeep_here/newest"; } 2>/dev/null || return 1
  \set -- "$__outkeep_store/$__outkeep_newest"
  case $__outkeep_newest in
    inbox/*) [ -s "$1.end" ] && __outkeep_newest=$1.out && __outkeep_inbox_is_idle ;;
    *) [ -s "$1/record.json" ] && __outkeep_newest=$1/stdout ;;
  esac && [ -f "$__outkeep_newest" ] || return 1
  # A person is told of an empty capture, and of stderr that is left out.
  [ ! -t 2 ] || { [ -s "$__outkeep_newest" ] && [ ! -s "$1/stderr" ]; }
}

# True when all of this terminal's entries in the inbox have ended. One that has not may have been killed since.
# Under `set -f` the pattern stays as it is, which fails the test.
__outkeep_inbox_is_idle() {
  for __outkeep_word in "$__outkeep_store/inbox/$OUTKEEP_TERMINAL".*.note; do
    [ -s "${__outkeep_word%note}end" ] || return 1
  done
} 2>/dev/null

__outkeep_print() {
  if [ $# -eq 0 ] && __outkeep_find_newest; then
    \command cat "$__outkeep_newest"
  else
    __outkeep_bin res "$@"
  fi
}

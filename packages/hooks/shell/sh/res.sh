# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Bare `res` without Node. It needs base.sh.

# Sets __outkeep_newest when bare res is no more than cat of a file. The store withdraws `newest` whenever there
# is more to say. In always-on mode only the proxy knows what came before res in the line.
__outkeep_find_newest() {
  [ -z "${__outkeep_proxy-}" ] || return 1
  # Without /proc only a bin must be sure of its stdout, since any program may have started it.
  __outkeep_stdout_blocks || { [ -z "${__outkeep_is_bin-}" ] && [ ! -d /proc/self/fdinfo ]; } || return 1
  __outkeep_locate
  __outkeep_locate_tmp
  [ ! -L "$__outkeep_tmp/gap.${OUTKEEP_TERMINAL-}" ] && [ -f "$__outkeep_here/newest" ] &&
    __outkeep_read_newest 2>/dev/null <"$__outkeep_here/newest" || return 1
  \set -- "$__outkeep_store/$__outkeep_newest"
  case $__outkeep_newest in
    inbox/*) \set -- "$1" "$1.out" "$1.end" && __outkeep_inbox_is_idle ;;
    *) \set -- "$1" "$1/stdout" "$1/record.json" ;;
  esac || return 1
  # $3 was written at the capture's end. Output that is newer than that has been changed, which Node reports.
  # shellcheck disable=SC3013 # every sh we support has -nt
  [ -f "$2" ] && [ -s "$3" ] && [ ! "$2" -nt "$3" ] || return 1
  __outkeep_newest=$2
  # A person is told of an empty capture, and of stderr that is left out.
  [ ! -t 2 ] || { [ -s "$__outkeep_newest" ] && [ ! -s "$1/stderr" ]; }
}

# Two pipes that end at the same moment may each add a line, and then only the history knows their order.
__outkeep_read_newest() { IFS='' \read -r __outkeep_newest && ! \read -r __outkeep_word; }

# True when all of this terminal's entries in the inbox have ended. One that has not may have been killed since.
# Under `set -f` the pattern stays as it is, which fails the test.
__outkeep_inbox_is_idle() {
  for __outkeep_word in "$__outkeep_store/inbox/$OUTKEEP_TERMINAL".*.note; do
    [ -s "${__outkeep_word%note}end" ] || return 1
  done
} 2>/dev/null

__outkeep_print() {
  if [ $# -eq 0 ] && __outkeep_find_newest; then
    # Opened before cat starts, since another terminal may publish the inbox meanwhile, which removes this name.
    { \command cat; } <"$__outkeep_newest"
  else
    __outkeep_bin res "$@"
  fi
}

# shellcheck shell=sh disable=SC1001,SC2016,SC2034,SC2154
# Tells whether Node can start here, before a command's output is made to depend on it.

# True when it can. Otherwise __outkeep_obstacle says why not.
__outkeep_can_start_node() {
  __outkeep_obstacle=''
  __outkeep_read_limits
  # Node opens 17 files and starts 11 threads, and both limits are shared with the command or the user's other work.
  # Short of threads Node may hang, so it is not even tried.
  if ! __outkeep_is_installed; then
    __outkeep_obstacle='outkeep, or its Node, has moved or gone (a new shell finds it again)'
    [ -z "${__outkeep_is_bin-}" ] || [ -x "$__outkeep_node" ] || __outkeep_obstacle='there is no node on PATH'
  elif __outkeep_is_below "$__outkeep_max_files" 32; then
    __outkeep_obstacle='the limit on open files (ulimit -n) is too low for Node'
  elif __outkeep_is_short_of_processes; then
    __outkeep_obstacle='the limit on processes (ulimit -u) is too low for Node'
  elif [ -n "$__outkeep_memory_is_limited" ] && ! __outkeep_try_node </dev/null >/dev/null 2>&1; then
    __outkeep_obstacle='Node cannot start within the limits on memory (ulimit -v, -d or -s)'
  fi
  [ -z "$__outkeep_obstacle" ]
}

# The check of memory alone.
__outkeep_has_memory() {
  [ -r /proc/self/limits ] || return 0
  __outkeep_read_limits
  __outkeep_max_files=''
  [ -z "$__outkeep_memory_is_limited" ] || __outkeep_try_node </dev/null >/dev/null 2>&1
}

__outkeep_is_below() {
  case $1 in '' | *[!0-9]*) return 1 ;; esac
  [ "$1" -lt "$2" ]
}

# The limit on processes counts every thread that the user has, anywhere. Counting those takes a while, so it is done
# only when all users' together come near the limit. That total ends the fourth word of loadavg, as in "2/345".
__outkeep_is_short_of_processes() {
  case $__outkeep_max_processes in '' | *[!0-9]*) return 1 ;; esac
  [ "$__outkeep_max_processes" -ge 128 ] || return 0
  [ -r /proc/loadavg ] &&
    IFS=' ' \read -r __outkeep_rest __outkeep_rest __outkeep_rest __outkeep_word __outkeep_rest </proc/loadavg || return 1
  ! __outkeep_is_below "${__outkeep_word#*/}" $((__outkeep_max_processes - 32)) || return 1
  # A sh of its own has none of the user's options for globs. Root, who owns /proc, is not bound by the limit.
  /bin/sh -c '[ ! -O /proc ] || exit 1
    left=$1
    for process in /proc/[0-9]*; do
      if [ -O "$process" ]; then set -- "$process"/task/* && left=$((left - $#)); fi
    done
    [ "$left" -lt 32 ]' sh "$__outkeep_max_processes" 2>/dev/null
}

# Linux has the limits in a file, which takes no fork to read. Its lines are like "Max open files 1024 4096 files".
# shellcheck disable=SC3045 # every sh we support has these options of ulimit
__outkeep_read_limits() {
  __outkeep_max_files=0 __outkeep_max_processes='' __outkeep_memory_is_limited=''
  if [ ! -r /proc/self/limits ]; then
    __outkeep_max_files=$(\ulimit -Sn) || __outkeep_max_files=0
    return 0
  fi
  while IFS=' ' \read -r __outkeep_rest __outkeep_key __outkeep_word __outkeep_answer __outkeep_rest; do
    case $__outkeep_key:$__outkeep_answer in
      processes:*) __outkeep_max_processes=$__outkeep_word ;;
      open:*) __outkeep_max_files=$__outkeep_answer ;;
      stack:*) ! __outkeep_is_below "$__outkeep_answer" 2000000 || __outkeep_memory_is_limited=1 ;;
      data:[0-9]*) __outkeep_memory_is_limited=1 ;;
      address:*)
        [ "$__outkeep_answer" = unlimited ] || __outkeep_memory_is_limited=1
        break
        ;;
    esac
  done </proc/self/limits || :
}

# How much memory Node reserves differs between versions, so it is tried, with 64 MB less than it will have.
# shellcheck disable=SC3045
__outkeep_try_node() (
  \ulimit -c 0
  for __outkeep_key in v d; do
    __outkeep_answer=$(\ulimit "-S$__outkeep_key")
    [ "$__outkeep_answer" = unlimited ] || { [ "$__outkeep_answer" -gt 131072 ] && \ulimit "-S$__outkeep_key" $((__outkeep_answer - 65536)); } || exit 1
  done
  # Not the last command, so that the notice of an abort is this subshell's, and is not shown.
  NODE_OPTIONS='' "$__outkeep_node" "$__outkeep_dist/catch.cjs" --version || exit 1
)

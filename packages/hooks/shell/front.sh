# shellcheck shell=sh disable=SC1090,SC1091,SC2034,SC2154,SC3028
# The front: our commands as programs, in a /bin/sh of their own. It starts Node only where Node is needed.
#
#   front.sh NODE DIST PROGRAM ARGS…
#
# fish and tcsh, which cannot load the POSIX snippet, give the Node of their snippet. The bins give an empty NODE,
# and get the one on PATH. DIST is the installation's folder. This file never returns to one that sources it.

# A caller's exported SHELLOPTS reaches us where /bin/sh is bash. environment.sh gives it back to the command.
__outkeep_given_underscore=${__outkeep_given_underscore-${_-}} __outkeep_given_options=${SHELLOPTS-}
set +aeu
# When stderr is closed, bash leaves the script that it reads in its place.
# shellcheck disable=SC3013 # every sh we support has -ef
[ ! /dev/fd/2 -ef "$0" ] || exec 2>&-

__outkeep_node=$1 __outkeep_dist=$2 __outkeep_program=$3 __outkeep_proxy=${__OUTKEEP_PROXY-}
__outkeep_in_front=1 __outkeep_is_bin=''
[ -n "$1" ] || __outkeep_is_bin=1
shift 3

__outkeep_load() {
  for __outkeep_file; do . "$__outkeep_dist/shell/$__outkeep_file.sh"; done
}

# What every path needs that starts Node or the user's command.
__outkeep_load_node() {
  [ -z "${__outkeep_has_node_files-}" ] || return 0
  __outkeep_has_node_files=1
  __outkeep_load sh/limits sh/unsaved front/environment
  [ -x "$__outkeep_node" ] || { __outkeep_find_program node && __outkeep_node=$__outkeep_found; }
}

__outkeep_load sh/base

# These start no program of the user's, so they are spared the work of making the environment exact.
case "$__outkeep_program $*" in
  res*--edit* | res*--copy*) ;;
  'res '* | 'outkeep why'* | 'outkeep list'* | 'outkeep search'*) [ -z "$PWD" ] || __outkeep_mends=-- ;;
esac

# fish's prompt hook numbers a line, and knows only the pipelines that fish itself started.
case ${OUTKEEP_TERMINAL-} in "p$PPID-"*) __outkeep_line=${__OUTKEEP_LINE-} ;; esac

case $__outkeep_program in
  catch | t | grab)
    # Our caller has not said what it calls res, and this program's own name must not be taken for that.
    __outkeep_as_res=''
    if [ "$__outkeep_program" = grab ] && [ -z "$__outkeep_is_bin" ]; then
      __outkeep_load front/variable
      __outkeep_grab_for "$@"
    fi
    case $__outkeep_program:$#:${1-} in
      # Node must look for an earlier run first, so the files that would start the command are not read.
      *:*:--ttl) __outkeep_exec "$__outkeep_program" "$@" ;;
      catch:0: | t:1:[1-9]) __outkeep_load sh/limits sh/inbox-checks sh/inbox && __outkeep_inbox "$__outkeep_program" "$@" ;;
    esac
    __outkeep_load_node
    __outkeep_load sh/options sh/record front/run
    if __outkeep_can_stand_in "$@"; then __outkeep_stand_in "$@"; fi
    __outkeep_exec "$__outkeep_program" "$@"
    ;;
  grab-typed)
    __outkeep_load front/variable
    __outkeep_grab_for "$@"
    ;;
  take)
    __outkeep_load front/variable
    __outkeep_hand_value "$1"
    ;;
  res)
    __outkeep_load sh/res
    if [ $# -eq 0 ] && __outkeep_find_newest; then exec cat <"$__outkeep_newest"; fi
    __outkeep_exec res "$@"
    ;;
  wrapped)
    __outkeep_load_node
    # Always-on mode saves what is shown on its terminal already.
    # shellcheck disable=SC3013 # every sh we support has -ef
    if ! __outkeep_is_installed || [ /dev/fd/1 -ef "${__outkeep_proxy:-/dev/null}/tty" ]; then exec "$@"; fi
    if [ -t 1 ]; then set -- --tty -- "$@"; else set -- -- "$@"; fi
    __outkeep_exec catch --no-quiet --no-detach "$@"
    ;;
  *)
    __outkeep_load_node
    if [ -z "$__outkeep_is_bin" ] && __outkeep_find_newer "$@"; then exec "$__outkeep_script" "$@"; fi
    __outkeep_exec "$__outkeep_program" "$@"
    ;;
esac

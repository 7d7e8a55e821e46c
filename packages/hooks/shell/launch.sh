# shellcheck shell=sh disable=SC1001,SC1091,SC2030,SC2031,SC2034,SC2154
# fish and tcsh reach outkeep through this: launch.sh NODE DIST PROGRAM ARGS…

__outkeep_node=$1 __outkeep_dist=$2 __outkeep_program=$3 __outkeep_proxy=${__OUTKEEP_PROXY-} __outkeep_launched=1
shift 3
. "$__outkeep_dist/shell/sh/base.sh"

# The hook of a shell knows only the pipelines that the shell itself started.
case ${OUTKEEP_TERMINAL-} in "p$PPID-"*) __outkeep_line=${__OUTKEEP_LINE-} ;; esac

# Lets this sh run a command beside the recorder, as the POSIX snippet does. That is quicker than the bin.
__outkeep_load_runner() {
  for __outkeep_word in jobs options record res; do
    # shellcheck disable=SC1090
    . "$__outkeep_dist/shell/sh/$__outkeep_word.sh"
  done
  trap '__outkeep_interrupted=1' INT
}

# Only a death by SIGINT makes the calling shell leave a loop.
__outkeep_pass_interrupt() {
  __outkeep_status=$?
  [ "${__outkeep_interrupted-}$__outkeep_status" != 1130 ] || { trap - INT && kill -INT $$; }
}

case $__outkeep_program in
  res)
    . "$__outkeep_dist/shell/sh/res.sh"
    [ $# -eq 0 ] && __outkeep_find_newest && exec cat "$__outkeep_newest"
    __outkeep_exec res "$@"
    ;;
  outkeep)
    # The folder of fish's launchers comes first on PATH, and would hide the installed outkeep.
    if [ -n "${__outkeep_as-}" ]; then
      __outkeep_program_path() (
        PATH=:$PATH:
        PATH=${PATH%%":${0%/*}:"*}:${PATH#*":${0%/*}:"}
        PATH=${PATH#:} && PATH=${PATH%:}
        found=$(command -v "$1") && [ "$found" != "$0" ] && printf %s "$found"
      )
    fi
    if __outkeep_find_newer "$@"; then exec "$__outkeep_script" "$@"; fi
    __outkeep_exec outkeep "$@"
    ;;
  wrapped)
    # shellcheck disable=SC3013 # every sh we support has -ef
    if ! __outkeep_is_installed || [ /dev/fd/1 -ef "${__outkeep_proxy:-/dev/null}/tty" ]; then exec "$@"; fi
    if [ -t 1 ]; then set -- --tty -- "$@"; else set -- -- "$@"; fi
    __outkeep_exec catch --no-quiet --no-detach "$@"
    ;;
  grab | grab-typed)
    # The variable's name and the value's lines wait in a file, under the calling shell's pid, for `take`.
    # An interactive shell says grab-typed, and there a pipe into grab is read.
    __outkeep_load_runner
    __outkeep_owner=$1
    shift
    __outkeep_piped=''
    [ "$__outkeep_program" = grab ] || __outkeep_find_input
    # A job that was stopped could not set the variable, so Ctrl-Z is ignored, as it is inside $(…).
    trap '' TSTP
    __outkeep_fetch "$@"
    __outkeep_pass_interrupt
    if [ -n "$__outkeep_variable" ]; then
      __outkeep_leave_value "$__outkeep_owner"
      [ -z "$__outkeep_piped" ] || [ "$PPID" = "$__outkeep_owner" ] || __outkeep_cannot_set
    fi
    exit "$__outkeep_status"
    ;;
  t)
    __outkeep_load_runner
    __outkeep_count_t_options "$@" || __outkeep_exec t "$@"
    __outkeep_shown=''
    __outkeep_record_job "$@"
    __outkeep_pass_interrupt
    exit "$__outkeep_status"
    ;;
  take)
    . "$__outkeep_dist/shell/sh/record.sh"
    __outkeep_find_folder && [ -f "$__outkeep_folder/value.$1" ] || exit 0
    exec <"$__outkeep_folder/value.$1"
    command -p rm -f "$__outkeep_folder/value.$1"
    PATH=/usr/bin:/bin:$PATH exec cat
    ;;
  *) __outkeep_exec "$__outkeep_program" "$@" ;;
esac

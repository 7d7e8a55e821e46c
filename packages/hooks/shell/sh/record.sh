# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# The runner. The shell itself runs the user's command, so that functions, descriptors and signals are as usual, with
# its stdout and stderr on two FIFOs. The recorder, a Node program beside it, shows and saves what arrives there, and
# ends with the command's status. In a snippet the job is `__outkeep_produce | __outkeep_consume`, and that pipe
# carries the status. front/run.sh starts the same two halves for a bin.

__outkeep_is_alias() {
  case $1 in '' | [-+]* | *[!A-Za-z0-9_.:+-]*) return 1 ;; esac
  \alias "$1" >/dev/null 2>&1
}

# In a subshell, runs the command as if it had been typed. Only an alias is evaluated, never an argument.
# The first $__outkeep_skip arguments are our options. __outkeep_alias is a wrapped command's own text.
__outkeep_call() {
  \shift "$__outkeep_skip"
  [ -z "${__outkeep_own_descriptors-}" ] || \eval "exec $__outkeep_own_descriptors"
  __outkeep_inside=1 __outkeep_own_descriptors=''
  __outkeep_tidy
  if [ -n "$__outkeep_alias" ]; then
    \unalias "$1" 2>/dev/null || :
    \eval "\\shift; $__outkeep_alias \"\$@\""
  elif [ -z "${__outkeep_in_front-}" ] && __outkeep_is_alias "$1"; then
    \eval "\\shift; $1 \"\$@\""
  elif [ -z "${__outkeep_in_front-}" ] && __outkeep_is_in_shell "$1"; then
    "$@"
  else
    __outkeep_exec_command "$@"
  fi
}

# True for an alias, a function or a builtin.
__outkeep_is_in_shell() {
  case $1 in '' | -* | */*) return 1 ;; esac
  PATH=/dev/null \command -v "$1" >/dev/null 2>&1
}

# Sets __outkeep_folder to a folder that only this user can enter.
__outkeep_find_folder() {
  __outkeep_locate
  __outkeep_locate_tmp
  for __outkeep_folder in "$__outkeep_tmp" "$__outkeep_store/tmp"; do
    [ -d "$__outkeep_folder" ] || (\umask 077 && \command -p mkdir -p "$__outkeep_folder") 2>/dev/null || continue
    # shellcheck disable=SC3067 # every shell we support has -O
    if [ -O "$__outkeep_folder" ] && [ -w "$__outkeep_folder" ] && [ ! -L "$__outkeep_folder" ]; then return 0; fi
  done
  return 1
}

# Makes $__outkeep_fifo.1 and .2, and one more if $1 gives its ending.
# The stages of a pipeline share $$, so a name may be taken: mkfifo then refuses.
# shellcheck disable=SC2120
__outkeep_make_fifos() {
  __outkeep_find_folder || return 1
  __outkeep_find_pid
  # shellcheck disable=SC3028 # used only where the shell has it
  __outkeep_fifo=$__outkeep_folder/pipe.$$.${__outkeep_pid:-${RANDOM-}}.
  for __outkeep_count in 1 2 3 4 5 6 7 8 9 a b c d e f; do
    __outkeep_fifo=$__outkeep_fifo$__outkeep_count
    [ -p "$__outkeep_fifo.1" ] || [ -p "$__outkeep_fifo.2" ] ||
      ! \command -p mkfifo -m 600 "$__outkeep_fifo.1" "$__outkeep_fifo.2" ${1:+"$__outkeep_fifo.$1"} 2>/dev/null ||
      return 0
  done
  return 1
}

# Tells the recorder whom to signal when the caller is killed, and with --ttl who must not wait for this run.
# ksh93 forks a subshell only once a limit is set.
__outkeep_tell_pid() {
  # shellcheck disable=SC3045
  [ -z "${KSH_VERSION-}" ] || \ulimit -Sc "$(\ulimit -Sc)"
  __outkeep_find_pid
  \echo "pid ${__outkeep_pid:-0}"
}

__outkeep_run_on_fifos() {
  exec >>"$__outkeep_fifo.1" 2>>"$__outkeep_fifo.2"
  [ -z "$__outkeep_merge" ] || exec 2>&1
  [ -z "$__outkeep_shown" ] || \eval "exec $__outkeep_shown>&-"
  __outkeep_call "$@"
}

# Some descriptors would not reach the command as they are. This sets two lists of redirections, as text for eval:
# __outkeep_lent_descriptors holds while we work, and __outkeep_own_descriptors undoes it for the command.
__outkeep_find_descriptors() {
  __outkeep_lent_descriptors='' __outkeep_own_descriptors=''
  # The number of a closed one would go to the first pipe that we open.
  __outkeep_find_closed
  for __outkeep_word in '0<' '1>' '2>'; do
    case $__outkeep_closed in *"${__outkeep_word%?}"*) ;; *) continue ;; esac
    __outkeep_lent_descriptors="$__outkeep_lent_descriptors $__outkeep_word/dev/null"
    __outkeep_own_descriptors="$__outkeep_own_descriptors $__outkeep_word&-"
  done
  # bash 3.2 closes the descriptor of a <(…) after a function's first program, which is our mkfifo. A copy lasts.
  [ "${__outkeep_bash:-400}" -lt 400 ] || return 0
  for __outkeep_word; do
    case $__outkeep_word in */dev/fd/[1-6][0-9]) __outkeep_word=${__outkeep_word##*/} ;; *) continue ;; esac
    [ -e "/dev/fd/$__outkeep_word" ] || continue
    case $__outkeep_lent_descriptors in *"&$__outkeep_word"*) continue ;; esac
    __outkeep_lent_descriptors="$__outkeep_lent_descriptors 1$__outkeep_word<&$__outkeep_word"
    __outkeep_own_descriptors="$__outkeep_own_descriptors $__outkeep_word<&1$__outkeep_word-"
  done
}

# The left side of the pipeline: it runs the command on the FIFOs, outlives any signal, and prints the status.
__outkeep_produce() {
  \trap : INT QUIT TERM HUP
  \set +e
  __outkeep_watch_job
  (
    [ -z "${__outkeep_caller-}$__outkeep_ticket" ] || __outkeep_tell_pid
    __outkeep_run_on_fifos "$@"
  )
  __outkeep_status=$?
  # The recorder removes the FIFOs, unless the same signal ended it as it started.
  [ "$__outkeep_status" -le 128 ] || [ ! -p "$__outkeep_fifo.2" ] ||
    \command -p rm -f "$__outkeep_fifo.1" "$__outkeep_fifo.2"
  # ksh adds 256 to a signal's number, where the others add 128.
  \echo $((__outkeep_status > 256 ? __outkeep_status % 128 + 128 : __outkeep_status))
}

# The right side: standby.sh, which starts the recorder.
__outkeep_consume() {
  __outkeep_exec_for_node /bin/sh "$__outkeep_dist/shell/standby.sh" \
    "$__outkeep_node" "$__outkeep_dist/recorder.cjs" "$__outkeep_program" "$__outkeep_fifo" "$@" 7>&2 2>/dev/null
}

__outkeep_fork_both() {
  __outkeep_as_job __outkeep_produce __outkeep_consume "$@"
}

# catch, t and wrapped commands come here, with their options counted.
__outkeep_record_job() {
  __outkeep_find_caller
  \eval "__outkeep_word=\${$((__outkeep_skip + 1))}"
  # With --ttl, Node alone can both look for an earlier run and start a program.
  if __outkeep_needs_bin "$__outkeep_word" || { [ -n "$__outkeep_reuses" ] && ! __outkeep_needs_shell "$__outkeep_word"; }; then
    __outkeep_run_job "$__outkeep_program" "$@"
  else
    __outkeep_find_descriptors "$@"
    \eval "__outkeep_record \"\$@\" $__outkeep_lent_descriptors"
  fi
}

# For grab, __outkeep_shown is the descriptor to print on, and stdout takes the value.
# shellcheck disable=SC2119
__outkeep_record() {
  if ! __outkeep_can_start_node; then
    __outkeep_unsaved "$__outkeep_obstacle" "$@"
  elif [ -n "$__outkeep_reuses" ]; then
    __outkeep_reuse "$@"
  elif ! __outkeep_make_fifos; then
    __outkeep_unsaved "cannot write in $__outkeep_tmp or in the store" "$@"
  elif [ -z "$__outkeep_shown" ]; then
    __outkeep_run_both "$@"
  else
    \trap : INT
    # Before 5.1, bash would make this a job of its own inside $(…), and Ctrl-C would not reach the shell.
    [ "${__outkeep_bash:-501}" -ge 501 ] || \set +m
    __outkeep_produce "$@" 2>/dev/null | (__outkeep_consume "$@" 5>&1 >&"$__outkeep_shown")
  fi
}

# Says why ($1), and runs the command without the recorder.
__outkeep_unsaved() {
  __outkeep_warn_unsaved "$1"
  \shift
  if [ -z "$__outkeep_shown" ]; then
    (__outkeep_call "$@")
    return
  fi
  # For grab. The status follows the output after a dot, which also keeps $(…) from dropping final newlines.
  __outkeep_value=$(
    \set +e
    (__outkeep_call "$@")
    \printf '.%s' $?
  )
  \printf %s "${__outkeep_value%.*}"
  \printf %s "${__outkeep_value%.*}" >&"$__outkeep_shown"
  return "${__outkeep_value##*.}"
}

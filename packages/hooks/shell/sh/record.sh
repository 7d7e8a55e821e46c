# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# The shell runs the command on two FIFOs, so that functions, descriptors and signals are as usual. The recorder
# beside it shows and saves the output, and ends with the command's status.

__outkeep_is_alias() {
  case $1 in '' | [-+]* | *[!A-Za-z0-9_.:+-]*) return 1 ;; esac
  \alias "$1" >/dev/null 2>&1
}

# In a subshell, runs the command as if it had been typed. Only an alias is evaluated, never an argument.
__outkeep_call() {
  \shift "$__outkeep_skip"
  __outkeep_inside=1
  __outkeep_tidy
  if [ -n "$__outkeep_alias" ]; then
    \unalias "$1" 2>/dev/null || :
    \eval "\\shift; $__outkeep_alias \"\$@\""
  elif __outkeep_is_alias "$1"; then
    \eval "\\shift; $1 \"\$@\""
  elif [ -z "${__outkeep_launched-}" ] && __outkeep_is_in_shell "$1"; then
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

# With exec, no shell is left to write "Killed" into the command's stderr.
__outkeep_exec_command() {
  case $1 in
    */*) [ -e "$1" ] ;;
    '' | -*) \false ;;
    *) \command -v "$1" >/dev/null 2>&1 ;;
  esac || {
    \printf '%s: %s: command not found\n' "$__outkeep_program" "$1" >&2
    exit 127
  }
  case $1 in */*) [ -x "$1" ] && [ ! -d "$1" ] ;; esac || {
    \printf '%s: %s: permission denied\n' "$__outkeep_program" "$1" >&2
    exit 126
  }
  __outkeep_keep_level
  exec "$@"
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

# Makes $__outkeep_fifo.1 and .2. The stages of a pipeline share $$, so a name may be taken: mkfifo then refuses.
__outkeep_make_fifos() {
  __outkeep_find_folder || return 1
  __outkeep_find_pid
  # shellcheck disable=SC3028 # used only where the shell has it
  __outkeep_fifo=$__outkeep_folder/pipe.$$.${__outkeep_pid:-${RANDOM-}}.
  for __outkeep_count in 1 2 3 4 5 6 7 8 9 a b c d e f; do
    __outkeep_fifo=$__outkeep_fifo$__outkeep_count
    [ -p "$__outkeep_fifo.1" ] || [ -p "$__outkeep_fifo.2" ] ||
      ! \command -p mkfifo -m 600 "$__outkeep_fifo.1" "$__outkeep_fifo.2" 2>/dev/null || return 0
  done
  return 1
}

# Tells the recorder whom to signal when the caller is killed. ksh93 forks a subshell only once a limit is set.
__outkeep_tell_pid() {
  # shellcheck disable=SC3045
  [ -z "${KSH_VERSION-}" ] || \ulimit -Sc "$(\ulimit -Sc)"
  __outkeep_find_pid
  \echo "pid ${__outkeep_pid:-0}"
}

# The left side of the pipeline: it runs the command on the FIFOs, outlives any signal, and prints the status.
__outkeep_produce() {
  \trap : INT QUIT TERM HUP
  \set +e
  __outkeep_watch_job
  (
    [ -z "${__outkeep_caller-}" ] || __outkeep_tell_pid
    exec >>"$__outkeep_fifo.1" 2>>"$__outkeep_fifo.2"
    [ -z "$__outkeep_merge" ] || exec 2>&1
    [ -z "$__outkeep_shown" ] || \eval "exec $__outkeep_shown>&-"
    __outkeep_call "$@"
  )
  __outkeep_status=$?
  # The recorder removes the FIFOs, unless the same signal ended it as it started.
  [ "$__outkeep_status" -le 128 ] || [ ! -p "$__outkeep_fifo.2" ] ||
    \command -p rm -f "$__outkeep_fifo.1" "$__outkeep_fifo.2"
  # ksh adds 256 to a signal's number, where the others add 128.
  \echo $((__outkeep_status > 256 ? __outkeep_status % 128 + 128 : __outkeep_status))
}

# No shell may keep the read ends, or the command would not get SIGPIPE when the recorder closes them.
__outkeep_consume() {
  exec 3<"$__outkeep_fifo.1" 4<"$__outkeep_fifo.2"
  # ksh closes on exec what exec has opened, unless it is named again.
  __outkeep_exec recorder "$__outkeep_program" "$__outkeep_fifo" "$@" 3<&3 4<&4
}

__outkeep_fork_both() {
  __outkeep_as_job __outkeep_produce __outkeep_consume "$@"
}

# catch, t and wrapped commands come here.
__outkeep_record_job() {
  __outkeep_find_caller
  \eval "__outkeep_word=\${$((__outkeep_skip + 1))}"
  if __outkeep_needs_bin "$__outkeep_word"; then
    __outkeep_run_job "$__outkeep_program" "$@"
  else
    __outkeep_record "$@"
  fi
}

# For grab, __outkeep_shown is the descriptor to print on, and stdout takes the value.
__outkeep_record() {
  if ! __outkeep_is_installed; then
    __outkeep_unsaved 'outkeep, or its Node, has moved or gone (a new shell finds it again)' "$@"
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

__outkeep_unsaved() {
  \printf '%s: output not saved: %s\n' "$__outkeep_program" "$1" >&2
  \shift
  if [ -z "$__outkeep_shown" ]; then
    (__outkeep_call "$@")
    return
  fi
  __outkeep_value=$(
    \set +e
    (__outkeep_call "$@")
    \printf '.%s' $?
  )
  \printf %s "${__outkeep_value%.*}"
  \printf %s "${__outkeep_value%.*}" >&"$__outkeep_shown"
  return "${__outkeep_value##*.}"
}

# Sets __outkeep_piped when grab is fed by a pipe or a file in sight of a person. Call it only in an interactive shell.
__outkeep_find_input() {
  if { [ -t 1 ] || [ -t 2 ]; } && { [ -p /dev/fd/0 ] || [ -S /dev/fd/0 ] || [ -f /dev/fd/0 ]; }; then __outkeep_piped=1; fi
}

# `cmd | grab`: the bin shows and saves stdin, and copies it to descriptor 5.
__outkeep_read_pipe() {
  __outkeep_as=${__outkeep_as_grab:-grab} __outkeep_caller=''
  \export __OUTKEEP_PIPED=1
  __outkeep_exec grab "$@" 5>&1 >&"$__outkeep_shown"
}

# Leaves the variable's name and its value in a file, for the shell whose pid is $1.
__outkeep_leave_value() {
  __outkeep_find_folder && (\umask 077 && \printf '%s\n%s' "$__outkeep_variable" "$__outkeep_value" >|"$__outkeep_folder/value.$1")
}

__outkeep_cannot_set() {
  \printf 'grab: $%s is not set, since this stage of the pipeline is a subshell; on its own line, "%s" loads it\n' \
    "$__outkeep_variable" "grab -v $__outkeep_variable" >&2
}

# Runs grab's command, or with none loads the newest capture, into __outkeep_value. __outkeep_variable is empty
# when there is nothing to set.
__outkeep_fetch() {
  __outkeep_status=0 __outkeep_program=grab
  __outkeep_count_options "$@" || __outkeep_status=$?
  [ "$__outkeep_status" != 1 ] || [ -z "${__outkeep_piped-}" ] || __outkeep_status=piped
  case $__outkeep_status:$__outkeep_variable in
    2:* | *:[0-9]* | *:*[!A-Za-z0-9_]*)
      __outkeep_variable=''
      __outkeep_bin grab "$@"
      ;;
    1:*) __outkeep_value=$(__outkeep_print) ;;
    3:*)
      __outkeep_bin grab "$@" && __outkeep_status=0 || __outkeep_status=$?
      __outkeep_value=$(__outkeep_print) || :
      return "$__outkeep_status"
      ;;
    *)
      # The command's own stdout is parked on a descriptor that the user is not using.
      for __outkeep_shown in 9 8 7 6; do
        { \true >&"$__outkeep_shown" || \true <&"$__outkeep_shown"; } 2>/dev/null || break
      done
      if [ "$__outkeep_status" = piped ]; then __outkeep_word=read_pipe; else __outkeep_word=record; fi
      \eval "{ __outkeep_value=\$(__outkeep_$__outkeep_word \"\$@\"); } $__outkeep_shown>&1"
      ;;
  esac
}

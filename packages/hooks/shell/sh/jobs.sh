# shellcheck shell=sh disable=SC1001,SC2154
# How our commands become jobs that Ctrl-C and Ctrl-Z reach whole. zsh has its own version, in jobs.zsh.

# ksh93 runs the last stage of a pipeline itself. A subshell or a further pipeline there gets a process group of its
# own, and then Ctrl-C and the keyboard reach only a part of the job. So it is given plain commands.
__outkeep_is_ksh93() {
  case ${KSH_VERSION-} in Version*) ;; *) return 1 ;; esac
}

# True when Node must start the command $1 itself: in a later stage of a pipeline of ksh93, whose pipes are sockets.
__outkeep_needs_bin() {
  __outkeep_is_ksh93 && [ -S /dev/fd/0 ] && [ -z "$__outkeep_alias" ] && ! __outkeep_is_in_shell "$1"
}

# Runs one of our bundles as a job.
__outkeep_run_job() {
  if __outkeep_is_ksh93 && __outkeep_can_start_node; then
    __outkeep_script=$__outkeep_dist/$1.cjs
    \shift
    __outkeep_find_closed
    __outkeep_for_node "$__outkeep_node" "$__outkeep_script" "$@"
  else
    __outkeep_outlast __outkeep_fork "$@"
  fi
}

# Runs the user's command and the recorder as one job.
__outkeep_run_both() {
  if __outkeep_is_ksh93; then
    __outkeep_produce "$@" 2>/dev/null | __outkeep_for_node /bin/sh "$__outkeep_dist/shell/standby.sh" \
      "$__outkeep_node" "$__outkeep_dist/recorder.cjs" "$__outkeep_program" "$__outkeep_fifo" "$@" 7>&2 2>/dev/null
  else
    __outkeep_outlast __outkeep_fork_both "$@"
  fi
}

# As a stage of a pipeline we run in a subshell, which Ctrl-C would end ahead of a command that handles it.
__outkeep_outlast() {
  # Only a subshell of an interactive shell needs it.
  case $-:${__outkeep_caller-} in *i*:?*) \trap : INT ;; *) "$@" && return || return ;; esac
  "$@" && __outkeep_status=0 || __outkeep_status=$?
  \trap - INT
  [ "$__outkeep_status" != 130 ] || \kill -INT "$__outkeep_caller"
  return "$__outkeep_status"
}

# Called in the subshell that waits for the user's command. ksh keeps job control there, and would move the
# command out of the foreground.
__outkeep_watch_job() { [ -z "${KSH_VERSION-}" ] || \set +m; }

# Runs the function $1, with the arguments after $2, in a subshell. If $2 names a function, it reads $1's output.
# shellcheck disable=SC2016,SC3043
__outkeep_as_job() {
  # A label is run only by a bash with job control; see labels.sh.
  case ${__outkeep_bash:+$-}:${__outkeep_label-} in
    *m*:?*) ;;
    *)
      __outkeep_as_plain_job "$@"
      return
      ;;
  esac
  \local __outkeep_stage=__outkeep_first_stage __outkeep_words __outkeep_text="($__outkeep_label)"
  \eval '__outkeep_words=("$@")'
  [ -z "$2" ] || __outkeep_text="$__outkeep_label | (__outkeep_save)"
  __outkeep_lend_name
  \eval "$__outkeep_text"
  __outkeep_return_name
}

# zsh's version of sh/jobs.sh.

# When a stopped pipeline ends in a function, fg continues only the processes that zsh itself started, and then
# waits for ever on their children. So one of those processes passes the signal on to the whole job.
__outkeep_watch_job() {
  [[ -o interactive && -p /dev/stdin ]] || return 0
  \unsetopt local_options local_traps
  \setopt traps_async
  \trap __outkeep_continue_job CONT
}

__outkeep_continue_job() {
  \trap '' CONT
  \kill -CONT 0
  \trap __outkeep_continue_job CONT
}

__outkeep_needs_bin() { return 1; }
__outkeep_run_both() { __outkeep_fork_both "$@"; }

__outkeep_run_job() {
  if ((ZSH_SUBSHELL)) || [[ ! -o monitor || ! -p /dev/stdin ]]; then
    __outkeep_fork "$@"
    return
  fi
  (
    __outkeep_watch_job
    \trap : INT QUIT
    \set +e
    __outkeep_fork "$@"
    __outkeep_status=$?
    # Only a death by SIGINT makes zsh leave a loop.
    ((__outkeep_status != 130)) || exec /bin/sh -c 'kill -INT $$'
    exit $__outkeep_status
  )
}

# Quotes __outkeep_word for a job's text, unless it is plain. A global alias must not be expanded there.
__outkeep_quote_word() {
  \emulate -L zsh
  [[ -n $__outkeep_word && $__outkeep_word != *[^A-Za-z0-9_./:,+-]* && ${+galiases[$__outkeep_word]} == 0 ]] ||
    __outkeep_word=${(qq)__outkeep_word}
}

# In the bundle's stage. It keeps the pipe open, so the idle stage ends when it does. A pipe of which it has both
# ends is not passed on to its command.
__outkeep_leave_pipe() {
  exec 9>&1
  [[ ! -d /proc/self/fd ]] || exec 8</proc/self/fd/9
  exec >&$__outkeep_stdout {__outkeep_stdout}>&-
}

# Inside a function zsh has a text only for those stages of a job that feed a pipe. So a bundle that runs alone gets an
# idle second stage, and its stdout by another descriptor. That stage must last as long, or fg would hang.
__outkeep_as_job() {
  if [[ -z ${__outkeep_label-} || ! -o monitor || ! -o interactive ]] || ((ZSH_SUBSHELL)) ||
    [[ -z $2 && ($1 != __outkeep_exec || -p /dev/stdin || ! -e /dev/fd/1 || -e /dev/fd/8 || -e /dev/fd/9) ]]; then
    __outkeep_as_plain_job "$@"
    return
  fi
  \local __outkeep_stage=__outkeep_first_stage __outkeep_stdout='' __outkeep_result=0 __outkeep_text=$__outkeep_label
  \local -a __outkeep_words
  __outkeep_words=("$@")
  __outkeep_lend_name
  {
    if [[ -n $2 ]]; then
      \eval "$__outkeep_text | (__outkeep_save)"
    else
      exec {__outkeep_stdout}>&1
      \eval "$__outkeep_text"' | (\trap "" INT QUIT; \read -r || :); __outkeep_result=${pipestatus[@]:0:1}'
      # zsh leaves a loop only when the last stage dies of SIGINT.
      ((__outkeep_result != 130)) || \kill -INT $$
      return $__outkeep_result
    fi
  } always {
    [[ -z $__outkeep_stdout ]] || exec {__outkeep_stdout}>&-
    __outkeep_return_name
  }
}

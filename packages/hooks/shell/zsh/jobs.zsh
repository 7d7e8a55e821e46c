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

# As the last stage of a typed pipeline, the bundle needs a subshell around it that passes CONT on, as above.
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

# Inside a function zsh has a text only for a stage that feeds a pipe. And after fg it gives the terminal to the wrong
# group if a second stage was forked. So the job is one stage, which gets its stdout by another descriptor, and
# feeds an assignment. A builtin in that place would keep Ctrl-Z from stopping it.
__outkeep_as_job() {
  if [[ -z ${__outkeep_label-} || ! -o monitor || ! -o interactive || -p /dev/stdin || ! -e /dev/fd/1 ]] ||
    ((ZSH_SUBSHELL)); then
    __outkeep_as_plain_job "$@"
    return
  fi
  \local __outkeep_stage=__outkeep_only_stage __outkeep_stdout='' __outkeep_result=0 __outkeep_text=$__outkeep_label
  \local -a __outkeep_words
  __outkeep_words=("$@")
  __outkeep_lend_name
  {
    exec {__outkeep_stdout}>&1
    \eval "$__outkeep_text"' | __outkeep_result=0; __outkeep_result=${pipestatus[@]:0:1}'
  } always {
    [[ -z $__outkeep_stdout ]] || exec {__outkeep_stdout}>&-
    __outkeep_return_name
  }
  return $__outkeep_result
}

# That one stage. It takes its real stdout back, and runs both halves of the job inside itself.
__outkeep_only_stage() {
  exec >&$__outkeep_stdout {__outkeep_stdout}>&-
  \set -- "${__outkeep_words[@]}"
  if [[ -z $2 ]]; then
    __outkeep_first_stage
    return
  fi
  __outkeep_stage=''
  __outkeep_return_name
  \local __outkeep_interrupted=''
  \trap '__outkeep_interrupted=1' INT
  \trap : QUIT TERM HUP
  \set +e
  __outkeep_as_plain_job "$@"
  __outkeep_status=$?
  # Only a death by SIGINT makes zsh leave a loop.
  [[ -z $__outkeep_interrupted || $__outkeep_status != 130 ]] || exec /bin/sh -c 'kill -INT $$'
  exit $__outkeep_status
}

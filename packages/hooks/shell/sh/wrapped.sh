# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Commands whose output is saved on every run.

# Makes the alias. The text of the user's own alias, quoted by the shell, becomes the first argument.
__outkeep_wrap() {
  __outkeep_alias=$1
  if __outkeep_is_alias "$1"; then __outkeep_alias=$(\alias "$1"); fi
  # shellcheck disable=SC2139 # the text is meant to be expanded now
  case $__outkeep_alias in
    *__outkeep_wrapped*) ;;
    *) \alias "$1=__outkeep_wrapped ${__outkeep_alias#*=} $1" ;;
  esac
}

# Only a program can run on a terminal of ours. This succeeds when the text is one, with its arguments.
__outkeep_is_program() {
  case $__outkeep_alias in *[\;\&\|\<\>\(\)\`]* | *"
"*) return 1 ;; esac
  [ "${__outkeep_alias%% *}" != "$1" ] || \unalias "$1" 2>/dev/null
  ! __outkeep_is_in_shell "${__outkeep_alias%% *}" && \command -v "${__outkeep_alias%% *}" >/dev/null 2>&1
}

# The name can be lent to the job's text unless it is the user's function already.
# shellcheck disable=SC3044
__outkeep_label_wrapped() {
  __outkeep_return_name || :
  __outkeep_label_job "$@"
  if [ -z "$__outkeep_label" ] || [ -z "${__outkeep_bash-}${ZSH_VERSION-}" ]; then return 0; fi
  if \typeset -f "$1" >/dev/null 2>&1; then
    __outkeep_label="__outkeep_run $__outkeep_label"
  else
    __outkeep_borrower=$1
  fi
}

# The label's first word when the command's own name cannot be lent.
__outkeep_run() { "$__outkeep_stage"; }

# Cleans up, and keeps the status.
__outkeep_end_wrapped() {
  \set -- $?
  __outkeep_label=''
  __outkeep_tidy
  return "$1"
}

# Runs as `__outkeep_wrapped TEXT NAME ARGS…`. The config's quiet and detach are for catch as typed, not for this.
__outkeep_wrapped() {
  __outkeep_alias=$1 __outkeep_skip=0 __outkeep_merge='' __outkeep_shown='' __outkeep_program=catch
  __outkeep_own_descriptors='' __outkeep_reuses='' __outkeep_ticket=''
  \shift
  __outkeep_label_wrapped "$@"
  # Not saved: inside another runner, when it was not typed, and where always-on mode saves it already.
  if [ -n "${__outkeep_inside-}" ] || ! __outkeep_is_typed || { [ -n "${__outkeep_proxy-}" ] && [ -t 1 ]; }; then
    __outkeep_as_job __outkeep_call '' "$@"
  elif [ -t 1 ] && __outkeep_is_installed && (__outkeep_is_program "$1"); then
    __outkeep_find_caller
    \shift
    \eval "__outkeep_run_job catch --no-quiet --no-detach --tty -- $__outkeep_alias \"\$@\""
  else
    # The three words before the command, on the next line.
    __outkeep_skip=3
    __outkeep_record_job --no-quiet --no-detach -- "$@"
  fi
  __outkeep_end_wrapped
}

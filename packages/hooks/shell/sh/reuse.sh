# shellcheck shell=sh disable=SC1001,SC2016,SC2034,SC2154
# --ttl for a command that the shell must run. A runner is asked first, and answers with its exit code:
#   0   it has printed an earlier run's output; so has 74, whose write failed, and a signal's; 2 is bad usage
#   75  run the command
#   76  it has printed, and the command is to be run in the background
# It leaves the recorder a note in the file $__outkeep_ticket, and a stdin that it has read in $__outkeep_ticket.in.

# Becomes the runner that is asked.
__outkeep_ask() {
  \trap '' TSTP
  \eval "__outkeep_word=\${$((__outkeep_skip + 1))}"
  if __outkeep_needs_shell "$__outkeep_word"; then
    # A function that has been changed is another command, and it sees variables that are not exported.
    # shellcheck disable=SC3044
    __OUTKEEP_DEFINITION=$(\alias "$__outkeep_word" || \typeset -f "$__outkeep_word" || __outkeep_describe "$__outkeep_word")
    \export __OUTKEEP_DEFINITION
    \eval "$__outkeep_key_exports"
  fi 2>/dev/null
  \set -- "$__outkeep_node" "$__outkeep_dist/$__outkeep_program.cjs" "$@"
  [ -n "$__outkeep_shown" ] || __outkeep_exec_for_node "$@"
  __outkeep_exec_for_node "$@" 5>&1 >&"$__outkeep_shown"
}

# Stands in for a definition that the shell cannot show, as dash and ash cannot a function's. Two scripts may each have
# their own function of one name, so this tells them apart: by the script and its arguments, or else by the shell's id.
__outkeep_describe() {
  case $(\command -V "$1") in
    *' function'*)
      case $- in *[is]*) \printf '%s\n' "$$ ${OUTKEEP_TERMINAL-}" ;; esac
      \printf '%s\n' "$0"
      [ ! -f "$0" ] || \command -p cksum <"$0" || \printf '%s\n' "$$"
      \command -p cksum <"/proc/$$/cmdline" || \command -p ps -o args= -p "$$" || \printf '%s\n' "$$"
      ;;
    *) \command -V "$1" ;;
  esac
}

# True for a command that Node could not start.
__outkeep_needs_shell() {
  [ -z "${__outkeep_in_front-}" ] && { __outkeep_is_alias "$1" || __outkeep_is_in_shell "$1"; }
}

# Takes the place of __outkeep_record, and calls that if the command is to run.
__outkeep_reuse() {
  __outkeep_reuses='' __outkeep_status=75
  if __outkeep_find_folder; then
    # A new process's id sets it apart from that of this shell's last refresh, and from its subshells'.
    __outkeep_ticket=$__outkeep_folder/ticket.$$.$(exec /bin/sh -c 'echo $$' 2>/dev/null)
    (__outkeep_ask "$@") && __outkeep_status=0 || __outkeep_status=$?
  fi
  case $__outkeep_status in
    0 | 2 | 129 | 13[0-17] | 14[0-3] | 2[5-9]?) return "$__outkeep_status" ;;
    74) return 1 ;;
    76) (__outkeep_refresh "$@" &) && return ;;
    75) ;;
    # The runner has failed, which must not keep the command from running.
    *) __outkeep_ticket='' ;;
  esac
  __outkeep_record_with_input "$@"
}

__outkeep_record_with_input() {
  if [ -n "$__outkeep_ticket" ] && [ -e "$__outkeep_ticket.in" ]; then
    __outkeep_record "$@" <"$__outkeep_ticket.in"
  else
    __outkeep_record "$@"
  fi
}

# In a subshell that nobody waits for. It lets go of every descriptor, since $(…) waits until its pipe is closed.
# Only the copies that dash and ash keep during a redirection cannot be closed.
__outkeep_refresh() {
  \set +ef
  \trap '' HUP
  exec </dev/null >/dev/null 2>&1
  for __outkeep_word in /dev/fd/*; do
    # ksh93 holds its folder open, and cannot do without that.
    if [ ! -e "$__outkeep_word" ] || [ -d "$__outkeep_word" ]; then continue; fi
    __outkeep_word=${__outkeep_word##*/}
    case ${__outkeep_bash:+bash}:$__outkeep_word in
      *:[012]) ;;
      *:?) \eval "exec $__outkeep_word>&-" ;;
      # bash would undo a plain close of a descriptor that it has saved for itself.
      bash:*) \eval "exec 3>&$__outkeep_word- 3>&-" ;;
      # A shell that cannot close it this way would exit, so that is tried in a subshell first.
      *) ! (\eval 'exec {__outkeep_word}>&-') || \eval 'exec {__outkeep_word}>&-' ;;
    esac
  done
  __outkeep_shown='' __outkeep_caller='' __outkeep_label='' __outkeep_own_descriptors='' __outkeep_closed=''
  \export OUTKEEP_TERMINAL=refresh
  # grab's recorder writes the value to 5.
  __outkeep_record_with_input "$@" 5>/dev/null
}

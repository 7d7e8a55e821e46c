# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Reads as much of a runner's options as the shell needs to find the command. Node reads them all again.

# True when the arguments hold a command that the shell can run; __outkeep_skip then counts the words before it.
# __outkeep_form says what they hold:
#   command     that
#   terminal    a command with --tty, which only Node can run
#   no-command  options alone, as in `cmd | catch`
#   other       what only Node understands, such as -c, --help or a mistake
__outkeep_count_options() {
  __outkeep_variable=grab __outkeep_merge='' __outkeep_count=$# __outkeep_alias='' __outkeep_form=other
  __outkeep_detach=${__outkeep_detaches-} __outkeep_wants_terminal=''
  __outkeep_reuses='' __outkeep_ticket='' __outkeep_key_exports=''
  while [ $# -gt 0 ]; do
    case $__outkeep_program:$1 in
      grab:-v | grab:--variable) [ $# -gt 1 ] && __outkeep_variable=${2:--} && \shift || return 1 ;;
      grab:--variable=?*) __outkeep_variable=${1#*=} ;;
      grab:-v?*) __outkeep_variable=${1#-v} ;;
      grab:-q?*)
        # -qv NAME is read as -q -v NAME.
        __outkeep_word=-${1#-q} && \shift
        \set -- -q "$__outkeep_word" "$@"
        ;;
      catch:--notify) [ $# -gt 1 ] && \shift || return 1 ;;
      catch:--notify=* | catch:--no-notify | catch:--no-quiet) ;;
      catch:--no-detach | catch:--brief) __outkeep_detach='' ;;
      *) case $1 in
        --) \shift && break ;;
        --name | --max-size | --log) [ $# -gt 1 ] && \shift || return 1 ;;
        --merge) __outkeep_merge=1 ;;
        -q | --quiet | --drain | --name=* | --max-size=* | --log=*) ;;
        --ttl | --stale | --key-file) __outkeep_reuses=1 && [ $# -gt 1 ] && \shift || return 1 ;;
        --ttl=* | --stale=* | --key-file=* | --refresh) __outkeep_reuses=1 ;;
        --key-env) [ $# -gt 1 ] && \shift && __outkeep_note_key "$1" || return 1 ;;
        --key-env=*) __outkeep_note_key "${1#*=}" ;;
        --tty) __outkeep_wants_terminal=1 ;;
        -?*) return 1 ;;
        *) break ;;
      esac ;;
    esac
    \shift
  done
  __outkeep_skip=$((__outkeep_count - $#)) __outkeep_form=command
  [ -z "$__outkeep_wants_terminal" ] || __outkeep_form=terminal
  [ $# -gt 0 ] || __outkeep_form=no-command
  [ -z "$__outkeep_reuses" ] || { __outkeep_detach='' && [ $# -gt 0 ]; } || __outkeep_form=other
  [ "$__outkeep_form" = command ]
}

# Adds to the text with which reuse.sh exports the variables of --key-env.
__outkeep_note_key() {
  __outkeep_reuses=1
  case $1 in '' | [0-9]* | *[!A-Za-z0-9_]*) return 0 ;; esac
  __outkeep_key_exports="$__outkeep_key_exports [ -z \"\${$1+set}\" ] || \\export $1;"
}

# The same for t, whose first word may be a slot's number. `t x` clears the slots, and runs nothing.
__outkeep_count_t_options() {
  __outkeep_form=other
  case $#:${1-} in
    1:x) return 1 ;;
    *:*[!0-9]* | *:) __outkeep_count_options "$@" ;;
    *) \shift && __outkeep_count_options "$@" && __outkeep_skip=$((__outkeep_skip + 1)) ;;
  esac
}

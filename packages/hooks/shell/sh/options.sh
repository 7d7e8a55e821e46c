# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Reads as much of a runner's options as the shell needs to find the command.

# Counts the words before the command into __outkeep_skip. Returns 1 when there is no command, 2 for what only
# the bin understands, and 3 when the bin must run the command.
__outkeep_count_options() {
  __outkeep_variable=grab __outkeep_merge='' __outkeep_count=$# __outkeep_answer=0 __outkeep_alias=''
  __outkeep_detach=${__outkeep_detaches-} __outkeep_has_values=''
  while [ $# -gt 0 ]; do
    case $1 in --name* | --max-size* | --log* | --notify*) __outkeep_has_values=1 ;; esac
    case $__outkeep_program:$1 in
      grab:-v | grab:--variable) [ $# -gt 1 ] && __outkeep_variable=${2:--} && \shift || return 2 ;;
      grab:--variable=?*) __outkeep_variable=${1#*=} ;;
      grab:-v?*) __outkeep_variable=${1#-v} ;;
      grab:-q?*)
        __outkeep_word=-${1#-q} && \shift
        \set -- -q "$__outkeep_word" "$@"
        ;;
      catch:--notify) [ $# -gt 1 ] && \shift || return 2 ;;
      catch:--notify=* | catch:--no-notify | catch:--no-quiet) ;;
      catch:--no-detach) __outkeep_detach='' ;;
      *) case $1 in
        --) \shift && break ;;
        --name | --max-size | --log) [ $# -gt 1 ] && \shift || return 2 ;;
        --merge) __outkeep_merge=1 ;;
        -q | --quiet | --drain | --name=* | --max-size=* | --log=*) ;;
        --tty) __outkeep_answer=3 ;;
        -?*) return 2 ;;
        *) break ;;
      esac ;;
    esac
    \shift
  done
  __outkeep_skip=$((__outkeep_count - $#))
  [ $# -gt 0 ] || return 1
  return "$__outkeep_answer"
}

__outkeep_count_t_options() {
  case $#:${1-} in
    1:x) return 1 ;;
    *:*[!0-9]* | *:) __outkeep_count_options "$@" ;;
    *:[1-9]) \shift && __outkeep_count_options "$@" && __outkeep_skip=$((__outkeep_skip + 1)) ;;
    *) return 2 ;;
  esac
}

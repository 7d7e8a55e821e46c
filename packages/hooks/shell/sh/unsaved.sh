# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# What is left to do without Node: the command still runs, and a pipe still passes.

__outkeep_warn_unsaved() {
  \printf '%s: output not saved: %s\n' "$__outkeep_program" "$1" >&2 || :
}

# Replaces a subshell with the command in a program's arguments: REASON PROGRAM ARGS…
__outkeep_exec_unsaved() {
  __outkeep_obstacle=$1 __outkeep_program=$2
  \shift 2
  case $__outkeep_program:$#:${1-} in
    outkeep:*:log) __outkeep_program='outkeep log' && \shift ;;
    t:*:[1-9]) \shift ;;
    t:1:x | res:* | outkeep:*) __outkeep_give_up ;;
  esac
  while [ $# -gt 0 ]; do
    case $1 in
      --) \shift && break ;;
      -h | --help | --version) __outkeep_give_up ;;
      -c | -qc | --command | --command=*)
        case ${SHELL-} in */bash | */zsh | */ksh | */dash | */ash) __outkeep_word=$SHELL ;; *) __outkeep_word=/bin/sh ;; esac
        case $1 in *=*) \set -- "$__outkeep_word" -c "${1#*=}" ;; *) \set -- "$__outkeep_word" -c "${2-}" ;; esac
        break
        ;;
      -v | -qv | --variable | --name | --max-size | --log | --notify | --notify-to | --watch | --ttl | --stale | --key-env | --key-file)
        [ $# -eq 1 ] || \shift
        ;;
      -?*) ;;
      *) break ;;
    esac
    \shift
  done
  if [ $# -eq 0 ]; then
    case $__outkeep_program in catch | t) [ ! -t 0 ] ;; *) \false ;; esac || __outkeep_give_up
    \set -- cat
  fi
  __outkeep_warn_unsaved "$__outkeep_obstacle"
  __outkeep_exec_command "$@"
}

__outkeep_give_up() {
  \printf '%s: %s\n' "$__outkeep_program" "$__outkeep_obstacle" >&2
  exit 127
}

# Becomes the user's command, or fails as a shell would. No shell is then left to write "Killed" into its stderr.
__outkeep_exec_command() {
  case $1 in
    */*) [ -e "$1" ] ;;
    '' | -*) \false ;;
    *) __outkeep_is_command "$1" ;;
  esac || {
    \printf '%s: %s: command not found\n' "$__outkeep_program" "$1" >&2
    exit 127
  }
  case $1 in */*) [ -x "$1" ] && [ ! -d "$1" ] ;; esac || {
    \printf '%s: %s: permission denied\n' "$__outkeep_program" "$1" >&2
    exit 126
  }
  __outkeep_keep_level
  __outkeep_become "$@"
}

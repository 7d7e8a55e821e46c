# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Makes `jobs` show the user's command, and not our code. jobs.sh and jobs.zsh start the job.
#
# A shell lists a job by the text that started it. So that text is made to read as the user's command: the "label".
# In bash and zsh the label is really run. Its first word is a function of ours, which sees that $__outkeep_stage is
# set, ignores its arguments and calls that instead. In a plain sh the label is only the arguments of a `:`.

# Runs the bundle $1 as a job, with the other arguments.
__outkeep_bin() {
  __outkeep_find_caller
  __outkeep_run_job "$@"
}

__outkeep_fork() {
  __outkeep_as_job __outkeep_exec '' "$@"
}

# Sets __outkeep_label for the name $1 and its arguments, or to nothing when there is to be none. The shell quotes
# each word. A plain sh cannot, and has "..." for a word that would need it.
# shellcheck disable=SC2016,SC3045
__outkeep_label_job() {
  __outkeep_label='' __outkeep_borrower=''
  case $- in *i*) ;; *) return 0 ;; esac
  case $1 in '' | [!A-Za-z_]* | *[!A-Za-z0-9_.+-]*) return 0 ;; esac
  ! __outkeep_is_alias "$1" || __outkeep_label=\\
  __outkeep_label=$__outkeep_label$1
  \shift
  for __outkeep_word; do
    [ $((${#__outkeep_label} + ${#__outkeep_word})) -lt 300 ] || break
    if [ -n "${__outkeep_bash-}" ]; then
      \printf -v __outkeep_word %q "$__outkeep_word"
    elif [ -n "${ZSH_VERSION-}" ]; then
      __outkeep_quote_word
    else
      case $__outkeep_word in '' | *[!A-Za-z0-9_./:,+=-]*) __outkeep_word=... ;; esac
    fi
    __outkeep_label="$__outkeep_label $__outkeep_word"
  done
}

# A wrapped command's name is an alias and no function, so it is made one until its job has started.
__outkeep_lend_name() {
  __outkeep_lent=${__outkeep_borrower-} __outkeep_borrower='' __outkeep_label=''
  [ -z "$__outkeep_lent" ] ||
    \eval "function $__outkeep_lent { \"\${__outkeep_stage:-command}\" $__outkeep_lent \"\$@\"; }"
}

# Removes that function again, and keeps the status.
__outkeep_return_name() {
  \set -- $?
  [ -z "${__outkeep_lent-}" ] || \unset -f "$__outkeep_lent" 2>/dev/null || :
  __outkeep_lent=''
  return "$1"
}

# The two stages of a labelled pipeline. The array __outkeep_words has the arguments of __outkeep_as_job: the first
# stage's function, the second's, and then their arguments. Arrays stand in eval, since a plain sh cannot parse them.
# shellcheck disable=SC2016
__outkeep_first_stage() {
  \eval '\set -- "${__outkeep_words[@]}"'
  __outkeep_stage='' __outkeep_word=$1
  __outkeep_return_name
  # The shell that waits for the command would print "Terminated". The command gets a stderr of its own.
  [ -z "$2" ] || exec 2>/dev/null
  \shift 2
  "$__outkeep_word" "$@"
}

# shellcheck disable=SC2016
__outkeep_save() {
  \eval '\set -- "${__outkeep_words[@]}"'
  __outkeep_word=$2
  \shift 2
  "$__outkeep_word" "$@"
}

# __outkeep_as_job for a plain sh, and for a job that needs no label.
__outkeep_as_plain_job() {
  __outkeep_first=$1 __outkeep_second=$2 __outkeep_word=": ${__outkeep_label-}" __outkeep_label=''
  [ -z "${__outkeep_bash-}${ZSH_VERSION-}" ] || __outkeep_word=:
  \shift 2
  if [ -z "$__outkeep_second" ]; then
    \eval "($__outkeep_word; $__outkeep_first \"\$@\")"
  else
    \eval "{ $__outkeep_word; $__outkeep_first \"\$@\"; } 2>/dev/null | ($__outkeep_second \"\$@\")"
  fi
}

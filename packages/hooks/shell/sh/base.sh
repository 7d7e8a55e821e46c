# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Finds the store and starts the bundles. The files of this folder are also read by bash and zsh, under the user's
# own options. A backslash before a command keeps the user's aliases out.

__outkeep_locate() {
  case ${XDG_STATE_HOME-} in
    /*) __outkeep_store=$XDG_STATE_HOME/outkeep ;;
    *) __outkeep_store=${HOME-}/.local/state/outkeep ;;
  esac
  case ${OUTKEEP_DIR-} in
    /*) __outkeep_store=$OUTKEEP_DIR ;;
    ?*) __outkeep_store=$PWD/$OUTKEEP_DIR ;;
  esac
  __outkeep_here=$__outkeep_store/terminals/${OUTKEEP_TERMINAL-}
}

__outkeep_locate_tmp() {
  # shellcheck disable=SC3028 # used only where the shell has it
  [ -n "${EUID-}${__outkeep_uid-}" ] || __outkeep_find_uid 2>/dev/null || __outkeep_uid=$(\command -p id -u)
  # shellcheck disable=SC3028
  __outkeep_tmp=${TMPDIR:-/tmp}/outkeep-${EUID:-$__outkeep_uid}
}

# For a plain sh, without the start of a program. The line has the real id, and then the effective one.
__outkeep_find_uid() {
  while IFS='	' \read -r __outkeep_key __outkeep_rest __outkeep_uid __outkeep_rest; do
    [ "$__outkeep_key" != Uid: ] || return 0
  done </proc/self/status
  return 1
}

# True when our bundles can run. An upgrade may have removed the Node that the snippet was made with.
__outkeep_is_installed() {
  [ -f "$__outkeep_dist/recorder.cjs" ] || return 1
  [ ! -x "$__outkeep_node" ] || return 0
  [ -z "${__outkeep_in_front-}" ] && __outkeep_node=$(__outkeep_program_path node)
}

# Prints the file that a name stands for on PATH, whatever alias or function hides it.
__outkeep_program_path() (
  \unalias "$1" 2>/dev/null || :
  \unset -f "$1" 2>/dev/null || :
  \command -v "$1"
)

# Sets __outkeep_pid to this process's id, or to nothing where the shell cannot tell. In a subshell $$ is the parent's.
__outkeep_find_pid() {
  # shellcheck disable=SC3028 # used only where the shell has it
  { IFS=' ' \read -r __outkeep_pid __outkeep_word </proc/self/stat; } 2>/dev/null || __outkeep_pid=${BASHPID-}
}

# In `catch cmd &` we run in a subshell or a launcher, which is all that `kill $!` reaches. The runner watches it.
__outkeep_find_caller() {
  __outkeep_find_pid
  __outkeep_caller=$__outkeep_pid
  [ "$__outkeep_caller" != $$ ] || [ -n "${__outkeep_in_front-}" ] || __outkeep_caller=''
}

# Runs a command that starts one of our bundles. The user's Node settings are kept aside, and the bundle gives them
# back to its command. The line's number and our name as typed let the prompt hook find the record of a pipe.
# In `make; res`, always-on mode gets make's status, and the name under which res was typed, from res.
# shellcheck disable=SC2097,SC2098 # the first two are meant to see the old values
__outkeep_for_node() {
  __OUTKEEP_NODE_OPTIONS="${NODE_OPTIONS+=$NODE_OPTIONS}" \
    __OUTKEEP_NODE_EXTRA_CA_CERTS="${NODE_EXTRA_CA_CERTS+=$NODE_EXTRA_CA_CERTS}" \
    __OUTKEEP_LINE="${__outkeep_line:+$__outkeep_line:${__outkeep_as:-catch}}" \
    __OUTKEEP_STATUS="${__outkeep_before-${__OUTKEEP_STATUS-}}" __OUTKEEP_RES="${__outkeep_as_res-${__outkeep_as-}}" \
    __OUTKEEP_CALLER="${__outkeep_caller-}" __OUTKEEP_NOFILE="${__outkeep_max_files-}" \
    NODE_OPTIONS="${__outkeep_is_bin:+${NODE_OPTIONS-}}" \
    NODE_EXTRA_CA_CERTS="${__outkeep_is_bin:+${NODE_EXTRA_CA_CERTS-}}" "$@"
}

# Call before a subshell's exec, at which bash 4 and older take one from SHLVL.
__outkeep_keep_level() {
  [ "${__outkeep_bash:-500}" -ge 500 ] || case ${SHLVL-} in '' | 0?* | *[!0-9]*) ;; *) SHLVL=$((SHLVL + 1)) ;; esac
}

# Replaces a subshell with one of our bundles.
__outkeep_exec() {
  [ -z "${__outkeep_in_front-}" ] || __outkeep_load_node
  [ -f "$__outkeep_dist/recorder.cjs" ] || __outkeep_exec_moved "$@"
  # A runner has a command or a pipe to look after. The rest can only fail, so Node is tried under any limits.
  case $1:${2-} in
    catch:* | t:* | grab:* | outkeep:log) __outkeep_can_start_node ;;
    *) __outkeep_is_installed || __outkeep_can_start_node ;;
  esac || __outkeep_exec_unsaved "$__outkeep_obstacle" "$@"
  __outkeep_script=$__outkeep_dist/$1.cjs
  \shift
  __outkeep_exec_for_node "$__outkeep_node" "$__outkeep_script" "$@"
}

__outkeep_exec_for_node() {
  __outkeep_keep_level
  __outkeep_tidy
  if [ -n "${__outkeep_in_front-}" ]; then __outkeep_for_node __outkeep_become "$@"; fi
  __outkeep_for_node exec "$@"
}

# The front has its own version of these two, in front/environment.sh.
__outkeep_become() { exec "$@"; }
__outkeep_is_command() { \command -v "$1" >/dev/null 2>&1; }

__outkeep_bin() {
  __outkeep_find_caller
  __outkeep_run_job "$@"
}

__outkeep_fork() {
  __outkeep_as_job __outkeep_exec '' "$@"
}

# A shell lists a job by its text. So in an interactive bash or zsh the text of our job is the user's own command,
# quoted by the shell. Its first word is a function of ours, which ignores the rest and runs $__outkeep_stage.
# In a plain sh it follows a colon, and has only the words that need no quotes.
# This sets __outkeep_label to that text, for the name $1 and its arguments.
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
    \eval "function $__outkeep_lent { \${__outkeep_stage:-command} $__outkeep_lent \"\$@\"; }"
}

__outkeep_return_name() {
  \set -- $?
  [ -z "${__outkeep_lent-}" ] || \unset -f "$__outkeep_lent" 2>/dev/null || :
  __outkeep_lent=''
  return "$1"
}

# The two ends of a labelled job. The array __outkeep_words has the arguments of __outkeep_as_job.
# shellcheck disable=SC2016
__outkeep_first_stage() {
  \eval '\set -- "${__outkeep_words[@]}"'
  __outkeep_stage='' __outkeep_word=$1
  __outkeep_return_name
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

# Takes the named variables out of the environment. They keep their values.
__outkeep_unexport() {
  if [ -n "${__outkeep_bash-}" ]; then
    # shellcheck disable=SC2163,SC3045
    \export -n "$@"
  elif [ -n "${ZSH_VERSION-}" ]; then
    # shellcheck disable=SC3044
    \typeset -g +x "$@"
  else
    while [ $# -gt 0 ]; do
      \eval "\\set -- \"\${$1-}\" \"\$-\" \"\$@\"; \\set +a; \\unset $1; $1=\$1"
      case $2 in *a*) \set -a ;; esac
      \shift 3
    done
  fi
}

# Under `set -a` each of our assignments is exported. This undoes that, and keeps the status.
# shellcheck disable=SC2016,SC3044
__outkeep_tidy() {
  \set -- $?
  case $-:${__outkeep_bash:+bash}:${ZSH_VERSION:+zsh} in
    *a*:bash:*)
      # bash also exports the functions that are defined under that option.
      [ -n "${__outkeep_tidied-}" ] ||
        \eval "$(\compgen -A function -P '\export -fn ' __outkeep_); \\export -fn __outkeep_tidy ${__outkeep_defined-}" || :
      __outkeep_tidied=1
      \eval '__outkeep_unexport "${!__outkeep_@}"'
      ;;
    *a*:*:zsh) \eval '\typeset -g +x -m "__outkeep_*"' ;;
    *a*:*:*) \eval "$(\set | \command -p sed -n 's/^\(__outkeep_[a-z_]*\)=.*/__outkeep_unexport \1/p')" ;;
  esac
  return "$1"
}

# outkeep has moved or gone since this shell started. If another is on PATH, this becomes its bin $1.
__outkeep_exec_moved() {
  if __outkeep_script=$(__outkeep_program_path outkeep) && [ -x "${__outkeep_script%/*}/$1" ]; then
    __outkeep_script=${__outkeep_script%/*}/$1
    \shift
    exec "$__outkeep_script" "$@"
  fi
}

# These commands are about the installation, so one that is newer than this snippet answers them.
__outkeep_find_newer() {
  case ${1-} in setup | init | doctor) __outkeep_script=$(__outkeep_program_path outkeep) ;; *) return 1 ;; esac
}

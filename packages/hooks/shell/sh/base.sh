# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Finds the store, and starts the bundles: the Node programs in $__outkeep_dist. The files of this folder are read by
# every POSIX shell, bash and zsh, under the user's own options. A backslash before a command keeps the user's aliases
# out. POSIX has no local variables, so all are global; ../README.md lists those that files share.

# Sets __outkeep_store, and __outkeep_here to this terminal's folder in it.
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

# Sets __outkeep_tmp to this user's folder for FIFOs and other short-lived files.
__outkeep_locate_tmp() {
  # shellcheck disable=SC3028 # used only where the shell has it
  [ -n "${EUID-}${__outkeep_uid-}" ] || __outkeep_find_uid 2>/dev/null || __outkeep_uid=$(\command -p id -u)
  # shellcheck disable=SC3028
  __outkeep_tmp=${TMPDIR:-/tmp}/outkeep-${EUID:-$__outkeep_uid}
}

# Finds the user's id without starting a program, for a sh with no $EUID. The effective id is the line's second.
__outkeep_find_uid() {
  while IFS='	' \read -r __outkeep_key __outkeep_rest __outkeep_uid __outkeep_rest; do
    [ "$__outkeep_key" != Uid: ] || return 0
  done </proc/self/status
  return 1
}

# Sets __outkeep_word to the field named $1 of the open descriptor $2.
__outkeep_read_fdinfo() {
  while IFS='	' \read -r __outkeep_answer __outkeep_word; do
    [ "$__outkeep_answer" != "$1:" ] || return 0
  done <"/proc/self/fdinfo/$2"
  __outkeep_word=''
}

# True when a write to stdout is known to wait for room. Otherwise cat and tee lose bytes to a slow reader. The octal
# flag 04000 marks a descriptor that does not wait.
__outkeep_stdout_blocks() {
  __outkeep_read_fdinfo flags 1 2>/dev/null && case $__outkeep_word in '' | *[4-7]???) return 1 ;; esac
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

# In `catch cmd &` our function runs in a subshell, which is all that `kill $!` reaches. This sets __outkeep_caller to
# its pid, and Node ends the command when that process has gone. It is empty when we run in the shell itself.
__outkeep_find_caller() {
  __outkeep_find_pid
  __outkeep_caller=$__outkeep_pid
  [ "$__outkeep_caller" != $$ ] || [ -n "${__outkeep_in_front-}" ] || __outkeep_caller=''
}

# Runs a command that starts one of our bundles, with the variables that tell it what only the shell knows:
#   __OUTKEEP_NODE_*  the user's Node settings, for the user's command. Only a bin lets them affect our own Node
#   __OUTKEEP_LINE    the typed line's number and our name in it, by which the prompt hook finds a pipe's record
#   __OUTKEEP_STATUS  for always-on mode: make's status in `make; res`
#   __OUTKEEP_RES     for always-on mode and --brief: the name under which res is typed
#   __OUTKEEP_CALLER  see __outkeep_find_caller
#   __OUTKEEP_NOFILE  the limit on open files, which Node raises
#   __OUTKEEP_CLOSED  which of 0, 1 and 2 are closed, since Node opens them
#   __OUTKEEP_IGNORED see __outkeep_find_ignored, in the front
#   __OUTKEEP_TICKET  see reuse.sh
# shellcheck disable=SC2097,SC2098 # the first two are meant to see the old values
__outkeep_for_node() {
  __OUTKEEP_NODE_OPTIONS="${NODE_OPTIONS+=$NODE_OPTIONS}" \
    __OUTKEEP_NODE_EXTRA_CA_CERTS="${NODE_EXTRA_CA_CERTS+=$NODE_EXTRA_CA_CERTS}" \
    __OUTKEEP_LINE="${__outkeep_line:+$__outkeep_line:${__outkeep_as:-catch}}" \
    __OUTKEEP_STATUS="${__outkeep_before-${__OUTKEEP_STATUS-}}" __OUTKEEP_RES="${__outkeep_as_res-${__outkeep_as-}}" \
    __OUTKEEP_CALLER="${__outkeep_caller-}" __OUTKEEP_NOFILE="${__outkeep_max_files-}" \
    __OUTKEEP_TICKET="${__outkeep_ticket-}" __OUTKEEP_IGNORED="${__outkeep_ignored-}" \
    __OUTKEEP_CLOSED="${__outkeep_closed-}" NODE_OPTIONS="${__outkeep_is_bin:+${NODE_OPTIONS-}}" \
    NODE_EXTRA_CA_CERTS="${__outkeep_is_bin:+${NODE_EXTRA_CA_CERTS-}}" "$@"
}

# Call before a subshell's exec, at which bash 4 and older take one from SHLVL. __outkeep_bash is 404 for bash 4.4.
__outkeep_keep_level() {
  [ "${__outkeep_bash:-500}" -ge 500 ] || case ${SHLVL-} in '' | 0?* | *[!0-9]*) ;; *) SHLVL=$((SHLVL + 1)) ;; esac
}

# Replaces a subshell with the bundle $1, or with the bare command when Node cannot start.
__outkeep_exec() {
  [ -z "${__outkeep_in_front-}" ] || __outkeep_load_node
  [ -f "$__outkeep_dist/recorder.cjs" ] || __outkeep_exec_moved "$@"
  # A small pipe needs no Node. The front has tried that already.
  case ${__outkeep_in_front-}:$#:$1 in :1:catch | :2:t) __outkeep_inbox "$@" ;; esac
  __outkeep_max_files=''
  __outkeep_find_closed
  # A runner has a command or a pipe to look after. The rest check only memory, to say why in one line.
  case $1:${2-} in
    catch:* | t:* | grab:* | outkeep:log)
      [ -z "${__outkeep_in_front-}" ] || __outkeep_find_ignored
      __outkeep_can_start_node
      ;;
    *) { __outkeep_is_installed && __outkeep_has_memory; } || __outkeep_can_start_node ;;
  esac || __outkeep_exec_unsaved "$__outkeep_obstacle" "$@"
  __outkeep_script=$__outkeep_dist/$1.cjs
  \shift
  # The MCP server lives long. Left alone, V8 lets the garbage of a long read pile up before it collects.
  case ${__outkeep_script##*/}:${1-} in outkeep.cjs:mcp)
    __outkeep_exec_for_node "$__outkeep_node" --max-semi-space-size=2 --heap-growing-percent=20 "$__outkeep_script" "$@"
    ;;
  esac
  __outkeep_exec_for_node "$__outkeep_node" "$__outkeep_script" "$@"
}

# Sets __outkeep_closed to those of 0, 1 and 2 that are, such as "02".
__outkeep_find_closed() {
  __outkeep_closed=''
  for __outkeep_word in 0 1 2; do
    [ -e "/dev/fd/$__outkeep_word" ] || [ ! -e /dev/fd/. ] || __outkeep_closed=$__outkeep_closed$__outkeep_word
  done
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

# Takes the named variables out of the environment. They keep their values.
__outkeep_unexport() {
  if [ -n "${__outkeep_bash-}" ]; then
    # shellcheck disable=SC2163,SC3045
    \export -n "$@"
  elif [ -n "${ZSH_VERSION-}" ]; then
    # shellcheck disable=SC3044
    \typeset -g +x "$@"
  else
    # POSIX has only one way: unset, then assign again with `set -a` off. $1 holds the value meanwhile, and $2 the options.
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
  # A bin would find itself, for ever.
  [ -z "${__outkeep_is_bin-}" ] || return 0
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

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
  [ -x "$__outkeep_node" ] || __outkeep_node=$(__outkeep_program_path node)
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
  [ "$__outkeep_caller" != $$ ] || [ -n "${__outkeep_launched-}" ] || __outkeep_caller=''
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
    __OUTKEEP_CALLER="${__outkeep_caller-}" NODE_OPTIONS='' NODE_EXTRA_CA_CERTS='' "$@"
}

# Call before a subshell's exec, at which bash 4 and older take one from SHLVL.
__outkeep_keep_level() {
  [ "${__outkeep_bash:-500}" -ge 500 ] || case ${SHLVL-} in '' | 0?* | *[!0-9]*) ;; *) SHLVL=$((SHLVL + 1)) ;; esac
}

# Replaces a subshell with one of our bundles.
__outkeep_exec() {
  __outkeep_keep_level
  __outkeep_is_installed || __outkeep_exec_from_path "$@"
  __outkeep_script=$__outkeep_dist/$1.cjs
  \shift
  __outkeep_for_node exec "$__outkeep_node" "$__outkeep_script" "$@"
}

__outkeep_bin() {
  __outkeep_find_caller
  __outkeep_name_job "$1"
  __outkeep_run_job "$@"
}

# The shell lists a job by its text, so a name is put there, if it is a plain word.
__outkeep_name_job() {
  case $1 in *[!A-Za-z0-9_.+-]*) __outkeep_label=: ;; *) __outkeep_label=": job=$1" ;; esac
}

__outkeep_fork() {
  \eval "($__outkeep_label; __outkeep_exec \"\$@\")"
}

# outkeep has moved or gone since this shell started. A pipe still passes.
__outkeep_exec_from_path() {
  if __outkeep_script=$(__outkeep_program_path outkeep) && [ -x "${__outkeep_script%/*}/$1" ]; then
    __outkeep_script=${__outkeep_script%/*}/$1
    \shift
    exec "$__outkeep_script" "$@"
  fi
  \printf '%s: outkeep, or its Node, is no longer installed\n' "$1" >&2
  case $1 in catch | t) [ -t 0 ] || exec \cat ;; esac
  exit 127
}

# Sets __outkeep_newest when bare res is no more than cat of a file. The store withdraws `newest` whenever there
# is more to say. In always-on mode only the proxy knows what came before res in the line.
__outkeep_find_newest() {
  [ -z "${__outkeep_proxy-}" ] || return 1
  __outkeep_locate
  __outkeep_locate_tmp
  [ ! -L "$__outkeep_tmp/gap.${OUTKEEP_TERMINAL-}" ] && [ -f "$__outkeep_here/newest" ] &&
    { IFS='' \read -r __outkeep_newest <"$__outkeep_here/newest"; } 2>/dev/null &&
    [ -s "$__outkeep_store/$__outkeep_newest/record.json" ] &&
    __outkeep_newest=$__outkeep_store/$__outkeep_newest/stdout && [ -f "$__outkeep_newest" ] || return 1
  # A person is told of an empty capture, and of stderr that is left out.
  [ ! -t 2 ] || { [ -s "$__outkeep_newest" ] && [ ! -s "${__outkeep_newest%stdout}stderr" ]; }
}

__outkeep_print() {
  if [ $# -eq 0 ] && __outkeep_find_newest; then
    \command cat "$__outkeep_newest"
  else
    __outkeep_bin res "$@"
  fi
}

# These commands are about the installation, so one that is newer than this snippet answers them.
__outkeep_find_newer() {
  case ${1-} in setup | init | doctor) __outkeep_script=$(__outkeep_program_path outkeep) ;; *) return 1 ;; esac
}

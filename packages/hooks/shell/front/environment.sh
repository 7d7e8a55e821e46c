# shellcheck shell=sh disable=SC2016,SC2034,SC2154
# A sh changes the environment that passes through it. This gives a program the one that our caller gave us.

# Sets __outkeep_found to the first program named $1 on PATH, without a fork. It passes over the folder $2.
__outkeep_find_program() {
  __outkeep_found=$1 __outkeep_rest=${PATH-}:
  case $1 in */*) return 0 ;; esac
  while [ -n "$__outkeep_rest" ]; do
    __outkeep_found=${__outkeep_rest%%:*} __outkeep_rest=${__outkeep_rest#*:}
    [ "$__outkeep_found" != "${2-:}" ] || continue
    __outkeep_found=${__outkeep_found:-.}/$1
    [ ! -f "$__outkeep_found" ] || [ ! -x "$__outkeep_found" ] || return 0
  done
  return 1
}

# Replaces base.sh's. The folder of fish's launchers comes first on PATH, and would hide the installed outkeep.
__outkeep_program_path() {
  __outkeep_find_program "$1" "${__outkeep_as:+${0%/*}}" && printf %s "$__outkeep_found"
}

# Sets __outkeep_ignored to the signals that are ignored here, as Linux's hexadecimal mask. Node forgets them as it starts.
__outkeep_find_ignored() {
  [ -z "${__outkeep_ignored-}" ] || return 0
  [ -r /proc/self/status ] || return 1
  while IFS='	' read -r __outkeep_word __outkeep_ignored; do
    [ "$__outkeep_word" != SigIgn: ] || return 0
  done </proc/self/status
  return 1
}

# Prints, as quoted words, the variables that dash and busybox drop (A-B, BASH_FUNC_f%%) or set anew. Linux still has them.
__outkeep_print_lost_variables() {
  export LC_ALL=C PATH=/usr/bin:/bin:"$PATH"
  set -- "/^(IFS|OPTIND|PPID|PWD|SHLVL)=/!{/^[A-Za-z_][A-Za-z0-9_]*=/d}; /^[^=]+=/!d; s/'/'\\\\''/g; s/^/'/; s/\$/' /p"
  # shellcheck disable=SC3013 # every sh we support has -ef
  [ /bin/sed -ef /bin/sh ] || exec sed -Ezn "$1" "/proc/$$/environ"
  # busybox's sed reads only lines, so a control character stands in for a value's own line breaks.
  # The pipeline gets a sh of its own: refused a fork, this subshell would go on from our caller's `command eval`, and
  # so run the user's command a second time.
  [ -r "/proc/$$/environ" ] &&
    exec /bin/sh -c 'tr "\0\n" "\n\1" <"$2" | sed -En "$1" | tr "\n\1" " \n"' sh "$1" "/proc/$$/environ"
}

# Sets __outkeep_mends to the arguments of env(1) that undo this sh's changes, as text for eval.
# shellcheck disable=SC3028,SC3044
__outkeep_find_mends() {
  if [ -z "${BASH_VERSION-}" ]; then
    # With `command`, a fork that is refused does not end dash.
    command eval '__outkeep_mends="-u PWD -u SHLVL -- $(__outkeep_print_lost_variables)"' 2>/dev/null || __outkeep_mends=--
    return 0
  fi
  # bash has added one to SHLVL, and keeps an exported SHELLOPTS in step with its own options.
  if [ "${SHLVL:-1}" -gt 1 ]; then __outkeep_mends="-- SHLVL=$((SHLVL - 1))"; else __outkeep_mends='-u SHLVL --'; fi
  __outkeep_word=:$__outkeep_given_options:
  __outkeep_word=${__outkeep_word%%:posix:*}:${__outkeep_word#*:posix:}
  __outkeep_word=${__outkeep_word#:}
  if compgen -e -X '!SHELLOPTS' >/dev/null; then __outkeep_mends="$__outkeep_mends SHELLOPTS=${__outkeep_word%:}"; fi
}

# Replaces base.sh's: becomes the program "$@". __outkeep_env_options may hold more options for env(1).
__outkeep_become() {
  # Only the user's shell can say that res was typed, and what came before it. A bin may be a script's.
  if [ -n "$__outkeep_is_bin" ]; then unset __OUTKEEP_RES __OUTKEEP_STATUS; fi
  unset __outkeep_as __outkeep_as_grab
  [ -n "${__outkeep_mends-}" ] || __outkeep_find_mends
  # A shell puts the path of the program that it starts in `_`. For Node that is the script, as with a #! line.
  __outkeep_found=$__outkeep_given_underscore
  if [ "$__outkeep_found" = "$0" ]; then
    if [ "$1" = "$__outkeep_node" ] && [ $# -gt 1 ] && [ "$2" = "${__outkeep_script-}" ]; then __outkeep_found=$2; else __outkeep_find_program "$1"; fi
  fi
  # env would take a name with "=" for a variable.
  case $1 in *=*) set -- nice -n 0 "$@" ;; esac
  [ -z "$__outkeep_found" ] || set -- "_=$__outkeep_found" "$@"
  eval "exec /usr/bin/env ${__outkeep_env_options-} $__outkeep_mends \"\$@\""
}

# Replaces base.sh's. Our own builtins are not the user's commands.
__outkeep_is_command() { __outkeep_find_program "$1"; }

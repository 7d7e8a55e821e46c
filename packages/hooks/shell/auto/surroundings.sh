# shellcheck shell=sh disable=SC1001,SC2154
# For bash and zsh: what the proxy must know of the shell's variables, and the one that it has a say in.

__outkeep_pagers='' __outkeep_pagers_told='' __outkeep_variables_told=''

# Runs before each end mark, and says only what has changed.
__outkeep_tell_surroundings() {
  # Where the store and the config are. A program must tell that, since only it sees what is exported.
  \set -- "${OUTKEEP_DIR-} ${XDG_STATE_HOME-} ${OUTKEEP_CONFIG-} ${XDG_CONFIG_HOME-} ${TMPDIR-} ${HOME-} ${OUTKEEP_TERMINAL-}"
  [ "$1" = "$__outkeep_variables_told" ] || /bin/sh "$__outkeep_proxy/mark.sh" variables 2>/dev/null || :
  __outkeep_variables_told=$1
  # Which pagers there may be, since the proxy makes a stand-in (see pager.sh) for each.
  \set -- "${PATH-}" "${PAGER-}" "${GIT_PAGER-}" "${MANPAGER-}" "${PSQL_PAGER-}"
  [ "$1 $2 $3 $4 $5" = "$__outkeep_pagers_told" ] || __outkeep_mark pagers "$@"
  __outkeep_pagers_told="$1 $2 $3 $4 $5"
}

# Runs after the proxy's answer, and keeps the stand-ins' folder first on PATH. There is none when savePaged is off.
__outkeep_lead_with_pagers() {
  \set -- "$__outkeep_pagers" ":${PATH-}:"
  { IFS='' \read -r __outkeep_pagers <"$__outkeep_proxy/pagers"; } 2>/dev/null || :
  case $2 in :: | ":$__outkeep_pagers:"*) return 0 ;; esac
  [ -n "$1$__outkeep_pagers" ] || return 0
  # The folder that was there before goes, also one that this shell has inherited.
  \set -- "${1:-$__outkeep_pagers}" "$2"
  case $2 in *":$1:"*) \set -- "$1" "${2%%":$1:"*}:${2#*":$1:"}" ;; esac
  \set -- "${2%:}"
  PATH=${__outkeep_pagers:+$__outkeep_pagers:}${1#:}
}

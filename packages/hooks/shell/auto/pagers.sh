# shellcheck shell=sh disable=SC1001,SC2154
# For bash and zsh: keeps the folder of the pagers' stand-ins (see pager.sh) first on PATH.

# The file is empty when the setting savePaged is off.
__outkeep_pagers='' __outkeep_pagers_told='' __outkeep_variables_told=''
{ IFS='' \read -r __outkeep_pagers <"$__outkeep_proxy/pagers"; } 2>/dev/null || :

# Tells the proxy where the store and the config are, when that has changed. Only a program sees what is exported.
__outkeep_tell_variables() {
  \set -- "${OUTKEEP_DIR-} ${XDG_STATE_HOME-} ${OUTKEEP_CONFIG-} ${XDG_CONFIG_HOME-} ${TMPDIR-} ${HOME-} ${OUTKEEP_TERMINAL-}"
  [ "$1" != "${__outkeep_variables_told-}" ] || return 0
  __outkeep_variables_told=$1
  /bin/sh "$__outkeep_proxy/mark.sh" variables 2>/dev/null || :
}

# Runs at each prompt. It also tells the proxy which pagers there may be, since it makes a stand-in for each.
__outkeep_lead_with_pagers() {
  __outkeep_tell_variables
  case ${__outkeep_pagers:+:${PATH-}:} in
    '' | ::) return 0 ;;
    ":$__outkeep_pagers:"*) ;;
    *":$__outkeep_pagers:"*)
      PATH=$PATH:
      PATH=$__outkeep_pagers:${PATH%%":$__outkeep_pagers:"*}:${PATH#*":$__outkeep_pagers:"}
      PATH=${PATH%:}
      ;;
    *) PATH=$__outkeep_pagers:$PATH ;;
  esac
  \set -- "$PATH" "${PAGER-}" "${GIT_PAGER-}" "${MANPAGER-}" "${PSQL_PAGER-}"
  [ "$1 $2 $3 $4 $5" != "$__outkeep_pagers_told" ] || return 0
  __outkeep_pagers_told="$1 $2 $3 $4 $5"
  __outkeep_mark pagers "$@"
}

# shellcheck shell=bash disable=SC1001,SC2154
# Finds the text of the line that has just run, for the record of a `cmd | catch`. bash keeps it only in its history.

# Prints the note that sh/note.sh asks for. Its second word says whether the history's last entry is this line: "typed"
# if so, "repeat" if the line was left out as a duplicate of that entry, and else "unknown".
__outkeep_describe_line() {
  local origin=unknown
  if [[ -n ${_ble_attached-} ]]; then
    __outkeep_is_kept_out "${__outkeep_typed-}" || origin=typed
    \printf '%s %s %s\n' "$1" "$origin" "$2"
    [[ $origin == unknown ]] || \printf '    1  %s\n' "$__outkeep_typed"
    return
  elif [[ :$SHELLOPTS: != *:history:* ]]; then
    :
  elif __outkeep_has_preexec && [[ $(HISTTIMEFORMAT='' \builtin history 1) =~ ^\ *[0-9]+[\ *]\ [[:blank:]] ]]; then
    # bash-preexec takes ignorespace out of HISTCONTROL, so the history has lines that the user meant to hide.
    :
  elif ((__outkeep_bash < 501)); then
    # Here HISTCMD does not tell whether a line was entered.
    [[ -z ${HISTCONTROL-}${HISTIGNORE-} ]] && origin=typed || origin=repeat
  elif [[ $1 == prompt && $HISTCMD != "${__outkeep_entry-}" || $1 == res && $HISTCMD == "${__outkeep_entry-}" ]]; then
    # At the prompt HISTCMD is the next entry's number, and during a command its own.
    origin=typed
  elif [[ ${HISTCONTROL-} == *dups* || ${HISTCONTROL-} == *both* ]]; then
    origin=repeat
  fi
  \printf '%s %s %s\n' "$1" "$origin" "$2"
  [[ $origin == unknown ]] || HISTTIMEFORMAT='' \builtin history 1
}

# Whether the user's settings keep line $1 out of the history. ble.sh has a history of its own, and tells us the line.
__outkeep_is_kept_out() {
  local pattern patterns=${HISTIGNORE-}:
  [[ -n $1 && :$SHELLOPTS: == *:history:* ]] || return 0
  if [[ $1 == [[:blank:]]* ]]; then
    [[ ${HISTCONTROL-} != *ignore[sb]* ]] && ! __outkeep_has_preexec || return 0
  fi
  while [[ -n $patterns ]]; do
    pattern=${patterns%%:*} patterns=${patterns#*:}
    # shellcheck disable=SC2053 # it is a pattern
    [[ $1 != $pattern ]] || return 0
  done
  return 1
}

# shellcheck shell=sh disable=SC1001
# Runs before a saved snippet is loaded, and fails when outkeep is gone. It starts Node only to save the snippet
# again: once, after outkeep, its Node or the config has changed.
# Arguments: NODE DIST SHELL SNIPPET CONFIG_FOLDER CONFIG_FILE

# Some shells compare whole seconds, so the same time counts as a change.
__outkeep_is_newer() {
  # shellcheck disable=SC3013 # every shell we support has -nt
  [ ! -e "$2" ] || [ "$1" -nt "$2" ]
}

__outkeep_prepare() {
  if [ -x "$1" ] && [ -f "$2/outkeep.cjs" ] && [ -r "$4" ] &&
    __outkeep_is_newer "$4" "$2" && __outkeep_is_newer "$4" "$5" && __outkeep_is_newer "$4" "$6"; then
    return 0
  fi
  # No exec: should Node abort, the notice of it is then the subshell's, and is not shown.
  (
    \unset NODE_OPTIONS NODE_EXTRA_CA_CERTS
    if [ -f "$2/outkeep.cjs" ]; then
      if [ -x "$1" ]; then
        "$1" "$2/outkeep.cjs" setup --refresh "$3" && exit 0
        exit 1
      fi
      \command node "$2/outkeep.cjs" setup --refresh "$3" && exit 0
    fi
    \command outkeep setup --refresh "$3" || exit 1
  ) </dev/null >/dev/null 2>&1 || { [ -x "$1" ] && [ -f "$2/outkeep.cjs" ]; } || return 1
  [ -r "$4" ]
}

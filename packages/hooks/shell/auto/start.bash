# shellcheck shell=bash disable=SC1001,SC1091,SC2154
# Always-on mode: an interactive shell on a terminal gives way to the proxy, which starts the shell again.
# This runs from the top of the rc file, with __outkeep_early set, and again as part of the snippet. There a shell
# that is already on the proxy's terminal loads the hooks.
# It does nothing for `bash -ic COMMAND`, or for `bash -i SCRIPT`, where $0 is a file other than bash.
if [[ $- == *i* && -z ${BASH_EXECUTION_STRING+set} && (! -f $0 || $0 -ef $BASH) && -t 0 && -t 1 && ${OUTKEEP_AUTO-} != 0 ]]; then
  # Outside Linux, /dev/fd/0 need not be the same file as the terminal that it stands for.
  if [[ -n ${__OUTKEEP_PROXY-} && (/dev/fd/0 -ef $__OUTKEEP_PROXY/tty || $(\command -p tty) -ef $__OUTKEEP_PROXY/tty) ]]; then
    [[ -n ${__outkeep_early-} ]] || \. "$__OUTKEEP_PROXY/hooks.bash"
  elif [[ -n ${__outkeep_refused-} || ! -f $__outkeep_dist/shell/auto/launch.sh ]]; then
    :
  elif ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 404)); then
    \echo 'outkeep: always-on mode is off: it needs bash 4.4 or later' >&2
    __outkeep_refused=1
  else
    __outkeep_launch=(/bin/sh "$__outkeep_dist/shell/auto/launch.sh" "$__outkeep_node")
    \shopt -q login_shell && __outkeep_login=--login || __outkeep_login=--
    if "${__outkeep_launch[@]}" "--check${__outkeep_early:+-early}" "$__outkeep_login" "$BASH"; then
      # A terminal's injected script is the outermost file being read. kitty's keeps its options in ksi_val meanwhile.
      __OUTKEEP_OUTERMOST=${BASH_SOURCE[*]: -1} __OUTKEEP_KITTY=${ksi_val-} \
        exec "${__outkeep_launch[@]}" "$__outkeep_login" "$BASH"
    elif (($? == 1)); then
      __outkeep_refused=1
    fi
  fi
fi

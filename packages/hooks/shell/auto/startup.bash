# shellcheck shell=bash disable=SC1001,SC1090,SC1091,SC2153,SC2154
# bash reads this in place of its start-up files, so it reads them as bash would.
if \shopt -q login_shell; then
  # A login shell reads no other file than its own, except $ENV in POSIX mode. This undoes that mode.
  \set +o posix
  \shopt -u inherit_errexit 2>/dev/null
  \unset ENV
  [[ -z ${__OUTKEEP_ENV-} ]] || \export ENV=${__OUTKEEP_ENV#=}
  \unset __OUTKEEP_ENV
  [[ ${HISTFILE-} != ~/.sh_history ]] || HISTFILE=~/.bash_history
  [[ ${MAILCHECK-} != 600 ]] || MAILCHECK=60
  [[ ! -r /etc/profile ]] || \. /etc/profile
  for __outkeep_file in ~/.bash_profile ~/.bash_login ~/.profile ''; do [[ ! -r $__outkeep_file ]] || break; done
else
  __outkeep_file=~/.bashrc
fi
# VS Code's script reads the user's files itself.
[[ ! -f $__OUTKEEP_PROXY/instead ]] || __outkeep_file=$__OUTKEEP_PROXY/instead
[[ ! -r $__outkeep_file ]] || \. "$__outkeep_file"
\. "$__OUTKEEP_PROXY/after"

# A start-up file may have turned always-on mode off after the proxy began. That then only passes bytes on.
if [[ ${OUTKEEP_AUTO-} != 0 || ! -f $__OUTKEEP_PROXY/automatic ]]; then
  \. "$__OUTKEEP_PROXY/hooks.bash"
elif [[ -n ${__outkeep_proxy-} ]]; then
  : >|"$__OUTKEEP_PROXY/paused"
else
  \unset __OUTKEEP_PROXY
fi

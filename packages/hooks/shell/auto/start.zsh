# Always-on mode: an interactive shell on a terminal gives way to the proxy, which starts the shell again.
# This runs from the top of the rc file, with __outkeep_early set, and again as part of the snippet. There a shell
# that is already on the proxy's terminal loads the hooks.
# powerlevel10k's instant prompt points stdin and stdout elsewhere until the first prompt, and keeps the real ones.
if [[ -o interactive && -z ${ZSH_EXECUTION_STRING+set}${ZSH_SCRIPT-} && ${OUTKEEP_AUTO-} != 0 &&
  -t ${__p9k_fd_0:-0} && -t ${__p9k_fd_1:-1} ]]; then
  if [[ -n ${__OUTKEEP_PROXY-} && $TTY -ef $__OUTKEEP_PROXY/tty ]]; then
    [[ -n ${__outkeep_early-} ]] || \builtin source "$__OUTKEEP_PROXY/hooks.zsh"
    # The rc file may have replaced the list of hooks, and so dropped the one that startup.zsh added.
    if ((${+functions[__outkeep_first_prompt]})); then
      precmd_functions=("${(@)precmd_functions:#__outkeep_first_prompt}" __outkeep_first_prompt)
    fi
  elif [[ -z ${__outkeep_refused-} && -f $__outkeep_dist/shell/auto/launch.sh ]]; then
    __outkeep_launch=(/bin/sh "$__outkeep_dist/shell/auto/launch.sh" "$__outkeep_node")
    [[ -o login ]] && __outkeep_login=--login || __outkeep_login=--
    if "${__outkeep_launch[@]}" "--check${__outkeep_early:+-early}" "$__outkeep_login" "${${ZSH_ARGZERO:-zsh}#-}"; then
      # This erases the instant prompt and gives the descriptors back. The next line is for a release without it.
      ((!${+functions[_p9k_instant_prompt_cleanup]})) || _p9k_instant_prompt_cleanup
      [[ -z ${__p9k_fd_1-} ]] || exec <&${__p9k_fd_0:-0} >&$__p9k_fd_1 2>&${__p9k_fd_2:-2}
      # VS Code injects its integration through a ZDOTDIR of its own, which it sets aside while it reads the user's.
      [[ ${VSCODE_INJECTION-} != 1 || ! -r ${VSCODE_ZDOTDIR:-/dev/null}/.zshrc ]] || \export ZDOTDIR=$VSCODE_ZDOTDIR
      exec "${__outkeep_launch[@]}" "$__outkeep_login" "${${ZSH_ARGZERO:-zsh}#-}"
    elif (($? == 1)); then
      __outkeep_refused=1
    fi
  fi
fi

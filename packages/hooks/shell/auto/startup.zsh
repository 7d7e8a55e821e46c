# zsh reads this as .zshenv. From here on it reads the user's own files, and at the first prompt the hooks.
\unset ZDOTDIR
[[ -z ${__OUTKEEP_ZDOTDIR-} ]] || \export ZDOTDIR=${__OUTKEEP_ZDOTDIR#=}
\unset __OUTKEEP_ZDOTDIR
[[ ! -r ${ZDOTDIR-$HOME}/.zshenv ]] || \builtin source "${ZDOTDIR-$HOME}/.zshenv"
[[ ! -f $__OUTKEEP_PROXY/before ]] || \builtin source "$__OUTKEEP_PROXY/before"

__outkeep_first_prompt() {
  precmd_functions=("${(@)precmd_functions:#__outkeep_first_prompt}")
  \unfunction __outkeep_first_prompt
  \builtin source "$__OUTKEEP_PROXY/after"
  # A start-up file may have turned always-on mode off after the proxy began. That then only passes bytes on.
  if [[ ${OUTKEEP_AUTO-} == 0 && -f $__OUTKEEP_PROXY/automatic ]]; then
    if [[ -n ${__outkeep_proxy-} ]]; then : >|"$__OUTKEEP_PROXY/paused"; else \unset __OUTKEEP_PROXY; fi
    return 0
  fi
  ((!${+functions[__outkeep_line_ended]})) || return 0
  \builtin source "$__OUTKEEP_PROXY/hooks.zsh"
  __outkeep_line_ended
}
\typeset -ga precmd_functions
precmd_functions+=(__outkeep_first_prompt)

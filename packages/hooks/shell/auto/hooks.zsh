# Always-on mode's hooks. They use builtins only.
# The inner braces of a hook take what xtrace prints, which a redirection of the function itself does not.

\typeset -g __outkeep_{turns,version,edited,started}

# A mark is a message to the proxy, written into the terminal's output. core's always-on/session.ts lists them.
__outkeep_mark() {
  \builtin print -rn -- $'\e]6973;'"$__outkeep_secret;${(pj:\037:)@}$__outkeep_secret"$'\a' 2>/dev/null >/dev/tty
}

# With HIST_REDUCE_BLANKS, preexec is given the line without its leading space.
__outkeep_line_edited() { {
  __outkeep_edited=$PREBUFFER$BUFFER
} 2>/dev/null }

__outkeep_line_started() { {
  \emulate -L zsh
  \unsetopt all_export
  __outkeep_started=${1:-$3}
  [[ $__outkeep_edited != [[:blank:]]* ]] || __outkeep_started=" $__outkeep_started"
  __outkeep_edited=''
  [[ ${precmd_functions[1]-} == __outkeep_line_ended ]] || __outkeep_arrange
  __outkeep_mark start told '' "$PWD" "$3" "$__outkeep_started"
} 2>/dev/null }

# Tells the proxy that a line has ended, and waits until it has dealt with it. Each such exchange is a numbered turn.
# The answer names the turn and the version of $CMDOUTPUT, where 0 means that there is none.
__outkeep_line_ended() { {
  local ended=$?
  \emulate -L zsh
  \unsetopt all_export
  local turn=${__outkeep_shell:-$OUTKEEP_TERMINAL}.$((++__outkeep_turns)) answered version
  __outkeep_tell_surroundings
  __outkeep_mark end "$turn" "$ended" "$OUTKEEP_TERMINAL" "$PWD" || return 0
  if [[ -p $__outkeep_proxy/answers ]]; then
    while IFS=' ' \builtin read -r -t 10 answered version && [[ $answered != "$turn" ]]; do :; done \
      2>/dev/null <>$__outkeep_proxy/answers
  fi
  [[ $answered == "$turn" ]] || version=0
  __outkeep_lead_with_pagers
  if [[ $version != "$__outkeep_version" ]]; then
    __outkeep_version=$version
    \unset CMDOUTPUT
    [[ $version == 0 ]] || \typeset -g CMDOUTPUT="$(<$__outkeep_proxy/output)"
  fi
  [[ ${precmd_functions[1]-} == __outkeep_line_ended && ${preexec_functions[-1]-} == __outkeep_line_started &&
    $PROMPT_EOL_MARK == *($__outkeep_secret|__outkeep_stop)* && ! -o hist_reduce_blanks ]] || __outkeep_arrange
} 2>/dev/null }

# What other hooks print, and what zsh prints after an unfinished line, must fall outside the marks.
__outkeep_arrange() {
  \emulate -L zsh
  \typeset -ga preexec_functions precmd_functions
  precmd_functions=(__outkeep_line_ended ${precmd_functions:#__outkeep_line_ended})
  preexec_functions=(${preexec_functions:#__outkeep_line_started} __outkeep_line_started)
  local stop=$'%{\e]6973;'"$__outkeep_secret;stop$__outkeep_secret"$'\a%}'
  # powerlevel10k drops its caches, the instant prompt too, when this text differs from the last terminal's.
  # It always sets PROMPT_SUBST, so a variable can stand for the secret.
  if ((${+functions[p10k]})); then
    \typeset -g __outkeep_stop=$stop
    stop='${__outkeep_stop}'
  fi
  [[ $PROMPT_EOL_MARK == "$stop"* ]] || \typeset -g PROMPT_EOL_MARK="$stop${PROMPT_EOL_MARK-%B%S%#%s%b}"
  if [[ -o zle && -o hist_reduce_blanks && ! -o hist_ignore_space ]] && ((!${+widgets[__outkeep_line_edited]})); then
    \autoload -Uz add-zle-hook-widget
    \zle -N __outkeep_line_edited
    add-zle-hook-widget line-finish __outkeep_line_edited
  fi
  return 0
}

__outkeep_arrange

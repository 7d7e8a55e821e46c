# zsh's hooks. zsh gives each hook the command's own $? and pipestatus.
# The inner braces of a hook take what xtrace prints, which a redirection of the function itself does not.

__outkeep_describe_line() {
  \printf '%s typed %s\n%s\n' "$1" "$2" "$__outkeep_typed"
}

__outkeep_preexec() { {
  \setopt local_options no_all_export
  __outkeep_line=$((${__outkeep_line:-0} + 1)) __outkeep_typed=${1:-${3-}} __outkeep_idle=''
  # An alias may hold the pipe. The third argument has aliases expanded.
  [[ $1 == *'|'* || ${3-} != *'|'* ]] || __outkeep_typed=$3
  # What the user keeps out of the history stays out of the record.
  [[ ! -o hist_ignore_space || $1 != ' '* ]] || __outkeep_typed=''
} 2>/dev/null }

__outkeep_precmd() { {
  \set -- "${(j: :)pipestatus[@]}"
  \setopt local_options no_all_export
  __outkeep_note prompt "$1"
  __outkeep_idle=1
} 2>/dev/null }

if [[ -o interactive ]]; then
  () {
    \emulate -L zsh
    \typeset -ga preexec_functions precmd_functions
    ((${preexec_functions[(Ie)__outkeep_preexec]})) || preexec_functions+=(__outkeep_preexec)
    ((${precmd_functions[(Ie)__outkeep_precmd]})) || precmd_functions+=(__outkeep_precmd)
  }
fi

# Completion. complete.cjs answers with a line that says "words", "files" or "command N", and then the words.

__outkeep_complete() {
  \local program name lines
  for program in catch res grab t outkeep; do
    name=__outkeep_as_$program
    [[ ${(P)name-} != "${words[1]:t}" ]] || break
  done
  lines=("${(@f)$(__outkeep_bin complete $program "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null)}")
  case $lines[1] in
    files) \compset -P '--[^=]#='; _files ;;
    command*) __outkeep_complete_after $((${lines[1]#* } + 1)) ;;
    *)
      lines=("${(@)${(@)lines[2,-1]//:/\\:}/$'\t'/:}")
      _describe -V -t values "$program" lines
      ;;
  esac
}

__outkeep_complete_after() {
  \shift $1 words
  ((CURRENT -= $1))
  _normal
}

# A wrapped command's alias starts with two words of ours.
__outkeep_complete_wrapped() {
  __outkeep_complete_after 2
}

# compinit may run after this snippet, so this is tried at each prompt until it has.
__outkeep_add_completion() { {
  \emulate -L zsh
  [[ -o interactive ]] || return 0
  precmd_functions=(${precmd_functions:#__outkeep_add_completion})
  if ((${+functions[compdef]})); then
    [[ -z ${__outkeep_defined-} ]] || \compdef __outkeep_complete ${=__outkeep_defined}
    \compdef __outkeep_complete_wrapped __outkeep_wrapped
  else
    precmd_functions+=(__outkeep_add_completion)
  fi
} 2>/dev/null }

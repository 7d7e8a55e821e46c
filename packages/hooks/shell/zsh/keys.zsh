# The opt-in keys and the global alias.

__outkeep_key_catch() {
  \emulate -L zsh -o extended_glob
  \local line=${BUFFER%%[[:space:]]#}
  [[ -z $line || $line == *"| ${__outkeep_as_catch:-catch}" ]] || BUFFER="$line | ${__outkeep_as_catch:-catch}"
  CURSOR=$#BUFFER
}

__outkeep_pick() {
  \emulate -L zsh
  \zle -I
  LBUFFER+=$(__outkeep_bin outkeep pick "$1" --quote zsh </dev/tty)
  \zle reset-prompt
}

__outkeep_key_pick() { __outkeep_pick --lines; }
__outkeep_key_words() { __outkeep_pick --words; }
__outkeep_key_paths() { __outkeep_pick --paths; }
__outkeep_key_urls() { __outkeep_pick --urls; }

# $1 is the action, such as "catch", and $2 the key.
__outkeep_bind() {
  [[ -o zle ]] || return 0
  \zle -N "outkeep-$1" "__outkeep_key_$1"
  \bindkey -M emacs "$2" "outkeep-$1"
  \bindkey -M viins "$2" "outkeep-$1"
}

__outkeep_global_alias() {
  \alias "$1" >/dev/null || \alias -g "$1=| ${__outkeep_as_catch:-catch}"
}

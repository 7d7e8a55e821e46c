# shellcheck shell=bash disable=SC1001,SC2154
# The opt-in keys.

# Types $1 at the cursor, whose place bash 4 counts in bytes.
__outkeep_insert() {
  ((__outkeep_bash >= 500)) || local LC_ALL=C
  READLINE_LINE=${READLINE_LINE:0:READLINE_POINT}$1${READLINE_LINE:READLINE_POINT}
  READLINE_POINT=$((READLINE_POINT + ${#1}))
}

__outkeep_key_catch() {
  local line=${READLINE_LINE%"${READLINE_LINE##*[![:space:]]}"} end="| ${__outkeep_as_catch:-catch}"
  [[ -z $line || $line == *"$end" ]] && line=$READLINE_LINE || line="$line $end"
  READLINE_LINE='' READLINE_POINT=0
  __outkeep_insert "$line"
}

__outkeep_pick() {
  local words
  words=$(__outkeep_bin outkeep pick "$1" --quote bash </dev/tty) || [[ -n $words ]] || return 0
  __outkeep_insert "$words"
}

__outkeep_key_pick() { __outkeep_pick --lines; }
__outkeep_key_words() { __outkeep_pick --words; }
__outkeep_key_paths() { __outkeep_pick --paths; }
__outkeep_key_urls() { __outkeep_pick --urls; }

# $1 is the action, such as "catch", and $2 the key. bash 3.2 has no READLINE_LINE, and so only a macro for catch.
__outkeep_bind() {
  [[ $- == *i* ]] && [[ -o emacs || -o vi ]] || return 0
  if ((__outkeep_bash >= 400)); then
    \bind -m emacs -x "\"$2\": __outkeep_key_$1"
    \bind -m vi-insert -x "\"$2\": __outkeep_key_$1"
  elif [[ $1 == catch ]]; then
    \bind -m emacs "\"$2\": \"\\C-e | ${__outkeep_as_catch:-catch}\""
  fi
}

# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Names the terminal "pPID-UNIQUE_BEGAN". BEGAN is the time at which the process began. `exec` keeps it, so a shell
# that replaces another keeps the name, and a later process with the same pid does not.

# Sets __outkeep_word to BEGAN, or to nothing where it cannot be told. It is the 22nd field of the file.
__outkeep_find_beginning() {
  \set -- __outkeep_answer
  IFS=' ' \read -r "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" \
    "$1" "$1" __outkeep_word "$1" <"/proc/$$/stat" ||
    __outkeep_word=$(LC_ALL=C TZ=UTC \command -p ps -o lstart= -p $$ | \command -p tr -cd 0-9) || __outkeep_word=''
}

# An interactive shell is a terminal of its own. A script shares that of its caller.
__outkeep_name_terminal() {
  case $-:${OUTKEEP_TERMINAL-} in
    *i*:* | *: | *:*[!A-Za-z0-9_-]*) ;;
    *) return 0 ;;
  esac
  if [ "${__outkeep_named-}" != "$$:${OUTKEEP_TERMINAL-}" ]; then
    __outkeep_find_beginning 2>/dev/null
    { IFS='' \read -r __outkeep_answer </proc/sys/kernel/random/uuid; } 2>/dev/null ||
      __outkeep_answer=$(\command -p date +%s)
    # These two must not outlast an `exec`, as they would under `set -a`.
    \set -- "$-"
    \set +a
    # This shell's own name, under which always-on mode counts its prompts. The first shell gives it to the terminal.
    __outkeep_shell=p$$-${__outkeep_answer##*-}_$__outkeep_word
    case ${__outkeep_word:+${OUTKEEP_TERMINAL-}} in
      "p$$-"*"_$__outkeep_word") ;;
      *) OUTKEEP_TERMINAL=$__outkeep_shell ;;
    esac
    __outkeep_named=$$:$OUTKEEP_TERMINAL
    case $1 in *a*) \set -a ;; esac
  fi
  \export OUTKEEP_TERMINAL
}

__outkeep_name_terminal

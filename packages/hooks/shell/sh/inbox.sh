# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Saves `cmd | catch` and `cmd | t N` without starting Node: dd and tee put the bytes in the store's inbox, from where
# the next Node process publishes them. docs/store.md describes the files.
#
#   __outkeep_inbox PROGRAM ARGS…
#
# PROGRAM is catch or t, and ARGS are all of its arguments. Call it in a process that may be replaced (a subshell or a
# script), just before `__outkeep_exec PROGRAM ARGS…`. If it can do the work, the process exits with the program's
# status. If it returns, always with 0, the caller takes the Node path. Then either no input has been read, or the
# exported __OUTKEEP_INBOX names the capture that Node is to go on with.
#
# It needs base.sh, limits.sh and inbox-checks.sh. Its own variables are named __outkeep_in_*, and end with the process.

# shellcheck disable=SC3044
__outkeep_inbox() {
  if [ -n "${ZSH_VERSION-}" ]; then
    \emulate -L zsh
    \setopt no_bg_nice no_monitor no_multios no_nomatch
    # This subshell's `exit` is not the end of the user's shell.
    \unset zshexit_functions
    \unset -f zshexit 2>/dev/null || :
  fi
  [ -z "${BASH_VERSION-}" ] || \shopt -u failglob nocasematch
  \set +ef
  [ -e /dev/fd/2 ] && __outkeep_inbox_may_save "$@" 2>/dev/null || return 0
  \umask 077
  # Past `ulimit -f`, a write must fail and not kill. zsh forgets this in a subshell, so those that write repeat it.
  \trap '' XFSZ
  __outkeep_in_entry=$__outkeep_store/inbox/$__outkeep_in_terminal.$__outkeep_in_key
  __outkeep_inbox_begin 2>/dev/null || return 0

  # A shell runs a trap at once only while it is in `wait`. `&` takes stdin away, so that goes by descriptor 3.
  for __outkeep_word in HUP INT TERM; do
    # shellcheck disable=SC2064
    \trap "__outkeep_inbox_on_signal $__outkeep_word 2>/dev/null" "$__outkeep_word"
  done
  { __outkeep_inbox_read <&3 | __outkeep_inbox_write "$1" & } 3<&0 4>&2 2>/dev/null
  \wait $! 2>/dev/null
  __outkeep_status=$?
  \trap - HUP INT TERM
  __outkeep_inbox_settle "$__outkeep_status" 2>/dev/null
}

# Makes the entry's files. Its note is written last, since a note that is whole makes it a capture.
__outkeep_inbox_begin() {
  \set -- "$__outkeep_here${__outkeep_in_slot:+/slots}" ''
  [ -d "$1" ] || \command -p mkdir -p "$1" || return 1
  # The prompt hook will write the line and its statuses into this file.
  [ -z "${__outkeep_line-}" ] || [ -z "${OUTKEEP_TERMINAL-}" ] || \set -- "$1" "inbox/lines/$__outkeep_in_key"
  [ ! -e "$__outkeep_in_entry.note" ] || return 1
  \true >>"$__outkeep_in_entry.note" && \true >>"$__outkeep_in_entry.out" &&
    { [ -z "$2" ] || \true >>"$__outkeep_store/$2"; } &&
    \printf 'pipe\n%s\n%s\n%s\n%s\n.\n' "$__outkeep_in_host" "$__outkeep_in_namespace" "$__outkeep_in_slot" "$PWD" \
      >>"$__outkeep_in_entry.note" &&
    \true >|"$__outkeep_here/newest" &&
    { [ -z "$2" ] || \printf '%s\n' "$__outkeep_line:${__outkeep_as:-catch} $2" >>"$__outkeep_here/pending"; } &&
    return 0
  \command -p rm -f "$__outkeep_in_entry.note" "$__outkeep_in_entry.out"
  return 1
}

# With bs=, dd passes each read on at once and never reads ahead. It stops after 256 reads, so at 2 MiB at most, and
# leaves the rest of the input for Node. Its log gets its pid, and then its counts.
__outkeep_inbox_read() {
  exec 2>>"$__outkeep_in_entry.log" 3<&- 4>&-
  \trap '' XFSZ
  __outkeep_find_pid
  \echo "$__outkeep_pid" >&2
  LC_ALL=C exec "$__outkeep_in_tools/dd" bs=8192 count=256
}

# Shows and saves what dd passes. tee goes on when one of its two outputs fails, and says which. That comes here by a
# pipe, since the disk may be full. The status is 0, or one of these:
#   10  stdout failed       11  the inbox failed       12  both did       over 128  a signal ended tee
#   255  unknown: zsh loses the status of a tee that was once stopped, as by Ctrl-Z
__outkeep_inbox_write() {
  { __outkeep_answer=$(\trap '' XFSZ && LC_ALL=C exec "$__outkeep_in_tee" -a "$__outkeep_in_entry.out" 2>&1 >&3); } 3>&1
  \set -- "$1" $?
  case $2:$__outkeep_answer in 0:* | 255:) return "$2" ;; esac
  if [ "$2" -gt 128 ] && [ "$2" != 255 ]; then
    __outkeep_inbox_stop_reading
    return "$2"
  fi
  case $__outkeep_answer in
    *'standard output'* | *'stdout: '* | *'write error'*) ;;
    *) return 11 ;;
  esac
  __outkeep_word=${__outkeep_answer#*standard output}
  __outkeep_word=${__outkeep_word%%
*}
  \printf '%s: %s\n' "$1" "${__outkeep_word##*: }" | \command -p tr '[:upper:]' '[:lower:]' >&4
  case $__outkeep_answer in *"$__outkeep_in_key.out"*) return 12 ;; *) return 10 ;; esac
}

# Ends dd, so that the command that feeds us sees its reader go. The pid is still dd's if its parent is still us.
__outkeep_inbox_stop_reading() {
  IFS='' \read -r __outkeep_word <"$__outkeep_in_entry.log" && __outkeep_read_stat "$__outkeep_word" &&
    [ "$__outkeep_stat_parent" = "$__outkeep_in_pid" ] && \kill -s PIPE "$__outkeep_stat_pid"
}

__outkeep_inbox_on_signal() {
  __outkeep_inbox_stop_reading
  __outkeep_inbox_end interrupted
  # Only a real death by the signal makes the calling shell leave a loop. An interactive zsh's subshell would survive it.
  \trap - "$1"
  exec /bin/sh -c "kill -s $1 \$\$"
}

# Sets __outkeep_answer to why dd stopped: "ended" at the end of the input, "more" at its count or at a failed read,
# and "lost" when it left no counts, and so may have been killed with bytes in hand.
__outkeep_inbox_read_log() {
  __outkeep_answer=lost __outkeep_found=ended
  while IFS='' \read -r __outkeep_word; do
    case $__outkeep_word in
      *' records in')
        # The line is "WHOLE+PARTIAL records in".
        __outkeep_answer=$__outkeep_found
        [ $((${__outkeep_word%% *})) -lt 256 ] || __outkeep_answer='more'
        ;;
      *'partial read'*) ;;
      *dd:*) __outkeep_found='more' ;;
    esac
  done <"$__outkeep_in_entry.log"
}

# True when the entry has as many bytes as dd says that it passed on.
__outkeep_inbox_has_all() {
  IFS='' \read -r __outkeep_word <"$__outkeep_in_entry.log" && \wait "$__outkeep_word"
  \command -p grep -q "^$(\command -p wc -c <"$__outkeep_in_entry.out") byte" "$__outkeep_in_entry.log"
}

# Exits if the capture is over, given the status $1 of __outkeep_inbox_write. Otherwise it tells Node how things stand.
__outkeep_inbox_settle() {
  if [ "$1" = 255 ] && __outkeep_inbox_has_all; then
    \set -- 0
  elif [ "$1" = 255 ]; then
    \export __OUTKEEP_INBOX="${__outkeep_in_entry##*/} lost"
    return
  elif [ "$1" -gt 128 ]; then
    __outkeep_inbox_end interrupted
    exit "$1"
  fi
  __outkeep_inbox_read_log
  # zsh has waited for the last stage alone, and dd closes its output before it prints its counts.
  if [ "$__outkeep_answer" = lost ] && IFS='' \read -r __outkeep_word <"$__outkeep_in_entry.log"; then
    \wait "$__outkeep_word"
    __outkeep_inbox_read_log
  fi
  case $1:$__outkeep_answer in
    0:ended) __outkeep_inbox_end complete && exit 0 ;;
    10:ended) __outkeep_inbox_end complete && exit 1 ;;
  esac
  case $1 in 10 | 12) __outkeep_answer="$__outkeep_answer unshown" ;; esac
  case $1 in 11 | 12) __outkeep_answer="$__outkeep_answer unsaved" ;; esac
  \export __OUTKEEP_INBOX="${__outkeep_in_entry##*/} $__outkeep_answer"
}

# Moves the slot, takes a place in the terminal's history, and writes the state $1. Node may publish the entry and
# remove its files as soon as that is there.
__outkeep_inbox_end() {
  for __outkeep_word in "$__outkeep_in_slot" last; do
    [ -z "$__outkeep_in_slot" ] ||
      \command -p ln -sf "../../../inbox/${__outkeep_in_entry##*/}.out" "$__outkeep_here/slots/$__outkeep_word" || return 1
  done
  __outkeep_found=''
  [ "$1" != complete ] || __outkeep_inbox_has_gap || __outkeep_inbox_has_rival || __outkeep_found=inbox/${__outkeep_in_entry##*/}
  # `newest` is emptied and written in two steps, since ext4 starts a write to disk when one descriptor does both.
  \printf '\n+%s' "$__outkeep_in_key" >>"$__outkeep_here/history" &&
    { [ ! -s "$__outkeep_here/newest" ] || \true >|"$__outkeep_here/newest"; } &&
    { [ -z "$__outkeep_found" ] || \echo "$__outkeep_found" >>"$__outkeep_here/newest"; } &&
    \echo "$1" >>"$__outkeep_in_entry.end"
}

# True when a Node recorder is at work in this terminal. If it were killed, its capture would be the newest, so bare
# res has to ask Node.
__outkeep_inbox_has_rival() {
  for __outkeep_word in "$__outkeep_store/running/"*; do
    [ -e "$__outkeep_word" ] || continue
    # The id ABCDEFGHIJ has its folder in captures/ABC/DE.
    \set -- "${__outkeep_word##*/}"
    \set -- "$1" "${1%?????}"
    IFS='' \read -r __outkeep_word <"$__outkeep_store/captures/${2%??}/${2#???}/$1/record.json" || return 0
    case $__outkeep_word in
      *'"inbox":"'*) ;;
      *"\"terminal\":\"$__outkeep_in_terminal\""*) return 0 ;;
    esac
  done
  return 1
}

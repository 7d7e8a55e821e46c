# shellcheck shell=sh disable=SC2016,SC2034,SC2064,SC2154
# Runs a command beside the recorder, as record.sh does for a snippet. But a program must also stand in for its
# command: `kill $!` reaches only us, and our parent sees only how we end. A sh handles signals only while it is in
# `wait`, so here the command and the recorder are both started with `&`.

__outkeep_passed_on='INT QUIT TERM HUP USR1 USR2 ALRM'

# True when this file can run the arguments. Otherwise Node reads them, and starts the command itself.
__outkeep_can_stand_in() {
  if [ "$__outkeep_program" = t ]; then __outkeep_count_t_options "$@"; else __outkeep_count_options "$@"; fi || return 1
  # Node refuses a bad name after grab's -v before the command runs, and with --ttl it may not run at all.
  [ "$__outkeep_variable" = grab ] && [ -z "$__outkeep_reuses" ] && ! __outkeep_may_detach &&
    __outkeep_find_spare_descriptor && __outkeep_can_start_node && __outkeep_can_restore_keys
}

# True when the user's config has the word "detach", and so may make that catch's default.
__outkeep_may_detach() {
  [ "$__outkeep_program" = catch ] || return 1
  case ${XDG_CONFIG_HOME-} in /*) set -- "$XDG_CONFIG_HOME" ;; *) set -- "${HOME-}/.config" ;; esac
  for __outkeep_file in "${OUTKEEP_CONFIG-}" "$1/outkeep/config.json" "$1/outkeep/config.yaml" "$1/outkeep/config.yml"; do
    if [ ! -f "$__outkeep_file" ] || [ ! -r "$__outkeep_file" ]; then continue; fi
    while IFS='' read -r __outkeep_word || [ -n "$__outkeep_word" ]; do
      case $__outkeep_word in *detach*) return 0 ;; esac
    done <"$__outkeep_file"
  done
  return 1
}

# `&` gives a command /dev/null to read, so our stdin must reach it under another number.
__outkeep_find_spare_descriptor() {
  [ -e /dev/fd/. ] || return 1
  for __outkeep_spare in 9 8 7 6 5 4 3; do [ -e "/dev/fd/$__outkeep_spare" ] || return 0; done
  return 1
}

# `&` also makes a command ignore Ctrl-C and Ctrl-\. GNU env undoes that, and must be told which of the two our caller
# had not ignored already. bash is left out, since it cannot tell a child's `exit 143` from a death by TERM.
__outkeep_can_restore_keys() {
  __outkeep_restores_keys=''
  [ -z "${BASH_VERSION-}" ] && __outkeep_find_ignored &&
    /usr/bin/env --default-signal=INT --version >/dev/null 2>&1 || return 1
  # In the mask's last hexadecimal digit, 2 is INT and 4 is QUIT.
  __outkeep_answer=0x${__outkeep_ignored#"${__outkeep_ignored%?}"}
  [ $((__outkeep_answer & 2)) != 0 ] || __outkeep_restores_keys=--default-signal=INT
  [ $((__outkeep_answer & 4)) != 0 ] || __outkeep_restores_keys="$__outkeep_restores_keys --default-signal=QUIT"
}

# A signal is passed on only if it was for this process alone. One for the whole process group, as Ctrl-C is, has
# reached the command already. It has then reached standby.sh too, which gets a moment to tell us so with SIGURG.
__outkeep_on_signal() {
  __outkeep_was_woken=1 __outkeep_received="$__outkeep_received $1 "
  [ -n "$__outkeep_command" ] || return 0
  [ -n "$__outkeep_group_had_it" ] || command -p sleep 0.1
  __outkeep_unsent="$__outkeep_unsent $1"
}

# Passes on what __outkeep_on_signal has noted, unless the standby has spoken meanwhile.
__outkeep_after_waking() {
  if [ -z "$__outkeep_group_had_it" ] && [ -n "$__outkeep_command" ]; then
    for __outkeep_word in $__outkeep_unsent; do kill -s "$__outkeep_word" "$__outkeep_command" 2>/dev/null; done
  fi
  [ -z "$__outkeep_unsent" ] || __outkeep_group_had_it=''
  __outkeep_unsent=''
  # The command alone would be gone by now. This tells the recorder not to wait for a reader that has stalled.
  [ -z "$__outkeep_command$__outkeep_has_told" ] || return 0
  case $__outkeep_received in
    *INT* | *TERM* | *HUP*) __outkeep_has_told=1 && kill -s TERM "$__outkeep_recorder" 2>/dev/null ;;
  esac
}

# Sets __outkeep_signal to the signal that ended the command, from its status $1. `exit 143` gives the status that
# TERM does, and only the list of jobs tells them apart.
__outkeep_find_signal() {
  __outkeep_signal=''
  [ "$1" -gt 128 ] && __outkeep_word=$(kill -l "$1" 2>/dev/null) || return 0
  case $__outkeep_word in
    INT | HUP | TERM | KILL | PIPE | USR1 | USR2 | ALRM) ;;
    # The rest stop a process, or would leave a core file in place of the command's.
    *) return 0 ;;
  esac
  __outkeep_signal=$__outkeep_word
  case $__outkeep_ending in *Done*) __outkeep_signal='' ;; esac
}

# dash forgets a job at its next fork, so this must come first after the wait.
__outkeep_read_ending() {
  __outkeep_ending=''
  [ "$__outkeep_status" -gt 128 ] || return 0
  jobs %1 >"$__outkeep_fifo.ending" && read -r __outkeep_ending <"$__outkeep_fifo.ending"
  command -p rm -f "$__outkeep_fifo.ending"
} 2>/dev/null

__outkeep_start_command() {
  eval "exec <&$__outkeep_spare $__outkeep_spare<&-"
  unset __OUTKEEP_LINE __OUTKEEP_STATUS
  __outkeep_run_on_fifos "$@"
}

__outkeep_start_recorder() {
  export __OUTKEEP_FRONT=$$
  # Only the user's command needs the environment exact, and that takes a program's start to find out.
  [ -z "$PWD" ] || __outkeep_mends=--
  # grab's recorder copies the output to descriptor 5, for a variable that a program cannot set.
  exec <&7 7<&- 8>&- 5>/dev/null
  __outkeep_consume "$@"
}

__outkeep_stand_in() {
  __outkeep_shown='' __outkeep_env_options=$__outkeep_restores_keys
  __outkeep_find_descriptors
  __outkeep_make_fifos status ||
    __outkeep_exec_unsaved "cannot write in $__outkeep_tmp or in the store" "$__outkeep_program" "$@"
  eval "exec $__outkeep_lent_descriptors"
  __outkeep_load sh/wait

  __outkeep_command='' __outkeep_received='' __outkeep_unsent='' __outkeep_group_had_it='' __outkeep_has_told=''
  eval "{ __outkeep_start_command \"\$@\" & } $__outkeep_spare<&0"
  __outkeep_command=$!
  # The recorder reads the command's status from us. The command has its descriptors now, so these numbers are free.
  exec 8<>"$__outkeep_fifo.status"
  exec 7<"$__outkeep_fifo.status"
  # The traps come first, since whoever has seen output may send a signal.
  for __outkeep_word in $__outkeep_passed_on; do trap "__outkeep_on_signal $__outkeep_word" "$__outkeep_word"; done
  trap '__outkeep_was_woken=1 __outkeep_group_had_it=1' URG
  __outkeep_start_recorder "$@" &
  __outkeep_recorder=$!
  # A writer to our stdin must see its reader go when the command closes it.
  exec 7<&- </dev/null
  command -p rm -f "$__outkeep_fifo.status"

  __outkeep_wait "$__outkeep_command"
  __outkeep_command='' __outkeep_own_status=$__outkeep_status
  __outkeep_read_ending
  echo "$__outkeep_own_status" >&8
  __outkeep_wait "$__outkeep_recorder"
  [ -z "$__outkeep_is_bin" ] || __outkeep_mention_snippet

  # The recorder ends with the command's status, or with 1 when the output could not be shown. A signal that has
  # ended or interrupted the recorder is not the command's.
  [ "$__outkeep_status" -le 128 ] || __outkeep_status=$__outkeep_own_status
  __outkeep_find_signal "$__outkeep_status"
  if [ -n "$__outkeep_signal" ]; then
    [ "$__outkeep_signal" = KILL ] || trap - "$__outkeep_signal"
    kill -s "$__outkeep_signal" $$
  fi
  exit "$__outkeep_status"
}

# Tells a person at a terminal what the snippet would add. A snippet names its terminal "pPID-…".
__outkeep_mention_snippet() {
  case $__outkeep_program:${OUTKEEP_TERMINAL-} in
    catch:* | *:p[0-9]*-*) return 0 ;;
    grab:*) set -- 'to set $grab' ;;
    *) set -- 'res prints this output; for $T1 to $T9' ;;
  esac
  [ ! -t 1 ] || [ ! -t 2 ] || printf '%s: %s, your shell needs the snippet: run "outkeep setup"\n' "$__outkeep_program" "$1" >&2
}

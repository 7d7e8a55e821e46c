# shellcheck shell=sh disable=SC1091,SC2034,SC2154,SC2317
# Starts the recorder, and does its most needed work if it fails to start: the command is running by then, and its
# output and status must still arrive.
#
#   standby.sh NODE RECORDER PROGRAM FIFO ARGS…
#
# The command writes to FIFO.1 and FIFO.2, and its status comes on stdin. For grab, stdout is also copied to 5.
# Our stderr comes as 7, so that what a starting sh says of a deleted folder is not shown.

set +aeu
exec 2>&7 7>&-
# In a folder that has been deleted dash empties PWD, by which alone the recorder can name that folder.
[ -n "$PWD" ] || PWD=$(tr '\0' '\n' <"/proc/$$/environ" | sed -n 's/^PWD=//p') 2>/dev/null
[ -n "$PWD" ] || unset PWD
. "${0%/*}/sh/wait.sh"
program=$3 fifo=$4 has_taken_over='' was_interrupted='' was_terminated=''

# The front asks whether a signal that it got was for the whole process group.
on_signal() {
  __outkeep_was_woken=1
  [ "${__OUTKEEP_FRONT-}" != "$PPID" ] || kill -s URG "$PPID" 2>/dev/null
}

# A TERM would end a recorder that is still starting, so it is held back until then.
__outkeep_after_waking() {
  if [ -n "$was_terminated" ] && [ -n "$has_taken_over" ]; then
    was_terminated=''
    kill -s TERM "$recorder" 2>/dev/null
  fi
}

pass_output_on() {
  printf '%s: output not saved: the recorder ended as it started, with status %s\n' "$program" "$__outkeep_status" >&2
  PATH=/usr/bin:/bin:$PATH
  if [ "$program" = grab ]; then tee /dev/fd/5 <&3 3<&- 4<&- & else cat <&3 3<&- 4<&- & fi
  cat <&4 >&2 3<&- 4<&- &
  exec 3<&- 4<&-
  trap '' INT QUIT TERM HUP
  rm -f "$fifo.1" "$fifo.2" "$fifo.copy"
  __outkeep_status=1
  while read -r line; do
    case $line in [0-9]*) __outkeep_status=$line && break ;; esac
  done
  wait
}

exec 3<"$fifo.1" 4<"$fifo.2" 6<&0
trap on_signal QUIT HUP USR1 USR2 ALRM
trap 'was_interrupted=1; on_signal' INT
trap 'was_terminated=1; on_signal' TERM
# The recorder sends this once it runs. We must then let go of the FIFOs, or the command would get no SIGPIPE when
# the recorder closes them.
trap '__outkeep_was_woken=1 has_taken_over=1; exec 3<&- 4<&-' URG

# bash loses the status of a child that ends just as a trapped signal comes. So the recorder also writes its status into
# this file, whose name it removes.
status_copy=''
[ -z "${BASH_VERSION-}" ] || { command exec 8<>"$fifo.copy" && status_copy=$fifo.copy; } 2>/dev/null

__OUTKEEP_STANDBY=$$ __OUTKEEP_STATUS_COPY=$status_copy "$@" <&6 6<&- 3<&3 4<&4 &
recorder=$!
exec 6<&-
__outkeep_wait "$recorder"
[ -n "$has_taken_over" ] || pass_output_on
if [ -n "$status_copy" ] && read -r line <&8; then __outkeep_status=$line; fi

# Only a death by SIGINT makes a shell leave a loop.
if [ -n "$was_interrupted" ] && [ "$__outkeep_status" = 130 ]; then
  trap - INT
  kill -s INT $$
fi
exit "$__outkeep_status"

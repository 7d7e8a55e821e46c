# shellcheck shell=sh disable=SC2034,SC2154
# grab for fish and tcsh. A program cannot set its caller's variable, so the name and the value wait in a file, under
# the calling shell's pid, until that shell runs the front again as `take`.

# Arguments: SHELL_PID ARGS… An interactive shell calls us as grab-typed, and there a pipe into grab is read.
__outkeep_grab_for() {
  __outkeep_load_node
  __outkeep_load sh/jobs sh/labels sh/options sh/record sh/reuse sh/grab sh/res
  __outkeep_owner=$1 __outkeep_piped='' __outkeep_interrupted=''
  shift
  [ "$__outkeep_program" = grab ] || __outkeep_find_input
  trap '__outkeep_interrupted=1' INT
  # A job that was stopped could not set the variable, so Ctrl-Z is ignored, as it is inside $(…).
  trap '' TSTP
  __outkeep_fetch "$@"
  __outkeep_status=$?
  # Only a death by SIGINT makes the calling shell leave a loop.
  if [ -n "$__outkeep_interrupted" ] && [ "$__outkeep_status" = 130 ]; then
    trap - INT
    kill -s INT $$
  fi
  if [ -n "$__outkeep_variable" ]; then
    __outkeep_leave_value "$__outkeep_owner"
    [ -z "$__outkeep_piped" ] || [ "$PPID" = "$__outkeep_owner" ] || __outkeep_cannot_set
  fi
  exit "$__outkeep_status"
}

# Prints and removes what was left for the shell whose pid is $1.
__outkeep_hand_value() {
  __outkeep_load sh/record
  __outkeep_find_folder && [ -f "$__outkeep_folder/value.$1" ] || exit 0
  exec <"$__outkeep_folder/value.$1"
  command -p rm -f "$__outkeep_folder/value.$1"
  PATH=/usr/bin:/bin:$PATH exec cat
}

# shellcheck shell=sh disable=SC1001,SC2016,SC2034,SC2154
# The part of grab that gets the value: from a command, a pipe or the newest capture.

# Sets __outkeep_piped when grab is fed by a pipe or a file in sight of a person. Call it only in an interactive shell.
__outkeep_find_input() {
  if { [ -t 1 ] || [ -t 2 ]; } && { [ -p /dev/fd/0 ] || [ -S /dev/fd/0 ] || [ -f /dev/fd/0 ]; }; then __outkeep_piped=1; fi
}

# `cmd | grab`: the bin shows and saves stdin, and copies it to descriptor 5.
__outkeep_read_pipe() {
  __outkeep_as=${__outkeep_as_grab:-grab} __outkeep_caller=''
  \export __OUTKEEP_PIPED=1
  __outkeep_exec grab "$@" 5>&1 >&"$__outkeep_shown"
}

# Leaves the variable's name and its value in a file, for the shell whose pid is $1.
__outkeep_leave_value() {
  __outkeep_find_folder && (\umask 077 && \printf '%s\n%s' "$__outkeep_variable" "$__outkeep_value" >|"$__outkeep_folder/value.$1")
}

__outkeep_cannot_set() {
  \printf 'grab: $%s is not set, since this stage of the pipeline is a subshell; on its own line, "%s" loads it\n' \
    "$__outkeep_variable" "grab -v $__outkeep_variable" >&2
}

# Runs grab's command, or with none loads the newest capture, into __outkeep_value. __outkeep_variable is empty
# when there is nothing to set.
__outkeep_fetch() {
  __outkeep_program=grab
  __outkeep_count_options "$@" || :
  [ "$__outkeep_form" != no-command ] || [ -z "${__outkeep_piped-}" ] || __outkeep_form=piped
  case $__outkeep_form:$__outkeep_variable in
    # Node refuses a bad name, or answers --help.
    other:* | *:[0-9]* | *:*[!A-Za-z0-9_]*)
      __outkeep_variable=''
      __outkeep_bin grab "$@"
      ;;
    no-command:*) __outkeep_value=$(__outkeep_print) ;;
    terminal:*)
      __outkeep_bin grab "$@" && __outkeep_status=0 || __outkeep_status=$?
      __outkeep_value=$(__outkeep_print) || :
      return "$__outkeep_status"
      ;;
    *)
      __outkeep_find_descriptors "$@"
      # The command's own stdout is parked on a descriptor that the user is not using.
      for __outkeep_shown in 9 8 7 6; do
        { \true >&"$__outkeep_shown" || \true <&"$__outkeep_shown"; } 2>/dev/null || break
      done
      if [ "$__outkeep_form" = piped ]; then __outkeep_word=read_pipe; else __outkeep_word=record; fi
      \eval "{ __outkeep_value=\$(__outkeep_$__outkeep_word \"\$@\"); } $__outkeep_lent_descriptors $__outkeep_shown>&1"
      ;;
  esac
}

# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# The public commands and the slots' variables.

__outkeep_catch() {
  __outkeep_program=catch __outkeep_shown='' __outkeep_as=${__outkeep_as_catch-}
  if __outkeep_count_options "$@" && [ -z "$__outkeep_detach" ]; then
    __outkeep_record_job "$@"
  else
    __outkeep_bin catch "$@"
  fi
}

__outkeep_t() {
  __outkeep_name_slots
  __outkeep_program=t __outkeep_shown='' __outkeep_as=${__outkeep_as_t-}
  if __outkeep_count_t_options "$@"; then
    __outkeep_record_job "$@"
  else
    __outkeep_bin t "$@"
  fi
}

__outkeep_res() {
  __outkeep_flush
  __outkeep_print "$@"
}

__outkeep_grab() {
  __outkeep_before=$?
  __outkeep_find_caller
  __outkeep_fetch_here "$@" && __outkeep_status=0 || __outkeep_status=$?
  [ -z "$__outkeep_variable" ] || \eval "$__outkeep_variable=\$__outkeep_value"
  __outkeep_value=''
  return "$__outkeep_status"
}

__outkeep_outkeep() {
  __outkeep_flush
  if __outkeep_find_newer "$@"; then
    __OUTKEEP_LOADED=$(\printf %s "$__outkeep_loaded" && __outkeep_clashes) "$__outkeep_script" "$@"
  else
    __outkeep_bin outkeep "$@"
  fi
}

# Gives program $1 the name $2, unless the user has an alias or function of that name.
__outkeep_define() {
  \eval "__outkeep_as_$1=$2"
  __outkeep_is_in_shell "$2" && return
  \eval "$2() { __outkeep_$1 \"\$@\"; }"
  __outkeep_defined="${__outkeep_defined-} $2 "
}

# Prints NAME.PROGRAM for each of our programs whose name now means something else.
__outkeep_clashes() {
  for __outkeep_program in catch res grab t outkeep; do
    \eval "__outkeep_word=\${__outkeep_as_$__outkeep_program-}"
    [ -n "$__outkeep_word" ] || continue
    # dash and ash cannot show a function, so there only the names that were free at load count.
    # shellcheck disable=SC3044
    __outkeep_answer=$(\typeset -f "$__outkeep_word" 2>/dev/null) ||
      case ${__outkeep_defined-} in *" $__outkeep_word "*) __outkeep_answer=__outkeep_ ;; esac
    case $__outkeep_answer in *__outkeep_*) __outkeep_is_alias "$__outkeep_word" || continue ;; esac
    \printf ' %s.%s' "$__outkeep_word" "$__outkeep_program"
  done
}

# The paths are links that the store moves, so they also follow a t that ran inside a pipeline.
__outkeep_name_slots() {
  __outkeep_locate
  for __outkeep_word in 1:1 2:2 3:3 4:4 5:5 6:6 7:7 8:8 9:9 N:last; do
    \eval "case \${T${__outkeep_word%:*}-} in
      '' | */slots/${__outkeep_word#*:}) T${__outkeep_word%:*}=\$__outkeep_here/slots/${__outkeep_word#*:} ;;
    esac"
  done
}

__outkeep_name_slots

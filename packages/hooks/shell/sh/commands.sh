# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# The public commands and the slots' variables.

__outkeep_catch() {
  __outkeep_program=catch __outkeep_shown='' __outkeep_as=${__outkeep_as_catch-}
  __outkeep_label_own "$__outkeep_as" "$@"
  if __outkeep_count_options "$@" && [ -z "$__outkeep_detach" ]; then
    __outkeep_record_job "$@"
  else
    __outkeep_bin catch "$@"
  fi
}

__outkeep_t() {
  __outkeep_name_slots
  __outkeep_program=t __outkeep_shown='' __outkeep_as=${__outkeep_as_t-}
  __outkeep_label_own "$__outkeep_as" "$@"
  if __outkeep_count_t_options "$@"; then
    __outkeep_record_job "$@"
  else
    __outkeep_bin t "$@"
  fi
}

__outkeep_res() {
  __outkeep_flush
  __outkeep_label=''
  __outkeep_print "$@"
}

__outkeep_grab() {
  __outkeep_before=$?
  __outkeep_label='' __outkeep_piped=''
  case $-:${ZSH_EXECUTION_STRING-} in *c*:* | *:?*) ;; *i*) __outkeep_find_input ;; esac
  __outkeep_find_caller
  __outkeep_fetch_here "$@" && __outkeep_status=0 || __outkeep_status=$?
  if [ -n "$__outkeep_variable" ]; then
    __outkeep_assign
    [ -z "$__outkeep_piped" ] || __outkeep_pass_up
  fi
  __outkeep_value=''
  return "$__outkeep_status"
}

# Linux starts no program while one exported variable is over 128 KiB, so such a value is kept from the environment.
__outkeep_assign() {
  \eval "$__outkeep_variable=\$__outkeep_value"
  # A character has at most four bytes.
  [ "${#__outkeep_value}" -gt 32000 ] && [ "$(LC_ALL=C && \echo "${#__outkeep_value}")" -gt 130000 ] || return 0
  __outkeep_value=''
  case $(\export -p) in *" $__outkeep_variable="*) ;; *) return 0 ;; esac
  __outkeep_unexport "$__outkeep_variable"
  \printf 'grab: $%s is set but not exported, since no program could start with so large a variable\n' \
    "$__outkeep_variable" >&2
}

# Most shells run `cmd | grab` in a subshell. bash's prompt hook then takes the value from a file.
# shellcheck disable=SC2015,SC3028
__outkeep_pass_up() {
  [ -n "$__outkeep_caller" ] || [ "${ZSH_SUBSHELL:-${BASH_SUBSHELL:-0}}" != 0 ] || return 0
  \eval "__outkeep_value=\$$__outkeep_variable"
  [ -n "${__outkeep_hook-}" ] && __outkeep_leave_value "${__outkeep_shell:-$$}" || __outkeep_cannot_set
}

# Called by bash at each prompt, with builtins only. The file is emptied, since removing it would take a program.
# shellcheck disable=SC2015,SC3045,SC3067
__outkeep_before_prompt() {
  __outkeep_label=''
  __outkeep_return_name || :
  __outkeep_locate
  __outkeep_locate_tmp
  for __outkeep_found in "$__outkeep_tmp" "$__outkeep_store/tmp"; do
    __outkeep_found=$__outkeep_found/value.${__outkeep_shell:-$$}
    [ -s "$__outkeep_found" ] && [ -O "$__outkeep_found" ] && [ -O "${__outkeep_found%/*}" ] || continue
    { IFS='' \read -r __outkeep_variable && IFS='' \read -r -d '' __outkeep_value || :; } <"$__outkeep_found"
    \true >|"$__outkeep_found"
    case $__outkeep_variable in '' | [0-9]* | *[!A-Za-z0-9_]*) ;; *) __outkeep_assign ;; esac
    __outkeep_value=''
  done
  __outkeep_tidy
}

# Labels the job of one of our commands, if it was reached under its own name $1, which is then surely our function.
# A plain sh never calls that name.
# shellcheck disable=SC2016
__outkeep_label_own() {
  __outkeep_return_name || :
  __outkeep_label='' __outkeep_word=$1
  [ -z "${__outkeep_bash-}" ] || \eval '__outkeep_word=${FUNCNAME[2]-}'
  [ -z "${ZSH_VERSION-}" ] || \eval '__outkeep_word=${funcstack[@]:3:1}'
  [ "$__outkeep_word" != "$1" ] || __outkeep_label_job "$@"
}

__outkeep_outkeep() {
  __outkeep_flush
  if __outkeep_find_newer "$@"; then
    __OUTKEEP_LOADED=$(\printf %s "$__outkeep_loaded" && __outkeep_clashes) "$__outkeep_script" "$@"
  else
    __outkeep_label=''
    [ "${1-}" != log ] || __outkeep_label_own "${__outkeep_as_outkeep-}" "$@"
    __outkeep_bin outkeep "$@"
  fi
}

# Gives program $1 the name $2, unless the user has an alias or function of that name.
__outkeep_define() {
  \eval "__outkeep_as_$1=$2"
  __outkeep_is_in_shell "$2" && return
  \eval "$2() { \"\${__outkeep_stage:-__outkeep_$1}\" \"\$@\"; __outkeep_tidy; }"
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
  \set -- "$-"
  \set +a
  for __outkeep_word in 1:1 2:2 3:3 4:4 5:5 6:6 7:7 8:8 9:9 N:last; do
    \eval "case \${T${__outkeep_word%:*}-} in
      '' | */slots/${__outkeep_word#*:}) T${__outkeep_word%:*}=\$__outkeep_here/slots/${__outkeep_word#*:} ;;
    esac"
  done
  case $1 in *a*) \set -a ;; esac
}

__outkeep_tidied=''
__outkeep_name_slots

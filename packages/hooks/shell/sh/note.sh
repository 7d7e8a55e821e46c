# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# For bash and zsh: gives a `cmd | catch` record its command line and statuses, with builtins only. Each of the two
# has its own __outkeep_describe_line, which prints the note.

# $1 is the moment, "prompt" or "res", and $2 the statuses of the pipeline before it.
__outkeep_note() {
  [ -n "${__outkeep_line-}" ] || return 0
  __outkeep_locate
  [ -s "$__outkeep_here/pending" ] || return 0
  ! __outkeep_means_stopped "${2##* }" || \set -- "$1" ''
  # Each line of `pending` is "LINE:NAME PLACE": the number of the typed line, the name that catch was typed as, and
  # the capture's folder or, for one that began in the inbox, the note's own file. A note is written one turn late,
  # since only then is it known whether its capture was the line's last.
  __outkeep_found=''
  while IFS=' ' \read -r __outkeep_word __outkeep_answer; do
    [ "${__outkeep_word%%:*}" = "$__outkeep_line" ] || continue
    __outkeep_write_note "$1" earlier "$2"
    __outkeep_found=$__outkeep_store/$__outkeep_answer/shell __outkeep_program=${__outkeep_word#*:}
    case $__outkeep_answer in inbox/*) __outkeep_found=${__outkeep_found%/shell} ;; esac
  done <"$__outkeep_here/pending"
  __outkeep_write_note "$1" last "$2"
  [ "$1" = res ] || \true >|"$__outkeep_here/pending" || :
} 2>/dev/null

# True for the status of a job that was stopped, and so has no real statuses yet. That is 128 plus the number of STOP,
# TSTP, TTIN or TTOU, which lie between 17 and 22 on every system.
__outkeep_means_stopped() {
  [ "${1:-0}" -ge $((128 + 17)) ] && [ "$1" -le $((128 + 22)) ]
}

# Writes into the file __outkeep_found, unless `res` has done so earlier in the line. $2 is "earlier" or "last".
__outkeep_write_note() {
  if [ -f "$__outkeep_found" ] && [ ! -s "$__outkeep_found" ]; then
    __outkeep_describe_line "$1" "$2 $__outkeep_program $3" >>"$__outkeep_found" || :
  fi
}

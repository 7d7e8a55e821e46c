# shellcheck shell=sh disable=SC1001,SC2034,SC2094,SC2154,SC3013,SC3067
# Decides, with builtins alone, whether inbox.sh may save a pipe. Each check fails when in doubt, and Node then does
# the work. The facts come from Linux's /proc. Every sh that we support has the tests -ef and -O.

# Sets __outkeep_stat_* from the file /proc/$1/stat. A program's name with a space in it would shift the fields.
__outkeep_read_stat() {
  \set -- "/proc/$1/stat" __outkeep_word
  IFS=' ' \read -r __outkeep_stat_pid __outkeep_answer "$2" __outkeep_stat_parent "$2" __outkeep_stat_session \
    __outkeep_stat_tty "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" __outkeep_stat_began \
    "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" "$2" __outkeep_stat_ignored "$2" <"$1" || return 1
  case $__outkeep_answer in *')') ;; *) return 1 ;; esac
}

# Learns what tells this process from every other, so that a reader of the store can see whether it was killed.
__outkeep_inbox_identify() {
  __outkeep_read_stat self && IFS='' \read -r __outkeep_in_host </proc/sys/kernel/hostname &&
    IFS=- \read -r __outkeep_in_boot __outkeep_word </proc/sys/kernel/random/boot_id || return 1
  __outkeep_in_pid=$__outkeep_stat_pid __outkeep_in_key=$__outkeep_stat_pid-$__outkeep_in_boot-$__outkeep_stat_began
  __outkeep_read_fdinfo ino 3 3</proc/self/ns/pid && __outkeep_in_namespace=$__outkeep_word || return 1
  # Where SIGPIPE (13, so bit 12) is ignored, tee would read on after its reader has left.
  [ $((__outkeep_stat_ignored >> 12 & 1)) = 0 ]
}

# Sets __outkeep_in_terminal to the name that the store's currentTerminal() would give.
__outkeep_inbox_find_terminal() {
  __outkeep_in_terminal=${OUTKEEP_TERMINAL-}
  if [ -z "$__outkeep_in_terminal" ]; then
    __outkeep_in_terminal=none-$__outkeep_in_host
    if [ "$__outkeep_stat_tty" != 0 ]; then
      __outkeep_read_stat "$__outkeep_stat_session" || return 1
      __outkeep_in_terminal=p$__outkeep_stat_pid-$__outkeep_in_boot-$__outkeep_stat_began-$__outkeep_in_host
    fi
    case $__outkeep_in_host in *%*) return 1 ;; esac
    while [ "${__outkeep_in_terminal#*.}" != "$__outkeep_in_terminal" ]; do
      __outkeep_in_terminal=${__outkeep_in_terminal%%.*}%2e${__outkeep_in_terminal#*.}
    done
  fi
  case $__outkeep_in_terminal in *[!A-Za-z0-9_%-]*) return 1 ;; esac
  __outkeep_here=$__outkeep_store/terminals/$__outkeep_in_terminal
  [ "${#__outkeep_in_terminal}" -le 120 ]
}

# True when the store is ours and of format 1, and Node has opened its inbox.
__outkeep_inbox_is_open() {
  [ -f "$__outkeep_store/inbox/open" ] && [ -O "$__outkeep_store" ] && [ -w "$__outkeep_store/captures" ] &&
    IFS='' \read -r __outkeep_word <"$__outkeep_store/format" && [ "$__outkeep_word" = 1 ] || return 1
  # At most 64 captures wait, of four files each. The next goes through Node, which publishes them all.
  \set -- "$__outkeep_store/inbox/"*
  [ $# -lt $((64 * 4)) ] && [ -e "$1" ]
}

# True when the store says that this terminal's latest output, or that of our slot, was not saved.
__outkeep_inbox_has_gap() {
  for __outkeep_word in "$__outkeep_store/gaps" "$__outkeep_tmp"; do
    __outkeep_word=$__outkeep_word/gap.$__outkeep_in_terminal
    [ ! -L "$__outkeep_word" ] && [ ! -L "$__outkeep_word@$__outkeep_in_slot" ] || return 0
  done
  return 1
}

# True when there is an .outkeeprc in this folder or above it, or a folder on the way cannot be searched.
__outkeep_has_project_config() {
  \set -- .
  while [ ! -e "$1/.outkeeprc" ] && [ -d "$1/.." ]; do
    [ ! "$1" -ef "$1/.." ] || return 1
    \set -- "$1/.."
  done
}

# True when the user has no config, or one that Node has found to change nothing for a small pipe. Node keeps a copy of
# such a file, after a line with its path.
__outkeep_config_is_harmless() {
  __outkeep_found=${OUTKEEP_CONFIG-}
  if [ -z "$__outkeep_found" ]; then
    case ${XDG_CONFIG_HOME-} in /*) \set -- "$XDG_CONFIG_HOME" ;; *) \set -- "${HOME-}/.config" ;; esac
    [ "$1" != /.config ] || return 1
    for __outkeep_word in "$1/outkeep/config.json" "$1/outkeep/config.yaml" "$1/outkeep/config.yml"; do
      [ -e "$__outkeep_word" ] || continue
      [ -z "$__outkeep_found" ] || return 1
      __outkeep_found=$__outkeep_word
    done
    [ -n "$__outkeep_found" ] || return 0
  fi
  \set -- "$__outkeep_found" "$__outkeep_tmp/harmless-config"
  [ -f "$1" ] && [ -f "$2" ] && [ -O "$2" ] && [ -O "$__outkeep_tmp" ] && __outkeep_matches_copy "$1" 3<"$1" 4<"$2"
}

__outkeep_matches_copy() {
  IFS='' \read -r __outkeep_word <&4 && [ "$__outkeep_word" = "$1" ] || return 1
  while IFS='' \read -r __outkeep_word <&3; do
    IFS='' \read -r __outkeep_answer <&4 && [ "$__outkeep_word" = "$__outkeep_answer" ] || return 1
  done
  # What is left is a last line without a newline, or nothing.
  ! IFS='' \read -r __outkeep_answer <&4 && [ "$__outkeep_word" = "$__outkeep_answer" ]
}

# True when the system's dd and tee can be trusted with our stdin and stdout. Sets __outkeep_in_tools to their folder.
__outkeep_inbox_can_copy() {
  { [ -p /dev/fd/0 ] || [ -S /dev/fd/0 ] || [ -f /dev/fd/0 ]; } && [ -e /dev/fd/1 ] || return 1
  __outkeep_stdout_blocks || return 1
  __outkeep_in_tools=/usr/bin
  [ -x /usr/bin/dd ] || __outkeep_in_tools=/bin
  __outkeep_in_tee=/usr/bin/tee
  [ -x /usr/bin/tee ] || __outkeep_in_tee=/bin/tee
  [ -x "$__outkeep_in_tools/dd" ] && [ -x "$__outkeep_in_tee" ] || return 1
  # The two are one file in busybox, whose tee says nothing when a write fails, and reads on when its reader has left.
  [ ! "$__outkeep_in_tee" -ef "$__outkeep_in_tools/dd" ]
}

# True when no limit is so low that tee might fail to start once dd has read, or Node when its turn comes.
__outkeep_inbox_has_room() {
  __outkeep_read_limits
  [ -z "$__outkeep_memory_is_limited" ] && ! __outkeep_is_below "$__outkeep_max_files" 32 &&
    ! __outkeep_is_short_of_processes
}

# True when this call, with the arguments of __outkeep_inbox, needs nothing of Node. Sets __outkeep_in_slot.
__outkeep_inbox_may_save() {
  case $#:$1:${2-} in
    1:catch:) __outkeep_in_slot='' ;;
    2:t:[1-9])
      __outkeep_in_slot=$2
      # Without the snippet, which names its terminal "pPID-…", Node tells a person how to get $T1.
      case ${OUTKEEP_TERMINAL-} in p[0-9]*-*) ;; *) [ ! -t 2 ] || return 1 ;; esac
      ;;
    *) return 1 ;;
  esac
  __outkeep_locate
  __outkeep_inbox_is_open && [ "${PWD-}" -ef . ] && __outkeep_inbox_can_copy && __outkeep_inbox_identify &&
    __outkeep_inbox_find_terminal && __outkeep_locate_tmp && ! __outkeep_inbox_has_gap &&
    ! __outkeep_has_project_config && __outkeep_config_is_harmless && __outkeep_inbox_has_room
}

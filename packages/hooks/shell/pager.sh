#!/bin/sh
# Stands in for a pager, under its name, first on PATH. It runs the real one with the same arguments, and gives the
# recorder of this terminal a copy of the text that is piped in. In any doubt it only becomes the real pager.
# The names of its variables have our prefix, since one that the user has exported would reach the pager changed.

# The pager gets PATH without this folder, so that one pager which starts another is copied once.
__outkeep_name=${0##*/} __outkeep_path='' __outkeep_rest=${PATH-}:
while [ -n "$__outkeep_rest" ]; do
  # shellcheck disable=SC3013 # every sh we support has -ef
  [ "${__outkeep_rest%%:*}" -ef "${0%/*}" ] || __outkeep_path=$__outkeep_path:${__outkeep_rest%%:*}
  __outkeep_rest=${__outkeep_rest#*:}
done
PATH=${__outkeep_path#:}

# A pager that is given a file, or asked about itself, leaves its stdin to others.
for __outkeep_word; do
  case $__outkeep_word in
    --help | --version | -V | '-?') exec "$__outkeep_name" "$@" ;;
    [-+]*) ;;
    *) [ ! -e "$__outkeep_word" ] || exec "$__outkeep_name" "$@" ;;
  esac
done
[ -t 1 ] || exec "$__outkeep_name" "$@"
[ -p /dev/fd/0 ] || [ -S /dev/fd/0 ] || exec "$__outkeep_name" "$@"

# The private folder of `catch --tty`, or of always-on mode's proxy. A tmux pane inherits the variable, and is another
# terminal. Outside Linux, /dev/fd/1 need not be the same file as the terminal that it stands for.
__outkeep_folder=${__OUTKEEP_TTY:-${__OUTKEEP_PROXY:-/dev/null}}
# shellcheck disable=SC3013,SC3067 # every sh we support has -ef and -O
{
  [ -O "$__outkeep_folder" ] &&
    { [ /dev/fd/1 -ef "$__outkeep_folder/tty" ] || { [ "$(command -p tty <&9)" -ef "$__outkeep_folder/tty" ]; } 9<&1; } &&
    read -r __outkeep_secret <"$__outkeep_folder/secret"
  __outkeep_copy=$__outkeep_folder/pager.$$ __outkeep_feed=$__outkeep_folder/feed.$$
  [ -n "${__outkeep_secret-}" ] && command -p mkfifo -m 600 "$__outkeep_copy" "$__outkeep_feed"
} 2>/dev/null || exec "$__outkeep_name" "$@"

__outkeep_mark() {
  printf '\033]6973;%s;%s\037%s\037%s%s\007' "$__outkeep_secret" "$1" $$ "${2-}" "$__outkeep_secret"
}

# Ctrl-C ends the command that writes the text, and the end of the pipe then looks like the end of the text.
__outkeep_ending=whole
trap '__outkeep_ending=cut' INT QUIT
__outkeep_mark pager
# Job control is off, so the copier ignores Ctrl-C, as a pager does. Only it keeps the pipe open.
{ PATH=/usr/bin:/bin:$PATH tee "$__outkeep_copy" <&9 9<&- >"$__outkeep_feed" 2>/dev/null & } 9<&0
__outkeep_copier=$!
exec <"$__outkeep_feed"
"$__outkeep_name" "$@"
__outkeep_status=$?

# A pager that is left on its first page has not read far. The rest of a diff is worth 512 KiB or a tenth of a second.
# After that the command gets its SIGPIPE.
PATH=/usr/bin:/bin:$PATH
exec 2>/dev/null
__outkeep_timer=''
if kill -0 "$__outkeep_copier"; then
  { sleep 0.1 && kill "$__outkeep_copier"; } </dev/null >/dev/null &
  __outkeep_timer=$!
  head -c 524288 >/dev/null
fi
exec </dev/null
wait "$__outkeep_copier" || __outkeep_ending='cut'
[ -z "$__outkeep_timer" ] || kill "$__outkeep_timer"
rm -f "$__outkeep_feed"
__outkeep_mark paged "$__outkeep_ending"

# Only a death by SIGINT makes the calling shell leave a loop.
[ "$__outkeep_status" != 130 ] || { trap - INT && kill -INT $$; }
exit "$__outkeep_status"

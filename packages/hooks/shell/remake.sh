# shellcheck shell=sh
# The functions of a script from `outkeep why --format sh`, which holds a copy of them.

# A control character in a name must not drive the terminal.
remake_say() { printf '%s\n' "$*" | LC_ALL=C tr '\001-\011\013-\037' '[?*]' >&2; }
remake_stop() {
  remake_say "Nothing was run: $*"
  exit 1
}

# The SHA-256 of stdin.
remake_sum() {
  if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi | cut -c 1-64
}
remake_is() { [ -f "$1" ] && [ "$(remake_sum <"$1")" = "$2" ]; }
remake_starts_as() { [ -f "$1" ] && [ "$(head -c "$3" "$1" | remake_sum)" = "$2" ]; }

# FOLDER NAME…: started elsewhere, it says where it works: on a terminal, and in what looks like a copy of that folder.
remake_where() {
  [ "$(pwd -P)" != "$1" ] || return 0
  remake_home=$1
  shift
  remake_copy=
  for remake_name; do [ ! -f "$remake_name" ] || remake_copy=yes; done
  if [ -t 2 ] || [ -n "$remake_copy" ]; then
    remake_say "This script works in $remake_home, not here. outkeep replay rebuilds in another folder."
  fi
}

# FILE SUM…: a file that a step replaces or removes must be absent, empty, or one of its recorded versions.
remake_may_replace() {
  if [ -f "$1" ]; then
    [ -s "$1" ] || return 0
    remake_now=$(remake_sum <"$1")
    for remake_known; do [ "$remake_known" != "$remake_now" ] || return 0; done
  elif [ ! -e "$1" ] && [ ! -L "$1" ]; then
    return 0
  fi
  remake_stop "$1 is not a recorded version of these steps, and would be lost. Move it away first."
}

# LINK TARGET: the same for a symbolic link.
remake_may_relink() {
  if [ -L "$1" ]; then [ "$(readlink "$1")" = "$2" ]; else [ ! -e "$1" ]; fi ||
    remake_stop "$1 is not the recorded link, and would be lost. Move it away first."
}

# FILE [SUM]: a source that is only read.
remake_source() {
  [ -f "$1" ] || remake_stop "the source $1 is gone."
  [ -n "${2-}" ] && ! remake_is "$1" "$2" || return 0
  remake_say "Warning: the source $1 has changed, so the results may differ."
  remake_may_differ=yes
}
remake_may_differ=

# NAME: a program that a shell line starts. In a pipeline, a missing one would leave an empty result and status 0.
remake_program() { command -v "$1" >/dev/null || remake_stop "the program $1 is not on PATH."; }

# FOLDER PATTERN NAME…: a pattern in a step's line must match no other files than these.
remake_matches_only() (
  cd "$1" 2>/dev/null || exit 0
  IFS='
'
  remake_pattern=$2
  shift 2
  remake_names="$IFS$*$IFS"
  for remake_name in $remake_pattern; do
    [ -f "$remake_name" ] || continue
    case $remake_names in *"$IFS$remake_name$IFS"*) continue ;; esac
    remake_stop "a step's $remake_pattern now matches $PWD/$remake_name too. Move that away first, or log the step again."
  done
)

# FILE SUM SIZE BACKUP: a source that a step edits or removes. On the later version, the edit would be made twice.
remake_can_put_back() {
  remake_starts_as "$@" || remake_is "$4" "$2" ||
    remake_stop "a step changes its own source $1, whose earlier version is gone and has no backup."
}
remake_put_back() {
  if remake_starts_as "$@"; then
    [ "$(wc -c <"$1")" -eq "$3" ] || dd if=/dev/null of="$1" bs=1 seek="$3" 2>/dev/null
  else
    cat "$4" >"$1"
  fi
}

# FILE…: what a step made from nothing must not be there, since it may refuse to overwrite, or may append.
# The old files wait in a hidden folder, with a link that notes the place of each.
remake_aside=
remake_count=0
remake_set_aside() {
  remake_aside=$PWD/.outkeep-remake.$$
  for remake_file; do
    [ -e "$remake_file" ] || [ -L "$remake_file" ] || continue
    remake_count=$((remake_count + 1))
    mkdir -p "$remake_aside"
    ln -s "$remake_file" "$remake_aside/$remake_count.place"
    mv "$remake_file" "$remake_aside/$remake_count"
  done
}

# FILE: the same for one that the step may read before it writes it. A copy takes its place.
remake_lend() {
  [ -f "$1" ] || return 0
  remake_set_aside "$1"
  cp -p "$remake_aside/$remake_count" "$1"
}

# FILE [SUM]: what a step has just made. If that differs though no source does, the old file may be the only good one.
remake_compare() {
  if [ ! -f "$1" ]; then
    remake_say "Stopped: its step did not make $1 again."
    exit 1
  fi
  [ -n "${2-}" ] && [ -z "$remake_may_differ" ] && ! remake_is "$1" "$2" || return 0
  remake_kept=
  for remake_note in "$remake_aside"/*.place; do
    if [ "$(readlink "$remake_note")" = "$1" ] && remake_is "${remake_note%.place}" "$2"; then
      remake_kept=${1%/*}/.${1##*/}.before-remake
      cp -p "${remake_note%.place}" "$remake_kept"
    fi
  done
  remake_say "Warning: $1 differs from its recorded version${remake_kept:+, which is kept as $remake_kept}."
}

# ok|failed: puts back those that the step did not make again, or all of them after a failure.
remake_settle() {
  [ -d "$remake_aside" ] || return 0
  for remake_note in "$remake_aside"/*.place; do
    # A signal may have come between the note and the move.
    [ -e "${remake_note%.place}" ] || [ -L "${remake_note%.place}" ] || continue
    remake_file=$(readlink "$remake_note")
    if [ "$1" = failed ] || { [ ! -e "$remake_file" ] && [ ! -L "$remake_file" ]; }; then
      mkdir -p "${remake_file%/*}/"
      rm -f "$remake_file"
      mv "${remake_note%.place}" "$remake_file"
    elif [ ! -L "$remake_file" ] && [ ! -L "${remake_note%.place}" ]; then
      # The new file keeps the old one's mode, as if it had been overwritten. The second stat is that of macOS.
      chmod "$(stat -c %a "${remake_note%.place}" 2>/dev/null || stat -f %Lp "${remake_note%.place}")" "$remake_file"
    fi
  done
  rm -rf "$remake_aside"
}
trap 'remake_settle failed' EXIT
trap 'exit 1' HUP INT TERM

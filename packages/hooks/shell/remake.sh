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
  remake_stop "$1 is not a recorded version, and would be lost. Move it away first."
}

# LINK TARGET: the same for a symbolic link.
remake_may_relink() {
  if [ -L "$1" ]; then [ "$(readlink "$1")" = "$2" ]; else [ ! -e "$1" ]; fi ||
    remake_stop "$1 is not the recorded link, and would be lost. Move it away first."
}

# FILE [SUM]: a source that is only read.
remake_source() {
  [ -f "$1" ] || remake_stop "the source $1 is gone."
  [ -z "${2-}" ] || remake_is "$1" "$2" || remake_say "Warning: the source $1 has changed, so the results may differ."
}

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
remake_set_aside() {
  remake_aside=$PWD/.outkeep-remake.$$
  remake_count=0
  for remake_file; do
    [ -e "$remake_file" ] || [ -L "$remake_file" ] || continue
    remake_count=$((remake_count + 1))
    mkdir -p "$remake_aside"
    ln -s "$remake_file" "$remake_aside/$remake_count.place"
    mv "$remake_file" "$remake_aside/$remake_count"
  done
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

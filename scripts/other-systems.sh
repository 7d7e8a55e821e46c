#!/bin/sh
# Runs end-to-end tests as on other systems, after a build: with bash as /bin/sh, as on Fedora, Arch and macOS, and with
# busybox's sh and tools, as on Alpine. Each pass has a mount namespace of its own, so the real system does not change.
#
#   scripts/other-systems.sh                          both passes
#   scripts/other-systems.sh bash|busybox [ARGS…]     one pass, with other files or options for vitest
set -eu
cd "$(dirname "$0")/.."

# The tests whose subject runs through /bin/sh: runners, --tty, wrapped commands, pagers, the proxy's start, and the
# helpers of fish and tcsh.
with_bash='test/pipes test/terminal/tty test/terminal/pagers test/terminal/proxy test/terminal/seen-outside
  test/shells/wrap test/shells/grab test/shells/scenarios test/library/capture test/jobs/detach'
# The imitation of macOS needs a ps like macOS's, which busybox's is not.
with_busybox="$(find test/pipes -name '*.test.ts' ! -name 'macos.*') test/terminal/tty.test test/library/capture"
# What outkeep's runners start, and the usual neighbours of `catch` in a pipe.
busybox_tools='sh cat tee dd mkfifo mkdir rm rmdir mv ln env stty ps date sleep head tail wc tr sed grep uname id'

fail() {
  echo "other-systems.sh: $1" >&2
  exit 1
}

# Inside the namespace: lays the folder $1 over the system's programs, and runs the rest as the user $2, group $3.
if [ "${1-}" = --inside ]; then
  layer=$2 user=$3 group=$4
  shift 4
  programs=$(cd /bin && pwd -P)
  mount -t overlay -o "lowerdir=$layer:$programs" overlay "$programs" || fail "cannot mount an overlay on $programs"
  [ "$(readlink /bin/sh)" = "$(readlink "$layer/sh")" ] || fail '/bin/sh was not replaced'
  [ "$user" -eq 0 ] || set -- unshare --map-user="$user" --map-group="$group" "$@"
  exec "$@"
fi

if [ "$(id -u)" -eq 0 ]; then own_mounts='unshare --mount'; else own_mounts='unshare --map-root-user --mount'; fi
$own_mounts true || fail 'cannot make a mount namespace. That needs Linux, and root or unprivileged user namespaces'
[ -d dist ] || fail 'there is no build; run: npm run build'

layers=$(mktemp -d)
trap 'rm -rf "$layers"' EXIT

# Runs as `pass PROGRAM NAMES ARGS…`: vitest with ARGS, while PROGRAM stands in for each of NAMES.
pass() {
  program=$(PATH=/usr/bin:/bin command -v "$1") || fail "$1 is not installed; run: sh scripts/test-tools.sh"
  layer=$layers/$1
  # Some tests run as another user.
  mkdir -m 755 "$layer"
  for name in $2; do ln -s "$program" "$layer/$name"; done
  echo "With $1 as: $2"
  shift 2
  $own_mounts sh scripts/other-systems.sh --inside "$layer" "$(id -u)" "$(id -g)" \
    node node_modules/vitest/vitest.mjs run --project e2e "$@"
}

system=${1-both}
[ $# -eq 0 ] || shift
status=0
# shellcheck disable=SC2048,SC2086 # lists of words
case $system in
  both)
    pass bash sh $with_bash || status=1
    pass busybox "$busybox_tools" $with_busybox || status=1
    ;;
  bash) pass bash sh ${*:-$with_bash} || status=1 ;;
  busybox) pass busybox "$busybox_tools" ${*:-$with_busybox} || status=1 ;;
  *) fail "no system named $system; there are bash and busybox" ;;
esac
exit "$status"

# shellcheck shell=sh
# `launch.sh NODE ARGS…` becomes `outkeep shell ARGS…`.
#
# `launch.sh NODE --check ARGS…` rehearses that, because after a shell's `exec` a Node that dies would close the
# terminal. Its status is 0 to go ahead, or 1 after one line that says why not. `--check-early` is the same from the
# top of an rc file, and may also give 2: leave the start to the snippet. Older snippets ask with NODE alone.
__outkeep_node=$1 __outkeep_script=${0%/shell/auto/launch.sh}/outkeep.cjs
shift
export __OUTKEEP_NODE_OPTIONS="${NODE_OPTIONS+=$NODE_OPTIONS}" \
  __OUTKEEP_NODE_EXTRA_CA_CERTS="${NODE_EXTRA_CA_CERTS+=$NODE_EXTRA_CA_CERTS}"
unset NODE_OPTIONS NODE_EXTRA_CA_CERTS

case ${1---check} in
  --check | --check-early) ;;
  *)
    # shellcheck disable=SC3045 # every sh we support has -S and -n
    __OUTKEEP_NOFILE=$(ulimit -Sn)
    export __OUTKEEP_NOFILE __OUTKEEP_START=automatic
    exec "$__outkeep_node" "$__outkeep_script" shell "$@"
    ;;
esac

# A login on the console often starts a desktop from its start-up files, which needs the console itself.
if [ "${1-} ${2-}" = '--check-early --login' ]; then
  case $(command -p tty) in /dev/tty[0-9]* | /dev/ttyv[0-9]*) exit 2 ;; esac
fi
[ $# -eq 0 ] || shift
[ -z "${__OUTKEEP_TRIAL-}" ] || true 2>/dev/null >"$__OUTKEEP_TRIAL/reached"

# `node --version` would not do: it answers before the engine starts, which is where a limit on memory aborts it.
# shellcheck disable=SC3045 # every sh we support has -c
answer=$(
  exec 2>/dev/null </dev/null
  ulimit -c 0
  __OUTKEEP_START=rehearsal "$__outkeep_node" "$__outkeep_script" shell "$@"
  exit
)
status=$?
case $status:$answer in
  0:ready) exit 0 ;;
  0:off:*) printf 'outkeep shell: always-on mode is off: %s\n' "${answer#off:}" ;;
  *)
    # shellcheck disable=SC3045 # every sh we support has -v
    limit=$(ulimit -v 2>/dev/null)
    case $limit in unlimited | '') limit='' ;; *) limit=" under ulimit -v $limit" ;; esac
    printf 'outkeep: always-on mode is off: %s cannot run %s%s (status %s)\n' \
      "$__outkeep_node" "$__outkeep_script" "$limit" "$status"
    ;;
esac >&2
exit 1

#!/bin/sh
# shellcheck disable=SC1091,SC2034,SC3013,SC3028
# A bin of outkeep. It finds its installation behind the links that lead here, and goes on in shell/front.sh.
# The build makes one copy for each bin, and fills in the name.

__outkeep_given_underscore=${_-} __outkeep_program=@NAME@
case $0 in /*) __outkeep_file=$0 ;; *) __outkeep_file=$PWD/${0#./} ;; esac

# Where npm puts a global package and a project's. A right guess spares the start of readlink.
for __outkeep_dist in "${__outkeep_file%/*/*}/lib/node_modules/outkeep/dist" "${__outkeep_file%/*/*}/outkeep/dist"; do
  [ ! "$__outkeep_dist/bin/$__outkeep_program" -ef "$0" ] || __outkeep_file=$__outkeep_dist/bin/$__outkeep_program
done

while [ -L "$__outkeep_file" ]; do
  __outkeep_dist=$(PATH=$PATH:/usr/bin:/bin && exec readlink "$__outkeep_file") || exit 126
  case $__outkeep_dist in
    /*) __outkeep_file=$__outkeep_dist ;;
    # Node would drop a ".." with the name before it, even when that name is a link. So the system resolves it.
    *) __outkeep_file=$(cd -P "${__outkeep_file%/*}/./${__outkeep_dist%"${__outkeep_dist##*/}"}" && pwd)/${__outkeep_dist##*/} ;;
  esac
done

__outkeep_dist=${__outkeep_file%/bin/*}
set -- '' "$__outkeep_dist" "$__outkeep_program" "$@"
. "$__outkeep_dist/shell/front.sh"

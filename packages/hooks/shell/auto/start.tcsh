# Always-on mode: an interactive shell on a terminal gives way to the proxy, which starts the shell again.
# This runs from the top of the rc file, with __outkeep_early set, and again as part of the snippet. There a shell
# that is already on the proxy's terminal loads the hooks.
# where.sh gives 3 on the proxy's terminal, and 4 where a proxy should start. $0 is set only in a script.
if ($?prompt && ! $?0 && -t 1 && -f $__outkeep_dist:q/shell/auto/where.sh) then
  /bin/sh -c 'test -t 0 || exit 0; . "$0"' $__outkeep_dist:q/shell/auto/where.sh $$
  set __outkeep_place = $status __outkeep_login = -- __outkeep_check = --check
  if ($?loginsh) set __outkeep_login = --login
  if ($?__outkeep_early) set __outkeep_check = --check-early
  if ($__outkeep_place == 3 && ! $?__outkeep_early) then
    source $__OUTKEEP_PROXY:q/hooks.tcsh
  else if ($__outkeep_place == 4 && ! $?__outkeep_refused) then
    /bin/sh $__outkeep_dist:q/shell/auto/launch.sh $__outkeep_node:q $__outkeep_check $__outkeep_login $shell:q
    set __outkeep_place = $status
    if ($__outkeep_place == 0) exec /bin/sh $__outkeep_dist:q/shell/auto/launch.sh $__outkeep_node:q $__outkeep_login $shell:q
    if ($__outkeep_place == 1) set __outkeep_refused
  endif
  unset __outkeep_place __outkeep_login __outkeep_check
endif

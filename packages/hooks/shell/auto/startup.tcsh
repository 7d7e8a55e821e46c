# tcsh has no option for another start-up file, so it is given a home that holds this as .tcshrc.
set home = $__OUTKEEP_HOME:q
unsetenv __OUTKEEP_HOME
if (-r ~/.tcshrc) then
  source ~/.tcshrc
else if (-r ~/.cshrc) then
  source ~/.cshrc
endif
source $__OUTKEEP_PROXY:q/after

# A start-up file may have turned always-on mode off after the proxy began. That then only passes bytes on.
set __outkeep_auto = 1
if ($?OUTKEEP_AUTO && -f $__OUTKEEP_PROXY:q/automatic) then
  set __outkeep_auto = $OUTKEEP_AUTO:q
endif
if ($__outkeep_auto:q != 0) then
  source $__OUTKEEP_PROXY:q/hooks.tcsh
else if ($?__outkeep_proxy) then
  : >! $__OUTKEEP_PROXY:q/paused
else
  unsetenv __OUTKEEP_PROXY
endif
unset __outkeep_auto

# fish runs this after its start-up files.
source $__OUTKEEP_PROXY/after

# One of them may have turned always-on mode off after the proxy began. That then only passes bytes on.
if test "$OUTKEEP_AUTO" != 0 -o ! -f $__OUTKEEP_PROXY/automatic
    source $__OUTKEEP_PROXY/hooks.fish
else if set -q __outkeep_proxy
    true >$__OUTKEEP_PROXY/paused
else
    set -eg __OUTKEEP_PROXY
end

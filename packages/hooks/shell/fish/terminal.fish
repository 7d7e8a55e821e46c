# Names the terminal, as sh/terminal.sh does and explains.

# An interactive shell is a terminal of its own. A script shares that of its caller.
if status is-interactive; or not string match -qr '^[A-Za-z0-9_-]+$' -- "$OUTKEEP_TERMINAL"
    if test "$__outkeep_named" != "$fish_pid:$OUTKEEP_TERMINAL"
        set -l began
        if test -r /proc/$fish_pid/stat
            set began (string split ' ' </proc/$fish_pid/stat)[22]
        else if test -x /bin/ps
            set began (LC_ALL=C TZ=UTC /bin/ps -o lstart= -p $fish_pid 2>/dev/null | string replace -ra '\D' '')
        end
        if test -z "$began"; or not string match -q "p$fish_pid-*_$began" -- "$OUTKEEP_TERMINAL"
            set -gx OUTKEEP_TERMINAL p$fish_pid-(random 1 999999999999)_"$began"
        end
        set -g __outkeep_named $fish_pid:$OUTKEEP_TERMINAL
    end
end

# Always-on mode: an interactive shell on a terminal gives way to the proxy, which starts the shell again.
# This runs from the top of the rc file, with __outkeep_early set, and again as part of the snippet. There a shell
# that is already on the proxy's terminal loads the hooks.
# After `outkeep init fish --auto | source` stdin is that pipe, and /dev/fd/0 is the shell's own.
if status is-interactive; and test -t 1 -a "$OUTKEEP_AUTO" != 0 -a -f $__outkeep_dist/shell/auto/where.sh
    and test -t 0 </dev/fd/0
    set -l __outkeep_launch /bin/sh $__outkeep_dist/shell/auto/launch.sh $__outkeep_node
    set -l __outkeep_login --
    status is-login; and set __outkeep_login --login
    /bin/sh $__outkeep_dist/shell/auto/where.sh $fish_pid
    set -l __outkeep_place $status
    if test $__outkeep_place = 3
        set -q __outkeep_early; or source $__OUTKEEP_PROXY/hooks.fish
    else if test $__outkeep_place = 4; and not set -q __outkeep_refused
        set -l __outkeep_check --check
        set -q __outkeep_early; and set __outkeep_check --check-early
        if $__outkeep_launch $__outkeep_check $__outkeep_login (status fish-path)
            # What fish was told to run after its rc file, which is how VS Code injects its integration.
            set -l words
            test -r /proc/$fish_pid/cmdline; and set __outkeep_words (string split0 </proc/$fish_pid/cmdline)
            set -l __outkeep_at (contains --index -- --init-command $__outkeep_words; or contains --index -- -C $__outkeep_words)
            and set -gx __OUTKEEP_INIT_COMMAND $__outkeep_words[(math $__outkeep_at + 1)]
            exec $__outkeep_launch $__outkeep_login (status fish-path) </dev/fd/0
        else if test $status = 1
            set -gu __outkeep_refused 1
        end
    end
end

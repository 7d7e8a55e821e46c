# The opt-in keys.

function __outkeep_key_catch
    set -l name catch
    set -q __outkeep_as_catch; and set name $__outkeep_as_catch
    set -l line (commandline | string collect | string trim --right | string collect)
    if test -n "$line"; and not string match -q -- "*| $name" $line
        commandline --replace -- "$line | $name"
    end
end

function __outkeep_key_pick
    set -l words ($__outkeep_front outkeep pick --lines --quote fish </dev/tty)
    commandline --insert -- "$words"
    commandline --function repaint
end

# The first argument is "catch" or "pick", and the second the key.
function __outkeep_bind
    status is-interactive; or return 0
    bind $argv[2] __outkeep_key_$argv[1]
    bind --mode insert $argv[2] __outkeep_key_$argv[1]
end

# The opt-in keys.

function __outkeep_key_catch
    set -l name catch
    set -q __outkeep_as_catch; and set name $__outkeep_as_catch
    set -l line (commandline | string collect | string trim --right | string collect)
    if test -n "$line"; and not string match -q -- "*| $name" $line
        commandline --replace -- "$line | $name"
    end
end

function __outkeep_pick
    set -l words ($__outkeep_front outkeep pick $argv[1] --quote fish </dev/tty)
    commandline --insert -- "$words"
    commandline --function repaint
end

function __outkeep_key_pick
    __outkeep_pick --lines
end

function __outkeep_key_words
    __outkeep_pick --words
end

function __outkeep_key_paths
    __outkeep_pick --paths
end

function __outkeep_key_urls
    __outkeep_pick --urls
end

# The first argument is the action, such as "catch", and the second the key.
function __outkeep_bind
    status is-interactive; or return 0
    bind $argv[2] __outkeep_key_$argv[1]
    bind --mode insert $argv[2] __outkeep_key_$argv[1]
end

# catch, res, t and outkeep are small programs in a folder on PATH, because fish holds back all the output of a
# function that feeds another function, and grep is one.

# The command that runs one of our programs: $__outkeep_front PROGRAM ARGS… The small programs do the same.
set -g __outkeep_front /bin/sh $__outkeep_dist/shell/front.sh $__outkeep_node $__outkeep_dist

function __outkeep_locate
    set -g __outkeep_store $HOME/.local/state/outkeep
    string match -q '/*' -- "$XDG_STATE_HOME"; and set __outkeep_store $XDG_STATE_HOME/outkeep
    test -n "$OUTKEEP_DIR"; and set __outkeep_store $PWD/$OUTKEEP_DIR
    string match -q '/*' -- "$OUTKEEP_DIR"; and set __outkeep_store $OUTKEEP_DIR
    set -g __outkeep_here $__outkeep_store/terminals/$OUTKEEP_TERMINAL
end

function __outkeep_name_slots --on-variable OUTKEEP_DIR --on-variable XDG_STATE_HOME --on-variable OUTKEEP_TERMINAL
    __outkeep_locate
    for slot in 1 2 3 4 5 6 7 8 9 last
        set -l name T$slot
        test $slot = last; and set name TN
        if not set -q $name; or string match -q "*/slots/$slot" -- $$name
            set -g $name $__outkeep_here/slots/$slot
        end
    end
end
__outkeep_name_slots

if test -d "$__outkeep_launchers"; and not contains -- $__outkeep_launchers $PATH
    set -gx PATH $__outkeep_launchers $PATH
end

# Gives a program its name, unless the user has a function of that name.
function __outkeep_define --argument-names program name
    set -g __outkeep_as_$program $name
    functions -q $name; and return 0
    contains -- $name $__outkeep_defined; or set -ga __outkeep_defined $name
    if test $program = grab
        function $name --description 'outkeep: grab'
            __outkeep_grab $argv
        end
    else if not test -x "$__outkeep_launchers/$name"
        function $name --inherit-variable program --description "outkeep: $program"
            $__outkeep_front $program $argv
        end
    end
end

# Prints NAME.PROGRAM for each of our programs whose name now means something else.
function __outkeep_clashes
    for program in catch res grab t outkeep
        set -l name __outkeep_as_$program
        set -q $name; or continue
        if abbr -q $$name; or begin
                functions -q $$name; and not functions $$name | string match -q '*__outkeep_*'
            end
            echo $$name.$program
        end
    end
end

# A function of the user's is run here. Anything else is run by the front, which leaves the value for `take`.
function __outkeep_grab
    set -l words $argv
    if argparse --stop-nonopt v/variable= name= max-size= log= q/quiet merge drain -- $argv 2>/dev/null
        and set -q argv[1]
        and functions -q -- $argv[1]
        and not contains -- $argv[1] $__outkeep_wrapped
        and string match -qr '^[A-Za-z_]\w*$' -- (string join \n -- grab $_flag_variable)[-1]
        set -q _flag_quiet; or set -l _flag_quiet --no-quiet
        __outkeep_run_function $_flag_quiet $_flag_drain --name=$_flag_name --log=$_flag_log \
            --max-size=$_flag_max_size -- $argv
        set -l code $status
        __outkeep_assign (string join \n -- grab $_flag_variable)[-1] ($__outkeep_front res)
        return $code
    end
    set -l program grab
    if status is-interactive
        set program grab-typed
        # The prompt hook gives a numbered line to the record of `cmd | grab`.
        if not set -q argv[1]; and not set -qg __OUTKEEP_LINE; and string match -qr '^[^ ].*\|' -- "$__outkeep_typed"
            set -g __outkeep_line (math 0$__outkeep_line + 1)
            set -gx __OUTKEEP_LINE $__outkeep_line
        end
    end
    __outkeep_as_grab=$__outkeep_as_grab $__outkeep_front $program $fish_pid $words
    set -l code $status
    set -l lines ($__outkeep_front take $fish_pid)
    set -q lines[1]; and __outkeep_assign $lines
    return $code
end

# Sets a variable: NAME LINES… Linux starts no program while one exported variable is over 128 KiB.
function __outkeep_assign
    if set -qx $argv[1]; and test (printf '%s ' $argv | command wc -c) -gt 130000
        set -gu $argv
        echo "grab: \$$argv[1] is set but not exported, since no program could start with so large a variable" >&2
    else
        set -g $argv
    end
end

# Only fish can run its functions, so they are piped into catch: OPTIONS… -- FUNCTION ARGS…
function __outkeep_run_function
    set -l end (contains --index -- -- $argv)
    set -l options $argv[1..$end]
    set -l words $argv[(math $end + 1)..-1]
    set -l tag run(random)
    $words | __OUTKEEP_LINE=$tag $__outkeep_front catch $options
    set -l statuses $pipestatus
    set words[1] (string replace -r '^__outkeep_was_' '' -- $words[1])
    __outkeep_note prompt "$statuses" (string join ' ' -- (string escape -- $words) '| catch') $tag
    return $statuses[1]
end

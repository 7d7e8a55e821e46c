# Always-on mode's hooks.

# Keeps the folder of the pagers' stand-ins (see pager.sh) first on PATH. There is none when savePaged is off.
function __outkeep_lead_with_pagers
    set -l before $__outkeep_pagers
    test -r $__outkeep_proxy/pagers; and read -gu __outkeep_pagers <$__outkeep_proxy/pagers
    test "$PATH[1]" = "$__outkeep_pagers"; and return 0
    test -n "$before"; and set -l at (contains --index -- $before $PATH); and set -e PATH[$at]
    test -n "$__outkeep_pagers"; and set -p PATH $__outkeep_pagers
end

function __outkeep_line_ended --on-event fish_postexec
    set -l ended $status
    set -e CMDOUTPUT
    if command /bin/sh $__outkeep_proxy/mark.sh end $ended $PWD 2>/dev/null
        set -gu CMDOUTPUT (string split \n <$__outkeep_proxy/output)
    end
    __outkeep_lead_with_pagers
    return 0
end

# fish runs handlers in the order they were defined. What the others print must fall outside the marks.
function __outkeep_first_prompt --on-event fish_prompt
    functions -e __outkeep_first_prompt
    for name in (functions --handlers-type generic | string replace -rf '^fish_postexec (?!__outkeep_)' '')
        functions $name | source
    end

    function __outkeep_line_started --on-event fish_preexec
        # An alias is a function that describes itself as "alias NAME=TEXT". Those that begin a command are told.
        set -l names
        set -l texts
        for word in (string match -ra '(?:^|[;&|(])\s*(?:(?:and|or|not)\s+)?\K[\w.:+-]+' -- (string split \n -- $argv[1]))
            set -l text (functions -Dv -- $word | string replace -rf '^alias [^ =]+[ =]' '')[1]
            test -n "$text"; and set -a names $word; and set -a texts $text
        end
        set -l aliases (string join \037 -- aliases $names $texts)
        printf '\e]6973;%s;%s%s\a' $__outkeep_secret "$aliases" $__outkeep_secret \
            $__outkeep_secret start\037told\037\037$PWD\037\037$argv[1] $__outkeep_secret >/dev/tty
    end

    __outkeep_line_ended
end

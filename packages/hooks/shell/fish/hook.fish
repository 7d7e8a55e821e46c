# Gives a `cmd | catch` record its command line and statuses, with builtins only.

function __outkeep_note --argument-names moment statuses text tag
    __outkeep_locate
    test -s $__outkeep_here/pending -a -r $__outkeep_here/pending; or return 0
    # A job that was stopped has no statuses yet.
    jobs --last 2>/dev/null | string match -qr '\tstopped\t.*'(string escape --style=regex -- "$text"); and set statuses ''
    set -l entries (string match -- "$tag:*" <$__outkeep_here/pending)
    for entry in $entries
        set -l order earlier
        test $entry = $entries[-1]; and set order last
        set -l fields (string split -m 1 : -- $entry)
        set fields (string split ' ' -- $fields[2])
        set -l file $__outkeep_store/$fields[2]/shell
        # A capture that began in the inbox is listed by the note's own file.
        string match -q 'inbox/*' -- $fields[2]; and set file $__outkeep_store/$fields[2]
        if test -w "$file"; and not test -s "$file"
            printf '%s typed %s %s %s\n%s\n' $moment $order $fields[1] "$statuses" "$text" >>$file
        end
    end
end

# The launchers are programs, so what they need to know of a line is exported, and only for a line that names them.
function __outkeep_preexec --on-event fish_preexec
    set -g __outkeep_typed $argv[1]
    if string match -qr '\bdoctor\b' -- $argv[1]
        set -gx __OUTKEEP_LOADED (string join ' ' -- $__outkeep_loaded (__outkeep_clashes))
    end
    # fish keeps a line with a leading space out of its history, and so it stays out of the record.
    string match -q ' *' -- $argv[1]; and return 0
    # In `make; res`, always-on mode gets make's status from res.
    test -n "$__outkeep_proxy"; and string match -qr "(?s)(;|&&|\|\||\n).*\b$__outkeep_as_res\b" -- $argv[1]
    and __outkeep_borrow_res
    string match -qr "\b(catch|$__outkeep_as_catch|$__outkeep_as_t)\b" -- $argv[1]; and string match -q '*|*' -- $argv[1]
    or return 0
    set -g __outkeep_line (math 0$__outkeep_line + 1)
    set -gx __OUTKEEP_LINE $__outkeep_line
    string match -qr -- ' --(status|json)\b' $argv[1]; and __outkeep_borrow_res
    return 0
end

# To answer on the same line, res must see the statuses, and only a function does. It lasts for that line.
function __outkeep_borrow_res
    set -q __outkeep_as_res; and not functions -q $__outkeep_as_res; or return 0
    set -g __outkeep_borrowed $__outkeep_as_res
    function $__outkeep_as_res
        set -l before $status $pipestatus
        set -qg __OUTKEEP_LINE; and __outkeep_note res "$before[2..-1]" $__outkeep_typed $__outkeep_line
        __OUTKEEP_STATUS=$before[1] __outkeep_as=$__outkeep_as_res $__outkeep_front res $argv
    end
end

function __outkeep_postexec --on-event fish_postexec
    set -l statuses $pipestatus
    set -qg __OUTKEEP_LOADED; and set -eg __OUTKEEP_LOADED
    set -q __outkeep_borrowed; and functions --erase $__outkeep_borrowed; and set -e __outkeep_borrowed
    set -qg __OUTKEEP_LINE; or return 0
    set -eg __OUTKEEP_LINE
    __outkeep_note prompt "$statuses" $__outkeep_typed $__outkeep_line
    test -w $__outkeep_here/pending; and true >$__outkeep_here/pending
    return 0
end

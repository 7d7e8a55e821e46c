# Completion. complete.cjs answers with a line that says "words", "files" or "command N", and then the words.

function __outkeep_complete --argument-names program
    set -l words (commandline -opc)
    set -e words[1]
    set -l current (commandline -ct)
    set -l lines ($__outkeep_front complete $program $words "$current" 2>/dev/null)
    switch "$lines[1]"
        case files
            # fish offers files for a command that it does not know, also after "=".
            complete --do-complete "__outkeep_any_file $current"
        case 'command *'
            set -l skip (string split ' ' -- $lines[1])[2]
            test $skip -gt 0; and set -e words[1..$skip]
            complete --do-complete (string join ' ' -- (string escape -- $words) "$current")
        case words
            set -e lines[1]
            string join \n -- $lines
    end
end

function __outkeep_add_completion
    status is-interactive; or return 0
    for program in catch res grab t outkeep
        set -l name __outkeep_as_$program
        contains -- "$$name" $__outkeep_defined; or continue
        complete --command $$name --erase
        complete --command $$name --no-files --keep-order --arguments "(__outkeep_complete $program)"
    end
end

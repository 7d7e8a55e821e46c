# Commands whose output is saved on every run. The user's own function or alias is kept under another name.

function __outkeep_wrap --argument-names name
    functions -q $name; and functions $name | string match -q '*__outkeep_run_wrapped*'; and return 0
    functions --erase __outkeep_was_$name
    functions -q $name; and functions --copy $name __outkeep_was_$name
    set -ga __outkeep_wrapped $name
    function $name --inherit-variable name --description "$name, saved by outkeep"
        __outkeep_run_wrapped $name $argv
    end
end

function __outkeep_run_wrapped --argument-names name
    set -l words (command -s $name; or echo $name) $argv[2..-1]
    functions -q __outkeep_was_$name; and set words[1] __outkeep_was_$name
    # Prompts and completion run inside a substitution, and those runs are not the user's.
    # Nor is a run by the wrapped function itself, as when fish's ls asks for ls --version.
    # Nothing is saved either when outkeep has gone ($__outkeep_front[2] is its file), or always-on mode saves it.
    if status is-command-substitution; or status stack-trace | string match -q "*__outkeep_was_$name*"; or not test -f $__outkeep_front[2]; or begin
            test -n "$__outkeep_proxy"; and isatty stdout
        end
        if test $words[1] = $name
            command $words
        else
            $words
        end
    else if test $words[1] != __outkeep_was_$name
        __outkeep_save_wrapped $argv
    else if __outkeep_alias_words $name
        __outkeep_save_wrapped $__outkeep_words $argv[2..-1]
    else
        __outkeep_run_function --no-quiet -- $words
    end
end

# fish lists a job by its text, so the command's words are written out there, escaped.
function __outkeep_save_wrapped
    set -l outkeep $__outkeep_front wrapped
    eval '$outkeep' (string escape -- $argv)
end

# An alias is a function that describes itself as "alias NAME=TEXT". When the text is one program with its
# arguments, this sets __outkeep_words, and the program can run on a terminal of ours.
function __outkeep_alias_words --argument-names name
    set -l about (functions --details --verbose __outkeep_was_$name)[5]
    set -l text (string replace -rf '^alias [^ =]+[ =](?:command )?([^;&|<>()\\\\]+)$' '$1' -- "$about")
    or return 1
    eval set -g __outkeep_words $text
    command -q -- "$__outkeep_words[1]"; or return 1
    test $__outkeep_words[1] = $name; or not functions -q -- $__outkeep_words[1]
end

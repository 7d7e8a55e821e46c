# Always-on mode's hooks. They are aliases of one line, because tcsh runs postcmd for each line of a sourced file.
# The user's own precmd and postcmd run outside the marks.

set __outkeep_mark = (/bin/sh $__outkeep_proxy:q/mark.sh) __outkeep_read = (/bin/cat $__outkeep_proxy:q/output)

# Keeps the folder of the pagers' stand-ins (see pager.sh) first on PATH. There is none when savePaged is off.
set __outkeep_find_pagers = (/bin/cat $__outkeep_proxy:q/pagers)
alias __outkeep_lead_with_pagers 'set __outkeep_pagers = ("`$__outkeep_find_pagers:q`"); if ("$__outkeep_pagers" \!= "" && "$path " \!~ "$__outkeep_pagers "*) set path = ($__outkeep_pagers:q $path:q)'

# Only the first postcmd after a prompt starts a line. An `if` expands no alias, and `eval` would run postcmd again.
alias __outkeep_once :
# Only with histlit does the history keep a leading space. The entry's number tells an empty line from a repeat.
alias __outkeep_line_started 'alias __outkeep_once :; (unset echo; alias; echo $__outkeep_secret; set histlit history = (9 "%h\n"); history 1; history -h 1) | $__outkeep_mark:q start $cwd:q >& /dev/null'
# With `set echo` tcsh prints every command of these aliases, so that is off from here until the prompt.
set __outkeep_echo = 0
alias __outkeep_take_status 'set __outkeep_ended = $status __outkeep_echo = $?echo'
# When starship is loaded later it runs ahead of us, and has the status in a variable. We empty that at each prompt.
set __outkeep_from_starship = 'set __outkeep_ended = ($STARSHIP_CMD_STATUS $status) __outkeep_echo = $?echo'
alias __outkeep_mind_starship 'if ($?STARSHIP_CMD_STATUS) alias __outkeep_take_status $__outkeep_from_starship:q; if ($?STARSHIP_CMD_STATUS) set STARSHIP_CMD_STATUS = ()'
alias __outkeep_line_ended '__outkeep_take_status; unset echo; alias __outkeep_once :; unset CMDOUTPUT; $__outkeep_mark:q end $__outkeep_ended[1] $cwd:q >& /dev/null && __outkeep_load; __outkeep_lead_with_pagers; set status = $__outkeep_ended[1]'
# Prompts are counted under a name that is this shell's alone: after `exec` the pid is the same.
if (! $?__outkeep_shell) set __outkeep_shell = `/bin/sh -c 'echo $PPID-$$'`
# The mark in the prompt ends a line that has replaced precmd.
set __outkeep_prompt = '%{\e]6973;'$__outkeep_secret';prompt\037p'$__outkeep_shell'.%h'$__outkeep_secret'\a%}'
alias __outkeep_arm 'alias __outkeep_once __outkeep_line_started; if ($prompt:q \!~ *6973*) set prompt = $__outkeep_prompt:q$prompt:q; __outkeep_mind_starship; if ($__outkeep_echo) set echo'
alias __outkeep_load 'set CMDOUTPUT = ("`$__outkeep_read:q`")'

foreach __outkeep_word (precmd postcmd)
  set __outkeep_alias = ("`alias $__outkeep_word`")
  if ("$__outkeep_alias" !~ *__outkeep_*) then
    if ($__outkeep_word == precmd) then
      alias precmd '__outkeep_line_ended;' $__outkeep_alias:q '; __outkeep_arm'
    else
      alias postcmd $__outkeep_alias:q '; __outkeep_once'
    endif
  endif
end

if (! $?prompt2) set prompt2 = '%R? '
if ($prompt2:q !~ *6973*) set prompt2 = '%{\e]6973;'$__outkeep_secret';body'$__outkeep_secret'\a%}'$prompt2:q
unset __outkeep_word __outkeep_alias

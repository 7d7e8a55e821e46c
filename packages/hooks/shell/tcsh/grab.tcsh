# Sourced by the alias, since only the shell can set its own variable. The first argument is a placeholder:
# with none, source would leave argv as it is.
# $argv:q would drop empty arguments, so each is named by its number. Only those references are evaluated.
set __outkeep_lines = ()
@ __outkeep_status = 2
while ($__outkeep_status <= $#argv)
  set __outkeep_lines = ($__outkeep_lines:q '""$argv['$__outkeep_status']:q')
  @ __outkeep_status++
end
set __outkeep_status = grab
# An rc file may set the prompt in a script too.
if ($?prompt && ! $?0 && ! $?command) set __outkeep_status = grab-typed
eval '$__outkeep_front:q $__outkeep_status $$' $__outkeep_lines:q
set __outkeep_status = $status
set __outkeep_lines = ("`__outkeep_take`")
if ($#__outkeep_lines > 0) then
  set $__outkeep_lines[1] = ($__outkeep_lines[2-]:q)
endif
unset __outkeep_lines
exit $__outkeep_status

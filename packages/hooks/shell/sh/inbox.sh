# shellcheck shell=sh disable=SC1001,SC2034,SC2154
# Saves `cmd | catch` and `cmd | t N` without starting Node.
#
#   __outkeep_inbox PROGRAM ARGS…
#
# PROGRAM is catch or t, and ARGS are all of its arguments. Call it in a process that may be replaced (a subshell or a
# script), just before `__outkeep_exec PROGRAM ARGS…`. If it can do the work, it never returns: the process exits with
# the program's status, or goes on in Node through __outkeep_exec. If it returns, always with 0, it has read no input,
# and the caller takes the Node path.
#
# It needs base.sh, and whatever __outkeep_exec needs. __outkeep_line, __outkeep_as and __outkeep_proxy may be unset.

__outkeep_inbox() { :; }

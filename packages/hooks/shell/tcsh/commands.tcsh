# tcsh has no functions, so each command is an alias for a small sh script. No precmd or postcmd is touched.

# The command that runs one of our programs: $__outkeep_front PROGRAM ARGS…
set __outkeep_front = (/bin/sh $__outkeep_dist:q/shell/front.sh $__outkeep_node:q $__outkeep_dist:q)
# grab.tcsh runs this between backquotes, where a variable's text would be evaluated as code. Inside an alias it is not.
alias __outkeep_take '$__outkeep_front:q take $$'

# An interactive shell is a terminal of its own. A script shares that of its caller.
if (! $?__outkeep_named) set __outkeep_named = ''
if (! $?OUTKEEP_TERMINAL) setenv OUTKEEP_TERMINAL ''
if (($?prompt || $OUTKEEP_TERMINAL:q == '') && $__outkeep_named:q != $$':'$OUTKEEP_TERMINAL:q) then
  # The name ends in the time at which this process began, which `exec` keeps and a reused pid does not share.
  if (-r /proc/$$/stat) then
    set __outkeep_word = (`/bin/cat /proc/$$/stat`)
    @ __outkeep_alias = -M /proc/$$
    set __outkeep_word = $__outkeep_word[22]
  else
    set __outkeep_word = `/usr/bin/env LC_ALL=C TZ=UTC /bin/ps -o lstart= -p $$ |& /usr/bin/tr -cd 0-9`
    set __outkeep_alias = `/bin/date +%s`
  endif
  if ("$__outkeep_word" == '' || $OUTKEEP_TERMINAL:q !~ p$$-*_$__outkeep_word) then
    setenv OUTKEEP_TERMINAL p$$-${__outkeep_alias}_$__outkeep_word
  endif
  set __outkeep_named = $$':'$OUTKEEP_TERMINAL:q
endif

set __outkeep_store = $home:q/.local/state/outkeep
if ($?XDG_STATE_HOME) then
  if ($XDG_STATE_HOME:q =~ /*) set __outkeep_store = $XDG_STATE_HOME:q/outkeep
endif
if ($?OUTKEEP_DIR) then
  if ($OUTKEEP_DIR:q != '') set __outkeep_store = $cwd:q/$OUTKEEP_DIR:q
  if ($OUTKEEP_DIR:q =~ /*) set __outkeep_store = $OUTKEEP_DIR:q
endif
set __outkeep_here = $__outkeep_store:q/terminals/$OUTKEEP_TERMINAL:q
# Each $?NAME is 0 or 1, so this asks whether none of the slots' variables is set.
if ($?T1$?T2$?T3$?T4$?T5$?T6$?T7$?T8$?T9$?TN !~ *1*) then
  # The usual case, without the loop below, which takes as long as the rest of this file.
  set __outkeep_word = $__outkeep_here:q/slots
  set T1 = $__outkeep_word:q/1 T2 = $__outkeep_word:q/2 T3 = $__outkeep_word:q/3 T4 = $__outkeep_word:q/4
  set T5 = $__outkeep_word:q/5 T6 = $__outkeep_word:q/6 T7 = $__outkeep_word:q/7 T8 = $__outkeep_word:q/8
  set T9 = $__outkeep_word:q/9 TN = $__outkeep_word:q/last
else
  # A variable of the user's own is left alone.
  foreach __outkeep_word (1.1 2.2 3.3 4.4 5.5 6.6 7.7 8.8 9.9 N.last)
    eval 'if (! $?T'$__outkeep_word:r') set T'$__outkeep_word:r
    eval 'set __outkeep_alias = "$T'$__outkeep_word:r'"'
    if ($__outkeep_alias:q == '' || $__outkeep_alias:q =~ */slots/$__outkeep_word:e) then
      set T$__outkeep_word:r = $__outkeep_here:q/slots/$__outkeep_word:e
    endif
  end
endif

# Each word is NAME.PROGRAM. A name for which the user has an alias is left alone.
set __outkeep_clashes = () __outkeep_alias = ("`alias`")
# Each pair of backquotes is a fork, so only a name that is in this list is asked about.
set __outkeep_taken = " $__outkeep_alias"
foreach __outkeep_word ($__outkeep_names)
  set __outkeep_alias = ()
  if ($__outkeep_taken:q =~ *" $__outkeep_word:r	"*) eval 'set __outkeep_alias = ("`alias $__outkeep_word:r`")'
  if ($#__outkeep_alias > 0 && "$__outkeep_alias" !~ *__outkeep_*) then
    set __outkeep_clashes = ($__outkeep_clashes $__outkeep_word)
  else if ($__outkeep_word:e == grab) then
    alias $__outkeep_word:r 'source $__outkeep_dist:q/shell/tcsh/grab.tcsh --'
  else if ($__outkeep_word:e == outkeep) then
    alias $__outkeep_word:r '/usr/bin/env "__OUTKEEP_LOADED=$__outkeep_loaded $__outkeep_clashes" $__outkeep_front:q outkeep'
  else if ($__outkeep_word:e == res) then
    # In `make; res`, always-on mode gets make's status, and the name under which res was typed, from res.
    alias $__outkeep_word:r '/usr/bin/env __OUTKEEP_STATUS=$status __outkeep_as='$__outkeep_word:r' $__outkeep_front:q res'
  else
    alias $__outkeep_word:r '$__outkeep_front:q '$__outkeep_word:e
  endif
end

# A wrapped command still runs when outkeep has moved or gone: without front.sh ($0), its three arguments are dropped.
set __outkeep_wrap = (/bin/sh -c '[ -f "$0" ] && . "$0"; shift 3; exec "$@"' $__outkeep_front[2-]:q wrapped)

# The user's own alias is kept when it is one command. Any other is left as it is, and not saved.
foreach __outkeep_word ($__outkeep_wrapped)
  set __outkeep_alias = ("`alias $__outkeep_word`")
  if ($#__outkeep_alias == 0) set __outkeep_alias = $__outkeep_word
  if ("$__outkeep_alias" !~ *__outkeep_* && "$__outkeep_alias" !~ *[\;\&\|\(]*) then
    alias $__outkeep_word '$__outkeep_wrap:q' $__outkeep_alias:q
  endif
end
unset __outkeep_word __outkeep_alias __outkeep_taken

# zsh's version of sh/plain.sh.

# Declared here, so that WARN_CREATE_GLOBAL has nothing to say.
\typeset -g OUTKEEP_TERMINAL T{1,2,3,4,5,6,7,8,9,N} __outkeep_as{,_catch,_res,_grab,_t,_outkeep} \
  __outkeep_{alias,answer,before,caller,count,defined,detach,fifo,folder,found,here,idle,inside,label,line,merge,named,newest} \
  __outkeep_{closed,form,key,{lent,own}_descriptors,max_{files,processes},memory_is_limited,obstacle,rest,wants_terminal} \
  __outkeep_{borrower,first,lent,piped,second,tidied} __outkeep_{key_exports,reuses,ticket} \
  __outkeep_{pid,program,script,shell,shown,skip,status,store,tmp,typed,value,variable,word}

# Must run first in its caller, while $? and pipestatus are still those of the command before.
__outkeep_flush() {
  \set -- $? "${(j: :)pipestatus[@]}"
  __outkeep_before=$1
  __outkeep_note res "$2"
}

# Inside $(…) Ctrl-C also reaches this shell, which would drop the status of a command that handles it.
__outkeep_fetch_here() {
  \local __outkeep_interrupted='' __outkeep_result=0
  () {
    [[ ! -o interactive ]] || { \setopt local_options local_traps && \trap '__outkeep_interrupted=1' INT; }
    __outkeep_fetch "$@"
  } "$@" || __outkeep_result=$?
  [[ -z $__outkeep_variable || -n ${(P)__outkeep_variable+set} ]] || \typeset -g "$__outkeep_variable"
  [[ -z $__outkeep_interrupted || $__outkeep_result != 130 ]] || ((ZSH_SUBSHELL)) || \kill -INT $$
  return $__outkeep_result
}

# A typed command has only this function and __outkeep_wrapped on the stack, and does not run while the prompt waits.
__outkeep_is_typed() {
  [[ ${#funcstack[@]} == 2 && -z $__outkeep_idle ]]
}

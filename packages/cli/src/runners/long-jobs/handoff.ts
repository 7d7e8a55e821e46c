/** Set to "ID TERMINAL" for the process that runs a detached job. Like all with this prefix, it stops there. */
export const DETACHED = "__OUTKEEP_DETACHED";

// The client of a shared server: the login, pushing records, shares, and lineages from there.

export { pushInBackground } from "./background";
export { type PushFailure, RECORD_LOST, readFailure } from "./failure";
export { loadSharing } from "./load";
export { type Login, loginFile, readLogin } from "./login-file";
export type { PushReport } from "./push";
export type { RemoteCommand } from "./remote-commands";

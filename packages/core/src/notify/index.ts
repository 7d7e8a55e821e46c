// Telling the user that a long job has ended.

export { trustedCertificates } from "./delivery";
export { loadNotifiers } from "./load";
export type { Ended } from "./notice";

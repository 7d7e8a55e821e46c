// Telling the user that a long job has ended.

export { loadNotifiers } from "./load";
export type { Ended } from "./notice";

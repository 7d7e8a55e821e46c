// catch, grab and t, and the recorder that the snippets start.

export { run as runCatch, usage as catchUsage } from "./catch";
export { runJob } from "./command";
export { exitOf } from "./exit";
export { run as runGrab, usage as grabUsage } from "./grab";
export type { Job } from "./job";
export { announcer } from "./long-jobs/notify";
export { JOB_OPTIONS, longJobOf, switchOf } from "./long-jobs/options";
export { detachIfAsked } from "./perform";
export { run as runRecorder } from "./recorder";
export { run as runT, usage as tUsage } from "./t";

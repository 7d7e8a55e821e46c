// What users import: capture, tee, logCommand, and the facades of the store and of provenance.

export { type CaptureOptions, capture } from "./capture";
export type { CaptureHandle } from "./handle";
export { type Logged, type LogOptions, logCommand } from "./log-command";
export type { SaveOptions } from "./options";
export { openProvenance, Provenance } from "./provenance";
export { CommandError, Run } from "./result";
export { type CaptureRef, openStore, type PruneOptions, Store, type StoreOptions } from "./store";
export { Tee, type TeeOptions, tee } from "./tee";

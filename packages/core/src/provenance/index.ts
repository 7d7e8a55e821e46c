export { type Logged, type LogOptions, logCommand } from "../api/log-command";
export { openProvenance, type Provenance } from "../api/provenance";
export type { OnProgress } from "./hash";
export type { FileStatus, Lineage, LineageCommand, LineageFile } from "./lineage/graph";
export type { WhyOptions } from "./lineage/why";
export type { FileChange, FileEntry, FileSource, ProvenanceRecord } from "./record";
export type { KeptVersion, RestoreOptions } from "./restore";

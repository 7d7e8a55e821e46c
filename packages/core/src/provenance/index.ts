// The record of which command made which file.

export { commandLineOf, pathFrom, redirectionsOf } from "./command-line";
export { describeDuration, describeEnd } from "./describe";
export { isInside, realPath, statOf } from "./files";
export type { OnProgress } from "./hash";
export { type FileStatus, isSystemFile, type Lineage, type LineageCommand, type LineageFile } from "./lineage/graph";
export { hasUnseenReads } from "./lineage/unseen";
export { explain, type WhyOptions } from "./lineage/why";
export { manifestOf } from "./manifest";
export { checkWatched, Observation, type ObservationOptions } from "./observation";
export { observe } from "./observe";
export type { FailedStage, FileChange, FileEntry, FileSource, Link, ProvenanceRecord, Redirect } from "./record";
export {
  checkedBackup,
  findVersion,
  type KeptVersion,
  keptVersions,
  type RestoreOptions,
  restoreFile,
} from "./restore";
export { missingInput, ownRedirects } from "./scan/redirects";
export { Catalog } from "./stored/catalog";
export { provenanceIds, readProvenance } from "./stored/records";
export { straceFor } from "./trace/strace";
export { forgetProvenance, hasProvenance, noSuchRecord, provenanceUsage } from "./upkeep";

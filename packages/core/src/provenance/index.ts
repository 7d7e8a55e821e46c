// The record of which command made which file.

export { commandLineOf, pathFrom, redirectionsOf, shellLineOf } from "./command-line";
export { describeDuration, describeEnd } from "./describe";
export { loadDrawing } from "./drawing/load";
export { pictureOf } from "./drawing/of-lineage";
export type { Picture, PictureEdge, PictureNode } from "./drawing/picture";
export { isInside, realPath, statOf } from "./files";
export { EMPTY_SHA256, Hasher, type OnProgress } from "./hash";
export { isStillHeld } from "./hold";
export {
  commandsById,
  factsOf,
  failuresOf,
  isShown,
  localTime,
  notesOn,
  READS_UNSEEN,
  remarksOn,
  supersededIn,
  type View,
} from "./labels";
export { type FileStatus, isSystemFile, type Lineage, type LineageCommand, type LineageFile } from "./lineage/graph";
export { explainRemote, type RemoteQuestion, type RemoteSource } from "./lineage/remote";
export type { Span } from "./lineage/source";
export { hasUnseenReads } from "./lineage/unseen";
export { explain, explainWith, type WhyOptions } from "./lineage/why";
export { manifestOf } from "./manifest";
export { checkWatched, Observation, type ObservationOptions } from "./observation";
export { observe } from "./observe";
export { provOf } from "./prov-json";
export type { FailedStage, FileChange, FileEntry, FileSource, Link, ProvenanceRecord, Redirect } from "./record";
export { isMade, parseProvenance } from "./record";
export { cautionsOn, unrecordedVariables } from "./replay/cautions";
export { inOrder } from "./replay/order";
export { prepareReplay, stepName } from "./replay/plan";
export { catalogFor } from "./replay/renames";
export { runReplay } from "./replay/run";
export type { ReplayedFile, ReplayOptions, ReplayPlan, ReplayResult, ReplayStep } from "./replay/types";
export {
  checkedBackup,
  findVersion,
  type KeptVersion,
  keptVersions,
  type RestoreOptions,
  restoreFile,
} from "./restore";
export { missingInput, ownRedirects } from "./scan/redirects";
export { formatScript, scriptOf } from "./script/script";
export { backupPath, hasBackup } from "./stored/backups";
export { Catalog } from "./stored/catalog";
export { keyOf, keysOf, kinKeysOf, type Query, type Side } from "./stored/keys";
export { provenanceIds, readProvenance } from "./stored/records";
export { straceFor } from "./trace/strace";
export { forgetProvenance, hasProvenance, noSuchRecord, provenanceUsage } from "./upkeep";

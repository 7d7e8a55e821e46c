// The files that hold captures: the one writer, the readers, and pruning.

export { Capture, type ReadOptions } from "./capture";
export { type Check, field, isCount, isText, listOf, optional, orNull, shaped } from "./checks";
export { excerptIds, findExcerpt, removeExcerpt, seamsOf } from "./excerpt";
export { gapKey, readGap, terminalGaps } from "./gaps";
export { allIds, idAt, isId, newId, timeOfId } from "./id";
export { publishInbox } from "./inbox";
export { removeEntry } from "./inbox-entry";
export { openInbox } from "./inbox-permit";
export { checkName, readNames, readSlots, sweepNames } from "./labels";
export {
  captureDir,
  checkFormat,
  defaultStoreDir,
  prepareStore,
  publish,
  publishFile,
  scratchPath,
  storeOwner,
  terminalDir,
} from "./layout";
export { recoverCaptures } from "./lifecycle";
export { LogFile } from "./log-file";
export { nameCapture } from "./naming";
export { type OutputName, OutputReader } from "./output";
export { type PruneResult, pruneStore } from "./prune";
export {
  type CaptureRecord,
  type CaptureState,
  endOf,
  readRecord,
  readStoredRecord,
  type StreamName,
  tryReadRecord,
} from "./record";
export { leaveGap, Recording, type RecordingOptions } from "./recording";
export { findCapture, findRunning, parseRef, terminalRefs } from "./refs";
export { clearSlots, removeCapture } from "./remove";
export { entryPath, findReusable, offerForReuse, type Reusable } from "./reusable";
export { noteReuse } from "./reused";
export { runningIds, withdrawNewest } from "./running";
export { unsavedSpans } from "./shortfall";
export { currentTerminal, lastReuse, ownerPid, terminalHistory, terminalKey } from "./terminal";
export { waitingCaptures } from "./waiting";
export type { Ending } from "./writer";

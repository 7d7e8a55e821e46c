// Errors, files, processes and signals: what every other folder stands on.

export { builtin } from "./builtin";
export { decodeBytes, encodeBytes, RAW_BYTE } from "./bytes";
export { isBrokenPipe, isTransient, nap, readSome, withFile, writeAll } from "./descriptors";
export { attempt, type ErrorCode, errnoOf, ifPresent, OutkeepError, quoted, reasonOf } from "./errors";
export { currentFolder, fileSafe, homeFolder, hostName, userId, userName, xdgFolder } from "./identity";
export { checkKinds, type Kinds } from "./kinds";
export { loadLibrary } from "./load-library";
export { openOutlet } from "./outlet";
export {
  inFolder,
  isPrivateFolder,
  listFolder,
  makeFolder,
  openPrivate,
  runtimeFolder,
  runtimePath,
  writePrivate,
} from "./private-files";
export { isAlive, markProcess, type ProcessMark, processStat, uptimeMs } from "./process";
export { type ListedProcess, withProcesses } from "./process-list";
export { childProcesses, findProgram, systemProgram } from "./programs";
export { raiseSignal, sendSignal } from "./send-signal";
export { shippedFile } from "./shipped";
export { type ExitStatus, statusOfShell, statusOfSignal, useDefaultAction } from "./signals";
export { didYouMean } from "./suggest";
export { ownTurn } from "./turns";

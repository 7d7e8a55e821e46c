// res, and how every command finds the capture for a REF.

export { captureFor, storeDir } from "./find";
export { readOptionsOf, warnOfShortfalls } from "./read";
export { run as runRes, usage as resUsage } from "./res";

// res, and how every command finds the capture for a REF.

export { factsOf, statusText } from "./brief/facts";
export { newBrief } from "./brief/print";
export { captureFor, storeDir } from "./find";
export { readOptionsOf, warnOfShortfalls } from "./read";
export { run as runRes, usage as resUsage } from "./res";

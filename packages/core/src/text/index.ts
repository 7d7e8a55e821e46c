// Terminal output as text: cleaning, masking and escaping.

export { AltScreenFilter } from "./alt-screen";
export { NO_BYTES } from "./byte-sink";
export { widthOf } from "./clean/width";
export { Cleaner, type CleanOptions, cleanBytes } from "./cleaner";
export { DiffCleaner, isDiff } from "./diff-cleaner";
export { escapeControls, toSafeJson } from "./escape";
export { countLines, type LineRange, LineSelector, type LineSpan, parseLineRanges, resolveRanges } from "./line-ranges";
export { compilePattern } from "./mask/expression";
export { holdsSecret, SECRET_WORD } from "./mask/secret-names";
export { withinTime } from "./mask/time-limit";
export { MASK, Masker, maskText, type TextKind } from "./masker";
export { hasVisibleText, withoutEscapes, withoutSequences } from "./sequences";
export { Uncolorer } from "./uncolor";

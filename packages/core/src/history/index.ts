// Finding, searching, comparing, exporting and removing captures.

export { isBinary, isGone, type LinePiece, linePieces } from "./content";
export { type Diff, type DiffOptions, DiffTooLarge, diffCaptures, diffLines, previousRun } from "./diff/diff";
export { Entry } from "./export/entry";
export {
  checkExportFormat,
  EXPORT_FORMATS,
  type ExportFormat,
  type ExportOptions,
  exportCaptures,
  usersPatterns,
} from "./export/export";
export { formatAge, formatDuration } from "./format";
export { RefIndex } from "./refs";
export { finishedIds, idToRemove, removeCaptures } from "./remove";
export { matchIn } from "./search/lines";
export { LongMatchWatch } from "./search/long-match";
export { compilePattern as compileSearch, type Pattern } from "./search/pattern";
export { Searcher, type SearchHit, type SearchOptions, searchStore } from "./search/search";
export { type Filter, oldestFirst, selectCaptures } from "./select";
export { type Moment, parseMoment } from "./time";

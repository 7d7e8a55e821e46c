export type { CaptureRef } from "../api/store";
export type { Diff, DiffOptions } from "./diff/diff";
export type { ExportFormat, ExportOptions } from "./export/export";
export type { SearchHit, SearchOptions } from "./search/search";
export type { Filter } from "./select";
export type { Moment } from "./time";

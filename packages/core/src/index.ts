export {
  type CaptureHandle,
  type CaptureOptions,
  type CaptureRef,
  CommandError,
  capture,
  type Logged,
  type LogOptions,
  logCommand,
  openProvenance,
  openStore,
  type Provenance,
  type PruneOptions,
  type Run,
  type SaveOptions,
  type Store,
  type StoreOptions,
  type Tee,
  type TeeOptions,
  tee,
} from "./api";
export { type Config, type ConfigOptions, loadConfig, type Settings } from "./config";
export type {
  Diff,
  DiffOptions,
  ExportFormat,
  ExportOptions,
  Filter,
  Moment,
  SearchHit,
  SearchOptions,
} from "./history";
export type {
  FileChange,
  FileEntry,
  FileSource,
  FileStatus,
  KeptVersion,
  Lineage,
  LineageCommand,
  LineageFile,
  OnProgress,
  ProvenanceRecord,
  RestoreOptions,
  WhyOptions,
} from "./provenance";
export type { Capture, CaptureRecord, CaptureState, PruneResult, ReadOptions } from "./store";
export { type ErrorCode, OutkeepError } from "./system";

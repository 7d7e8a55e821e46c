// Where the lineage rules get their records: a store on this machine, or a server that holds many people's.

import type { FileEntry, ProvenanceRecord } from "../record";
import type { Query, Side } from "../stored/keys";

/** Limits a look-up by ids, which sort by time. Neither end is included. */
export interface Span {
  before?: string;
  after?: string;
  oldestFirst?: boolean;
}

export interface RecordSource {
  /** The host on which the question is asked, where that is known. */
  readonly host?: string;
  /** It holds the records of machines that share no files. */
  readonly isShared?: boolean;
  get(id: string): ProvenanceRecord | undefined;
  /** The latest start first, each read only when it is reached. */
  records(side: Side, query: Query, span?: Span): Iterable<ProvenanceRecord>;
  /** Whether a path means the same file to both commands. */
  sharePaths(one: ProvenanceRecord, other: ProvenanceRecord): boolean;
  /** Whether the very file has been read since it was written. Undefined when that cannot be told. */
  wasRead(entry: FileEntry): boolean | undefined;
}

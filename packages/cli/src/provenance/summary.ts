import { formatSize } from "@outkeep/core/config";
import {
  commandLineOf,
  type FileEntry,
  factsOf,
  hasUnseenReads,
  isSystemFile,
  notesOn,
  type ProvenanceRecord,
  pathFrom,
  type View,
} from "@outkeep/core/provenance";
import { escapeControls } from "@outkeep/core/text";

/** A size and the start of a checksum, as columns. */
export function contentColumns({ size, sha256 }: Pick<FileEntry, "size" | "sha256">): string {
  return `${(size === null ? "?" : formatSize(size)).padStart(8)}  ${(sha256 ?? "?").slice(0, 12).padEnd(12)}`;
}

/** One logged command, with a line for each of its files. */
export function formatSummary(record: ProvenanceRecord, view: View): string {
  const shown = record.files.filter((entry) => view.all || entry.change !== "used" || !isSystemFile(entry, record));
  const hidden = record.files.length - shown.length;
  const row = (entry: FileEntry): string => {
    const from = entry.from === undefined ? "" : `${pathFrom(view.cwd, entry.from)} -> `;
    const doubt = entry.via === "scan" && record.overlaps.length > 0 ? "  (perhaps by an overlapping command)" : "";
    return `${entry.change.padEnd(9)} ${contentColumns(entry)}  ${from}${pathFrom(view.cwd, entry.path)}${doubt}`;
  };
  return [
    `$ ${commandLineOf(record)}  [${factsOf(record, view).join(", ")}]`,
    ...shown.map(row),
    ...(record.linksMade ?? []).map(
      ({ path, target }) => `${"linked".padEnd(9)} ${pathFrom(view.cwd, path)} -> ${target}`,
    ),
    ...(hidden > 0 && record.traced ? [`(${hidden} system files; --all lists them)`] : []),
    ...notesOn({ ...record, readsUnseen: hasUnseenReads(record) }).map((note) => `(note: ${note})`),
  ]
    .map((line) => `${escapeControls(line)}\n`)
    .join("");
}

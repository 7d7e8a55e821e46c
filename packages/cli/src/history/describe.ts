import { formatSize } from "@outkeep/core/config";
import { formatAge, formatDuration } from "@outkeep/core/history";
import type { CaptureRecord } from "@outkeep/core/store";
import { homeFolder } from "@outkeep/core/system";
import { escapeControls } from "@outkeep/core/text";
import type { Cell } from "./table";

function statusOf({ state, exitCode, omitted }: CaptureRecord): Cell {
  if (state === "running") return { text: state, tint: "yellow" };
  const flaw = state === "interrupted" ? ",interrupted" : omitted ? ",cut" : "";
  const tint = exitCode ? "red" : flaw ? "yellow" : exitCode === 0 ? "green" : "dim";
  // A status of 128 and more tells of the interruption by itself.
  return { text: `${exitCode ?? "?"}${(exitCode ?? 0) > 128 && !omitted ? "" : flaw}`, tint };
}

function shortFolder(folder: string): string {
  const home = homeFolder().replace(/\/+$/, "");
  return home !== "" && `${folder}/`.startsWith(`${home}/`) ? `~${folder.slice(home.length)}` : folder;
}

/** The facts of a record, as people read them. None holds a control character. */
export function describe(record: CaptureRecord) {
  const { id, start, durationMs, sizes, cwd, command } = record;
  return {
    id: { text: id, tint: "cyan" },
    age: { text: formatAge(Date.now() - Date.parse(start)) },
    status: statusOf(record),
    duration: { text: durationMs === null ? "?" : formatDuration(durationMs) },
    size: { text: formatSize(sizes.stdout + sizes.stderr) },
    folder: { text: escapeControls(shortFolder(cwd)), tint: "dim" },
    command: command === null ? { text: "(a pipe)", tint: "dim" } : { text: escapeControls(command) },
  } satisfies Record<string, Cell>;
}

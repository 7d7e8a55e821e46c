import { existsSync } from "node:fs";
import { formatAge } from "@outkeep/core/history";
import { type Capture, captureDir, endOf, terminalGaps, terminalHistory } from "@outkeep/core/store";
import { OutkeepError } from "@outkeep/core/system";
import type { View } from "./view";

/** The id of the last capture of a terminal, inside the scope or not. */
function lastIn(view: View, terminal: string): string | undefined {
  const { dir } = view.scope;
  // Whatever ends later in a terminal publishes the inbox first.
  const waiting = [...view.waiting.values()].findLast(({ record }) => record.terminal === terminal);
  if (waiting) return waiting.id;
  for (const id of terminalHistory(dir, terminal)) if (existsSync(captureDir(dir, id))) return id;
  return undefined;
}

/**
 * Why the newest capture of a scope may not be the user's last command. It tells that there was a later one and never
 * which, since that may lie outside the scope. When the later one was not saved, it refuses, as `res` does.
 */
export function doubtsAboutNewest(view: View, { id, record }: Capture): string[] {
  const notes = [
    `this is the newest capture ${view.scope.words}; check that its command and age fit what the user means`,
  ];
  const reuse = view.census.reused.get(id);
  const shown = reuse ?? { terminal: record.terminal, time: endOf(record) };
  if (reuse)
    notes.push(`catch --ttl gave this output again ${formatAge(Date.now() - reuse.time)} ago, without a rerun`);
  const isHidden = (other: string | undefined): boolean => other !== undefined && view.get(other) === undefined;
  const unsaved = [...terminalGaps(view.scope.dir)]
    .filter(([, time]) => time >= shown.time)
    .map(([terminal]) => terminal);
  if (unsaved.includes(shown.terminal)) {
    throw new OutkeepError(
      "NOT_SAVED",
      `the output of the user's last command was not saved; an older capture is ${id}`,
    );
  }
  if (isHidden(lastIn(view, shown.terminal))) {
    notes.push("it is NOT the user's last command: a later one in the same terminal is not visible to this server");
  } else if (unsaved.some((terminal) => !isHidden(lastIn(view, terminal)))) {
    notes.push("it may not be the user's last command: the output of a later one, in another terminal, was not saved");
  }
  const running = view.census.running.filter((other) => other !== id).slice(0, 5);
  return running.length > 0 ? [...notes, `still running, and read by id: ${running.join(", ")}`] : notes;
}

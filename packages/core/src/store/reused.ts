import { attempt, reasonOf } from "../system";
import { clearGap } from "./gaps";
import { namePath, setLink, slotPath, takeSlot } from "./labels";
import { recoverCaptures } from "./lifecycle";
import type { CaptureRecord } from "./record";
import { labelsOf, leaveGap, type RecordingOptions } from "./recording";
import { offerNewest, withdrawNewest } from "./running";
import { appendReuse, registerTerminal } from "./terminal";

/**
 * Makes an earlier capture the newest of a terminal, as if its command had just run there. Nothing is copied, so a
 * prompt that reuses output all day does not crowd other captures out of the store. It never throws.
 */
export function noteReuse(dir: string, { id, tty }: CaptureRecord, options: RecordingOptions): void {
  const labels = labelsOf(options);
  const { terminal } = labels;
  try {
    // What ended earlier in this terminal must come earlier in its history.
    recoverCaptures(dir);
    registerTerminal(dir, terminal);
    withdrawNewest(dir, terminal);
    appendReuse(dir, terminal, id);
    labels.slot &&= takeSlot(dir, terminal, labels.slot);
    if (labels.slot) for (const each of [labels.slot, "last"] as const) setLink(dir, slotPath(dir, terminal, each), id);
    if (labels.name !== undefined) setLink(dir, namePath(dir, labels.name), id);
    clearGap(dir, labels);
    if (!tty) attempt(() => offerNewest(dir, terminal, id));
  } catch (error) {
    leaveGap(dir, labels, `was reused from capture ${id}, which could not be noted: ${reasonOf(error)}`);
  }
}

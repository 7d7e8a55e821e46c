import { sayThroughProxy } from "@outkeep/core/always-on";
import { escapeControls } from "@outkeep/core/text";
import { isTerminal, programName, warn } from "../../program";
import type { Job } from "../job";

/** For a person alone: a script's stderr stays the command's. Always-on mode shows the line, and does not save it. */
export function tell({ quiet }: Job, message: string): void {
  if (!quiet && isTerminal(2) && !sayThroughProxy(`${programName()}: ${escapeControls(message)}`, true)) warn(message);
}

export function tellOfObstacle(job: Job, obstacle: string | undefined): void {
  if (obstacle !== undefined) tell(job, `--ttl has no effect: ${obstacle}`);
}

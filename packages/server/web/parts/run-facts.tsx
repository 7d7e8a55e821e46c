import { describeDuration } from "@outkeep/core/browser";
import type { ComponentChildren } from "preact";
import type { PartlyKnownRun } from "../api/types";
import { Code, Status, Time } from "./values";

/** The rows that a command and a shared capture have in common. */
export function factsOfRun(run: PartlyKnownRun): Record<string, ComponentChildren> {
  return {
    Status: <Status of={run} />,
    Started: <Time at={run.start} />,
    Took: run.durationMs !== null && describeDuration(run.durationMs),
    Host: run.host && <Code>{run.host}</Code>,
    Folder: run.cwd && <Code>{run.cwd}</Code>,
  };
}

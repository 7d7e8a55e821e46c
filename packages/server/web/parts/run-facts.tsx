import { describeDuration } from "@outkeep/core/browser";
import type { ComponentChildren } from "preact";
import type { Run } from "../api/types";
import { Code, Status, Time } from "./values";

/** The rows that a command and a shared capture have in common. */
export function factsOfRun(run: Run): Record<string, ComponentChildren> {
  return {
    Status: <Status of={run} />,
    Started: <Time at={run.start} />,
    Took: typeof run.durationMs === "number" && describeDuration(run.durationMs),
    Host: run.host && <Code>{run.host}</Code>,
    Folder: run.cwd && <Code>{run.cwd}</Code>,
  };
}

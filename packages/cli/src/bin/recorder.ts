import { unlinkSync, writeSync } from "node:fs";
import { attempt } from "@outkeep/core/system";
import { type Exit, exitCodeOf, runProgram } from "../program";
import { runRecorder } from "../runners";

/** shell/standby.sh holds the command's output until it hears this, and passes it on itself if it never does. */
function dismissStandby(): void {
  const pid = Number(process.env.__OUTKEEP_STANDBY);
  delete process.env.__OUTKEEP_STANDBY;
  if (pid > 1) attempt(() => process.kill(pid, "SIGURG"));
}

const STATUS_COPY_FD = 8;

/** Where the standby asks for a copy of our status, returns what writes it. */
function takeStatusCopy(): ((how: Exit) => void) | undefined {
  const path = process.env.__OUTKEEP_STATUS_COPY;
  delete process.env.__OUTKEEP_STATUS_COPY;
  if (!path) return undefined;
  attempt(() => unlinkSync(path));
  // With a position, the write leaves the offset that we share with the standby at the start.
  return (how) => attempt(() => writeSync(STATUS_COPY_FD, `${exitCodeOf(how)}\n`, 0));
}

runProgram("outkeep", async (args) => {
  const copyStatus = takeStatusCopy();
  // Its first steps are synchronous, and make it proof against signals before the standby passes any on.
  const ended = runRecorder(args);
  dismissStandby();
  const how = await ended;
  copyStatus?.(how);
  return how;
});

import { attempt } from "@outkeep/core/system";
import { runProgram } from "../program";
import { runRecorder } from "../runners";

/** shell/standby.sh holds the command's output until it hears this, and passes it on itself if it never does. */
function dismissStandby(): void {
  const pid = Number(process.env.__OUTKEEP_STANDBY);
  delete process.env.__OUTKEEP_STANDBY;
  if (pid > 1) attempt(() => process.kill(pid, "SIGURG"));
}

runProgram("outkeep", (args) => {
  // Its first steps are synchronous, and make it proof against signals before the standby passes any on.
  const ended = runRecorder(args);
  dismissStandby();
  return ended;
});

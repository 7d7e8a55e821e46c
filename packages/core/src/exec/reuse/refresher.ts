// The entry point of the process that `startRefresh` starts.
import { closeSync, readFileSync } from "node:fs";
import { Recording } from "../../store";
import { run } from "../pipes/run";
import { attemptInPlace } from "../pipes/spawn";
import { REFRESH_TERMINAL, type Refresh } from "./refresh";
import { Turn } from "./turn";

const { launch, saving, ticket }: Refresh = JSON.parse(readFileSync(3, "utf8"));
closeSync(3);
const turn = new Turn(ticket).adopt(process.pid).watchSignals();
// A command that saves output of its own must not change what the caller's `res` gives either.
const env = { ...launch.env, OUTKEEP_TERMINAL: REFRESH_TERMINAL };
const recording = new Recording({ ...saving, dir: ticket.dir, terminal: REFRESH_TERMINAL, warn: () => {} });
run(attemptInPlace({ ...launch, env }, []), recording, { merge: saving.merged, label: `outkeep: ${saving.argv?.[0]}` })
  .then(({ record }) => turn.end(record))
  .finally(() => process.exit());

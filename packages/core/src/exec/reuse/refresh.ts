import { closeSync, existsSync, openSync } from "node:fs";
import type { Duplex } from "node:stream";
import type { RecordingOptions } from "../../store";
import { childProcesses, OutkeepError, shippedFile } from "../../system";
import { inheritedDescriptors } from "../pipes/inherited";
import type { Launch } from "../pipes/launch";
import type { Ticket, Turn } from "./turn";

/** What refresher.ts reads on descriptor 3. It holds the environment, so it goes through no file and no argument. */
export interface Refresh {
  launch: Launch;
  saving: Pick<RecordingOptions, "argv" | "command" | "maxSize" | "merged">;
  ticket: Ticket;
}

/** Refreshes are saved under a terminal of their own, so that `res` keeps giving what the caller was shown. */
export const REFRESH_TERMINAL = "refresh";

/** Runs a command in a process that outlives this one, and has none of its descriptors but `stdin`. */
export async function startRefresh(
  turn: Turn,
  { launch, saving }: Omit<Refresh, "ticket">,
  { cwd, stdin = "ignore" }: { cwd?: string; stdin?: number | "ignore" },
): Promise<void> {
  const script = shippedFile("refresher.cjs");
  const nothing = openSync("/dev/null", "r");
  try {
    // It is absent when the library has been bundled into another program.
    if (!existsSync(script)) throw new OutkeepError("UNAVAILABLE", "outkeep's file refresher.cjs is missing");
    const stdio: (number | "ignore" | "pipe")[] = [stdin, "ignore", "ignore", "pipe"];
    // Node marks only the low ones of its inherited descriptors close-on-exec. The others must be replaced.
    for (const fd of inheritedDescriptors()) if (fd > 3) stdio[fd] = nothing;
    const { HOME, TMPDIR, XDG_CONFIG_HOME, OUTKEEP_CONFIG } = process.env;
    const env = { HOME, TMPDIR, XDG_CONFIG_HOME, OUTKEEP_CONFIG, ELECTRON_RUN_AS_NODE: "1" };
    const options = { cwd, env, detached: true, stdio: Array.from(stdio, (each) => each ?? "ignore") };
    const child = childProcesses().spawn(process.execPath, [script], options);
    const { argv, command, maxSize, merged } = saving;
    const refresh: Refresh = { launch, saving: { argv, command, maxSize, merged }, ticket: turn.handOver() };
    await new Promise<void>((resolve, reject) => {
      const socket = child.on("error", reject).stdio[3] as Duplex;
      socket.on("error", reject).write(JSON.stringify(refresh), () => socket.destroy() && resolve());
    });
    child.unref();
  } catch (error) {
    turn.end();
    throw error;
  } finally {
    closeSync(nothing);
  }
}

import { resolve } from "node:path";
import type { Settings } from "../config";
import { inheritedDescriptors } from "../exec";
import { attempt, childProcesses, shippedFile, withFile } from "../system";
import { isPushing } from "./turn";

const FOLDERS = ["HOME", "XDG_CONFIG_HOME", "TMPDIR"];
const FILES = ["OUTKEEP_CONFIG", "NODE_EXTRA_CA_CERTS"];

function start(dir: string, team: string[], given: NodeJS.ProcessEnv): void {
  const env = Object.fromEntries([
    ...FOLDERS.map((name) => [name, given[name]]),
    ...FILES.map((name) => [name, given[name] && resolve(given[name])]),
    ["ELECTRON_RUN_AS_NODE", "1"],
  ]);
  // Node passes on a high descriptor that it was given, such as the 200 of a script's flock. /dev/null takes its place.
  const held = new Set(inheritedDescriptors());
  withFile("/dev/null", "r", (nothing) => {
    const stdio = Array.from({ length: Math.max(2, ...held) + 1 }, (_, fd) => (held.has(fd) ? nothing : "ignore"));
    const args = [shippedFile("lazy", "sharing-pusher.cjs"), resolve(dir), ...team];
    childProcesses()
      .spawn(process.execPath, args, { cwd: "/", detached: true, env, stdio })
      .on("error", () => {})
      .unref();
  });
}

/**
 * With the setting `push`, starts a process that sends the new records, and that nobody waits for. Call it after a
 * record is saved: a push that is under way looks for more when it ends, so no second one is needed.
 */
export function pushInBackground(dir: string, { push }: Pick<Settings, "push">, env: NodeJS.ProcessEnv): void {
  if (push !== false) attempt(() => isPushing(dir) || start(dir, push === true ? [] : [push], env));
}

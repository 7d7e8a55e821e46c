import { chmodSync, cpSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { copyNode } from "./copy-node.mjs";
import { runnerBox } from "./runners";
import { DIST, NODE } from "./sandbox";

export const IS_ROOT = process.getuid() === 0;
/** `ulimit -u` counts all of a user's processes, so each of vitest's workers has a user of its own. */
const USER = 54_400 + Number(process.env.VITEST_POOL_ID);

/** Put before a program to give it mounts of its own, which go when it ends. */
export const OWN_MOUNTS = ["unshare", IS_ROOT ? "--mount" : "--map-root-user", "--mount"];

const isOpenToAll = (path) => (statSync(path).mode & 1) === 1 && (path === "/" || isOpenToAll(dirname(path)));

/** A runner's sandbox in which `shAsUser` is bound by file modes: as another user when the tests run as root. */
export async function userBox(runner) {
  // The checkout may lie in root's home.
  const dist = mkdtempSync(join(tmpdir(), "outkeep-dist-"));
  onTestFinished(() => rmSync(dist, { recursive: true, force: true }));
  cpSync(DIST, dist, { recursive: true });
  chmodSync(dist, 0o755);
  const box = runnerBox(runner, { dist });
  if (!isOpenToAll(NODE)) copyNode(NODE, box.root);
  if (IS_ROOT) await box.run(["chown", "-hR", `${USER}:${USER}`, box.root]);
  box.defer(() => box.run(["chmod", "-R", "u+rwX", box.root]));
  const drop = IS_ROOT ? ["setpriv", `--reuid=${USER}`, `--regid=${USER}`, "--clear-groups"] : [];
  return { ...box, shAsUser: (text) => box.run([...drop, "bash", "-c", `${runner.setup}\n${text}`]) };
}

import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { build } from "tsup";
import { onTestFinished } from "vitest";

const MOST_MEGABYTES = 128;
const MOST_MS = 20_000;

/** A function of targets.ts, run in a thread whose heap is capped. A call that hangs or outgrows it rejects. */
export async function capped(name) {
  const outDir = mkdtempSync(join(tmpdir(), "outkeep-fuzz-"));
  const entry = [fileURLToPath(new URL("targets.ts", import.meta.url))];
  const bundle = { format: "cjs", noExternal: [/./], outExtension: () => ({ js: ".cjs" }) };
  const esbuildOptions = (options) => Object.assign(options, { conditions: ["outkeep-source"] });
  // The shell files that the build ships beside the code are in this folder.
  const define = { "import.meta.dirname": JSON.stringify(fileURLToPath(new URL("../../../hooks", import.meta.url))) };
  await build({ ...bundle, esbuildOptions, define, entry, outDir, config: false, silent: true });
  const serve = `const { parentPort } = require("node:worker_threads");
    const target = require(${JSON.stringify(join(outDir, "targets.cjs"))}).${name};
    parentPort.on("message", async (input) => parentPort.postMessage(await target(input, ${JSON.stringify(outDir)})));`;
  const worker = new Worker(serve, { eval: true, resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES } });
  onTestFinished(async () => {
    await worker.terminate();
    rmSync(outDir, { recursive: true, force: true });
  });
  return async (input) => {
    worker.postMessage(input);
    return (await once(worker, "message", { signal: AbortSignal.timeout(MOST_MS) }))[0];
  };
}

import { availableParallelism } from "node:os";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { shippedFile } from "../../system";
import type { Pattern } from "./pattern";
import type { Scout, ScoutOrders } from "./scout";

/** Undefined on a single core. */
export function startScout(dir: string, pattern: Pattern): Scout | undefined {
  if (availableParallelism() < 2) return undefined;
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(shippedFile("lazy", "search-thread.cjs"), {
    workerData: { dir, pattern, port: port2 } satisfies ScoutOrders,
    transferList: [port2],
    resourceLimits: { maxYoungGenerationSizeMb: 3, codeRangeSizeMb: 16 },
    env: {},
    execArgv: [],
    // Otherwise Node opens our own streams to pass these on, which makes a shared pipe non-blocking.
    stdout: true,
    stderr: true,
  });
  worker.on("error", () => {}).unref();
  return { nextReport: () => receiveMessageOnPort(port1)?.message, stop: () => void worker.terminate() };
}

import type { ChildProcess } from "node:child_process";
import type * as Execa from "execa";
import { builtin } from "../system";

/**
 * Calls execa. When there are no descriptors for a child, execa throws before it listens for that child's error,
 * which would then end the whole program. So the child is caught as Node makes it, and `refusal` gives its error.
 */
export function callExeca(
  file: string,
  args: readonly string[],
  options: Execa.Options,
): { child: Execa.ResultPromise } | { refusal: Promise<unknown> } {
  // Not imported, which would load it with the library, or else delay the command's start until after the call.
  const { execa }: typeof Execa = require("execa");
  const channel = builtin("node:diagnostics_channel").channel("child_process");
  let made: ChildProcess | undefined;
  const note = (message: unknown): void => {
    made ??= (message as { process: ChildProcess }).process;
  };
  channel.subscribe(note);
  try {
    return { child: execa(file, args, options) };
  } catch (error) {
    const child = made;
    if (child === undefined || child.pid !== undefined) throw error;
    return { refusal: new Promise((resolve) => child.on("error", resolve).on("close", () => resolve(error))) };
  } finally {
    channel.unsubscribe(note);
  }
}

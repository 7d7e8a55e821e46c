import type * as ChildProcesses from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { builtin } from "./builtin";
import { attempt } from "./errors";

export function childProcesses(): typeof ChildProcesses {
  return builtin("node:child_process");
}

/** The file that running `name` would start. */
export function findProgram(name: string, path: string = process.env.PATH ?? ""): string | undefined {
  const candidates = name.includes("/") ? [name] : path.split(":").map((folder) => `${folder || "."}/${name}`);
  return candidates.find((file) =>
    attempt(() => {
      accessSync(file, constants.X_OK);
      return statSync(file).isFile();
    }),
  );
}

/** A POSIX utility for outkeep's own use, whatever the user has done to PATH. */
export function systemProgram(name: string): string {
  return findProgram(name, "/usr/bin:/bin") ?? name;
}

import { quoteCommand, quoteWord } from "../shell-syntax";
import { isInside } from "./files";
import type { ProvenanceRecord } from "./record";

/** A path as seen from a folder: relative when it is inside, and absolute otherwise. */
export function pathFrom(folder: string, path: string): string {
  return isInside(path, folder) && folder !== "/" ? path.slice(folder.length).replace(/^\/+/, "") || "." : path;
}

/** The calling shell's redirections, as a shell reads them back in the command's folder. Each starts with a space. */
export function redirectionsOf({ redirects, cwd }: Pick<ProvenanceRecord, "redirects" | "cwd">): string {
  const stdout = redirects.find(({ stream }) => stream === "stdout")?.path;
  return redirects
    .map(({ stream, path, append }) => {
      if (stream === "stderr" && path === stdout) return " 2>&1";
      const operator = stream === "stdin" ? "<" : `${stream === "stderr" ? "2" : ""}${append ? ">>" : ">"}`;
      return ` ${operator} ${quoteWord(pathFrom(cwd, path))}`;
    })
    .join("");
}

/** The command as one would type it, with its redirections. */
export function commandLineOf(record: Pick<ProvenanceRecord, "argv" | "command" | "cwd" | "redirects">): string {
  const redirections = redirectionsOf(record);
  const isLine = record.command !== quoteCommand(record.argv);
  return isLine && redirections ? `(${record.command})${redirections}` : record.command + redirections;
}

/** The line of `sh -c LINE` and its like. */
export function shellLineOf([program = "", option = "", line = ""]: readonly string[]): string | undefined {
  return /(^|\/)(ba|z|k|da|a)?sh$/.test(program) && /^-[a-z]*c$/.test(option) ? line : undefined;
}

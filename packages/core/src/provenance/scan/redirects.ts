import { fstatSync, readlinkSync, type Stats } from "node:fs";
import { attempt, childProcesses, decodeBytes, findProgram } from "../../system";
import { listEntries, realPath, statOf } from "../files";
import { type ProvenanceRecord, type Redirect, STREAMS } from "../record";
import { isJobLog, isMakesEmptyPipe } from "./job-log";

export const PIPED_STDIN = "stdin was a pipe, whose source is not recorded";
const NAMELESS_STDIN = "stdin was a here-document or a deleted file, whose content is not recorded";

/** Why the record of a command is too little to run it again, if it is. */
export function missingInput({ notes, argv }: Pick<ProvenanceRecord, "argv" | "notes">): string | undefined {
  const descriptor = argv.find((word) => /^(?:[^=]*=)?\/(?:dev|proc\/self)\/fd\/(?![012]$)\d+$/.test(word));
  if (descriptor !== undefined) return `it was given ${descriptor}, whose source is not recorded`;
  return notes.find((note) => note === PIPED_STDIN || note === NAMELESS_STDIN);
}

/** Paths that may be the file behind a descriptor, the cheapest guess first. Only Linux has the first. */
function* guesses(fd: number, cwd: string): Generator<string | undefined> {
  yield attempt(() => decodeBytes(readlinkSync(`/proc/self/fd/${fd}`, "buffer")));
  for (const name of attempt(() => listEntries(cwd).files) ?? []) yield `${cwd}/${name}`;
  const lsof = findProgram("lsof", "/usr/sbin:/usr/bin:/usr/local/sbin");
  if (lsof === undefined) return;
  const args = ["-w", "-a", "-p", String(process.pid), "-d", String(fd), "-Fn"];
  const { stdout } = childProcesses().spawnSync(lsof, args, { encoding: "latin1", env: {}, timeout: 5000 });
  // In the C locale, lsof writes each byte outside ASCII as \xNN.
  const name = /^n(.*)$/m.exec(stdout ?? "")?.[1] ?? "";
  const bytes = name.replace(/\\x(\w\w)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  yield decodeBytes(Buffer.from(bytes, "latin1"));
}

function pathOf(fd: number, open: Stats, cwd: string): string | undefined {
  for (const path of guesses(fd, cwd)) {
    const stat = path ? statOf(path) : undefined;
    if (path && stat?.ino === open.ino && stat.dev === open.dev) return realPath(path);
  }
  return undefined;
}

/**
 * The files that this process has as its standard streams. A here-document has no name, and is not one.
 * Nor is the log of a whole job, which goes to `onJobLog`.
 */
export function ownRedirects(cwd: string, note: (note: string) => void, onJobLog: (path: string) => void): Redirect[] {
  return STREAMS.flatMap((stream, fd): Redirect[] => {
    const open = attempt(() => fstatSync(fd));
    if (fd === 0 && open?.isFIFO() && !isMakesEmptyPipe(open)) note(PIPED_STDIN);
    if (fd === 0 && open?.isFile() && open.nlink === 0) note(NAMELESS_STDIN);
    if (!open?.isFile() || open.nlink === 0) return [];
    const path = pathOf(fd, open, cwd);
    if (path !== undefined && fd > 0 && isJobLog(open)) {
      onJobLog(path);
      return [];
    }
    if (path === undefined) note(`${stream} was a file whose name could not be found`);
    return path === undefined ? [] : [{ stream, path, ...(fd > 0 && open.size > 0 && { append: true }) }];
  });
}

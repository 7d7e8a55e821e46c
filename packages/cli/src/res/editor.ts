import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, statSync, utimesSync } from "node:fs";
import { tmpdir } from "node:os";
import { isatty } from "node:tty";
import { attempt, listFolder, OutkeepError, openPrivate, writeAll } from "@outkeep/core/system";

async function writeCopy(file: string, chunks: AsyncIterable<Buffer>): Promise<void> {
  const fd = openPrivate(file, "wx");
  try {
    for await (const chunk of chunks) writeAll(fd, chunk);
  } finally {
    closeSync(fd);
  }
  // Dated back, so that a save shows even where file times are coarse.
  const earlier = new Date(Date.now() - 5000);
  utimesSync(file, earlier, earlier);
}

function runEditor(editor: string, file: string, env: NodeJS.ProcessEnv): string | undefined {
  const terminal = attempt(() => openSync("/dev/tty", "r+"));
  const stdio = [0, 1].map((fd) => (isatty(fd) ? fd : (terminal ?? fd)));
  // The keys that send these are the editor's.
  for (const signal of ["SIGINT", "SIGQUIT"]) process.on(signal, () => {});
  // As in git, the setting is a shell command, so it may hold options.
  const { status, signal } = spawnSync("/bin/sh", ["-c", `${editor} "$@"`, "sh", file], { env, stdio: [...stdio, 2] });
  return status === 0 ? undefined : `the editor (${editor}) ended with ${signal ?? `status ${status}`}`;
}

/** Opens a private copy in the user's editor. A copy that they saved is kept, and the result says where. */
export async function edit(
  chunks: AsyncIterable<Buffer>,
  env: NodeJS.ProcessEnv,
  id: string,
): Promise<string | undefined> {
  const folder = mkdtempSync(`${tmpdir()}/outkeep-edit-`);
  const file = `${folder}/${id}.txt`;
  const stamp = (): string => `${listFolder(folder)} ${statSync(file, { throwIfNoEntry: false })?.mtimeMs}`;
  let kept: string | undefined;
  try {
    await writeCopy(file, chunks);
    const before = stamp();
    const failure = runEditor(env.VISUAL || env.EDITOR || "vi", file, env);
    if (stamp() !== before && listFolder(folder).length > 0) kept = `your edited copy is ${file}`;
    if (failure) throw new OutkeepError("UNAVAILABLE", `${failure}; ${kept ?? "check $VISUAL and $EDITOR"}`);
    return kept;
  } finally {
    if (kept === undefined) rmSync(folder, { recursive: true, force: true });
  }
}

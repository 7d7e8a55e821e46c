import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { quoteWord } from "../../packages/core/src/shell-syntax/quote";
import { waitFor } from "../support/sandbox";

export const SIZE = { columns: 80, rows: 24 };
const LAST_LINE = "that was all";

/** Runs a shell line in a tmux of the test's own. Gives the bytes that tmux got, and the text that it shows. */
export async function runInTmux(box, line: string) {
  const tmux = (...args: string[]) => box.run(["tmux", "-u", "-f", "/dev/null", "-S", join(box.root, "tmux"), ...args]);
  box.defer(() => tmux("kill-server"));
  const log = join(box.root, "raw");
  const script = box.write(join(box.root, "script"), `${waitFor("../go")}\n${line}\necho ${LAST_LINE}\nexec cat\n`);
  await tmux("new-session", "-d", "-x", `${SIZE.columns}`, "-y", `${SIZE.rows}`, `bash --norc ${quoteWord(script)}`);
  await tmux("pipe-pane", `cat > ${quoteWord(log)}`);
  box.write(join(box.root, "go"), "");
  await expect.poll(() => existsSync(log) && readFileSync(log, "utf8"), { timeout: 90_000 }).toContain(LAST_LINE);
  const { stdout } = await tmux("capture-pane", "-p", "-J", "-S", "-");
  return { raw: readFileSync(log), shown: stdout };
}

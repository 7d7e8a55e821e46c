import { captureDir } from "../../packages/core/src/store/layout";
import { CaptureWriter } from "../../packages/core/src/store/writer";
import { sandbox } from "../support/sandbox";
import { openTerminal } from "../support/terminal";

export const HOUR = 3_600_000;
/** Put together at run time, so that secret scanners find nothing in the tests. */
export const TOKEN = `${"ghp"}_${"aB3dE6gH9".repeat(4)}`;

/** A sandbox whose commands run in the terminal "here", with a quick way to fill its store. */
export function history() {
  const box = sandbox();
  Object.assign(box.env, { OUTKEEP_TERMINAL: "here" });
  let clock = Date.now() - 60_000;

  function begin(command: string | null, { ago = undefined, ...options } = {}) {
    clock += 10;
    const startedAt = ago === undefined ? clock : Date.now() - ago;
    const where = { dir: box.store, terminal: "here", cwd: box.cwd };
    return new CaptureWriter({ ...where, maxSize: 2 ** 32, command, startedAt, ...options });
  }

  /** Saves through the real writer, and returns the id. `output` may be a list of chunks. */
  function save(command: string | null, output, { stderr = "", exitCode = 0, ending = {}, ...options } = {}): string {
    const writer = begin(command, options);
    for (const chunk of [output].flat()) writer.write("stdout", typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    writer.write("stderr", Buffer.from(stderr));
    return writer.finish({ exitCode, ...ending }).id;
  }

  /** Runs a line on a terminal. The last words that it shows are "ended" and the status. */
  function onTerminal(line: string, options = {}) {
    return openTerminal(box, ["bash", "--norc", "-c", `${line}; echo ended $?; exec cat`], options);
  }

  return {
    ...box,
    begin,
    save,
    onTerminal,
    folderOf: (id: string) => captureDir(box.store, id),
    outkeep: (...args: string[]) => box.run(["outkeep", ...args]),
    /** The objects that a command prints, one a line. */
    async json(...args: string[]) {
      const { stdout } = await box.run(["outkeep", ...args]);
      return stdout.split("\n").flatMap((line) => (line === "" ? [] : [JSON.parse(line)]));
    },
    /** Waits for a line on a terminal to end, and gives that terminal. */
    async shown(line: string, options = {}) {
      const terminal = onTerminal(line, options);
      await terminal.shows(/ended \d+$/);
      return terminal;
    },
  };
}

export const TTY = { tty: { columns: 80, rows: 24 } };

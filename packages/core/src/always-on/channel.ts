import { randomBytes } from "node:crypto";
import {
  closeSync,
  constants,
  existsSync,
  ftruncateSync,
  openSync,
  renameSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeSync,
} from "node:fs";
import { dirname } from "node:path";
import { makeFifos } from "../exec";
import { attempt, isPrivateFolder, makeFolder, openPrivate, runtimeFolder, writePrivate } from "../system";

/**
 * The private folder through which the proxy answers its shell. `$__OUTKEEP_PROXY` names it.
 *
 * `answers` (a FIFO) and `answer` (a file, for shells that cannot wait on one for a limited time) get
 * "TURN VERSION" when a line has been dealt with. `output` holds that version of $CMDOUTPUT, and version 0 is none.
 * `paused` exists while recording is. `tty` links to the terminal, and `secret` is for the bins' marks.
 * `pagers` names the folder of the pagers' stand-ins, and has an empty line when there is none.
 */
export class Channel {
  readonly secret = randomBytes(8).toString("hex");
  /** Named so that pruning can sweep up after a killed proxy. */
  readonly folder = `${runtimeFolder()}/shell.${process.pid}.${randomBytes(4).toString("hex")}`;
  /** Makes again what else the shell's next command depends on. */
  onMend = (): void => {};
  #files: Readonly<Record<string, string>> = {};
  #tty: string | undefined;
  #fds: { answers: number; answer: number; output: number } | undefined;
  #output: Buffer | undefined;
  #version = 0;
  #polled = "";
  #isPaused = false;

  /** `files` are the shell's start-up files, by name. */
  open(files: Readonly<Record<string, string>>): void {
    const { folder } = this;
    this.#files = { pagers: "\n", ...files };
    this.close();
    makeFolder(folder);
    for (const [name, text] of Object.entries({ ...this.#files, secret: this.secret }))
      writePrivate(`${folder}/${name}`, text);
    renameSync(makeFifos(folder, 1)[0] ?? "", `${folder}/answers`);
    const answers = openSync(`${folder}/answers`, constants.O_RDWR | constants.O_NONBLOCK);
    this.#fds = { answers, answer: openPrivate(`${folder}/answer`, "w"), output: openPrivate(`${folder}/output`, "w") };
  }

  /** Adds or replaces a file, which is made again with the others. */
  put(name: string, text: string): void {
    if (this.#files[name] === text) return;
    this.#files = { ...this.#files, [name]: text };
    writePrivate(`${this.folder}/${name}`, text);
  }

  linkTerminal(path: string): void {
    this.#tty = path;
    symlinkSync(path, `${this.folder}/tty`);
  }

  /** A terminal can outlive what cleans /tmp. */
  mend(): void {
    attempt(this.onMend);
    if (existsSync(`${this.folder}/answers`) && existsSync(`${this.folder}/secret`)) return;
    attempt(() => {
      // Not runtimeFolder(), which follows the shell's TMPDIR.
      makeFolder(dirname(this.folder), false);
      if (!isPrivateFolder(dirname(this.folder))) return;
      this.open(this.#files);
      if (this.#tty !== undefined) this.linkTerminal(this.#tty);
      if (this.#isPaused) writePrivate(`${this.folder}/paused`, "");
      this.setOutput(this.#output);
      if (this.#polled !== "") this.answer(this.#polled);
    });
  }

  isPaused(): boolean {
    const hasFlag = existsSync(`${this.folder}/paused`);
    // Only `outkeep resume` ends a pause, and not the loss of the whole folder.
    this.#isPaused = hasFlag || (this.#isPaused && !existsSync(`${this.folder}/answers`));
    return this.#isPaused;
  }

  setOutput(text: Buffer | undefined): void {
    const fd = this.#fds?.output;
    const length = this.#output?.length ?? Number.POSITIVE_INFINITY;
    this.#output = undefined;
    if (fd === undefined) return;
    attempt(() => {
      if (text !== undefined && writeSync(fd, text, 0, text.length, 0) < text.length) return;
      if ((text?.length ?? 0) < length) ftruncateSync(fd, text?.length ?? 0);
      this.#output = text;
      this.#version++;
    });
  }

  answer(turn: string): void {
    this.mend();
    const fds = this.#fds;
    if (fds === undefined) return;
    const line = `${turn} ${this.#output === undefined ? 0 : this.#version}\n`;
    if (turn.startsWith("poll.")) this.#polled = turn;
    attempt(() => (turn === this.#polled ? writeSync(fds.answer, line, 0) : writeSync(fds.answers, line)));
  }

  /** Takes a step for the bin that waits for its file to go, if one does. */
  forWaiter(pid: string, step: () => void): void {
    const file = `${this.folder}/sync.${Number(pid)}`;
    if (!existsSync(file)) return;
    try {
      step();
    } finally {
      attempt(() => unlinkSync(file));
    }
  }

  close(): void {
    for (const fd of Object.values(this.#fds ?? {})) closeSync(fd);
    this.#fds = undefined;
    attempt(() => rmSync(this.folder, { recursive: true, force: true }));
  }
}

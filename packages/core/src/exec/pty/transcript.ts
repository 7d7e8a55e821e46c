import { randomBytes } from "node:crypto";
import { rmSync, symlinkSync } from "node:fs";
import { loadConfig } from "../../config";
import { defaultStoreDir, type Ending, type Recording } from "../../store";
import { attempt, runtimeFolder, writePrivate } from "../../system";
import { EchoFilter } from "./echo";
import { MarkParser } from "./marks";
import { PagedText } from "./paged-text";
import { PAGER_VARIABLES, standInFolder } from "./pager-stand-ins";
import { PAGER_LEFT, PagerTap } from "./pager-tap";
import { SHOWN_BY_PAGER, Takeover } from "./takeover";

/** Saves what a command on a terminal of ours printed: no echo, no full screens, and the whole text of its pagers. */
export class Transcript {
  /** The command's environment. */
  readonly env: NodeJS.ProcessEnv;
  recording: Recording | undefined;
  readonly #echo = new EchoFilter();
  readonly #takeover = new Takeover();
  readonly #paged = new PagedText();
  /** The private folder through which the pagers' stand-ins reach us, and what reads their marks and their text. */
  readonly #pagers: { folder: string; marks: MarkParser; tap: PagerTap } | undefined;
  #shown: Buffer[] = [];
  #isCut = false;

  constructor(mayPage: boolean, env: NodeJS.ProcessEnv) {
    const settings = PAGER_VARIABLES.map((name) => env[name] ?? "");
    const isWanted = mayPage && env.PATH !== undefined && loadConfig().settings.savePaged;
    const standIns = isWanted ? attempt(() => standInFolder(defaultStoreDir(), env.PATH ?? "", settings)) : undefined;
    this.#pagers = standIns === undefined ? undefined : attempt(() => this.#listen());
    this.env = this.#pagers ? { ...env, PATH: `${standIns}:${env.PATH}`, __OUTKEEP_TTY: this.#pagers.folder } : env;
  }

  #listen(): { folder: string; marks: MarkParser; tap: PagerTap } {
    const secret = randomBytes(8).toString("hex");
    // Named so that pruning can sweep up after a killed runner.
    const folder = `${runtimeFolder()}/tty.${process.pid}.${randomBytes(4).toString("hex")}`;
    writePrivate(`${folder}/secret`, `${secret}\n`);
    const tap = new PagerTap(folder);
    const marks = new MarkParser(secret, {
      text: (bytes) => this.#take(bytes),
      mark: ([kind, pid = "", ending]) => {
        if (kind === "pager") tap.open(pid, (bytes) => this.#save(this.#paged.fromPager(bytes)));
        else if (tap.close(pid) && ending !== "whole") this.#isCut = true;
      },
    });
    return { folder, marks, tap };
  }

  linkTerminal(path: string): void {
    attempt(() => this.#pagers && symlinkSync(path, `${this.#pagers.folder}/tty`));
  }

  typed(keys: Buffer): void {
    if (this.#pagers?.tap.isFeeding) return;
    this.#echo.typed(keys);
    this.#takeover.keysTyped();
  }

  #save(bytes: Buffer): void {
    this.recording?.write("stdout", bytes);
  }

  #take(bytes: Buffer): void {
    this.#shown.push(bytes);
    if (this.#pagers?.tap.isFeeding) return;
    const visible = this.#takeover.push(this.#echo.split(bytes).output);
    this.#save(this.#pagers ? this.#paged.fromTerminal(visible) : visible);
  }

  #takeShown(): Buffer {
    const shown = this.#shown.splice(0);
    return shown.length === 1 && shown[0] !== undefined ? shown[0] : Buffer.concat(shown);
  }

  /** Takes the terminal's output, and returns what is to be shown of it. */
  push(chunk: Buffer): Buffer {
    if (this.#pagers === undefined) this.#take(chunk);
    else this.#pagers.marks.push(chunk);
    return this.#takeShown();
  }

  /** `rest` is still to be shown. */
  end(): { rest: Buffer; interrupted: boolean } & Pick<Ending, "caveat" | "paged"> {
    this.#pagers?.marks.release();
    const interrupted = this.#pagers?.tap.detach() || this.#isCut;
    this.#save(Buffer.concat([this.#paged.fromTerminal(this.#takeover.end()), this.#paged.end()]));
    const caveat = interrupted ? PAGER_LEFT : this.#takeover.wasPaged ? SHOWN_BY_PAGER : undefined;
    return { rest: this.#takeShown(), interrupted, caveat, paged: this.#paged.isAllFed || undefined };
  }

  close(): void {
    this.#pagers?.tap.closeAll();
    attempt(() => this.#pagers && rmSync(this.#pagers.folder, { recursive: true, force: true }));
  }
}

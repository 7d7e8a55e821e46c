import { EchoFilter, type MarkHandler, type Size } from "../exec";
import { defaultStoreDir, terminalKey } from "../store";
import { currentFolder, encodeBytes, reasonOf, writePrivate } from "../system";
import { cleanBytes } from "../text";
import { BetweenLines } from "./between-lines";
import type { Channel } from "./channel";
import { diagnose } from "./diagnosis";
import type { Display } from "./display";
import { splitEntry } from "./history-entry";
import { Keeper } from "./keeper";
import { Line, type LineContext } from "./line";
import { Pagers } from "./pagers";
import { Policy, SESSION, type Skip } from "./policy";
import { TypedLine } from "./typed-line";
import { Variables } from "./variables";

export interface SessionOptions {
  dir: string;
  channel: Channel;
  display: Display;
  size(): Size;
  log?: string;
}

const LONGEST_BODY_LINE = 64 * 1024;
const NO_END: Skip = { why: "the shell did not report its end (if its prompt hook was replaced, open a new terminal)" };
const REFUSED: Skip = { why: "the shell refused its line" };
const IN_DOUBT: Skip = { why: "its line may have begun with a space, behind a background job's text" };
const NO_START: Skip = { why: "the shell's hooks did not report its line (outkeep doctor tells more)" };

/**
 * Follows a shell through its marks, and turns each command line into a capture. No fault in here reaches the shell.
 *
 *   start SOURCE ENTRY CWD EXPANDED TEXT…    a line begins; SOURCE is "echo" when the shell cannot give TEXT, and
 *                                            "history" when TEXT is tcsh's history entry number ENTRY
 *   entered                                  the echo of a line is over, and what the user's PS0 prints follows
 *   stop                                     its output is over, and decoration follows
 *   decoration, output                       within a line, a plugin's hooks begin to print, and have finished
 *   end TURN STATUS TERMINAL CWD TEXT…       it has ended, and the shell waits for the answer to TURN
 *   prompt TURN, more, body                  a prompt is drawn; a continuation prompt ends; one of tcsh's begins
 *   aliases NAME… VALUE…                     the shell's aliases
 *   variables TERMINAL VALUE…                where that shell's programs find the store and the config
 *   pagers PATH SETTING…                     where the shell finds pagers, and which its variables name
 *
 * The bins and the pagers' stand-ins send these. The first three wait for an answer:
 *
 *   sync PID STATUS TYPED SHOWN              a reader, such as `res`, is about to read the store
 *   pause PID, ask PID                       a pause begins or ends; doctor asks whether lines are saved
 *   shown, aside TEXT                        a reader has ended its printing; a line of its stderr, to show and not save
 *   pager PID, paged PID ENDING              a pager begins, and has ended
 */
export class Session implements MarkHandler {
  readonly #options: SessionOptions;
  readonly #context: LineContext;
  readonly #typed: TypedLine;
  readonly #between = new BetweenLines();
  readonly #pagers: Pagers;
  readonly #variables = new Variables();
  /** The highest turn of each shell, so that a mark that is printed again counts for nothing. */
  readonly #turns = new Map<string, number>();
  #echo = new EchoFilter();
  #line: Line | undefined;
  #isInOutput = false;
  #isInDecoration = false;
  #body: Buffer | undefined;
  #lastEntry: string | undefined;
  #isTcsh = false;
  #wasAbandoned = false;
  #warnings: string[] = [];
  #lastWarning = "";

  constructor(options: SessionOptions) {
    const { dir, channel, size, log } = options;
    this.#options = options;
    this.#typed = new TypedLine(size);
    const warn = (message: string): void => this.warn(message);
    const policy = new Policy();
    this.#pagers = new Pagers(channel);
    this.#context = {
      ...{ keeper: new Keeper(dir, channel), policy, tap: this.#pagers.tap, warn, log },
      isPaused: () => channel.isPaused(),
      say: (message) => this.#warnings.push(message),
      skippedJobs: new Map(),
    };
  }

  /** Shown before the next prompt, and not again while it stays the same. */
  warn(message: string): void {
    if (message !== this.#lastWarning) this.#warnings.push(message);
    this.#lastWarning = message;
  }

  #safely(step: () => void): void {
    try {
      step();
    } catch (error) {
      this.fault(error);
    }
  }

  /** Gives up on the line in hand. */
  fault(error: unknown): void {
    this.warn(`output not saved: ${reasonOf(error)}`);
    this.#line?.skip({ why: `recording failed: ${reasonOf(error)}` });
  }

  keys(keys: Buffer): void {
    this.#typed.keysTyped(keys);
    if (this.#line === undefined) this.#between.keysTyped(keys);
    if (!this.#isInOutput) return;
    this.#echo.typed(keys);
    this.#safely(() => this.#line?.keysTyped(keys));
  }

  text(bytes: Buffer): void {
    const { display } = this.#options;
    if (!this.#isInOutput || this.#body !== undefined) {
      const end = this.#body === undefined ? bytes.length : bytes.indexOf(0x0a) + 1 || bytes.length;
      display.show(bytes.subarray(0, end));
      if (this.#body !== undefined) this.#safely(() => this.#readBody(bytes.subarray(0, end)));
      else for (const reader of [this.#typed, this.#between]) reader.push(bytes);
      if (end < bytes.length) this.text(bytes.subarray(end));
      return;
    }
    if (this.#isInDecoration) {
      display.show(bytes);
      return;
    }
    const { echo, rest, output } = this.#echo.split(bytes);
    if (echo.length > 0) display.show(echo);
    display.showOutput(rest);
    this.#safely(() => this.#line?.write(output, bytes));
  }

  #readBody(bytes: Buffer): void {
    this.#body = Buffer.concat([this.#body ?? bytes.subarray(0, 0), bytes]).subarray(0, LONGEST_BODY_LINE);
    if (bytes.at(-1) !== 0x0a) return;
    const shown = cleanBytes(this.#body, this.#options.size()).toString();
    this.#body = undefined;
    this.#echo = new EchoFilter();
    this.#line?.extend(shown.replace(/^\w*\? /, "").trimEnd());
  }

  mark([kind = "", ...fields]: string[]): void {
    if (kind === "end") this.#end(fields);
    else this.#safely(() => this.#follow(kind, fields));
  }

  #follow(kind: string, fields: string[]): void {
    const [first = "", ...rest] = fields;
    const { channel, display } = this.#options;
    const line = this.#line;
    if (kind === "start") this.#start(fields);
    else if (kind === "stop") this.#stopOutput();
    else if (kind === "decoration" || kind === "output")
      this.#isInDecoration = kind === "decoration" && this.#isInOutput;
    else if (kind === "entered") this.#typed.entered();
    else if (kind === "prompt") this.#prompt(first);
    else if (kind === "more" && line === undefined) this.#typed.prompted(true);
    else if (kind === "body" && this.#isInOutput) this.#body = Buffer.alloc(0);
    else if (kind === "aliases") this.#context.policy.aliases = aliasesOf(fields);
    else if (kind === "variables") this.#variables.told(first, rest);
    else if (kind === "pagers") this.#pagers.told(fields);
    else if (kind === "sync") channel.forWaiter(first, () => this.#sync(rest));
    else if (kind === "pause") channel.forWaiter(first, () => line?.notePause());
    else if (kind === "ask") channel.forWaiter(first, () => this.#report(first));
    else if (kind === "shown") line?.readerEnded();
    else if (kind === "aside") display.show(Buffer.from(`${first}\r\n`));
    else if (kind === "pager")
      this.#pagers.tap.open(
        first,
        line?.pagerFeed((error) => this.fault(error)),
      );
    else if (kind === "paged" && this.#pagers.tap.close(first) && rest[0] !== "whole") line?.pagerLeft();
  }

  #sync([status = "", typed = "", shown = ""]: string[]): void {
    const { keeper, policy } = this.#context;
    keeper.settle();
    policy.res = typed.slice("typed ".length) || policy.res;
    if (this.#line !== undefined) this.#line.read({ status, isTyped: typed !== "" }, shown !== "");
    // A key's widget or a prompt may read saved output too, but not straight after Enter.
    else if (this.#between.wasEntered && keeper.terminal !== "" && !keeper.isBehind) keeper.skip(NO_START.why);
    keeper.settle();
  }

  #report(pid: string): void {
    const { channel } = this.#options;
    const { dir } = this.#context.keeper;
    this.#context.keeper.settle();
    const problem = diagnose(this.#context, this.#line, this.#wasAbandoned);
    writePrivate(`${channel.folder}/report.${Number(pid)}`, JSON.stringify({ dir, problem }));
  }

  /** Whether a turn such as "TERMINAL.17" is later than every one of that shell so far. */
  #isFresh(turn: string): boolean {
    const [, shell = "", count] = /^(.*)\.(\d+)$/.exec(turn) ?? [];
    if (!(Number(count) > (this.#turns.get(shell) ?? 0))) return false;
    this.#turns.set(shell, Number(count));
    return true;
  }

  #start([source, entry = "", cwd = "", expanded = "", ...told]: string[]): void {
    const { keeper } = this.#context;
    if (!this.#isInOutput) this.#abandon();
    this.#between.reset();
    if (this.#line !== undefined || keeper.terminal === "") return;
    keeper.settle();
    keeper.refresh();
    const text = source === "echo" ? this.#typed.take() : told.join("\x1f").replace(/\n$/, "");
    const isTcsh = source === "history";
    this.#isTcsh = isTcsh;
    const mayBeEmpty = isTcsh && `${entry} ${text}` === this.#lastEntry;
    this.#lastEntry = `${entry} ${text}`;
    this.#line = new Line(this.#context, {
      text,
      expanded,
      cwd: cwd || currentFolder(),
      size: this.#options.size(),
      mayBeEmpty,
      hidesInterrupt: isTcsh,
    });
    this.#echo = new EchoFilter();
    this.#isInOutput = true;
    if (this.#line.isFiltered) this.#options.display.beginOutput();
  }

  #stopOutput(): void {
    this.#isInOutput = false;
    this.#isInDecoration = false;
    this.#body = undefined;
    this.#options.display.endOutput();
  }

  #closeLine(step: (line: Line) => void): void {
    const line = this.#line;
    this.#stopOutput();
    if (line !== undefined) this.#safely(() => step(line));
    this.#line = undefined;
    this.#typed.reset();
    this.#between.reset();
  }

  #abandon(): void {
    if (this.#line === undefined) return;
    this.#wasAbandoned = true;
    this.#line.skip(NO_END);
    this.#closeLine((line) => line.end(""));
  }

  #prompt(turn: string): void {
    if (this.#isFresh(turn)) this.#abandon();
    else if (this.#line === undefined && this.#between.hasFailedExpansion) this.#context.keeper.skip(REFUSED.why);
    if (this.#line === undefined) this.#typed.prompted(false);
  }

  #end([turn = "", status = "", name = "", cwd = "", ...told]: string[]): void {
    if (!this.#isFresh(turn)) return;
    const { keeper, policy } = this.#context;
    const terminal = terminalKey(name || "none");
    const { text, stray } = splitEntry(told.join("\x1f"), this.#line?.text ?? "");
    const isRefused =
      this.#line === undefined && terminal === keeper.terminal && this.#between.endsInRefusal(this.#isTcsh);
    if (isRefused) this.#safely(() => keeper.skip(REFUSED.why));
    this.#wasAbandoned = false;
    this.#closeLine((line) => {
      // The first prompt of another shell on this terminal ends the line that started it.
      if (terminal !== keeper.terminal) line.skip(SESSION);
      // bash gives no history entry for a line that it has left out for its leading space.
      if (text !== "") line.retell(text);
      else if (this.#typed.isInDoubt) line.skip(IN_DOUBT);
      line.end(status, cwd);
    });
    if (stray !== "") this.#options.display.show(encodeBytes(stray.replaceAll("\n", "\r\n")));
    this.#safely(() => {
      this.#variables.adopt(name);
      keeper.moveTo(defaultStoreDir(), terminal);
      keeper.refresh(terminal);
      this.#pagers.update(keeper.dir, () => policy.configAt(cwd));
    });
    for (const message of this.#warnings.splice(0)) this.#options.display.say(message);
    this.#options.channel.answer(turn);
  }

  /** The shell has gone, with this status unless it was hung up on. */
  finish(exitCode: number | undefined): void {
    this.#closeLine((line) => line.end(String(exitCode ?? ""), undefined, exitCode === undefined));
    this.#safely(() => this.#context.keeper.settle());
    this.#pagers.tap.closeAll();
  }
}

/** All the names come first, then all the values. */
function aliasesOf(fields: readonly string[]): Map<string, string> {
  const count = Math.floor(fields.length / 2);
  return new Map(fields.slice(0, count).map((name, at) => [name, fields[count + at] ?? ""]));
}

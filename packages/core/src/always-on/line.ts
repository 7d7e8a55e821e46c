import type { Config } from "../config";
import type { Feed, PagerTap, Size } from "../exec";
import { parseLine, programOf } from "../shell-syntax";
import type { Keeper } from "./keeper";
import { LineOutput } from "./line-output";
import { CTRL_Z, type Facts, outcomeOf } from "./outcome";
import { type Part, Plan, type Reading } from "./plan";
import { editedSession, PAUSED, type Policy, SESSION, type Skip } from "./policy";
import { Printed } from "./printed";

/** What every line of a terminal shares. */
export interface LineContext {
  keeper: Keeper;
  policy: Policy;
  tap: PagerTap;
  /** Why a job's line was skipped, by its programs' names. What it prints after `fg` is skipped too. */
  skippedJobs: Map<string, Skip>;
  isPaused(): boolean;
  /** Both show a line before the next prompt. A warning is not repeated. */
  say(message: string): void;
  warn(message: string): void;
  log?: string;
}

export interface LineStart extends Pick<Facts, "mayBeEmpty" | "hidesInterrupt"> {
  text: string | undefined;
  expanded: string;
  cwd: string;
  size: Size;
}

const PASTE_MODE = Buffer.from("\x1b[?2004");
const RESUMES_JOB = /^(?:fg(?: +\S+)?|%\S*) *$/;

const programsIn = (text: string): string[] => parseLine(text).flat().map(programOf);

/** One command line, from its start mark to its end. Each of its parts (see plan.ts) leaves a capture, a gap or nothing. */
export class Line {
  readonly #context: LineContext;
  readonly #start: LineStart;
  readonly #config: Config;
  readonly #savesSession: boolean;
  #text: string;
  /** The name of `res` that the plan was made with. */
  #res = "";
  #plan: Plan;
  /** Set when nothing more of the line is saved. */
  #skip: Skip | undefined;
  /** The line leaves a gap even where it only reads saved output or does housekeeping. */
  #isHidden = false;
  /** The output of the current part. Undefined when there is no use for it. */
  #output: LineOutput | undefined;
  #startedAt = Date.now();
  /** How many readers are printing saved output, which is not saved again. */
  #readers = 0;
  #wasPagerLeft = false;
  #isResumed = false;
  #isEditorOn = false;
  #lastKey: number | undefined;

  constructor(context: LineContext, start: LineStart) {
    const { policy, warn } = context;
    const { text, expanded, cwd } = start;
    this.#context = context;
    this.#start = start;
    this.#config = policy.configAt(cwd);
    const { problems } = this.#config;
    if (problems.length > 0) warn(`${problems.join("; ")}; nothing is recorded until that is mended`);
    const own = policy.judgeLine(text, expanded, this.#config);
    this.#text = text ?? "";
    this.#savesSession = policy.savesSession(this.#text, expanded, this.#config);
    this.#plan = this.#planOf(this.#text, expanded);
    this.#isHidden = own !== undefined;
    this.#skip = (context.isPaused() ? PAUSED : policy.judgeFolder(cwd, this.#config)) ?? own;
    this.#beginPart();
  }

  #planOf(text: string, expanded = ""): Plan {
    const { aliases, res } = this.#context.policy;
    this.#res = res;
    return new Plan(text, expanded, { aliases, res, viewers: this.#config.settings.viewers });
  }

  #beginPart(): void {
    const { keeper, warn, log } = this.#context;
    const { cwd, size } = this.#start;
    const { settings } = this.#config;
    const command = this.#plan.rest().text;
    this.#output = undefined;
    this.#startedAt = Date.now();
    this.#wasPagerLeft = false;
    if (this.#skip !== undefined) return;
    const onJob = RESUMES_JOB.test(command) ? (job: string): void => this.#resume(job) : undefined;
    const options = {
      ...{ dir: keeper.dir, terminal: keeper.terminal, config: this.#config, cwd, warn, log, tty: size },
      ...{ command, startedAt: this.#startedAt, keepEnd: true },
      mask: settings.mask ? settings.maskPatterns : undefined,
      maxSize: Math.min(settings.autoMaxSize, settings.maxSize),
    };
    this.#output = new LineOutput(options, new Printed({ command, size, isEdited: this.#savesSession, onJob }));
    this.#output.maySave = this.#plan.mayRecord;
  }

  get text(): string {
    return this.#text;
  }

  get cwd(): string {
    return this.#start.cwd;
  }

  /** Whether the line runs another shell or the like, whose own lines the proxy does not hear of. */
  get isInSession(): boolean {
    return this.#skip?.why.startsWith(SESSION.why) === true;
  }

  /** Whether `--filter` applies. Saved output is shown as it is, and a skipped line's goes to no other program. */
  get isFiltered(): boolean {
    return this.#skip === undefined && this.#plan.isAllNew;
  }

  /** From here on the line is skipped, and what its current part has saved is removed. */
  skip(skip: Skip, isHidden = true): void {
    this.#output?.drop(false);
    this.#output = undefined;
    this.#skip = skip;
    this.#isHidden ||= isHidden;
  }

  /** `output` is `shown` without the echo of typed keys. */
  write(output: Buffer, shown: Buffer): void {
    const part = this.#output;
    if (part === undefined || this.#context.tap.isFeeding || (this.#readers > 0 && part.maySave)) return;
    const at = output.includes(0x1b) ? output.lastIndexOf(PASTE_MODE) : -1;
    if (at !== -1) this.#isEditorOn = output[at + PASTE_MODE.length] === 0x68;
    if (part.maySave || this.#context.log !== undefined) part.write(this.#savesSession ? shown : output);
    else part.printed.takeover.push(output);
  }

  /** Line editors turn bracketed paste on, and redraw what is typed, so their output is keystrokes. */
  keysTyped(keys: Buffer): void {
    this.#lastKey = keys.at(-1);
    const takeover = this.#output?.printed.takeover;
    if (takeover === undefined || this.#context.tap.isFeeding) return;
    takeover.keysTyped();
    if (!this.#isEditorOn || takeover.isDrawing || this.#savesSession) return;
    const { kind, isHousekeeping } = this.#plan.rest();
    // An editor on the main screen, or a picker that was given saved output, hides nothing newer.
    if (kind === "view" && !isHousekeeping) {
      this.skip(SESSION, false);
      return;
    }
    const skip = editedSession(this.#text);
    this.skip(skip);
    // At once, since the editor may be that of a shell whose hooks are gone, and then the line never ends.
    this.#context.keeper.skip(skip.why);
  }

  /** What takes the text of a pager that begins now, if it is wanted. */
  pagerFeed(onFault: (error: unknown) => void): Feed | undefined {
    if (!this.#output?.maySave || !this.#config.settings.savePaged) return undefined;
    return (bytes) => {
      try {
        this.#output?.feed(bytes);
      } catch (error) {
        onFault(error);
      }
    };
  }

  pagerLeft(): void {
    this.#wasPagerLeft = true;
  }

  /** Takes a fuller or more exact text of the line, and judges it again. */
  retell(text: string): void {
    if (this.#output === undefined || this.#isResumed || text === this.#text) return;
    this.#text = text;
    const skip = this.#context.policy.judgeLine(text, "", this.#config);
    if (skip !== undefined) this.skip(skip);
    else this.#replan(this.#planOf(text).catchUp(this.#plan));
  }

  #replan(plan: Plan): void {
    // The output of a line that was taken for a view has not been kept.
    if (this.#output?.maySave === false && plan.mayRecord) this.skip({ why: "its line was misread" });
    this.#plan = plan;
  }

  /** tcsh reads the body of a loop after the line has started. */
  extend(text: string): void {
    this.retell(`${this.#text}\n${text}`);
  }

  /** `fg` has named its job, which the line now stands for. */
  #resume(job: string): void {
    const skip = this.#context.skippedJobs.get(programsIn(job)[0] ?? "");
    this.retell(job);
    this.#isResumed = true;
    if (skip !== undefined) this.skip(skip);
  }

  notePause(): void {
    if (this.#context.isPaused()) this.skip(PAUSED, false);
  }

  /** A program within the line is about to read the store. `isShown` is true when it prints on the terminal itself. */
  read(reading: Reading, isShown: boolean): void {
    const { keeper, policy } = this.#context;
    // A renamed `res` is known from its first use.
    if (this.#res !== policy.res) this.#plan = this.#planOf(this.#text, this.#start.expanded).catchUp(this.#plan);
    const { isHousekeeping } = this.#plan.rest();
    const { ended, isNamed } = this.#plan.advance(reading, this.#output?.hasPrinted(true) ?? true);
    if (ended !== undefined) {
      this.#conclude(ended, reading.status);
      this.#beginPart();
    } else if (!isNamed && (isHousekeeping || this.isInSession) && !keeper.isBehind) {
      // It was typed into a shell that has no hooks.
      keeper.skip((this.#skip ?? SESSION).why);
    }
    if (isNamed && isShown) this.#readers++;
  }

  readerEnded(): void {
    this.#readers = Math.max(this.#readers - 1, 0);
  }

  #conclude(part: Part, status: string, wasHungUp = false): void {
    const { keeper, tap, say } = this.#context;
    const wasPagerLeft = tap.detach() || this.#wasPagerLeft;
    const output = this.#output;
    if (part.hasStaleVariable)
      say("$CMDOUTPUT changes only at a prompt, so that was the line before's; $(res) is current");
    if (output === undefined) {
      // A pause or an ignored folder does not stop a runner.
      const isRunners = part.kind === "explicit" && !this.#isHidden && keeper.wasSavedWithin(this.#startedAt);
      if (this.#skip !== undefined && part.kind !== "view" && !isRunners) keeper.skip(this.#skip.why);
      return;
    }
    output.command = part.text;
    output.end();
    const own = { startedAt: this.#startedAt, lastKey: this.#lastKey, isResumed: this.#isResumed };
    const outcome = outcomeOf(part, output, { ...this.#start, ...own, status, wasHungUp, wasPagerLeft }, keeper);
    if (outcome.kind === "capture") {
      if (outcome.isEmpty) output.clear();
      keeper.keep(output, this.#start.size, outcome.ending);
    } else if (outcome.kind === "gap") {
      output.drop(true);
      keeper.skip(outcome.why);
    } else {
      output.drop(!outcome.isEmptyLine);
      keeper.refresh(keeper.terminal, true);
    }
  }

  /** `status` is empty when unknown. `cwd` is where the line has left the shell. */
  end(status: string, cwd: string = this.#start.cwd, wasHungUp = false): void {
    const { keeper, policy, skippedJobs } = this.#context;
    const moved = cwd === this.#start.cwd ? undefined : policy.judgeFolder(cwd, policy.configAt(cwd));
    if (moved !== undefined) this.skip(moved, false);
    const part = this.#plan.rest(true);
    this.#conclude(part, status, wasHungUp);
    const skip = this.#skip;
    if (skip === undefined) return;
    if (this.#isHidden && part.kind === "view") keeper.skip(skip.why);
    if (this.#lastKey === CTRL_Z || part.startsJob)
      for (const name of programsIn(this.#text)) skippedJobs.set(name, skip);
  }
}

import { isWork, type Step, stepsOf, type Vocabulary } from "./steps";

/** A stretch of a line that becomes one capture, or none. A line is cut before each statement that reads the store. */
export interface Part {
  text: string;
  /** A "view" leaves the newest capture in place. An "explicit" part ends in a runner, which should have saved it. */
  kind: "record" | "explicit" | "view";
  /** For a view: it is housekeeping alone, of a kind that makes a capture if it prints. */
  mayPrint: boolean;
  /** It is one command, which may run a runner out of sight, as a function or a script can. */
  isOneCommand: boolean;
  /** How many editors or viewers it opens by name. */
  viewers: number;
  /** It shows saved output ahead of its own. */
  isMixed: boolean;
  startsJob: boolean;
  /** It starts no program, so a reader or a line editor within it is in a shell that has lost its hooks. */
  isHousekeeping: boolean;
  /** The line has ended and a reader in it was not heard from, so an earlier one may have been taken for another. */
  isInDoubt?: boolean;
  /** It uses $CMDOUTPUT after a command, but the shell sets that variable only at a prompt. */
  hasStaleVariable: boolean;
}

/** A program of ours that is about to read the store. */
export interface Reading {
  /** The shell's `$?` as it started, or "" when unknown. */
  status: string;
  /** The snippet started it. Otherwise it was named by its path, or runs in a script. */
  isTyped: boolean;
}

const OPENS_LOOP = /^\s*(?:(?:do|then|else|\{)\s+)?(?:for|foreach|while|until)\b/;
const CLOSES_LOOP = /^\s*(?:done|end)\b/;
const OPENS_BLOCK = /^(?:(?:do|then|else|if|begin;?|\{)\s+)+/;
const CLOSES_BLOCK = /[;\n]\s*(?:fi|done|end|\})(?:\s|;|$)/;
const BY_PATH = /(?:\/|\bcommand\s+)(?:res|outkeep|grab)\b/;

const outline = (steps: readonly Step[]): string =>
  steps.flatMap(({ role, reads }) => (role === "housekeeping" && reads === 0 ? [] : role + reads)).join();

/** Whether a statement runs when the one before it has ended with this status. */
function runsAfter({ condition, text }: Step, status: string): boolean {
  if (status === "") return true;
  if (condition === "&&" || /^\s*and\s/.test(text)) return status === "0";
  return condition === "||" || /^\s*or\s/.test(text) ? status !== "0" : true;
}

/**
 * Follows a line through its statements. No shell says where one ends, but each `res` says that it has begun, and
 * that is the only moment at which it matters: `make; res` must behave as if typed on two lines.
 */
export class Plan {
  readonly #text: string;
  readonly #steps: Step[];
  /** The first step that is in no finished part. */
  #from = 0;
  /** The step that read the store last, and how many more of its readers are to come. */
  #reading = -1;
  #readsLeft = 0;
  readonly #heard: Parameters<Plan["advance"]>[] = [];

  /** `expanded` is the line with its aliases replaced, where the shell gives that. */
  constructor(typed: string, expanded: string, words: Vocabulary) {
    const asTyped = stepsOf(typed, words);
    const asExpanded = expanded === "" || expanded === typed ? asTyped : stepsOf(expanded, words);
    // zsh also lays the line out anew, so its text is used only where an alias makes a difference.
    const steps = outline(asExpanded) === outline(asTyped) ? asTyped : asExpanded;
    const isAlike = steps.length === asTyped.length;
    this.#text = isAlike || !steps.some(({ reads }) => reads > 0) ? typed : expanded;
    const followsOurs = (at: number): boolean =>
      steps.some(({ role }, other) => role === "reader" || (role === "runner" && other < at));
    this.#steps = steps.map((step, at) => ({
      ...step,
      ...(isAlike && { start: asTyped[at]?.start ?? 0, end: asTyped[at]?.end ?? 0 }),
      // By itself `echo $?` is a command like any other.
      role: step.role === "status" && !followsOurs(at) ? "command" : step.role,
    }));
  }

  /** Whether the line shows no saved output. */
  get isAllNew(): boolean {
    return this.#steps.every(({ role, reads }) => reads === 0 && role !== "reader");
  }

  /** Whether what is printed from now on may become a capture. */
  get mayRecord(): boolean {
    return [...this.#steps.slice(this.#from), ...this.#nextRound()].some((step) => isWork(step) || step.mayPrint);
  }

  /** Goes on from where a plan for a less exact text of the line had got to. */
  catchUp(other: Plan): this {
    for (const heard of other.#heard) this.advance(...heard);
    return this;
  }

  /** All that is not in a finished part. Its text leaves out a last reader that did not run, as in `false && res`. */
  rest(hasEnded = false): Part {
    const steps = this.#steps.slice(this.#from);
    const last = steps.at(-1);
    const isInDoubt = this.#reading !== -1 && this.#steps.slice(this.#reading + 1).some(({ reads }) => reads > 0);
    const didNotRun = hasEnded && last?.role === "reader" && last.reads > 0 && this.#reading < this.#steps.length - 1;
    if (didNotRun && steps.some(isWork)) return { ...this.#partOf(steps.slice(0, -1)), isInDoubt };
    const text = this.#from === 0 ? this.#text : this.#text.slice(steps[0]?.start).trim();
    return { ...this.#partOf(steps), text, isInDoubt };
  }

  #partOf(steps: readonly Step[]): Part {
    const work = steps.filter(isWork);
    const [first, last] = [work[0], work.at(-1)];
    const after = first === undefined ? [] : steps.slice(steps.indexOf(first) + 1);
    return {
      text: this.#text.slice(steps[0]?.start, steps.at(-1)?.end ?? 0).trim(),
      kind: last === undefined ? "view" : last.role === "runner" ? "explicit" : "record",
      mayPrint: steps.some(({ mayPrint }) => mayPrint) && steps.every(({ role }) => role === "housekeeping"),
      isOneCommand: work.length === 1,
      viewers: steps.filter(({ role }) => role === "viewer").length,
      isMixed: steps.some(({ isRelayed }) => isRelayed),
      isHousekeeping: steps.every(({ role, substitutions }) => role === "housekeeping" && substitutions.length === 0),
      startsJob: last?.isBackground === true,
      hasStaleVariable: after.some(({ text }) => /\$\{?CMDOUTPUT\b/.test(text)),
    };
  }

  /** The body of the loop that the last reader is in, from after that reader round to it again. */
  #nextRound(): Step[] {
    const steps = this.#steps;
    const opening = steps.findLastIndex(({ text }, at) => at < this.#reading && OPENS_LOOP.test(text));
    const closing = steps.findIndex(({ text }, at) => at > opening && CLOSES_LOOP.test(text));
    return opening === -1 || closing < this.#reading ? [] : steps.slice(opening + 1, closing);
  }

  /**
   * Moves on to the statement of a reader that has begun. Returns the part that is now over, if one is, and whether
   * the line names this reader. One that it does not name belongs to a function or a script, as its output does.
   */
  advance({ status, isTyped }: Reading, hasPrinted: boolean): { ended?: Part; isNamed: boolean } {
    this.#heard.push([{ status, isTyped }, hasPrinted]);
    if (isTyped && this.#readsLeft > 0) {
      this.#readsLeft--;
      return { isNamed: true };
    }
    const steps = this.#steps;
    const readers = steps.filter(
      (step, at) => at > this.#reading && step.reads > 0 && (isTyped || BY_PATH.test(step.text)),
    );
    const reader = readers.find((step) => runsAfter(step, status)) ?? readers[0];
    if (reader !== undefined) {
      this.#reading = steps.indexOf(reader);
      this.#readsLeft = isTyped ? reader.reads - 1 : 0;
      return { ended: this.#cutAt(this.#reading), isNamed: true };
    }
    const round = isTyped ? this.#nextRound() : [];
    if (round.length > 0) {
      const text = this.#partOf(round.filter(isWork)).text.replace(/^do\s+/, "");
      return { ended: { ...this.#partOf(round), text }, isNamed: true };
    }
    // In `make; my-errors` something has printed before the reader. In `my-errors; make` nothing has.
    const isAfterWork = hasPrinted && steps.slice(this.#from).every(({ reads }) => reads === 0);
    return { ended: isAfterWork ? this.#cutAt(steps.length - 1) : undefined, isNamed: false };
  }

  #cutAt(index: number): Part | undefined {
    if (index <= this.#from) return undefined;
    const part = this.#partOf(this.#steps.slice(this.#from, index));
    this.#from = index;
    return { ...part, text: CLOSES_BLOCK.test(part.text) ? part.text : part.text.replace(OPENS_BLOCK, "") };
  }
}

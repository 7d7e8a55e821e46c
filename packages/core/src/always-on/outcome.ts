import { PAGER_LEFT, SHOWN_BY_PAGER } from "../exec";
import type { Ending } from "../store";
import { type ExitStatus, statusOfShell, statusOfSignal } from "../system";
import type { Keeper } from "./keeper";
import type { LineOutput } from "./line-output";
import type { Part } from "./plan";

/** What is known of a part of a line when it is over, beside its text and its output. */
export interface Facts {
  /** The shell's `$?`, or "" when unknown. */
  status: string;
  startedAt: number;
  lastKey: number | undefined;
  /** tcsh reports an empty line as a repeat of the one before. */
  mayBeEmpty: boolean;
  /** tcsh reports a death by Ctrl-C as status 1. */
  hidesInterrupt: boolean;
  wasHungUp: boolean;
  wasPagerLeft: boolean;
  /** The part is a job that `fg` has continued. */
  isResumed: boolean;
}

/** A part becomes a capture, or a gap with its reason, or leaves the newest capture in place. */
export type Outcome =
  | { kind: "capture"; ending: Ending; isEmpty: boolean }
  | { kind: "gap"; why: string }
  | { kind: "nothing"; isEmptyLine: boolean };

export const [CTRL_C, CTRL_Z] = [0x03, 0x1a];
const MIXED = "it begins with what a reader of saved output printed earlier in its line";
const FULL_SCREEN = "it only drew on a full screen (the setting viewers lists programs that leave res as it was)";
const UNCLEAR = "it is not known which commands of its line ran after res";

/** fish and tcsh do not tell a hook that a job was stopped, and only their notice shows it. */
function exitOf({ printed }: LineOutput, { status, lastKey, hidesInterrupt }: Facts): Partial<ExitStatus> {
  if (lastKey === CTRL_Z && printed.endsInJobNotice) return statusOfSignal("SIGTSTP");
  if (lastKey === CTRL_C && hidesInterrupt && status === "1") return statusOfSignal("SIGINT");
  return /^\d+$/.test(status) ? statusOfShell(Number(status)) : {};
}

/** Whether a runner in the part has saved it already, as the exact bytes. */
function wasSaved({ kind, isOneCommand }: Part, output: LineOutput, facts: Facts, keeper: Keeper): boolean {
  if (kind === "explicit") return keeper.wasSavedWithin(facts.startedAt);
  return isOneCommand && keeper.wasSavedWithin(facts.isResumed ? 0 : facts.startedAt, output.size);
}

function caveatOf(part: Part, wasPagerLeft: boolean, wasShownByPager: boolean): string | undefined {
  if (wasPagerLeft) return PAGER_LEFT;
  if (wasShownByPager) return SHOWN_BY_PAGER;
  return part.isMixed ? MIXED : undefined;
}

/** The one place that decides what `res` gives after a part that was not skipped. */
export function outcomeOf(part: Part, output: LineOutput, facts: Facts, keeper: Keeper): Outcome {
  const exit = exitOf(output, facts);
  const { screens, wasPaged, wasPagedInline } = output.printed.takeover;
  const isEmpty = !output.hasPrinted(Boolean(exit.signal));
  const isEmptyLine = facts.mayBeEmpty && isEmpty && screens === 0;
  const isView = part.kind === "view" && (isEmpty || !part.mayPrint);
  if (isView || isEmptyLine || wasSaved(part, output, facts, keeper)) return { kind: "nothing", isEmptyLine };
  // The editors that the part opens by name account for as many screens.
  const isOnScreen = Math.max(screens, wasPaged ? 1 : 0) > part.viewers;
  if (isEmpty && isOnScreen) return { kind: "gap", why: FULL_SCREEN };
  if (isEmpty && part.isInDoubt) return { kind: "gap", why: UNCLEAR };
  const ending: Ending = {
    ...exit,
    interrupted: facts.wasHungUp || facts.wasPagerLeft,
    caveat: caveatOf(part, facts.wasPagerLeft, wasPagedInline || (wasPaged && isOnScreen)),
    background: part.startsJob || undefined,
    resumed: facts.isResumed || undefined,
  };
  return { kind: "capture", ending, isEmpty };
}

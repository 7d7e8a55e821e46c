// Running a command while its output is saved: on pipes, or on a terminal.

export { type Input, isWhole } from "./input";
export { forgetCaller, watchCaller } from "./pipes/caller";
export { copyAndRecord } from "./pipes/copy";
export { ExitWatch } from "./pipes/exit-watch";
export { FORWARDED, forwardSignals } from "./pipes/forward";
export { type Gate, openGate, planGate } from "./pipes/gate";
export {
  closingSteps,
  ignoresHangup,
  inheritedDescriptors,
  lowerFileLimit,
  ownArguments,
  softLimit,
  userEnvironment,
} from "./pipes/inherited";
export { planLaunch, shellCommand } from "./pipes/launch";
export { PipeReader, type ReadEnd } from "./pipes/pipe-reader";
export { type Fifos, holdPipes, newPipes, reusePipes } from "./pipes/pipe-supply";
export { makeFifos, openReadEnd, type Pipe, releaseLateReaders, removeFifos } from "./pipes/pipes";
export { relay, type Show } from "./pipes/relay";
export { collect, finishRun, type Output, type RunResult, run, type Start, statusOfRun } from "./pipes/run";
export { startDespiteShortage } from "./pipes/shortage";
export { attemptInPlace, extraStdio, startInPlace, statusOfExit } from "./pipes/spawn";
export { loadPty } from "./pty/addon";
export { planOnPty } from "./pty/attach";
export { EchoFilter } from "./pty/echo";
export { loadPtyRunner } from "./pty/load";
export { type MarkHandler, MarkParser, markEnds } from "./pty/marks";
export { PagedText } from "./pty/paged-text";
export { standInFolder } from "./pty/pager-stand-ins";
export { type Feed, PAGER_LEFT, PagerTap } from "./pty/pager-tap";
export { Pty, type Size } from "./pty/pty";
export { attachPty, type PtyRunOptions } from "./pty/run";
export { ShownName } from "./pty/shown-name";
export { spawnForPty } from "./pty/spawn";
export { SHOWN_BY_PAGER, Takeover } from "./pty/takeover";
export { UserTerminal, visibleSize } from "./pty/user-terminal";
export { decide, type Hit, type Verdict } from "./reuse/decide";
export { digestOf, type Subject } from "./reuse/key";
export { checkPolicy, type Policy } from "./reuse/policy";
export { REFRESH_TERMINAL, startRefresh } from "./reuse/refresh";
export { replay } from "./reuse/replay";
export { spoolStdin } from "./reuse/spool";
export { inspectStdin, type Stdin } from "./reuse/stdin";
export { type Ticket, Turn } from "./reuse/turn";

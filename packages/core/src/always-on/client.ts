import { constants, existsSync, fstatSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { markEnds } from "../exec";
import { attempt, nap, OutkeepError, uptimeMs, withFile, writeAll } from "../system";

// What a program on the proxy's terminal says to the proxy. session.ts lists the marks.

const PATIENCE_MS = 10_000;

let hasSynced = false;

function isProxyTerminal(folder: string, fd: number): boolean {
  return attempt(() => fstatSync(fd).rdev === statSync(`${folder}/tty`).rdev) === true;
}

/** The proxy's folder, if this process is on its terminal. A tmux pane inherits the variable, and is not. */
export function proxyFolder(): string | undefined {
  const folder = process.env.__OUTKEEP_PROXY;
  if (!folder) return undefined;
  if ([0, 1, 2].some((fd) => isProxyTerminal(folder, fd))) return folder;
  // In `make; res </dev/null >file 2>&1` only the controlling terminal tells.
  const device = attempt(
    () =>
      readFileSync("/proc/self/stat", "latin1")
        .replace(/^.*\) /s, "")
        .split(" ")[4],
  );
  return device !== undefined && Number(device) === attempt(() => statSync(`${folder}/tty`).rdev) ? folder : undefined;
}

function sendMark(folder: string, ...fields: string[]): void {
  const { open, close } = markEnds(readFileSync(`${folder}/secret`, "latin1"));
  const mark = open + fields.join("\x1f") + close;
  withFile(`${folder}/tty`, constants.O_WRONLY | constants.O_NOCTTY, (fd) => writeAll(fd, mark));
}

/** Sends a mark, and waits until the proxy has dealt with it and with all before it. False if it has not. */
function request(folder: string, kind: string, ...fields: string[]): boolean {
  const waiter = `${folder}/sync.${process.pid}`;
  const hasAnswered = attempt(() => {
    writeFileSync(waiter, "", { mode: 0o600 });
    sendMark(folder, kind, String(process.pid), ...fields);
    const deadline = uptimeMs() + PATIENCE_MS;
    for (let wait = 0.1; existsSync(waiter) && uptimeMs() < deadline; wait = Math.min(wait * 2, 20)) nap(wait);
    return !existsSync(waiter);
  });
  return hasAnswered === true;
}

/**
 * Tells the proxy that this program shows saved output, and waits until all that came before it is in the store.
 * The snippet gives the status before it, and the name under which `res` is typed.
 */
export function syncWithProxy(): void {
  const folder = hasSynced ? undefined : proxyFolder();
  hasSynced = true;
  if (folder === undefined) return;
  const { __OUTKEEP_STATUS: status = "", __OUTKEEP_RES: name } = process.env;
  const isShown = isProxyTerminal(folder, 1);
  request(folder, "sync", status, name === undefined ? "" : `typed ${name}`, isShown ? "shown" : "");
  if (isShown) process.on("exit", () => attempt(() => sendMark(folder, "shown")));
}

/**
 * Has the proxy show a reader's line for stderr, which would otherwise be saved as the output of `rm $(res)`.
 * False when the caller must write it. `isAside` asks the same for a program that reads nothing.
 */
export function sayThroughProxy(line: string, isAside = hasSynced): boolean {
  const folder = isAside ? proxyFolder() : undefined;
  if (folder === undefined || !isProxyTerminal(folder, 2)) return false;
  return attempt(() => sendMark(folder, "aside", line) ?? true) === true;
}

export interface ProxyReport {
  answered: boolean;
  /** Why a command typed here now would not be saved. */
  problem?: string;
  /** The store that the proxy writes. */
  dir?: string;
}

/** Undefined when this process is not on a proxy's terminal. */
export function askProxy(): ProxyReport | undefined {
  const folder = proxyFolder();
  if (folder === undefined) return undefined;
  const file = `${folder}/report.${process.pid}`;
  const read = (): Omit<ProxyReport, "answered"> => JSON.parse(readFileSync(file, "utf8"));
  const report = request(folder, "ask") ? attempt(read) : undefined;
  attempt(() => rmSync(file));
  return { answered: report !== undefined, ...report };
}

export function setPaused(isPaused: boolean): void {
  const folder = proxyFolder();
  if (folder === undefined) {
    throw new OutkeepError("UNAVAILABLE", "always-on mode is not running in this terminal (outkeep shell starts it)");
  }
  if (isPaused) writeFileSync(`${folder}/paused`, "", { mode: 0o600 });
  // While the file is there, so that the proxy sees even a pause that is over within one line.
  request(folder, "pause");
  if (!isPaused) rmSync(`${folder}/paused`, { force: true });
}

import { fstatSync, readSync } from "node:fs";
import { describeDuration, describeEnd, type ProvenanceRecord } from "../provenance";
import { type CaptureRecord, captureDir } from "../store";
import { attempt, currentFolder, type ExitStatus, hostName, userName, withFile } from "../system";
import { cleanBytes, escapeControls } from "../text";
import type { Mask } from "./secrets";

/** A job that has ended. */
export interface Ended extends ExitStatus {
  dir: string;
  /** Null for a pipe. */
  command: string | null;
  durationMs: number;
  /** Absent when the output was not saved. */
  record?: CaptureRecord;
  provenance?: ProvenanceRecord;
}

/** What every notifier says. Secrets are masked in all of it. */
export interface Notice extends ExitStatus {
  id: string | null;
  command: string | null;
  cwd: string;
  host: string;
  user: string;
  durationMs: number;
  /** "exit 0", "killed by SIGTERM" or "status unknown". */
  status: string;
  /** "2m 5s". */
  duration: string;
  lastLines: string;
  /** One short line. */
  summary: string;
  /** The whole message. */
  text: string;
  /** The recipient that was given for this run. */
  to?: string;
}

const LINES = 20;
const LONGEST_LINE = 400;
const LONGEST_COMMAND = 80;
// Far more than is sent, so that the masker sees the start of a private key whose end is among the last lines.
const WINDOW = 256 * 1024;

function readEnd(file: string): { start: number; bytes: Buffer } {
  const read = (fd: number): { start: number; bytes: Buffer } => {
    const start = Math.max(fstatSync(fd).size - WINDOW, 0);
    const bytes = Buffer.allocUnsafe(WINDOW);
    return { start, bytes: bytes.subarray(0, readSync(fd, bytes, 0, WINDOW, start)) };
  };
  return attempt(() => withFile(file, "r", read)) ?? { start: 0, bytes: Buffer.alloc(0) };
}

/** The end of both streams, in the order they arrived, without a read of all that came before. */
function endOfOutput(folder: string): Buffer {
  const order = readEnd(`${folder}/order`);
  const switches = order.bytes
    .toString("latin1")
    .split("\n")
    .slice(order.start > 0 ? 1 : 0, -1);
  const streams = ["stdout", "stderr"].map((name) => {
    const { start, bytes } = readEnd(`${folder}/${name}`);
    // A line that the window cuts could begin in the middle of a secret.
    return { start, bytes, at: start > 0 ? bytes.indexOf(10) + 1 || bytes.length : 0 };
  });
  const parts = [...switches, "Infinity Infinity"].flatMap((line) =>
    streams.map((stream, index) => {
      const from = stream.at;
      stream.at = Math.max(from, Number(line.split(" ")[index]) - stream.start || 0);
      return stream.bytes.subarray(from, stream.at);
    }),
  );
  return Buffer.concat(parts);
}

export function shorten(text: string, most: number): string {
  const characters = Array.from(text.slice(0, 2 * most + 1));
  return characters.length > most ? `${characters.slice(0, most).join("")}…` : text;
}

function lastLinesOf(dir: string, record: CaptureRecord, mask: Mask): string {
  const clean = cleanBytes(endOfOutput(captureDir(dir, record.id)), record.tty).toString();
  const lines = mask(clean, "output").trimEnd().split("\n").slice(-LINES);
  return lines.map((line) => shorten(line, LONGEST_LINE)).join("\n");
}

/** Why the last lines may not be the command's last. */
function remarksOn(record: CaptureRecord | undefined): string[] {
  if (record === undefined) return ["The output was not saved."];
  const redirected = Object.entries(record.redirected ?? {}).map(([stream, file]) => `Its ${stream} went to ${file}.`);
  return [
    ...(record.omitted ? ["The size limit cut the output, so these are the last lines saved."] : []),
    ...redirected,
  ];
}

export function noticeOf({ dir, command, durationMs, record, exitCode, signal }: Ended, mask: Mask): Notice {
  const line = (text: string): string => escapeControls(mask(text));
  const { id = null, cwd = currentFolder(), host = hostName(), user = userName() } = record ?? {};
  const shown = line(command ?? "a pipe into catch");
  const status = describeEnd({ exitCode, signal });
  const duration = describeDuration(durationMs);
  const lastLines = record === undefined ? "" : lastLinesOf(dir, record, mask);
  const verb = exitCode === 0 ? "done" : exitCode === null ? "ended" : "failed";
  const text = [
    `Command:  ${shorten(shown, 10 * LONGEST_LINE)}`,
    `Status:   ${status}`,
    `Duration: ${duration}`,
    `Where:    ${line(`${user}@${host}:${cwd}`)}`,
    ...(id === null ? [] : [`Output:   res --all ${id}`]),
    ...remarksOn(record).map(line),
    ...(lastLines === "" ? [] : ["", lastLines]),
  ].join("\n");
  return {
    ...{ id, command: command && mask(command), cwd: mask(cwd), host, user },
    ...{ exitCode, signal, durationMs, status, duration, lastLines, text },
    summary: `${verb}: ${shorten(shown, LONGEST_COMMAND)} (${status}, ${duration})`,
  };
}

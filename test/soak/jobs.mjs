import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const BODIES = [0, 100, 5000, 70_000, 300_000, 1_500_000].map((size, index) => {
  const bytes = createHash("shake256", { outputLength: size }).update(String(index)).digest();
  writeFileSync(`body${index}`, bytes);
  return bytes;
});
writeFileSync("empty.json", "{}");
export const BODY_COUNT = BODIES.length;

/** What a job prints. Its first line names it, so that any capture can be checked on its own. */
export function outputOf({ number, body }) {
  return Buffer.concat([Buffer.from(`job ${number} ${body}\n`), BODIES[body]]);
}

/** "whole" or "part" when the bytes are all or the start of some job's output, and otherwise "wrong". */
export function judge(bytes) {
  const [, number, body] = /^job (\d+) (\d)\n/.exec(bytes.toString("latin1", 0, 32)) ?? [];
  if (number === undefined) return /^(j(o(b( [\d ]*)?)?)?)?$/.test(bytes.toString("latin1", 0, 32)) ? "part" : "wrong";
  const expected = outputOf({ number, body });
  if (!expected.subarray(0, bytes.length).equals(bytes)) return "wrong";
  return bytes.length === expected.length ? "whole" : "part";
}

function killGroup(pid) {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/**
 * Runs a bin to the end of its output. It is killed at `killAtStep`, or `killAfterMs` after its first output.
 * With `inShell` it starts in sh as for a user, under a config that lets it use the inbox. A shell has no steps to
 * count, so it is killed with its dd and tee after a time instead.
 */
export function runBin(name, args, { terminal, input, killAtStep, killAfterMs, inShell } = {}) {
  const preload = killAtStep === undefined ? [] : ["--require", here("kill-at-step.cjs")];
  const env = { ...process.env, OUTKEEP_TERMINAL: terminal, KILL_AT_STEP: killAtStep };
  const shellEnv = { ...env, OUTKEEP_CONFIG: resolve("empty.json"), PATH: `${dirname(process.execPath)}:${env.PATH}` };
  const child = inShell
    ? spawn(here(`../dist/bin/${name}`), args, { env: shellEnv, detached: true })
    : spawn(process.execPath, [...preload, here(`../dist/${name}.cjs`), ...args], { env });
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  const kill = () => (inShell ? isRunning() && killGroup(child.pid) : child.kill("SIGKILL"));
  if (inShell && killAtStep !== undefined) setTimeout(kill, killAtStep / 3);
  const [out, err] = [[], []];
  child.stdout.on("data", (chunk) => out.push(chunk));
  child.stderr.on("data", (chunk) => err.push(chunk));
  child.stdin.on("error", () => {}).end(input);
  if (killAfterMs !== undefined) child.stdout.once("data", () => setTimeout(kill, killAfterMs));
  return new Promise((done) => {
    child.on("close", (code, signal) =>
      done({ code, isKilled: signal === "SIGKILL", stdout: Buffer.concat(out), stderr: String(Buffer.concat(err)) }),
    );
  });
}

/** Saves a job's output through a pipe to Node or to the inbox, `catch cmd` or `t 1 cmd`. */
export function runJob(job, options) {
  const named = job.name ? ["--name", job.name] : [];
  const piped = { ...options, input: outputOf(job), inShell: true };
  if (job.kind === "inbox") return runBin("catch", [], piped);
  if (job.kind === "inbox-t") return runBin("t", ["1"], piped);
  if (job.kind === "pipe") return runBin("catch", named, { ...options, input: outputOf(job) });
  const command = ["sh", "-c", `echo job ${job.number} ${job.body}; cat body${job.body}; exit ${job.status}`];
  return runBin(job.kind, [...(job.kind === "t" ? ["1"] : []), ...named, ...command], options);
}

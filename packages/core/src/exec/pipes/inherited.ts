import { fstatSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { attempt, decodeBytes, OutkeepError } from "../../system";

// What Node changes in its own process as it starts, and what a command it runs should get instead.

const REPLACEMENT = "\ufffd";
const PROBED_DESCRIPTORS = 32;
const CLEARED_FOR_NODE = ["NODE_OPTIONS", "NODE_EXTRA_CA_CERTS"];

function rawStrings(name: "cmdline" | "environ"): string[] | undefined {
  return attempt(() =>
    decodeBytes(readFileSync(`/proc/self/${name}`))
      .split("\0")
      .slice(0, -1),
  );
}

/** This program's arguments, with any bytes that are not UTF-8 kept. */
export function ownArguments(): string[] {
  const args = process.argv.slice(2);
  const damaged = args.find((arg) => arg.includes(REPLACEMENT));
  if (damaged === undefined) return args;
  const raw = rawStrings("cmdline");
  if (raw !== undefined) return raw.slice(-args.length);
  throw new OutkeepError(
    "BAD_INPUT",
    `cannot pass on ${JSON.stringify(damaged)}, which is not UTF-8; use: cmd | catch`,
  );
}

/**
 * The environment as the user had it. The snippets clear Node's variables for outkeep alone, and keep each in
 * `__OUTKEEP_NAME`: "=value", or "" when it was unset.
 */
export function userEnvironment(): NodeJS.ProcessEnv {
  const env = { ...process.env };
  if (Object.values(env).some((value) => value?.includes(REPLACEMENT))) {
    for (const entry of rawStrings("environ") ?? []) {
      const at = entry.indexOf("=");
      if (at > 0 && entry.slice(0, at) in env) env[entry.slice(0, at)] = entry.slice(at + 1);
    }
  }
  for (const name of CLEARED_FOR_NODE) {
    const kept = env[`__OUTKEEP_${name}`];
    if (kept === "") delete env[name];
    else if (kept !== undefined) env[name] = kept.slice(1);
  }
  for (const name of Object.keys(env)) if (name.startsWith("__OUTKEEP_")) delete env[name];
  return env;
}

/** The two ends of the pipe that `make -j` shares with its children. */
function jobServer(): number[] {
  return (
    /--jobserver-(?:auth|fds)=(\d+),(\d+)/
      .exec(process.env.MAKEFLAGS ?? "")
      ?.slice(1)
      .map(Number) ?? []
  );
}

/** Without /proc a pipe cannot be told from Node's own, so it counts only when named, as `<(cmd)` is. */
function probedDescriptors(): number[] {
  const inArguments = Array.from(process.argv.join(" ").matchAll(/\/dev\/fd\/(\d{1,4})\b/g), (match) =>
    Number(match[1]),
  );
  const named = [...inArguments, ...jobServer()];
  const candidates = new Set([...Array.from({ length: PROBED_DESCRIPTORS }, (_, fd) => fd), ...named]);
  return [...candidates].filter((fd) => {
    const stat = fd > 2 ? attempt(() => fstatSync(fd)) : undefined;
    if (stat === undefined) return false;
    return named.includes(fd) || stat.isFile() || stat.isDirectory() || stat.isCharacterDevice() || stat.isSocket();
  });
}

/** The descriptors above 2 that this process was given. Node marks them close-on-exec. Call before opening any. */
export function inheritedDescriptors(): number[] {
  const names = attempt(() => readdirSync("/proc/self/fd"));
  if (names === undefined) return probedDescriptors();
  const links = names.flatMap((name) => {
    const target = attempt(() => readlinkSync(`/proc/self/fd/${name}`));
    return Number(name) > 2 && target && !target.startsWith("anon_inode:") ? [{ fd: Number(name), target }] : [];
  });
  const writes = (fd: number): boolean =>
    /^flags:\s*\d*[12]$/m.test(attempt(() => readFileSync(`/proc/self/fdinfo/${fd}`, "utf8")) ?? "");
  // libuv holds both ends of its own pipes. So does a child of `make -j`, which names them.
  const isNodes = ({ fd, target }: { fd: number; target: string }): boolean =>
    target.startsWith("pipe:") &&
    !jobServer().includes(fd) &&
    links.some((other) => other.fd !== fd && other.target === target && writes(other.fd) !== writes(fd));
  return links.filter((link) => !isNodes(link)).map(({ fd }) => fd);
}

/** Node stops ignoring SIGHUP before any script runs, so this asks the parent, and the shell's `$_`. */
function parentIgnoresHangup(): boolean {
  if (/(^|\/)nohup$/.test(process.env._ ?? "")) return true;
  const mask = /^SigIgn:\s*\w*(\w)$/m.exec(attempt(() => readFileSync(`/proc/${process.ppid}/status`, "utf8")) ?? "");
  return mask !== null && Number.parseInt(mask[1] ?? "0", 16) % 2 === 1;
}

/** Linux's numbers. Only the front knows which of these its caller ignores, and gives a mask in `__OUTKEEP_IGNORED`. */
const IGNORABLE = { HUP: 1, INT: 2, QUIT: 3, USR1: 10, USR2: 12, PIPE: 13, ALRM: 14, TERM: 15 };

/** The names of the signals that a command should ignore, as it would have without Node. */
export function ignoredSignals(): string[] {
  const mask = Number.parseInt(process.env.__OUTKEEP_IGNORED?.slice(-4) ?? "", 16);
  if (Number.isNaN(mask)) return parentIgnoresHangup() ? ["HUP"] : [];
  const names = Object.entries(IGNORABLE).flatMap(([name, number]) => ((mask >> (number - 1)) & 1 ? [name] : []));
  // bash and busybox's sh ignore QUIT for themselves. A job in a script's background ignores it along with INT.
  return names.includes("INT") ? names : names.filter((name) => name !== "QUIT");
}

export const ignoresHangup = (): boolean => ignoredSignals().includes("HUP");

export function softLimit(pid: number | "self", name: "open files" | "core file size"): number | undefined {
  const table = attempt(() => readFileSync(`/proc/${pid}/limits`, "utf8"));
  const value = new RegExp(`^Max ${name} +(\\w+)`, "m").exec(table ?? "")?.[1];
  return value === undefined ? undefined : Number(value.replace("unlimited", "Infinity"));
}

/** Node raises its limit on open files as far as it may. Returns the one to go back to, when that is lower. */
export function lowerFileLimit(): number | undefined {
  const given = Number(process.env.__OUTKEEP_NOFILE) || softLimit(process.ppid, "open files");
  return given !== undefined && given < (softLimit("self", "open files") ?? Number.POSITIVE_INFINITY)
    ? given
    : undefined;
}

/**
 * Node opens /dev/null on a closed stdin, stdout or stderr, so the shell that starts it lists them in
 * `__OUTKEEP_CLOSED`, such as "02". These shell commands close them again.
 */
export function closingSteps(): string[] {
  return ["0", "1", "2"].filter((fd) => process.env.__OUTKEEP_CLOSED?.includes(fd)).map((fd) => `exec ${fd}>&-`);
}

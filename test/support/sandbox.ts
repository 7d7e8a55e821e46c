import { spawn } from "node:child_process";
import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(ROOT, "dist");
export const BINS = ["catch", "res", "grab", "t", "outkeep"];
/** A folder with another `node`, and maybe other shells, which stand in for the system's. */
const VERSIONS = process.env.OUTKEEP_TEST_VERSIONS;
/** The Node that runs the product. */
export const NODE = VERSIONS ? realpathSync(join(VERSIONS, "node")) : process.execPath;
export const PATH = `${VERSIONS ? `${VERSIONS}:` : ""}/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin`;

/** A fresh HOME, store and working folder, with the built bins on PATH. It is removed when the test ends. */
export function sandbox({ dist = DIST } = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "outkeep-test-")));
  const [home, cwd, bin, tmp] = ["home", "work", "bin", "tmp"].map((name) => join(root, name));
  for (const folder of [home, cwd, bin, tmp]) mkdirSync(folder);
  // As `npm install -g` lays them out.
  const installed = "lib/node_modules/outkeep";
  mkdirSync(join(root, installed), { recursive: true });
  symlinkSync(dist, join(root, installed, "dist"));
  for (const name of BINS) symlinkSync(`../${installed}/dist/bin/${name}`, join(bin, name));
  symlinkSync(NODE, join(bin, "node"));
  const env = {
    HOME: home,
    TMPDIR: tmp,
    PATH: `${bin}:${PATH}`,
    LANG: "C.UTF-8",
    TERM: "xterm-256color",
    SHELL: "/bin/bash",
    // One cache of bytecode for all tests, so that the programs start as they do after a user's first run.
    OUTKEEP_CACHE_DIR: join(ROOT, "node_modules/.outkeep-bytecode"),
  };
  const cleanups = [];
  onTestFinished(async () => {
    for (const cleanup of cleanups.reverse()) await cleanup();
    // A recorder or pruner in the background may be writing its last files, and Node's own retries do not list again.
    await vi.waitFor(() => rmSync(root, { recursive: true, force: true }), { timeout: 30_000 });
  });

  /** Starts a program in a session of its own, so with no terminal. `done` settles when its output has ended. */
  function start(argv, options = {}) {
    const child = spawn(argv[0], argv.slice(1), {
      cwd: options.cwd ?? cwd,
      env: { ...env, ...options.env },
      detached: true,
    });
    const out = [];
    const err = [];
    let isOver = false;
    child.stdout.on("data", (chunk) => out.push(chunk));
    child.stderr.on("data", (chunk) => err.push(chunk));
    child.stdin.on("error", () => {});
    if (!options.keepStdin) child.stdin.end(options.input);
    cleanups.push(() => isOver || killGroup(child.pid));
    const stdout = () => Buffer.concat(out).toString();
    const stderr = () => Buffer.concat(err).toString();
    const done = new Promise((resolve, reject) => {
      child.on("error", reject).on("close", (code, signal) => {
        isOver = true;
        resolve({ code, signal, stdout: stdout(), stderr: stderr(), bytes: Buffer.concat(out) });
      });
    });
    return { child, pid: child.pid, stdout, stderr, done };
  }

  // Node gives a child sockets, on which /dev/stdout cannot be opened. `cat` puts real pipes in between.
  const script = (text) => ["bash", "--norc", "-c", `exec > >(cat) 2> >(cat >&2)\n${text}`];

  const box = {
    root,
    home,
    cwd,
    bin,
    tmp,
    env,
    store: join(home, ".local/state/outkeep"),
    start,
    /** Registers a step that runs before the sandbox is removed. */
    defer: (cleanup) => cleanups.push(cleanup),
    run: (argv, options) => start(argv, options).done,
    /** Runs bash on a script, with the bins alone. */
    sh: (text, options) => start(script(text), options).done,
    startSh: (text, options) => start(script(text), options),
    /** Writes a file under the working folder, or at an absolute path. A `#!` line makes it executable. */
    write(path, content) {
      const file = path.startsWith("/") ? path : join(cwd, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, content);
      if (String(content).startsWith("#!")) chmodSync(file, 0o755);
      return file;
    },
    read: (path) => readFileSync(path.startsWith("/") ? path : join(cwd, path), "utf8"),
    config: (settings) => box.write(join(home, ".config/outkeep/config.json"), JSON.stringify(settings)),
    /** The record that `res --json REF` prints. */
    async record(ref = "0", options = {}) {
      const result = await box.run(["res", "--json", ref], options);
      if (result.code !== 0) throw new Error(result.stderr);
      return JSON.parse(result.stdout);
    },
  };
  return box;
}

export function killGroup(pid) {
  try {
    process.kill(-pid, "SIGKILL");
  } catch {
    // It has ended by itself.
  }
}

/**
 * A shell loop that waits until a file exists, for commands that must stay running until the test lets them on.
 * It also ends when the sandbox's HOME has gone, so that a failed test leaves no process.
 */
export const waitFor = (file) => `while [ ! -e ${file} ] && [ -d ~ ]; do sleep 0.02; done`;

/**
 * A script that prints "first", waits for the file `go`, and prints "second". Ctrl-Z needs bash, since a dash that is
 * stopped inside vfork never reports it. Ctrl-C needs dash, since bash goes on if `sleep` had just ended by itself.
 */
export const slowScript = (key = "\x03") =>
  `#!/bin/${key === "\x1a" ? "bash" : "dash"}\necho first; ${waitFor("go")}; echo second\n`;

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Packs the last build and installs it as a user would, so that the figures are those of an install. */
function install() {
  const prefix = realpathSync(mkdtempSync(join(tmpdir(), "outkeep-installed-")));
  process.on("exit", () => rmSync(prefix, { recursive: true, force: true }));
  const npm = (cwd, ...args) =>
    execFileSync("npm", [...args, "--ignore-scripts", "--loglevel=error"], { cwd, encoding: "utf8" }).trim();
  const tarball = npm(fileURLToPath(new URL("..", import.meta.url)), "pack", "--pack-destination", prefix);
  npm(prefix, "install", "--global", "--prefix", prefix, "--prefer-offline", `./${tarball.split("\n").at(-1)}`);
  return prefix;
}

const PREFIX = install();
export const DIST = join(PREFIX, "lib/node_modules/outkeep/dist");

/** A fresh HOME and store with the installed bins on PATH, and none of Node's own variables. */
export function workspace() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "outkeep-bench-")));
  const [home, cwd, bin, tmp] = ["home", "work", "bin", "tmp"].map((name) => join(root, name));
  for (const folder of [home, cwd, bin, tmp]) mkdirSync(folder);
  symlinkSync(process.execPath, join(bin, "node"));
  // The peer for start-up times. It is started as a bin written for Node is.
  writeFileSync(join(bin, "empty-node"), "#!/usr/bin/env node\n", { mode: 0o755 });
  const store = join(root, "store");
  const env = {
    HOME: home,
    TMPDIR: tmp,
    OUTKEEP_DIR: store,
    PATH: `${PREFIX}/bin:${bin}:/usr/local/bin:/usr/bin:/bin`,
    LANG: "C.UTF-8",
    TERM: "xterm-256color",
    SHELL: "/bin/bash",
  };

  /** Runs a program to its end and returns its stdout. Any status but `status` stops the benchmark. */
  function run(argv, { status = 0, ...options } = {}) {
    const settings = { cwd, encoding: "utf8", maxBuffer: 2 ** 28, ...options, env: { ...env, ...options.env } };
    const result = spawnSync(argv[0], argv.slice(1), settings);
    if (result.status === status) return result.stdout;
    throw new Error(`${argv.join(" ")} ended with ${result.error ?? result.status ?? result.signal}: ${result.stderr}`);
  }
  const sh = (line, options) => run(["bash", "--norc", "-o", "pipefail", "-c", line], options);

  return {
    root,
    home,
    cwd,
    store,
    env,
    run,
    sh,
    /** The peak resident megabytes of the program that follows `$PEAK` in a line. */
    peakMemory(line, options = {}) {
      const file = join(root, "peak");
      sh(line, { ...options, env: { ...options.env, PEAK: `/usr/bin/time -q -f %M -o ${file}` } });
      return (Number(readFileSync(file, "utf8")) * 1024) / 1e6;
    },
    remove: () => rmSync(root, { recursive: true, force: true, maxRetries: 10 }),
  };
}

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { filesUnder, readIfThere } from "../support/files";
import { openShell } from "../support/shell";

export const HOOKED = ["bash", "zsh", "fish", "tcsh"];

/** Prints set=1 when $CMDOUTPUT is set, and set= when not. */
export const IS_SET = {
  bash: "echo set=${CMDOUTPUT+1}",
  zsh: "echo set=${CMDOUTPUT+1}",
  fish: "echo set=(set -q CMDOUTPUT; and echo 1; or echo)",
  tcsh: "echo set=$?CMDOUTPUT | tr -d 0",
};

/** A shell whose rc file turns always-on mode on. */
export const openAuto = (box, name, options = {}) => openShell(box, name, { init: ["--auto"], ...options });

/** A shell with no set-up, started by `outkeep shell`. */
export const openProxy = (box, name, args = [], options = {}) =>
  openShell(box, name, { init: false, argv: ["outkeep", "shell", ...args, name], ...options });

/** Every record with its raw stdout, oldest first. */
export function stored(box) {
  return filesUnder(join(box.store, "captures"))
    .filter((file) => file.endsWith("/record.json"))
    .sort()
    .map((file) => ({
      ...JSON.parse(readFileSync(file, "utf8")),
      raw: readFileSync(join(dirname(file), "stdout"), "utf8"),
    }));
}

/** As `stored`, once the shell has finished every earlier line. */
export async function captures(box, shell) {
  await shell.run("res --status");
  return stored(box);
}

export const commandsOf = async (box, shell) => (await captures(box, shell)).map((record) => record.command);

/** What `res` gives to a file, typed as the next line. */
export async function resAfter(box, shell) {
  const file = join(box.root, "res.out");
  const shown = await shell.run(`res > ${file}; echo ${shell.status}`);
  return { code: Number(shown.split("\n").at(-1)), text: box.read(file) };
}

/** Types a line that opens a pager, and waits for it to show `first`. Returns the function that leaves it. */
export async function openPager(shell, line, first) {
  const done = shell.send(`${line}\r`);
  const sent = shell.raw().length;
  // What an earlier pager left on the screen may look the same, so this one must have printed its prompt too.
  await expect.poll(() => shell.raw().slice(sent)).toMatch(/\n:\x1b|\(END\)|--More--/);
  await shell.shows(first);
  return () => {
    shell.type("q");
    return done();
  };
}

/** The pid of the `tee` that copies a pager's text, or "" when it has ended. */
export const copierOf = ({ root }) => String(spawnSync("pgrep", ["-f", `^tee ${root}/`]).stdout).trim();

/** Opens a pager on a text that fits in a pipe, types each [keys, what they show], and leaves it. */
export async function page(shell, line, first, ...moves) {
  const leave = await openPager(shell, line, first);
  for (const [keys, shown] of moves) {
    shell.type(keys);
    await shell.shows(shown);
  }
  // A command that is still writing gets only a tenth of a second more.
  await expect.poll(() => copierOf(shell.box)).toBe("");
  return leave();
}

const SHELL_CODE = /\/(snippet|hooks\.\w+|mark\.sh|\.stand-in|bashrc|\.zshenv|\.tcshrc)$/;

/** All that is in the store and in the proxy's folder, except outkeep's own shell code. */
export const everythingOnDisk = (box) =>
  [...filesUnder(box.store), ...filesUnder(box.tmp)]
    .filter((file) => !SHELL_CODE.test(file))
    .map(readIfThere)
    .join("\n");

/** A process's state, its processor time in ticks, and the page faults of the children that it has waited for. */
export function statOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, "latin1").split(") ")[1].split(" ");
  return { state: fields[0], ticks: Number(fields[11]) + Number(fields[12]), childFaults: Number(fields[8]) };
}

import { readdirSync, readlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { openShell, PROMPT, writeRc } from "../support/shell";

/** bash in the one pane of a tmux server of the test's own. */
async function openPane(init) {
  const box = sandbox();
  // The shell outlives its server for a moment, and must write nothing while the sandbox is removed.
  await writeRc(box, "bash", { init, before: "unset HISTFILE" });
  const output = async (...argv) => (await box.run(argv)).stdout.trim();
  const tmux = (...args) => output("tmux", "-S", `${box.root}/tmux`, "-f", "/dev/null", ...args);
  await tmux("new-session", "-d", "bash", "-i");
  box.defer(() => tmux("kill-server"));
  const ask = (name) => tmux("display-message", "-p", `#{${name}}`);
  const screen = () => tmux("capture-pane", "-p");
  await expect.poll(screen).toContain(PROMPT);
  const tty = await ask("pane_tty");
  const listed = async (column) => (await output("ps", "-o", `${column}=`, "-t", tty)).split(/\s*\n\s*/);
  async function shows(name) {
    await expect.poll(() => ask("pane_current_command")).toBe(name);
    await expect.poll(() => listed("comm")).toContain(name);
    expect(await listed("comm")).not.toContain("node");
  }
  return { ask, screen, listed, shows, type: (...keys) => tmux("send-keys", ...keys) };
}

test("tmux and ps show what runs in always-on mode, and a kill by that name spares the terminal", async () => {
  const pane = await openPane(["--auto"]);
  await pane.shows("bash");
  await pane.type("vim -u NONE", "Enter");
  await pane.shows("vim");
  await pane.type(":q", "Enter");
  await pane.shows("bash");
  await pane.type("catch tail -f /dev/null", "Enter");
  await pane.shows("tail");
  await pane.type("C-c");
  await pane.shows("bash");
  await pane.type("true | sleep 100", "Enter");
  await pane.shows("sleep");

  // What `killall -9 sleep` and `pkill -f sleep` would do to the processes on this terminal.
  const namesake = (await pane.listed("pid"))[(await pane.listed("comm")).indexOf("sleep")];
  // With the pty's master open it would keep a closed terminal's shell alive.
  const held = readdirSync(`/proc/${namesake}/fd`).map((fd) => readlinkSync(`/proc/${namesake}/fd/${fd}`));
  expect(held.join()).not.toContain("ptmx");
  process.kill(Number(namesake), "SIGKILL");
  process.kill(Number(await pane.ask("pane_pid")), "SIGTERM");
  await pane.type("C-c");
  await pane.shows("bash");
  await pane.type("echo still $((40 + 2))", "Enter");
  await expect.poll(pane.screen).toContain("still 42");
});

test("tmux and ps show a wrapped command, and one under catch --tty", async () => {
  const pane = await openPane(["--wrap", "tail"]);
  for (const [line, name] of [
    ["catch --tty sleep 100", "sleep"],
    ["tail -f /dev/null", "tail"],
  ]) {
    await pane.type(line, "Enter");
    await pane.shows(name);
    await pane.type("C-c");
    await pane.shows("bash");
  }
});

const SET_SIZE =
  'open(T, "+<", shift) && ioctl(T, 0x5414, $s = pack("S4", @ARGV)) or die; exec @ARGV[4..$#ARGV] if @ARGV > 4';
/** Prints the size, and again at each change until it has done so as often as its argument says. */
const SIZES = `#!/usr/bin/perl
$| = 1; $left = shift;
sub show { ioctl(STDOUT, 0x5413, $s = "\\0" x 8); print join("x", unpack("S4", $s)), "\\n"; exit unless --$left }
$SIG{WINCH} = \\&show; show; select(undef, undef, undef, 0.02) while 1;
`;

test.each([
  ["always-on mode", ["--auto"], "./sizes 3"],
  ["catch --tty", [], "catch --tty ./sizes 3"],
])("%s passes on the size in pixels, at the start and at each change", async (_, init, line) => {
  const box = sandbox();
  box.write("sizes", SIZES);
  const argv = ["perl", "-e", SET_SIZE, "/dev/tty", "30", "100", "900", "600", "bash"];
  const shell = await openShell(box, "bash", { init, argv });
  const tty = readlinkSync(`/proc/${shell.pid}/fd/0`);
  const done = shell.send(`${line}\r`);
  await shell.shows("30x100x900x600");
  for (const size of ["30x90x810x600", "30x90x1620x1200"]) {
    await box.run(["perl", "-e", SET_SIZE, tty, ...size.split("x")]);
    await shell.shows(size);
  }
  expect(await done()).toBe("30x100x900x600\n30x90x810x600\n30x90x1620x1200");
});

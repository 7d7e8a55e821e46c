// `cmd | catch` and `cmd | t N` without Node, and what the rest of the store makes of them.
import { randomBytes } from "node:crypto";
import { readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { savedOutput } from "../support/files";
import { DIST, killGroup, NODE, sandbox, slowScript, waitFor } from "../support/sandbox";
import { openShell } from "../support/shell";

/** A sandbox whose inbox is open, and whose `node` counts its starts in the file `starts`. */
async function withInbox() {
  const box = sandbox();
  box.env.OUTKEEP_TERMINAL = "one";
  rmSync(join(box.bin, "node"));
  box.write(join(box.bin, "node"), `#!/bin/sh\nprintf . >>${box.cwd}/starts\nexec ${NODE} "$@"\n`);
  await box.sh("echo old | catch; : >starts");
  const waiting = () => readdirSync(`${box.store}/inbox`).filter((name) => name.endsWith(".note")).length;
  return { ...box, waiting, starts: () => box.read("starts").length };
}

test("small pipes start no Node, and become exact, private captures in the order they ended", async () => {
  const box = await withInbox();
  const bytes = randomBytes(100_000);
  box.write("bytes", bytes);
  const slots = `${box.store}/terminals/one/slots`;
  const saved = await box.sh(`umask 0; catch <bytes; res | cmp - bytes
    echo x | t 1 | tr x y | t 2 >/dev/null; cat ${slots}/{1,2,last} >&2; find ${box.store} ! -type l -perm /077 >&2`);
  expect(saved.bytes.equals(bytes)).toBe(true);
  expect([saved.stderr, box.starts(), box.waiting()]).toEqual(["x\ny\ny\n", 0, 3]);

  const read = await box.sh(`res 0 & res 0; wait $!; res 1; res 2 | cmp - bytes; res 3; res @1; cat ${slots}/last
    echo z | t; res @3; outkeep list --json | grep -o '"state"' | wc -l`);
  expect(read).toMatchObject({ stdout: "y\ny\nx\nold\nx\ny\nz\nz\n5\n", stderr: "" });
  expect(await box.record("3")).toMatchObject({ state: "complete", cwd: box.cwd, sizes: { stdout: 100_000 } });
  expect(box.waiting()).toBe(0);

  // The pipe that began first ends last, after one that Node saved.
  const mixed = await box.sh(`{ echo slow; ${waitFor("go")}; } | catch >out &
    until [ -s out ]; do sleep 0.02; done; catch -q echo quick; : >go; wait $!; res; res 0; res 1`);
  expect(mixed.stdout).toBe("slow\nslow\nquick\n");
});

test("the backlog is bounded, and a slot that is cleared stays so", async () => {
  const box = await withInbox();
  await box.sh("for n in $(seq 70); do echo $n | catch; done");
  expect([box.starts(), box.waiting()]).toEqual([1, 5]);
  const { stdout, stderr } = await box.sh("res 0; res 5; res 6; res 69; echo a | t 4; t x; res @4");
  expect([stdout, stderr]).toEqual(["70\n65\n64\n1\na\n", "res: slot @4 of this terminal is empty\n"]);
});

test("a running pipe is live and can be followed, also across the hand-over to Node", async () => {
  const box = await withInbox();
  const pipe = box.startSh(`{ echo first; ${waitFor("go")}; seq 500000; } | catch`);
  await expect.poll(pipe.stdout).toBe("first\n");
  const follower = box.start(["res", "--follow"]);
  await expect.poll(follower.stdout).toBe("first\n");
  box.write("go", "");
  const [shown, followed, saved] = [await pipe.done, await follower.done, await box.run(["res"])];
  expect(shown.stdout).toBe(`first\n${Array.from({ length: 500_000 }, (_, n) => `${n + 1}\n`).join("")}`);
  for (const each of [followed, saved]) expect([each.code, each.stdout === shown.stdout]).toEqual([0, true]);

  // Each line is sent only when the last has come out, so each is a read of its own.
  const tiny = await box.sh(`: >starts; mkfifo back
    for n in $(seq 300); do echo $n; read -r -u 3; done 3<back | catch | tee shown >back
    cat starts; seq 300 | cmp - shown; res | cmp - shown; res 2`);
  expect(tiny).toMatchObject({ stdout: ".old\n", stderr: "" });
});

test.each(["SIGKILL", "SIGINT", "SIGTERM"])("after %s, res gives the bytes so far and says so", async (signal) => {
  const box = await withInbox();
  const pipe = box.start(["catch"], { keepStdin: true });
  pipe.child.stdin.write("part\n");
  await expect.poll(() => savedOutput(box)).toContain("part\n");
  if (signal === "SIGKILL") killGroup(pipe.pid);
  else pipe.child.kill(signal);
  expect(await pipe.done).toMatchObject({ signal, stdout: "part\n", stderr: "" });
  expect(await box.run(["res"])).toMatchObject({ code: 3, stdout: "part\n" });
});

test("a killed pipe stays behind a later one when its publisher dies half way", async () => {
  const box = await withInbox();
  const pipe = box.start(["catch"], { keepStdin: true });
  pipe.child.stdin.write("part\n");
  await expect.poll(() => savedOutput(box)).toContain("part\n");
  killGroup(pipe.pid);
  await pipe.done;
  // Files get their times in ticks of up to 10 ms, and the later pipe must begin in a later one.
  await expect.poll(Date.now).toBeGreaterThan(Date.now() + 20);
  await box.sh("echo later | catch");
  box.write(
    "die.cjs",
    `const fs = require("node:fs"), { renameSync } = fs;
    fs.renameSync = (from, to) => {
      renameSync(from, to);
      if (to.endsWith("/stdout")) process.kill(process.pid, "SIGKILL");
    };`,
  );
  const publisher = await box.run([NODE, "--require", "./die.cjs", join(DIST, "outkeep.cjs"), "list"]);
  expect(publisher.signal).toBe("SIGKILL");
  expect(await box.run(["res", "0"])).toMatchObject({ code: 0, stdout: "later\n" });
});

test("a reader that leaves ends the pipe at its next write, and a failed stdout is an error", async () => {
  const box = await withInbox();
  // The shell holds a copy of the pipe's reading end until it has started the last stage.
  const left = await box.sh(`{ echo a; ${waitFor("gone")}; ${waitFor("started")}; echo b; ${waitFor("ended")}; } |
    { catch; echo $? >ended; } | { head -1; exec <&-; : >gone; } & : >started; wait $!; cat ended; res >/dev/null 2>&1; echo $?`);
  expect(left).toMatchObject({ stdout: "a\n141\n3\n", stderr: "" });
  const full = await box.sh("for n in 3 500000; do seq $n | catch >/dev/full; echo $?; res | wc -l; done");
  expect(full).toMatchObject({ stdout: "1\n3\n1\n500000\n", stderr: "catch: no space left on device\n".repeat(2) });
});

test("on a full disk the output passes whole, and res gives nothing older", async () => {
  const box = await withInbox();
  box.write(
    "script",
    `mkdir disk; mount -t tmpfs -o size=256k none disk; export OUTKEEP_DIR=$PWD/disk/store
    echo old | catch -q; seq 100000 | catch | wc -l; res; echo $?
    echo old | catch -q; echo kept | catch; cat /dev/zero >disk/filler 2>&-; res; res 0; echo $?
    echo lost | catch; res; echo $?; rm disk/filler; res 1`,
  );
  const { stdout, stderr } = await box.sh("unshare --map-root-user --mount bash script");
  expect(stdout).toBe("100000\n1\nkept\nkept\n1\nlost\n1\nkept\n");
  expect(stderr).toMatch(/^catch: output not saved: no space left.*\nres: .*not saved.*\nres: .*cannot be filed yet/);
});

test("a config that matters, a project's config and a newer store go to Node", async () => {
  const box = await withInbox();
  const startsOf = async (line = "echo hi | catch") => (await box.sh(`: >starts; ${line}`)) && box.starts();
  box.config({ wrap: ["make"] });
  expect([await startsOf(), await startsOf()]).toEqual([1, 0]);
  for (const settings of [{ record: false }, { maxSize: 2 }, { quiet: true }, { recrod: false }]) {
    box.config(settings);
    expect([await startsOf(), await startsOf()]).toEqual([1, 1]);
  }
  box.config({ wrap: ["make"] });
  box.write("project/.outkeeprc", "{}");
  box.write("project/deep/file", "");
  symlinkSync("project/deep", join(box.cwd, "link"));
  expect([await startsOf(), await startsOf("cd link; echo hi | catch")]).toEqual([0, 1]);
  box.write(`${box.store}/format`, "2\n");
  expect(await startsOf()).toBe(1);
});

test("busybox's tee, which hides a failed write, is left out", async () => {
  const box = await withInbox();
  box.write(
    "script",
    `for tool in dd tee; do mount --bind "$(command -v busybox)" /usr/bin/$tool; done
    echo small | catch >out; res; seq 500000 | catch >out; res | cmp - out; wc -l <out
    echo x | catch >/dev/full; echo $?; yes | catch | head -1`,
  );
  expect((await box.sh("unshare --map-root-user --mount bash script")).stdout).toBe("small\n500000\n1\ny\n");
});

test.each(["bash", "zsh", "fish"])("%s notes the line and status, and Ctrl-C interrupts", async (name) => {
  const box = await withInbox();
  const shell = await openShell(box, name);
  expect(await shell.run("sh -c 'echo a; exit 3' | catch")).toBe("a");
  expect(await shell.run("echo b | t 1; cat $T1; res")).toBe("b\nb\nb");
  expect(box.waiting()).toBe(2);
  // Here the capture is published before the prompt hook writes its note.
  await shell.run("echo c | catch; outkeep list >/dev/null");
  const done = shell.send("sh -c 'echo started; exec sleep 99' | catch\r");
  await expect.poll(() => savedOutput(box)).toContain("started\n");
  shell.type("\x03");
  await done();
  await shell.run("res --json 0 >0; res --json 1 >1; res --json 3 >3");
  expect(["0", "1", "3"].map((file) => JSON.parse(box.read(file)))).toMatchObject([
    { state: "interrupted", sizes: { stdout: 8 } },
    { command: "echo c | catch; outkeep list >/dev/null" },
    { command: "sh -c 'echo a; exit 3' | catch", exitCode: 3 },
  ]);
});

test("always-on mode saves such a line once, and has it in $CMDOUTPUT", async () => {
  const box = await withInbox();
  const shell = await openShell(box, "bash", { init: ["--auto"] });
  await shell.run("echo before");
  await shell.run("echo $((6 * 7)) | catch");
  expect(await shell.run('echo "<$CMDOUTPUT>"')).toBe("<42>");
  expect(await shell.run("res; res 1")).toBe("42\nbefore");
  const terminal = readdirSync(`${box.store}/terminals`).find((name) => name !== "one");
  expect(box.read(`${box.store}/terminals/${terminal}/history`)).toContain("\n+");
});

test.each(["bash", "zsh", "dash"])("in %s a pipe that is stopped and continued loses nothing", async (name) => {
  const box = await withInbox();
  box.write("slow", `${slowScript("\x1a")}seq 500000\n`);
  const shell = await openShell(box, name);
  const stopped = shell.send("./slow | catch >out\r");
  await expect.poll(() => readdirSync(box.cwd).includes("out") && box.read("out")).toBe("first\n");
  shell.type("\x1a");
  await stopped();
  box.write("go", "");
  await shell.run("fg");
  expect(await shell.run("wc -l <out; res | cmp - out")).toBe("500002");
});

test.each(["bash", "zsh", "dash"])(
  "in %s a pipe passes whole past ulimit -f, and minds closed streams",
  async (name) => {
    const box = await withInbox();
    const script = `eval "$(outkeep init ${name === "dash" ? "sh" : name})"
    (ulimit -f 100; seq 50000 | catch | wc -l); echo a | catch; echo b | catch 2>&-; res; echo c | catch >&-; echo $?`;
    expect(await box.run([name, "-c", script])).toMatchObject({
      stdout: "50000\na\nb\nb\n1\n",
      stderr: "catch: output not saved: file too large\ncatch: bad file descriptor\n",
    });
  },
);

test.each(["bash", "dash"])("in %s the snippet works whatever IFS splits at", async (name) => {
  const box = await withInbox();
  const script = `eval "$(outkeep init ${name === "dash" ? "sh" : name})"; IFS='_-./e:'
    catch echo a; echo b | catch; res; t 1 echo c; grab echo d; echo "$grab"; res 1`;
  expect(await box.run([name, "-c", script])).toMatchObject({ stdout: "a\nb\nb\nc\nd\nd\nc\n", stderr: "" });
});

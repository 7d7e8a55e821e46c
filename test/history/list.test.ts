import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { HOUR, history } from "./saved";

const cellsOf = (table: string) =>
  table
    .trimEnd()
    .split("\n")
    .map((line) => line.trim().split(/ {2,}/));

test("shows each fact of a capture", async () => {
  const box = history();
  const old = box.save("make test", "x".repeat(2048), { ago: 2 * HOUR, exitCode: 2, name: "build", cwd: box.home });
  const piped = box.save(null, "ab", { exitCode: null, maxSize: 1 });
  const running = box.begin("sleep 9").id;
  const any = expect.any(String);
  expect(cellsOf((await box.outkeep("list")).stdout)).toEqual([
    ["REF", "ID", "AGE", "STATUS", "TIME", "SIZE", "FOLDER", "COMMAND"],
    ["-", running, any, "running", any, "0 B", box.cwd, "sleep 9"],
    ["0", piped, any, "?,cut", any, "1 B", box.cwd, "(a pipe)"],
    ["1,@build", old, "2h", "2", "2h", "2 KiB", "~", "make test"],
  ]);
});

test("shows the 20 newest unless told otherwise", async () => {
  const box = history();
  const ids = Array.from({ length: 25 }, (_, index) => box.save(`echo ${index}`, "")).reverse();
  const listed = async (...args: string[]) => (await box.json("list", "--json", ...args)).map(({ id }) => id);
  expect(await listed()).toEqual(ids.slice(0, 20));
  expect(await listed("-n", "3")).toEqual(ids.slice(0, 3));
  expect(await listed("-n", "all")).toEqual(ids);
  expect(await listed("-n", "0")).toEqual([]);
});

test("filters, alone and together", async () => {
  const box = history();
  mkdirSync(`${box.root}/other`);
  symlinkSync(box.cwd, `${box.root}/link`);
  box.save("sudo /usr/bin/ssh host", "", { ago: 5 * HOUR, exitCode: 255, cwd: `${box.root}/link` });
  box.save("ssh-keygen -f ~/.ssh/id", "", { ago: HOUR, terminal: "there", cwd: `${box.root}/other` });
  box.save("git  log | ssh", "", { exitCode: null });
  const listed = async (...args: string[]) =>
    (await box.json("list", "--json", ...args)).map(({ command }) => command.slice(0, 3)).join(" ");
  expect(await listed("--here")).toBe("git sud");
  expect(await listed("--terminal")).toBe("git sud");
  expect(await listed("--failed")).toBe("sud");
  expect(await listed("--since", "2h")).toBe("git ssh");
  expect(await listed("--since", new Date(Date.now() - 2 * HOUR).toISOString(), "--before", "30m")).toBe("ssh");
  expect(await listed("--command", "ssh")).toBe("git sud");
  expect(await listed("--command", "git log")).toBe("git");
  expect(await listed("--command", "ssh", "--since", "2h", "--failed")).toBe("");
});

async function expectRefsToAgree(box, env = {}): Promise<string[]> {
  const { stdout } = await box.run(["outkeep", "list", "--json"], { env });
  const listed = stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  for (const { id, refs } of listed) for (const ref of refs) expect((await box.record(ref, { env })).id).toBe(id);
  return listed.map(({ refs }) => refs.join() || "-");
}

test("its REFs are those of res: by end, not by start, and past removals", async () => {
  const box = history();
  const slow = box.begin("slow");
  box.save("named before", "", { name: "n" });
  const removed = box.save("removed", "");
  box.save("elsewhere", "", { terminal: "there", slot: 3 });
  box.save("named now", "", { name: "n", slot: 2 });
  slow.finish({ exitCode: 0 });
  await box.outkeep("rm", removed);
  expect(await expectRefsToAgree(box)).toEqual(["1,@2,@n", "-", "2", "0"]);
  expect(await expectRefsToAgree(box, { OUTKEEP_TERMINAL: "new" })).toEqual(["0,@n", "1", "2", "3"]);
  expect((await box.json("list", "--json", "--command", "before"))[0].refs).toEqual(["2"]);
});

test("an output that was not saved keeps REF 0", async () => {
  const box = history();
  await box.sh("catch echo saved; echo '{\"record\": false}' > .outkeeprc; catch echo unsaved");
  expect(await expectRefsToAgree(box)).toEqual(["1"]);
  expect((await box.outkeep("list")).stderr).toMatch(/^outkeep list: REF 0 is missing: the last output .*\n$/);
});

test.each([120, 80, 60, 40, 20])("fits a terminal of %i columns", async (columns) => {
  const box = history();
  box.save(`echo ${"日本😀❤️".repeat(40)}`, "", { cwd: `/${"deep/".repeat(40)}end`, name: "n".repeat(50) });
  box.save(`cat ${"x".repeat(300)}`, "", { ending: { interrupted: true } });
  const terminal = await box.shown("outkeep list", { columns });
  const lines = terminal
    .raw()
    .replace(/\x1b\[[\d;]*m/g, "")
    .split("\r\n")
    .slice(0, 3);
  const widths = lines.map((line) => line.replace(/日|本|😀|❤️/gu, "..").length);
  expect(Math.max(...widths)).toBe(columns);
  if (columns >= 40) expect(lines[1]).toMatch(/cat x+…$/);
  if (columns >= 80) expect(lines[2]).toMatch(/….*\/end +echo/);
});

test("colours only a terminal, and not with NO_COLOR", async () => {
  const box = history();
  box.save("false", "", { exitCode: 1 });
  expect((await box.shown("outkeep list")).raw()).toContain("\x1b[31m1\x1b[0m");
  expect((await box.shown("NO_COLOR=1 outkeep list")).raw()).not.toContain("\x1b");
  expect((await box.outkeep("list")).stdout).not.toContain("\x1b");
});

test("controls in a command line or a folder are shown, not sent", async () => {
  const box = history();
  const command = "echo \x1b]0;title\x07\n\u009b\u202e\udc9b";
  box.save(command, "", { cwd: "/a\rb" });
  expect((await box.outkeep("list")).stdout).toContain(String.raw`/a\rb   echo \x1b]0;title\x07\n\x9b\u202e\x9b`);
  const { stdout } = await box.outkeep("list", "--json");
  expect(stdout).toMatch(/^[ -~]+\n$/);
  expect(JSON.parse(stdout).command).toBe(command);
});

test("a damaged record is named, and the others are listed", async () => {
  const box = history();
  const [good, bad] = [box.save("good", ""), box.save("bad", "")];
  box.write(`${box.folderOf(bad)}/record.json`, "{");
  const result = await box.outkeep("list");
  expect(result).toMatchObject({ code: 0, stderr: expect.stringContaining(`${bad}, whose record is damaged`) });
  expect(cellsOf(result.stdout)[1].slice(0, 2)).toEqual(["1", good]);
});

test("an empty store is no error, and is not created", async () => {
  const box = history();
  expect(await box.outkeep("list")).toMatchObject({
    code: 0,
    stdout: "",
    stderr: expect.stringMatching(/no captures/),
  });
  expect((await box.sh(`test -e ${box.store}`)).code).toBe(1);
});

test.each([
  ["list --since 2026-02-30", '"2026-02-30" is not a time'],
  ["list -n many", '-n needs a whole number, not "many"'],
  ["list ssh", 'unexpected "ssh"'],
  ["list --command=", "is empty"],
  ["search -E (", '"(" is not a pattern: unterminated group'],
  ["search -E [[:digits:]]", "there is no class [:digits:]"],
  ["search a b", 'to find "a b", quote it'],
  ["search", "name the text"],
  ["search x -C -1", '"-1"'],
  ["diff build", '"build" is not a REF'],
  ["diff 7 0", "no capture 7"],
  ["diff 0 0 0", "at most two"],
  ["export --format htlm", "did you mean html?"],
  ["export 0 --here", "a REF and --here cannot"],
  ["pick --lines --quote csh", 'cannot quote for "csh"'],
  ["pick --quote bash", "goes with --lines"],
  ["pick 1", "one REF goes with --lines"],
  ["rm", "say what to remove"],
  ["rm --all --failed", "--failed and --all cannot"],
  ["gc now", 'unexpected "now"'],
])("outkeep %s gets one line", async (line, cause) => {
  const box = history();
  box.save("true", "");
  const result = await box.outkeep(...line.split(" "));
  expect(result).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(cause) });
  expect(result.stderr).toMatch(/^outkeep \w+: .*\n$/);
});

test("every command refuses a store of a newer format", async () => {
  const box = history();
  box.save("true", "");
  box.write(`${box.store}/format`, "99\n");
  for (const line of ["list", "search x", "diff", "export --all", "rm --all -y", "gc"]) {
    expect((await box.outkeep(...line.split(" "))).stderr).toContain("from a newer outkeep");
  }
});

import { expect, test } from "vitest";
import { userBox } from "../support/limits";
import { waitFor } from "../support/sandbox";
import { AWKWARD_NAMES, logBox } from "./support";

const NAME = "cmdlog_history.log";
const rowsOf = (text) =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => line.split("\t"));
const withoutTimes = (text) => rowsOf(text).map(([, ...rest]) => rest);

test("holds time, name and quoted command, one line a file, oldest first, beside the files made", async () => {
  const box = logBox();
  await box.ok(`mkdir sub; outkeep log --manifest echo 'a b' > z; outkeep log --manifest cp z a
    outkeep log --manifest -c 'wc z > m; wc a > sub/n'`);
  expect(withoutTimes(box.read(NAME))).toEqual([
    ["z", "echo 'a b' > z"],
    ["a", "cp z a"],
    ["m", "wc z > m; wc a > sub/n"],
  ]);
  expect(rowsOf(box.read(`sub/${NAME}`))).toEqual([
    [`${(await box.json("")).start.slice(0, 19)}Z`, "n", "wc z > m; wc a > sub/n"],
  ]);
});

test("a remade file's line is updated, and a removed or renamed file's goes", async () => {
  const box = logBox();
  box.config({ manifest: true });
  await box.ok(
    "for f in a b c d; do outkeep log echo $f > $f; done; outkeep log echo new > a; outkeep log mv b e; outkeep log rm c",
  );
  expect(withoutTimes(box.read(NAME))).toEqual([
    ["d", "echo d > d"],
    ["a", "echo new > a"],
    ["e", "mv b e"],
  ]);
  expect(await box.ok("outkeep why .")).toBe(box.read(NAME));
  expect(
    await box.changes("mkdir sub; outkeep log --no-manifest echo 1 > sub/f; ! test -e sub/cmdlog_history.log"),
  ).toEqual(["created sub/f"]);
});

test("why DIR prints the same view, and writes nothing", async () => {
  const box = logBox();
  await box.ok("mkdir d; outkeep log echo 1 > d/f; echo 2 > d/unlogged");
  const state = () => box.ok("find .. -printf '%p %C@\\n'");
  const before = await state();
  expect(withoutTimes(await box.ok("outkeep why d"))).toEqual([["f", "echo 1 > d/f"]]);
  expect(await state()).toBe(before);
});

test("no name or command breaks a line or a column", async () => {
  const box = logBox();
  await box.run(["outkeep", "log", "--manifest", "touch", "--", ...AWKWARD_NAMES, "new\\nline; touch pwned"]);
  const rows = rowsOf(box.read(NAME));
  expect(rows.map((row) => row.length)).toEqual(Array(AWKWARD_NAMES.length + 1).fill(3));
  expect(new Set(rows.map(([, name]) => name)).size).toBe(rows.length);
  expect(box.read(NAME)).not.toContain("\x1b");
});

test("lines from another store stay, even after an editor has added a BOM and CRLF", async () => {
  const box = logBox();
  await box.ok("OUTKEEP_DIR=~/other outkeep log --manifest echo 1 > theirs");
  box.write(NAME, `\ufeff${box.read(NAME).replaceAll("\n", "\r\n")}`);
  await box.ok("outkeep log --manifest echo 2 > ours");
  expect(withoutTimes(box.read(NAME)).sort()).toEqual([
    ["ours", "echo 2 > ours"],
    ["theirs", "echo 1 > theirs"],
  ]);
});

test("commands at once lose no line", async () => {
  const box = logBox();
  await box.ok("(for f in 1 2 3 4 5 6; do outkeep log --manifest echo $f > $f & done; wait)");
  expect(withoutTimes(box.read(NAME)).sort()).toEqual([..."123456"].map((f) => [f, `echo ${f} > ${f}`]));
  expect(await box.ok("ls | wc -l")).toBe("7\n");
});

test("a command that began later, and only saw a file appear, does not keep its line", async () => {
  const box = logBox();
  const log = "outkeep log --manifest -c";
  const maker = `: >~/up; ${waitFor("~/later")}; echo 1 >a; : >~/made; ${waitFor("~/over")}`;
  // A manifest's times are whole seconds.
  await box.ok(`(${log} '${maker}' & ${waitFor("~/up")}; sleep 1
    ${log} ': >~/later; ${waitFor("~/made")}; echo 2 >b'; : >~/over; wait)`);
  expect(withoutTimes(box.read(NAME))[0]).toEqual(["a", expect.stringContaining("echo 1 >a")]);
});

test("a link in its place is not written through", async () => {
  const box = logBox();
  await box.ok(`echo keep > ../home/precious; ln -s ../home/precious ${NAME}; outkeep log --manifest echo 1 > f`);
  expect([box.read("../home/precious"), withoutTimes(box.read(NAME))]).toEqual(["keep\n", [["f", "echo 1 > f"]]]);
});

test("a folder that cannot be written gets a warning, and the status stays", async () => {
  const box = await userBox({ setup: "" });
  const result = await box.shAsUser("mkdir d; : > d/f; chmod a-w d; outkeep log --manifest -c 'echo 1 > d/f; exit 4'");
  expect(result).toMatchObject({ code: 4, stderr: `outkeep log: no manifest in ${box.cwd}/d: permission denied\n` });
});

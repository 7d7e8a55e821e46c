import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { history, TTY } from "./saved";

test("finds fixed text in commands, stdout and stderr, the newest capture first", async () => {
  const box = history();
  const old = box.save("grep a.c", "abc\nsee a.c\n", { stderr: "no\na.c: missing" });
  box.save("other", "nothing\n");
  const recent = box.save(null, "a.c a.c\n");
  expect(await box.outkeep("search", "a.c")).toMatchObject({
    code: 0,
    stderr: "",
    stdout: `${recent}:1:a.c a.c\n${old}:command:grep a.c\n${old}:2:see a.c\n${old}:stderr 2:a.c: missing\n`,
  });
  expect((await box.outkeep("search", "-l", "a.c")).stdout).toBe(`${recent}\n${old}\n`);
  expect((await box.outkeep("search", "-l", "a.c", "--command", "grep")).stdout).toBe(`${old}\n`);
  expect(await box.json("search", "--json", "see")).toEqual([
    { id: old, source: "stdout", line: 2, text: "see a.c", match: [0, 3] },
  ]);
  expect(await box.outkeep("search", "absent")).toMatchObject({ code: 1, stdout: "", stderr: "" });
});

test.each([
  ["-F", "1."],
  ["-i", "ÉTÉ"],
  ["-E", "^[[:digit:]]{2}$"],
  ["-E", "[]x]|\\<word\\>"],
  ["-E", "^$"],
  ["-E", "[^[:alnum:][:space:]é]"],
  ["-iE", "^(7|WORDS)$"],
  ["-C1", "5"],
  ["-C4", "0"],
  ["-F", "-n"],
  ["-F", ""],
])("prints the lines that grep %s %j prints", async (flag, pattern) => {
  const box = history();
  const text = `${Array.from({ length: 40 }, (_, n) => n).join("\n")}\nété\n\n1.5\na word\nwords\n[0]\nls -n\n`;
  const id = box.save(null, text);
  const grep = await box.run(["grep", "-n", flag, "--", pattern, box.write("text", text)]);
  const ours = await box.outkeep("search", flag, "--", pattern);
  expect(grep.code).toBe(0);
  expect(ours.stdout).toBe(grep.stdout.replace(/^\d+([:-])/gm, `${id}$1$&`));
});

test("finds a word that any control character splits, wherever that lies", async () => {
  const box = history();
  const controls = ["\0", "\x01", "\x0e", "\x0f", "\x1f", "\x7f", "\x80"];
  const ids = controls.map((control, at) => box.save(null, `é${"-".repeat(at)}\nnee${control}dle`, TTY)).reverse();
  for (const flags of ["-l", "-li", "-lE"])
    expect((await box.outkeep("search", flags, "needle")).stdout).toBe(`${ids.join("\n")}\n`);
});

test("says when a long match in a huge line may have been missed, and only then", async () => {
  const box = history();
  const id = box.save(null, `short\nbegin${"x".repeat(2 ** 21)}end\n`);
  expect(await box.outkeep("search", "-E", "begin.*end")).toMatchObject({
    code: 1,
    stderr: `outkeep search: capture ${id}: line 2 is over 1 MiB, and a match of over 16 KiB may have been missed\n`,
  });
  for (const pattern of ["begin.*absent", "begin.?end", "x+end", "[*]\\+"])
    expect((await box.outkeep("search", "-E", pattern)).stderr, pattern).toBe("");
});

test("searches what was left on the screen, and numbers lines as res does", async () => {
  const box = history();
  const id = box.save("build", "title\r\nwaiting\r\x1b[K\x1b[31merr\x1b[mor 5\r\n", TTY);
  expect((await box.outkeep("search", "error 5")).stdout).toBe(`${id}:2:error 5\n`);
  expect((await box.run(["res", "--lines", "2"])).stdout).toBe("error 5\n");
  for (const gone of ["waiting", "31m"]) expect((await box.outkeep("search", gone)).code).toBe(1);
});

test("binary and invalid bytes do not reach the terminal", async () => {
  const box = history();
  const binary = box.save(null, Buffer.from("\0\x1b]0;needle\x07\xff\nneedle", "latin1"));
  const invalid = box.save(null, Buffer.from("\x9b2J needle\x1b[6n\n", "latin1"));
  expect((await box.outkeep("search", "needle", "-C", "1")).bytes).toEqual(
    Buffer.from(`${invalid}:1:\ufffd2J needle\n--\n${binary}:1:[binary output matches]\n`),
  );
});

test("on a terminal, each capture has a heading and the match is coloured", async () => {
  const box = history();
  const id = box.save(`make\x1b[2J ${"all ".repeat(40)}`, `an error here\n${"x".repeat(5000)} error\n`, {
    cwd: box.home,
  });
  const terminal = await box.shown("outkeep search error", { columns: 60 });
  const [heading, first, second] = terminal.screen().split("\n");
  expect(heading).toMatch(new RegExp(`^${id}  \\w+ ago  ~  \\$ make\\\\x1b\\[2J all .*…$`));
  expect(heading).toHaveLength(60);
  expect([first, second]).toEqual(["1:an error here", `2:…${"x".repeat(399)} error`]);
  expect(terminal.raw()).toContain("\x1b[1;31merror\x1b[0m");
});

test("a line larger than its memory is searched, and gives an excerpt", async () => {
  const box = history();
  const half = new Array(100).fill(Buffer.alloc(2 ** 20, "x"));
  const id = box.save(null, [...half, "needle", ...half, "\nneedle too\n"]);
  const search = (pattern: string) =>
    box.run(["outkeep", "search", "-E", pattern], { env: { NODE_OPTIONS: "--max-old-space-size=48" } });
  const side = "x".repeat(194);
  expect((await search("needle")).stdout).toBe(`${id}:1:…${side}xxxxxxneedle${side}…\n${id}:2:needle too\n`);
  expect((await search("^xx$|^xn|ex$")).code).toBe(1);
});

test("a pattern that backtracks without end still gets its answer", async () => {
  const box = history();
  box.save(null, `${"a".repeat(100)}!\n`);
  expect((await box.outkeep("search", "-E", "(a+)+$")).code).toBe(1);
  box.save(null, `${"x".repeat(3 * 2 ** 20)}\n`);
  for (const pattern of ["x.*y", ".*needle.*"]) expect((await box.outkeep("search", "-iE", pattern)).code).toBe(1);
});

test("goes on past captures that vanish while it reads, and stops when its reader leaves", async () => {
  const box = history();
  const last = box.save(null, "hit last\n");
  const [pruned, emptied] = [box.save(null, "hit pruned\n"), box.save(null, "hit emptied\n")];
  const big = box.save(null, "hit\n".repeat(200_000));
  expect(await box.sh("outkeep search hit | head -1")).toMatchObject({ stdout: `${big}:1:hit\n`, stderr: "" });
  rmSync(`${box.folderOf(emptied)}/stdout`);
  // The search is held up by the full pipe, in the middle of the big capture.
  const result = await box.sh(`outkeep search hit | { read -r; outkeep rm ${big} ${pruned} >/dev/null; tail -2; }`);
  expect(result).toMatchObject({ stdout: `${big}:200000:hit\n${last}:1:hit last\n`, stderr: "" });
});

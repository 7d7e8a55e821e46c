import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { history, TTY } from "./saved";

const [DOWN, ENTER, TAB, CTRL_C] = ["\x1b[B", "\r", "\t", "\x03"];

// The bins' folder holds Node too, and no fzf.
describe.each([
  { name: "fzf", pick: "outkeep pick", one: /\b1\/\d/, none: /\b0\/\d/, next: "" },
  {
    name: "the built-in menu",
    pick: "PATH=${PATH%%:*} outkeep pick",
    one: "(1 match)",
    none: "No matches",
    next: DOWN,
  },
])("with $name", ({ pick, one, none, next }) => {
  test("previews, filters, and prints the exact output", async () => {
    const box = history();
    box.save("older \x1b]0;title\x07", "\x1b[31mfirst\x1b[m words\nlast");
    // fzf matches loosely, and the sandbox's random name could hold the letters of "older".
    box.save("newer", "second words\r\n", { ...TTY, cwd: "/" });
    const terminal = box.onTerminal(`${pick} > picked`);
    await terminal.shows("second words");
    terminal.type("older");
    await terminal.shows("first words");
    await terminal.shows(one);
    terminal.type(ENTER);
    await terminal.shows("ended 0");
    expect(box.read("picked")).toBe("\x1b[31mfirst\x1b[m words\nlast");
    expect(terminal.raw()).not.toContain("\x1b]0;");
  });

  test("--id prints the id, and filters apply", async () => {
    const box = history();
    const failed = box.save("bad", "it broke\n", { exitCode: 1 });
    box.save("good", "fine\n");
    const terminal = box.onTerminal(`${pick} --id --failed > picked`);
    await terminal.shows("it broke");
    terminal.type(ENTER);
    await terminal.shows("ended 0");
    expect(box.read("picked")).toBe(`${failed}\n`);
  });

  test("--lines works inside $(…), with the line under the cursor", async () => {
    const box = history();
    box.save("ls", "one.txt\r\n\r\n\x1b[34mtwo.txt\x1b[0m\r\n", TTY);
    box.save("date", "today\n");
    const terminal = box.onTerminal(`echo "[$(${pick} --lines 1 </dev/null 2>/dev/null)]"`);
    await terminal.shows("two.txt");
    terminal.type("two");
    await terminal.shows(one);
    terminal.type(ENTER);
    await terminal.shows("[two.txt]\nended 0");
  });

  test("--lines picks several, with their bytes", async () => {
    const box = history();
    box.save("ls", Buffer.from("caf\xe9\n  a\tb \nthird\n", "latin1"));
    const terminal = box.onTerminal(`${pick} --lines > picked`);
    await terminal.shows("third");
    terminal.type(TAB + next + TAB + ENTER);
    await terminal.shows("ended 0");
    expect(readFileSync(`${box.cwd}/picked`, "latin1")).toBe("caf\xe9\n  a\tb \n");
  });

  test("--paths reads stderr too, and prints what works from this folder", async () => {
    const box = history();
    box.write("app/src/a b.c", "");
    box.write("app/Makefile", "");
    box.save("make", "cc gone.c\n", {
      cwd: `${box.cwd}/app`,
      stderr: "src/a b.c:3:5: error\nmake: [Makefile:2] Error\n",
    });
    const terminal = box.onTerminal(`${pick} --paths > picked`);
    await terminal.shows("app/Makefile");
    terminal.type(TAB + next + TAB + ENTER);
    await terminal.shows("ended 0");
    expect(box.read("picked")).toBe("app/src/a b.c\napp/Makefile\n");
  });

  test.each([
    ["giving up", "", CTRL_C, 130],
    ["no match", "zzz", ENTER, 1],
  ])("%s prints nothing, and leaves the terminal as it was", async (_, typed, key, status) => {
    const box = history();
    box.save("ls", "only\n");
    const terminal = box.onTerminal(
      `was=$(stty -g); ${pick} --lines > picked; s=$?; [ $was = $(stty -g) ] && (exit $s)`,
    );
    await terminal.shows("only");
    terminal.type(typed);
    if (typed) await terminal.shows(none);
    terminal.type(key);
    await terminal.shows(new RegExp(`ended ${status}$`));
    expect(box.read("picked")).toBe("");
  });

  test("a huge capture opens, and a line of it can be picked", async () => {
    const box = history();
    box.save("yes", ["first line\n", "x".repeat(3 * 2 ** 20), "\n", "y\n".repeat(2 ** 21)]);
    const terminal = box.onTerminal(`${pick} --lines > picked`);
    await terminal.shows("too long to pick");
    terminal.type(ENTER);
    await terminal.shows("ended 0");
    expect(box.read("picked")).toBe("first line\n");
  });
});

const AWKWARD = [
  "a b",
  "it's",
  "$(touch ran)",
  "`touch ran`",
  "*",
  "~",
  "!!",
  "back\\slash\\",
  "=ls",
  "%self",
  "{a,b}",
];

test.each(["bash", "zsh", "fish", "sh"])("--quote %s gives words that it reads back as they were", async (shell) => {
  const box = history();
  const lines = Buffer.from(`${[...AWKWARD, "#", "a\tb", "-n", "caf\xe9 \xff"].join("\n")}\n`, "latin1");
  box.save("ls", lines);
  const terminal = box.onTerminal(`outkeep pick --lines --quote ${shell} > words`, {
    env: { FZF_DEFAULT_OPTS: "--bind ctrl-a:select-all --print-query --expect=ctrl-x --print0" },
  });
  await terminal.shows("15/15");
  terminal.type(`\x01${ENTER}`);
  await terminal.shows("ended 0");
  expect(box.read("words")).toMatch(/^.*\n$/);
  const result = await box.sh(`{ printf %s "printf '%s\\n' "; cat words; } > script; ${shell} script`);
  expect(result.bytes).toEqual(lines);
});

test("with a filter, --lines asks for the capture first", async () => {
  const box = history();
  box.save("wanted", "its line\n");
  box.save("other", "another\n");
  const terminal = box.onTerminal("outkeep pick --lines --command wanted --no-fzf > picked");
  await terminal.shows("its line");
  terminal.type(ENTER);
  await terminal.shows(/Pick: lines.*its line/s);
  terminal.type(ENTER);
  await terminal.shows("ended 0");
  expect(box.read("picked")).toBe("its line\n");
});

test("says why there is no menu", async () => {
  const box = history();
  expect((await box.shown("outkeep pick")).screen()).toBe("outkeep pick: no capture to pick from\nended 1");
  box.save("true", "\n \n");
  expect((await box.shown("outkeep pick --lines")).screen()).toMatch(/has no lines\nended 1/);
  box.save("cat a.out", "\0\x1b[2J");
  expect((await box.shown("outkeep pick --lines")).screen()).toMatch(/is not text\nended 1/);
  expect((await box.outkeep("pick", "--preview")).stdout).toBe("[binary output]\n");
  expect(await box.outkeep("pick")).toMatchObject({ code: 1, stderr: expect.stringContaining("no terminal") });
});

test("words, paths and URLs: a huge capture is read in part, and what cannot be offered is said", async () => {
  const box = history();
  box.save("yes", ["first ", "x".repeat(9 * 2 ** 20), " https://example.com\n"]);
  const terminal = box.onTerminal("outkeep pick --words > picked");
  await terminal.shows(/first.*left out/s);
  terminal.type(ENTER);
  await terminal.shows("ended 0");
  expect(box.read("picked")).toBe("first\n");
  expect((await box.shown("outkeep pick --urls")).screen()).toMatch(/no urls in its first 8 MiB\nended 1/);
  box.save("ls", "gone.txt\n");
  expect((await box.shown("outkeep pick --paths")).screen()).toMatch(/no paths that exist.*ended 1/s);
  expect(await box.outkeep("pick", "--words", "--urls")).toMatchObject({ code: 2 });
});

test("--accept-nth in fzf's defaults is undone, and an answer that names no line is an error", async () => {
  const box = history();
  box.save("ls", "its line\n");
  // As fzf 0.60 and later: the last --accept-nth says which fields of the picked line are printed.
  const fzf = `#!/bin/sh\ncase "$*" in *--accept-nth=..*) head -1 ;; *) echo 'a label' ;; esac\n`;
  box.write(`${box.bin}/fzf`, fzf);
  const file = box.write("options", "# mine\n--accept-nth 2\n");
  for (const env of [{ FZF_DEFAULT_OPTS: "--accept-nth=2" }, { FZF_DEFAULT_OPTS_FILE: file }]) {
    await box.onTerminal("outkeep pick", { env }).shows(/its line\s+ended 0/);
  }
  await box.onTerminal("outkeep pick").shows("fzf named no line");
});

// The script of `why --format sh` loses nothing, and never gives another result in silence.
import { expect, test } from "vitest";
import { logBox } from "./support";

/** Logs the steps, saves the script for `target`, makes the changes, and runs it. */
async function remake(steps, target, changes = ":") {
  const box = logBox();
  box.write(`${box.bin}/flaky`, '#!/bin/sh\ntest -e ~/broken && exit 1\nsort "$@"\n');
  await box.ok(`L() { outkeep log "$@"; }; printf 'b\\na\\n' >r
    ${steps}; outkeep why ${target} --format sh >../home/remake.sh; ${changes}`);
  await box.ok("shellcheck --severity=warning ../home/remake.sh");
  return { box, ...(await box.sh("dash ../home/remake.sh")) };
}

test.each([
  ["an edit", "L sort r >s; L wc s >w; echo mine >>s; L sed -i s/b/B/ s"],
  ["an addition", "echo head >s; L -c 'echo 1 >>s'; L wc s >w; echo mine >>s; L -c 'echo 2 >>s'"],
])("work by hand is not lost because a logged command went on from it with %s", async (_, steps) => {
  const { box, code, stderr } = await remake(steps, "w");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^Nothing was run: \S+\/s is not a recorded version/)]);
  expect(box.read("s")).toContain("mine");
});

test("a name that a later command only used again is replaced", async () => {
  expect(await remake("L sort r >s; L wc s >w; L tac r r >s", "w")).toMatchObject({ code: 0, stderr: "" });
});

test("a result that differs is named, and the recorded one is kept", async () => {
  const { box, stderr } = await remake("L -c 'flaky r | wc -l >n'", "n", "touch ~/broken");
  const kept = `${box.cwd}/.n.before-remake`;
  expect(stderr).toBe(`Warning: ${box.cwd}/n differs from its recorded version, which is kept as ${kept}.\n`);
  expect([box.read("n"), box.read(kept)]).toEqual(["0\n", "2\n"]);
});

test("a pipeline's missing program stops it before any step", async () => {
  const steps = "mkdir ~/.tools; cp /usr/bin/tac ~/.tools/mine; PATH=~/.tools:$PATH L -c 'mine r | gzip -n >o.gz'";
  const { box, code, stderr } = await remake(steps, "o.gz");
  expect([code, stderr]).toEqual([1, "Nothing was run: the program mine is not on PATH.\n"]);
  expect(await box.ok("zcat o.gz")).toBe("a\nb\n");
});

test("a pattern that now matches another file stops it before any step", async () => {
  const steps = "cp r a.txt; L sort r >c.txt; L -c 'for f in *.txt; do sort $f >$f.s; done'";
  expect(await remake(steps, "a.txt.s")).toMatchObject({ code: 0, stderr: "" });
  const { box, code, stderr } = await remake(steps, "a.txt.s", "cp r b.txt; echo mine >b.txt.s");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^Nothing was run: .*\*\.txt now matches \S+\/b\.txt too/)]);
  expect(box.read("b.txt.s")).toBe("mine\n");
});

test("cp -r makes its folder anew, and a step that leaves its file unmade is a failure", async () => {
  const steps = "mkdir src; echo old >src/a; L cp -r src dst; L cat dst/a dst/a >w";
  const anew = await remake(steps, "w", "echo new >src/a");
  expect(await anew.box.ok("ls dst; cat w")).toBe("a\nnew\nnew\n");
  const { box, code, stderr } = await remake(steps, "w", "touch dst/other");
  expect([code, stderr]).toEqual([1, `Stopped: its step did not make ${box.cwd}/dst/a again.\n`]);
  expect(box.read("dst/a")).toBe("old\n");
});

test.each([
  ["names", "L -c 'flaky r >o'; L -c 'flaky r >o'"],
  ["does not name", "echo 'flaky r >o' >s.sh; L sh s.sh; echo c >>r; L sh s.sh"],
])("a step that was logged twice and now fails gives back a file that it %s", async (_, steps) => {
  const { box, code } = await remake(steps, "o", "touch ~/broken");
  expect([code, box.read("o")]).toEqual([1, expect.stringMatching(/^a\nb\n/)]);
});

test("a step that reached into a folder which was since renamed stops it", async () => {
  const { code, stderr } = await remake("mkdir raw; cp r raw; L -c 'cat raw/r | sort >raw/s'; mv raw data", "data/s");
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^Nothing was run: .*\/raw, which has been renamed/)]);
});

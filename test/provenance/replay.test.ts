import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { evaluate } from "../library/module";
import { replayBox } from "./replay-box";

describe("both a replay and the script rebuild", () => {
  test.each([
    [
      "a file that needs an index",
      "r.sam",
      `cp /usr/share/doc/samtools/examples/toy.sam .
      outkeep log samtools sort -o t.bam toy.sam; outkeep log samtools index t.bam; outkeep log samtools view -o r.sam t.bam ref`,
      "t.bam t.bam.bai r.sam",
    ],
    [
      "what gzip made of a file that it removed",
      "out",
      "outkeep log sort r >s; outkeep log gzip s; outkeep log zcat s.gz >out",
      "out",
    ],
    ["a line that names a variable", "e.out", "cp r s1.txt; S=s1 outkeep log -c 'sort $S.txt >e.out'", "e.out"],
    [
      "what needs a link and a mode",
      "out",
      `outkeep log printf '#!/bin/sh\\nsort "$1"\\n' >run; outkeep log chmod +x run
      outkeep log ln -s r link; outkeep log ./run link >out`,
      "run link out",
    ],
    [
      "a file that was appended to twice",
      "all",
      "echo head >all; outkeep log -c 'sort r >>all'; outkeep log rev r >>all",
      "",
    ],
    [
      "a source that was edited in place",
      "r",
      "outkeep log --backup sed -i s/a/aa/ r; outkeep log sed -i s/b/bb/ r",
      "",
    ],
    [
      "what a failed step left, in a folder that it made",
      "d/n",
      "outkeep log -c 'mkdir d && grep -c z r >d/n' || :",
      "d",
    ],
  ])("%s", async (_, target, steps, made) => {
    const box = replayBox();
    await box.ok(`printf 'b\\na\\n' >r; ${steps}\noutkeep why ${target} --format sh >../home/remake.sh`);
    const content = box.read(target);
    const result = await box.replay(target);
    expect(result, result.stdout).toMatchObject({ code: 0, stderr: "" });
    expect(box.again(target)).toBe(content);
    // Once over the files that are there, and once without them.
    expect(
      await box.ok(
        `dash ../home/remake.sh; cat ${target}; rm -rf ${made}; bash ../home/remake.sh; cat ${target}; ls -A | grep outkeep || :`,
      ),
    ).toBe(content + content);
  });

  test("a step of a job, and leave the job's log alone", async () => {
    const box = replayBox();
    box.write("a", "b\na\n");
    await box.run(["bash", "-c", `sh -c 'outkeep log -c "echo start; sort a >o"; echo done' >job.log`]);
    expect(await box.replay("o")).toMatchObject({ code: 0 });
    expect(readdirSync(join(box.root, "again"))).toEqual(["a", "o"]);
    expect(await box.ok("outkeep why o --format sh | sh; cat job.log o")).toBe("start\nstart\ndone\na\nb\n");
  });
});

test("it shows the plan and asks, and takes only a new folder", async () => {
  const box = replayBox();
  await box.ok("echo ab >a; outkeep log rev a >b");
  const plan = `Replay of ${box.cwd} in ${box.root}/again\nSources:\n  a\nSteps:\n  1. rev a > b\nThe steps can write only in the new folder.\n`;
  expect(await box.replay("b", "--dry-run")).toMatchObject({ code: 0, stdout: plan });
  expect(await box.replay("b", "< <(echo n)")).toMatchObject({ code: 2, stdout: `${plan}Run these steps? [y/N] \n` });
  expect(box.wrote()).toBe(false);
  expect((await box.replay("b", "< <(echo y)")).stdout).toMatch(
    /\[1\/1\] rev a > b\nsame {5}b\n1 of 1 files came out the same\.\n$/,
  );
  expect(await box.replay("b", "-y", ".")).toMatchObject({ code: 2, stderr: expect.stringContaining("is not empty") });
  expect(await box.replay("b", "</dev/null")).toMatchObject({ code: 2, stderr: expect.stringContaining("--yes") });
  expect(await box.replay("b", "--dry-run", "a/x")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/\/a is not a folder/),
  });
  expect(await box.replay("b", "-y", "/proc/x")).toMatchObject({ code: 2, stderr: expect.stringContaining("/proc/x") });
  expect(await box.replay("a")).toMatchObject({ code: 2, stderr: "outkeep replay: no logged command made a\n" });
});

test("each source is the recorded version, or is named before anything runs", async () => {
  const box = replayBox();
  await box.ok(`echo 1 >../home/far; for f in kept moved lost; do echo $f >$f; done
    outkeep log --backup cat kept ../home/far >x; outkeep log cat x moved >y; mv y z; outkeep log cat z lost >end
    echo new >kept; echo new >../home/far; mkdir d; mv moved d/other; echo new >lost`);
  const refused = await box.replay("end");
  expect([refused.code, box.wrote()]).toEqual([2, false]);
  expect(refused.stderr).toMatch(/^[^\n]*the source \S+\/lost has changed[^\n]*\n[^\n]*nothing was run\n$/);
  const { code, stdout } = await box.replay("z");
  expect([code, box.again("z")]).toEqual([0, "kept\n1\nmoved\n"]);
  expect(stdout).toContain("kept  (from its backup)");
  expect(stdout).toContain("moved  (from d/other)");
});

test("it names a changed program, the first step that diverged, and a step that fails", async () => {
  const box = replayBox();
  const tool = (body) => box.write(join(box.home, ".tools/tool"), `#!/bin/sh\n${body}\n`);
  box.env.PATH = `${box.home}/.tools:${box.env.PATH}`;
  tool("echo same; echo one");
  await box.ok("outkeep log echo 0 >a; outkeep log tool a >b; outkeep log rev b >c");
  tool("echo same; echo two");
  const { code, stdout } = await box.replay("c");
  expect(code).toBe(1);
  expect(stdout).toContain(`Programs that have changed since:\n  ${box.home}/.tools/tool\n`);
  expect(stdout).toMatch(
    /same {5}a\nDIFFERS {2}b {2}\(in 1 of 2 lines; line 2 is now: two\)\nDIFFERS {2}c .*\n1 of 3 .* step 2 \(\w+: tool a > b\)\.\n$/,
  );
  tool("echo half; exit 3");
  expect(await box.replay("c")).toMatchObject({ code: 2, stderr: expect.stringMatching(/step 2 .* failed: exit 3/) });
  // The script puts back the file that the failed step was to replace.
  expect(await box.sh("outkeep why c --format sh | sh")).toMatchObject({ code: 3 });
  expect([box.read("b"), box.exists("c")]).toEqual(["same\none\n", true]);
});

describe("it writes nothing outside its folder", () => {
  test("paths into the old folder follow the move, however they are written", async () => {
    const box = replayBox({ confined: false });
    box.env.HOME = box.root;
    box.env.OUTKEEP_DIR = box.store;
    box.env.XDG_CACHE_HOME = join(box.home, ".cache");
    await box.ok(`mkdir sub ../home/data; echo ab >../home/data/in; ln -s ../home/data data; ln -s work ../alias; ln -s sub near
      outkeep log sort -o "$PWD/a" data/in
      outkeep log -c 'rev ~/work/a >"$HOME/work/b"; cd sub && cat ../../work/b ../../home/data/in >../../alias/c'
      D=$PWD outkeep log -c 'cat "$D"/[bc] "$(echo '$PWD'/a)" a >near/d'
      outkeep log cat "$PWD/near/d" >e`);
    const result = await box.replay("e", "--yes", "../again $x 'y".replace("'", "'\\''"));
    expect(result, result.stdout).toMatchObject({ code: 0, stderr: "" });
    expect(box.read("../again $x 'y/e")).toBe(box.read("e"));
  });

  test("also after the old folder was renamed", async () => {
    const box = replayBox();
    await box.ok('mkdir p; cd p; echo ab >a; outkeep log sort -o "$PWD/b" a; outkeep log rev b >c; cd ..; mv p q');
    expect(await box.replay("q/c")).toMatchObject({ code: 0, stderr: "" });
    expect((await box.sh("outkeep why q/c --format sh | sh")).stderr).toMatch(/^Nothing was run: .* has been renamed/);
  });

  test("each step that would write elsewhere is refused by name", async () => {
    const box = replayBox({ confined: false });
    box.write("../home/old.py", `open("${box.cwd}/f5", "w").write("5")\n`);
    box.write("home.sh", "echo 6 >f6\necho 6 >>~/notes\n");
    await box.ok(`ln -s ../home out; outkeep log -c 'echo 1 | tee f1 >../f1'; outkeep log -c 'echo 2 | tee f2 >out/f2'
      outkeep log -c 'echo 3 >f3; touch ~/gone; rm ~/gone'; outkeep log -c 'echo 4 >f4; cd; pwd' >/dev/null
      outkeep log python3 ~/old.py; outkeep log sh home.sh; outkeep log -c 'echo 7 >f7; echo >"$(echo ../f7)"'
      outkeep log cat f? >end`);
    const { code, stderr } = await box.replay("end");
    expect([code, box.wrote()]).toEqual([2, false]);
    const reasons = [
      `wrote ${box.root}/f1.*--from ${box.root} `,
      `wrote ${box.home}/f2`,
      `writes ${box.home}/gone`,
      `changes to the folder ${box.home}`,
      "old.py names the old folder",
      `home.sh, it writes ${box.home}/notes`,
      "not known before it runs",
    ];
    for (const [at, reason] of reasons.entries())
      expect(stderr).toMatch(new RegExp(`step ${at + 1} \\(.* is refused: .*${reason}`));
    // With a wider old folder, the first is inside it.
    expect(await box.replay("f1", "--yes --from ..")).toMatchObject({ code: 0 });
    expect([box.again("f1"), box.again("work/f1")]).toEqual(["1\n", "1\n"]);
  });

  test.each([
    ["is stopped by bubblewrap", true, 2],
    ["goes to a stand-in for the home folder without it", false, 0],
  ])("a write that nothing shows %s", async (_, confined, code) => {
    const box = replayBox({ confined });
    box.write("hidden.py", 'import os\nopen(os.path.expanduser("~") + "/seen", "a").write("x")\nprint(1)\n');
    await box.ok("outkeep log /usr/bin/python3 hidden.py >out");
    expect([(await box.replay("out")).code, box.read("../home/seen")]).toEqual([code, "x"]);
  });
});

test("the library plans and replays", async () => {
  const box = replayBox();
  await box.ok("echo ab >a; outkeep log rev a >b");
  const body = `const { openProvenance, OutkeepError } = await import("outkeep");
    const provenance = await openProvenance();
    const seen = [];
    const options = { in: "../again", onStep: ({ line }) => seen.push(line) };
    const { problems } = await provenance.planReplay("b", options);
    const { same, files } = await provenance.replay("b", options);
    const error = await provenance.replay("b", options).catch((error) => error);
    return [problems, same, files.map(({ path, outcome }) => [path, outcome]), seen, error instanceof OutkeepError && error.code];`;
  expect(await evaluate(box, body)).toEqual([
    [],
    true,
    [[`${box.root}/again/b`, "same"]],
    ["rev a > b"],
    "UNAVAILABLE",
  ]);
});

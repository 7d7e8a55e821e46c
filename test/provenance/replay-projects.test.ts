// Replays of the things that real projects hold. Most are unconfined, where only the plan keeps a step in its folder.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { replayBox } from "./replay-box";

const SAME = { code: 0, stdout: expect.stringMatching(/(\d+) of \1 files came out the same\.\n$/) };

test("folders and files that no record lists are brought along, if they have not changed since", async () => {
  const box = replayBox({ confined: false });
  box.write("read.py", 'print(open("a list").read(), open("in.idx").read())\n');
  await box.ok(`mkdir -p dir/empty scratch; echo 1 >dir/a; echo 2 >'a list'; echo 3 >in; echo 4 >in.idx; echo 5 >stranger
    outkeep log -c 'tar cf scratch/t dir; cksum <scratch/t >sum; rm scratch/t'
    outkeep log -c 'python3 read.py || exit; for f in in sum; do rev $f >$f.rev; done; cat in.rev sum.rev; : in sum' >end`);
  const result = await box.replay("end");
  expect(result).toMatchObject(SAME);
  expect(result.stdout).toMatch(/In no record.*\n {2}dir\/a\n {2}a list\n {2}in.idx\nSteps/);
  box.write("a list", "other");
  expect(await box.replay("end")).toMatchObject({ code: 2, stderr: expect.stringContaining("--trace") });
});

test("the paths in a script follow the move, and the script stays the recorded version", async () => {
  const box = replayBox({ confined: false });
  box.write("run.sh", `#!/bin/sh\ncd "$(dirname "$0")"\nrev ${box.cwd}/a >"$PWD/$1"\n`);
  box.write("run.py", `open("${box.cwd}/c", "w").write(open("${box.cwd}/b").read())\n`);
  await box.ok("echo 12 >a; outkeep log ./run.sh b; outkeep log python3 run.py b");
  expect(await box.replay("c")).toMatchObject(SAME);
  expect(["run.sh", "run.py", "c"].map(box.again)).toEqual(["run.sh", "run.py", "c"].map(box.read));
});

test("an outside path is a doubt only if something there has changed since the step began", async () => {
  const box = replayBox({ confined: false });
  box.write("../home/index/db.1", "12\n");
  box.write("look.sh", 'rev "$1.1"\n');
  box.write("note.py", `open("${box.home}/notes", "a").write("x")\nprint(1)\n`);
  await box.ok("outkeep log sh look.sh ~/index/db >a; outkeep log python3 note.py >b");
  expect(await box.replay("a")).toMatchObject(SAME);
  expect(await box.replay("b")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/refused: .*notes, which it may/),
  });
});

test("a logged link may lead out, and a loop's pipe is no input", async () => {
  const box = replayBox({ confined: false });
  await box.ok(`mkdir sub; echo 12 >../home/ref
    outkeep log -c 'ln -s ~/ref one; ln -s ../../home/ref sub/two; ln -s ../home data'
    echo out | while read -r name; do outkeep log cat one sub/two data/ref >$name; done`);
  expect(await box.replay("out", "--yes", "../again/deep/er")).toMatchObject(SAME);
});

test("make: logged recipes run at once, a bare make, and a second make that had little to do", async () => {
  const box = replayBox();
  box.write("Makefile", "all: a.rev b.rev\n\t@$(LOG) cat $^ >$@\n%.rev: %.txt\n\t@$(LOG) rev $< >$@\n");
  await box.ok("echo 12 >a.txt; echo 34 >b.txt; make -j2 LOG='outkeep log' </dev/null");
  expect((await box.json("all")).commands.flatMap(({ notes }) => notes)).toEqual([]);
  expect(await box.replay("all")).toMatchObject(SAME);
  await box.ok("rm all *.rev; outkeep log make -j2");
  expect(await box.replay("all")).toMatchObject(SAME);
  await box.ok("rm all *.rev; outkeep log --trace make; echo 78 >>a.txt; outkeep log --trace make");
  expect(await box.replay("all")).toMatchObject(SAME);
});

test("a step that only a guess needs is no reason to refuse", async () => {
  const box = replayBox();
  await box.ok("echo 12 >a; echo a | outkeep log xargs gzip -k; outkeep log rev a >b");
  const result = await box.replay("b");
  expect(result).toMatchObject(SAME);
  expect(result.stdout).toMatch(/a probable input is not rebuilt, .*xargs gzip.* stdin was a pipe/);
});

test.each(["SIGINT", "SIGTERM"] as const)("%s ends the step, and leaves no temporary files", async (signal) => {
  const box = replayBox();
  await box.ok("outkeep log -c 'echo 1 >a; echo begun; exec sleep ${HOLD:-0}' >/dev/null");
  const replay = box.start(["outkeep", "replay", "a", "--in", "../again", "--yes"], { env: { HOLD: "600" } });
  await expect.poll(replay.stderr).toContain("begun");
  process.kill(replay.pid, signal);
  expect(await replay.done).toMatchObject({ signal, stderr: expect.stringContaining("it was stopped") });
  expect(readdirSync(join(box.root, "again"))).toEqual(["a"]);
});

test.each([
  ["a Makefile", "Makefile", "D=@\no: r\n\tsort r >o\n\tcp o $(D)/copy\n", "make"],
  ["a script that another starts", "step.sh", "sort r >o\ncp o @/copy\n", "sh run.sh"],
])("the paths in %s, which no record lists, follow the move", async (_, name, text, line) => {
  const box = replayBox({ confined: false });
  box.write(name, text.replace("@", box.cwd));
  await box.ok(`echo 1 >r; echo 'sh step.sh' >run.sh; outkeep log ${line}; echo mine >copy`);
  expect(await box.replay("o")).toMatchObject(SAME);
  expect([box.read("copy"), box.again("copy")]).toEqual(["mine\n", "1\n"]);
});

test("a Makefile that writes into a folder outside is refused", async () => {
  const box = replayBox({ confined: false });
  box.write("Makefile", "OUT=../results\no: r\n\tsort r >o\n\tcp o $(OUT)/copy\n");
  await box.ok("mkdir ../results; echo 1 >r; outkeep log make");
  expect(await box.replay("o")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/refused: .*\/results, which/),
  });
});

test("what a source includes or imports is brought along", async () => {
  const box = replayBox({ confined: false });
  box.write("src/m.c", '#include "h.h"\nint n = N;\n');
  box.write("src/h.h", '#include "n.h"\n');
  box.write("src/n.h", "#define N 1\n");
  box.write("main.py", "import helper\nfrom lib.deep import n\nprint(helper.n + n)\n");
  for (const name of ["helper.py", "lib/deep.py"]) box.write(name, "n = 1\n");
  await box.ok("outkeep log gcc -c -o m.o src/m.c; outkeep log python3 -B main.py m.o >out");
  expect(await box.replay("out")).toMatchObject(SAME);
});

test.each([
  ["its folder", "ln -s ../home/shared ref"],
  ["each file", "mkdir ref; ln -s ~/shared/* ref"],
])("an index comes along with a reference that is reached by a link to %s", async (_, links) => {
  const box = replayBox({ confined: false });
  box.write("look.sh", 'cat "$1" "$1.idx"\n');
  await box.ok(`mkdir ~/shared; echo 1 >~/shared/g.fa; echo 2 >~/shared/g.fa.idx; ${links}
    outkeep log sh look.sh ref/g.fa >out`);
  expect(await box.replay("out")).toMatchObject(SAME);
});

test.each(["outkeep log mv", "mv"])("a subfolder that was renamed between two steps by %s", async (mv) => {
  const box = replayBox();
  await box.ok(`mkdir raw; seq 20 >raw/r; outkeep log -c 'cat raw/r | sort >raw/s'; ${mv} raw data
    outkeep log tac data/s >end`);
  expect(await box.replay("end")).toMatchObject(SAME);
  expect(await box.replay("data/s")).toMatchObject(SAME);
});

import { createHash } from "node:crypto";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { waitFor } from "../support/sandbox";
import { logBox } from "./support";

const log = (...lines) => lines.map((line) => `outkeep log ${line}`).join("\n");

describe("probable inputs", () => {
  test("an index is one, in every format and both ways, also from an index without prefixes; a trace decides", async () => {
    const box = logBox();
    box.write("toy.sam", "@SQ\tSN:ref\tLN:45\nr1\t0\tref\t7\t30\t4M\t*\t0\t0\tTTAG\t*\n");
    const steps = ["samtools sort -o t.bam toy.sam", "samtools index t.bam", "samtools view -o r.sam t.bam ref"];
    await box.ok(log(...steps));
    const { files, commands } = await box.json("r.sam");
    expect(commands.map(({ line }) => line)).toEqual(steps);
    expect(commands[2].probable.map((place) => files[place].path)).toEqual([`${box.cwd}/t.bam.bai`]);
    const shown = await box.ok("for f in tree dot mermaid; do outkeep why r.sam --format $f; done");
    expect(shown).toMatch(/t\.bam\.bai {2}\(probable input\).*style=dashed, label="probable".*-\. probable \.->/s);
    expect(await box.tree("--forward t.bam.bai")).toMatch(/samtools view .*\(probably read it\)\n.*r\.sam/);

    await box.ok(`rm ${box.store}/provenance/index/prefixes`);
    expect(await box.chain("r.sam")).toEqual(steps);

    await box.ok(log("--trace cksum t.bam > sum"));
    expect(await box.chain("sum")).toEqual([steps[0], "cksum t.bam > sum"]);
  });

  test("a replaced suffix and a bare prefix count; a stranger, a removed file and the command's own output do not", async () => {
    const box = logBox();
    box.write(`${box.bin}/index`, '#!/bin/sh\necho "$2" | cat - "$1" > "$2"."${3:-dict}"\n');
    const needed = ["index ref.fa ref", "index ref.fa db 1"];
    await box.ok(`echo ACGT > ref.fa
      ${log(...needed, "echo x > ref.txt", "index ref.fa ref.fa old", "rm ref.fa.old")}
      ${log("-c 'rev ref.fa > ref.fa.rev; : db'", "-c 'rev ref.fa > ref.fa.rev; : db'")}`);
    expect(await box.chain("ref.fa.rev")).toEqual([...needed, "rev ref.fa > ref.fa.rev; : db"]);
  });
});

test("of commands at once, a file goes to the one whose name it follows, and else to all of them", async () => {
  const box = logBox();
  box.write(`${box.bin}/meet`, `#!/bin/sh\n: > ~/$1$2; ${waitFor("~/$1A")}; ${waitFor("~/$1B")}\n`);
  box.write(`${box.bin}/job`, "#!/bin/sh\n$MEET up $1\ngzip -k $1; echo $1 > from$1\n$MEET done $1\n");
  // Outside a subshell, bash would also wait for the sandbox's own process substitutions.
  await box.ok(
    "(for s in A B; do echo $s > $s; done; for s in A B; do MEET=meet outkeep log --backup job $s & done; wait)",
  );
  expect([await box.chain("A.gz"), await box.chain("B.gz")]).toEqual([["job A"], ["job B"]]);
  expect(await box.tree("B.gz")).toMatch(/^B.gz {2}\(its maker is a guess/);
  expect(await box.tree("--forward A")).not.toContain("B.gz");
  expect(await box.ok("outkeep restore A.gz --list; outkeep restore B.gz --list")).toMatch(/^.* job A\n.* job B\n$/);
  const { files, commands } = await box.json("fromB");
  expect(files[0]).toMatchObject({ madeBy: null, candidates: commands.map(({ id }) => id) });
  expect(await box.tree("fromB")).toMatch(/^fromB {2}\(made by one of 2 commands.*\$ job.*\$ job/s);
  expect(await box.ok("outkeep why .")).toContain("fromB\t# one of: job A  # or: job B\n");
  // Each job's record has the other's files too, which a replay must not clear away.
  await box.ok("outkeep log cat A.gz B.gz fromA fromB > all; MEET=: outkeep replay all --in ../again --yes");
});

test.each(["dash", "bash", "zsh"])(
  "in %s, a job's log is no step's product, and a command's own > is",
  async (shell) => {
    const box = logBox();
    box.write(
      "job",
      `${log('-c "echo start; sort a >o"', "rev o > p")}\ntimeout 60 outkeep log rev p > q\necho done\n`,
    );
    await box.ok(`echo 12 > a; exec 200> ../home/lock; ${shell} job > job.log 2>&1`);
    expect(box.read("job.log")).toBe("start\ndone\n");
    const { commands } = await box.json("q");
    expect(commands.map(({ line }) => line)).toEqual(["echo start; sort a >o", "rev o > p", "rev p > q"]);
    expect(commands[0].jobLogs).toEqual([`${box.cwd}/job.log`]);
    expect(await box.sh("outkeep why job.log")).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("job.log took the output of a whole job"),
    });
    // A batch queue keeps the two streams apart.
    await box.ok(`${shell} job > job.out 2> job.err`);
    expect(await box.chain("q")).toEqual(commands.map(({ line }) => line));
  },
);

test("a renamed folder is as it was before", async () => {
  const box = logBox();
  await box.ok(`mkdir -p p/sub; cd p; echo 12 > in; ${log("--backup rev in > out", "--backup tac in > sub/gone")}`);
  const ask = "outkeep restore out --list; outkeep restore sub/gone --list; outkeep why .; outkeep why out";
  const before = await box.ok(`cd p; rm sub/gone; ${ask}`);
  const after = await box.ok(`mv p q; cd q; ${ask}`);
  expect(after.replace(/.*it ran in .*renamed\)\n/, "").replace("├", "└")).toBe(before);
  await box.ok(`cd q; outkeep restore sub/gone; ${log("cat out sub/gone > both")}`);
  expect((await box.json("q/both")).files.filter(({ status, madeAs }) => status !== "same" || madeAs)).toEqual([]);
});

test("a renamed folder is told from a new one of its old name", async () => {
  const box = logBox();
  await box.ok(`mkdir p; cd p; seq 20 > in; ${log("--backup rev in > out")}; cd ..; mv p p.old
    mkdir p; cd p; seq 30 > in; ${log("--backup tac in > out")}`);
  for (const [folder, line] of [
    ["p.old", "rev in"],
    ["p", "tac in"],
  ]) {
    expect(await box.ok(`cd ${folder}; outkeep restore out --list`)).toMatch(new RegExp(`^.* ${line}\n`));
    expect((await box.json(`${folder}/out`)).files.filter(({ status }) => status !== "same")).toEqual([]);
  }
});

test("of commands at once on files of one name, a file goes to the one in its folder", async () => {
  const box = logBox();
  box.write(`${box.bin}/meet`, `#!/bin/sh\n: > ~/$1$2; ${waitFor("~/$1A")}; ${waitFor("~/$1B")}\n`);
  box.write(`${box.bin}/job`, '#!/bin/sh\nmeet up "${1%/*}"; gzip -k "$1"; meet done "${1%/*}"\n');
  await box.ok(
    "(for s in A B; do mkdir $s; echo $s > $s/in; done; for s in A B; do outkeep log job $s/in & done; wait)",
  );
  expect([await box.chain("A/in.gz"), await box.chain("B/in.gz")]).toEqual([["job A/in"], ["job B/in"]]);
});

test("the start and the end of the output outlast pruning, until the record is forgotten", async () => {
  const box = logBox();
  const [long, short] = [await box.logged(log("seq 9999")), await box.logged(log("echo hi"))];
  await box.ok(log("echo other"));
  await box.ok("catch true");
  box.config({ maxAge: "1ms" });
  // A second pruner does all its work just as this one has read the first record.
  box.write(
    join(box.home, "rival.cjs"),
    `const fs = require("node:fs"), { statSync } = fs;
    fs.statSync = (path, options) => {
      if (fs.existsSync("rival") || !new Error().stack.includes("keepExcerpt")) return statSync(path, options);
      require("node:child_process").execSync(": >rival; NODE_OPTIONS= outkeep gc");
      return statSync(path, options);
    };`,
  );
  await box.ok('NODE_OPTIONS="--require $HOME/rival.cjs" outkeep gc >/dev/null 2>&1; rm rival');
  const kept = await box.sh(`res ${long.id}`);
  expect(kept).toMatchObject({ code: 3, stderr: expect.stringContaining("pruned to its start and end") });
  expect(kept.stdout).toMatch(/^1\n2\n.{8000,8200}\n9999\n$/s);
  expect(await box.ok(`res ${short.id}; res --all ${short.id}`)).toBe("hi\nhi\n");
  await box.ok(`outkeep why --forget ${long.id}; outkeep rm ${short.id} >/dev/null 2>&1`);
  expect(box.stored("provenance/excerpts").filter((file) => file.endsWith("stdout"))).toHaveLength(1);
  await box.sh("outkeep rm --all --yes");
  expect(box.stored("provenance/excerpts")).toEqual([]);
});

test.each(["/bin/sh", "/bin/bash", "/bin/zsh"])(
  "%s: a failed stage is recorded, and the line runs as ever",
  async (SHELL) => {
    const box = logBox();
    const line = `echo "$# $0 a|b" | cat; for i in 1; do yes | head -1; done
    true | false || echo $?; sh -c "exit 3" | cat && missing-tool | gzip >o.gz`;
    const env = { SHELL, LINE: line };
    const plain = await box.sh('$SHELL -c "$LINE"', { env });
    const { code, stdout, stderr } = await box.sh('outkeep log -c "$LINE"', { env });
    expect([code, stdout, stderr]).toEqual([0, plain.stdout, plain.stderr]);
    expect((await box.json("")).failedStages).toEqual([
      { command: 'sh -c "exit 3"', exitCode: 3 },
      { command: "missing-tool", exitCode: 127 },
    ]);
    expect(await box.ok("outkeep why o.gz")).toContain("stage failed with 127: missing-tool");
  },
);

test("the variables that a line names are recorded, but no secret", async () => {
  const box = logBox();
  const secrets = "DB_PASSWORD=hunter2 URL=https://me:hunter2hunter@example.org/";
  const line = "'sort $S.txt >e.out; : $DB_PASSWORD $URL $UNSET $PWD'";
  const record = await box.logged(`echo 1 > s1.txt; S=s1 OTHER=x ${secrets} outkeep log -c ${line}`);
  expect([record.variables, record.withheld]).toEqual([{ S: "s1" }, ["DB_PASSWORD", "URL"]]);
  expect(JSON.stringify(record)).not.toContain("hunter2");
  expect(await box.tree("e.out")).toMatch(/with S=s1.*with DB_PASSWORD, whose value is withheld/s);
});

test("a link or a permission that a later step needs is in its lineage", async () => {
  const box = logBox();
  box.write("text", '#!/bin/sh\nrev "$1"\n');
  const steps = ["cat text > run", "chmod +x run", "ln -s data d", "ln -s d/a in", "./run in > out"];
  await box.ok(`mkdir data; echo 12 > data/a; ${log(...steps.slice(0, -1), "ln -s text unused", steps.at(-1))}`);
  expect(await box.chain("out")).toEqual(steps);
  expect(await box.tree("out")).toMatch(/run {2}\(its mode was changed\).*in {2}\(a link to d\/a\)/s);
});

test("why says when reads were not seen", async () => {
  const box = logBox();
  box.write("Makefile", "made:\n\t@cat dir/a > made\n");
  box.write("dir/a", "a");
  await box.ok(log("make", "tar cf i.tar dir made", "--trace tar cf t.tar dir", "rev dir/a > r"));
  const trees = await Promise.all(["made", "i.tar --depth 1", "t.tar", "r"].map((file) => box.tree(file)));
  expect(trees.map((tree) => /not seen.*--trace/.test(tree))).toEqual([true, true, false, false]);
});

test("with the setting md5, why takes one; without it, a miss says so", async () => {
  const box = logBox();
  const md5 = (text) => createHash("md5").update(text).digest("hex");
  await box.ok(log("echo 12 > a"));
  expect(await box.sh(`outkeep why ${md5("12\n")}`)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/setting md5/),
  });
  box.config({ md5: true });
  await box.ok(log("rev a > b"));
  expect(await box.chain(md5("12\n"))).toEqual(["echo 12 > a"]);
  expect((await box.json(`md5:${md5("21\n")}`)).files[0]).toMatchObject({ path: `${box.cwd}/b`, md5: md5("21\n") });
});

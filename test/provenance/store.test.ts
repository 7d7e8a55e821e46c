import { expect, test } from "vitest";
import { IS_ROOT, OWN_MOUNTS, userBox } from "../support/limits";
import { logBox } from "./support";

const CHAIN = ["echo ab > a", "rev a > b"];
const logChain = (box) => box.ok(CHAIN.map((line) => `outkeep log --backup ${line}`).join("\n"));
const OWN_NAME = `unshare --uts ${IS_ROOT ? "" : "--map-root-user"}`;
const onHost = (host, line) => `${OWN_NAME} sh -c 'hostname ${host}; ${line}'`;

test("records and backups outlive the pruning of their output", async () => {
  const box = logBox();
  await logChain(box);
  const { id } = await box.json("");
  await box.sh("catch true; catch true");
  box.config({ maxCaptures: 1 });
  await box.sh("outkeep gc");
  expect(await box.ok("outkeep list")).not.toContain(id);
  expect(await box.chain("b")).toEqual(CHAIN);
  expect(await box.ok("outkeep restore b --to -")).toBe("ba\n");
});

test("several hosts log into one store at once, and why sees them all", async () => {
  const box = logBox();
  const steps = (host) => `for i in 1 2 3; do outkeep log sed s/$/${host}$i/ seed > ${host}$i; done`;
  await box.ok(`echo 0 > seed; (${onHost("alpha", steps("a"))} & ${onHost("beta", steps("b"))}; wait)
    ${onHost("gamma", "outkeep log cat a1 a2 a3 b1 b2 b3 > all")}`);
  const { commands } = await box.json("all");
  expect(commands.map(({ host }) => host).sort()).toEqual([
    ...Array(3).fill("alpha"),
    ...Array(3).fill("beta"),
    "gamma",
  ]);
  // Appends from two hosts to one file are not atomic on a network folder.
  expect(await box.ok(`ls ${box.store}/provenance/index/hosts`)).toBe("alpha\nbeta\ngamma\n");
});

test("a host whose clock is ahead keeps its place in the chain", async () => {
  const box = logBox();
  const ahead = box.write("../home/ahead.cjs", "const { now } = Date; Date.now = () => now() + 120_000;");
  await box.ok(`${onHost("fast", `NODE_OPTIONS=--require=${ahead} outkeep log echo ab > a`)}; outkeep log rev a > b`);
  expect(await box.ok("outkeep why b --format sh > ../tmp/s; rm a b; sh ../tmp/s; cat b")).toBe("ba\n");
});

test("a lost index is built again, and --reindex takes in records that were copied in", async () => {
  const box = logBox();
  await logChain(box);
  await box.ok(`rm -r ${box.store}/provenance/index; OUTKEEP_DIR=~/other outkeep log wc b > c`);
  expect(await box.chain("b")).toEqual(CHAIN);
  await box.ok(`cp -r ~/other/provenance/records ${box.store}/provenance`);
  expect(await box.ok("outkeep why --reindex")).toBe("records indexed: 3\n");
  expect(await box.chain("c")).toEqual([...CHAIN, "wc b > c"]);
});

test("a damaged record is named, and the others still answer", async () => {
  const box = logBox();
  await logChain(box);
  const [first] = box.stored("provenance/records").sort();
  box.write(first, box.read(first).slice(0, 50));
  const damage = `the record ${first} is damaged: it is not JSON\n`;
  expect(await box.sh("outkeep why b")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("$ rev a > b"),
    stderr: `outkeep why: ${damage}`,
  });
  expect(await box.sh("outkeep why --reindex")).toMatchObject({ code: 1, stdout: "records indexed: 1\n" });
});

test("a read-only store answers, and the command still runs with one warning", async () => {
  const box = await userBox({ setup: "" });
  await box.shAsUser(`outkeep log echo 1 > f; rm -r ${box.store}/provenance/index; chmod -R a-w ${box.store}`);
  expect(await box.shAsUser("outkeep why f")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("$ echo 1"),
    stderr: "",
  });
  const result = await box.shAsUser("outkeep log --trace --backup --manifest -c 'echo hi; cp f g; exit 3'");
  expect(result).toMatchObject({
    code: 3,
    stdout: "hi\n",
    stderr: expect.stringMatching(/^outkeep log: .*permission denied.*\n$/),
  });
  expect(box.read("g")).toBe("1\n");
});

test.each(["", "--trace", "--backup"])(
  "a store that fills up during outkeep log %s costs only the record",
  async (option) => {
    const box = logBox();
    const job = "echo hi; cat /dev/zero > ../tmp/disk/fill 2> /dev/null; seq 5000 > out; exit 3";
    const script = `mkdir ../tmp/disk; mount -t tmpfs -o size=1m none ../tmp/disk
    OUTKEEP_DIR=../tmp/disk/store outkeep log ${option} sh ${box.write("../home/job", job)}`;
    const result = await box.run([...OWN_MOUNTS, "sh", "-c", script]);
    expect(result).toMatchObject({ code: 3, stdout: "hi\n" });
    // strace cannot be kept from reporting its own failed writes.
    expect(result.stderr.replace(/^\S*strace: .*\n/gm, "")).toMatch(/^outkeep log: .*no space left.*\n$/);
    expect(box.read("out")).toMatch(/5000\n$/);
  },
);

test("a store from a newer version is refused, and left as it is", async () => {
  const box = logBox();
  await logChain(box);
  box.write(`${box.store}/format`, "99\n");
  const before = box.stored("provenance");
  for (const line of ["why b", "why --reindex", "restore b --to -"]) {
    expect(await box.sh(`outkeep ${line}`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("from a newer outkeep"),
    });
  }
  expect(await box.sh("outkeep log cat b")).toMatchObject({ code: 0, stdout: "ba\n" });
  expect(box.stored("provenance")).toEqual(before);
});

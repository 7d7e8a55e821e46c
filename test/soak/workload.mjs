// One user's share of the soak, with its checks. Usage: workload.mjs KILLS SEED, under run.mjs.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import library from "../dist/index.cjs";
import { BODY_COUNT, judge, outputOf, runBin, runJob } from "./jobs.mjs";
import { seeded } from "./random.mjs";

const [wantedKills, seed] = process.argv.slice(2).map(Number);
const WRITERS = 3;
const TEE_BLOCK = 8192;
const NOT_SAVED = /^(catch|t): output not saved: (no space left|read-only file system|permission denied).*\n$/;
/** Node learns why the shell's write failed by trying another. The fault may be over by then. */
const FAULT_HAS_PASSED = /^(catch|t): output not saved: a write to the store failed\n$/;
const counts = { kills: 0, saved: 0, notSaved: 0, inbox: 0, reads: 0, gcRuns: 0, failures: 0 };
const named = [];
let jobCount = 0;
const told = new Set();
process.on("message", (word) => told.add(word));
const isEnough = () => counts.kills >= wantedKills && told.has("struck");
// About half of the jobs are killed.
const isOver = () => isEnough() || jobCount >= wantedKills * 5 + 2000;

function check(holds, what, details) {
  if (!holds && counts.failures++ < 20) console.log(`FAILED: ${what}: ${JSON.stringify(details)}`);
}

/** What a REF gives: the error's code, or the bytes and whether they claim to be whole. */
async function fetch(store, ref) {
  try {
    const found = await store.get(ref);
    return { record: found.record, bytes: await found.bytes(), isWhole: found.shortfalls().length === 0 };
  } catch (error) {
    return { error: error.code, message: error.message };
  }
}

const brief = ({ bytes, stdout, ...rest }) => ({ ...rest, start: (bytes ?? stdout)?.toString("latin1", 0, 16) });

/** An entry of the inbox is safe, but cannot be published while the disk is at fault. */
const isWaiting = (got) => got.error === "NOT_SAVED" && got.message.includes("cannot be filed yet");

async function checkFinished(store, job, result) {
  const expected = outputOf(job);
  const status = ["catch", "t"].includes(job.kind) ? job.status : 0;
  check(result.stdout.equals(expected) && result.code === status, "output or status harmed", [job, brief(result)]);
  const isSaved = result.stderr === "";
  const isTold =
    NOT_SAVED.test(result.stderr) || (job.kind.startsWith("inbox") && FAULT_HAS_PASSED.test(result.stderr));
  check(isSaved || isTold, "not the one warning", [job, result.stderr]);
  counts[isSaved ? "saved" : "notSaved"]++;
  if (isSaved && job.name) named.push(job);
  if (job.kind.startsWith("inbox")) {
    const isInInbox =
      readdirSync(store.dir).includes("inbox") &&
      readdirSync(`${store.dir}/inbox`).some((name) => name.startsWith(`${store.terminal}.`));
    if (isInInbox) counts.inbox++;
    const bare = await runBin("res", [], { terminal: store.terminal, inShell: true });
    check(bare.code !== 0 || bare.stdout.equals(expected), "bare res misled", [job, brief(bare)]);
  }
  for (const ref of ["0", ...(["t", "inbox-t"].includes(job.kind) ? ["@1"] : [])]) {
    const got = await fetch(store, ref);
    const isOwn = got.isWhole && got.bytes.equals(expected) && (got.record.exitCode ?? 0) === status;
    if (isSaved && isWaiting(got)) continue;
    if (isSaved) check(isOwn, `finished capture lost or changed at ${ref}`, [job, brief(got)]);
    else check(isOwn || got.error === "NOT_SAVED", `something else passed for unsaved ${ref}`, [job, brief(got)]);
  }
}

const hasFaultSince = (time) => existsSync("calm-since") && Number(readFileSync("calm-since", "utf8") || time) >= time;

async function checkKilled(store, job, result) {
  counts.kills++;
  const expected = outputOf(job);
  check(expected.subarray(0, result.stdout.length).equals(result.stdout), "output harmed", [job, brief(result)]);
  // Until it has shown a byte, a recorder may not have begun its capture.
  if (result.stdout.length === 0) return;
  const got = await fetch(store, "0");
  if (got.error === "NOT_SAVED") return;
  // tee shows each block before it saves it, and goes on showing when the disk takes no more.
  const teesLead = hasFaultSince(job.start) ? Number.POSITIVE_INFINITY : TEE_BLOCK;
  const sure = Math.max(result.stdout.length - (job.kind.startsWith("inbox") ? teesLead : 0), 0);
  const holdsShown = got.bytes?.subarray(0, sure).equals(result.stdout.subarray(0, sure));
  check(holdsShown, "bytes that were shown are not in the killed capture", [job, brief(result), brief(got)]);
  check(!got.isWhole || got.bytes.equals(expected), "a partial capture passed as whole", [job, brief(got)]);
}

async function writer(terminal, random) {
  const store = await library.openStore({ terminal });
  while (!isOver()) {
    const job = {
      number: ++jobCount,
      kind: ["pipe", "catch", "t", "inbox", "inbox", "inbox-t"][random(6)],
      body: random(BODY_COUNT),
      status: random(4),
      start: Date.now(),
    };
    if (!job.kind.startsWith("inbox") && job.body < 3 && random(4) === 0) job.name = `job${job.number}`;
    const fate = [{}, { killAfterMs: random(8) }, { killAtStep: random(70) }, { killAtStep: random(70) }][random(4)];
    const result = await runJob(job, { terminal, ...fate });
    await (result.isKilled ? checkKilled : checkFinished)(store, { ...job, ...fate }, result);
  }
}

async function checkEveryCapture() {
  const store = await library.openStore();
  for (const { id } of await store.list()) {
    const got = await fetch(store, id);
    counts.reads++;
    if (got.error) check(got.error === "NO_CAPTURE", "a capture cannot be read", got);
    else check([got.isWhole ? "whole" : "part", "whole"].includes(judge(got.bytes)), "wrong bytes", brief(got));
  }
}

async function reader(random) {
  for (; !isOver(); await pause(300)) {
    const result = await runBin("res", [String(random(3))], { terminal: `writer${random(WRITERS)}` });
    const allowed = { 0: ["whole"], 1: ["part"], 3: ["whole", "part"] }[result.code];
    check(allowed?.includes(judge(result.stdout)), "res misled", brief(result));
    if (counts.reads++ % 4 === 0) await checkEveryCapture();
  }
}

async function collector(random) {
  for (; !isOver(); await pause(400)) {
    await runBin("outkeep", ["gc"], { killAtStep: random(3) === 0 ? random(150) : undefined });
    counts.gcRuns++;
  }
}

async function checkAfterwards() {
  check(isEnough() && counts.saved > 0 && counts.inbox > 0, "too few kills, faults or saved jobs", counts);
  const gc = await runBin("outkeep", ["gc"]);
  check(gc.code === 0, "the last gc failed", gc.stderr);
  await checkEveryCapture();
  const store = await library.openStore();
  for (const job of named) {
    const got = await fetch(store, `@${job.name}`);
    check(got.isWhole && got.bytes.equals(outputOf(job)), "named capture lost or changed", [job, brief(got)]);
  }
  const folders = [`${store.dir}/tmp`, `${store.dir}/running`, `${store.dir}/inbox`, `outkeep-${process.getuid()}`];
  // A scratch file that a read-only disk kept is swept once its maker has ended, and this process has not.
  const isMeantToStay = (name) =>
    /^(gap\..*|harmless-config|open|lines)$/.test(name) || name.split(".")[1] === String(process.pid);
  const leftOver = () => folders.flatMap((folder) => readdirSync(folder)).filter((name) => !isMeantToStay(name));
  // An automatic pruner may still be at work, and a note that a kill has torn is given a few seconds.
  for (let tries = 0; tries < 100 && leftOver().length > 0; tries++) await pause(100).then(() => store.list());
  check(leftOver().length === 0, "temporary files stayed behind", leftOver());
}

mkdirSync(".config/outkeep", { recursive: true });
writeFileSync(".config/outkeep/config.json", JSON.stringify({ maxCaptures: 100, maxStoreSize: "16M" }));
await runJob({ number: 0, kind: "catch", body: 0, status: 0 }, { terminal: "first" });
await runJob({ number: 0, kind: "inbox", body: 0 }, { terminal: "first" });
process.send("started");
await Promise.all([
  ...Array.from({ length: WRITERS }, (_, index) => writer(`writer${index}`, seeded(seed * 7 + index))),
  reader(seeded(seed + 1)),
  collector(seeded(seed + 2)),
]);
process.send("finished");
while (!told.has("calm")) await pause(20);
await checkAfterwards();
console.log(`uid ${process.getuid()}: ${JSON.stringify(counts)}`);
process.exit(counts.failures === 0 ? 0 : 1);

import { createHash } from "node:crypto";
import { linkSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { paired } from "../measure.mjs";

const thousands = (count) => count.toLocaleString("en-US");
const FIND = ["find", ".", "-type", "f", "-printf", "%p %s %T@ %C@ %i\n"];

/** Folders of 100 files, 100 folders to a parent. With `linked`, a folder's files share an inode, which is quicker to make. */
function makeTree(root, files, { linked = false, text = "" } = {}) {
  for (let index = 0; index < files; index++) {
    const folder = join(root, `d${Math.floor(index / 10_000)}`, `d${Math.floor(index / 100) % 100}`);
    if (index % 100 === 0) mkdirSync(folder, { recursive: true });
    const file = join(folder, `file-${index % 100}.txt`);
    if (linked && index % 100 > 0) linkSync(join(folder, "file-0.txt"), file);
    else writeFileSync(file, text && `${text} ${index}\n`);
  }
  return root;
}

async function smallTree({ space, report, quick }) {
  const cwd = makeTree(join(space.root, "small"), 1000);
  const { ours, peer } = await paired(
    { ours: () => space.run(["outkeep", "log", "true"], { cwd }), peer: () => space.run(["empty-node"], { cwd }) },
    { runs: quick ? 3 : 30, warmup: 2 },
  );
  report.ratio("`outkeep log true` in 1,000 files", ours, "empty Node", peer, 3);
}

async function largeTree({ space, report }, files, { runs, linked, ratio, megabytes }) {
  const cwd = makeTree(join(space.root, "large"), files, { linked });
  const config = join(space.root, "large.json");
  writeFileSync(config, JSON.stringify({ scanLimit: 2 * files }));
  // The usual limit holds 100,000 files.
  const env = files > 100_000 ? { OUTKEEP_CONFIG: config } : {};
  const find = () => space.run(FIND, { cwd, stdio: "ignore" });
  const { ours, peer } = await paired(
    { ours: () => space.run(["outkeep", "log", "true"], { cwd, env }), peer: () => [find(), find()] },
    { runs, warmup: linked ? 0 : 1 },
  );
  const { notes } = JSON.parse(space.run(["outkeep", "why", "--format", "json"]));
  if (notes.length > 0) throw new Error(`the scan was not whole: ${notes}`);
  const work = `\`outkeep log true\` in ${thousands(files)} files`;
  report.ratio(work, ours, "two `find -printf`", peer, ratio);
  report.figure(`${work}, peak memory`, space.peakMemory("$PEAK outkeep log true", { cwd, env }), "MB", megabytes);
  rmSync(cwd, { recursive: true });
}

/** Hashing is what a logged command takes beyond `outkeep log true`. Another mtime makes the file new to the cache. */
async function hashing({ space, report, quick }) {
  const size = quick ? "64M" : "1G";
  space.sh(`head -c ${size} /dev/urandom > big.bin && sync big.bin`);
  const times = await paired(
    {
      fresh: () => space.run(["outkeep", "log", "sh", "-c", "touch $(echo big).bin"]),
      again: () => space.run(["outkeep", "log", "true", "big.bin"]),
      bare: () => space.run(["outkeep", "log", "true"]),
      md5: () => space.run(["md5sum", "big.bin"]),
    },
    { runs: quick ? 2 : 5 },
  );
  report.ratio(`hashing a new ${size}iB output`, times.fresh - times.bare, "`md5sum`", times.md5, 0.6);
  report.ratio(`an unchanged ${size}iB input`, times.again, "`outkeep log true`", times.bare, 1.25);
  report.figure("hashing, peak memory", space.peakMemory("touch big.bin; $PEAK outkeep log true big.bin"), "MB");
  rmSync(join(space.cwd, "big.bin"));
}

/** Adds older records in the shape of a real one, each with files of its own and the same program. */
function addRecords(store, count) {
  const records = join(store, "provenance/records");
  const [period] = readdirSync(records);
  const model = JSON.parse(readFileSync(join(records, period, readdirSync(join(records, period)).sort()[0]), "utf8"));
  const time = Number.parseInt(model.id.slice(0, 8), 36);
  for (let index = 1; index <= count; index++) {
    const id = `${(time - index * 60_000).toString(36).padStart(8, "0")}aa`;
    const sha256 = (path) => createHash("sha256").update(`${path}${index}`).digest("hex");
    const files = model.files.map((file) =>
      file.via === "program" ? file : { ...file, path: `${file.path}-${index}`, sha256: sha256(file.path) },
    );
    mkdirSync(join(records, id.slice(0, 3)), { recursive: true });
    writeFileSync(join(records, id.slice(0, 3), `${id}.json`), JSON.stringify({ ...model, id, files }));
  }
}

async function chain({ space, report, quick }) {
  const [few, many] = [100, quick ? 2000 : 100_000];
  const steps = {};
  for (const count of [few, many]) {
    const options = {
      cwd: join(space.root, `chain-${count}`),
      env: { OUTKEEP_DIR: join(space.root, `store-${count}`) },
    };
    mkdirSync(options.cwd);
    space.sh(
      'echo 0 > f0; for i in 1 2 3 4 5 6 7 8 9 10; do outkeep log sed "s/$/ $i/" f$((i - 1)) > f$i; done',
      options,
    );
    addRecords(options.env.OUTKEEP_DIR, count - 10);
    space.run(["outkeep", "why", "--reindex"], options);
    steps[count] = () => space.run(["outkeep", "why", "f10"], options);
    if (steps[count]().split("$ sed").length !== 11) throw new Error("the chain is not whole");
    steps[`log ${count}`] = () => space.sh("outkeep log sort f10 > sorted", options);
  }
  steps.node = () => space.run(["empty-node"]);
  const times = await paired(steps, { runs: quick ? 3 : 20 });
  report.ratio("`outkeep why`, a chain of 10 in 100 records", times[few], "empty Node", times.node, 3);
  report.ratio(`\`outkeep why\`, a chain of 10 in ${thousands(many)} records`, times[many], "in 100", times[few], 1.5);
  report.ratio(
    `\`outkeep log sort\` with ${thousands(many)} records`,
    times[`log ${many}`],
    "with 100",
    times[`log ${few}`],
  );
}

/** The limit is the steps themselves, plus one copy and hash of the files, plus a second. */
async function replaying({ space, report, quick }) {
  const size = quick ? "4M" : "100M";
  const cwd = join(space.root, "replayed");
  mkdirSync(cwd);
  const steps = (prefix) => `for i in 1 2 3 4 5 6 7 8 9 10; do ${prefix} tr a-y b-z < f$((i - 1)) > f$i; done`;
  space.sh(`head -c ${size} /dev/urandom > f0; ${steps("outkeep log")}; mkdir ../by-hand`, { cwd });
  const { ours, peer } = await paired(
    {
      ours: () => space.sh("rm -rf ../again; outkeep replay f10 --in ../again --yes", { cwd }),
      peer: () => space.sh(`cd ../by-hand; rm -f f*; cp ../replayed/f0 .; ${steps("")}; openssl sha256 f*`, { cwd }),
    },
    { runs: quick ? 2 : 5 },
  );
  report.ratio(`a replay of 10 steps on ${size}iB`, ours, "the steps, a copy, hashes and 1 s", peer + 1000, 1);
  for (const name of ["replayed", "again", "by-hand"]) rmSync(join(space.root, name), { recursive: true });
}

async function tracing({ space, report, quick }) {
  const cwd = makeTree(join(space.root, "traced"), quick ? 200 : 2000, { text: "line" });
  const works = {
    "a command that opens many files": "cat d*/d*/* > /dev/null",
    "a command that makes many system calls": `dd if=/dev/zero of=/dev/null bs=1 count=${quick ? 5000 : 30_000} 2> /dev/null`,
  };
  for (const [work, line] of Object.entries(works)) {
    const { ours, peer } = await paired(
      {
        ours: () => space.run(["outkeep", "log", "--trace", "sh", "-c", line], { cwd }),
        peer: () => space.run(["strace", "-f", "-o", join(space.root, "trace"), "sh", "-c", line], { cwd }),
      },
      { runs: quick ? 1 : 5 },
    );
    report.ratio(`\`--trace\`, ${work}`, ours, "`strace -f`", peer);
  }
}

export default async function (context) {
  const { quick } = context;
  await smallTree(context);
  await largeTree(context, quick ? 5000 : 100_000, quick ? { runs: 1 } : { runs: 7, ratio: 2.5, megabytes: 200 });
  if (context.large && !quick) await largeTree(context, 1_000_000, { runs: 1, linked: true });
  await hashing(context);
  await chain(context);
  await replaying(context);
  await tracing(context);
}

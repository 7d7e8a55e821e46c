import { describe, expect, test } from "vitest";
import { userBox } from "../support/limits";
import { waitFor } from "../support/sandbox";
import { AWKWARD_NAMES, logBox, sha256 } from "./support";

/** Logs a script whose files are not named on the command line, so that only the scan can find them. */
async function scanned(box, body, options = "") {
  box.write(`${box.bin}/job`, `#!/bin/sh\nset -e\n${body}\n`);
  return box.logged(`outkeep log ${options} job`);
}

const WAYS = [
  ["named", (box, line) => box.logged(`outkeep log -c '${line}'`)],
  ["not named", scanned],
];

describe.each(WAYS)("a change to a file that is %s", (_, log) => {
  test.each([
    ["a same-size rewrite with its mtime put back", "printf bbb > f; touch -r ../tmp/stamp f", "modified f"],
    ["a same-size write in place", "printf bbb 1<> f", "modified f"],
    ["sed -i", "sed -i s/aaa/bbb/ f", "modified f"],
    ["mv over it", "mv g f", "renamed g -> f"],
  ])("%s is put down to the command", async (_, line, change) => {
    const box = logBox();
    await box.ok("printf aaa > f; printf bbb > g; touch -r f g ../tmp/stamp");
    const record = await log(box, line);
    expect(box.changesOf(record)).toContain(change);
    expect((await box.json("f")).files[0]).toMatchObject({ sha256: sha256("bbb"), madeBy: record.id });
  });

  test.each(["touch f", "chmod 600 f", "ln f ../home/link"])("%s does not modify its content", async (line) => {
    const box = logBox();
    await box.ok("outkeep log printf aaa > ../tmp/made; printf other > f");
    const changes = box.changesOf(await log(box, line)).filter((change) => /^(?!used).* f$/.test(change));
    expect(changes).toEqual(["touched f"]);
  });

  test("touch leaves a file with the command that made it", async () => {
    const box = logBox();
    await box.ok("outkeep log echo a > f");
    await log(box, "touch -d yesterday f");
    expect(await box.chain("f")).toEqual(["echo a > f"]);
  });
});

test("files made, changed, deleted and renamed are found at any depth, and the rest is left out", async () => {
  const box = logBox();
  for (const name of ["a/same", "a/edit", "a/b/gone", "old/inner", "from"]) box.write(name, name);
  const body = "mkdir -p x/y; echo 1 > x/y/new; echo more >> a/edit; rm -r a/b; mv old moved; mv from a/to";
  expect(box.changesOf(await scanned(box, body))).toEqual([
    "created x/y/new",
    "deleted a/b/gone",
    "modified a/edit",
    "renamed from -> a/to",
    "renamed old/inner -> moved/inner",
  ]);
});

test("a command that replaces the current folder is seen to", async () => {
  const box = logBox();
  box.write("f", "old");
  const record = await scanned(box, "cd ..; mv work tmp/aside; mkdir work; echo new > work/f");
  expect(box.changesOf(record)).toEqual(["modified f"]);
});

test("another tree is seen with --watch, and not without", async () => {
  const box = logBox();
  box.write("../tmp/deep/keep", "");
  expect(box.changesOf(await scanned(box, "echo 1 > ../tmp/deep/a"))).toEqual([]);
  expect(box.changesOf(await scanned(box, "echo 1 > ../tmp/deep/b", "--watch ../tmp"))).toEqual([
    "created ../tmp/deep/b",
  ]);
});

test(".git, node_modules, the store and the patterns of user and project are skipped", async () => {
  const box = logBox();
  box.env.OUTKEEP_DIR = `${box.cwd}/store`;
  box.config({ scanIgnore: ["*.tmp", "/build/"] });
  box.write(".outkeeprc", '{"scanIgnore": ["cache", "!*.tmp"]}');
  const made = ".git/x a/node_modules/x a/x.tmp build/x a/cache/x a/build/x";
  const record = await scanned(box, `echo hi; for f in ${made}; do mkdir -p $(dirname $f); echo 1 > $f; done`);
  expect(box.changesOf(record)).toEqual(["created a/build/x"]);
});

test("a tree past scanLimit narrows the scan, and says so", async () => {
  const box = logBox();
  box.config({ scanLimit: 20 });
  await box.ok("mkdir big; touch big/{1..30}");
  box.write(`${box.bin}/job`, "#!/bin/sh\necho 1 > top; echo 1 > big/1; echo 1 > big/2\n");
  const { code, stderr } = await box.sh("outkeep log job big/2");
  const message = `${box.cwd} holds more than 20 files and folders, so its subfolders are not scanned`;
  expect([code, stderr]).toEqual([0, `outkeep log: ${message} (see --watch, --trace and the setting scanLimit)\n`]);
  const record = await box.json("");
  expect(box.changesOf(record)).toEqual(["created top", "modified big/2", "used big/2"]);
  expect(record.notes).toContain(message);
});

describe("awkward files", () => {
  test.each(AWKWARD_NAMES)("the name %j is recorded, named or found by the scan", async (name) => {
    const box = logBox();
    box.write(name, "in");
    const changes = await box.changes('outkeep log sh -c \'rev < "$0" > "$0.out"\' "$NAME"', { env: { NAME: name } });
    expect(changes).toEqual([`created ${name}.out`, `used ${name}`]);
    expect(await box.chain('-- "$NAME.out"', { env: { NAME: name } })).toHaveLength(1);
  });

  test("names that are not UTF-8 are kept byte for byte", async () => {
    const box = logBox();
    const names = "d=$'d\\xff'; f=$'f\\xfe'";
    const changes = await box.changes(`${names}; mkdir $d; echo a > $d/$f; outkeep log split $d/$f $d/$f- > $f`);
    expect(changes).toEqual(["created d\udcff/f\udcfe-aa", "created f\udcfe", "used d\udcff/f\udcfe"]);
    const remade = `${names}; outkeep why $d/$f-aa --format sh > ../tmp/s; rm $d/$f-aa; sh ../tmp/s; cat $d/$f-aa`;
    expect(await box.ok(remade)).toBe("a\n");
  });

  test("a symlink loop and a FIFO are skipped with a note, named or new", async () => {
    const box = logBox();
    await box.ok("ln -s loop loop; ln -s . self; mkfifo pipe");
    const named = await box.logged("outkeep log true loop loop/x pipe");
    expect(named.notes).toEqual(
      ["loop", "pipe"].map((name) => `${box.cwd}/${name} was skipped: it is not a regular file`),
    );
    const made = await scanned(box, "mkfifo fifo; mkdir d; ln -s .. d/up; echo 1 > f");
    expect(box.changesOf(made)).toEqual(["created f"]);
    expect(made.notes).toEqual([`new special files were skipped: ${box.cwd}/fifo`]);
    expect(made.linksMade).toEqual([{ path: `${box.cwd}/d/up`, target: ".." }]);
  });

  test("a FIFO that takes a named file's place does not hang the hashing", async () => {
    const box = logBox();
    box.write("f", "a");
    expect(await box.changes("outkeep log -c 'rm f; mkfifo f'")).toEqual(["deleted f"]);
  });

  test("an unreadable folder or file gets a note", async () => {
    const box = await userBox({ setup: "" });
    const { code, stdout, stderr } = await box.shAsUser(`mkdir shut; echo a > shut/f; echo b > secret
      chmod 0 shut secret; outkeep log -c 'echo 1 > made; true secret' && outkeep why --format json`);
    expect([code, stderr]).toEqual([0, ""]);
    const record = JSON.parse(stdout);
    expect(record.root).toBe(false);
    expect(logBox(box).changesOf(record)).toEqual(["created made", "used secret"]);
    expect(record.notes.sort()).toEqual([
      `${box.cwd}/secret has no checksum: permission denied`,
      `${box.cwd}/shut was not scanned: permission denied`,
    ]);
  });
});

describe("two logged commands at once", () => {
  /** Each waits for the other's file, so both files appear while both commands run. */
  async function race(box, options, [first, second] = ["", ""]) {
    const gate = (name) => `${box.home}/${name}`;
    box.write(
      `${box.bin}/job`,
      `#!/bin/sh\n: > ${gate("up-$1")}; ${waitFor(gate("up-$2"))}\necho $1 > $1.out\n: > ${gate("done-$1")}; ${waitFor(gate("done-$2"))}\n`,
    );
    await box.ok(`(${first} outkeep log ${options} job a b) & (${second} outkeep log ${options} job b a); wait $!`);
    const records = box.stored("provenance/records").map((file) => JSON.parse(box.read(file)));
    return records.sort((one, other) => (one.command < other.command ? -1 : 1));
  }

  test("in one folder are both flagged as overlapping", async () => {
    const box = logBox();
    const [a, b] = await race(box, "");
    expect([a.overlaps, b.overlaps]).toEqual([[b.id], [a.id]]);
    expect(await box.ok("outkeep why a.out")).toMatch(/overlapping \w{10}\]/);
    expect((await box.logged("outkeep log true")).overlaps).toEqual([]);
  });

  test("are told apart with --trace", async () => {
    const box = logBox();
    await race(box, "--trace");
    expect([await box.chain("a.out"), await box.chain("b.out")]).toEqual([["job a b"], ["job b a"]]);
  });

  test("in separate folders are not flagged", async () => {
    const box = logBox();
    const records = await race(box, "", ["mkdir x; cd x;", "mkdir y; cd y;"]);
    expect(records.map(({ overlaps }) => overlaps)).toEqual([[], []]);
  });

  test("a file goes to the one that named it", async () => {
    const box = logBox();
    const slow = box.startSh(`outkeep log sh -c 'echo up; ${waitFor("../home/go")}'`);
    await expect.poll(slow.stdout).toBe("up\n");
    await box.ok("outkeep log echo quick > f; touch ../home/go");
    await slow.done;
    expect(await box.chain("f")).toEqual(["echo quick > f"]);
  });

  test("a logger that was killed overlaps nothing later", async () => {
    const box = logBox();
    await box.sh("outkeep log sh -c 'kill -9 $PPID'");
    expect((await box.logged("outkeep log true")).overlaps).toEqual([]);
    expect(box.stored("provenance/running")).toEqual([]);
  });
});

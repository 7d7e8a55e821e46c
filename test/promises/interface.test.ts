// What released programs may rely on. These lists only ever grow.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { evaluate } from "../library/module";
import { binBox } from "../support/runners";
import { DIST } from "../support/sandbox";

const RUNNER = "--name=, -q --quiet, --merge, --tty, --drain, --max-size=, --log=";
const JOB = `${RUNNER}, -c --command=, --detach, --notify=, --notify-to=, --no-quiet, --no-detach, --no-notify`;
const REUSE = "--ttl=, --key-env=, --key-file=, --stale=, --refresh";
const CHOICES =
  "--auto, --wrap=, --rename=, --global-alias=, --catch-key=, --pick-key=, --words-key=, --paths-key=, --urls-key=";
const FILTERS = "--here, --terminal, --failed, --since=, --before=, --command=";

/** "=" marks a flag that takes a value. */
const FLAGS = {
  catch: `${JOB}, --brief, ${REUSE}`,
  res: "--stderr, --all, --lines=, -0 --null, --brief, --plain, --raw, -f --follow, --copy, --edit, --path, --status, --json, --allow-http",
  grab: `-v --variable=, ${RUNNER}, ${REUSE}`,
  t: `${RUNNER}, ${REUSE}`,
  outkeep: "",
  "outkeep init": CHOICES,
  "outkeep setup": `-y --yes, --undo, --rc=, --reset, --refresh, ${CHOICES}`,
  "outkeep doctor": "--json",
  "outkeep config": "--json, --path",
  "outkeep shell": "--log=, --filter=, -l --login",
  "outkeep pause": "",
  "outkeep resume": "",
  "outkeep list": `-n --limit=, --json, ${FILTERS}`,
  "outkeep search": `-E --extended-regexp, -F --fixed-strings, -i --ignore-case, -C --context=, -l --ids, --in=, --json, ${FILTERS}`,
  "outkeep diff": "-U --unified=, --stderr, --all, --plain",
  "outkeep pick": `--lines, --words, --paths, --urls, --quote=, --id, --stderr, --all, --no-fzf, --preview, ${FILTERS}`,
  "outkeep export": `--format=, --no-redact, --all, -n --limit=, ${FILTERS}`,
  "outkeep name": "",
  "outkeep rm": `--all, -y --yes, --dry-run, ${FILTERS}`,
  "outkeep gc": "--dry-run, --json",
  "outkeep log": `--watch=, --trace, --manifest, --backup, --no-trace, --no-manifest, --no-backup, ${JOB}`,
  "outkeep why": "--forward, --format=, --depth=, -a --all, --forget=, --reindex, --remote",
  "outkeep replay": "--in=, --from=, -y --yes, --dry-run",
  "outkeep login": "--allow-http",
  "outkeep logout": "",
  "outkeep push": "--team=, --private, --again, --resend, --dry-run, --json",
  "outkeep share": "--team=, --public, --expires=",
  "outkeep mcp": "--all",
  "outkeep restore": "--from=, --before, --to=, -f --force, -l --list",
};

const READERS = "text bytes stream lines path shortfalls";
const MEMBERS = {
  run: `exitCode signal timedOut canceled failed id record saveError reused ageMs ${READERS}`,
  capture: `id record state exitCode signal dir follow chunks toJSON ${READERS}`,
  store: "dir terminal get list search diff export name remove prune",
  provenance: "dir why get list manifest versions restore forget planReplay replay",
  tee: "saved",
  error: "code run exitCode signal",
  config: "settings sources files problems",
  settings: `maxAge maxCaptures maxStoreSize maxSize record autoMaxSize ignoreCommands ignoreFolders mask wrap rename
    globalAlias catchKey pickKey quiet detach notify notifyAfter notifiers trace manifest backup backupMaxSize scanIgnore
    scanLimit md5 wordsKey pathsKey urlsKey push`,
};

const VALUES = "CommandError OutkeepError capture loadConfig logCommand openProvenance openStore tee";
const TYPES = `Capture CaptureHandle CaptureOptions CaptureRecord CaptureRef CaptureState Config ConfigOptions Diff DiffOptions ErrorCode
  ExportFormat ExportOptions FileChange FileEntry FileSource FileStatus Filter KeptVersion Lineage LineageCommand
  LineageFile LogOptions Logged Moment OnProgress Provenance ProvenanceRecord PruneOptions PruneResult ReadOptions
  RestoreOptions Run SaveOptions SearchHit SearchOptions Settings Store StoreOptions Tee TeeOptions WhyOptions
  ReplayedFile ReplayOptions ReplayPlan ReplayResult ReplayStep`;

const words = (text) => text.split(/\s+/).sort();

test.each(Object.entries(FLAGS))("%s has its flags", async (command, flags) => {
  const { stdout } = await binBox().run([...command.split(" "), "--help"]);
  const found = Array.from(
    stdout.matchAll(/^ {2}(?:(-\w), | {4})(--[a-z-]+)( [A-Z])?/gm),
    ([, short, long, value]) => `${short ? `${short} ` : ""}${long}${value ? "=" : ""}`,
  );
  expect(found.sort()).toEqual([...flags.split(", ").filter(Boolean), "-h --help", "--version"].sort());
});

test("the library has its exports, as an ES module and as CommonJS", async () => {
  const body = `const { createRequire } = await import("node:module");
    return [await import("outkeep"), createRequire(import.meta.url)("outkeep")].map((each) => Object.keys(each).sort());`;
  expect(await evaluate(binBox(), body)).toEqual([words(VALUES), words(VALUES)]);
});

test.each(["index.d.ts", "index.d.cts"])("%s has its types, and promises no value that is not there", (file) => {
  const [, list] = /^export \{ (.*) \};$/m.exec(readFileSync(join(DIST, file), "utf8"));
  expect(list.split(", ").sort()).toEqual([...words(VALUES), ...words(TYPES).map((name) => `type ${name}`)].sort());
});

test("the library's objects have their members", async () => {
  const body = `const { openProvenance } = await import("outkeep");
    const error = await capture("false", [], { reject: true }).catch((error) => error);
    const store = await openStore();
    const objects = { run: error.run, capture: await store.get(), store, provenance: await openProvenance(), error,
      tee: tee().end(), config: loadConfig(), settings: loadConfig().settings };
    return Object.entries(${JSON.stringify(MEMBERS)}).map(([name, members]) =>
      [name, members.split(/\\s+/).filter((member) => member in objects[name]).sort()]);`;
  expect(await evaluate(binBox(), body)).toEqual(Object.entries(MEMBERS).map(([name, list]) => [name, words(list)]));
});

test("each kind of ending has its exit code", async () => {
  const endings = {
    res: 1,
    "catch sh -c 'echo a; exit 7'": 7,
    "res 0": 0,
    "res @none": 1,
    "res --no-such-flag": 2,
    "outkeep search a": 0,
    "outkeep search absent": 1,
    "outkeep search -E '('": 2,
    "catch --max-size 1 echo cut": 0,
    "res @1": 1,
    "res --raw": 3,
    "outkeep diff 0 0": 0,
    "outkeep diff 1 0": 1,
    "outkeep diff 9 0": 2,
    "catch /dev/null": 126,
    "catch no-such-command": 127,
    "outkeep why /bin/sh": 1,
  };
  const script = Object.keys(endings).map((line) => `${line} >/dev/null 2>&1; echo $?`);
  const { stdout } = await binBox().sh(script.join("\n"));
  const codes = stdout.split("\n").map(Number);
  expect(Object.fromEntries(Object.keys(endings).map((line, at) => [line, codes[at]]))).toEqual(endings);
});

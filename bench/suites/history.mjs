// catch, res and list on a small and a large store, and search beside grep and rg.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import { logText, seeded } from "../log-text.mjs";
import { paired } from "../measure.mjs";
import { hit } from "./reuse.mjs";

const SPAN_MS = 28 * 86_400_000;
const ABSENT = "connection refused";

/** The store's own writer, which the library does not export. Only it can give a capture a start in the past. */
async function loadWriter(space) {
  const writer = fileURLToPath(new URL("../../packages/core/src/store/writer.ts", import.meta.url));
  await build({
    entry: { writer },
    outDir: space.root,
    outExtension: () => ({ js: ".cjs" }),
    config: false,
    silent: true,
  });
  return createRequire(import.meta.url)(join(space.root, "writer.cjs")).CaptureWriter;
}

/** Colours on every tenth line, and a progress bar on every thousandth. */
function asOnTerminal(line, at) {
  if (at % 1000 === 0) return `${"\r\x1b[K[#####     ] 50%".repeat(20)}\r\x1b[K${line}\r\n`;
  return at % 10 === 0 ? `\x1b[01;32m\x1b[Kok\x1b[m\x1b[K ${line}\r\n` : `${line}\r\n`;
}

/** Captures of four weeks and 20 terminals, `size` bytes on average. Returns the variables that choose that store. */
function fill(Writer, dir, { count, size, text = logText(), tty }) {
  const below = seeded();
  const from = Date.now() - SPAN_MS;
  for (let at = 0; at < count; at++) {
    const startedAt = from + Math.floor((at * SPAN_MS) / count);
    const writer = new Writer({
      dir,
      terminal: `t${at % 20}`,
      command: `make target${at}`,
      startedAt,
      maxSize: 2 ** 32,
      tty,
    });
    const start = text.indexOf("\n", below(text.length - 2 * size - 1000)) + 1;
    writer.write("stdout", text.subarray(start, text.indexOf("\n", start + below(2 * size)) + 1));
    writer.finish({ exitCode: 0 });
  }
  return { OUTKEEP_DIR: dir, OUTKEEP_TERMINAL: "t0" };
}

async function againstSmallStore(space, report, small, large, label, runs) {
  for (const line of ["res", "outkeep list", "echo hi | catch"]) {
    const step = (env) => () => space.sh(line, { env });
    const times = await paired({ small: step(small), large: step(large) }, { runs });
    report.ratio(`\`${line}\` at ${label}`, times.large, "at 10", times.small, 1.2);
  }
}

/** Returns the milliseconds of the search. */
async function search(space, report, env, label, { runs, flags = "-F", pattern = ABSENT, limit }) {
  const options = { env, status: 1 };
  const folder = join(env.OUTKEEP_DIR, "captures");
  const steps = {
    ours: () => space.run(["outkeep", "search", flags, pattern], options),
    grep: () => space.run(["grep", "-r", flags, pattern, folder], options),
    rg: () => space.run(["rg", "-uuu", ...(flags === "-E" ? [] : [flags]), pattern, folder], options),
  };
  const times = await paired(steps, { runs });
  const work = `\`outkeep search${flags === "-F" ? "" : ` ${flags}`}\`, no match, ${label}`;
  report.ratio(work, times.ours, `grep -r ${flags}`, times.grep, limit);
  report.ratio("  the same", times.ours, "rg", times.rg);
  report.figure("  peak memory", space.peakMemory(`$PEAK outkeep search ${flags} '${pattern}'`, options), "MB", 120);
  return times.ours;
}

function longLine(space, report, mebibytes) {
  const options = { env: { OUTKEEP_DIR: join(space.root, "line") } };
  space.sh(`{ head -c ${mebibytes}M /dev/zero | tr '\\0' x; echo needle; } | catch -q`, options);
  for (const command of ["search needle", "search -iE 'ne+dle'", "export", "export --format html"]) {
    const peak = space.peakMemory(`$PEAK outkeep ${command} >/dev/null`, options);
    report.figure(`\`outkeep ${command}\` on one line of ${mebibytes} MiB, peak memory`, peak, "MB", 120);
  }
  rmSync(options.env.OUTKEEP_DIR, { recursive: true });
}

export default async function ({ space, report, quick }) {
  const Writer = await loadWriter(space);
  mkdirSync(join(space.home, ".config/outkeep"), { recursive: true });
  writeFileSync(join(space.home, ".config/outkeep/config.json"), JSON.stringify({ maxCaptures: 1_000_000 }));
  const [count, runs, limit] = quick ? [100, 1] : [10_000, 5, 1.2];
  const labelOf = (captures, size) => `${captures.toLocaleString("en")} captures (${(captures * size) / 1e6} MB)`;
  /** Fills a store, and removes it once it is measured. */
  async function withStore(contents, measure) {
    const dir = join(space.root, `store-${contents.count}`);
    await measure(fill(Writer, dir, contents), labelOf(contents.count, contents.size));
    rmSync(dir, { recursive: true });
  }

  await withStore({ count, size: 50_000 }, async (env, label) => {
    await search(space, report, env, label, { runs, limit });
    await search(space, report, env, label, { runs: 1, flags: "-iF" });
    await search(space, report, env, label, { runs: 1, flags: "-E", pattern: "connection (refused|reset)" });
  });
  await withStore({ count, size: 50_000, text: logText(asOnTerminal), tty: { columns: 120, rows: 40 } }, (env, label) =>
    search(space, report, env, `${label} with colours and progress bars`, { runs: 1 }),
  );
  await withStore({ count, size: 5000 }, async (tenth, tenthLabel) => {
    const tenthTime = await search(space, report, tenth, tenthLabel, { runs });
    await withStore({ count: 10 * count, size: 5000 }, async (large, label) => {
      const time = await search(space, report, large, label, { runs, limit });
      report.ratio("  growth with the store", time, "10 × a tenth of it", 10 * tenthTime, limit);
      await hit(space, report, `a \`--ttl\` hit at ${label}`, { runs: quick ? 2 : 40, env: large });
      await withStore({ count: 10, size: 5000 }, (small) =>
        againstSmallStore(space, report, small, large, label, quick ? 2 : 40),
      );
    });
  });
  longLine(space, report, quick ? 16 : 1024);
}

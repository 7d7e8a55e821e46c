// --brief on 1 GiB beside grep, and the memory of --brief and search on large and awkward captures.
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { logText } from "../log-text.mjs";
import { paired } from "../measure.mjs";

export default async function ({ space, report, quick }) {
  const [mebibytes, runs] = quick ? [32, 1] : [1024, 3];
  const size = quick ? `${mebibytes} MiB` : "1 GiB";
  const options = { env: { OUTKEEP_TERMINAL: "bench" } };
  const peak = (work, line) =>
    report.figure(`${work}, peak memory`, space.peakMemory(`${line} >/dev/null`, options), "MB", 120);
  writeFileSync(join(space.cwd, "log"), logText());

  // The only error is at the end, so no line can be passed over.
  const log = `{ head -c ${mebibytes}M < <(while cat log; do :; done); echo; echo 'error: the last line'; }`;
  peak(`\`catch --brief\` on ${size} of log lines`, `${log} | $PEAK catch --brief`);
  const file = space.sh("res --path", options).trim();
  const steps = {
    ours: () => space.run(["res", "--brief"], options),
    grep: () => space.run(["grep", "-c", "error", file]),
  };
  const times = await paired(steps, { runs, warmup: 0 });
  report.ratio("`res --brief` on it", times.ours, "grep -c error", times.grep, 2);
  peak("  the same", "$PEAK res --brief");
  peak("`outkeep search --in` on it", "$PEAK outkeep search --in 0 -C 2 error");

  for (const [what, source] of [
    ["one line", `{ head -c ${mebibytes}M /dev/zero | tr '\\0' x; echo ' error: the end'; }`],
    ["binary output", `head -c ${mebibytes}M /dev/zero`],
  ]) {
    rmSync(space.store, { recursive: true });
    space.sh(`${source} | catch -q`, options);
    peak(`\`res --brief\` on ${size} of ${what}`, "$PEAK res --brief");
    peak("  `outkeep search --in` on it", "! $PEAK outkeep search --in 0 absent");
  }
}

// catch and res, beside tee, cat and an empty Node.
import { rmSync, statfsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { median, paired } from "../measure.mjs";

const SNIPPET = 'eval "$(outkeep init bash)"';

function clear(space) {
  for (const path of [space.store, join(space.cwd, "copy")]) rmSync(path, { recursive: true, force: true });
}

/** The median time and the highest peak of memory of each line, whose output goes into a pipe. */
async function intoPipe(space, lines, options) {
  const peaks = {};
  const step = (name) => () => {
    peaks[name] = Math.max(peaks[name] ?? 0, space.peakMemory(`${lines[name]} | cat >/dev/null`));
  };
  const steps = Object.fromEntries(Object.keys(lines).map((name) => [name, step(name)]));
  return { times: await paired(steps, { warmup: 0, ...options }), peaks };
}

async function throughput(space, report, mebibytes, runs, limit) {
  const size = mebibytes < 1024 ? `${mebibytes} MiB` : `${mebibytes / 1024} GiB`;
  const { bavail, bsize } = statfsSync(space.root);
  if (bavail * bsize < 2 * mebibytes * 2 ** 20) throw new Error(`${space.root} needs twice ${size} free; set TMPDIR`);
  const source = `head -c ${mebibytes}M /dev/zero`;
  const save = `catch --max-size ${mebibytes}M`;
  const lines = {
    cat: `${source} | $PEAK cat`,
    tee: `${source} | $PEAK tee copy`,
    pipe: `${source} | $PEAK ${save}`,
    runner: `$PEAK ${save} ${source}`,
  };
  const { times, peaks } = await intoPipe(space, lines, { runs, before: () => clear(space) });
  report.ratio(`${size} through \`catch\`, pipe to pipe`, times.pipe, "tee", times.tee, limit);
  report.ratio("  the same", times.pipe, "cat, which saves nothing", times.cat);
  report.figure("  peak memory", peaks.pipe, "MB", 80, `tee: ${peaks.tee.toFixed(1)} MB`);
  report.ratio(`${size} from \`catch cmd\``, times.runner, "tee", times.tee);
  report.figure("  peak memory", peaks.runner, "MB", 80);

  clear(space);
  const file = space.sh(`${source} | ${save} -q; res --path`).trim();
  const back = await intoPipe(space, { res: "$PEAK res", cat: `$PEAK cat '${file}'` }, { runs, warmup: 1 });
  clear(space);
  report.ratio(`${size} from the \`res\` bin`, back.times.res, "cat", back.times.cat);
  report.figure("  peak memory", back.peaks.res, "MB", 80, `cat: ${back.peaks.cat.toFixed(1)} MB`);
}

/** Times lines that one bash runs many times over, so that its own start is left out. Gives milliseconds a run. */
async function perRun(space, lines, { setup = "", repeats, runs }) {
  const samples = Object.fromEntries(Object.keys(lines).map((name) => [name, []]));
  const step = (name) => () => {
    const loop = `for ((i = 0; i < ${repeats}; i++)); do ${lines[name]}; done >/dev/null`;
    // The usual limit on open files: Node raises it, and a runner has the extra work of putting it back.
    const script = `set -e; ulimit -Sn 1024; ${setup}\nfrom=$EPOCHREALTIME; ${loop}; echo $from $EPOCHREALTIME`;
    const [from, to] = space.sh(script).split(" ").map(Number);
    samples[name].push(((to - from) * 1000) / repeats);
  };
  await paired(Object.fromEntries(Object.keys(lines).map((name) => [name, step(name)])), { runs });
  return Object.fromEntries(Object.entries(samples).map(([name, list]) => [name, median(list.slice(1))]));
}

async function starts(space, report, runs) {
  space.sh("echo hi | catch");
  const lines = {
    node: "empty-node",
    res: "res",
    runner: "catch true",
  };
  const times = await perRun(space, lines, { repeats: 1, runs });
  report.ratio("the `res` bin", times.res, "empty Node", times.node, 1.25);
  report.ratio("`catch true`, as a bin", times.runner, "empty Node", times.node, 1.5);
  const withSnippet = await perRun(
    space,
    { runner: "catch true", node: "empty-node" },
    { setup: SNIPPET, repeats: 1, runs: runs / 2 },
  );
  report.ratio("`catch true`, with the snippet", withSnippet.runner, "empty Node", withSnippet.node, 2);
}

/** How each shell is started and loads the snippet. The bins are called from a plain bash. */
const SMALL_PIPES = [
  { name: "bash", shell: "bash", snippet: "bash", load: "source", limit: 2.5 },
  { name: "zsh", shell: "zsh -f", snippet: "zsh", load: "source", limit: 2.5 },
  { name: "sh", shell: "sh", snippet: "sh", load: ".", limit: 4 },
  { name: "fish", shell: "fish --no-config", snippet: "fish", load: "source", limit: 4 },
  { name: "tcsh", shell: "tcsh -f", snippet: "tcsh", load: "source", limit: 4 },
  { name: "the bin", shell: "bash", limit: 4 },
];

/** Every 65th pipe starts Node to publish the inbox, so a multiple of 65 gives that its true share. */
async function smallPipes(space, report, repeats, runs) {
  for (const { name, shell, snippet, load, limit } of SMALL_PIPES) {
    if (snippet) space.sh(`outkeep init ${snippet} >snippet`);
    const samples = { tee: [], pipe: [] };
    const step = (side, line) => () => {
      space.sh("echo hi | catch -q");
      const clock = "date +%s%N >>clock";
      const lines = [snippet ? `${load} ./snippet` : "", clock, ...Array(repeats).fill(line), clock, ""];
      writeFileSync(join(space.cwd, "script"), lines.join("\n"));
      const [from, to] = space.sh(`: >clock; ${shell} script >/dev/null; cat clock`).split("\n").map(Number);
      samples[side].push((to - from) / 1e6 / repeats);
    };
    await paired(
      { tee: step("tee", "echo hi | tee copy"), pipe: step("pipe", "echo hi | catch") },
      { runs, warmup: 0 },
    );
    report.ratio(`\`echo hi | catch\`, ${name}`, median(samples.pipe), "tee", median(samples.tee), limit);
  }
}

/** The first list finds the inbox as full as it gets, and the second finds it empty. */
async function listAfterPipes(space, report, count, runs) {
  const pipes = (times) => `${SNIPPET}; for ((i = 0; i < ${times}; i++)); do echo hi | catch; done >/dev/null`;
  const timed = "from=$EPOCHREALTIME; outkeep list >/dev/null; echo $from $EPOCHREALTIME";
  const list = () => {
    const [from, to] = space.sh(`${SNIPPET}; ${timed}`).split(" ").map(Number);
    return (to - from) * 1000;
  };
  const [first, usual] = [[], []];
  space.sh(pipes(count));
  for (let run = 0; run < runs; run++) {
    space.sh(`echo hi | catch -q; ${pipes(64)}`);
    first.push(list());
    usual.push(list());
  }
  report.ratio(`\`outkeep list\` after ${count} such pipes`, median(first), "its usual time", median(usual), 2);
}

async function bareRes(space, report, runs) {
  const setup = `${SNIPPET}; echo hi | catch -q; seq 100 | catch >copy`;
  const times = await perRun(space, { res: "res", cat: "cat copy" }, { setup, repeats: 100, runs });
  report.ratio("then bare `res`, with the snippet", times.res, "cat", times.cat, 2);
}

export default async function ({ space, report, quick, large }) {
  await starts(space, report, quick ? 4 : 60);
  await smallPipes(space, report, quick ? 65 : 130, quick ? 1 : 5);
  await bareRes(space, report, quick ? 1 : 9);
  await listAfterPipes(space, report, quick ? 100 : 1000, quick ? 1 : 7);
  await throughput(space, report, quick ? 64 : 1024, quick ? 1 : 5, quick ? undefined : 0.8);
  if (large) await throughput(space, report, quick ? 640 : 10_240, 1);
}

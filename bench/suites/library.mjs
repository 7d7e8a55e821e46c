// The library's capture beside plain execa, which saves nothing.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { median, paired } from "../measure.mjs";
import { DIST } from "../workspace.mjs";

const SIDES = {
  capture: `import { capture } from ${JSON.stringify(join(DIST, "index.js"))};
    const call = (command, ...args) => capture(command, args, { quiet: true });`,
  execa: `import { execa } from ${JSON.stringify(fileURLToPath(import.meta.resolve("execa")))};
    const call = (command, ...args) => execa(command, args, { encoding: "buffer", maxBuffer: 2 ** 32 });`,
};

/** Runs `body` on each side in a Node of its own, and gives the median of each number that it returns. */
async function compare(space, body, runs) {
  const samples = { capture: [], execa: [] };
  const step = (side) => () => {
    const program = `${SIDES[side]}\nawait call("true");\nconsole.log(JSON.stringify(await (async () => {${body}})()));`;
    writeFileSync(join(space.cwd, "program.mjs"), program);
    space.sh("node program.mjs >figures");
    samples[side].push(JSON.parse(readFileSync(join(space.cwd, "figures"), "utf8")));
  };
  const before = () => rmSync(space.store, { recursive: true, force: true });
  await paired({ capture: step("capture"), execa: step("execa") }, { runs, warmup: 0, before });
  return (name) => Object.values(samples).map((list) => median(list.map((figures) => figures[name])));
}

const oneByOne = (count) => `const start = performance.now();
  for (let i = 0; i < ${count}; i++) await call("echo", "hi");
  return { each: (performance.now() - start) / ${count} };`;

const atOnce = (count) => `const start = performance.now();
  let [last, stall] = [start, 0];
  const tick = () => {
    stall = Math.max(stall, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await Promise.all(Array.from({ length: ${count} }, () => call("echo", "hi")));
  clearInterval(timer);
  tick();
  return { stall, total: last - start };`;

const oneLarge = (size) => `const start = performance.now();
  await call("head", "-c", "${size}M", "/dev/zero");
  return { took: performance.now() - start, peak: (process.resourceUsage().maxRSS * 1024) / 1e6 };`;

/** Nothing is saved, so a slow reader can only be fed from memory. */
const slowReader = (size) => `import { capture } from ${JSON.stringify(join(DIST, "index.js"))};
  const handle = capture("head", ["-c", "${size}M", "/dev/zero"], { quiet: true, maxSize: 1000, onWarning() {} });
  for await (const _ of handle.stream()) await new Promise(setImmediate);`;

export default async function ({ space, report, quick }) {
  const row = (work, [ours, execa], limit) => report.ratio(work, ours, "execa", execa, limit);
  const runs = quick ? 1 : 5;
  row("`capture` of `echo hi`", (await compare(space, oneByOne(quick ? 20 : 200), runs))("each"), 1.5);
  const count = quick ? 40 : 200;
  const burst = await compare(space, atOnce(count), runs);
  row(`the event loop's longest stall, with ${count} at once`, burst("stall"), 1.5);
  row("  until all have ended", burst("total"));
  const size = quick ? 10 : 100;
  const large = await compare(space, oneLarge(size), quick ? 1 : 3);
  row(`\`capture\` of ${size} MiB`, large("took"));
  const [ours, execa] = large("peak");
  report.figure("  peak memory", ours, "MB", undefined, `execa: ${Math.round(execa)} MB`);
  writeFileSync(join(space.cwd, "program.mjs"), slowReader(size * 5));
  report.figure(
    `a slow \`stream()\` of ${size * 5} MiB, peak memory`,
    space.peakMemory("$PEAK node program.mjs"),
    "MB",
    190,
  );
}

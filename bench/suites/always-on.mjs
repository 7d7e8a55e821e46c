// The proxy of always-on mode, beside a bare shell, script -f and asciinema.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { paired } from "../measure.mjs";
import { openTerminal, PROMPT } from "../terminal.mjs";

const MIB = 2 ** 20;

const WAYS = {
  bare: (shell) => [shell],
  ours: (shell) => ["outkeep", "shell", shell],
  paused: (shell) => ["outkeep", "shell", shell],
  script: (shell) => ["script", "-qfc", shell, "typescript"],
  asciinema: (shell) => ["asciinema", "rec", "-q", "--overwrite", "-c", shell, "cast"],
};

function setUp(space) {
  const files = {
    ".bashrc": `PS1='${PROMPT}'`,
    ".zshrc": `PS1='${PROMPT}'`,
    ".tcshrc": `set prompt = '${PROMPT}'`,
    ".config/fish/config.fish": `set -g fish_greeting; function fish_prompt; echo -n '${PROMPT}'; end`,
    ".local/share/fish/generated_completions/.keep": "",
    // Past the usual limit the proxy would stop writing, and its peers would not.
    ".config/outkeep/config.json": '{ "autoMaxSize": "2G" }',
  };
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(join(space.home, name, ".."), { recursive: true });
    writeFileSync(join(space.home, name), `${text}\n`);
  }
}

/** Times one step on a terminal of each way. */
async function race(space, shell, ways, step, options) {
  const terminals = {};
  for (const way of ways) terminals[way] = await openTerminal(space, WAYS[way](shell));
  await terminals.paused?.send("outkeep pause\r");
  const steps = Object.fromEntries(ways.map((way) => [way, () => step(terminals[way])]));
  const times = await paired(steps, { ...options, before: (way) => options.before?.(terminals[way]) });
  for (const way of ways) await terminals[way].close();
  return times;
}

function added(report, work, times, limit) {
  const beside = `bare: ${times.bare.toFixed(2)} ms; script -f adds ${(times.script - times.bare).toFixed(2)} ms`;
  report.figure(work, times.ours - times.bare, "ms", limit, beside);
}

async function latency(space, report, runs) {
  const ways = ["bare", "ours", "script"];
  for (const shell of ["bash", "zsh", "fish", "tcsh"]) {
    // The line is typed before the clock starts, as a person's would be.
    const before = async (terminal) => {
      await terminal.send("echo hi", "i");
      await pause(shell === "fish" ? 20 : 4);
    };
    const hasTarget = shell === "bash" || shell === "zsh";
    const options = { runs: hasTarget ? runs : runs / 5, warmup: runs / 10, before };
    const times = await race(space, shell, ways, (terminal) => terminal.send("\r"), options);
    added(report, `added to \`echo hi\` in ${shell}`, times, hasTarget ? 2.5 : undefined);
  }
  const erase = (terminal) => terminal.send("y\x15", "\x1b[K");
  const keys = await race(space, "bash", ways, (terminal) => terminal.send("x", "x"), {
    runs: runs * 2,
    before: erase,
  });
  added(report, "added to a keystroke", keys, 0.2);
}

/** Lines like a build's, some in colour, with words that begin as secrets do. */
function writeLog(space, bytes) {
  const line = (at) =>
    at % 10 === 0
      ? `\x1b[33mwarning\x1b[0m: unused key \`token_${at}\` in task-runner/src/skeleton.rs:${at % 977}\n`
      : `[${at}/99999] Compiling packages/module-${at % 311}/src/file_${(at * 7919) % 10_007}.c -> build/objects\n`;
  const block = Buffer.from(Array.from({ length: 20_000 }, (_, at) => line(at)).join(""));
  writeFileSync(join(space.cwd, "log"), Buffer.alloc(bytes, block));
}

async function throughput(space, report, mebibytes, runs, large) {
  writeLog(space, mebibytes * MIB);
  const cat = (terminal) => terminal.send("cat log\r");
  const times = await race(space, "bash", Object.keys(WAYS), cat, { runs, warmup: 0 });
  const work = `${mebibytes} MiB to the terminal`;
  report.ratio(work, times.ours, "script -f", times.script, 1);
  report.ratio("  the same with recording paused", times.paused, "script -f", times.script);
  report.ratio(work, times.ours, "asciinema", times.asciinema);
  report.ratio(work, times.ours, "a bare shell", times.bare);
  for (const path of [space.store, join(space.cwd, "cast")]) rmSync(path, { recursive: true, force: true });
  if (!large) return;

  const tenTimes = (terminal) => terminal.send(`cat${" log".repeat(10)}\r`);
  const long = await race(space, "bash", ["ours", "script"], tenTimes, { runs: 1, warmup: 0 });
  report.ratio(`${mebibytes * 10} MiB to the terminal`, long.ours, "script -f", long.script);
  for (const path of [space.store, join(space.cwd, "typescript")]) rmSync(path, { recursive: true, force: true });
}

async function footprint(space, report, commands, quick) {
  const terminal = await openTerminal(space, WAYS.ours("bash"));
  const peak = () =>
    (Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${terminal.pid}/status`, "latin1"))[1]) * 1024) / 1e6;
  for (let count = 1; count <= commands; count++) {
    await terminal.send(`echo line ${count}\r`);
    if (count === commands / 10 || count === commands)
      report.figure(`peak memory after ${count} commands`, peak(), "MB", 90);
  }
  await terminal.send(`cat${" log".repeat(11)}\r`);
  report.figure(`  and then ${quick ? "some" : "1 GiB of"} output`, peak(), "MB", 90);
  await terminal.close();
}

export default async function ({ space, report, quick, large }) {
  setUp(space);
  await latency(space, report, quick ? 50 : 500);
  await throughput(space, report, quick ? 5 : 100, quick ? 1 : 3, large);
  await footprint(space, report, quick ? 100 : large ? 10_000 : 1000, quick);
}

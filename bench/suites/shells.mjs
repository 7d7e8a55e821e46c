// What the snippets add to a shell's start and to a prompt.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import pty from "@lydell/node-pty";
import { paired } from "../measure.mjs";

// No shell's line editor echoes this by itself, and the typed lines do not hold it.
const PROMPT = "ready%";
const posix = (argv, rc = ".shrc", snippet = "sh") => ({ argv, rc, snippet, prompt: `PS1='${PROMPT} '` });
const SHELLS = {
  bash: posix(["bash"], ".bashrc", "bash"),
  zsh: { ...posix(["zsh", "-d"], ".zshrc", "zsh"), prompt: "PS1='ready%% '" },
  fish: {
    argv: ["fish"],
    rc: ".config/fish/config.fish",
    snippet: "fish",
    prompt: `set -g fish_greeting; set -g fish_autosuggestion_enabled 0; function fish_prompt; echo -n '${PROMPT} '; end`,
  },
  tcsh: { argv: ["tcsh"], rc: ".tcshrc", snippet: "tcsh", prompt: "set prompt = 'ready%% '" },
  dash: posix(["dash"]),
  ksh: posix(["ksh"]),
  ash: posix(["busybox", "ash"]),
};

/** A home of its own for one shell, with or without `outkeep setup`. Returns its variables. */
function makeHome(space, name, isSetUp) {
  const { rc, prompt, snippet } = SHELLS[name];
  const HOME = join(space.root, `${name}-${isSetUp}`);
  const env = { HOME, ENV: join(HOME, rc) };
  // Without the second folder, fish reads every man page in the background.
  for (const folder of [dirname(env.ENV), join(HOME, ".local/share/fish/generated_completions")]) {
    mkdirSync(folder, { recursive: true });
  }
  writeFileSync(env.ENV, `${prompt}\n`);
  if (isSetUp) space.run(["outkeep", "setup", "--yes", snippet], { env });
  return env;
}

/** A shell on a pty, at its first prompt. */
async function open(space, argv, env) {
  const child = pty.spawn(argv[0], argv.slice(1), { cols: 200, cwd: space.cwd, env: { ...space.env, ...env } });
  const exited = new Promise((resolve) => child.onExit(resolve));
  const prompted = (pattern) =>
    new Promise((resolve, reject) => {
      let seen = "";
      const timer = setTimeout(() => reject(new Error(`${argv.join(" ")} gave no prompt: ${seen}`)), 30_000);
      const listener = child.onData((data) => {
        seen += data;
        if (!pattern.test(seen)) return;
        listener.dispose();
        clearTimeout(timer);
        resolve();
      });
    });
  await prompted(new RegExp(PROMPT));
  return {
    run(line) {
      const done = prompted(new RegExp(`\\n[^]*${PROMPT}`));
      child.write(`${line}\r`);
      return done;
    },
    close() {
      // bash can miss a SIGHUP that comes just as it shows its prompt.
      child.kill("SIGKILL");
      return exited;
    },
  };
}

async function start(space, report, name, homes, runs) {
  let shell;
  const step = (env) => async () => {
    shell = await open(space, SHELLS[name].argv, env);
  };
  const times = await paired(
    { plain: step(homes.plain), ours: step(homes.ours) },
    { runs, warmup: 2, before: () => shell?.close() },
  );
  await shell.close();
  report.figure(
    `${name}: added to its start`,
    times.ours - times.plain,
    "ms",
    5,
    `plain: ${times.plain.toFixed(1)} ms`,
  );
}

async function prompts(space, report, name, homes) {
  const trace = join(space.root, "trace");
  const strace = ["strace", "-DDf", "-qq", "-e", "trace=fork,vfork,clone,clone3", "-o", trace];
  const shell = await open(space, [...strace, ...SHELLS[name].argv], homes.ours);
  for (const line of ["echo hi | catch", "set x"]) await shell.run(line);
  const before = readFileSync(trace).length;
  for (let count = 0; count < 20; count++) await shell.run("set x");
  const calls = readFileSync(trace, "utf8").slice(before).split("\n");
  await shell.close();
  const started = calls.filter((call) => /(fork|clone3?)\(/.test(call) && !call.includes("CLONE_THREAD"));
  report.figure("  started by 20 prompts", started.length, "processes", 0);
}

export default async function ({ space, report, quick }) {
  for (const name of Object.keys(SHELLS)) {
    const homes = { plain: makeHome(space, name, false), ours: makeHome(space, name, true) };
    await start(space, report, name, homes, quick ? 3 : 60);
    await prompts(space, report, name, homes);
  }
}

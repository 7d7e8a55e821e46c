import { cpSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DIST, sandbox } from "../support/sandbox";
import { openShell, PROMPT, SHELLS, writeRc } from "../support/shell";
import { openTerminal } from "../support/terminal";
import { commandsOf, HOOKED, openAuto, openProxy, stored } from "./support";

const PROXIES = "sh -c 'echo proxies=$__OUTKEEP_DEPTH'";

describe.each(HOOKED)("the proxy under %s", (name) => {
  test.each([
    ["an ordinary", []],
    ["a login", ["-l"]],
  ])("%s shell has the same surroundings as without it", async (_, flags) => {
    const box = sandbox();
    box.write(join(box.home, ".bash_profile"), ". ~/.bashrc");
    const isLogin = {
      bash: "shopt; set -o; echo $HISTFILE $MAILCHECK $-",
      zsh: "setopt",
      fish: "status is-login; echo $status",
      tcsh: "echo $?loginsh $home",
    }[name];
    box.write(
      "look",
      "#!/bin/bash\numask; ulimit -Sa; stty -a; grep '^Sig[BI]' /proc/self/status; ls /dev/fd/; env | sort\n",
    );
    const start = `umask 027; ulimit -Sn 777; stty erase ^H -ixon; exec ${name} ${flags.join(" ")}`;
    const env = { NODE_OPTIONS: "--no-warnings", ENV: "/none", ODD: "a\nb" };
    const views = [];
    for (const init of [[], ["--auto"]]) {
      const shell = await openShell(box, name, { init, env, argv: ["sh", "-c", start] });
      const view = `${await shell.run(isLogin)}\n${await shell.run("./look")}`.split("\n");
      views.push(view.map((line) => line.replace(/^(OUTKEEP_TERMINAL)=.*/, "$1")));
      // Otherwise the next shell would inherit this one's terminal from the test.
      shell.type("exit\r");
      await shell.exited;
    }
    // The folder of the pagers' stand-ins comes first on PATH, once.
    const seen = views[1].map((line) => line.replace(/^PATH=[^:]*\/pagers\/\w+:/, "PATH="));
    expect(seen.filter((line) => !/^__OUTKEEP_(PROXY|DEPTH)=/.test(line))).toEqual(views[0]);
    expect(views[1].length).toBe(views[0].length + 2);
  });

  test("starts for no command given with -c, on a terminal or off it", async () => {
    const box = sandbox();
    await writeRc(box, name, { init: ["--auto"] });
    const argv = [...SHELLS[name].argv, "-ic", PROXIES];
    const terminal = openTerminal(box, argv);
    expect(await terminal.exited).toMatchObject({ exitCode: 0 });
    await terminal.shows(/proxies=$/);
    expect(await box.run(argv)).toMatchObject({ code: 0, stdout: expect.stringMatching(/proxies=\n$/) });
  });

  test("does not nest: a shell inside it has its own history, and leaves no false record", async () => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    await shell.run("echo outer");
    expect(await shell.run("outkeep shell")).toContain("already in always-on mode");
    await shell.run(SHELLS[name].argv.join(" "));
    expect(await shell.run(PROXIES)).toBe("proxies=1");
    expect(await shell.run("res")).toBe("proxies=1");
    await shell.run("exit");
    expect(await shell.run("res")).toContain("was skipped: it was an interactive session");
    expect(await commandsOf(box, shell)).toEqual(["echo outer", PROXIES]);
  });

  test("goes on recording after the rc file is read again, and after exec", async () => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    const source = `source ~/${SHELLS[name].rc}`;
    for (const line of [source, "echo one", `exec ${name}`, "echo two"]) await shell.run(line);
    expect(await commandsOf(box, shell)).toEqual([source, "echo one", "echo two"]);
  });

  test("without the addon gives a plain shell and one line, and the pipe tools work", async () => {
    const dist = join(sandbox().root, "dist");
    cpSync(DIST, dist, { recursive: true });
    const shell = await openAuto(sandbox({ dist }), name);
    expect(shell.screen()).toMatch(
      new RegExp(`^outkeep shell: always-on mode is off: .*node-pty is not installed\\n${PROMPT}$`),
    );
    await shell.run("echo hi | catch");
    expect(await shell.run("res")).toBe("hi");
    shell.type("exit 3\r");
    expect(await shell.exited).toMatchObject({ exitCode: 3 });
  });

  test.each([
    ["its program is empty", (dist) => `: >${dist}/outkeep.cjs`],
    ["outkeep is uninstalled", (dist) => `rm -r ${dist}`],
  ])("reaches a prompt when %s", async (_, damage) => {
    const dist = join(sandbox().root, "dist");
    cpSync(DIST, dist, { recursive: true });
    const box = sandbox({ dist });
    await writeRc(box, name, { init: ["--auto"] });
    await box.sh(damage(dist));
    const terminal = openTerminal(box, SHELLS[name].argv);
    await terminal.shows(new RegExp(`^(outkeep: [^\\n]*\\n)?${PROMPT}$`));
  });
});

test.each(["bash", "zsh", "fish"])(
  "%s starts the proxy from the output of init too, with no saved file",
  async (name) => {
    const after = name === "fish" ? "outkeep init fish --auto | source" : `eval "$(outkeep init ${name} --auto)"`;
    const shell = await openShell(sandbox(), name, { init: false, after });
    expect(await shell.run(PROXIES)).toBe("proxies=1");
    expect(await shell.run("res")).toBe("proxies=1");
  },
);

describe("every way out", () => {
  test.each([
    ["exit 3", 3],
    ["kill -KILL $$", 137],
    ["kill -TERM $PPID; read", 129],
    ["kill -HUP $PPID; read", 129],
  ])("%s puts the terminal's settings back", async (line, status) => {
    const box = sandbox();
    const shell = await openShell(box, "bash", { init: false });
    const settings = await shell.run("stty erase ^H -ixon; stty -g");
    await shell.run("outkeep shell");
    await shell.run(`stty raw; ${line}`);
    expect(await shell.run("echo $?; stty -g")).toBe(`${status}\n${settings}`);
    expect(readdirSync(box.tmp, { recursive: true }).filter((file) => file.includes("shell."))).toEqual([]);
  });

  test("closing the terminal ends the command, and marks its capture", async () => {
    const box = sandbox();
    const shell = await openAuto(box, "bash");
    shell.type("sh -c 'trap \"touch hung-up; exit\" HUP; echo so far; while sleep 0.02; do :; done'\r");
    await shell.shows(/\nso far$/);
    shell.child.destroy();
    await expect.poll(() => readdirSync(box.cwd)).toEqual(["hung-up"]);
    await expect
      .poll(() => stored(box))
      .toMatchObject([{ state: "interrupted", raw: expect.stringMatching(/^so far/) }]);
  });
});

describe("faults leave the shell running", () => {
  test("a store that cannot be written", async () => {
    const box = sandbox();
    const shell = await openAuto(box, "bash", { env: { OUTKEEP_DIR: join(box.write("file", ""), "store") } });
    await shell.run("sh -c 'echo out; exit 5'");
    expect(await shell.run("echo $?")).toMatch(/^5/);
    await shell.run("echo more");
    expect(shell.screen().match(/^outkeep: .*not saved.*/gm)).toHaveLength(1);
  });

  test.each(HOOKED)("the store and the temporary folder are removed under %s", async (name) => {
    const box = sandbox();
    const shell = await openAuto(box, name);
    await shell.run("echo first");
    expect(await shell.run("res")).toBe("first");
    for (const folder of [box.store, join(box.tmp, `outkeep-${process.getuid()}`)]) rmSync(folder, { recursive: true });
    expect(await shell.run("echo second")).toBe("second");
    expect(await shell.run("res; echo $CMDOUTPUT")).toBe("second\nsecond");
  });

  test("an rc file that opens a terminal of its own each time stops at eight proxies", async () => {
    const box = sandbox();
    const before = `[[ -z $__OUTKEEP_DEPTH || $__OUTKEEP_DEPTH == "$SEEN" || $__OUTKEEP_DEPTH -gt 9 ]] ||
      SEEN=$__OUTKEEP_DEPTH exec script -qc bash /dev/null`;
    const shell = await openAuto(box, "bash", { before });
    expect(shell.screen()).toContain("8 terminals already run inside each other");
    expect(await shell.run("echo $SEEN")).toBe("8");
  });

  test("a shell with no hooks runs plainly, with one line that says why", async () => {
    const shell = await openProxy(sandbox(), "dash");
    expect(shell.screen()).toContain("always-on mode is off: it needs bash, zsh, fish or tcsh");
    expect(await shell.run("echo hi")).toBe("hi");
  });

  test("with no terminal, outkeep shell is the plain shell", async () => {
    const result = await sandbox().sh("echo 'echo hi; exit 4' | outkeep shell");
    expect(result).toMatchObject({ code: 4, stdout: "hi\n", stderr: expect.stringContaining("it needs a terminal") });
  });
});

test("the size follows from 0×0, and a resize during exit does no harm", async () => {
  const box = sandbox();
  const argv = ["sh", "-c", "stty rows 0 columns 0; exec outkeep shell bash"];
  const shell = await openProxy(box, "bash", [], { argv });
  expect(await shell.run("stty size")).toBe("0 0");
  expect(await shell.run("res")).toBe("0 0");
  shell.resize(120, 40);
  await expect.poll(() => shell.run("stty size")).toBe("40 120");
  shell.type("exit 3\r");
  const storm = setInterval(() => shell.child.kill("SIGWINCH"), 1);
  shell.resize(90, 20);
  expect(await shell.exited.finally(() => clearInterval(storm))).toMatchObject({ exitCode: 3 });
});

describe("tmux", () => {
  function tmuxIn(box) {
    const socket = ["tmux", "-S", join(box.root, "tmux"), "-f", "/dev/null"];
    const tmux = async (...args) => (await box.run([...socket, ...args])).stdout.trimEnd();
    box.defer(async () => {
      const proxies = (await tmux("list-panes", "-aF", "#{pane_pid}")).split("\n");
      await tmux("kill-server");
      await expect.poll(() => proxies.filter((pid) => existsSync(`/proc/${pid}/cwd`))).toEqual([]);
    });
    box.write(join(box.home, ".bash_profile"), `. ~/.bashrc; PATH=${box.env.PATH}`);
    async function type(pane, line) {
      const screen = () => tmux("capture-pane", "-p", "-t", pane);
      await expect.poll(screen).toMatch(new RegExp(`${PROMPT}$`));
      const count = (await screen()).split(PROMPT).length;
      await tmux("send-keys", "-t", pane, line, "Enter");
      await expect.poll(async () => (await screen()).split(PROMPT).length).toBe(count + 1);
      return (await screen()).split("\n").at(-2);
    }
    return { socket, tmux, type };
  }

  test("knows a pane's folder after cd", async () => {
    const box = sandbox();
    box.write("sub/file", "");
    await writeRc(box, "bash", { init: ["--auto"] });
    const { tmux, type } = tmuxIn(box);
    await tmux("new-session", "-d");
    expect(await type("%0", `cd sub; ${PROXIES}`)).toBe("proxies=1");
    expect(await tmux("display-message", "-p", "#{pane_current_path}")).toBe(`${box.cwd}/sub`);
  });

  test("inside the proxy gives each pane its own res", async () => {
    const box = sandbox();
    const { socket, tmux, type } = tmuxIn(box);
    const shell = await openAuto(box, "bash");
    shell.type(`${socket.join(" ")} new-session \\; split-window\r`);
    await type("%0", "echo zero");
    await type("%1", "echo one");
    expect([await type("%0", "res"), await type("%1", "res")]).toEqual(["zero", "one"]);
    await tmux("detach-client");
    await shell.shows(new RegExp(`detached[^]*${PROMPT}$`));
    expect(await commandsOf(box, shell)).toEqual(["echo zero", "echo one"]);
  });
});

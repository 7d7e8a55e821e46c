import { describe, expect, test } from "vitest";
import { sandbox, waitFor } from "../support/sandbox";
import { aliasLine, openShell, RICH_SHELLS, SHELLS, writeRc } from "../support/shell";

const EVERYTHING = ["--wrap", "make", "--rename", "t=keep"];
const KEYS = ["--catch-key", "alt-k", "--pick-key", "ctrl-x p"];

test.each([
  ["bash", ["shellcheck"], [...KEYS, "--auto"]],
  ["sh", ["shellcheck"], []],
  ["zsh", ["zsh", "-n"], [...KEYS, "--auto", "--global-alias", "C"]],
  ["fish", ["fish", "-n"], [...KEYS, "--auto"]],
])("the text for %s passes %s", async (shell, check, more) => {
  const box = sandbox();
  expect(await box.run(["outkeep", "setup", "--yes", shell, ...EVERYTHING, ...more])).toMatchObject({ code: 0 });
  const files = ["snippet", "init", ...(more.includes("--auto") ? ["start"] : [])].map(
    (file) => `${box.home}/.local/share/outkeep/${shell}/${file}.${shell}`,
  );
  for (const file of files) expect(await box.run([...check, file])).toMatchObject({ code: 0, stdout: "", stderr: "" });
});

const STRICT = {
  bash: "set -u -C -o pipefail; shopt -s failglob nullglob extglob nocasematch",
  zsh: "setopt nounset noclobber nomatch ksh_arrays sh_word_split rc_quotes extended_glob warn_create_global pipe_fail",
  fish: "",
  tcsh: "set noclobber backslash_quote",
  dash: "set -u -C",
  ksh: "set -u -C",
  ash: "set -u -C",
};

describe.each(Object.keys(SHELLS))("%s", (name) => {
  const load = `${SHELLS[name].snippet === "sh" ? "." : "source"} ~/snippet.${SHELLS[name].snippet}`;

  test("loading three times is as loading once", async () => {
    const box = sandbox();
    const shell = await openShell(box, name, { init: ["--wrap", "seq"], before: aliasLine(name, "seq", "seq 2") });
    await shell.run("t 1 echo first");
    const state =
      { bash: "declare -p PROMPT_COMMAND", zsh: "echo $precmd_functions $preexec_functions" }[name] ?? "true";
    const once = await shell.run(`env | sort | grep -v ^_= | cksum; ${state}`);
    expect(await shell.run(`${load}; ${load}`)).toBe("");
    expect(await shell.run(`env | sort | grep -v ^_= | cksum; ${state}`)).toBe(once);
    expect(await shell.run("seq 3 > out; res; res 1; cat $T1")).toBe("2\n3\nfirst\nfirst");
    expect(await shell.run("outkeep doctor | grep -c ^fault")).toBe("0");
  });

  test("it loads under strict options and the user's aliases, and leaves the user's t", async () => {
    const box = sandbox();
    const hostile = ["cat", "rm", "mkfifo", "id", "date"].map((each) => aliasLine(name, each, "echo wrong"));
    const before = [...hostile, aliasLine(name, "t", "echo mine"), STRICT[name]].join("\n");
    const shell = await openShell(box, name, { before });
    expect(shell.startupText()).toBe("");
    expect(await shell.run("t")).toBe("mine");
    expect(await shell.run("echo a | catch")).toBe("a");
    expect(await shell.run("res; grab; grab echo $grab b; catch echo $grab c")).toBe("a\na b\na b c");
    expect(await shell.run("outkeep doctor")).toMatch(/t is your own alias.*\n +fix +outkeep setup --rename t=keep$/);
    if (RICH_SHELLS.includes(name)) expect(await box.record("2")).toMatchObject({ exitCode: 0 });
  });

  test("--rename gives ours other names", async () => {
    const init = ["--rename", "t=keep,grab=take", "--rename", "res=out"];
    const shell = await openShell(sandbox(), name, { init, before: aliasLine(name, "t", "echo mine") });
    expect(await shell.run("t; keep 1 echo a; cat $T1; take -q echo b; out; echo $grab")).toBe("mine\na\na\nb\nb");
  });

  test("a variable of the user's named like a slot stays, and the other slots work", async () => {
    const before = { fish: "set T2 mine", tcsh: "set T2 = mine" }[name] ?? "T2=mine";
    const shell = await openShell(sandbox(), name, { before });
    expect(await shell.run("t 1 -q echo a; t 9 -q echo b; echo $T2; cat $T1 $T9 $TN")).toBe("mine\na\nb\nb");
  });

  test("a program of the user's keeps its name", async () => {
    const box = sandbox();
    box.write("own/t", "#!/bin/sh\necho mine\n");
    box.env.PATH = `${box.cwd}/own:${box.env.PATH}`;
    const shell = await openShell(box, name);
    expect(await shell.run("t 1 date")).toBe("mine");
    expect(await shell.run("outkeep doctor")).toContain(`t is ${box.cwd}/own/t, and was left alone`);
  });

  test("another Node first on PATH, and the user's Node settings, touch only the command", async () => {
    const box = sandbox();
    await writeRc(box, name);
    box.write("other/node", '#!/bin/sh\necho "v99 $NODE_OPTIONS"\n');
    const env = { PATH: `${box.cwd}/other:${box.env.PATH}`, NODE_OPTIONS: "--no-such-option" };
    const shell = await openShell(box, name, { keepRc: true, env });
    for (const line of [
      "catch node -v",
      "t 1 node -v",
      "grab node -v",
      "node -v | catch",
      "res 0",
      "catch -c 'node -v'",
    ])
      expect(await shell.run(line), line).toBe("v99 --no-such-option");
  });
});

describe.each(["bash", "zsh", "dash", "ksh", "ash"])("%s", (name) => {
  test("the runners run functions, builtins and aliases, and a function of the user's stays", async () => {
    const before = `f() { echo "f $1"; echo err >&2; return 5; }; alias g='f g'; res() { echo mine; }; T3=own`;
    const box = sandbox();
    const shell = await openShell(box, name, { before });
    expect(await shell.run('grab f x 2>/dev/null; echo $? "$grab"')).toBe("f x\n5 f x");
    expect(await shell.run("t 1 -q g; echo $?; cat $T1")).toBe("5\nf g");
    expect(await box.record()).toMatchObject({ command: "g", exitCode: 5, sizes: { stderr: 4 } });
    expect(await shell.run("catch --merge f y; catch umask >/dev/null; res; echo $T3")).toBe("f y\nerr\nmine\nown");
    expect(await shell.run("outkeep doctor")).toContain("--rename res=out");
  });

  test("it loads in a script, by eval, and descriptors pass", async () => {
    const script = `set -eu; eval "$(outkeep init ${SHELLS[name].snippet})"
      grab -q echo a; t 1 -q echo b; echo c | catch -q; grab -v last
      catch sh -c 'echo x >&3; echo y >&9' 3>three 9>nine; grab -v nine sh -c 'echo z >&9' 9>>nine
      grab false || echo "status $?"; cat "$T1" three nine; echo "$last"; t x; t x`;
    const result = await sandbox().run([...SHELLS[name].argv, "-c", script]);
    expect(result).toMatchObject({ code: 0, stderr: "", stdout: "status 1\nb\nx\ny\nz\nc\n" });
  });

  test("kill $! reaches a runner's command", async () => {
    const box = sandbox();
    await writeRc(box, name);
    box.write("job", "#!/bin/sh\ntrap 'echo ended; exit' TERM; touch ready; while :; do sleep 0.02; done\n");
    const script = `. ~/snippet.${SHELLS[name].snippet}; catch ./job & ${waitFor("ready")}; kill $!`;
    expect((await box.run([...SHELLS[name].argv, "-c", script])).stdout).toBe("ended\n");
  });

  test("many runners at once in one shell", async () => {
    const box = sandbox();
    await writeRc(box, name);
    const script = `. ~/snippet.${SHELLS[name].snippet}; for n in 1 2 3 4 5 6; do t $n -q echo $n & done; wait
      cat "$T1" "$T2" "$T3" "$T4" "$T5" "$T6"; ls "$TMPDIR"/outkeep-*`;
    const result = await box.run([...SHELLS[name].argv, "-c", script]);
    expect(result).toMatchObject({ stderr: "", stdout: "1\n2\n3\n4\n5\n6\n" });
  });
});

test("fish: grab runs a function, and the snippet works from a pipe, without its launchers", async () => {
  const box = sandbox();
  const script = `outkeep init fish | source; function f; echo $argv; echo two; return 5; end
    grab -v x -q f '*'; echo $status (count $x) $x; res --status; echo p | t 2 -q; cat $T2`;
  const result = await box.run(["fish", "-c", script], { env: { XDG_DATA_HOME: box.write("file", "") } });
  expect(result.stdout).toBe("5 2 * two\n5\np\n");
});

test.each(Object.keys(SHELLS))("%s: no Node starts for a prompt, or for bare res", async (name) => {
  const box = sandbox();
  const trace = `${box.root}/trace`;
  const argv = [
    "strace",
    "-DDf",
    "-qq",
    "-e",
    "trace=execve,fork,vfork,clone,clone3",
    "-o",
    trace,
    ...SHELLS[name].argv,
  ];
  const shell = await openShell(box, name, { argv });
  await shell.run("echo a | catch");
  await shell.run("set x");
  const before = box.read(trace).length;
  for (const line of ["", "set x", "set y"]) await shell.run(line);
  expect(box.read(trace).slice(before)).not.toMatch(/execve|fork|SIGCHLD/);
  expect(await shell.run("res")).toBe("a");
  expect(box.read(trace).slice(before)).toMatch(/execve\("[^"]*\/cat"/);
  expect(box.read(trace).slice(before)).not.toContain("res.cjs");
});

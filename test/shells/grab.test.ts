import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { openShell, RICH_SHELLS, SHELLS } from "../support/shell";

/** These run a pipeline's last stage in a subshell, and have no prompt hook to take its value. */
const CANNOT_SET = ["dash", "ash"];
const NOT_SET =
  'grab: $grab is not set, since this stage of the pipeline is a subshell; on its own line, "grab -v grab" loads it';

describe.each(Object.keys(SHELLS))("%s", (name) => {
  test("a pipe into grab at a prompt is shown, saved and put in the variable", async () => {
    const box = sandbox();
    const shell = await openShell(box, name);
    const printed = await shell.run("echo piped | grab");
    if (CANNOT_SET.includes(name)) {
      expect(printed).toBe(`piped\n${NOT_SET}`);
      await shell.run("grab -v grab");
    } else expect(printed).toBe("piped");
    expect(await shell.run('echo "[$grab]"; res')).toBe("[piped]\npiped");
    if (RICH_SHELLS.includes(name))
      expect(await box.record()).toMatchObject({ command: "echo piped | grab", exitCode: 0 });
    if (CANNOT_SET.includes(name)) return;

    expect(await shell.run("printf '%s\\n' '$(touch a)' '*' | grab -q -v other --max-size 4")).not.toContain("touch");
    expect(await shell.run(`printf '%s\\n' ${shell.whole("other")} $grab; ls`)).toBe("$(touch a)\n*\npiped");
    if (name !== "zsh") return;
    // On one terminal, the next stage's output and the warning would come in either order.
    expect(await shell.run("echo piped | grab | cat >passed")).toBe(NOT_SET);
    expect(box.read("passed")).toBe("piped\n");
  });

  test("in a script, bare grab leaves stdin alone", async () => {
    const box = sandbox();
    const shell = await openShell(box, name);
    const { argv, snippet } = SHELLS[name];
    const source = snippet === "sh" ? "." : "source";
    box.write("script", `${source} ~/snippet.${snippet}\ncatch -q echo saved\ngrab\necho "[$grab]"\ncat\n`);
    expect(await shell.run(`echo input | ${argv.join(" ")} script`)).toBe("[saved]\ninput");
  });

  if (name === "tcsh") return;
  test("programs still start after a large grab into an exported variable", async () => {
    const shell = await openShell(sandbox(), name);
    const ways = name === "fish" ? ["set -gx grab x"] : ["export grab=x", "set -a"];
    for (const way of ways) {
      await shell.run(way);
      expect(await shell.run("grab -q echo small; printenv grab"), way).toBe("small");
      expect(await shell.run("grab -q seq 40000"), way).toMatch(/^grab: \$grab is set but not exported/);
      expect(await shell.run(`/bin/echo on; printf '%s\\n' ${shell.whole("grab")} | tail -1`), way).toBe("on\n40000");
    }
    const ours = "grep -E '^(__outkeep_|T[1-9N]=)'";
    expect(await shell.run(`t 1 -q env; ${ours} $T1; env | ${ours}`)).toBe("");
  });
});

test("bash exports nothing of ours when the snippet is loaded under set -a", async () => {
  const shell = await openShell(sandbox(), "bash", { before: "set -a" });
  expect(await shell.run("env | grep -E '^(BASH_FUNC_|__outkeep_)'")).toBe("");
});

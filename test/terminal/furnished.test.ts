import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { IS_OLD_BASH, openShell, SHELLS } from "../support/shell";
import { PLUGINS, STARSHIP_CONFIG } from "./furnished-plugins";
import { captures, everythingOnDisk, openAuto, openProxy } from "./support";

const HIDES = { bash: "HISTCONTROL=ignorespace", zsh: "setopt hist_ignore_space hist_reduce_blanks" };
const FAILS = "sh -c 'echo one; exit 3'";
const PIPE = "sh -c 'echo piped; exit 7' | catch";

/** The line, status and clean text of each capture. */
async function saved(box, shell) {
  const records = (await captures(box, shell)).filter(({ command }) => !/^(exec|set) /.test(command));
  const textOf = async (id) => (await box.run(["res", id])).stdout;
  return Promise.all(records.map(async ({ id, command, exitCode }) => [command, exitCode, await textOf(id)]));
}

describe.each(PLUGINS)("$plugin in $name", ({ name, plugin, code, counts }) => {
  const rc = `${HIDES[name] ?? ""}\n${code}`;
  function furnished() {
    const box = sandbox();
    box.write(`${box.home}/.config/starship.toml`, STARSHIP_CONFIG);
    return box;
  }

  const OPEN = {
    "loaded before outkeep": (box) => openAuto(box, name, { before: rc }),
    "under outkeep shell": (box) => openProxy(box, name, [], { before: rc }),
    // A shell that starts on a recorded terminal loads the hooks from its rc file, and so before the plugin.
    async "loaded after the hooks"(box) {
      const shell = await openAuto(box, name, { after: rc });
      await shell.run(`exec ${SHELLS[name].argv.join(" ")}`);
      // Before bash 5.1 starship then sets its first prompt after every hook of ours, so that line is not known.
      if (name === "bash" && IS_OLD_BASH && plugin === "starship") await shell.run("");
      return shell;
    },
  };

  test.each(Object.keys(OPEN))("always-on mode, %s", async (place) => {
    const box = furnished();
    const shell = await OPEN[place](box);
    box.write(`${box.home}/ran`, "");
    expect(await shell.run(FAILS)).toContain("failed=3");
    expect(await shell.run('echo "got $CMDOUTPUT"')).toMatch(/^got one$/m);
    for (const line of [" echo hunter2", "printf unfinished"]) await shell.run(line);
    if (counts) expect(box.read(`${box.home}/ran`)).toBe("before\n".repeat(4));
    expect(await saved(box, shell)).toEqual([
      [FAILS, 3, "one\n"],
      ["printf unfinished", 0, "unfinished"],
    ]);
    expect(everythingOnDisk(box)).not.toContain("hunter2");
  });

  // tcsh's snippet has no prompt hook.
  test.each(name === "tcsh" ? [] : ["before", "after"])("cmd | catch, with it loaded %s the snippet", async (place) => {
    const box = furnished();
    const shell = await openShell(box, name, { [place]: rc });
    await shell.run(PIPE);
    expect(await box.record()).toMatchObject({ command: PIPE, exitCode: 7 });
    // Before bash 5.1 a hidden line is taken for a repeat of the one before, if that names catch.
    await shell.run("true");
    await shell.run(" echo shown hunter2 | cut -c1-5 | catch");
    expect(await box.record()).toMatchObject({ command: null });
    expect(everythingOnDisk(box)).not.toContain("hunter2");
  });
});

describe("a shell that traces its commands shows none of our hooks", () => {
  const TRACES = [
    ["bash", "set -x", "+ echo c\nc", "+ echo c\nc\n"],
    ["zsh", "PS4='+ '; set -x", "+ echo c\nc", "+ echo c\nc\n"],
    ["zsh", "set -v", "echo c\nc", "c\n"],
    ["fish", "set fish_trace 1", "> echo c\nc", "> echo c\nc\n"],
    ["tcsh", "set verbose", "echo c\nc", "c\n"],
  ];

  test.each(TRACES)("%s: %s", async (name, line, shown, text) => {
    for (const open of [openShell, openAuto]) {
      const box = sandbox();
      const shell = await open(box, name);
      expect(await shell.run(line)).toBe("");
      expect(await shell.run("echo c")).toBe(shown);
      if (open === openAuto) expect((await saved(box, shell)).at(-1)).toEqual(["echo c", 0, text]);
    }
  });

  test("bash: set -v, in always-on mode and from the next line on", async () => {
    const box = sandbox();
    const shell = await openAuto(box, "bash");
    await shell.run("set -v");
    expect(await shell.run(FAILS)).toBe(`${FAILS}\none`);
    await shell.run("set +v");
    expect(await shell.run("echo c")).toBe("c");
    expect(await saved(box, shell)).toEqual([
      [FAILS, 3, "one\n"],
      ["echo c", 0, "c\n"],
    ]);
  });

  test("tcsh: set echo stays on, and shows only the two commands that pause it", async () => {
    const shell = await openAuto(sandbox(), "tcsh");
    await shell.run("set echo");
    expect(await shell.run("echo c")).toMatch(/\necho c\nc\nset __outkeep_ended = 0 .*\nunset echo$/);
  });
});

import { chmodSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { DIST, NODE, sandbox } from "../support/sandbox";
import { openShell, setUp } from "../support/shell";

const jsonLines = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);

async function faults(box, check, env = {}) {
  const result = await box.run(["outkeep", "doctor", "--json"], { env });
  return jsonLines(result).filter((finding) => finding.check === check && finding.level === "fault");
}

const captureFolder = async (box, ref) => (await box.run(["res", "--path", ref])).stdout.replace(/\/stdout\n$/, "");

describe("doctor", () => {
  test("finds nothing wrong after setup, and makes no store", async () => {
    const box = sandbox();
    await setUp(box, "bash");
    const shell = await openShell(box, "bash", { keepRc: true });
    const printed = await shell.run("outkeep doctor; echo $?; ls ~/.local");
    const checks = ["node", "pty", "config", "store", "snippet", "always-on", "names"];
    expect(printed).toMatch(new RegExp(`^${checks.map((check) => `ok +${check} .*\n`).join("")}0\nshare$`));
  });

  test("says how to load the snippet, at each step", async () => {
    const box = sandbox();
    expect(await box.run(["outkeep", "doctor"])).toMatchObject({ code: 1, stderr: "" });
    expect(await faults(box, "snippet")).toMatchObject([{ fix: "outkeep setup bash" }]);
    await setUp(box, "bash");
    expect((await faults(box, "snippet"))[0].fix).toMatch(/^open a new terminal/);
    rmSync(`${box.home}/.local/share/outkeep/bash/snippet.bash`);
    expect((await faults(box, "snippet"))[0].text).toContain("missing or out of date");
    box.write(`${box.home}/.bashrc`, "");
    expect((await faults(box, "snippet"))[0].text).toContain(".bashrc has no block");
  });

  test("names each damaged capture, and its fixes mend the store", async () => {
    const box = sandbox();
    await box.sh("for n in 1 2 3 4; do echo $n | catch -q --name n$n; done");
    const folders = await Promise.all([1, 2, 3].map((n) => captureFolder(box, `@n${n}`)));
    box.write(`${folders[0]}/record.json`, "{ torn");
    rmSync(`${folders[1]}/record.json`);
    box.write(`${folders[2]}/stdout`, "longer");
    chmodSync(box.store, 0o755);
    const found = await faults(box, "store");
    expect(found).toHaveLength(4);
    for (const folder of folders) expect(JSON.stringify(found)).toContain(folder);
    for (const { fix } of found) expect(await box.sh(fix)).toMatchObject({ code: 0 });
    expect(await faults(box, "store")).toEqual([]);
    expect((await box.run(["res", "@n4"])).stdout).toBe("4\n");
  });

  test("names a store that cannot be used, and a runtime folder that is not private", async () => {
    const box = sandbox();
    const [blocked] = await faults(box, "store", { OUTKEEP_DIR: `${box.write("file", "")}/store` });
    expect(blocked).toMatchObject({
      text: expect.stringContaining("file"),
      fix: expect.stringContaining("OUTKEEP_DIR"),
    });
    symlinkSync(box.cwd, `${box.tmp}/outkeep-${process.getuid()}`);
    expect((await faults(box, "store"))[0].text).toContain("is not a private folder");
  });

  test("names each fault of the config", async () => {
    const box = sandbox();
    box.config({ maxSize: "lots", wrapp: [] });
    const texts = (await faults(box, "config")).map(({ text }) => text);
    expect(texts).toEqual([
      expect.stringMatching(/config\.json: maxSize/),
      expect.stringContaining("did you mean wrap"),
    ]);
  });

  test("names a Node that is too old", async () => {
    const box = sandbox();
    const older = box.write("older.cjs", 'Object.defineProperty(process.versions, "node", { value: "20.9.0" });');
    const result = await box.run([NODE, "-r", older, `${DIST}/outkeep.cjs`, "doctor"]);
    expect(result.stdout).toMatch(/^fault +node .*20\.9\.0.*too old\n +fix +install Node 20\.12 or later/);
  });

  test("its fix for a name clash works", async () => {
    const box = sandbox();
    await setUp(box, "zsh", { before: "alias t='echo mine'" });
    const first = await openShell(box, "zsh", { keepRc: true });
    await first.run(/fix +(outkeep setup .*)/.exec(await first.run("outkeep doctor"))[1]);
    const next = await openShell(box, "zsh", { keepRc: true });
    expect(await next.run("t; keep 1 echo ours; outkeep doctor >/dev/null; echo $?")).toBe("mine\nours\n0");
  });
});

describe("config", () => {
  test("shows each setting in force, and where it came from", async () => {
    const box = sandbox();
    const file = box.config({ maxSize: "10 mb", wrap: "make, cargo" });
    const project = box.write(".outkeeprc", "maxSize: 1M\n");
    const rows = jsonLines(await box.run(["outkeep", "config", "--json"]));
    expect(rows).toContainEqual({ name: "wrap", value: ["make", "cargo"], source: file });
    expect(rows).toContainEqual({ name: "maxSize", value: expect.stringMatching(/^1 ?M/), source: project });
    expect(rows).toContainEqual({ name: "catchKey", value: null, source: "default" });
    expect((await box.run(["outkeep", "config", "wrap"])).stdout).toBe(`wrap  ["make","cargo"]  ${file}\n`);
    expect((await box.run(["outkeep", "config", "--path"])).stdout).toBe(`${file}\n`);
  });

  test("keeps a notifier's address back", async () => {
    const box = sandbox();
    box.config({ notifiers: { chat: { type: "webhook", url: "http://127.0.0.1:9/secret-token" } } });
    for (const json of [[], ["--json"]]) {
      const result = await box.run(["outkeep", "config", ...json, "notifiers"]);
      expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining("chat") });
      expect(result.stdout).not.toContain("secret-token");
    }
  });

  test("names a wrong setting, and a project cannot wrap or rename", async () => {
    const box = sandbox();
    expect((await box.run(["outkeep", "config", "maxsize"])).stderr).toContain("did you mean maxSize");
    box.write(".outkeeprc", "wrap: [make]\n");
    const result = await box.run(["outkeep", "config", "wrap"]);
    expect(result).toMatchObject({
      code: 1,
      stdout: "wrap  []  default\n",
      stderr: expect.stringContaining(".outkeeprc"),
    });
  });
});

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { binBox, runnerBox, SETUPS } from "../support/runners";
import { BINS, ROOT } from "../support/sandbox";

const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

describe.each(SETUPS)("with $name", (setup) => {
  test.each(BINS)("%s has --help with examples and --version, which save nothing", async (bin) => {
    const box = runnerBox(setup);
    const help = await box.sh(`${bin} --help`);
    expect(help).toMatchObject({ code: 0, stderr: "" });
    expect(help.stdout).toMatch(new RegExp(`^${bin}: .*Usage:.*--version.*Examples:\n  \\S`, "s"));
    expect(await box.sh(`${bin} --version`)).toMatchObject({ code: 0, stdout: `outkeep ${version}\n` });
    expect(existsSync(join(box.store, "captures"))).toBe(false);
  });

  test.each([
    ["catch --nmae x touch ran", "catch: unknown option --nmae (did you mean --name?)"],
    ["catch --name", "catch: --name needs a value: --name NAME"],
    ["catch --merge=yes touch ran", "catch: --merge takes no value"],
    ["catch -c touch ran", "catch: -c takes the whole line in one argument, but ran follows it"],
    ["t 1 -Z touch ran", "t: unknown option -Z (see t --help)"],
    ["res --stderr --all", "res: --stderr and --all cannot be used together"],
    [
      "res --lines 5-2",
      'res: --lines "5-2" is not a range: use 3, 2-5, 2-, last or -20 (the last 20), counting from 1, with commas between several',
    ],
    ["res 1 2", "res: one REF at a time, but 2 follows 1"],
    ["outkeep inti", 'outkeep: unknown command "inti" (did you mean init?)'],
    ["outkeep res", 'outkeep: unknown command "res" (res is a command of its own)'],
  ])("%s is bad usage", async (line, message) => {
    expect(await runnerBox(setup).sh(`${line}; echo $?; ls`)).toMatchObject({ stdout: "2\n", stderr: `${message}\n` });
  });

  test.each([
    ["catch --name ../x", /^catch: "..\/x" is not a name: .*; saving without a name\n$/],
    ["catch --name 12", /^catch: "12" is not a name: a number means a slot of t; saving without a name\n$/],
    ["catch --max-size lots", /^catch: "lots" is not a size .*; saving with the usual limit\n$/],
    ["t 10", /^t: there is no slot 10: .*; saving without a slot\n$/],
    ["catch --log no/such/file", /^catch: log not written: no such file or directory \(no\/such\/file\)\n$/],
  ])("%s warns once, and still runs and saves", async (call, warning) => {
    const result = await runnerBox(setup).sh(`${call} sh -c 'echo hi; exit 3'; echo $?; res`);
    expect(result).toMatchObject({ stdout: "hi\n3\nhi\n", stderr: expect.stringMatching(warning) });
  });

  test("-q saves and prints nothing", async () => {
    const result = await runnerBox(setup).sh("catch -q sh -c 'echo a; echo b >&2'; echo -; res; res --stderr");
    expect(result).toMatchObject({ stdout: "-\na\nb\n", stderr: "" });
  });

  test("--log appends the command and its output to a file of the user's", async () => {
    const box = runnerBox(setup);
    await box.sh("umask 022; catch --log log printf 'a b'; catch --log=log -- echo c");
    expect(box.read("log")).toBe("$ printf 'a b'\na b\n$ echo c\nc\n");
    expect(statSync(join(box.cwd, "log")).mode & 0o777).toBe(0o644);
  });

  test.each(["seq 1000 | catch --max-size 1k", "catch --max-size '1 kb' seq 1000"])(
    "%s keeps the start",
    async (line) => {
      const box = runnerBox(setup);
      const shown = await box.sh(line);
      expect(shown).toMatchObject({
        code: 0,
        stderr: expect.stringMatching(/^catch: only the first 1 KiB was saved.*\n$/),
      });
      expect(shown.stdout).toHaveLength(3893);
      expect(await box.sh("res")).toMatchObject({
        code: 3,
        stdout: shown.stdout.slice(0, 1024),
        stderr: expect.stringMatching(/cut by the size limit: the last 2.8 KiB is missing\n$/),
      });
      expect(await box.record()).toMatchObject({ state: "cut", omitted: 2869 });
    },
  );
});

test("output of exactly the size limit is whole", async () => {
  expect(await binBox().sh("printf abc | catch -q --max-size 3; res")).toMatchObject({
    code: 0,
    stdout: "abc",
    stderr: "",
  });
});

test("control characters in a message cannot reach the terminal", async () => {
  const { stderr } = await binBox().run(["res", "--\x1b[2J\nx"]);
  expect(stderr).toMatch(/^res: unknown option [^\x00-\x1f]*\n$/);
});

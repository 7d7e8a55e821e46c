import { join } from "node:path";
import { expect, test } from "vitest";
import { aliasLine, openShell, SHELLS } from "../support/shell";
import { reuseBox } from "./support";

const reused = (program, output) =>
  new RegExp(`^${output}\\n${program}: reused the output of \\d+s ago; --refresh runs it again$`);

test.each(Object.keys(SHELLS))("typed into %s, a hit is said to be one and fills $grab and $T1", async (name) => {
  const box = reuseBox();
  const shell = await openShell(box, name, { columns: 200 });
  expect(await shell.run("catch --ttl 1m count")).toBe("1");
  expect(await shell.run("grab --ttl 1m count")).toMatch(reused("grab", "1"));
  expect(await shell.run("t 1 -q --ttl 1m count; echo $grab; cat $T1; res")).toBe("1\n1\n1");
  if (name === "fish" || name === "tcsh") return;
  await shell.run("f() { count; echo $v; }; v=a");
  expect(await shell.run("catch --ttl 1m --key-env v f")).toBe("2\na");
  expect(await shell.run("catch --ttl 1m --key-env v f")).toMatch(reused("catch", "2\\na"));
  expect(await shell.run("v=b; catch --ttl 1m --key-env v f")).toBe("3\nb");
});

test.each(["zsh", "dash", "ksh"])("a script of %s refreshes a stale function in the background", async (name) => {
  const box = reuseBox();
  const script = `set -eu; eval "$(outkeep init ${SHELLS[name].snippet})"; f() { slow; }
    touch go; catch --ttl 1m f; rm go; echo "$(catch --ttl 1m --stale 1ms f)"`;
  expect(await box.words(`${name} ${box.write("script", script)}`)).toBe("1 1");
  box.write("go", "");
  await expect.poll(() => box.runs() === 2 && box.claims()).toEqual([]);
  expect(box.read(join(box.store, "reuse", box.index()[0]))).toBe("2\n");
});

test.each(["dash", "busybox ash"])("scripts of %s keep their own functions of one name apart", async (shell) => {
  const box = reuseBox();
  const script = (word) => `eval "$(outkeep init sh)"; f() { count; echo ${word}; }; catch --ttl 1m f`;
  box.write("a", script("a"));
  box.write("b", script("b"));
  expect(await box.words(`for s in a b a b; do ${shell} $s; done`)).toBe("1 a 2 b 1 a 2 b");
  expect(await box.words(`for s in a b a; do ${shell} -c "$(cat $s)"; done`)).toBe("3 a 4 b 3 a");
  box.write("a", script("edited"));
  expect(await box.words(`${shell} a`)).toBe("5 edited");
});

test("a changed function or alias is another command, and a function gets its input and status", async () => {
  const shell = await openShell(reuseBox(), "bash", { columns: 200, after: aliasLine("bash", "a", "count") });
  expect(await shell.run("catch --ttl 1m a; catch -q --ttl 1m a; res; alias a='count x'")).toBe("1\n1");
  expect(await shell.run("catch --ttl 1m a; f() { count; }; catch --ttl 1m f")).toBe("2\n3");
  expect(await shell.run("f() { cat; return 75; }; echo in | catch --ttl 1m --key-file - f; echo $?")).toBe("in\n75");
  expect(await shell.run("echo in | catch --ttl 1m cat")).toBe(
    "catch: --ttl has no effect: stdin is a pipe; add </dev/null, or --key-file - to make it part of the key\nin",
  );
  expect(await shell.run("catch --ttl 1m --tty count; catch -q --ttl 1m count; res")).toBe("4\n5");
  expect(await shell.run("catch --ttl 1m --tty count")).toMatch(reused("catch", "4"));
});

test("a key file that is missing is named at a hit, and one that looks like a pattern stops reuse", async () => {
  const shell = await openShell(reuseBox(), "bash", { columns: 200 });
  expect(await shell.run("catch --ttl 1m --key-file typo count")).toBe("1");
  expect(await shell.run("catch --ttl 1m --key-file typo count")).toMatch(
    /^1\ncatch: reused .*\ncatch: --key-file typo does not exist, and did not then$/,
  );
  for (const [at, name] of ["*.ts", "*.ts", "~/key"].entries()) {
    expect(await shell.run(`catch --ttl 1m --key-file '${name}' count`)).toBe(
      `catch: --ttl has no effect: no file is named ${name}, and patterns are not expanded\n${at + 2}`,
    );
  }
});

test("a run that read the keyboard is not offered", async () => {
  const box = reuseBox();
  const shell = await openShell(box, "bash", { columns: 200, after: "f() { sh -c 'count; read -r x'; }" });
  for (const command of ["sh -c 'count; read -r x'", "f"]) {
    const runs = box.runs();
    const printed = shell.send(`catch --ttl 1m ${command}\r`);
    await expect.poll(box.runs).toBe(runs + 1);
    shell.type("typed\r");
    expect(await printed()).toContain("catch: --ttl has no effect: typed input was read while it ran");
  }
  expect(box.index()).toEqual([]);
});

test("in always-on mode res gives a hit's exact output, without the notice", async () => {
  const box = reuseBox();
  const shell = await openShell(box, "bash", {
    init: ["--auto"],
    columns: 200,
    after: "f() { catch --ttl 1m count; }",
  });
  await shell.run("f");
  for (const line of ["catch --ttl 1m count", "f", "catch --ttl 1m count | cat"]) {
    await shell.run("echo other");
    expect(await shell.run(line)).toContain("catch: reused");
    expect(await shell.run('res; echo $? "$CMDOUTPUT"'), line).toBe("1\n0 1");
  }
});

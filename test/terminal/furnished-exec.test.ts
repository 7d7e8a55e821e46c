import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { openShell, SHELLS, writeRc } from "../support/shell";
import { captures, openAuto } from "./support";

/** Each shell replaces itself, and one of another kind. */
const CHAIN = ["bash", "zsh", "zsh", "fish", "fish", "tcsh", "tcsh", "bash"];

test("a shell that replaces another keeps the terminal's history", async () => {
  const box = sandbox();
  for (const name of ["zsh", "fish", "tcsh"]) await writeRc(box, name);
  const shell = await openShell(box, "bash");
  await shell.run("t 1 echo kept");
  for (const name of CHAIN) {
    await shell.run(`exec ${SHELLS[name].argv.join(" ")}`);
    expect(await shell.run("res; cat $T1"), name).toBe("kept\nkept");
  }
});

test.each(Object.keys(SHELLS))("%s does not inherit the terminal of a dead shell with its pid", async (name) => {
  const start = 'export OUTKEEP_TERMINAL=p$$-dead_1; exec "$@"';
  const shell = await openShell(sandbox(), name, { argv: ["sh", "-c", start, "sh", ...SHELLS[name].argv] });
  expect(await shell.run("printenv OUTKEEP_TERMINAL")).toMatch(new RegExp(`^p${shell.pid}-(?!dead)\\w+_\\d+$`));
});

test("always-on mode goes on in a shell that replaces another, in the same history", async () => {
  const box = sandbox();
  for (const name of ["zsh", "fish", "tcsh"]) await writeRc(box, name, { init: ["--auto"] });
  const shell = await openAuto(box, "bash");
  for (const [index, name] of CHAIN.entries()) {
    await shell.run(`exec ${SHELLS[name].argv.join(" ")}`);
    await shell.run(`echo ${index}`);
  }
  const records = (await captures(box, shell)).filter(({ command }) => command.startsWith("echo"));
  expect(records.map(({ raw }) => raw.match(/(\d)\r\n/)?.[1])).toEqual(CHAIN.map((_, index) => String(index)));
  expect([...new Set(records.map(({ terminal }) => terminal))]).toEqual([await shell.run("printenv OUTKEEP_TERMINAL")]);
});

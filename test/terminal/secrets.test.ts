import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { captures, everythingOnDisk, HOOKED, openAuto } from "./support";

const SECRETS = /c0rrect|h0rse|Zk3|x9Qw7Lp|YW15OnB3/;
const FILE = `DB_HOST=db
DB_PASSWORD=c0rrect-h0rse
export API_TOKEN="c0rrect h0rse"
postgres://amy:Zk3'x9Qw7Lp@db.test/x
{"Authorization":["Basic YW15OnB3cHdwdw=="]}
`;
const MASKED = `DB_HOST=db
DB_PASSWORD=[masked]
export API_TOKEN="[masked]"
postgres://amy:[masked]@db.test/x
{"Authorization":["Basic [masked]"]}
`;
const SETS = { fish: "set -gx MY_SECRET ", tcsh: "setenv MY_SECRET " };

test.each(HOOKED)("always-on mode in %s keeps secret variables and credentials off the disk", async (name) => {
  const box = sandbox();
  box.write(".env", FILE);
  const shell = await openAuto(box, name);
  expect(await shell.run("cat .env")).toBe(FILE.trimEnd());
  expect(await shell.run(`res; echo ${shell.status}`)).toContain(`${MASKED}res: `);
  const set = SETS[name] ?? "export MY_SECRET=";
  await shell.run(`${set}c0rrect-h0rse; printenv | grep --color=always MY_SECRET`);
  expect((await captures(box, shell)).at(-1)).toMatchObject({
    command: `${set}[masked]; printenv | grep --color=always MY_SECRET`,
    raw: expect.stringContaining("=[masked]\r\n"),
  });
  expect(everythingOnDisk(box)).not.toMatch(SECRETS);
});

test("a diff that only mentions passwords still applies", async () => {
  const box = sandbox();
  const code = 'const password = ask("Password:");\nlogin(token=token, password=password)\nAPI_TOKEN=$(cat token)\n';
  await box.sh("git init -q; touch login; git add login");
  box.write("login", code);
  const shell = await openAuto(box, "bash");
  await shell.run("git --no-pager diff");
  expect(await shell.run("res >fix.patch && git apply -R fix.patch && wc -c <login")).toBe("0");
});

test("export masks what an explicit catch saved from a terminal, in every format", async () => {
  const box = sandbox();
  box.write(".env", FILE);
  await box.sh("catch --tty env DB_PASSWORD=c0rrect-h0rse cat .env");
  const { stdout, stderr } = await box.sh("outkeep export");
  expect(stdout).toBe(`$ env DB_PASSWORD=[masked] cat .env\n${MASKED}`);
  expect(stderr).toContain("masked 5 secrets");
  const others = await box.sh("for format in markdown html json sh; do outkeep export --format $format || exit; done");
  expect(others).toMatchObject({ code: 0, stdout: expect.not.stringMatching(SECRETS) });
  expect((await box.sh("res")).stdout).toBe(FILE);
});

test("catch --tty gives clean text for strings over lines, line drawing and tab stops", async () => {
  const box = sandbox();
  const rows = [
    ["a\x1b]52;c;QUJD\nREVG\x07b", "ab"],
    ["\x1b(0lqk\x1b(B", "┌─┐"],
    ["a\x1b[Ib", "a       b"],
    ["\x1b[3g\x1b[5G\x1bH\ra\tb", "a   b"],
    ["a\x1b]0;never closed\nb", "a\nb"],
  ];
  box.write("sent", rows.map(([sent]) => `${sent}\n`).join(""));
  await box.sh("catch --tty cat sent");
  expect((await box.sh("res")).stdout).toBe(rows.map(([, shown]) => `${shown}\n`).join(""));
});

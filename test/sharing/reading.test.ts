import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { openShell } from "../support/shell";
import { mockServer, recordOf, refusal, TOKEN } from "./support";

const shareOf = (text, notWhole = null) => [200, { owner: "bob", capture: { exitCode: 4, notWhole }, text }];

test("res LINK prints only text, says what is missing, and gives the token to its own server alone", async () => {
  const box = sandbox();
  const [server, other] = [await mockServer(box), await mockServer(box)];
  server.logIn();
  other.routes["GET /shares/abc"] = () => shareOf("\x1b[31mred\x1b]52;c;AAAA\x07\x1b[2J\r\x9b\n\ttwo\n", "cut\x1b[2J");
  expect(await box.run(["res", `${other.url}/s/abc`])).toMatchObject({
    ...{ code: 3, stdout: "red\n\ttwo\n" },
    stderr: "res: the share is not whole: cut\n",
  });
  expect((await box.run(["res", "--raw", `${other.url}/s/abc`])).stdout).toBe("\x1b[31mred\n\ttwo\n\x1b[0m");
  expect(other.requests.map(({ token }) => token)).toEqual([undefined, undefined]);

  server.routes["GET /shares/abc"] = ({ token }) => (token ? refusal(401, "revoked") : shareOf("public\n"));
  expect(await box.run(["res", "--status", `${server.url}/s/abc`])).toMatchObject({ code: 0, stdout: "4\n" });
  expect(server.requests.map(({ token }) => token)).toEqual([TOKEN, undefined]);
});

test.each(["bash", "zsh", "fish", "tcsh", "dash"])("res LINK works through the snippet of %s", async (name) => {
  const box = sandbox();
  const server = await mockServer(box);
  server.routes["GET /shares/abc"] = () => shareOf("one\ntwo\n");
  const shell = await openShell(box, name);
  expect(await shell.run(`res --lines last ${server.url}/s/abc`)).toBe("two");
});

test("a lineage from a server is checked, and its words stay words in a tree and in a script", async () => {
  const box = sandbox();
  const server = await mockServer(box);
  server.logIn();
  const [id, sha256, odd] = ["10000001aa-bob", "ab".repeat(32), "\x1b[2J'\n$(touch hit)"];
  const [argv, path] = [["echo", odd], `${box.cwd}/out`];
  const record = recordOf(id, { argv, command: odd, cwd: box.cwd, host: odd, notes: [odd] });
  const command = { ...record, owner: "bob", inputs: [], outputs: [0], appendedTo: [] };
  const files = [{ path, size: 1, sha256, madeBy: id, status: "missing" }];
  const answer = (more) => () => [200, { direction: "backward", files, commands: [{ ...command, ...more }] }];
  server.routes["GET /lineage"] = answer();
  server.routes[`GET /commands/${id}`] = () => [200, { record, output: null }];
  const why = (...args) => box.run(["outkeep", "why", "--remote", sha256, ...args]);
  const [tree, script] = [await why(), await why("--format", "sh")];
  expect(tree.stdout.split("\n", 1)).toEqual([path]);
  expect(tree.stdout + script.stdout).not.toContain("\x1b");
  expect(script.stdout).toMatch(/^# .*commands of bob.*Read it/m);
  expect(await box.run(["sh", box.write("remake.sh", script.stdout)])).toMatchObject({ stdout: `${odd}\n` });
  expect(existsSync(`${box.cwd}/hit`)).toBe(false);

  server.routes["GET /lineage"] = answer({ variables: { "A;touch hit;B": "" } });
  expect(await why("--format", "sh")).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringMatching(/expected form/),
  });
});

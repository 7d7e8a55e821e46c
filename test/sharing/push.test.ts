import { expect, test } from "vitest";
import { runModule } from "../library/module";
import { binBox } from "../support/runners";
import { killGroup, sandbox } from "../support/sandbox";
import { openTerminal } from "../support/terminal";
import { mockServer, never, pushEnded, refusal, SECRET, writeRecord } from "./support";

const idOf = (number) => `1000000${number}aa`;
const idsIn = (commands) => commands.map(({ record }) => record.id);
const push = (box, ...args) => box.run(["outkeep", "push", ...args]);

test("nothing secret and no file's content is sent, and a dry run shows just what is", async () => {
  const box = sandbox();
  const server = await mockServer(box);
  server.logIn();
  box.config({ maskPatterns: ["CASE-\\d+"] });
  box.write("raw.txt", "private b\nprivate a\n");
  box.write("show", '#!/bin/sh\ncat "$1"; echo shown >&2\n');
  await box.sh(`outkeep log sort raw.txt > clean.txt
    outkeep log head -1 raw.txt
    outkeep log ./show raw.txt
    export WHO=CASE-77; outkeep log -c 'false ${SECRET} | echo $WHO ${SECRET}; seq 5000 | tail -4000' </dev/null`);
  const dry = await push(box, "--dry-run", "--json");
  expect(server.connections()).toBe(0);
  expect(await push(box)).toMatchObject({ code: 0, stdout: `sent 4 records to ${server.url}, private to you\n` });
  const sent = server.sent();
  expect(dry.stdout.trimEnd().split("\n").map(JSON.parse)).toEqual(sent);
  expect(JSON.stringify(sent)).not.toMatch(/private [ab]|CASE-77|a1B2/);
  expect(sent.map(({ output }) => output.start.slice(0, 70))).toEqual([
    "[stdout is not sent: it went to a file]\n",
    "[stdout is not sent: it holds a file's content]\n",
    "shown\n[stdout is not sent: it holds a file's content]\n",
    expect.stringMatching(/^\[masked\] \[masked\]\n1001\n/),
  ]);
  expect(sent[3].output).toMatchObject({ end: expect.stringMatching(/\n5000\n$/), omittedBytes: expect.any(Number) });
  expect(sent[3].record).toMatchObject({ withheld: ["WHO"], failedStages: [{ command: "false [masked]" }] });
});

test("a killed push resumes in batches, passes refused records, and finds one that ended late", async () => {
  const box = sandbox();
  const server = await mockServer(box, { limits: { batchCommands: 2, bodyBytes: 4000 } });
  server.logIn();
  for (const number of [1, 2, 3, 4, 5]) writeRecord(box, idOf(number));
  writeRecord(box, idOf(6), { notes: ["long ".repeat(1000)] });
  box.write(writeRecord(box, idOf(7)), "{ torn");
  const accept = server.routes["POST /commands"];
  server.routes["POST /commands"] = (request) => (server.batches().length === 2 ? never() : accept(request));
  const killed = box.start(["outkeep", "push"]);
  await expect.poll(() => server.batches().length).toBe(2);
  killGroup(killed.pid);
  await killed.done;

  server.routes["POST /commands"] = (request) =>
    request.text.includes(idOf(4)) ? refusal(400, "\x1b]0;title\x07too\nodd") : accept(request);
  const resumed = await push(box);
  expect(resumed).toMatchObject({ code: 1, stdout: expect.stringContaining("sent 2 records") });
  expect(resumed.stderr).toContain(`record ${idOf(4)} was refused: too odd\n`);
  expect(resumed.stderr).toMatch(/6aa was refused: its .* more than the server takes/);
  expect(resumed.stderr).toMatch(/7aa was refused: .* is damaged/);
  expect(server.batches().map(({ commands }) => idsIn(commands))).toEqual(
    [[1, 2], [3, 4], [3, 4], [3], [4], [5]].map((batch) => batch.map(idOf)),
  );

  server.routes["POST /commands"] = accept;
  server.requests.length = 0;
  writeRecord(box, idOf(0));
  const terminal = openTerminal(box, ["outkeep", "push"]);
  const both = await Promise.all([push(box), terminal.exited]);
  expect(both).toMatchObject([{ code: 0 }, { exitCode: 0 }]);
  expect(terminal.raw()).toMatch(/outkeep push: 0 of \d records/);
  expect(idsIn(server.sent())).toEqual([idOf(0), idOf(4)]);
});

test("a server that hangs delays no command, holds no descriptor and gathers no pushers; its failure shows later", async () => {
  const box = sandbox();
  const server = await mockServer(box);
  server.logIn();
  box.config({ push: "lab" });
  const answer = server.routes["GET /info"];
  server.routes["GET /info"] = never;
  // The script's output ends only when no process holds it, as 1, 2 or 200.
  expect(await box.sh("exec 200>&1; outkeep log echo one")).toMatchObject({ code: 0, stdout: "one\n", stderr: "" });
  await expect.poll(() => server.requests.length).toBe(1);
  expect(await box.sh("outkeep log sh -c 'exit 7'")).toMatchObject({ code: 7, stderr: "" });
  server.hangUp();
  await pushEnded(box);
  expect(server.connections()).toBe(1);
  expect((await box.run(["outkeep", "doctor"])).stdout).toMatch(/fault +server +the push in the background .* closed/);
  server.routes["GET /info"] = answer;
  expect(await push(box)).toMatchObject({
    code: 0,
    stdout: `sent 2 records to ${server.url}, for the team lab\n`,
    stderr: expect.stringMatching(/^outkeep push: the push in the background at .* failed: cannot reach.*\n$/),
  });
});

test("a project can keep its records here, and cannot turn pushing on, or choose a team or a server", async () => {
  const box = binBox();
  const [server, other] = [await mockServer(box), await mockServer(box)];
  server.logIn();
  box.write("eager/.outkeeprc", JSON.stringify({ push: "lab", server: other.url }));
  box.write("shy/.outkeeprc", JSON.stringify({ push: false }));
  expect((await box.sh("cd eager; outkeep config push")).stdout).toMatch(/^push +false/);
  box.write("eager/.outkeeprc", JSON.stringify({ push: "lab" }));
  box.config({ push: true });
  await box.sh("cd shy; outkeep log echo shy");
  await runModule(box, `await (await import("outkeep")).logCommand("echo", ["eager"], { cwd: "eager" });`);
  await expect.poll(() => server.batches().length).toBe(1);
  await pushEnded(box);
  expect((await push(box)).stderr).toContain("1 record held back");
  expect(server.batches()).toMatchObject([{ team: null, commands: [{ record: { command: "echo eager" } }] }]);
  expect(other.connections()).toBe(0);
});

test("a project's records stay here after its folder has gone, until its own file says otherwise", async () => {
  const box = sandbox();
  const server = await mockServer(box);
  server.logIn();
  for (const name of ["moved", "removed", "entered", "freed"]) box.write(`${name}/.outkeeprc`, "push: false\n");
  await box.sh(`for name in moved removed freed; do (cd $name; outkeep log echo $name); done
    outkeep log -c 'cd entered && echo 1 >out'; mv moved archive; mkdir moved; rm -r removed freed/.outkeeprc`);
  expect((await push(box)).stderr).toContain("3 records held back");
  expect(server.sent().map(({ record }) => [record.command, record.heldBy])).toEqual([["echo freed", undefined]]);
});

test("a server that has lost the last record is told of, and --resend gives each its own team again", async () => {
  const box = sandbox();
  const server = await mockServer(box);
  server.logIn();
  writeRecord(box, idOf(1));
  await push(box);
  writeRecord(box, idOf(2));
  await push(box, "--team", "lab");
  server.routes[`GET /commands/${idOf(2)}-amy`] = () => refusal(404, "no such command");
  expect((await push(box)).stderr).toMatch(/lacks the last record sent earlier.*--resend/);
  server.requests.length = 0;
  expect(await push(box, "--resend")).toMatchObject({ code: 0, stderr: "" });
  expect(server.batches().map(({ team, commands }) => [team, idsIn(commands)])).toEqual([
    [null, [idOf(1)]],
    ["lab", [idOf(2)]],
  ]);
});

import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { markGap } from "../../packages/core/src/store/gaps";
import { history } from "../history/saved";
import { waitFor } from "../support/sandbox";
import { bodyOf, connect } from "./support";

test("only captures in or below the starting folder exist, until --all", async () => {
  const box = history();
  const [app, other] = [`${box.cwd}/app`, `${box.cwd}/app2`];
  box.write(`${other}/raw`, "data\n");
  mkdirSync(`${app}/sub`, { recursive: true });
  symlinkSync(app, `${box.cwd}/link`);
  symlinkSync(other, `${app}/out`);
  await box.sh("cd app2; outkeep log sed s/d/hidden/ raw > made; cd ../app; outkeep log sort ../app2/made > sorted");
  const inside = box.save("ls", "inside\n", { cwd: `${box.cwd}/link/sub`, ago: 0 });
  const outside = box.save("hidden", "hidden\n", { cwd: other, name: "hidden", ago: 0 });
  const { call, stderr } = await connect(box, { cwd: `${box.cwd}/link` });
  const newest = await call("read");
  expect(newest).toMatch(new RegExp(`^capture ${inside}.*NOT the user's last command`, "s"));
  const tree = await call("why", { file: "sorted" });
  expect(tree).toMatch(/\$ sort .*app2\/made {2}\(not compared\)/s);
  const answers = [newest, tree, await call("list"), await call("search", { pattern: "hidden" })];
  answers.push(await call("read", { ref: "@hiden" }));
  expect(answers.join("\n")).not.toMatch(new RegExp(`hidden|${outside}`));
  expect(await call("read", { ref: "2" })).toContain("end at 1");
  expect(await call("read", { ref: "@hidden" })).toBe(
    (await call("read", { ref: "@absent" })).replace("absent", "hidden"),
  );
  expect(await call("diff", { from: outside })).toMatch(/^error: no readable capture in or below/);
  expect(await call("search", { pattern: "h", cursor: `${outside}:1:0` })).toMatch(/^error: /);
  for (const file of ["../app2/made", "out/made", "../absent"])
    expect(await call("why", { file })).toContain("is not in or below");
  expect(stderr()).toBe("");

  const all = await connect(box, { cwd: app, args: ["--all"] });
  expect(bodyOf(await all.call("read"))).toBe("hidden\n");
  expect(await all.call("why", { file: "sorted" })).toContain("$ sed s/d/hidden/");
  markGap(box.store, { terminal: "new" }, "was skipped: hidden");
  expect(await all.call("read")).toContain("it may not be the user's last command");
  markGap(box.store, { terminal: "here", name: "hidden" }, "was skipped: hidden");
  expect(await call("read")).toBe(
    `error: the output of the user's last command was not saved; an older capture is ${inside}`,
  );
  expect(await all.call("read", { ref: "@hidden" })).toContain("was not saved");
});

test("the newest capture is the one that ended last, or that --ttl gave again", async () => {
  const box = history();
  const slow = box.begin("slow");
  await box.sh("catch --ttl 1h echo cached </dev/null");
  slow.write("stdout", Buffer.from("slow\n"));
  slow.finish({ exitCode: 0 });
  const { call } = await connect(box);
  expect(bodyOf(await call("read"))).toBe("slow\n");
  await box.sh("catch --ttl 1h echo cached </dev/null", { env: { OUTKEEP_TERMINAL: "there" } });
  expect(await call("read")).toMatch(/--ttl gave this output again.*\ncached\n/s);
});

test("it changes nothing, and yet sees the inbox and what a killed recorder left", async () => {
  const box = history();
  await box.sh("echo a > raw; outkeep log sort raw > sorted; echo first | catch; touch sorted");
  rmSync(`${box.store}/provenance/index`, { recursive: true });
  const killed = box.start(["catch", "--name", "job", "sh", "-c", `echo begun; ${waitFor("never")}`]);
  await expect
    .poll(async () => (await box.sh("cat ~/.local/state/outkeep/captures/*/*/*/stdout")).stdout)
    .toContain("begun");
  const env = { OUTKEEP_TERMINAL: "there" };
  await box.sh("echo hi | catch", { env });
  process.kill(-killed.pid, "SIGKILL");
  await killed.done;
  const listing = `cd ${box.store}; find . -printf '%p %y %m %s %T@ %C@ %l\\n' | sort; find . -type f -exec cksum {} + | sort`;
  const before = (await box.sh(listing)).stdout;
  expect(before).toMatch(/inbox\/there.*\.out/);

  const { client, call } = await connect(box);
  const [, id] = /^capture (\w+).*\nhi\n/s.exec(await call("read"));
  expect(await call("read", { ref: "@job" })).toMatch(/interrupted.*begun/s);
  expect(await call("list")).toContain(`\n0  ${id}`);
  expect(await call("search", { pattern: "hi" })).toContain("1: hi");
  expect(await call("diff", { from: "@job" })).toContain("-begun\n+hi\n");
  expect(await call("why", { file: "sorted" })).toContain("$ sort raw > sorted");
  expect((await box.sh(listing)).stdout).toBe(before);
  expect((await box.record("0", { env })).id).toBe(id);
  expect(bodyOf(await call("read", { ref: id }))).toBe("hi\n");
  await client.close();
});

test("stdout is protocol alone, it ends with its input, and no other command loads the SDK", async () => {
  const box = history();
  box.write(
    "spy.cjs",
    `process.on("exit", () => fs.appendFileSync("${box.cwd}/loaded", Object.keys(require.cache).join()));\nconst fs = require("node:fs");`,
  );
  const env = { NODE_OPTIONS: `--require ${box.cwd}/spy.cjs` };
  await box.sh("outkeep --help; outkeep mcp --help; catch true; outkeep list", { env });
  expect(box.read("loaded")).toMatch(/outkeep\.cjs/);
  expect(box.read("loaded")).not.toContain("lazy/mcp.cjs");
  const params = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } };
  const requests = [
    { id: 1, method: "initialize", params },
    { method: "notifications/initialized" },
    { id: 2, method: "tools/call", params: { name: "list" } },
  ];
  const input = `not json\n${requests.map((request) => `${JSON.stringify({ jsonrpc: "2.0", ...request })}\n`).join("")}`;
  const { code, stdout, stderr } = await box.run(["outkeep", "mcp"], { input, env, cwd: box.home });
  expect(code).toBe(0);
  expect(
    stdout
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line).id),
  ).toEqual([1, 2]);
  for (const text of [stdout, stderr]) expect(text).toContain("every project below it");
  expect(box.read("loaded")).toContain("lazy/mcp.cjs");
});

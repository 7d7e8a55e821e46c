import { cpSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { DIST } from "../support/sandbox";
import { history, TTY } from "./saved";

/** Enough captures for a search to start its second thread. Each 97th matches, in one of the ways that one can. */
function largeStore() {
  const box = history();
  const ways = [
    () => box.save("echo needle", ""),
    () => box.save("make", "a needle\n"),
    () => box.save("make", "", { stderr: "needle" }),
    () => box.save("make", "wait\rnee\x1b[1mdle\r\n", TTY),
  ];
  const damaged = box.save("damaged", "");
  box.write(`${box.folderOf(damaged)}/record.json`, "{");
  const matching: string[] = [];
  for (let at = 0; at < 700; at++) {
    if (at % 97 === 0) matching.unshift(ways[matching.length % ways.length]());
    else box.save("make", "hay\n");
  }
  return { box, damaged, matching };
}

// On a single core there is no second thread to wait for.
test.runIf(availableParallelism() > 1)("a search that its second thread has met misses nothing", async () => {
  const { box, damaged, matching } = largeStore();
  const held = box.save("make", "needle\n".repeat(100_000), { ago: 0 });
  for (let at = 0; at < 250; at++) box.save("make", "hay\n", { ago: 0 });
  // The full pipe holds the search, until the trace shows that a thread has ended.
  const result = await box.sh(`
    mkfifo found
    strace -f -qq -e trace=openat,exit -o trace outkeep search needle > found &
    { read -r; until grep -q ' exit(' trace; do sleep 0.02; done; cut -d: -f1 | uniq; } < found`);
  expect(result.stdout.trimEnd().split("\n")).toEqual([held, ...matching]);
  expect(result.stderr).toMatch(new RegExp(`^outkeep search: passed over ${damaged}.*\n$`));
  const opens = box.read("trace").match(/^\d+(?= .*\/record\.json)/gm);
  expect(opens.filter((thread) => thread === opens[0]).length).toBeLessThan(300);
});

test("a search whose second thread cannot start finds the same", async () => {
  const { box, matching } = largeStore();
  cpSync(DIST, `${box.root}/dist`, { recursive: true });
  rmSync(`${box.root}/dist/lazy/search-thread.cjs`);
  const result = await box.run(["node", `${box.root}/dist/outkeep.cjs`, "search", "-lE", "ne+dle"]);
  expect(result).toMatchObject({ code: 0, stdout: `${matching.join("\n")}\n` });
});

test("the library searches it too, and a program that stops early still ends", async () => {
  const { box, matching } = largeStore();
  const program = `import { openStore } from "${DIST}/index.js";
    const store = await openStore();
    for await (const { capture } of store.search(/needle/)) console.log(capture.id);
    const hits = store.search("needle");
    for (let count = 0; count < 4; count++) await hits.next();`;
  const result = await box.run(["node", box.write("program.mjs", program)]);
  expect(result).toMatchObject({ code: 0, stdout: `${matching.join("\n")}\n`, stderr: "" });
});

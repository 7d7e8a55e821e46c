import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { ROOT } from "../support/sandbox";

const PAGE = readFileSync(join(ROOT, "docs/library.md"), "utf8");
const EXAMPLES = Array.from(PAGE.matchAll(/^```js\n(.*?)^```/gms), (match) => match[1]);
const PRINTS = [
  /^(v[\d.]+\n)0 \1\n$/,
  /^SIGTERM\n$/,
  /^2 ls: .*no-such-file.*\n$/,
  /^a\nb\n\{ stdout: 4, stderr: 0 \}\n$/,
  /^one\n\n\w+ echo two\n\w+ echo one\n\w+ command echo two\n\w+ stdout two\n.*\n-one\n\+two\n/s,
];

test.each(EXAMPLES.map((_, at) => at))("example %i of the library's page runs", async (at) => {
  const box = binBox();
  mkdirSync(join(box.cwd, "node_modules"));
  symlinkSync(ROOT, join(box.cwd, "node_modules/outkeep"));
  const result = await box.run(["node", box.write("example.mjs", EXAMPLES[at])]);
  expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(PRINTS[at]), stderr: "" });
});

import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { linkPackages } from "./module";

// The esbuild that builds this package.
const { build } = createRequire(createRequire(import.meta.url).resolve("tsup"))("esbuild");

const LOAD = { import: 'import { capture } from "outkeep";', require: 'const { capture } = require("outkeep");' };
const USE = `(async () => {
  for await (const line of capture("echo", ["hi"], { quiet: true }).lines()) console.log(line);
  await capture("true", { tty: true }).catch((error) => console.log(error.code, error.message));
})();`;

async function runBundled(load, format) {
  const box = binBox();
  linkPackages(box);
  const outfile = join(box.cwd, format === "esm" ? "out.mjs" : "out.cjs");
  const entryPoints = [box.write("program.js", `${LOAD[load]}\n${USE}`)];
  await build({ entryPoints, outfile, format, bundle: true, platform: "node", logLevel: "silent" });
  return box.run(["node", outfile]);
}

test.each([
  ["import", "esm"],
  ["import", "cjs"],
  ["require", "cjs"],
])("with %s, bundled as %s, it captures, and what needs its files says to mark it external", async (load, format) => {
  expect(await runBundled(load, format)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^hi\nUNAVAILABLE .*mark "outkeep" as external.*\n$/),
    stderr: "",
  });
});

test("with require, bundled as esm, it says to mark it external", async () => {
  expect(await runBundled("require", "esm")).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Error: .*mark "outkeep" as external$/m),
  });
});

// Builds packages/server into its own dist. Core is bundled in, and the manifest's dependencies stay outside.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "tsup";
import { directImports } from "./direct-imports.mjs";
import { noticesPlugin, writeNotices } from "./notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const server = "packages/server";
const { dependencies } = JSON.parse(readFileSync(`${server}/package.json`, "utf8"));

rmSync(`${server}/dist`, { recursive: true, force: true });
await build({
  entry: [`${server}/src/outkeep-server.ts`],
  outDir: `${server}/dist`,
  config: false,
  silent: true,
  target: "node20",
  tsconfig: "tsconfig.json",
  format: ["esm"],
  // A command such as add-user then loads neither Fastify nor the other database's driver.
  splitting: true,
  removeNodeProtocol: false,
  external: [...Object.keys(dependencies), /^@lydell\//, "typescript", "import-fresh"],
  esbuildPlugins: [noticesPlugin, directImports],
  esbuildOptions(settings) {
    settings.conditions = ["outkeep-source"];
    // Core loads Node's own modules with `require`, when it first needs them.
    settings.banner = { js: 'import{createRequire as __req}from"node:module";const require=__req(import.meta.url);' };
  },
});
// The functions that a downloaded script calls.
cpSync("packages/hooks/shell/remake.sh", `${server}/dist/shell/remake.sh`);
await import("./build-page.mjs");
writeNotices(`${server}/dist/THIRD-PARTY-LICENSES.txt`);

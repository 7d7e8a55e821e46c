// Builds the server's page into packages/server/dist/web.
import { cpSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { directImports } from "./direct-imports.mjs";
import { noticesPlugin } from "./notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const [web, out] = ["packages/server/web", "packages/server/dist/web"];

// Files of core that the page uses have other exports too, which need Node. Their imports go when they do.
const unusedBuiltins = {
  name: "unused-builtins",
  setup: (build) => build.onResolve({ filter: /^node:/ }, () => ({ external: true, sideEffects: false })),
};

rmSync(out, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["main.tsx", "styles/page.css", "lookup/hash.worker.ts", "graph/draw.worker.ts"].map(
    (entry) => `${web}/${entry}`,
  ),
  entryNames: "[name]",
  outdir: `${out}/assets`,
  bundle: true,
  minify: true,
  metafile: true,
  target: "es2022",
  conditions: ["outkeep-source"],
  external: ["/assets/*"],
  plugins: [noticesPlugin, directImports, unusedBuiltins],
  logLevel: "error",
});
for (const [file, { imports }] of Object.entries(metafile.outputs)) {
  const needed = imports.find(({ path }) => path.startsWith("node:"));
  if (needed) throw new Error(`${file} needs ${needed.path}, which a browser does not have`);
}
cpSync(`${web}/index.html`, `${out}/index.html`);
cpSync(`${web}/icon.svg`, `${out}/assets/icon.svg`);

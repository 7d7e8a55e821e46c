// Builds the three packages, then joins core and cli into the root package's dist.
// --no-types leaves out the type declarations and the man pages, which take most of the time.
import { createHash } from "node:crypto";
import { chmodSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "tsup";
import { directImports } from "./direct-imports.mjs";
import { writeManPages } from "./man.mjs";
import { noticesPlugin, writeNotices } from "./notices.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const withTypes = !process.argv.includes("--no-types");
// tsc checks the types, so the build only writes them out.
const dts = withTypes && { compilerOptions: { noCheck: true } };

const entries = (folder) =>
  Object.fromEntries(
    (existsSync(folder) ? readdirSync(folder) : []).map((file) => [basename(file, ".ts"), `${folder}/${file}`]),
  );

/** Each `NAME/lazy.ts` is the bundle NAME, and `NAME/lazy-thread.ts` is NAME-thread. */
const lazyEntries = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true }).flatMap((file) => {
      const [, name, suffix] = /([^/]+)\/lazy(.*)\.ts$/.exec(file) ?? [];
      return name === undefined ? [] : [[name + suffix, `${folder}/${file}`]];
    }),
  );

// A dependency's `import "node:…"` would move to the top of an ES module bundle and run at our import. That of
// node:process opens stdin, stdout and stderr. As a `require`, it runs when the dependency is first used.
const lazyBuiltins = {
  name: "lazy-builtins",
  setup(build) {
    if (build.initialOptions.format !== "esm") return;
    build.onResolve({ filter: /^node:/ }, ({ path, importer }) =>
      importer.includes("node_modules/.pnpm/") ? { path, namespace: "builtin" } : undefined,
    );
    build.onLoad({ filter: /^node:/, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
};

const BANNERS = {
  // CommonJS dependencies inside an ES module need `require` for Node's own modules. A user's bundler that turns the
  // library into CommonJS leaves `import.meta` empty.
  esm: 'import{createRequire as __req}from"node:module";const require=__req(import.meta.url??process.execPath);',
  // One that turns CommonJS into an ES module leaves a `require` that only throws.
  cjs: `"use strict";try{require("node:fs")}catch{throw new Error('to bundle as an ES module, import "outkeep" or mark "outkeep" as external')}`,
};

function bundle(entry, outDir, options = {}) {
  if (Object.keys(entry).length === 0) return undefined;
  return build({
    entry,
    outDir,
    config: false,
    silent: true,
    target: "node20",
    tsconfig: "tsconfig.json",
    format: ["cjs"],
    splitting: false,
    removeNodeProtocol: false,
    // The last two are what cosmiconfig would run config files with.
    external: [/^@lydell\//, "typescript", "import-fresh"],
    esbuildPlugins: [noticesPlugin, lazyBuiltins, directImports],
    esbuildOptions(settings, { format }) {
      // For an uncaught error Node prints the line that threw, so the library keeps its lines short.
      settings.minifyWhitespace = !("index" in entry);
      settings.minifySyntax = true;
      settings.conditions = ["outkeep-source"];
      settings.alias = { "@modelcontextprotocol/server/_shims": `./${cli}/src/mcp/sdk-shims.ts` };
      // Code from cached bytecode cannot call import().
      settings.supported = { ...settings.supported, "dynamic-import": format === "esm" };
      if (format === "cjs") settings.define = { ...settings.define, "import.meta.dirname": "__dirname" };
      if (format === "esm" || "index" in entry) settings.banner = { js: BANNERS[format] };
    },
    ...options,
  });
}

const [core, cli, hooks] = ["core", "cli", "hooks"].map((name) => `packages/${name}`);
for (const folder of [core, cli, hooks, "."]) rmSync(`${folder}/dist`, { recursive: true, force: true });

await Promise.all([
  bundle({ index: `${core}/src/index.ts` }, `${core}/dist`, { format: ["esm"], dts }),
  bundle({ index: `${core}/src/index.ts` }, `${core}/dist`),
  bundle({ pruner: `${core}/src/store/pruner.ts` }, `${core}/dist`),
  bundle({ refresher: `${core}/src/exec/reuse/refresher.ts` }, `${core}/dist`),
  bundle(lazyEntries(`${core}/src`), `${core}/dist/lazy`, { minify: true }),
  bundle({ index: `${hooks}/src/index.ts` }, `${hooks}/dist`, { format: ["esm"], dts }),
  // One CommonJS file a bin: an ES module entry, and each further file, would add to every start.
  bundle(entries(`${cli}/src/bin`), `${cli}/dist`),
  bundle(lazyEntries(`${cli}/src`), `${cli}/dist/lazy`, { minify: true }),
]);

// tsup declares a class that is exported as a type alone as a value too, which a program could then not import.
if (withTypes) {
  const values = await import(pathToFileURL(`${core}/dist/index.js`));
  const asType = (name) => (name.startsWith("type ") || name in values ? name : `type ${name}`);
  const mend = (list) => list.split(", ").map(asType).join(", ");
  const types = readFileSync(`${core}/dist/index.d.ts`, "utf8").replace(/(?<=^export \{ ).*(?= \};$)/m, mend);
  for (const ending of ["ts", "cts"]) writeFileSync(`${core}/dist/index.d.${ending}`, types);
}

// Each program's bundle moves to code/, as the text of a function, and a copy of cached-start.cjs takes its place.
const cachedStart = readFileSync("scripts/cached-start.cjs", "utf8");
mkdirSync(`${cli}/dist/code`);
for (const name of Object.keys(entries(`${cli}/src/bin`))) {
  const file = `${cli}/dist/${name}.cjs`;
  const body = readFileSync(file, "utf8").replace(/^#!.*/, "");
  const code = `(function(exports,require,module,__filename,__dirname){${body}\n})`;
  writeFileSync(`${cli}/dist/code/${name}.cjs`, code);
  const hash = createHash("sha256").update(code).digest("hex").slice(0, 16);
  writeFileSync(file, cachedStart.replace("@NAME@", name).replace("@HASH@", hash));
  chmodSync(file, 0o755);
}
for (const name of ["lazy", "pruner.cjs", "refresher.cjs"])
  cpSync(`${core}/dist/${name}`, `${cli}/dist/${name}`, { recursive: true });
if (withTypes) {
  await bundle({ usages: `${cli}/src/outkeep/usages.ts` }, ".cache", { esbuildPlugins: [] });
  await writeManPages(resolve(".cache/usages.cjs"), `${cli}/dist/man`);
}
cpSync(`${hooks}/shell`, `${cli}/dist/shell`, { recursive: true });
// Each bin is a copy of one sh script, with its name filled in: a link or a shim may give it any $0.
const binScript = readFileSync(`${hooks}/shell/front/bin.sh`, "utf8");
for (const file of ["front/bin.sh", "README.md"]) rmSync(`${cli}/dist/shell/${file}`);
mkdirSync(`${cli}/dist/bin`);
for (const [name, file] of Object.entries(JSON.parse(readFileSync(`${cli}/package.json`, "utf8")).bin)) {
  writeFileSync(`${cli}/${file}`, binScript.replace("@NAME@", name), { mode: 0o755 });
}
for (const folder of [core, cli]) {
  writeNotices(`${folder}/dist/THIRD-PARTY-LICENSES.txt`);
  cpSync(`${folder}/dist`, "dist", { recursive: true });
}

// The server is a package of its own, and no part of it goes into the root package.
await import("./build-server.mjs");

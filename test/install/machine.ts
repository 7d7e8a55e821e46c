import { execFileSync } from "node:child_process";
import { cpSync, existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { BINS, ROOT, sandbox } from "../support/sandbox";

export const SLOW = { timeout: 900_000 };

/** A repository of the working tree's files, and a machine that has npm but no usable pnpm, and none of our bins. */
export async function freshMachine() {
  const box = sandbox();
  for (const name of BINS) rmSync(join(box.bin, name));
  box.write(join(box.bin, "pnpm"), "#!/bin/sh\nexit 127\n");
  const clone = join(box.root, "clone");
  const listed = execFileSync("git", ["ls-files", "-zco", "--exclude-standard"], { cwd: ROOT, encoding: "utf8" });
  for (const file of listed.split("\0").filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(clone, file), { verbatimSymlinks: true });
  }
  // npm keeps the real HOME and variables, for its cache and registry. Those that `npm test` adds are left out.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_.*prefix|VITEST|NODE_ENV)/.test(name),
  );
  const prefix = join(box.root, "global");
  const PATH = `${prefix}/bin:${box.bin}:${dirname(process.execPath)}:${box.env.PATH}`;
  box.env.PATH = PATH;
  const env = { ...Object.fromEntries(own), PATH, npm_config_prefix: prefix };
  async function install(line, cwd = box.cwd) {
    const result = await box.sh(line, { cwd, env });
    expect(result.code, result.stdout + result.stderr).toBe(0);
    return result.stdout;
  }
  await install(
    "git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm test",
    clone,
  );
  return { box, clone, prefix, env, install };
}

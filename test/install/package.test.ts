import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BINS, ROOT } from "../support/sandbox";
import { freshMachine, SLOW } from "./machine";

const MAIN_JOB = `set -e
eval "$(outkeep init bash)"
seq 20 | catch | tail -1
res | grep 7
grab -q echo grabbed; echo "$grab"
t 1 seq 3 | t 2 grep 2; wc -l <$T1
command catch sh -c 'exit 3' || echo $?`;
const MAIN_JOB_PRINTS = "20\n7\n17\ngrabbed\n2\n3\n3\n";

test(
  "npm pack gives a tarball that installs with no scripts, with man pages, and every package is sound",
  SLOW,
  async () => {
    const { box, clone, prefix, install } = await freshMachine();
    await install('npm install -g --ignore-scripts "./$(npm pack --silent)"', clone);
    // pnpm writes shims where npm makes links.
    const project = join(box.root, "a project");
    box.write(join(project, "package.json"), "{}");
    await install(`sh ${ROOT}/scripts/pnpm.sh --dir '${project}' add --no-optional ${clone}/outkeep-*.tgz`, project);
    const shimmed = await box.sh(`PATH='${project}/node_modules/.bin':$PATH\n${MAIN_JOB}`);
    expect(shimmed).toMatchObject({ code: 0, stdout: MAIN_JOB_PRINTS, stderr: "" });
    for (const folder of [".", "packages/core", "packages/cli", "packages/hooks", "packages/server"]) {
      await install(`npm_config_ignore_scripts=true node_modules/.bin/publint --strict --pack npm ${folder}`, clone);
      if (folder !== ".")
        expect(readdirSync(join(clone, folder))).toEqual(expect.arrayContaining(["LICENSE", "README.md"]));
    }
    rmSync(clone, { recursive: true });
    expect(await box.sh(MAIN_JOB)).toMatchObject({ code: 0, stdout: MAIN_JOB_PRINTS, stderr: "" });

    for (const bin of BINS) {
      const page = await box.sh(`MANWIDTH=160 man --warnings -M ${prefix}/share/man ${bin}`);
      expect(page).toMatchObject({ code: 0, stderr: "" });
      const { stdout: help } = await box.run([bin, "--help"]);
      for (const option of help.match(/--[a-z-]+/g)) expect(page.stdout).toContain(option);
    }
  },
);

test("the README's first command installs it and runs the main job", SLOW, async () => {
  const { box, clone, install } = await freshMachine();
  const [, line] = /^```sh\n(.*)/m.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  expect(await install(`export OUTKEEP_DIR=${box.store}\n${line}`, clone)).toMatch(/\nbin\n.*\nbin\nsbin\n$/s);
  rmSync(clone, { recursive: true });
  expect(await box.sh(MAIN_JOB)).toMatchObject({ code: 0, stdout: MAIN_JOB_PRINTS, stderr: "" });
});

test("npm install -g --install-links from git", SLOW, async () => {
  const { box, clone, install } = await freshMachine();
  await install(`npm install -g --install-links git+file://${clone}`);
  rmSync(clone, { recursive: true });
  expect(await box.sh(MAIN_JOB)).toMatchObject({ code: 0, stdout: MAIN_JOB_PRINTS, stderr: "" });
});

test("npm install from git gives a project the bins, the library and its types", SLOW, async () => {
  const { box, clone, install } = await freshMachine();
  box.write("package.json", "{}");
  await install(`npm install git+file://${clone}`);
  rmSync(clone, { recursive: true });
  const job = await box.sh(`PATH=$PWD/node_modules/.bin:$PATH\n${MAIN_JOB}`);
  expect(job).toMatchObject({ code: 0, stdout: MAIN_JOB_PRINTS, stderr: "" });

  const byNpx = await box.sh("npx --no -- catch echo npx; npx --no -- res");
  expect(byNpx).toMatchObject({ code: 0, stdout: "npx\nnpx\n" });

  const program = `import { capture, type CaptureRecord, openStore } from "outkeep";
    async function main(): Promise<void> {
      const code: number | null = (await capture("echo", ["hi"], { name: "x" })).exitCode;
      const record: CaptureRecord = (await (await openStore()).get("@x")).record;
      console.log(code, record.command);
      // @ts-expect-error: the types are real, and not \`any\`.
      await capture("true", { quiet: "yes" }).catch((error) => console.log(error.code));
    }
    main();`;
  const sources = ["esm.mts", "cjs.cts"].map((name) => box.write(name, program));
  const types = `--typeRoots ${ROOT}/node_modules/@types --types node`;
  const compiled = await box.sh(`${ROOT}/node_modules/.bin/tsc --strict --module node16 ${types} ${sources.join(" ")}`);
  expect(compiled).toMatchObject({ code: 0, stdout: "" });
  const stdout = "hi\n0 echo hi\nBAD_INPUT\n".repeat(2);
  expect(await box.sh("node esm.mjs; node cjs.cjs")).toMatchObject({ stdout, stderr: "" });
});

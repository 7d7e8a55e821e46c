import { chmodSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { IS_ROOT } from "../support/limits";
import { DIST, sandbox } from "../support/sandbox";

function cacheBox() {
  const box = sandbox();
  delete box.env.OUTKEEP_CACHE_DIR;
  const list = async (env) => expect(await box.run(["outkeep", "list"], { env })).toMatchObject({ code: 0 });
  return { box, list, folder: `${box.home}/.cache/outkeep` };
}

test("bytecode is made on the first run, kept private, and made again when damaged or open to others", async () => {
  const { list, folder } = cacheBox();
  expect(readdirSync(`${DIST}/code`).filter((name) => !name.endsWith(".cjs"))).toEqual([]);
  await list();
  const [file] = readdirSync(folder).map((name) => `${folder}/${name}`);
  expect([folder, file].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
  const isRemade = async () => {
    const { ino } = statSync(file);
    await list();
    return statSync(file).ino !== ino;
  };
  expect(await isRemade()).toBe(false);
  const whole = readFileSync(file);
  for (const damaged of [whole.subarray(0, 5000), Buffer.from(whole).fill(7, 2000, 9000), Buffer.alloc(whole.length)]) {
    writeFileSync(file, damaged);
    expect(await isRemade()).toBe(true);
  }
  chmodSync(file, 0o666);
  expect(await isRemade()).toBe(true);
});

test("a cache that cannot be made changes nothing, and another user's HOME gets none", async () => {
  const { box, list, folder } = cacheBox();
  await list({ XDG_CACHE_HOME: box.write("file", "") });
  await list({ HOME: undefined, OUTKEEP_DIR: box.store });
  // Only root can give a folder away. For anyone else, / is another user's.
  if (IS_ROOT) await box.run(["chown", "65534", box.home]);
  await list({ HOME: IS_ROOT ? box.home : "/", OUTKEEP_DIR: `${box.root}/store` });
  expect([folder, "/.cache/outkeep"].filter(existsSync)).toEqual([]);
});

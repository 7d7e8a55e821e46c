import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, sandbox } from "../support/sandbox";

const DOCS = readdirSync(join(ROOT, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const read = (page) => readFileSync(join(ROOT, page), "utf8");
const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(["README.md", ...DOCS])("every link in %s leads somewhere", (page) => {
  const broken = Array.from(read(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)).filter(([, file, anchor]) => {
    const target = file === "" ? page : join(dirname(page), file);
    return !existsSync(join(ROOT, target)) || (anchor !== "" && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(DOCS.filter((page) => !read("README.md").includes(`](${page})`))).toEqual([]);
});

test("the config's page has every setting", async () => {
  const { stdout } = await sandbox().run(["outkeep", "config"]);
  expect(stdout.match(/^\w+/gm).filter((name) => !read("docs/config.md").includes(`\`${name}\``))).toEqual([]);
});

test.each(["catch", "res", "grab", "t"])("the commands' page has every option of %s", async (bin) => {
  const { stdout } = await sandbox().run([bin, "--help"]);
  for (const option of stdout.match(/--[a-z-]+/g)) expect(read("docs/commands.md")).toContain(`\`${option}`);
});

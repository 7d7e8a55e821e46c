import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { binBox, RUNNERS, runnerBox } from "../support/runners";

const JSON_TEXT = '{\n  "maxSize": "1K"\n}\n';
const YAML_TEXT = "# Größe\nmaxSize: 1K\n";
const utf16 = (text) => Buffer.from(text, "utf16le");
const FORMS = {
  "as it is": (text) => text,
  "with a BOM": (text) => `\ufeff${text}`,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "in UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "in UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "in UTF-16 with no BOM": utf16,
  "with no-break spaces": (text) => text.replace(/^ +|(?<=maxSize:) /gm, "\u00a0"),
  "with 1 kb for 1K": (text) => text.replace("1K", "1 kb"),
};

const userFile = (box, name, content) => box.write(join(box.home, ".config/outkeep", name), content);

async function savedSize(box, line = "catch", options = {}) {
  const { stdout } = await box.sh(`head -c 5000 /dev/zero | ${line} -q; res | wc -c`, options);
  return Number(stdout);
}

describe.each([
  ["config.json", JSON_TEXT],
  ["config.yaml", YAML_TEXT],
])("%s", (name, text) => {
  test.each(Object.keys(FORMS))("is read %s", async (form) => {
    const box = binBox();
    userFile(box, name, FORMS[form](text));
    expect(await savedSize(box)).toBe(1024);
  });
});

test("OUTKEEP_CONFIG comes before XDG_CONFIG_HOME, and an option before both", async () => {
  const box = binBox();
  box.write("xdg/outkeep/config.yml", "maxSize: 100");
  const XDG_CONFIG_HOME = join(box.cwd, "xdg");
  const env = { XDG_CONFIG_HOME, OUTKEEP_CONFIG: box.write("mine", "maxSize: 200") };
  expect(await savedSize(box, "catch", { env: { XDG_CONFIG_HOME } })).toBe(100);
  expect(await savedSize(box, "catch", { env })).toBe(200);
  expect(await savedSize(box, "catch --max-size 300", { env })).toBe(300);
});

const aliases = Array.from({ length: 12 }, (_, n) => `&a${n + 1} [${`*a${n},`.repeat(9)}]`).join(", ");

test.each([
  ["config.json", '{"maxsize": "1K"}', "maxsize: no such setting (did you mean maxSize?)"],
  ["config.json", '{"maxSize": "lots"}', 'maxSize: "lots" is not a size'],
  ["config.json", '{"maxAge": 30}', "maxAge: 30 is not a duration"],
  ["config.json", '{"maxCaptures": -1}', "maxCaptures: -1 is not a whole number"],
  ["config.json", '{"__proto__": {"record": false}}', "__proto__: no such setting"],
  ["config.json", '{"maxSize": ', "JSON"],
  ["config.json", '{"maxSize": "1K", /* a\n*/ ,}', "Expected double-quoted property name (line 2)"],
  ["config.json", "[1]", "it must hold keys and values"],
  ["config.yaml", "a: b: c", "bad indentation of a mapping entry (1:5)"],
  ["config.yaml", "$import: /etc/passwd", "$import: no such setting"],
  ["config.yaml", `maxSize: [&a0 x, ${aliases}]`, "maxSize: a list is not a size"],
  ["config.yaml", Buffer.from("# Größe\n", "latin1"), "it is neither UTF-8 nor UTF-16"],
])("a fault in %s is named with its file, and the command is saved: %#", async (name, content, cause) => {
  const box = binBox();
  const file = userFile(box, name, content);
  const result = await box.sh("catch sh -c 'echo hi; exit 3'; echo $?; res");
  expect(result).toMatchObject({ stdout: "hi\n3\nhi\n", stderr: expect.stringMatching(/^.{1,400}\n$/) });
  expect(result.stderr).toContain(`catch: ${file}: `);
  expect(result.stderr).toContain(cause);
});

test("JSON may have comments and trailing commas, in a project's file too", async () => {
  const box = binBox();
  const commented = (size) =>
    `// mine\n{ /* a, } */ "maxSize": ${size}, // why\r\n "scanIgnore": ["a//b", "/*c*/,]",],\n}`;
  userFile(box, "config.json", commented('"1K"'));
  expect(await savedSize(box)).toBe(1024);
  expect((await box.sh("outkeep config scanIgnore --json")).stdout).toMatch(/"a\/\/b",\s*"\/\*c\*\/,]"/);
  box.write(".outkeeprc", commented(100));
  expect(await savedSize(box)).toBe(100);
});

test("an empty config is fine, and a FIFO in its place does not hang", async () => {
  const box = binBox();
  userFile(box, "config.json", "");
  const result = await box.sh("catch echo a; mkfifo .outkeeprc; catch echo b");
  expect(result).toMatchObject({
    stdout: "a\nb\n",
    stderr: expect.stringMatching(/^catch: .*outkeeprc: it is not a plain file.*\n$/),
  });
});

describe("a project's .outkeeprc", () => {
  test("lowers the size limit, from a parent folder too, whatever the option says", async () => {
    const box = binBox();
    box.write("../.outkeeprc", "maxSize: 100");
    expect(await savedSize(box, "catch --max-size 1M")).toBe(100);
  });

  test("cannot raise it, or turn recording back on", async () => {
    const box = binBox();
    box.write(".outkeeprc", '{"maxSize": "1M", "record": true}');
    box.config({ maxSize: 100 });
    expect(await savedSize(box)).toBe(100);
    box.config({ record: false });
    expect(await box.sh("catch echo hi")).toMatchObject({
      stdout: "hi\n",
      stderr: expect.stringMatching(/sets record to false\n$/),
    });
  });

  test("cannot set anything else", async () => {
    const box = binBox();
    box.write(".outkeeprc", "maxCaptures: 1");
    expect((await box.sh("catch true")).stderr).toMatch(/maxCaptures: a project may only narrow what is recorded/);
  });
});

test.each(RUNNERS)("$name never runs a config script", async (runner) => {
  const box = runnerBox(runner);
  const mark = join(box.root, "executed");
  const names = [".config/config", "outkeep.config", ".outkeeprc", ".config/outkeeprc", "cosmiconfig.config"];
  for (const name of names.flatMap((each) => [each, `../${each}`])) {
    for (const ending of ["js", "cjs"]) box.write(`${name}.${ending}`, `require("fs").writeFileSync("${mark}", "")`);
  }
  // YAML, so that the config library is loaded.
  userFile(box, "config.yaml", "maxSize: 1M");
  expect(await box.sh(`${runner.call} echo hi`)).toMatchObject({ code: 0, stdout: "hi\n", stderr: "" });
  await box.sh(`${runner.call} true`, { env: { OUTKEEP_CONFIG: "outkeep.config.js" } });
  expect(existsSync(mark)).toBe(false);
});

test("a config that another hides is named", async () => {
  const box = binBox();
  const [json, yaml] = ["json", "yaml"].map((ending) =>
    box.write(`${box.home}/.config/outkeep/config.${ending}`, "{}"),
  );
  expect(await box.run(["outkeep", "config", "mask"])).toMatchObject({
    code: 1,
    stderr: `outkeep config: ${yaml}: it is not read, since ${json} is; keep one of them\n`,
  });
});

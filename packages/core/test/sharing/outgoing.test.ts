import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { parseAddress } from "../../src/sharing/address";
import { cutToEnds } from "../../src/sharing/cut";
import { maskRecord, maskWith } from "../../src/sharing/mask-record";
import { maskedText } from "../../src/sharing/masked-text";
import { whyWithheld } from "../../src/sharing/withheld";
import { quoteCommand } from "../../src/shell-syntax";
import { Capture } from "../../src/store";

const SECRET = `ghp_${"a1B2".repeat(9)}`;
const KEY_LINE = `${"MIIEvQ9z".repeat(8)}\n`;

function captureOf(stdout, more = {}) {
  const dir = mkdtempSync(join(tmpdir(), "outkeep-unit-"));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const sizes = { stdout: Buffer.byteLength(stdout), stderr: 0 };
  const capture = new Capture(dir, { id: "10000000aa", state: "complete", sizes, ...more });
  mkdirSync(capture.dir, { recursive: true });
  writeFileSync(`${capture.dir}/stdout`, stdout);
  return capture;
}

const recordOf = (argv, more) => ({ argv, command: quoteCommand(argv), files: [], redirects: [], notes: [], ...more });

test.each([
  [["curl", "-H", `Authorization: token ${SECRET}`], []],
  [["env", "DB_PASSWORD=hunter2 hunter2", "make"], []],
  [["tool", "--pin", "hunter2"], ["--pin \\w+"]],
  [["tool", "it's hunter2"], ["it's \\w+"]],
  [["tool", "hunter2"], ["^hunter2$"]],
])("no secret is left in the words %j", (argv, patterns) => {
  const masked = maskRecord(recordOf(argv), maskWith(patterns));
  expect(JSON.stringify(masked)).not.toMatch(/hunter2|a1B2/);
  expect([masked.argv[0], masked.command]).toEqual([argv[0], quoteCommand(masked.argv)]);
});

test("a wide pattern leaves checksums and ids whole, and paths absolute", () => {
  const files = [{ path: "/123/a", sha256: "123", before: { sha256: "123" }, change: "used" }];
  const record = recordOf(["a"], { id: "123", cwd: "/123", files, notes: ["123"], variables: { N: "123", M: "x" } });
  expect(maskRecord(record, maskWith(["/?\\d+"]))).toMatchObject({
    ...{ id: "123", cwd: "/[masked]", notes: ["[masked]"], variables: { M: "x" }, withheld: ["N"] },
    files: [{ path: "/[masked]/a", sha256: "123", before: { sha256: "123" } }],
  });
});

test("an excerpt's cut, and the size limit's, leave no half of a secret", () => {
  const head = `${"x\n".repeat(2038)}${SECRET.slice(0, 20)}`;
  const caveat = "it was pruned to its start and end: after byte 4096 of stdout, 1 MiB is missing";
  const textOf = (...args) => maskedText(captureOf(...args), "all", [], 65536).text.replaceAll("x\n", "");
  expect(textOf(`${head}${SECRET.slice(10)}\nend\n`, { caveat })).toBe("[…]\nend\n");
  expect(textOf(`${head}${KEY_LINE.repeat(3)}abcd==\n-----END RSA PRIVATE KEY-----\nend\n`, { caveat })).toBe(
    "[…]\nend\n",
  );
  expect(textOf(`${head}${KEY_LINE.repeat(3)}`, { omitted: 1, omittedAt: 4096 })).toBe("[…]\n");
  expect(textOf(head, { omitted: 1 })).toBe("");
});

test("the streams keep their order, unless one breaks into a secret of the other", () => {
  const textOf = (switchAt) => {
    const capture = captureOf(`${SECRET}\nend\n`, { sizes: { stdout: 45, stderr: 5 } });
    writeFileSync(`${capture.dir}/stderr`, "warn\n");
    writeFileSync(`${capture.dir}/order`, `${switchAt} 0\n${switchAt} 5\n`);
    return maskedText(capture, "all", [], 1000).text;
  };
  expect([textOf(41), textOf(20)]).toEqual(["[masked]\nwarn\nend\n", "[masked]\nend\nwarn\n"]);
});

test("of a large output only the ends are read, and they are masked", () => {
  const { text, skipped } = maskedText(captureOf(`${SECRET}\n`.repeat(100_000)), "all", [], 1000);
  expect(new Set(text.split("\n"))).toEqual(new Set(["[masked]", "[…]", ""]));
  expect(skipped).toBeGreaterThan(0);
});

test("a cut keeps to its room, and splits no character and no colour", () => {
  const texts = fc.array(fc.constantFrom("a", "é", "😀", "\n", "\x1b[38;5;100m"), { maxLength: 200, size: "max" });
  fc.assert(
    fc.property(texts, fc.nat(200), (parts, most) => {
      const text = parts.join("");
      const { start, end, omittedBytes } = cutToEnds(text, most);
      expect(Buffer.byteLength(start + end)).toBeLessThanOrEqual(most);
      expect(Buffer.byteLength(start + end) + omittedBytes).toBe(Buffer.byteLength(text));
      expect(text.startsWith(start) && text.endsWith(end)).toBe(true);
      for (const part of [start, end]) expect(part).toMatch(/^([aé😀\n]|\x1b\[38;5;100m)*$/u);
    }),
  );
});

test.each([
  ["cat *.txt | tail", true],
  ["echo header; sudo head < data", true],
  ["make | tee log", true],
  ["echo | cat - data", true],
  ["ls | xargs cat", true],
  ["pass show mail", true],
  ["python3 train.py data | tail", false],
  ["wc -l data", false],
  ["xz -dc data.xz | head -2", true],
  ["tar xOf data", true],
  ["tar xvf data", false],
  ["unzip -p data", true],
  ["git show HEAD:data", true],
  ["git status", false],
])("the stdout of %s is withheld: %s", (line, isWithheld) => {
  const files = [{ path: "/work/data", via: "argument", change: "used", size: 9 }];
  const record = recordOf(["sh", "-c", line], { command: line, cwd: "/work", files });
  expect(whyWithheld(record, captureOf("text\n"), "stdout", ["pass"]) !== undefined).toBe(isWithheld);
});

test("a program that prints files is withheld although its record lists none", () => {
  const isWithheld = (...argv) => whyWithheld(recordOf(argv), captureOf("text\n"), "stdout", []) !== undefined;
  expect([isWithheld("grep", "-r", "a", "."), isWithheld("sort"), isWithheld("od", "/dev/zero")]).toEqual([
    true,
    true,
    false,
  ]);
});

test("only loopback may be plain HTTP", () => {
  for (const host of ["localhost", "127.1", "[::1]"]) expect(parseAddress(`http://${host}/a/`, false)).toMatch(/\/a$/);
  for (const host of ["localhost.example", "127.0.0.1.example", "[::2]"])
    expect(() => parseAddress(`http://${host}`, false)).toThrow("--allow-http");
  expect(() => parseAddress("https://amy:pw@example.org", true)).toThrow("password");
});

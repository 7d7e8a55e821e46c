import fc from "fast-check";
import { expect, test } from "vitest";
import { namedPaths } from "../../../src/provenance/scan/named";
import { textOf } from "../../fuzz";
import { capped } from "../capped";

test.each([
  ["x < a > b 2>> c", { a: "read", b: "none", c: "append" }],
  ["x &> a; y a", { a: "none" }],
  ["x >> a; y a", { a: "read" }],
  ["x > a 2>&1", { a: "none" }],
  ["x | tee a; y | tee --append b", { a: "none", b: "append", "--append": "append" }],
  ["x 'a > (b)' \\( c \\)", { "a > (b)": "read", "(": "read", c: "read", ")": "read" }],
  ["cp a b -v", { a: "read", b: "none", "-v": "read" }],
  ['x {a,b}.{08..09} "{c,d}"', { "a.08": "read", "a.09": "read", "b.08": "read", "b.09": "read", "{c,d}": "read" }],
  ["x <(y a) # b", { a: "read" }],
])("%s", (line, expected) => {
  const named = namedPaths(["sh", "-c", line], [], "/nowhere", { PATH: "/nowhere" });
  named.delete("/nowhere/-c");
  expect(Object.fromEntries(Array.from(named, ([path, { use }]) => [path.slice("/nowhere/".length), use]))).toEqual(
    expected,
  );
});

test("any shell line gives paths, in bounded time and memory", async () => {
  const pathsOfLine = await capped("pathsOfLine");
  const line = textOf([
    "a",
    " ",
    "'",
    '"',
    "\\",
    ">",
    ">>",
    "<",
    "(",
    ")",
    ";",
    "|",
    "cd a;",
    "a/",
    "*",
    "?",
    "[",
    "]",
    "$A",
    "~",
    "-o ",
  ]);
  await fc.assert(
    fc.asyncProperty(line, async (text) => (await pathsOfLine(text)).every((path) => /^\/[^\0]*$/.test(path))),
    { endOnFailure: true },
  );
});

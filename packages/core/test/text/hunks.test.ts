import { expect, test } from "vitest";
import { HunkReader } from "../../src/text/hunks";

/** What each line after the first is taken for. "<31>" stands for that colour code. */
function ownTexts(...lines) {
  const reader = new HunkReader();
  const own = lines.map((line) => reader.ownText(`${line.replace(/<([\d;]*)>/g, "\x1b[$1m")}\n`));
  return own.slice(1).map((text) => text?.replace(/\x1b\[([\d;]*)m/g, "<$1>").trimEnd());
}

test("a hunk ends with the lines that its header counts", () => {
  const lines = ["-<1>a", "\\ No newline at end of file", "+b", " <1>c", " <1>after it"];
  expect(ownTexts("@@ -1,2 +1,2 @@", ...lines)).toEqual(["-<1>a", undefined, "+b", " <1>c", undefined]);
});

test("a word diff's colours and diff-highlight's are not a file's", () => {
  const lines = ["  a <31>b<><32>c<>", "<31>-a <7>b<27> c<>", "<1;32>+a <><1;32;42>b<><1;32> c<>"];
  expect(ownTexts("<36>@@ -1,2 +1,2 @@<>", ...lines)).toEqual(["  a bc", "-a b c", "+a b c"]);
});

test("a diff that a test runner coloured in its own way is left to the cleaner", () => {
  expect(ownTexts("<33>@@ -1 +1 @@<39>", "<32>- a<39>", "+ <31>b<39>")).toEqual([undefined, undefined]);
  expect(ownTexts("@@ -1 +1 @@", "<32>- a<39>")).toEqual([undefined]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { splitEntry } from "../../src/always-on/history-entry";

test.each([
  ["alone", "   12  make\n", "make", "make", ""],
  ["edited, with a long number", "123456* make\n", "make", "make", ""],
  ["of several lines, from !!", "    7  echo 'a\nb'\n", "!!", "echo 'a\nb'", ""],
  ["of a here-document", "    7  cat <<E\nE\n\n", "cat <<E\nE", "cat <<E\nE\n", ""],
  ["after a job's line", "took 3  s\n   12  make\n", "make", "make", "took 3  s\n"],
  ["before a pager's codes", "   12  less\n\x1b[?1049l", "!!", "less", "\x1b[?1049l"],
  ["amid a job's lines", "a\n   12  make\nb\nc", "make", "make", "a\nb\nc"],
  ["after digits", "1234567    1  make\n", "make", "make", "1234567"],
  ["after a numbered line", "    3  text\n   12  make\n", "make", "make", "    3  text\n"],
  [
    "of joined rows, before a job's line",
    "    7  if a; then b; fi\nc\n",
    "if a\nthen b\nfi",
    "if a; then b; fi",
    "c\n",
  ],
  ["of a line that was misread", "    7   make\n", "50% make", " make", ""],
  ["that is missing", "", "make", "", ""],
])("an entry %s", (_, field, typed, text, stray) => {
  expect(splitEntry(field, typed)).toEqual({ text, stray });
});

test("an entry is told from any digits, blanks and line ends around it", () => {
  const text = (...pieces) =>
    fc.array(fc.constantFrom("1", "23456", " ", "  ", "*", ...pieces)).map((all) => all.join(""));
  const line = text("x").map((rest) => `make ${rest};`);
  const stray = text("\n").map((start) => `${start}7`);
  fc.assert(
    fc.property(stray, fc.integer({ min: 1, max: 9999 }), line, stray, (before, number, typed, after) => {
      const field = `${before}${String(number).padStart(5)}  ${typed}\n.${after}`;
      expect(splitEntry(field, typed)).toEqual({ text: typed, stray: `${before}.${after}` });
    }),
  );
});

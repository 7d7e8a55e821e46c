import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLine, programOf } from "../../src/shell-syntax/line";
import { quoteWord } from "../../src/shell-syntax/quote";
import { textOf } from "../fuzz";

const programs = (line) =>
  parseLine(line)
    .map((pipeline) => pipeline.map(programOf).join("|"))
    .join("; ");

test.each([
  ["a | b && c |& d; e", "a|b; c|d; e"],
  ["A=1 time /bin/a 2>&1 >out <in | command b # c | d", "a|b"],
  ['a \'x | y\' "z ; \\" | w" \\| b', "a"],
  ["a |\n b \\\n c", "a|b"],
  ["if a; then b | c; fi", "a; b|c"],
  ["a $(b | c) `d`", "a; b|c; d"],
  ["a 'never closed | b", "a"],
  ["", ""],
])("%j names %j", (line, names) => {
  expect(programs(line)).toBe(names);
});

test("any line parses, into no more text than it holds", () => {
  const line = textOf([
    "a",
    "1",
    " ",
    "|",
    "&",
    ";",
    "<",
    ">",
    "(",
    ")",
    "$",
    "`",
    "'",
    '"',
    "\\",
    "\n",
    "#",
    "=",
    "\r",
  ]);
  fc.assert(fc.property(line, (text) => parseLine(text).flat(2).join("").length <= text.length));
});

test("quoted words come back as they were", () => {
  fc.assert(
    fc.property(
      fc.array(
        fc.string({
          unit: fc.oneof(
            fc.constantFrom(..." \t\n'\"\\|;&$`#<>()"),
            fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
          ),
        }),
      ),
      (words) => {
        expect(parseLine(["cmd", ...words].map(quoteWord).join(" "))).toEqual([[["cmd", ...words]]]);
      },
    ),
  );
});

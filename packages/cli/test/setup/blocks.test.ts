import fc from "fast-check";
import { expect, test } from "vitest";
import { withBlock, withoutBlock } from "../../src/setup/rc-block";
import { startsFirst, withoutStart, withStart } from "../../src/setup/start-block";

const piece = fc.constantFrom(
  "alias a=b",
  "\n",
  "\r\n",
  "#!/bin/sh",
  "# vim: ft=sh",
  "# caf\xe9 \xff\x00",
  "\xef\xbb\xbf",
);
const rcText = fc.option(
  fc.array(piece).map((pieces) => pieces.join("")),
  { nil: undefined },
);

test.each([
  ["empty", ""],
  ["with no final newline", "alias a=b"],
  ["with blank lines at its end", "alias a=b\n\n\n"],
  ["with CRLF", "alias a=b\r\n"],
])("a file %s gets one block, and its bytes back", (_, text) => {
  const twice = withBlock(withBlock(text, "load"), "load");
  expect(twice.match(/^# >>> outkeep/gm)).toHaveLength(1);
  expect(withoutBlock(twice)).toBe(text);
});

test("both blocks can be added again and again, and taken out exactly", () => {
  fc.assert(
    fc.property(rcText, fc.constantFrom("bash", "fish"), (text, shell) => {
      const add = (old) => withStart(withBlock(old, "load"), "start", shell);
      expect(add(add(text))).toBe(add(text));
      expect(withoutBlock(withoutStart(add(text)))).toBe(text);
    }),
  );
});

test("the start goes below a first line that must stay first, and above all else", () => {
  const text = withStart("#!/bin/zsh\necho hello\n", "start", "zsh");
  expect(text).toMatch(/^#!\/bin\/zsh\n# >>> outkeep start .*\necho hello\n$/s);
  expect([startsFirst(text), startsFirst(`echo before\n${text}`)]).toEqual([true, false]);
});

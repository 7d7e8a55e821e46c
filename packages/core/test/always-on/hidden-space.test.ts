import { expect, test } from "vitest";
import { mayHideSpace } from "../../src/always-on/hidden-space";

test.each([
  ["Ctrl-U", "old\x15 pass sh\tx\r"],
  ["Ctrl-A", "make\x01 \r"],
  ["Home", "\x1b[A\x1bOH \r"],
  ["Ctrl-U, in a paste", "old\x15\x1b[200~ make\x1b[201~\r"],
])("a space after %s leads the line, whatever the screen shows", (_, keys) => {
  expect(mayHideSpace(keys, false)).toBe(true);
});

test.each(["a\x7f make\r", "make\t test\r", "\x1b[A\x1b[B make\r", "\x1b[200~ make\x1b[201~\r", "make\x01 \x7f\r"])(
  "%j is in doubt only if a row begins with a space",
  (keys) => {
    expect([mayHideSpace(keys, true), mayHideSpace(keys, false)]).toEqual([true, false]);
  },
);

test.each(["make test\r", "\x1b[A\r", "if x\r\x15 then y; fi\r", "\x1b[200~if x\r then y; fi\x1b[201~\r"])(
  "%j has no space that could lead the line",
  (keys) => {
    expect(mayHideSpace(keys, true)).toBe(false);
  },
);

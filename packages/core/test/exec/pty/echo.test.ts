import { expect, test } from "vitest";
import { EchoFilter } from "../../../src/exec/pty/echo";

/** What is saved of a dialogue, in which keys are given as { keys }. */
function saved(...steps) {
  const filter = new EchoFilter();
  const step = (each) => (each.keys ? filter.typed(Buffer.from(each.keys)) : filter.split(Buffer.from(each)).output);
  return steps.map(step).join("");
}

test("an answer's echo goes, and the end of the question's line stays", () => {
  expect(saved("Name: ", { keys: "m" }, "m", { keys: "x\x7fe\r" }, "x\b \be\r\nhi\r\n")).toBe("Name: \r\nhi\r\n");
});

test("output that only begins like a key is kept", () => {
  expect(saved({ keys: "y" }, "yes\r\n")).toBe("yes\r\n");
});

test("^C goes, with the line end that the shell adds", () => {
  expect(saved("a\r\n", { keys: "\x03" }, "^C", "\r\n")).toBe("a\r\n");
  expect(saved("a\r\n", { keys: "\x03" }, "^CTraceback\r\n")).toBe("a\r\nTraceback\r\n");
});

test.each([0, 1, 2, 3, 4])("so does ^C with tcsh's line end, split after %i bytes", (at) => {
  const echo = "^C\r\r\n";
  expect(saved("a\r\n", { keys: "\x03" }, echo.slice(0, at), echo.slice(at))).toBe("a\r\n");
});

test("a long paste goes even when the kernel has dropped part of its echo", () => {
  const lines = Array.from({ length: 2000 }, (_, at) => `line ${at}\r\n`).join("");
  const keys = lines.replaceAll("\n", "");
  expect(saved({ keys }, lines.slice(0, 5003) + lines.slice(9001, 9900), lines.slice(14_000), "done")).toBe("done");
});

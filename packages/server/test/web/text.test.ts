import { expect, test } from "vitest";
import { styledRuns } from "../../web/parts/styled-runs";
import { afterSignIn, commandUrl } from "../../web/urls";

test("colours carry on until they are turned off, in each of their spellings", () => {
  expect(styledRuns("a\x1b[1mb\x1b[38:2::1:2:3mc\x1b[22;38;5;196md\x1b[me\x1b[2Jf")).toEqual([
    { text: "a", css: "" },
    { text: "b", css: "font-weight:700" },
    { text: "c", css: "font-weight:700;color:#010203" },
    { text: "d", css: "color:#ff0000" },
    { text: "e\x1b[2Jf", css: "" },
  ]);
});

test("signing in leads only to a path of this server", () => {
  expect(afterSignIn("/search?q=a%2Fb")).toBe("/search?q=a%2Fb");
  for (const next of [undefined, "", "https://example.org", "//example.org", "/\\example.org", "/\t/example.org"]) {
    expect(afterSignIn(next)).toBe("/");
  }
});

test("an id stays one segment of a path", () => {
  expect(commandUrl("../me?x#y")).toBe("/commands/..%2Fme%3Fx%23y");
});

import { expect, test } from "vitest";
import { TitleFilter } from "../../src/always-on/title";

test.each([
  ["\x1b]0;echo x\x07\x1b]1;x\x1b\\out\x1b]0;own\x07", "out\x1b]0;own\x07"],
  ["\x1b]8;;link\x07text", "\x1b]8;;link\x07text"],
  ["\x1b[31mred", "\x1b[31mred"],
])("%j gives the same wherever it is split", (text, kept) => {
  for (let at = 0; at <= text.length; at++) {
    const filter = new TitleFilter();
    const parts = [text.slice(0, at), text.slice(at)].map((part) => filter.push(Buffer.from(part)));
    expect(Buffer.concat(parts).toString()).toBe(kept);
  }
});

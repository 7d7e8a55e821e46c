import fc from "fast-check";
import { expect, test } from "vitest";
import { Uncolorer } from "../../src/text/uncolor";

const FED = Buffer.from(
  "\x1b[32m+\ta \x1b[m\x1b[41m\r\x1b[m\n\f\xe9\nb\bbo\bo _\bu x\by\n\x1b]8;;u\x1b\\link",
  "latin1",
);

test("only colours, links and overstrike go, however the text is chunked", () => {
  fc.assert(
    fc.property(fc.nat(FED.length), (at) => {
      const filter = new Uncolorer();
      const pieces = [...filter.pieces(FED.subarray(0, at)), ...filter.pieces(FED.subarray(at)), filter.end()];
      expect(Buffer.concat(pieces).toString("latin1")).toBe("+\ta \r\n\f\xe9\nbo u x\by\nlink");
    }),
  );
});

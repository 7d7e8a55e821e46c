import fc from "fast-check";
import { expect, test } from "vitest";
import { quoteCommand } from "../../src/shell-syntax/quote";
import { decodeBytes, encodeBytes } from "../../src/system/bytes";

const word = fc.uint8Array({ min: 1 }).map((bytes) => Buffer.from(bytes));

test("any bytes survive as text, also through JSON", () => {
  fc.assert(fc.property(word, (bytes) => encodeBytes(JSON.parse(JSON.stringify(decodeBytes(bytes)))).equals(bytes)));
});

test("a first word that looks like an assignment is quoted", () => {
  expect(quoteCommand(["a=b", "c=d"])).toBe("'a=b' c=d");
});

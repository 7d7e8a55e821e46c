import fc from "fast-check";
import { expect } from "vitest";
import { OutkeepError } from "../src/system/errors";

/** Text made of a grammar's own pieces, with any characters and very long runs among them. */
export function textOf(pieces) {
  const piece = fc.constantFrom(...pieces);
  const part = fc.oneof(
    { weight: 40, arbitrary: piece },
    { weight: 4, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
    { weight: 1, arbitrary: piece.map((text) => text.repeat(20_000)) },
  );
  return fc.array(part, { maxLength: 12 }).map((parts) => parts.join(""));
}

/** A parser gives a sound value, or throws our own error with one short line. */
export function expectParsedOrRefused(parse, isSound) {
  let value: unknown;
  try {
    value = parse();
  } catch (error) {
    expect(error).toBeInstanceOf(OutkeepError);
    expect(error.message).toMatch(/^[^\n]{1,1000}$/);
    return;
  }
  expect(isSound(value), JSON.stringify(value)).toBe(true);
}

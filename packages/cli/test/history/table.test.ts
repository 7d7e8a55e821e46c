import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { fit, painter, textWidth } from "../../src/history/display";
import { formatTable } from "../../src/history/table";

// The bins load this from a bundle that the build makes.
vi.mock("@outkeep/core/system", async (original) => {
  const lazy = await import("../../src/history/lazy");
  return { ...(await original()), loadLibrary: () => lazy };
});

const FAMILY = "👨‍👩‍👧";

test.each([
  ["plain", 5],
  ["日本語", 6],
  ["e\u0301", 1],
  ["🇳🇴", 2],
  [FAMILY, 2],
  ["❤️", 2],
])("%s takes %i columns", (text, width) => {
  expect(textWidth(text)).toBe(width);
});

test("shortening never cuts a character in two", () => {
  expect(fit(`a${FAMILY}bc`, 4)).toBe(`a${FAMILY}…`);
  expect(fit(`a${FAMILY}bc`, 4, "end")).toBe("…bc");
  expect(fit("x".repeat(1_000_000), 3)).toBe("xx…");
});

test("no line of a table is wider than its room", () => {
  const columns = [
    { title: "N", align: "right" },
    { title: "FOLDER", drop: 1 },
    { title: "TEXT", shrink: { to: 5 } },
  ];
  const cell = fc.array(fc.constantFrom("a", " ", "語", "e\u0301", FAMILY)).map((parts) => ({ text: parts.join("") }));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(cell, cell, cell), { maxLength: 3 }),
      fc.integer({ min: 1, max: 40 }),
      (rows, room) => {
        for (const line of formatTable(columns, rows, room, painter(false))) {
          expect(textWidth(line.slice(0, -1))).toBeLessThanOrEqual(room);
        }
      },
    ),
  );
});

import { expect, test } from "vitest";
import { formatAge, formatDuration } from "../../src/history/format";

test.each([
  [0, "0s", "0ms"],
  [1999, "1s", "1.9s"],
  [59_999, "59s", "59s"],
  [60_500, "1m", "1m"],
  [200_000, "3m", "3m20s"],
  [7_500_000, "2h", "2h5m"],
  [30 * 86_400_000, "30d", "30d"],
])("%i ms is the age %s and the duration %s", (ms, age, duration) => {
  expect([formatAge(ms), formatDuration(ms)]).toEqual([age, duration]);
});

test("a start on a clock that runs ahead is no age at all", () => {
  expect(formatAge(-5000)).toBe("0s");
});

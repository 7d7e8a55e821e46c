import { expect, test } from "vitest";
import { parseMoment } from "../../src/history/time";

const NOW = new Date(2026, 2, 1, 12, 0).getTime();

test.each([
  ["2h", NOW - 7_200_000],
  ["90 minutes ago", NOW - 5_400_000],
  ["Today", new Date(2026, 2, 1).getTime()],
  ["yesterday", new Date(2026, 1, 28).getTime()],
  ["9:05", new Date(2026, 2, 1, 9, 5).getTime()],
  ["2024-02-29", new Date(2024, 1, 29).getTime()],
  [" 2026-1-2 03:04:05 ", new Date(2026, 0, 2, 3, 4, 5).getTime()],
  ["2026-01-02T03:04:05.678Z", Date.UTC(2026, 0, 2, 3, 4, 5, 678)],
  ["2026-01-02 03:04 +05:30", Date.UTC(2026, 0, 1, 21, 34)],
  ["2026-01-02T03:04-0800", Date.UTC(2026, 0, 2, 11, 4)],
  [new Date(5), 5],
])("reads %j", (moment, time) => {
  expect(parseMoment(moment, NOW)).toBe(time);
});

test.each(["", "7", "build 7", "2026-02-29", "2026-13-01", "2026-01-00", "24:00", "1/2/2026", "-2h"])(
  "refuses %j",
  (text) => {
    expect(() => parseMoment(text, NOW)).toThrow(`${JSON.stringify(text)} is not a time`);
  },
);

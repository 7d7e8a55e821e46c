import { expect } from "vitest";

/** Checks the bound, and returns the command of a brief's last line. */
export function commandOf({ stdout, stderr }) {
  expect(Buffer.byteLength(stdout + stderr)).toBeLessThanOrEqual(8000);
  expect(stdout).toMatch(/\nstatus \w+; .*; more: .*\n$/);
  return /; more: (.*)\n$/.exec(stdout)[1];
}

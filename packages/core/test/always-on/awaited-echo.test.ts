import { beforeEach, expect, test, vi } from "vitest";
import { AwaitedEcho } from "../../src/always-on/awaited-echo";

const clock = vi.hoisted(() => ({ now: 0 }));
vi.mock("../../src/system", () => ({ uptimeMs: () => clock.now }));

let echo: AwaitedEcho;
const type = (keys) => echo.keysTyped(Buffer.from(keys));
const wait = (ms) => (clock.now += ms);

beforeEach(() => {
  echo = new AwaitedEcho();
  echo.prompted();
});

test("plain keys are owed their echo, however late, and nothing more", () => {
  expect(echo.isForeign("job\r\n")).toBe(true);
  type("ls");
  wait(9000);
  expect(["l", "s", "job\r\n"].map((text) => echo.isForeign(text))).toEqual([false, false, true]);
});

test("a key that edits is owed one drawing, however late", () => {
  type("\x1b[A");
  wait(9000);
  expect(["make", " test"].map((text) => echo.isForeign(text))).toEqual([false, false]);
  wait(1000);
  expect(echo.isForeign("job\r\n")).toBe(true);
});

test.each(["\t", "\r", "\x1b[200~text"])("the answer to %j may take its time", (keys) => {
  type(keys);
  echo.isForeign("first part");
  wait(9000);
  expect(echo.isForeign("second part")).toBe(false);
});

test("keys that were typed during a command may be drawn at the next prompt", () => {
  type("make\rres");
  echo.lineStarted();
  echo.prompted();
  wait(9000);
  expect(["job\r\n", "res"].map((text) => echo.isForeign(text))).toEqual([true, false]);
});

test.each(["\r", "ls\x03"])("%j, which starts no line, is not typed ahead", (keys) => {
  type(keys);
  echo.prompted();
  expect(echo.isForeign("job\r\n")).toBe(true);
});

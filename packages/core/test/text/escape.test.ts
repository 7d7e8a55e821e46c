import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeControls, toSafeJson } from "../../src/text/escape";

test("shows controls and bidirectional overrides", () => {
  expect(escapeControls("a\n\r\t\0\x1b[2J\x7f\x9b\u202e\u2066\u061c")).toBe(
    String.raw`a\n\r\t\x00\x1b[2J\x7f\x9b\u202e\u2066\u061c`,
  );
});

test("leaves ordinary text alone", () => {
  const line = String.raw`printf 'é 日本 👩‍💻\n' | grep "\d"`;
  expect(escapeControls(line)).toBe(line);
});

test("lets no control through", () => {
  fc.assert(
    fc.property(fc.uint16Array({ max: 0x2100, size: "medium" }), (codes) => {
      expect(escapeControls(String.fromCharCode(...codes))).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
    }),
  );
});

test("shows a byte that is not UTF-8, and leaves alone a character that ends in the same code unit", () => {
  expect(escapeControls("\udc9b \ud83d\udc9b")).toBe("\\x9b 💛");
});

test("JSON holds no control, and reads back the same", () => {
  const value = { text: "\x1b\x7f\x9b\u202e\udcff💛" };
  expect(toSafeJson(value)).toMatch(/^[ -~]*💛"\}$/u);
  expect(JSON.parse(toSafeJson(value))).toEqual(value);
});

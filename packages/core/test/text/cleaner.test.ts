import xterm from "@xterm/headless";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Cleaner, type CleanOptions, cleanBytes } from "../../src/text/cleaner";
import { chunkSizes, feed, latin1, mixOf, mostHeld } from "./streaming";

const clean = (text: string, options?: CleanOptions) => cleanBytes(Buffer.from(text), options).toString();

test.each([
  ["nothing", "", ""],
  ["line ends", "a\r\nb\nc\r\r\n\r\n", "a\nb\nc\n\n"],
  ["no final newline", "a\r\nb", "a\nb"],
  ["tabs and trailing spaces", "a\tb\t\r\nc  \r\n", "a\tb\t\nc  \n"],
  ["colours", "\x1b[1;31ma\x1b(B\x1b[m\x1b[Kb", "ab"],
  ["titles and links", "\x1b]0;é\x07\x1b]8;;file:///a\x1b\\a\x1b]8;;\x1b\\\x1bPq#0\x1b\\", "a"],
  ["a title that never ends", "a\x1b]0;title\r\nb\r\n", "a\nb\n"],
  ["a string over several lines", "a\x1b]52;c;QUJD\r\nREVG\x07b\x1bPq#0\n~-\n\x1b\\c\n", "abc\n"],
  ["a title that another sequence cuts off", "a\x1b]0;title\r\nb\x1b[1mc", "a\nbc"],
  ["a bell long after an open title", `\x1b]0;t\n${"a b\n".repeat(2000)}\x07`, `\n${"a b\n".repeat(2000)}`],
  ["line drawing", "\x1b(0lqk\x1b[2b\x1b(Bq\n", "┌─┐┐┐q\n"],
  ["line drawing by shifts", "\x1b)0q\x0eq\x0fq\x0e\x1b[!pq", "q─qq"],
  ["line drawing over many lines", `\x1b(0\n${"x\n".repeat(200)}`, `\n${"│\n".repeat(200)}`],
  ["a saved character set", "\x1b7\x1b(0q\x1b8\x1b[Cq", "─q"],
  ["tabs forward and back", "a\x1b[2Ic\x1b[2Zb", "a       b       c"],
  ["tab stops of its own", `\x1b[3g\x1b[5G\x1bH\r${"a\tb\n".repeat(200)}`, "a   b\n".repeat(200)],
  ["a cleared tab stop", "\x1b[9G\x1b[g\ra\tb\n\x1bca\tb", "a               b\na\tb"],
  ["a form feed", "a\fb\vc", "a\n b\n  c"],
  ["an inserted line", "a\r\nc\x1b[Lb", "a\nb\nc"],
  ["a repeat after a move", "abc\x1b[2D\x1b[b", "abc"],
  ["other controls", "a\0\x07\x7f\u009bb", "ab"],
  ["a progress bar", " 10%\r 50%\r100%\r\n", "100%\n"],
  ["a bar erased with spaces", "working\r       \rok\r\n", "ok\n"],
  ["a spinner that is erased", "ok\r\n|\b/\b\x1b[K", "ok\n"],
  ["overstrike", "b\bb_\bu", "bu"],
  ["a redraw of two lines", "a 1\r\nb 1\r\n\x1b[2A\x1b[2Ka 2\r\n\x1b[2Kb 2\r\n", "a 2\nb 2\n"],
  ["a redraw from the top", "a\r\nb\r\n\x1b[2F\x1b[Jc\r\n", "c\n"],
  ["a cursor left higher up", "a\r\nb\r\n\x1b[2A", "a\nb\n"],
  ["save and restore", "a\x1b7bc\r\nd\x1b8X\x1b[s\x1b[BY\x1b[uZ", "aXZ\nd Y"],
  ["insert and delete", "acxd\x1b[3D\x1b[@b\x1b[C\x1b[P", "abcd"],
  ["insert mode", "ac\b\x1b[4hb\x1b[4l", "abc"],
  ["repeat", "-\x1b[3b", "----"],
  ["a partly overwritten tab", "a\tb\rxyz", "xyz     b"],
  ["half of a wide character", "日本\rx", "x 本"],
  ["combining marks", "e\u0301e\u0301\bx", "e\u0301x"],
  ["the alternate screen", "a\r\n\x1b[?1049h\x1b[2Jvim\r\n\x1b[?1049lb", "a\nb"],
  ["clear for xterm", "a\r\nb\x1b[H\x1b[2J\x1b[3Jc", "a\nb\nc"],
  ["clear for tmux", "a\r\n\x1b[H\x1b[Jc", "a\nc"],
  ["clear alone", "\x1b[H\x1b[2J", ""],
  ["reset", "a\r\n\x1b[?1049h\x1bcb", "a\nb"],
])("cleans %s", (_name, input, expected) => {
  expect(clean(input)).toBe(expected);
  expect(clean(input, { columns: 80, rows: 24 })).toBe(expected);
});

test.each([
  ["joins wrapped rows", "abcdefghij\r\n", "abcdefghij\n"],
  ["ends a full row once", "abcd\x1b[K\r\ne", "abcd\ne"],
  ["returns to the start of the row", "abcdef\rX", "abcdXf"],
  ["keeps a gap at the end of a wrapped row", "abcdef\x1b[H\x1b[P\x1b[B", "bcd ef"],
  ["moves up by rows", "abcdef\r\n\x1b[2AX", "Xbcdef\n"],
  ["wraps a wide character whole", "abc日\rXY", "abcXY"],
  ["does not wrap when told so", "\x1b[?7labcdef\r\n\x1b[AX", "Xbcf\n"],
  ["keeps what scrolls under a heading", "top\x1b[2;3r\x1b[2Ha\r\nb\r\nc\r\nd", "top\na\nb\nc\nd"],
  ["scrolls back under a heading", "top\r\nb\x1b[2;3r\x1b[2H\x1bMa\x1b[9A!", "top\na!\nb"],
  ["keeps a status row apart", "\x1b[1;2ra\r\n\x1b7\x1b[3;1H50%\x1b8b\r\nc\r\n\x1b7\x1b[r\x1b8\x1b[J", "a\nb\nc\n"],
])("on a 4 by 3 screen, %s", (_name, input, expected) => {
  expect(clean(input, { columns: 4, rows: 3 })).toBe(expected);
});

test.each([
  ["\x1b[31m\x1b[01ma\x1b[22mb\x1b[mc", "\x1b[1;31ma\x1b[0m\x1b[31mb\x1b[0mc"],
  ["\x1b[32ma\r\nb", "\x1b[32ma\x1b[0m\n\x1b[32mb\x1b[0m"],
  ["\x1b[38:2::1:2:3;48;5;9;4ma", "\x1b[4;38;2;1;2;3;48;5;9ma\x1b[0m"],
  ["\x1b[31mold\r\x1b[0mnew\x1b]0;t\x07\x1b[>4;2m!", "new!"],
])("keeps the colours of %j", (input, expected) => {
  expect(clean(input, { colors: true })).toBe(expected);
});

test("flush gives whole lines early, and only once", () => {
  const cleaner = new Cleaner({ columns: 4 });
  expect(cleaner.push(Buffer.from("one\r\nwrapped"))).toHaveLength(0);
  expect(cleaner.flush().toString()).toBe("one\n");
  cleaner.push(Buffer.from("\rPED\r\n"));
  expect(cleaner.flush().toString()).toBe("wrapPED\n");
  expect(cleaner.end()).toHaveLength(0);
});

describe("any input", () => {
  const size = fc.record({ columns: fc.constantFrom(0, 2, 5, 9, 20), rows: fc.constantFrom(0, 1, 2, 5) });
  const words = fc.constantFrom("a", "word", "x".repeat(70), "日本", "😀", "é", "e\u0301", " ", "\t", "\n", "\n\n\n");
  const csi = (finals: string) =>
    fc.tuple(fc.constantFrom("", "1", "2", "3"), fc.constantFrom(...finals)).map(([n, final]) => `\x1b[${n}${final}`);

  test("plain text comes out as it went in, valid UTF-8 or not", () => {
    const long = fc.constantFrom("y".repeat(9000), "\u0301".repeat(20), "\t".repeat(20));
    fc.assert(
      fc.property(mixOf(words, words, words, long), size, chunkSizes, (bytes, options, sizes) => {
        const text = bytes.toString("latin1").replace(/[\0-\b\v-\x1f\x7f]|\xc2(?=[\x80-\x9f])/g, "?");
        expect(cleanBytes(latin1(text), options).toString("latin1")).toBe(text);
        expect(feed(new Cleaner(options), latin1(text.replaceAll("\n", "\r\n")), sizes).toString("latin1")).toBe(text);
      }),
    );
  });

  test("gives the same result in any chunking, with no control left", () => {
    const controls = fc.constantFrom(
      ..."\r \b \x1b \x1b7 \x1b8 \x1bM \x1bD \x1b] \x07 \x1b[?7l \x1b[?7h \x1b[4h \x1b[4l \x1b[1;2r".split(" "),
      "1\r\n2\r\n3\n4\n5\n6\n7\n",
      "\x1b[?47hx\x1b[?47l",
      ..."\x1b(0 \x1b(B \x1b)0 \x0e \x0f \x1bH \x1b\\ \x1b[2;4r \f".split(" "),
    );
    const input = mixOf(words, controls, csi("ABCDEFGHIJKLMPSTXZ@bdgmr"));
    fc.assert(
      fc.property(input, size, fc.boolean(), chunkSizes, (bytes, dimensions, colors, sizes) => {
        const options = { ...dimensions, colors };
        const whole = cleanBytes(bytes, options).toString("latin1");
        expect(feed(new Cleaner(options), bytes, sizes).toString("latin1")).toBe(whole);
        expect(colors ? whole.replace(/\x1b\[[\d;]+m/g, "") : whole).not.toMatch(/[\0-\b\v-\x1f\x7f]/);
      }),
      { numRuns: 500 },
    );
  });

  test("holds at most a screenful, whatever the sequences ask for", () => {
    const huge = fc.constantFrom(..."ABCDEFGHLMPSTX@bdr").map((final) => `\x1b[99999;99999${final}`);
    const input = mixOf(words, huge, csi("ABCDHJKLMP@r"), fc.constantFrom("\x1b[4h", "\x1b[?7l", "\r", "\x1bM"));
    fc.assert(
      fc.property(fc.array(input), (chunks) => {
        const cleaner = new Cleaner({ columns: 9, rows: 4 });
        for (const chunk of chunks) {
          expect(cleaner.push(chunk).length).toBeLessThanOrEqual((chunk.length + 9 * 4) * 40);
          expect(cleaner.held).toBeLessThanOrEqual(9 * 4);
        }
      }),
    );
  });

  test.each(["\x1b[9999Gx\n", "😀\x1b[9999b"])(
    "gives %j, many times over, in pieces that join to the whole",
    (unit) => {
      const input = Buffer.from(unit.repeat(600));
      const cleaner = new Cleaner();
      const pieces = Array.from(cleaner.pieces(input), (piece) => Buffer.from(piece));
      expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(1.5 * 2 ** 20);
      expect(Buffer.concat([...pieces, cleaner.end()]).equals(cleanBytes(input))).toBe(true);
    },
  );

  test("leaves the same characters on the same rows as xterm.js", async () => {
    const [columns, rows] = [12, 4];
    // Terminals disagree about edits just past the last column, so each edit starts from a column of its own.
    const edit = fc
      .tuple(fc.integer({ min: 1, max: columns }), csi("ABCDEFIKPXZ@"))
      .map(([x, op]) => `\x1b[${x}G${op}`);
    const text = fc.constantFrom("a", "word", "0123456789abcde", "e\u0301", "\r\n", "\r", "\x1b[31m", "\x1b[2;3H");
    const squeeze = (lines: string) => lines.replace(/ +$/gm, "").trimEnd();
    await fc.assert(
      fc.asyncProperty(fc.array(fc.oneof(text, text, edit), { size: "medium" }), async (pieces) => {
        const terminal = new xterm.Terminal({ cols: columns, rows, allowProposedApi: true });
        await new Promise<void>((resolve) => terminal.write(pieces.join(""), resolve));
        const { active } = terminal.buffer;
        const shown = Array.from({ length: active.length }, (_, y) => active.getLine(y)?.translateToString());
        terminal.dispose();
        // They also disagree on whether an edited row is still wrapped, so the comparison is of rows with text.
        const cleaned = clean(pieces.join(""), { columns, rows }).replace(/(?:[ -~]\u0301?){12}/g, "$&\n");
        expect(squeeze(cleaned).replace(/\n+/g, "\n")).toBe(squeeze(shown.join("\n")).replace(/\n+/g, "\n"));
      }),
      { numRuns: 200 },
    );
  });

  test.each([
    ["\x1b]0;", "a"],
    ["\x1b[", "9"],
    ["\x1b[", "1;"],
    ["", "a"],
    ["", "日"],
    ["a", "\u0301"],
    ["a", "\t"],
    ["a", "\x1b[99999999@\x1b[99999999C\x1b[99999999Bx\r"],
  ])("holds at most a screenful of %j and endless %j", (opening, unit) => {
    expect(mostHeld(new Cleaner({ columns: 80, rows: 24 }), opening, unit)).toBeLessThanOrEqual(80 * 24);
    expect(mostHeld(new Cleaner({ rows: 2 }), opening, unit)).toBeLessThanOrEqual(4096 * 2);
  });
});

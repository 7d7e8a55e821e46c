import { isUtf8 } from "node:buffer";
import { cleanBytes } from "@outkeep/core/text";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Brief } from "../../src/res/brief/brief";

const FACTS = { status: "status 1", notes: [], reader: "res ID" };
const filler = (count, word = "step") => Array.from({ length: count }, (_, at) => `${word} ${at}\n`).join("");

function briefOf(chunks, used = 0) {
  const brief = new Brief();
  for (const chunk of chunks) brief.push(Buffer.from(chunk));
  return brief.end(FACTS, used);
}

/** The brief of a line in the middle of a long output, at an even and at an odd offset. */
const around = (line) => ["", "x"].map((shift) => `${briefOf([shift, filler(900), `${line}\n`, filler(900)])}`);

test.each([
  "a.c:1:2: fatal error: b.h: No such file or directory",
  "a.c:9:1: error: unused variable ‘x’ [-Werror=unused-variable]",
  "src/a.ts(1,7): error TS2322: Type 'string' is not assignable to type 'number'.",
  "error[E0382]: borrow of moved value: `a`",
  "A.java:92: error: cannot find symbol",
  "[ERROR] /src/A.java:[3,9] cannot find symbol",
  "  12:5  error  'x' is not defined  no-undef",
  "a.c:(.text+0x5): undefined reference to `f'",
  "./main.go:7:2: undefined: x",
  "#8 1.23 app:build: TypeError: x is not a function",
  "--- FAIL: TestAdd (0.00s)",
  "FAIL",
  "not ok 3 - adds",
  " × adds 3ms",
  "✖ adds (1.2ms)",
  "  ● sums › adds",
  "E       assert 1 == 2",
  "test adds ... FAILED",
  "Traceback (most recent call last):",
  "java.lang.IllegalStateException: closed",
  "thread 'main' panicked at src/main.rs:2:5:",
  "collect2: error: ld returned 1 exit status",
  "Error response from daemon: no image",
  "fatal: not a git repository",
  "Segmentation fault (core dumped)",
  "Aborted",
  "Killed",
  '{"level":"error","msg":"down"}',
  "12:00:01 ERROR lost the database",
  "sh: 1: tsc: not found",
  "cp: x: Permission denied",
  "make[2]: *** No rule to make target 'x'.  Stop.",
  "npm ERR! code E404",
  "curl: (7) Connection refused",
  "the request timed out",
])("%s is an error", (line) => {
  for (const text of around(line)) expect(text).toContain(`\n901: ${line}\n`);
});

test.each([
  "gcc -Wall -Werror -Wno-error=shadow -Wfatal-errors -c src/errors/error.c -o error_codes.o",
  "a.c:3:1: warning: unused variable ‘error’ [-Wunused-variable]",
  '   12 |   puts("error: no input");',
  " ✓ handles errors: FAIL is an Error: it is",
  "[PASS] rejects it with TypeError: no name",
  "ok 7 - reports a failure",
  "test rejects_an_error ... ok",
  "tests/a.py::test_x[ValueError: bad] PASSED",
  "Found 0 errors. Tests run: 5, Failures: 0, Errors: 0",
  "test result: ok. 5 passed; 0 failed",
  "make: [Makefile:3: clean] Error 1 (ignored)",
  "npm warn deprecated x@1: fails on Node 20",
])("%s is not", (line) => {
  for (const text of around(line)) expect(text).not.toContain(line);
});

test("noise of one kind does not hide the first error of another, or its context", () => {
  const noise = Array.from({ length: 500 }, (_, at) => `Error: expected ${at.toString(26)}\n    at test.js\n`).join("");
  const text = `${briefOf([noise, "a.h: In function ‘g’:\na.h:2:9: error: no x\n    2 | x;\n      | ^\n", noise])}`;
  expect(text).toContain(
    "1001- a.h: In function ‘g’:\n1002: a.h:2:9: error: no x\n1003-     2 | x;\n1004-       | ^\n",
  );
  expect(text).toMatch(/^1: Error: expected 0\n/);
  expect(text).toMatch(/\nstatus 1; \d+ KiB in 2004 lines, 1001 like errors; more: res ID --plain --lines \d+-\d+\n$/);
});

test("many lines with no errors do not hide a like line with some", () => {
  const quiet = filler(900, "0 errors in file");
  expect(`${briefOf([quiet, "10 errors in file 7\n", quiet])}`).toContain("\n901: 10 errors in file 7\n");
});

test("an error keeps its number and its context on either side of a block's edge", () => {
  for (const shift of [-40, -12, -3, 0, 5]) {
    const text = `${briefOf(["\n".repeat(2 ** 20 + shift), "before\nerror: here\n  after\n", filler(900)])}`;
    const line = 2 ** 20 + shift + 2;
    expect(text).toContain(`${line - 1}- before\n${line}: error: here\n${line + 1}-   after\n`);
  }
});

test("a huge line shows its start, its error and its end", () => {
  const half = "é".repeat(540_000);
  expect(`${briefOf([`start${half} fatal: here ${half}end`])}`).toMatch(
    /^1: starté+ \[…] é+ fatal: here é+ \[…] é+.*\nstatus 1; 2.1 MiB in 1 line; more: res ID --plain --lines 1\n$/,
  );
  expect(`${briefOf([`start${half}end`])}`).toMatch(/^1- starté+ \[…] é+end\n/);
});

test("output that fits is printed whole, to the byte", () => {
  const full = "123456789\n".repeat(800);
  expect(`${briefOf([full])}`).toBe(full);
  expect(`${briefOf(["\x1b[31ma\x1b[m\n", "\r10%".repeat(5000), "\rdone"])}`).toBe("a\ndone");
  expect(`${briefOf([full, "x"])}`).toMatch(/^1- 123456789\n/);
  expect(briefOf([full], 100).length).toBeLessThanOrEqual(7900);
});

test("binary output is named, and a stray NUL does not make it so", () => {
  expect(`${briefOf(["a\0b\0".repeat(9000)])}`).toMatch(
    /^a\\x00b.*\nstatus 1; 35 KiB of binary output; more: res ID --raw\n$/,
  );
  expect(`${briefOf(["\0", filler(900), "error: x\n", filler(900)])}`).toContain("901: error: x\n");
});

test("any output gives at most 8,000 bytes of whole characters, numbered as its clean text is", () => {
  const piece = fc.constantFrom(
    "\n",
    "x\n",
    "\r",
    "\x1b[2A",
    "\x1b[31m",
    "😀",
    "é\n",
    "error: ",
    " FAIL ",
    "  at y\n",
    "\t",
  );
  const run = fc
    .tuple(fc.array(piece, { maxLength: 6 }), fc.nat(700))
    .map(([pieces, times]) => pieces.join("").repeat(times));
  fc.assert(
    fc.property(fc.array(run, { maxLength: 8, size: "max" }), (runs) => {
      const brief = briefOf(runs);
      const clean = cleanBytes(Buffer.from(runs.join("")));
      expect(brief.length).toBeLessThanOrEqual(8000);
      expect(isUtf8(brief) && !brief.includes("\ufffd")).toBe(true);
      if (clean.length <= 8000) return void expect(`${brief}`).toBe(`${clean}`);
      const lines = `${clean}`.split("\n");
      for (const [, number, text] of `${brief}`.matchAll(/^(\d+)[:-] (.*)$/gm)) {
        const [start, ...rest] = text.split(" […] ");
        expect(rest.length > 0 ? lines[number - 1].slice(0, start.length) : lines[number - 1]).toBe(start);
      }
    }),
    { numRuns: 60 },
  );
});

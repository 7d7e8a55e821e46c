import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { ROOT } from "../support/sandbox";
import { commandOf } from "./support";

const TOOLS = join(ROOT, "node_modules/.bin");
const times = (count, line) => Array.from({ length: count }, (_, at) => `${line(at)}\n`).join("");

async function briefOf(files, command, code) {
  const box = binBox();
  for (const [name, text] of Object.entries(files)) box.write(name, text);
  const result = await box.sh(`catch --brief ${command}`);
  expect(result).toMatchObject({ code, stderr: "" });
  commandOf(result);
  return result.stdout;
}

test("make with gcc: the error between hundreds of warnings", async () => {
  const noisy = times(100, (at) => `int f${at}(void) { int error, failed; return 0; } /* error: none */`);
  const files = {
    Makefile: "all: errors.o bad.o more.o\n%.o: %.c\n\tgcc -Wall -Werror=return-type -fsyntax-only $<\n",
    "errors.c": noisy,
    "bad.c": "int main(void) {\n  return nope;\n}\n",
    "more.c": noisy,
  };
  expect(await briefOf(files, "make -k", 2)).toMatch(
    /In function .main.:\n\d+: bad.c:2:10: error: .*\n.* return nope;\n.*\^~~~\n/,
  );
});

test("tsc: the first of many errors, after other output", async () => {
  const files = {
    "tsconfig.json": JSON.stringify({ compilerOptions: { types: [], lib: ["es5"], noEmit: true, skipLibCheck: true } }),
    "a.ts": times(200, (at) => `export const v${at}: number = "${at}";`),
  };
  const brief = await briefOf(files, `sh -c 'seq 3000; ${TOOLS}/tsc --pretty || exit 2'`, 2);
  expect(brief).toMatch(/\n\d+: a.ts:1:14 - error TS2322: .*\n.*\n.*export const v0.*\n.*~~\n/);
});

test("vitest: the failed test among passing ones that speak of errors and print them", async () => {
  const passing = (at) =>
    `test("handles errors ${at}", () => console.error(new Error("expected ${at.toString(36)}")));`;
  const failing = 'test("adds", () => expect({ sum: 2 }).toEqual({ sum: 3 }));\n';
  const later = times(15, (at) => `test("later ${at}", () => expect(${at}).toBe(-1));`);
  const files = { "a.test.js": times(60, passing) + failing + later };
  const brief = await briefOf(files, `${TOOLS}/vitest run --globals --reporter verbose --pool threads`, 1);
  expect(brief).toMatch(/FAIL +a.test.js > adds\n.*AssertionError(.*\n){3,8}.*"sum": 3,\n.*"sum": 2,\n/);
});

test("npm: the script's own error, ahead of npm's", async () => {
  const files = {
    "package.json": JSON.stringify({ name: "x", version: "1.0.0", scripts: { install: "sh build.sh" } }),
    "build.sh": `say() { seq -f 'built src/errors/%g.js, 0 errors' 900; }; say; node -e 'require("./nope")'; say; exit 1`,
  };
  const npm = join(dirname(process.execPath), "npm");
  const brief = await briefOf(files, `${npm} install --offline --no-audit --no-update-notifier`, 1);
  expect(brief).toMatch(/\n\d+: Error: Cannot find module '.\/nope'\n.*Require stack:\n/);
  expect(brief).toContain(": npm error code 1\n");
});

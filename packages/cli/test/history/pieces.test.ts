import { execSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import { afterAll, expect, test } from "vitest";
import { pathFinder } from "../../src/history/pick/pieces/paths";
import { urlsIn } from "../../src/history/pick/pieces/urls";
import { wordsIn } from "../../src/history/pick/pieces/words";

const root = realpathSync(mkdtempSync(`${tmpdir()}/outkeep-pieces-`));
afterAll(() => rmSync(root, { recursive: true }));

const AWKWARD = ["./-f", "a", "a b", "b (1).txt", "café", "it's", "new\nline", 'q"x', "root", "total"];
const FILES = [
  "README",
  "src/README",
  "src/a.c",
  "src/deep/x y.py",
  "a/README",
  ...AWKWARD.map((name) => `odd/${name}`),
];
for (const file of FILES) {
  mkdirSync(dirname(`${root}/${file}`), { recursive: true });
  writeFileSync(`${root}/${file}`, file);
}
symlinkSync("src/deep", `${root}/link`);

const env = { PATH: process.env.PATH, HOME: root, LC_ALL: "C.UTF-8", GIT_CONFIG_NOSYSTEM: "1" };
const run = (command, cwd = root) => execSync(command, { cwd, env, encoding: "utf8" });
const found = (text, command = null, cwd = root, here = cwd) =>
  text.split("\n").flatMap(pathFinder(command, cwd, here));
const pathsOf = (command, cwd = root, here = cwd) => found(run(command, cwd), command, cwd, here).sort();

test.each(["-C --quoting-style=shell-escape", "-la --quoting-style=shell-escape", "-Q -m", "-b -x", "-lQ --full-time"])(
  "ls %s",
  (options) => expect(pathsOf(`ls ${options}`, `${root}/odd`)).toEqual(AWKWARD),
);

test("ls gives names of the folder that it lists, and not their namesakes", () => {
  const inside = ["src/README", "src/a.c", "src/deep"];
  for (const command of ["ls src", "ls -lF src/ | cat", "cd src && ls -C", "sh -c 'ls src'"]) {
    expect(pathsOf(command)).toEqual(inside);
  }
  expect(pathsOf("ls -R src")).toEqual(["src", ...inside, "src/deep/x y.py"]);
  expect(pathsOf("ls README a")).toEqual(["README", "a", "a/README"]);
  expect(pathsOf("ls -d src")).toEqual(["src"]);
  expect(found("-rw-r--r-- 1 root root 0 Mar  1  2020 a b\ntotal 4", "ls -l", `${root}/odd`)).toEqual(["a b"]);
});

test("a path works from the current folder, also through a link", () => {
  expect(found("README src/a.c", null, root, `${root}/src`)).toEqual([`${root}/README`, "a.c"]);
  expect(found("link link/../a.c ./src/a.c")).toEqual(["link", "src/a.c"]);
});

test("git's status and diffs, from a folder below the top", () => {
  const git = "git -c user.name=a -c user.email=a@example.com";
  run(`git init -q && git add . && ${git} commit -qm first && git mv src/a.c 'src/b c.c'`);
  run("echo more | tee -a README odd/café");
  const src = `${root}/src`;
  const changed = [`${root}/README`, `${root}/odd/café`, "b c.c"];
  for (const command of ["status", "status -sb", "status --porcelain", "diff HEAD --stat"]) {
    expect(pathsOf(`git ${command}`, src)).toEqual(changed);
  }
  expect(pathsOf("git diff README")).toEqual(["README"]);
  expect(pathsOf("git diff HEAD -- ../odd .", src)).toEqual(changed.slice(1));
  run("git mv 'src/b c.c' src/a.c");
});

test.each([
  ["src/a.c:12:5: error: ‘x’ undeclared", ["src/a.c"]],
  ["src/a.c(12,5): error TS2304", ["src/a.c"]],
  ["src/a.c-11-int x;\nREADME:3:see src/README.", ["src/a.c", "README", "src/README"]],
  ['  File "src/deep/x y.py", line 3, in <module>', ["src/deep/x y.py"]],
  [`    at f (file://${root}/src/deep/x%20y.py:1:2)`, [`${root}/src/deep/x y.py`]],
  [`make[1]: Entering directory '${root}/src'\nREADME:1: bad`, [`${root}/src`, "src/README"]],
  ["--- a/src/a.c\t2026-01-01\n+++ a/README", ["src/a.c", "a/README"]],
  ["gone.c src/a.cpp myREADME . .. / https://tmp/ src/a.c/x", []],
])("paths in %j", (text, paths) => expect(found(text)).toEqual(paths));

test.each([".", "'a'", '"', "ab://),", "a\\ "])("a long line of %j has no path or URL", (unit) => {
  const line = `x ${unit.repeat(60_000)}`.replaceAll("a", "z");
  expect([found(line), urlsIn(line), wordsIn(line)[0]]).toEqual([[], [], "x"]);
});

test.each([
  ["see https://a.example/x, or (http://b.example/y).", ["https://a.example/x", "http://b.example/y"]],
  ["[http://a.example](https://b.example/Foo_(bar))!", ["http://a.example", "https://b.example/Foo_(bar)"]],
  [`{"u":"http://[::1]:80/?a[]=1#f"} <ftp://c.example/>`, ["http://[::1]:80/?a[]=1#f", "ftp://c.example/"]],
  ["['https://a.example','x'] **https://b.example**", ["https://a.example", "https://b.example"]],
  ["http://a.example/?to=http://b,http://c.example", ["http://a.example/?to=http://b", "http://c.example"]],
  ["origin\tgit@a.example:b/c.git (fetch) http://...", ["git@a.example:b/c.git"]],
])("URLs in %j", (line, urls) => expect(urlsIn(line)).toEqual(urls));

test.each([
  ["a.txt\t 'b c'  \"it's\"", ["a.txt", "b c", "it's"]],
  ['R  old -> "caf\\303\\251 x"', ["R", "old", "café x"]],
  ["a.c:3:5: error: (f(x)), don't.", ["a.c", "a.c:3:5", "error", "f(x)", "don't"]],
  ["a.ts(3,5): 12:30:45 b:7:text --flag=1", ["a.ts", "a.ts(3,5)", "12:30:45", "b", "b:7", "text", "--flag=1"]],
])("words in %j", (line, words) => expect(wordsIn(line)).toEqual(words));

import { expect, test } from "vitest";
import { Move } from "../../../src/provenance/replay/move";
import { Relocation } from "../../../src/provenance/replay/relocate";

function relocated(line: string, to = "/nowhere/new") {
  const move = new Move("/nowhere/me/old", to, "/nowhere/me");
  const variables = { HOME: "/nowhere/me", PATH: "", UP: "/nowhere" };
  const relocation = new Relocation({ move, variables, outside: new Map(), start: 0 });
  return { line: relocation.line(line, move.from), faults: [...relocation.faults], doubts: [...relocation.doubts] };
}

test.each([
  ["cat ~/old/*.txt >$UP/me/old/x", "cat /nowhere/new/*.txt >/nowhere/new/x"],
  ['tool --in="$HOME/old/$1 b" -I../old/inc', 'tool --in=/nowhere/new/"$1 b" -I/nowhere/new/inc'],
  ["D=~/old; cat $D/a 2>&1", "D=/nowhere/new; cat /nowhere/new/a 2>&1"],
  ["diff <(sort /nowhere/me/old/a) `ls /nowhere/me/old`", "diff <(sort /nowhere/new/a) `ls /nowhere/new`"],
  ['cat ~/ref "$HOME/a b"', "cat /nowhere/me/ref '/nowhere/me/a b'"],
  ["sh -c 'echo >~/old/a'", "sh -c 'echo >/nowhere/new/a'"],
  ["cat <<END >a\nit's /nowhere/me/old/b\nEND\n", "cat <<END >a\nit's /nowhere/new/b\nEND\n"],
  [`awk '{ print >"/nowhere/me/old/a" }'`, `awk '{ print >"/nowhere/new/a" }'`],
])("%j follows the move", (line, moved) => {
  expect(relocated(line)).toEqual({ line: moved, faults: [], doubts: [] });
});

test.each([
  "sed /a/d x | tr / _ | cut -d/ -f1 >y 2>/dev/null",
  "cat /nowhere/me/older /nowhere/me/old.bak # >/tmp/x",
  "(cd sub; cat ../a >../b); ln -s ../a sub/b; echo '>/tmp/x' >c",
  'cd "$(dirname "$0")"; for f in *.txt; do sort "$f" >"$f.sorted"; rm $f; done; ln -s /tmp/a b',
])("%j stays as it is", (line) => {
  expect(relocated(line)).toEqual({ line, faults: [], doubts: [] });
});

test.each(["echo >>~/a", "(cd sub); echo >../a", "cp a $UP", "sort -o /tmp/a b", "x=$(rm /tmp/*.a)", "cd ..", "cd"])(
  "%j is refused",
  (line) => expect(relocated(line).faults).toHaveLength(1),
);

test("a name that needs quoting is not put inside another language", () => {
  expect(relocated(`awk '{ print >"/nowhere/me/old/a" }'`, '/nowhere/a"b').faults).toHaveLength(1);
});

test.each([
  "read f <list; echo >$f",
  'echo >"$(dirname "$PWD")/a"',
  "echo >${PWD%/*}/a",
  "echo >${OUT:-/tmp}/a",
  "for d in /tmp; do echo >$d/a; done",
  "cd $(cat place)",
])("%j is in doubt", (line) => {
  expect(relocated(line).doubts).not.toEqual([]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { splitStatements } from "../../src/shell-syntax/statements";

const texts = (line) => splitStatements(line).map(({ text }) => text.trim());

test.each([
  ["a; b && c || d & e\nf", ["a", "b", "c", "d", "e", "f"]],
  ["a 2>&1 | b |& c &> f; d >| g", ["a 2>&1 | b |& c &> f", "d >| g"]],
  [`echo 'a; b' "c; d" e\\; # f; g`, [`echo 'a; b' "c; d" e\\;`]],
  ['rm $(a; b) "$(c ")")" `d; e` <(f) (g)', ['rm _ "_" _ _ _']],
  ["(a; b) | c", ["a", "b", "| c"]],
  ["a |\n b", ["a |\n b"]],
  ["cat <<-'END'\nres; b\n\tEND\nc <<< d\ne", ["cat <<-'END'", "c <<< d", "e"]],
  ["x=(a b); echo a#b", ["x=_", "echo a#b"]],
])("%j", (line, statements) => {
  expect(texts(line)).toEqual(statements);
});

test("conditions, jobs and substitutions are told", () => {
  expect(splitStatements("a &&\n(b) || diff <(c) $(d) &")).toMatchObject([
    { start: 0, isBackground: false },
    { condition: "&&", start: 6, end: 7 },
    {
      condition: "||",
      isBackground: true,
      substitutions: [
        { kind: "file", text: "c" },
        { kind: "words", text: "d" },
      ],
    },
  ]);
});

test("any text gives statements that are in order and do not overlap", () => {
  const piece = fc.constantFrom(..."a ;&|()`$<>'\"\\#\n=".split(""), "<<E", "E\n");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const edges = splitStatements(pieces.join("")).flatMap(({ start, end }) => [start, end]);
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
    }),
  );
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { requiredParts } from "../../src/history/search/required";
import { attempt } from "../../src/system/errors";

test.each([
  [/error.*timed out/, ["timed out", "error"]],
  [/^colou?r (red|blue)\.$/, ["colo", "r ", "\\."]],
  [/a|b/, []],
  [/\x41bc/, []],
])("%s requires %j", (expression, parts) => {
  expect(requiredParts(expression).map(({ source }) => source)).toEqual(parts);
});

test("text that matches holds every part", () => {
  const unit = fc.constantFrom(
    ..."a a b b B 1 , . * + ? | ( ) (?: (?! (?<= [ ] [^ ^ $ { } {0} {0,1} \\ \\b \\( \\1".split(" "),
  );
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aabB1,({]"), maxLength: 5 }), { minLength: 10 });
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 6 }), fc.constantFrom("", "i", "u"), texts, (source, flags, lines) => {
      const expression = attempt(() => new RegExp(source, flags));
      fc.pre(expression !== undefined);
      const parts = requiredParts(expression);
      expect(lines.filter((line) => expression.test(line) && !parts.every((part) => part.test(line)))).toEqual([]);
    }),
    { numRuns: 5000 },
  );
});

import { expect, test } from "vitest";
import { atMostOne, parseOptions } from "../../src/program/options";

const usage = {
  name: "tool",
  summary: "does it",
  synopsis: ["tool [options]"],
  options: {
    quiet: { short: "q", help: "" },
    name: { short: "n", value: "NAME", help: "" },
    tag: { value: "T", multiple: true, help: "" },
  },
  examples: ["tool -q"],
};

test.each([
  [["-qn", "x", "a"], { quiet: true, name: "x" }, ["a"]],
  [["a", "--name=x", "--name", "y"], { name: "y" }, ["a"]],
  [["--tag", "1", "--tag=2", "--", "-q"], { tag: ["1", "2"] }, ["-q"]],
])("%j", (args, values, operands) => {
  expect(parseOptions(usage, args)).toEqual({ values, operands });
});

test("a command's own words are not read as options", () => {
  expect(parseOptions({ ...usage, operands: "command" }, ["-q", "make", "--help", "-q"])).toEqual({
    values: { quiet: true },
    operands: ["make", "--help", "-q"],
  });
});

test.each([
  [["--qiuet"], "unknown option --qiuet (did you mean --quiet?)"],
  [["--constructor"], "unknown option --constructor"],
  [["--name"], "--name needs a value: --name NAME"],
  [["--quiet=1"], "--quiet takes no value"],
  [["-h"], "tool: does it\n\nUsage:\n  tool [options]"],
])("%j stops with %j", (args, message) => {
  expect(() => parseOptions(usage, args)).toThrow(message);
});

test("options that exclude each other are named", () => {
  expect(() => atMostOne({ a: true, c: "x" }, ["a", "b", "c"])).toThrow("--a and --c cannot be used together");
});

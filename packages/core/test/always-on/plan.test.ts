import { expect, test } from "vitest";
import { Plan } from "../../src/always-on/plan";

const words = {
  aliases: new Map(Object.entries({ up: "cd ..", r: "res | less", ls: "ls -F" })),
  res: "res",
  viewers: ["vim", "man"],
};
const planOf = (line) => new Plan(line, "", words);

test.each([
  ...["cd x && clear", "up", "x=$(date)", "export A=1", "set -o vi", "alias a=b", "exec zsh", "..", "# note"],
  ...["res", "r", "res | grep x | wc -l", "res > f; echo $?", "diff <(res 1) <(res)", "grep x $(res --path)"],
  ...['echo rm "$(res)"', "echo $CMDOUTPUT", "cd $(res)", "for i in 1 2; do res $i; done", "grab", "outkeep list"],
  ...["vim $(res)", "sudo vim /etc/hosts", "$EDITOR x", "man ls"],
])("%j leaves the newest capture", (line) => {
  expect(planOf(line).rest().kind).toBe("view");
});

test.each([
  ...["true", "ls", "cd x && make", "export", "export -p", "set -o", "alias", "alias ls", "exec make", "source x"],
  ...["rm $(res)", "res | xargs rm", "res | sh", "res | while read f; do rm $f; done", "echo $?", "echo res"],
  ...["vim --version", "man -k disk", "man ls | grep all", "man ls > f", "cat x | vim -", "a | catch; b"],
])("%j makes a capture", (line) => {
  expect(planOf(line).rest().kind).toBe("record");
});

test.each(["a | catch", "catch make; echo $?", "grab date; echo $grab", "a | grab", "res | sort | t 1"])(
  "%j is saved by its runner",
  (line) => expect(planOf(line).rest().kind).toBe("explicit"),
);

test.each([
  ["make -j4; res | grep error", ["2"], ["make -j4"]],
  ["cd x && make && res", ["0"], ["cd x && make"]],
  ["a; diff <(res 1) <(res); b; res", ["0", "0", "0"], ["a", undefined, "diff <(res 1) <(res); b"]],
  ["a && res --status || res --all", ["1"], ["a && res --status"]],
  ["if make; then res; fi", ["0"], ["make"]],
  ["if a; then b; fi; res", ["0"], ["if a; then b; fi"]],
])("%j is cut where res begins", (line, statuses, parts) => {
  const plan = planOf(line);
  expect(statuses.map((status) => plan.advance({ status, isTyped: true }, true).ended?.text)).toEqual(parts);
});

test("a script's own res does not count as the one that the line names", () => {
  const plan = planOf("./report; res");
  expect(plan.advance({ status: "", isTyped: false }, true)).toEqual({ isNamed: false });
  expect(plan.advance({ status: "0", isTyped: true }, true).ended.text).toBe("./report");
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { commandsIn, isSession, matchesCommand } from "../../src/always-on/programs";
import { textOf } from "../fuzz";

const runs = (pattern, line, aliases = {}) =>
  commandsIn(line, new Map(Object.entries(aliases))).some((stage) => matchesCommand(pattern, stage));

test.each([
  "gpg -d x",
  "/usr/bin/gpg -qd x",
  "A=1 gpg --batch -d x",
  "cat x | gpg -d | head",
  "true && (gpg -d x)",
  "sudo -u me gpg -d x",
  "sh -c 'cd a; gpg -d x'",
  "ssh host gpg -d x",
  "echo $(gpg -d x)",
  'echo "it is $(gpg -d x)"',
  "echo `gpg -d x`",
  "for f in *; do gpg -d $f; done",
  "\\gpg -d x",
  "show x",
  "g -d x",
])("gpg -d is found in: %s", (line) => {
  expect(runs("gpg -d", line, { show: "g -d", g: "gpg --quiet" })).toBe(true);
});

test.each(["gpg --list-keys", "echo gpg -d", "gpg-agent -d", "man gpg; ls -d"])("gpg -d is not in: %s", (line) => {
  expect(runs("gpg -d", line)).toBe(false);
});

test.each([
  ["bash", true],
  ["exec zsh -l", true],
  ["sudo -s", true],
  ["sudo su -", true],
  ["ssh -p 22 host", true],
  ["tmux attach -t a", true],
  ["bash script.sh", false],
  ["bash --version", false],
  ["sudo ls", false],
  ["su -c id", false],
  ["ssh host uptime", false],
  ["tmux list-panes", false],
])("%s opens a session: %s", (line, expected) => {
  expect(isSession(line.split(" "))).toBe(expected);
});

test("any line, with aliases that name each other, gives a bounded answer", () => {
  const aliases = new Map([
    ["a", "b; b; a"],
    ["b", "sudo a | a"],
  ]);
  const pieces = ["a", "b", " ", "sudo ", "sh -c ", "'", '"', "$(", ")", "`", "|", ";", "\n", "\\", "<<"];
  fc.assert(
    fc.property(textOf(pieces), (line) => {
      expect(commandsIn(line, aliases).length).toBeLessThanOrEqual(2000);
    }),
  );
});

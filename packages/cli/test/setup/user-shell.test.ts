import { expect, test } from "vitest";
import { shellNameOf } from "../../src/setup/user-shell";

test.each([
  ["/bin/zsh", "zsh"],
  ["-bash", "bash"],
  ["zsh-5.9", "zsh"],
  ["/usr/bin/ksh93", "sh"],
  ["bash-static", "bash"],
  ["nu", undefined],
])("%s reads the snippet of %s", (program, name) => {
  expect(shellNameOf(program)).toBe(name);
});

import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { quoteCommand } from "../../packages/core/src/shell-syntax";
import { decodeBytes } from "../../packages/core/src/system";

const word = fc.uint8Array({ min: 1 }).map((bytes) => Buffer.from(bytes));

test.each(["dash", "bash", "zsh"])("%s reads any quoted arguments back exactly", (shell) => {
  const words = [...fc.sample(word, 200), ...["~", "=x", "{a,b}", "!!", "*", "#"].map((text) => Buffer.from(text))];
  const line = quoteCommand(["printf", "%s\\0", ...words.map(decodeBytes)]);
  expect(execFileSync(shell, ["-c", line])).toEqual(Buffer.concat(words.flatMap((bytes) => [bytes, Buffer.of(0)])));
});

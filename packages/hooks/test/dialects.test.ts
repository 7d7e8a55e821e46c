import { expect, test } from "vitest";
import { DIALECTS } from "../src/dialects";
import { bindLines } from "../src/keys";
import { renderSourceLine } from "../src/saved";

test.each([
  ["bash", "it's $x", String.raw`v='it'\''s $x'`],
  ["zsh", "", "v=''"],
  ["fish", String.raw`it's a\b`, String.raw`set -gu v 'it\'s a\\b'`],
  ["tcsh", "a!b\nc", "set v = 'a'\\!'b\\\nc'"],
])("%s is given %j as text", (shell, value, line) => {
  expect(DIALECTS[shell].assign("v", value)).toBe(line);
});

test.each([
  ["bash", [String.raw`__outkeep_bind pick '\C-xp'`]],
  ["zsh", ["__outkeep_bind pick '^xp'"]],
  ["fish", [String.raw`__outkeep_bind pick \cxp`]],
  ["tcsh", []],
])("a key in %s", (shell, lines) => {
  expect(bindLines(shell, "pick", "ctrl-x p")).toEqual(lines);
});

test("the line for an rc file has ~ for the home folder, so that the file can be shared", () => {
  expect(renderSourceLine("tcsh", "/home/a/x/init", "/home/a")).toBe("if (-r ~/x/init) source ~/x/init");
  expect(renderSourceLine("bash", "/home/ab/my init", "/home/a")).toBe(
    "if [ -r '/home/ab/my init' ]; then . '/home/ab/my init'; fi",
  );
});

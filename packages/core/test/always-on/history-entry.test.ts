import { expect, test } from "vitest";
import { splitEntry } from "../../src/always-on/history-entry";

test.each([
  ["alone", "   12  make\n", "make", "make", ""],
  ["edited, with a long number", "123456* make\n", "make", "make", ""],
  ["of several lines, from !!", "    7  echo 'a\nb'\n", "!!", "echo 'a\nb'", ""],
  ["of a here-document", "    7  cat <<E\nE\n\n", "cat <<E\nE", "cat <<E\nE\n", ""],
  ["after a job's line", "took 3  s\n   12  make\n", "make", "make", "took 3  s\n"],
  ["before a pager's codes", "   12  less\n\x1b[?1049l", "!!", "less", "\x1b[?1049l"],
  ["amid a job's lines", "a\n   12  make\nb\nc", "make", "make", "a\nb\nc"],
  ["that is missing", "", "make", "", ""],
])("an entry %s", (_, field, typed, text, stray) => {
  expect(splitEntry(field, typed)).toEqual({ text, stray });
});

// What git and diff show in colour comes back as what they print without, whatever the files hold.
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { openAuto, resAfter } from "../terminal/support";

const PIECES = ["a", " ", "\t", "\r", "\f", "_\bu", "@@ -1 +1 @@", "\x1b[K", "\x1b[31mred\x1b[0m", "\x1b[1mb\x1b[22m"];
const line = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => `${pieces.join("")}\n`);
const file = fc.array(line, { maxLength: 8 }).map((lines) => lines.join(""));

/** Leaves out the options in diff's own first line, and the name of a function after a hunk's header. */
const hunksOf = (text) => text.replace(/^(diff |@@ )[^\n]*/gm, "$1");

const GIT = "git --no-pager diff --no-index";

test.each([GIT, `${GIT} --ws-error-highlight=all`, "diff -ru"])("%s", async (diff) => {
  const box = sandbox();
  box.write(join(box.bin, "most"), "#!/bin/sh\ncat >/dev/null\n");
  for (const [at, [before, after]] of fc.sample(fc.tuple(file, file), 100).entries()) {
    box.write(`old/${at}`, before);
    box.write(`new/${at}`, after);
  }
  const plain = hunksOf((await box.sh(`${diff} old new`)).stdout);
  expect(plain).toContain("\x1b[31mred");
  const shell = await openAuto(box, "bash");
  for (const color of ["never", "always"]) {
    const line = `${diff} --color=${color} old new`;
    for (const typed of [line, `${line} | most`]) {
      await shell.run(typed);
      expect(hunksOf((await resAfter(box, shell)).text), typed).toBe(plain);
    }
    expect(hunksOf((await box.sh(`catch -q --tty ${line}; res`)).stdout), "for a caller with no terminal").toBe(plain);
  }
});

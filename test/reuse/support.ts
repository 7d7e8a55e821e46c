import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { runnerBox } from "../support/runners";
import { waitFor } from "../support/sandbox";

/**
 * A sandbox whose scripts have no input, with two commands that count their runs. `count` prints the number of its
 * run, and fails while the file `fail` exists. `slow` does so once the file `go` exists.
 */
export function reuseBox({ setup = "" } = {}) {
  const box = runnerBox({ setup: `exec </dev/null\n${setup}` });
  const counts = "echo >>~/runs; n=$(wc -l <~/runs)";
  box.write(join(box.bin, "count"), `#!/bin/sh\n${counts}; echo $n; [ ! -e fail ]\n`);
  box.write(join(box.bin, "slow"), `#!/bin/sh\n${counts}; ${waitFor("go")}; echo $n; [ ! -e fail ]\n`);
  const index = () => (existsSync(join(box.store, "reuse")) ? readdirSync(join(box.store, "reuse")) : []);
  return {
    ...box,
    index,
    claims: () => index().filter((name) => name.includes(".")),
    runs: () => (existsSync(join(box.home, "runs")) ? box.read(join(box.home, "runs")).length : 0),
    /** What a script prints, on one line. */
    async words(script) {
      const { stdout, stderr } = await box.sh(script);
      return `${stdout}${stderr}`.trim().replace(/\s+/g, " ");
    },
  };
}

/** A shell function that moves the start of the newest capture to the time that `date -d` makes of its argument. */
export const STARTED = `started() {
  sed -i "s/\\"start\\":\\"[^\\"]*/\\"start\\":\\"$(date -u -d "$1" +%FT%T.000Z)/" "$(dirname "$(res --path)")/record.json"
}`;

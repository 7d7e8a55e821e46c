import { describe, expect, test } from "vitest";
import { cleanBytes } from "../../packages/core/src/text/cleaner";
import { sandbox } from "../support/sandbox";
import { openShell, PROMPT } from "../support/shell";

const SIZE = { columns: 40, rows: 12 };
const [START, END, BACK, RUB_OUT, KILL_WORD, KILL_REST] = ["\x01", "\x05", "\x02", "\x7f", "\x1b\x7f", "\x0b"];
const WORDS = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen";
const FULL_ROW = "x".repeat(SIZE.columns - `${PROMPT} : `.length);

/** Each step is typed once the screen shows the one before, so that the shell redraws instead of catching up. */
const EDITS: Record<string, [keys: string, line: string][]> = {
  "typed straight": [[`: ${WORDS}`, `: ${WORDS}`]],
  "as wide as the screen": [[`: ${FULL_ROW}`, `: ${FULL_ROW}`]],
  "with text put in at the start": [
    [WORDS, WORDS],
    [`${START}:`, `:${WORDS}`],
    [" ", `: ${WORDS}`],
    ["zero ", `: zero ${WORDS}`],
  ],
  "with text taken from the first row": [
    [`: gone ${WORDS}`, `: gone ${WORDS}`],
    [BACK.repeat(WORDS.length) + RUB_OUT, `: gone${WORDS}`],
    [KILL_WORD, `: ${WORDS}`],
    [`${END}s`, `: ${WORDS}s`],
  ],
  "cut back to one row, then grown again": [
    [`: ${WORDS}`, `: ${WORDS}`],
    [BACK.repeat(WORDS.length - 7) + KILL_REST, ": one two"],
    [` ${WORDS}`, `: one two ${WORDS}`],
  ],
  "rubbed out across the margin": [
    [`: ${FULL_ROW}abc`, `: ${FULL_ROW}abc`],
    [RUB_OUT.repeat(3), `: ${FULL_ROW}`],
    [RUB_OUT, `: ${FULL_ROW.slice(1)}`],
    [" yz", `: ${FULL_ROW.slice(1)} yz`],
  ],
  "with wide characters at the margin": [
    [`: ${"日本".repeat(20)}`, `: ${"日本".repeat(20)}`],
    [`${BACK.repeat(40)}a`, `: a${"日本".repeat(20)}`],
  ],
};

describe.each(["bash", "zsh", "tcsh"])("the echo of a line in %s", (name) => {
  test.each(Object.entries(EDITS))("%s", async (_, steps) => {
    const shell = await openShell(sandbox(), name, { ...SIZE, init: false });
    const squeezed = (text: string) => text.replace(/\s/g, "");
    for (const [keys, line] of steps) {
      shell.type(keys);
      await expect.poll(() => squeezed(shell.screen())).toBe(squeezed(PROMPT + line));
    }
    await shell.send("\r")();
    const cleaned = cleanBytes(Buffer.from(shell.raw()), SIZE).toString();
    expect(cleaned.split(PROMPT)[1]?.trim(), JSON.stringify(shell.raw())).toBe(steps.at(-1)?.[1]);
  });
});

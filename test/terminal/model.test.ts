// Random lines in a real shell. After each, res gives what the rule says, or a status other than 0.
import fc from "fast-check";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { HOOKED, openAuto, page, resAfter } from "./support";

const KEPT = Symbol("the newest capture stays");
const NONE = Symbol("res must not exit 0");
const upTo = (count) => Array.from({ length: count }, (_, at) => `${at + 1}\n`).join("");

/** Each makes a line from a number that no other line has: [text, what res is then, what its pager shows]. */
const SIMPLE = [
  (n) => [`echo out${n}`, `out${n}\n`],
  (n) => [`sh -c 'echo failed${n} >&2; exit 3'`, `failed${n}\n`],
  (n) => [`find . -name none${n}`, ""],
  (n) => [`test ${n} = 0`, ""],
  (n) => [`echo piped${n} | catch`, `piped${n}\n`],
];
const LINES = [
  ...SIMPLE,
  (n) => [`seq ${100 + n} | less`, upTo(100 + n), /^1\n2\n/],
  (n) => [`seq ${100 + n} | /usr/bin/less`, NONE, /^1\n2\n/],
  (n) => [` echo private${n}`, NONE],
  (n) => [`echo listed${n} | pass`, NONE],
  () => ["less text", KEPT, "some words"],
  () => ["cd .", KEPT],
  () => ["res | wc -l", KEPT],
  () => ["", KEPT],
];
const JOINERS = [";", "&&", "||"];

const pick = (list) => fc.nat(list.length - 1).map((at) => list[at]);
const compound = fc.tuple(pick(SIMPLE), pick(JOINERS)).map(([make, joiner]) => (n) => {
  const [text, output] = make(n);
  return [`${text} ${joiner} res > inline${n}`, output, undefined, `inline${n}`];
});
const twoCommands = fc.tuple(pick(SIMPLE.slice(0, 4)), pick(SIMPLE.slice(0, 4))).map(([first, second]) => (n) => {
  const [[a, aOut], [b, bOut]] = [first(n), second(n)];
  return [`${a}; ${b}`, aOut + bOut];
});
const line = fc.oneof({ arbitrary: pick(LINES), weight: 4 }, { arbitrary: compound, weight: 2 }, twoCommands);

test.each(HOOKED)("in %s res is the last command's output, or fails", async (name) => {
  const box = sandbox();
  box.write("text", "some words\n");
  box.write(`${box.bin}/pass`, "#!/bin/sh\ncat\n");
  const shell = await openAuto(box, name);
  const { seed, numRuns } = fc.readConfigureGlobal();
  const count = process.env.OUTKEEP_RUNS ? numRuns : 25;
  const typed = ["echo first"];
  let expected = "first\n";
  await shell.run(typed[0]);
  for (const [n, make] of fc.sample(line, { seed: seed + HOOKED.indexOf(name), numRuns: count }).entries()) {
    const [text, output, shown, inline] = make(n + 1);
    typed.push(text);
    await (shown ? page(shell, text, shown) : shell.run(text));
    if (output !== KEPT) expected = output;
    const { code, text: got } = await resAfter(box, shell);
    expect(code === 0 ? got : NONE, typed.join("\n")).toBe(expected);
    // With && or ||, the res of the same line may not have run.
    const { code: isMissing, stdout } = inline ? await box.run(["cat", inline]) : { code: 1 };
    if (!isMissing) expect(stdout, typed.join("\n")).toBe(expected);
  }
});

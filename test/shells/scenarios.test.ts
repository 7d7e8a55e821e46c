import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { openShell, SHELLS } from "../support/shell";

/** One table for every shell: each row is a line to type and what it prints. `$?` stands for the shell's status. */
const SCENARIOS = {
  "a pipe is saved, and res prints it again": [
    ["seq 3 | catch", "1\n2\n3"],
    ["res | grep 2", "2"],
    ["res | grep -v 2 | catch", "1\n3"],
    ["res 1", "1\n2\n3"],
  ],
  "catch runs a command and ends with its status": [
    ["catch sh -c 'echo out; exit 3'; echo $?", "out\n3"],
    ["res --status", "3"],
    ["catch -q sh -c 'echo a >/dev/stdout; echo b >/dev/stderr'", ""],
    ["res; res --stderr", /^a\nres: .*stderr left out.*\nb$/],
    ["catch -c 'echo a | tr a b'", "b"],
    ["catch no-such-command; echo $?", /no-such-command.*not found\n127$/],
    ["catch -q sh -c 'kill -TERM $$'", /^(|.*Terminated.*|.*SIGTERM.*)$/],
    ["res --status; res --stderr | wc -c", /^143\n(.*printed nothing.*\n)?(.*not whole.*\n)?0$/],
  ],
  "grab sets $grab and returns the status": [
    ["grab sh -c 'echo one; exit 4'; echo $?", "one\n4"],
    ['echo "[$grab]"', "[one]"],
    ["grab -q -v other echo two", ""],
    ['echo "[$other] [$grab]"', "[two] [one]"],
    ["echo three | catch -q", ""],
    ['grab; echo "[$grab]"', "[three]"],
    ["grab -v 1x echo no; echo $?", /^grab: "1x" is not a variable's name.*\n2$/],
    ["grab -q true", ""],
    ['echo "[$grab]"', "[]"],
    ["grab -q --tty echo four", ""],
    ['echo "[$grab]"', "[four]"],
  ],
  "slots are files, also from inside a pipeline": [
    ["t 1 seq 12 | t 2 grep 2", "2\n12"],
    ["wc -l < $T1; cat $T2", "12\n2\n12"],
    ["t 1 sort -rn < $T1 | sed -n 1p", "12"],
    ["t echo next", "next"],
    ["cat $TN $T2", "next\nnext"],
    ["echo piped | t 9 -q", ""],
    ["cat $T9", "piped"],
    ["t 3 false; echo $?", "1"],
    ["t x; echo $?", "0"],
    ["test -e $T1; echo $?", "1"],
  ],
  "arguments arrive whole, and output is never evaluated": [
    [`grab -q printf '%s\\n' '-e' '*' '$(touch a)' '\`touch b\`' 'c  "d"' '~' '{x,y}'`, ""],
    ["printf '%s\\n' $grab", `-e\n*\n$(touch a)\n\`touch b\`\nc  "d"\n~\n{x,y}`],
    [`t 1 printf '[%s]' '' 'a b' "it's" '*' \\! 'x! y'; echo`, "[][a b][it's][*][!][x! y]"],
    [`grab printf '[%s]' '' 'a b' "it's" '*' \\! 'x! y'; echo`, "[][a b][it's][*][!][x! y]"],
    ["ls -A", ""],
  ],
};

describe.each(Object.keys(SHELLS))("%s", (name) => {
  test.each(Object.entries(SCENARIOS))("%s", async (_, rows) => {
    const shell = await openShell(sandbox(), name);
    expect(shell.startupText()).toBe("");
    for (const [line, wanted] of rows) {
      const typed = line.replace("$?", shell.status).replace(/ \$grab$/, ` ${shell.whole("grab")}`);
      const printed = await shell.run(typed);
      if (wanted instanceof RegExp) expect(printed, typed).toMatch(wanted);
      else expect(printed, typed).toBe(wanted);
    }
  });
});

import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { DIST } from "../support/sandbox";

// Runs the recorder just after the event loop has polled, and signals it as it reads its command's status.
const LATE_SIGNAL = `const fs = require("node:fs");
const { readSync } = fs;
fs.readSync = (fd, buffer, ...rest) => {
  const count = readSync(fd, buffer, ...rest);
  if (/^1\\d\\d\\n$/.test(buffer.toString("latin1", 0, count))) process.kill(process.pid, process.env.SIGNAL);
  return count;
};
fs.stat(".", () => require(process.env.RECORDER));`;

test.each([
  ["SIGINT", 130, "SIGINT"],
  ["SIGHUP", 129, null],
])("a %s that reaches the snippet's recorder with the status still counts", async (signal, status, diesOf) => {
  const box = binBox();
  box.write("late.cjs", LATE_SIGNAL);
  box.write("status", `${status}\n`);
  const script = `mkfifo pipe.1 pipe.2; exec 5<>pipe.1 6<>pipe.2 3<pipe.1 4<pipe.2; echo half >&5
    exec node late.cjs catch pipe job <status >shown 5>&- 6>&-`;
  const result = await box.run(["sh", "-c", script], { env: { SIGNAL: signal, RECORDER: `${DIST}/recorder.cjs` } });
  expect(result).toMatchObject({ stderr: "", signal: diesOf });
  expect(box.read("shown")).toBe("half\n");
  expect(await box.record()).toMatchObject({ exitCode: status, signal, state: "interrupted" });
});

test("bash as sh keeps the status when the recorder's signal and its end come together", async () => {
  const box = binBox();
  // Held at the door of each wait4, bash finds both the signal and the ended recorder there.
  const held = "strace -qq -o trace -e trace=wait4 -e inject=wait4:delay_enter=1s:when=1";
  const script = `mkfifo pipe.1 pipe.2; echo 7 >status; (exec >pipe.1 2>pipe.2; echo out) &
    ${held} bash --posix ${DIST}/shell/standby.sh node ${DIST}/recorder.cjs catch "$PWD/pipe" job <status 7>&2
    echo $? pipe.*`;
  expect(await box.sh(script)).toMatchObject({ stdout: "out\n7 pipe.*\n", stderr: "" });
});

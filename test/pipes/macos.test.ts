import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { OWN_MOUNTS } from "../support/limits";
import { binBox } from "../support/runners";
import { NODE, ROOT, waitFor } from "../support/sandbox";
import { openShell } from "../support/shell";

function macBox() {
  const box = binBox();
  box.env.NODE_OPTIONS = `--require ${JSON.stringify(join(ROOT, "test/pipes/like-macos.cjs"))}`;
  delete box.env.OUTKEEP_TERMINAL;
  return box;
}

test.each(["catch", "outkeep log", "capture"])("%s reads FIFOs that announce nothing", async (call) => {
  const box = macBox();
  const running = box.startSh(`${call} sh -c 'echo first; ${waitFor("go")}; seq 200000 >&2; exit 4' 2>/dev/null
    echo $?; res --stderr | cmp - <(seq 200000)`);
  await expect.poll(running.stdout).toBe("first\n");
  box.write("go", "");
  expect(await running.done).toMatchObject({ code: 0, stdout: "first\n4\n", stderr: "" });
});

test("terminals are told apart with ps", async () => {
  const box = macBox();
  const [one, two] = [await openShell(box, "bash", { init: false }), await openShell(box, "bash", { init: false })];
  await one.run("echo one | catch");
  await two.run("catch echo two");
  expect([await one.run("res"), await two.run("res")]).toEqual(["one", "two"]);
});

test("an argument that is not UTF-8 is refused, since it cannot be recovered", async () => {
  expect(await macBox().sh("outkeep log touch $'a\\xff'; echo $?; ls")).toMatchObject({
    stdout: "2\n",
    stderr: expect.stringMatching(/^outkeep: cannot pass on .* which is not UTF-8; use: cmd \| catch\n$/),
  });
});

test("with nothing mounted on /proc, a runner saves, passes descriptors, and recovers a killed recorder", async () => {
  const box = binBox();
  // Without /proc, the loader must be told where a Node with libraries of its own lies.
  box.env.LD_ORIGIN_PATH = dirname(NODE);
  const script = `mount -t tmpfs none /proc; unset OUTKEEP_TERMINAL
    catch sh -c 'echo x >&3; echo hi; exit 4' 3>f; echo $?; res
    { catch sh -c 'echo half; ${waitFor("shown")}; kill -9 $PPID' >out & until [ -s out ]; do sleep 0.02; done; touch shown; wait; } 2>/dev/null
    res 2>/dev/null; echo $?`;
  expect(await box.run([...OWN_MOUNTS, "bash", "-c", script])).toMatchObject({
    stdout: "hi\n4\nhi\nhalf\n3\n",
    stderr: "",
  });
  expect(box.read("f")).toBe("x\n");
});

import { describe, expect, test } from "vitest";
import { OWN_MOUNTS } from "../support/limits";
import { binBox } from "../support/runners";
import { NODE } from "../support/sandbox";

describe.each(["dash", "bash"])("with %s as /bin/sh", (sh) => {
  const start = (box, argv, options) =>
    box.start(
      [...OWN_MOUNTS, "bash", "-c", `mount --bind "$(type -P ${sh})" /bin/sh; exec "$@"`, "-", ...argv],
      options,
    );

  test("the environment passes whole", async () => {
    const box = binBox();
    const script = `f() { echo "it's f"; }; export -f f; catch /bin/bash -c f
      env | sort >alone; for call in catch 'outkeep log'; do $call env | sort | diff alone -; done`;
    const { done } = start(box, ["bash", "-c", script], { env: { "A-B": "it's\n$(two) lines" } });
    expect(await done).toMatchObject({ code: 0, stdout: "it's f\n", stderr: "" });
    expect(box.read("alone")).toContain("A-B=it's");
  });

  test.each(["SIGINT", "SIGTERM"])("%s reaches the command once, sent to the bin or to its group", async (signal) => {
    const box = binBox();
    const job = `process.on("${signal}", () => console.log("got")); console.log("ready");
      process.stdin.on("data", () => setTimeout(() => process.exit(5), 400));`;
    const running = start(box, ["catch", NODE, "-e", job], { keepStdin: true });
    await expect.poll(running.stdout).toBe("ready\n");
    process.kill(running.pid, signal);
    await expect.poll(running.stdout).toBe("ready\ngot\n");
    process.kill(-running.pid, signal);
    running.child.stdin.end("end");
    expect(await running.done).toMatchObject({ code: 5, stdout: "ready\ngot\ngot\n", stderr: "" });
  });
});

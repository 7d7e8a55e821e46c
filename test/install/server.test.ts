import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { freshMachine, SLOW } from "./machine";

test("npm run serve works in a fresh clone, and the server's tarball runs without the clone", SLOW, async () => {
  const { box, clone, env, install } = await freshMachine();
  const XDG_DATA_HOME = join(box.root, "data");
  let token = "";
  async function serveAndAsk(server: ReturnType<typeof box.start>, meanwhile = async () => {}) {
    const listening = () => /listening on (\S+)/.exec(server.stdout())?.[1];
    await expect.poll(() => listening() ?? server.child.exitCode, SLOW).not.toBeNull();
    expect(listening(), server.stderr()).toBeDefined();
    await meanwhile();
    const me = await fetch(`${listening()}/api/v1/me`, { headers: { authorization: `Bearer ${token}` } });
    expect(await me.json()).toEqual({ name: "ann", admin: false, teams: ["lab"] });
    expect(await (await fetch(`${listening()}/signin`)).text()).toContain("/assets/");
    server.child.kill();
    expect((await server.done).code).toBe(0);
  }

  await serveAndAsk(
    box.start(["npm", "run", "serve", "--", "--port", "0"], { cwd: clone, env: { ...env, XDG_DATA_HOME } }),
    async () => {
      const printed = await install(
        `XDG_DATA_HOME=${XDG_DATA_HOME} npx --no -- outkeep-server add-user ann --team lab`,
        clone,
      );
      token = printed.trim().split(" ").at(-1);
    },
  );

  await install("npm pack ./packages/server && npm install -g --ignore-scripts ./outkeep-server-*.tgz", clone);
  rmSync(clone, { recursive: true });
  await serveAndAsk(box.start(["outkeep-server", "--port", "0"], { env: { XDG_DATA_HOME } }));
});

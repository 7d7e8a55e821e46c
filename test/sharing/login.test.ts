import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, statSync } from "node:fs";
import { createServer } from "node:https";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";
import { openTerminal } from "../support/terminal";
import { loginFile, mockServer, TOKEN } from "./support";

const login = (box, url, input = TOKEN, ...more) => box.run(["outkeep", "login", url, ...more], { input });
const failure = (pattern, code = 1) => ({ code, stdout: "", stderr: expect.stringMatching(pattern) });

test("a token is checked, kept 0600 under any umask, and forgotten although the server is down", async () => {
  const box = sandbox();
  const server = await mockServer(box, { prefix: "/tools/outkeep" });
  expect(await login(box, server.url, "wrong")).toMatchObject(failure(/^[^\n]*does not accept the token \(401\).*\n$/));
  expect(existsSync(loginFile(box))).toBe(false);
  box.write(loginFile(box), "an older file, which all may read");
  const { stdout } = await box.sh(`umask 0; echo "made amy: ${TOKEN}" | outkeep login ${server.url}/`);
  expect(stdout).toBe(`logged in to ${server.url} as amy (teams: lab)\n`);
  expect(statSync(loginFile(box)).mode & 0o777).toBe(0o600);
  server.stop();
  const { code, stderr } = await box.run(["outkeep", "logout"]);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/not revoked.*cannot reach .*nothing listens there\n$/)]);
  expect(existsSync(loginFile(box))).toBe(false);
});

test("a terminal does not show the token", async () => {
  const box = sandbox();
  const terminal = openTerminal(box, ["outkeep", "login", (await mockServer(box)).url]);
  await terminal.shows("API token");
  terminal.type(`${TOKEN}x\x7f\r`);
  await terminal.shows("logged in");
  expect(terminal.raw()).not.toContain(TOKEN);
});

test("plain HTTP beyond loopback is refused before any connection, unless it is asked for", async () => {
  const box = sandbox();
  const server = await mockServer(box);
  // It is no loopback address, and yet leads to this test's own server.
  const url = `http://0.0.0.0:${server.port}`;
  expect(await login(box, url)).toMatchObject(failure(/plain HTTP.*--allow-http/, 2));
  expect(await box.run(["res", `${url}/s/abc`])).toMatchObject(failure(/plain HTTP.*--allow-http/, 2));
  expect(server.connections()).toBe(0);
  expect(await login(box, url, TOKEN, "--allow-http")).toMatchObject({ code: 0 });
});

test("the token follows no redirect, and goes to nothing that is not an outkeep server", async () => {
  const box = sandbox();
  const [server, other] = [await mockServer(box), await mockServer(box)];
  server.routes["GET /me"] = () => [307, "", { location: `${other.url}/api/v1/me` }];
  expect(await login(box, server.url)).toMatchObject(failure(`redirects to ${other.url}, which is not followed`));
  expect(other.connections()).toBe(0);
  other.routes["GET /info"] = () => [200, "<html>Welcome</html>"];
  expect(await login(box, other.url)).toMatchObject(failure(/is not an outkeep server/));
  expect(other.requests.map(({ token }) => token)).toEqual([undefined]);
  expect(await login(box, other.url.replace("http", "https"))).toMatchObject(failure(/^[^\n]*TLS with .* failed.*\n$/));
});

test("a certificate is checked, against the user's own authorities too", async () => {
  const box = sandbox();
  const make = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=test";
  execFileSync("openssl", [...make.split(" "), "-addext", "subjectAltName=IP:127.0.0.1"], {
    cwd: box.cwd,
    stdio: "ignore",
  });
  const server = createServer({ key: box.read("key"), cert: box.read("cert") }, (_, response) => response.end("{}"));
  await once(server.listen(0, "127.0.0.1"), "listening");
  box.defer(() => server.close());
  const url = `https://127.0.0.1:${server.address().port}`;
  expect(await login(box, url)).toMatchObject(
    failure(/TLS certificate .* is refused: self.signed.*NODE_EXTRA_CA_CERTS/),
  );
  const { stderr } = await box.sh(`export NODE_EXTRA_CA_CERTS=cert; eval "$(outkeep init bash)"; outkeep login ${url}`);
  expect(stderr).toContain("is not an outkeep server");
});

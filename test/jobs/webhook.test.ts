import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { certificate, httpServer } from "./servers";

const TRICKY = `a"b &c=d {id} \${HOME} é`;

/** The one request that a webhook with these settings sends for `echo TRICKY`. */
async function sent(settings) {
  const box = binBox();
  const { url, requests } = await httpServer(box);
  box.config({ notifiers: { webhook: { ...settings, url: url + (settings.url ?? "") } } });
  const result = await box.run(["catch", "--notify", "webhook", "echo", TRICKY], { env: { KEY: "k3y" } });
  expect([result.code, result.stderr, requests.length]).toEqual([0, "", 1]);
  return requests[0];
}

test("posts the notice as JSON", async () => {
  const { method, url, headers, body } = await sent({ url: "/hook" });
  expect([method, url, headers["content-type"]]).toEqual(["POST", "/hook", "application/json"]);
  expect(JSON.parse(body)).toMatchObject({
    ...{ command: `echo '${TRICKY}'`, exitCode: 0, signal: null, status: "exit 0", lastLines: TRICKY },
    ...{ durationMs: expect.any(Number), text: expect.stringContaining(TRICKY) },
  });
});

test("fills in a form with basic authentication, as SMS and call gateways take it", async () => {
  const { headers, body } = await sent({
    ...{ format: "form", user: "account", password: `\${KEY}` },
    body: { To: "+15550100", Body: "{status}: {lastLines}" },
  });
  expect(headers).toMatchObject({
    authorization: `Basic ${btoa("account:k3y")}`,
    "content-type": "application/x-www-form-urlencoded",
    "content-length": String(body.length),
  });
  expect([...new URLSearchParams(body)]).toEqual([
    ["To", "+15550100"],
    ["Body", `exit 0: ${TRICKY}`],
  ]);
});

test.each([
  [{ body: { blocks: [{ text: "{lastLines}" }] } }, (request) => JSON.parse(request.body).blocks[0].text],
  [{ format: "json", body: '{"text": "{lastLines}"}' }, (request) => JSON.parse(request.body).text],
  [{ format: "form", body: "text={lastLines}" }, (request) => new URLSearchParams(request.body).get("text")],
  [{ method: "put", body: "{lastLines}" }, (request) => request.method === "PUT" && request.body],
  [{ format: "text" }, (request) => request.body.split("\n").at(-1)],
  [{ method: "GET", url: "/?text={lastLines}" }, (request) => new URLSearchParams(request.url.slice(1)).get("text")],
])("output stays a value with %j", async (settings, read) => {
  expect(read(await sent(settings))).toBe(TRICKY);
});

test("a header takes variables and fields, and stays one header", async () => {
  const { headers } = await sent({ headers: { Authorization: `Bearer \${KEY}`, Title: "{text}" } });
  expect(headers.authorization).toBe("Bearer k3y");
  const [, encoded] = /^=\?UTF-8\?B\?(.*)\?=$/.exec(headers.title);
  expect(Buffer.from(encoded, "base64").toString()).toMatch(/^Command: .*é' Status: /);
  expect(headers.status).toBeUndefined();
});

test("a redirect is not followed, and the warning leaves out the address's secret part", async () => {
  const box = binBox();
  const elsewhere = await httpServer(box);
  const { url, address } = await httpServer(box, { status: 307, headers: { location: elsewhere.url } });
  box.config({ notifiers: { webhook: { url: `${url}/s3cret` } } });
  const { code, stderr } = await box.sh("catch --notify webhook true");
  expect([code, stderr]).toEqual([0, `catch: notifier webhook failed: ${address} answered 307 Temporary Redirect\n`]);
  expect(elsewhere.requests).toEqual([]);
});

test("https checks the server's certificate, and trusts NODE_EXTRA_CA_CERTS through the snippet too", async () => {
  const box = binBox();
  const { tls, file } = await certificate(box);
  const { url, requests } = await httpServer(box, { tls });
  box.config({ notifiers: { webhook: { url } } });
  expect((await box.sh("catch --notify webhook true")).stderr).toMatch(/failed: self.signed certificate/);
  const line = `export NODE_EXTRA_CA_CERTS=${file}; eval "$(outkeep init bash)"; catch --notify webhook true`;
  expect([(await box.sh(line)).stderr, requests.length]).toEqual(["", 1]);
});

test("a chat message fits, keeps its summary and last lines, and pings nobody", async () => {
  const box = binBox();
  const { url, requests } = await httpServer(box);
  const hooks = {
    discord: { body: { content: "Job: {text}" } },
    slack: { body: { text: "{text}" } },
    bare: { chat: "discord" },
    other: { format: "json", body: '{"message": "{lastLines}"}' },
    exact: { chat: "none", body: { text: "{lastLines}" } },
  };
  const entries = Object.entries(hooks).map(([name, hook]) => [
    name,
    { type: "webhook", url: `${url}/${name}`, ...hook },
  ]);
  box.config({ notifiers: Object.fromEntries(entries), notify: Object.keys(hooks) });
  const last = "<!channel> @everyone <@U1> a&b me@example.test";
  box.write("out", `${`${"x&".repeat(190)}\n`.repeat(19)}${last}\n`);
  expect(await box.sh(`catch -q sh -c 'cat out' ${"y".repeat(3000)}`)).toMatchObject({ code: 0, stderr: "" });
  const texts = Object.fromEntries(requests.map(({ url, body }) => [url.slice(1), Object.values(JSON.parse(body))[0]]));
  for (const name of ["discord", "slack", "bare", "other"]) {
    expect(texts[name].length, name).toBeLessThanOrEqual(2000);
    expect(texts[name], name).not.toMatch(/<!channel|@everyone|<@U1/);
  }
  const seen = (text) => text.replaceAll("\u200b", "").split("\n").at(-1);
  expect(texts.discord).toMatch(/^Job: Command: .*…\nStatus: {3}exit 0\n(.*\n)*…\nx&x/);
  expect([texts.discord, texts.bare, texts.other].map(seen)).toEqual([last, last, last]);
  expect(seen(texts.slack)).toBe("&lt;!channel&gt; @everyone &lt;@U1&gt; a&amp;b me@example.test");
  expect(texts.exact).toBe(box.read("out").trimEnd());
});

test.each([
  [{ status: 400, text: '{"message":\n"no\x1b /s3cret"}' }, 1, /400 Bad Request: {"message": "no\S+ \/…"}\n$/],
  [{ status: [429, 200], headers: { "retry-after": "0.05" } }, 2, /^$/],
  [{ status: 429, headers: { "retry-after": "0" }, text: "slow down" }, 2, /429 Too Many Requests: slow down\n$/],
  [{ status: 429, headers: { "retry-after": "3600" } }, 1, /429 Too Many Requests\n$/],
])("an answer of %j gets its reason shown, or one more try", async (answer, count, warning) => {
  const box = binBox();
  const { url, requests } = await httpServer(box, answer);
  box.config({ notifiers: { webhook: { url: `${url}/s3cret` } } });
  const { code, stderr } = await box.sh("catch --notify webhook true");
  expect([code, stderr, requests.length]).toEqual([0, expect.stringMatching(warning), count]);
  expect(stderr).not.toContain("\x1b");
});

test("YAML's numbers arrive as they were written, and a header of any script can be read", async () => {
  const box = binBox();
  const { url, requests } = await httpServer(box);
  box.write(
    `${box.home}/.config/outkeep/config.yaml`,
    `notifiers:
      webhook:
        url: ${url}
        headers: { Short: wait…, Title: "готово: {status}", Pin: 007 }
        body: { To: +15550100, id: 12345678901234567890, day: 2024-01-02, priority: 5 }`,
  );
  expect((await box.sh("catch --notify webhook true")).stderr).toBe("");
  const [{ headers, body }] = requests;
  expect(JSON.parse(body)).toEqual({ To: "+15550100", id: "12345678901234567890", day: "2024-01-02", priority: 5 });
  const title = `=?UTF-8?B?${Buffer.from("готово: exit 0").toString("base64")}?=`;
  expect(headers).toMatchObject({ short: "wait...", title, pin: "007" });
});

test("--notify-to is {to}, also when detached, and its absence is named", async () => {
  const box = binBox();
  const { url, requests } = await httpServer(box);
  box.config({ notifiers: { webhook: { url: `${url}/?to={to}`, body: { To: "{to}" } } } });
  const to = '+1 "5"&{id}';
  await box.sh(`catch --detach --notify webhook --notify-to '${to}' true`);
  await expect.poll(() => requests).toMatchObject([{ url: `/?to=${encodeURIComponent(to)}` }]);
  expect(JSON.parse(requests[0].body)).toEqual({ To: to });
  expect((await box.sh("catch --notify webhook true")).stderr).toMatch(/it uses {to}, so the run needs --notify-to\n$/);
  expect((await box.sh("catch --notify-to me true")).stderr).toMatch(/^catch: --notify-to reaches nobody/);
  expect(await box.sh("catch --notify-to me --notify-to you true")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("takes one address"),
  });
});

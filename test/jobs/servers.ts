import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { createServer as createTcpServer } from "node:net";
import { SMTPServer } from "smtp-server";
import { expect } from "vitest";

/** Puts a server on a free port of loopback until the test ends, and returns "127.0.0.1:PORT". */
async function listen(box, server) {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  box.defer(() => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  });
  return `127.0.0.1:${server.address().port}`;
}

/** A key, and a certificate for 127.0.0.1 that only a process given `file` trusts. */
export async function certificate(box) {
  const [key, file] = [`${box.home}/key.pem`, `${box.home}/cert.pem`];
  const words = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test";
  const made = await box.run([
    ...words.split(" "),
    "-addext",
    "subjectAltName=IP:127.0.0.1",
    "-keyout",
    key,
    "-out",
    file,
  ]);
  expect(made.code, made.stderr).toBe(0);
  return { tls: { key: box.read(key), cert: box.read(file) }, file };
}

/** `status` may be a list, with one for each request in turn. */
export async function httpServer(box, { status = 200, headers = {}, text = "", tls } = {}) {
  const requests = [];
  const answer = async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    requests.push({ method: request.method, url: request.url, headers: request.headers, body });
    response.writeHead([status].flat()[requests.length - 1] ?? [status].flat().at(-1), headers).end(text);
  };
  const address = await listen(box, tls ? createSecureServer(tls, answer) : createServer(answer));
  return { url: `${tls ? "https" : "http"}://${address}`, address, requests };
}

/** It knows the user "me" with the password "p@ss word", and refuses mail for nobody@. */
export async function smtpServer(box, { tls } = {}) {
  const mails = [];
  const smtp = new SMTPServer({
    ...(tls ? { secure: true, ...tls } : { disabledCommands: ["STARTTLS"] }),
    authOptional: true,
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _, done) =>
      password === "p@ss word" ? done(null, { user: username }) : done(new Error("wrong password")),
    onRcptTo: ({ address }, _, done) => done(address.startsWith("nobody@") ? new Error("no such user") : null),
    onData: async (stream, { envelope, user }, done) => {
      const raw = Buffer.concat(await stream.toArray()).toString();
      mails.push({ raw, user, from: envelope.mailFrom.address, to: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  smtp.on("error", () => {});
  return { address: await listen(box, smtp.server), mails };
}

/** Takes each connection and never answers, or with `hangUp` drops it. */
export function muteServer(box, { hangUp = false } = {}) {
  return listen(
    box,
    createTcpServer((socket) => hangUp && socket.destroy()),
  );
}

/** A mail as Python's own parser reads it. */
export async function parseMail(box, raw) {
  const program = `import email, email.policy, json, sys
mail = email.message_from_binary_file(sys.stdin.buffer, policy=email.policy.default)
print(json.dumps({"headers": {name.lower(): str(value) for name, value in mail.items()}, "text": mail.get_content()}))`;
  return JSON.parse((await box.run(["python3", "-c", program], { input: raw })).stdout);
}

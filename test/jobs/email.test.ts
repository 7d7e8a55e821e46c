import { expect, test } from "vitest";
import { binBox } from "../support/runners";
import { certificate, parseMail, smtpServer } from "./servers";

const TO = "me@example.test";

async function mailBox(settings = {}) {
  const box = binBox();
  const { address, mails } = await smtpServer(box);
  box.config({ notifiers: { mail: { type: "email", to: TO, smtp: `smtp://${address}`, ...settings } } });
  return { box, mails };
}

test.each(["catch", "outkeep log"])(
  "%s mails the command, its status, its duration and its last lines",
  async (call) => {
    const { box, mails } = await mailBox({ from: "Jobs <jobs@example.test>" });
    const result = await box.sh(`${call} -q --notify mail -c 'seq 100; echo é; exit 3'`);
    expect(result).toMatchObject({ code: 3, stdout: "", stderr: "" });
    expect(mails).toMatchObject([{ from: "jobs@example.test", to: [TO] }]);
    const { headers, text } = await parseMail(box, mails[0].raw);
    expect(headers.subject).toMatch(/^\[outkeep\] failed: seq 100; echo é; exit 3 \(exit 3, [\d.]+m?s\)$/);
    expect(text).toMatch(/^Command: {2}seq 100; echo é; exit 3\nStatus: {3}exit 3\nDuration: [\d.]+m?s\n/);
    expect(text).toContain(`res --all ${(await box.record()).id}\n\n82\n83\n`);
    expect(text).toMatch(/\n100\né\n$/);
  },
);

test("a command or output that looks like headers, or like the end of the mail, stays text", async () => {
  const { box, mails } = await mailBox();
  const line = "true\r\nBcc: other@example.test\r\n\r\n=?utf-8?q?=0Aforged?=";
  await box.run(["catch", "--notify", "mail", "sh", "-c", "printf '.\\nQUIT\\n.\\nlast\\n'", line]);
  expect(mails).toMatchObject([{ to: [TO] }]);
  const { headers, text } = await parseMail(box, mails[0].raw);
  expect(Object.keys(headers)).not.toContain("bcc");
  expect(text).toMatch(/\n\.\nQUIT\n\.\nlast\n$/);
  await box.run(["catch", "--notify", "mail", "true", "=?utf-8?q?=0Aforged?="]);
  expect((await parseMail(box, mails[1].raw)).headers.subject).toContain("true '=?utf-8?q?=0Aforged?='");
});

test("logs in with a password from the environment, and a wrong or missing one warns", async () => {
  const { box, mails } = await mailBox({ user: "me", password: `\${MAIL_PASSWORD}` });
  const run = (MAIL_PASSWORD) => box.run(["catch", "--notify", "mail", "true"], { env: { MAIL_PASSWORD } });
  expect(await run("p@ss word")).toMatchObject({ code: 0, stderr: "" });
  expect(await run("another")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^catch: notifier mail failed: .*535.*\n$/),
  });
  expect((await run(undefined)).stderr).toBe("catch: notifier mail failed: the variable MAIL_PASSWORD is not set\n");
  expect(mails).toMatchObject([{ user: "me" }]);
});

test("a recipient that is refused is named, and the other still gets it", async () => {
  const { box, mails } = await mailBox({ to: [TO, "nobody@example.test"] });
  expect((await box.sh("catch --notify mail true")).stderr).toContain("the server refused nobody@example.test\n");
  expect(mails).toMatchObject([{ to: [TO] }]);
});

test("smtps checks the server's certificate", async () => {
  const box = binBox();
  const { tls, file } = await certificate(box);
  const { address, mails } = await smtpServer(box, { tls });
  box.config({ notifiers: { email: { to: TO, smtp: `smtps://me:p%40ss%20word@${address}` } } });
  expect((await box.sh("catch --notify email true")).stderr).toMatch(/failed: self.signed certificate/);
  expect(await box.sh(`NODE_EXTRA_CA_CERTS=${file} catch --notify email true`)).toMatchObject({ code: 0, stderr: "" });
  expect(mails).toMatchObject([{ user: "me" }]);
});

test("without a server it hands the mail to sendmail", async () => {
  const box = binBox();
  box.write(`${box.bin}/sendmail`, '#!/bin/sh\necho "$@" > args; cat > mail\n');
  box.config({ notifiers: { email: { to: TO } } });
  expect(await box.sh("catch --notify email echo hi")).toMatchObject({ code: 0, stdout: "hi\n", stderr: "" });
  expect(box.read("args")).toBe("-i -t\n");
  expect(await parseMail(box, box.read("mail"))).toMatchObject({
    headers: { to: TO },
    text: expect.stringMatching(/\nhi\n$/),
  });
});

test("--notify-to replaces the recipient for one run, and is never more than one address", async () => {
  const { box, mails } = await mailBox();
  await box.sh(`outkeep log --notify mail --notify-to a@example.test true
    eval "$(outkeep init bash)"; catch --notify-to b@example.test true; echo x | catch --notify-to=c@example.test`);
  const run = (to) => box.run(["catch", "--notify-to", to, "echo", "ran"]);
  expect(await run("a@example.test\r\nBcc: d@example.test")).toMatchObject({ code: 2, stdout: "" });
  expect(await run("a@example.test, d@example.test")).toMatchObject({
    stdout: "ran\n",
    stderr: expect.stringContaining("is not one email address"),
  });
  await expect
    .poll(() => mails.map(({ to }) => to))
    .toEqual([["a@example.test"], ["b@example.test"], ["c@example.test"]]);
});

import { createTransport } from "nodemailer";
import type { EmailNotifier } from "../config";
import { attempt, findProgram } from "../system";
import { type Delivery, failure, fill, runNotifier, trustedCertificates } from "./delivery";

export function smtpOptions({ smtp = "", user, password }: EmailNotifier, delivery: Delivery) {
  const url = attempt(() => new URL(fill(smtp.includes("://") ? smtp : `smtp://${smtp}`, delivery)));
  if (url === undefined || !/^smtps?:$/.test(url.protocol) || url.hostname === "") {
    // Filled in again, so that an unset variable is named as the cause.
    fill(smtp, delivery);
    throw failure("smtp must look like smtp://host:587 or smtps://host");
  }
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const secure = url.protocol === "smtps:";
  const name = user === undefined ? decodeURIComponent(url.username) : fill(user, delivery);
  const pass = password === undefined ? decodeURIComponent(url.password) : fill(password, delivery);
  const isLocal = /^(localhost|127\.[\d.]+|::1)$/.test(host);
  return {
    host,
    secure,
    port: Number(url.port) || (secure ? 465 : 587),
    auth: name === "" ? undefined : { user: name, pass },
    // A password never crosses the network in the clear. A relay on this machine seldom has a valid certificate.
    requireTLS: name !== "" && !isLocal,
    ignoreTLS: isLocal && !secure,
    tls: trustedCertificates(delivery),
  };
}

export async function sendEmail(notifier: EmailNotifier, delivery: Delivery): Promise<void> {
  const { notice, env } = delivery;
  const message = {
    from: notifier.from === undefined ? `outkeep <${notice.user}@${notice.host}>` : fill(notifier.from, delivery),
    to: notice.to ?? [notifier.to].flat().map((address) => fill(address, delivery)),
    subject: `[outkeep] ${notice.summary}`,
    text: `${notice.text}\n`,
    headers: { "Auto-Submitted": "auto-generated" },
  };
  if (notifier.smtp !== undefined) {
    const { rejected } = await createTransport(smtpOptions(notifier, delivery)).sendMail(message);
    if (rejected.length > 0) throw failure(`the server refused ${rejected.join(", ")}`);
    return;
  }
  const sendmail = notifier.sendmail ?? findProgram("sendmail", `${env.PATH}:/usr/sbin:/usr/lib`);
  if (sendmail === undefined) throw failure('sendmail is not installed; give the notifier an "smtp" server');
  // nodemailer's own sendmail transport could not end a sendmail that hangs.
  const built = await createTransport({ streamTransport: true, buffer: true, newline: "unix" }).sendMail(message);
  await runNotifier([sendmail, "-i", "-t"], built.message as Buffer, delivery);
}

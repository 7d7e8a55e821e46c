import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { userEnvironment } from "../exec";
import { trustedCertificates } from "../notify";
import { errnoOf, OutkeepError, reasonOf } from "../system";

export interface Question {
  method: "GET" | "POST" | "DELETE";
  token?: string;
  /** JSON. */
  body?: string;
  /** How long the server may say nothing. */
  patienceMs: number;
}

export interface Reply {
  status: number;
  location: string | undefined;
  text: string;
}

/** Ends an answer that trickles in for ever, as a multiple of the patience. */
const WHOLE_TIME = 5;
const LARGEST_ANSWER = 128 * 1024 * 1024;

const NETWORK_FAULTS: Readonly<Record<string, string>> = {
  ECONNREFUSED: "nothing listens there",
  ECONNRESET: "the connection was closed",
  EPIPE: "the connection was closed",
  ENOTFOUND: "no host has that name",
  EAI_AGAIN: "its name could not be looked up",
  EHOSTUNREACH: "there is no route to it",
  ENETUNREACH: "there is no route to it",
  ETIMEDOUT: "it does not answer",
};

function explained(url: URL, error: unknown): OutkeepError {
  const code = errnoOf(error) ?? "";
  let message = `cannot reach ${url.origin}: ${NETWORK_FAULTS[code] ?? (reasonOf(error) || code)}`;
  if (/CERT|SIGNATURE/.test(code)) {
    const advice = /SELF_SIGNED|UNABLE_TO/.test(code) ? " (NODE_EXTRA_CA_CERTS can name your own authority's)" : "";
    message = `the TLS certificate of ${url.host} is refused: ${reasonOf(error).split(";")[0]}${advice}`;
  } else if (code === "EPROTO" || code.startsWith("ERR_SSL")) {
    message = `TLS with ${url.host} failed: it may speak plain HTTP only`;
  } else if (code.startsWith("HPE_")) message = `${url.origin} is not an outkeep server: it does not speak HTTP`;
  return new OutkeepError("UNAVAILABLE", message, { cause: error });
}

async function read(response: IncomingMessage): Promise<Reply> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > LARGEST_ANSWER) throw new Error("its answer is too large");
    chunks.push(chunk);
  }
  const { statusCode: status = 0, headers } = response;
  return { status, location: headers.location, text: Buffer.concat(chunks).toString() };
}

/** One request. A redirect is an answer like any other and is never followed, so a token reaches only this URL. */
export function exchange(url: URL, { method, token, body, patienceMs }: Question): Promise<Reply> {
  const headers = {
    accept: "application/json",
    ...(token !== undefined && { authorization: `Bearer ${token}` }),
    ...(body !== undefined && { "content-type": "application/json", "content-length": Buffer.byteLength(body) }),
  };
  const options = { method, headers, agent: false, timeout: patienceMs };
  const request =
    url.protocol === "https:"
      ? httpsRequest(url, { ...options, ...trustedCertificates({ env: userEnvironment() }) })
      : httpRequest(url, options);
  let deadline: NodeJS.Timeout | undefined;
  return new Promise<Reply>((resolve, reject) => {
    const giveUp = (ms: number) => (): void => reject(new Error(`no answer within ${ms / 1000} seconds`));
    deadline = setTimeout(giveUp(WHOLE_TIME * patienceMs), WHOLE_TIME * patienceMs);
    request.on("timeout", giveUp(patienceMs)).on("error", reject);
    request.on("response", (response) => read(response).then(resolve, reject)).end(body);
  })
    .catch((error: unknown) => Promise.reject(explained(url, error)))
    .finally(() => {
      clearTimeout(deadline);
      request.destroy();
    });
}

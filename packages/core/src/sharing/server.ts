import { type Check, field, isCount, isText, listOf, shaped } from "../store";
import { attempt, didYouMean, OutkeepError, quoted } from "../system";
import { parseAddress } from "./address";
import { exchange, type Question } from "./http";
import { readLogin } from "./login-file";
import { oneLine } from "./untrusted";

export interface Limits {
  bodyBytes: number;
  batchCommands: number;
  shareBytes: number;
  outputBytes: number;
}

export interface Account {
  name: string;
  teams: string[];
}

const API = 1;
/** The first questions cost the server nothing, so one that is down or hangs is soon known for that. */
const QUICK_MS = 10_000;
const SLOW_MS = 60_000;

export const isName: Check = (value) => isText(value) && /^[a-z0-9][a-z0-9._-]{0,38}$/.test(value);
const isLimit: Check = (value) => isCount(value) && value > 0;
const areLimits = shaped({ bodyBytes: isLimit, batchCommands: isLimit, shareBytes: isLimit, outputBytes: isLimit });

/** An answer other than success. */
export class Refusal extends OutkeepError {
  readonly status: number;
  /** The server's own reason. Undefined when the answer was not in its form, as a proxy's is not. */
  readonly said: string | undefined;

  constructor(status: number, said: string | undefined, message: string) {
    super("UNAVAILABLE", message);
    this.status = status;
    this.said = said;
  }
}

export const isRefusal = (error: unknown, ...statuses: number[]): error is Refusal =>
  error instanceof Refusal && statuses.includes(error.status);

/** A server's API. No answer is trusted: each must pass a check of its shape. */
export class Server {
  readonly url: string;
  readonly #token: string | undefined;

  constructor(url: string, token?: string) {
    this.url = url;
    this.#token = token;
  }

  #notOurs(sign: string): string {
    return `${this.url} is not an outkeep server: ${sign}`;
  }

  #refusal(status: number, answer: unknown, location: string | undefined): Refusal {
    const words = field(field(answer, "error"), "message");
    const said = isText(words) ? oneLine(words) : undefined;
    let message = `${this.url} answered ${status}: ${said}`;
    if (status >= 300 && status < 400) {
      const target = oneLine(location ?? "nowhere").replace(/\/api\/v1\/.*/, "");
      message = `${this.url} redirects to ${target}, which is not followed: use the server's own URL`;
    } else if (said === undefined) {
      message =
        status >= 500 || status === 413 || status === 429
          ? `${this.url} answered ${status}, probably from a proxy before it`
          : this.#notOurs(`it answered ${status}`);
    } else if (status === 401 && this.#token !== undefined) {
      message = `${this.url} does not accept the token (401): get a new one, and run outkeep login ${this.url}`;
    }
    return new Refusal(status, said, message);
  }

  async #ask<Answer>(path: string, question: Question, isSound: Check): Promise<Answer> {
    const { status, location, text } = await exchange(new URL(`${this.url}/api/v${API}${path}`), question);
    const answer = attempt((): unknown => JSON.parse(text));
    if (status < 200 || status >= 300) throw this.#refusal(status, answer, location);
    if (isSound(answer)) return answer as Answer;
    throw new OutkeepError("UNAVAILABLE", this.#notOurs("its answer does not have the expected form"));
  }

  get<Answer>(path: string, isSound: Check): Promise<Answer> {
    return this.#ask(path, { method: "GET", token: this.#token, patienceMs: SLOW_MS }, isSound);
  }

  post<Answer>(path: string, body: string, isSound: Check): Promise<Answer> {
    return this.#ask(path, { method: "POST", token: this.#token, body, patienceMs: SLOW_MS }, isSound);
  }

  /** Also shows that it is an outkeep server, and is asked without the token. */
  async limits(): Promise<Limits> {
    const { api, limits } = await this.#ask<{ api: number; limits: Limits }>(
      "/info",
      { method: "GET", patienceMs: QUICK_MS },
      shaped({ name: (name) => name === "outkeep-server", api: isCount }),
    ).catch((error: unknown) => {
      throw isRefusal(error, 401, 403, 404)
        ? new OutkeepError("UNAVAILABLE", this.#notOurs(`it answered ${error.status}`))
        : error;
    });
    if (api === API && areLimits(limits)) return limits;
    throw new OutkeepError("UNAVAILABLE", `${this.url} has a version ${api} of the API that this outkeep cannot use`);
  }

  account(): Promise<Account> {
    const question = { method: "GET", token: this.#token, patienceMs: QUICK_MS } as const;
    return this.#ask("/me", question, shaped({ name: isName, teams: listOf(isName) }));
  }

  revokeToken(): Promise<void> {
    return this.#ask("/tokens/current", { method: "DELETE", token: this.#token, patienceMs: QUICK_MS }, () => true);
  }
}

/** The server that the user is logged in to. Nothing is sent yet. */
export function connect(): Server {
  const login = readLogin();
  if (login === undefined) throw new OutkeepError("UNAVAILABLE", "not logged in to a server: run outkeep login URL");
  return new Server(parseAddress(login.url, login.allowHttp), login.token);
}

export function checkTeam({ name, teams }: Account, team: string): void {
  if (teams.includes(team)) return;
  const hint = didYouMean(team, teams) || (teams.length > 0 ? `, only in ${teams.join(", ")}` : "");
  throw new OutkeepError("BAD_INPUT", `${name} is in no team ${quoted(team)}${hint}`);
}

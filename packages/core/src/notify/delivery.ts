import { readFileSync } from "node:fs";
import { rootCertificates } from "node:tls";
import { attempt, childProcesses, errnoOf, OutkeepError } from "../system";
import type { Notice } from "./notice";
import type { Mask } from "./secrets";

/** What a notifier works with. */
export interface Delivery {
  notice: Notice;
  /** The user's own environment. */
  env: NodeJS.ProcessEnv;
  /** Aborted when the notifier's time is up. */
  signal: AbortSignal;
  /** When that is, on the clock of `uptimeMs`. */
  deadline: number;
  mask: Mask;
}

export function failure(message: string): OutkeepError {
  return new OutkeepError("UNAVAILABLE", message);
}

/**
 * Replaces `${NAME}` by a variable and `{field}` by a field of the notice. It takes one pass, so that nothing in a
 * command or its output is expanded in turn.
 */
export function fill(template: string, { env, notice }: Delivery, encode = (text: string): string => text): string {
  return template.replace(/(\$?)\{(\w+)\}/g, (whole, dollar: string, name: string) => {
    if (whole === "{to}" && notice.to === undefined) throw failure("it uses {to}, so the run needs --notify-to");
    if (!dollar) return Object.hasOwn(notice, name) ? encode(String(notice[name as keyof Notice] ?? "")) : whole;
    const value = Object.hasOwn(env, name) ? env[name] : undefined;
    if (value === undefined) throw failure(`the variable ${name} is not set`);
    return value;
  });
}

/** The snippets keep NODE_EXTRA_CA_CERTS from outkeep's own Node, since it slows every start. */
export function trustedCertificates({ env }: Pick<Delivery, "env">): { ca?: string[] } {
  const extra = attempt(() => readFileSync(env.NODE_EXTRA_CA_CERTS ?? "", "utf8"));
  return extra === undefined ? {} : { ca: [...rootCertificates, extra] };
}

/** Runs a program in a process group of its own, which is killed when the time is up. It prints nothing. */
export function runNotifier(argv: readonly string[], input: string | Buffer, { env, signal }: Delivery): Promise<void> {
  const [program = "", ...args] = argv;
  return new Promise((resolve, reject) => {
    const child = childProcesses().spawn(program, args, { env, detached: true, stdio: ["pipe", "ignore", "pipe"] });
    let complaint = "";
    child.stderr.on("data", (chunk: Buffer) => {
      complaint = (complaint + chunk.toString()).slice(0, 200);
    });
    child.stdin.on("error", () => {}).end(input);
    const kill = (): void => void attempt(() => child.pid && process.kill(-child.pid, "SIGKILL"));
    signal.addEventListener("abort", kill);
    child.on("error", (error) => reject(errnoOf(error) === "ENOENT" ? failure(`${program} is not installed`) : error));
    child.on("exit", (code, killer) => {
      signal.removeEventListener("abort", kill);
      if (code === 0) return resolve();
      const fail = (): void => {
        const said = complaint.trim().split("\n", 1)[0];
        reject(failure(`${program} ended with ${code ?? killer}${said ? `: ${said}` : ""}`));
      };
      // Its last words may still be in the pipe, and a process that it left behind may hold that open.
      child.on("close", fail);
      setTimeout(fail, 200);
    });
  });
}
